"""The network of `tagging/encoder.py` and `syntax/arcs.py`, in PyTorch, to be fitted."""

from __future__ import annotations

from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.arcs import DILATIONS, FARTHEST
from accentor.synth_frontend.tagging.tagset import NUMBERS, SUBORDINATOR, TAGS

VECTOR_SIZE = 64
MEMORY_SIZE = 80
STATE_SIZE = 112
ARC_SIZE = 64
LABEL_SIZE = 64
DROPOUT = 0.15
FEATURE_DROPOUT = 0.2


def _windows(rows: Tensor, step: int) -> Tensor:
    padded = functional.pad(rows, (0, 0, step, step))
    return torch.cat([padded[:, : -2 * step], rows, padded[:, 2 * step :]], -1)


class Network(nn.Module):
    """A batch holds sentences of one length, so that nothing is padded."""

    def __init__(self, feature_count: int) -> None:
        super().__init__()
        self.vectors = nn.EmbeddingBag(feature_count + 1, VECTOR_SIZE, mode="sum")
        self.window = nn.Linear(3 * VECTOR_SIZE, STATE_SIZE)
        self.memory = nn.LSTM(STATE_SIZE, MEMORY_SIZE, batch_first=True, bidirectional=True)
        self.state = nn.Linear(2 * MEMORY_SIZE, STATE_SIZE)
        self.tags = nn.Linear(STATE_SIZE, len(TAGS))
        self.tag_vectors = nn.Embedding(len(TAGS), STATE_SIZE)
        self.layers = nn.ModuleList(nn.Linear(3 * STATE_SIZE, STATE_SIZE) for _ in DILATIONS)
        self.arcs = nn.Linear(STATE_SIZE, 2 * ARC_SIZE + 2 * FARTHEST + 1)
        self.roles = nn.Linear(STATE_SIZE, 2 * LABEL_SIZE)
        self.relations = nn.Linear(LABEL_SIZE, len(Relation))
        nn.init.normal_(self.vectors.weight, std=0.08)
        nn.init.normal_(self.tag_vectors.weight, std=0.2)

    def _dropped(self, rows: Tensor) -> Tensor:
        """One mask for all of a sentence's tokens, which is much quicker to draw."""
        return rows * functional.dropout(torch.ones_like(rows[:, :1]), DROPOUT, self.training)

    def forward(self, features: Tensor, heads: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Scores for tags, for heads (a root is its own), and for the relations to `heads`."""
        batch, length, _ = features.shape
        known = (features < self.vectors.num_embeddings - 1).float()
        shares = functional.dropout(known, FEATURE_DROPOUT, self.training).flatten(0, 1)
        vectors = self.vectors(features.flatten(0, 1), per_sample_weights=shares)
        local = self.window(_windows(self._dropped(vectors.view(batch, length, -1)), 1)).relu()
        states = local + self.state(self._dropped(self.memory(self._dropped(local))[0]))
        tags = self.tags(self._dropped(states))

        guessed = tags.argmax(-1)  # with mistakes, as at run time
        guessed[guessed == NUMBERS[SUBORDINATOR]] = NUMBERS["IN"]
        states = states + self.tag_vectors(guessed)
        for layer, step in zip(self.layers, DILATIONS, strict=True):
            states = states + layer(_windows(self._dropped(states), step)).relu()
        states = self._dropped(states)
        seeks, offers, reach = self.arcs(states).tensor_split((ARC_SIZE, 2 * ARC_SIZE), -1)
        places = torch.arange(length)
        offsets = (places - places[:, None]).clamp(-FARTHEST, FARTHEST) + FARTHEST
        arcs = seeks @ offers.mT / 4 + reach.gather(2, offsets.expand(batch, -1, -1))
        own, governing = self.roles(states).chunk(2, -1)
        pairs = own + governing.gather(1, heads[..., None].expand(-1, -1, LABEL_SIZE))
        return tags, arcs, self.relations(pairs.relu())

    def stored(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The encoder's arrays and the parser's. A matrix has its bias as a last row."""
        found = {name: values.numpy() for name, values in self.state_dict().items()}

        def affine(name: str) -> Any:
            return np.vstack([found[f"{name}.weight"].T, found[f"{name}.bias"]])

        step = np.abs(found["vectors.weight"]).max() / 127
        vectors = np.round(found["vectors.weight"] / step).astype(np.int8)
        vectors[-1] = 0
        window, arcs = affine("window"), affine("arcs")
        window[:-1] *= step
        arcs[:, :ARC_SIZE] /= 4
        inward, recurrent = zip(*(_gates(found, way) for way in ("l0", "l0_reverse")), strict=True)
        encoder = {"window": window, "inward": np.hstack(inward), "recurrent": np.stack(recurrent)}
        encoder |= {name: affine(name) for name in ("state", "tags")}
        parser = {name: affine(name) for name in ("roles", "relations")}
        parser |= {"arcs": arcs, "tag_vectors": found["tag_vectors.weight"]}
        parser["layers"] = np.stack([affine(f"layers.{n}") for n in range(len(DILATIONS))])
        return _halved(encoder) | {"vectors": vectors}, _halved(parser)


def _gates(found: dict[str, Any], way: str) -> tuple[Any, Any]:
    """The three gates come first, at half scale, so that one tanh serves them and the input."""
    bias = found[f"memory.bias_ih_{way}"] + found[f"memory.bias_hh_{way}"]
    inward = np.vstack([found[f"memory.weight_ih_{way}"].T, bias])

    def reordered(matrix: Any) -> Any:
        admit, keep, news, emit = np.split(matrix, 4, axis=1)
        return np.hstack([admit / 2, keep / 2, emit / 2, news])

    return reordered(inward), reordered(found[f"memory.weight_hh_{way}"].T)


def _halved(arrays: dict[str, Any]) -> dict[str, Any]:
    return {name: np.ascontiguousarray(values, np.float16) for name, values in arrays.items()}
