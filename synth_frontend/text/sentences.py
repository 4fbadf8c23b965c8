"""Builds sentences of spoken words from a reader's pieces."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Block, Sentence
from accentor.synth_frontend.text.kinds.reading import is_cue
from accentor.synth_frontend.text.pending_words import Pause, PendingWord, make_sentence
from accentor.synth_frontend.text.pieces import Break, CellEnd, Mark, NoBreak, Piece, SentenceEnd
from accentor.synth_frontend.text.scanner import Scanner
from accentor.synth_frontend.text.tokens import Release, Sign, Stop, Token

MOST_WORDS = 120
_MOST_PUNCTUATION = 6  # characters on one side of a word
_PAIRED = frozenset(")]\"'")
_RANKS = tuple(Block)  # where several blocks end together, the last of these counts


def build_sentences(pieces: Iterable[Piece], context: Context) -> Iterator[Sentence]:
    """Yields each sentence when the next word begins, since until then a break may join it."""
    builder = _Builder()
    for token in Scanner(pieces, context).tokens():
        if isinstance(token, list):
            yield from builder.add_words(token)
        elif isinstance(token, PendingWord):
            if sentence := builder.add_word(token):
                yield sentence
        elif not isinstance(token, Release):
            builder.add_other(token)
        elif sentence := builder.release():
            yield sentence
    if sentence := builder.finish():
        yield sentence


class _Builder:
    def __init__(self) -> None:
        self._leading: list[Pause] = []  # before the document's first word
        self._drafts: list[PendingWord] = []
        self._signs: list[Sign] = []  # these and the marks wait for the next word
        self._marks: list[Mark] = []
        self._stopped = False  # the next word starts a sentence
        self._closed = False  # and no more punctuation joins this one
        self._ends_paragraph = False
        self._ends_block: Block | None = None
        self._ends_cell = False

    def release(self) -> Sentence | None:
        """The sentence in hand, if it is complete."""
        return self._take(len(self._drafts)) if self._stopped and self._drafts else None

    def add_word(self, draft: PendingWord) -> Sentence | None:
        """Returns the sentence that this word shows to be complete, if any."""
        if draft.trails and 0 < len(self._drafts) < MOST_WORDS and not self._closed:
            self._attach_signs()
            draft.after, self._drafts[-1].after = self._drafts[-1].after, ""
            self._drafts.append(draft)
            return None
        sentence = self._cross_end() if self._stopped or self._closed else None
        if len(self._drafts) == MOST_WORDS:
            sentence = replace(self._take(_best_cut([*self._drafts, draft])), unfinished=True)
        if self._signs:
            opening = "".join(sign.mark for sign in self._signs if sign.opens)
            draft.before = opening[-_MOST_PUNCTUATION:]
            draft.shown[:0] = [sign.shown for sign in self._signs]
            draft.extent = self._signs[0].span[0], draft.extent[1]
            self._signs = []
        if self._marks:
            draft.marks, self._marks = tuple(mark.name for mark in self._marks), []
        self._drafts.append(draft)
        return sentence

    def add_words(self, drafts: list[PendingWord]) -> list[Sentence]:
        """Only the first can have anything waiting for it."""
        sentences = [self.add_word(drafts[0])]
        if len(self._drafts) + len(drafts) < MOST_WORDS:
            self._drafts += drafts[1:]
        else:
            sentences += map(self.add_word, drafts[1:])
        return [sentence for sentence in sentences if sentence]

    def _cross_end(self) -> Sentence | None:
        sentence = self.release()
        if self._ends_cell and self._drafts:
            self._part_cells()
        self._stopped = self._closed = self._ends_paragraph = self._ends_cell = False
        self._ends_block = None
        return sentence

    def add_other(self, token: Token) -> None:
        if isinstance(token, Sign):
            self._add_sign(token)
        elif isinstance(token, Stop):
            self._stopped = True
        elif isinstance(token, Mark):
            self._marks.append(token)
        elif isinstance(token, Break):
            self._add_break(token)
        elif isinstance(token, NoBreak):
            if self._drafts:
                self._drafts[-1].forbid_break()
        elif isinstance(token, CellEnd):
            self._end_cell()
        else:
            self._close(token if isinstance(token, SentenceEnd) else None)

    def finish(self) -> Sentence | None:
        self._close(SentenceEnd())
        self._ends_paragraph, self._ends_block = False, None  # no need to keep the caller waiting
        self._settle_marks()
        if not (self._drafts or self._leading):
            return None
        return replace(self._take(len(self._drafts)), ends_text=True)

    def _add_sign(self, sign: Sign) -> None:
        detached = bool(self._signs) or (sign.shown[:1] == " " and sign.mark not in _PAIRED)
        leads_next = not self._drafts or self._closed or (self._stopped and detached)
        # As the comma is in "Moscow (Москва, old spelling)".
        starts_aside = sign.mark in ",;:" and any(s.opens for s in self._signs[-_MOST_PUNCTUATION:])
        self._signs.append(sign)
        if sign.mark and not (sign.opens or leads_next or starts_aside):
            self._attach_signs()

    def _attach_signs(self) -> None:
        """Gives the waiting signs to the last word. A bracket around nothing spoken is dropped."""
        last, unclosed = self._drafts[-1], 0
        for sign in self._signs:
            if sign.opens:
                unclosed += 1
            elif unclosed and sign.mark in _PAIRED:
                unclosed -= 1
            elif sign.mark and sign is self._signs[-1]:
                last.after = _joined(last.after, sign.mark)
            last.shown.append(sign.shown)
            last.extent = last.extent[0], sign.span[1]
        self._signs = []

    def _end_cell(self) -> None:
        if self._drafts and not self._closed:
            self._attach_signs()
            self._drafts[-1].shown.append(" ")
            self._closed = self._ends_cell = True

    def _part_cells(self) -> None:
        """Only a cell that another follows needs its comma."""
        last = self._drafts[-1]
        if not set(last.after) - _PAIRED - {"-"}:
            last.after = _joined(last.after, ",")
        self._add_break(Break(last.span, None))

    def _add_break(self, piece: Break) -> None:
        self._settle_marks()
        pauses = self._pauses()
        if not pauses:
            pauses.append(Pause(piece.span))
        pause = pauses[-1]
        pause.is_break, pause.tone = True, piece.tone or pause.tone
        pause.span = pause.span[0], piece.span[1]
        if piece.ms is not None:
            pause.ms = (pause.ms or 0) + piece.ms

    def _settle_marks(self) -> None:
        """Puts the waiting marks after the last word, or after the break that follows it."""
        if not self._marks:
            return
        pauses = self._pauses()
        if not pauses or pauses[-1].is_break:
            pauses.append(Pause((self._marks[0].span[0], self._marks[-1].span[1])))
        pauses[-1].marks += tuple(mark.name for mark in self._marks)
        self._marks = []

    def _pauses(self) -> list[Pause]:
        if not self._drafts:
            return self._leading
        last = self._drafts[-1]
        last.pauses = last.pauses or []
        return last.pauses

    def _close(self, end: SentenceEnd | None) -> None:
        if self._drafts and not self._closed:
            self._attach_signs()
            if end:
                self._settle_marks()
        self._signs = []
        self._stopped = self._closed = True
        self._ends_paragraph |= bool(end and end.paragraph)
        if end and end.block:
            self._ends_block = max(end.block, self._ends_block or end.block, key=_RANKS.index)

    def _take(self, count: int) -> Sentence:
        sentence = make_sentence(self._leading, self._drafts[:count])
        self._leading, self._drafts = [], self._drafts[count:]
        if not (self._ends_paragraph or self._ends_block):
            return sentence
        return replace(sentence, ends_paragraph=self._ends_paragraph, ends_block=self._ends_block)


def _joined(after: str, mark: str) -> str:
    """A hyphen stands only alone, and no mark but a bracket stands twice running."""
    if mark == "-":
        return after or mark
    if after.endswith(mark) and mark not in _PAIRED:
        return after
    return after.removeprefix("-")[: _MOST_PUNCTUATION - len(mark)] + mark


def _best_cut(drafts: Sequence[PendingWord]) -> int:
    """How many words to keep: up to the latest of the best places in the second half."""

    def fitness(count: int) -> tuple[bool, ...]:
        last, following = drafts[count - 1], drafts[count]
        return (
            not last.pins.no_break,
            bool(last.pauses),
            any(mark in last.after for mark in ".?!;:"),
            last.after not in ("", "-"),
            is_cue("conjunctions", following.text),
            is_cue("prepositions", following.text),
            last.span != following.span and last.after != "-",
        )

    return max(range(MOST_WORDS, MOST_WORDS // 2, -1), key=fitness)
