"""Measures the sound of a voice, or of a peer: `python -m evaluation.score_audio [TASK ...]`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from evaluation.figures import Figures, summary
from evaluation.score import chosen_product, chosen_tasks, on_miss, task_parser
from evaluation.sets.catalogue import measuring_rows
from evaluation.speakers import PEER_COMMANDS, OwnSpeaker, PeerSpeaker
from evaluation.tasks import heard, sounded
from evaluation.unavailable import Unavailable

TASKS: dict[str, tuple[str, Callable[..., Figures]]] = {
    "words": ("harvard", heard.score_words),
    "timing": ("harvard", sounded.score_timing),
    "accents": ("compounds", sounded.score_accents),
    "melody": ("melody", sounded.score_melody),
    "quality": ("harvard", heard.score_quality),
}
WITHOUT_A_PLAN = ("words", "melody", "quality")


def main() -> None:
    parser = task_parser("evaluation.score_audio", f"Measure the sound on: {', '.join(TASKS)}.")
    who = parser.add_mutually_exclusive_group()
    who.add_argument("--voice", default="formant")
    who.add_argument("--peer", choices=PEER_COMMANDS, help="another synthesizer's command")
    parser.add_argument("--recogniser", default=heard.RECOGNISER, help="for `words`")
    parser.add_argument("--rate", type=float, default=1.0, help="of our voice, for `words`")
    parser.add_argument("--count", type=int, default=100, help="how many sentences")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("--count must be at least 1")
    if options.rate != 1 and (options.peer or options.tasks != ["words"]):
        parser.error("--rate is for one of our voices, on the task `words` alone")
    own = OwnSpeaker(chosen_product(options), options.voice, options.rate)
    speaker = PeerSpeaker(options.peer) if options.peer else own
    for task in chosen_tasks(parser, options, WITHOUT_A_PLAN if options.peer else TASKS):
        name, score = TASKS[task]
        if task == "words":
            score = partial(score, recogniser=options.recogniser)
        try:
            figures = score(speaker, measuring_rows(name)[: options.count], on_miss(options))
        except ModuleNotFoundError as error:
            raise SystemExit(f"{task} needs {error.name}: see docs/measurements.md") from None
        except Unavailable as error:
            raise SystemExit(str(error)) from None
        print(f"{task} ({options.peer or options.voice}): {summary(figures)}", flush=True)


if __name__ == "__main__":
    main()
