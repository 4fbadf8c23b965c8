"""The one model that every stage reads and returns: sentence, phrase, word, syllable.

Every field is stored in the plan's JSON, so a stored plan needs nothing else to be written as SSML
or spoken. `why`, `rule`, `source`, `overruled`, `sequences`, `read_by` and `bracketed_by` are
explanations: stages write them, and act only on the typed facts beside them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import Any

from accentor.synth_frontend.copying import replace, replace_each
from accentor.synth_frontend.decisions import Overruling, SequenceEnd
from accentor.synth_frontend.facts import Aside, Boundary, Origin, Role
from accentor.synth_frontend.records import compact_record, record
from accentor.synth_frontend.relations import Relation

Span = tuple[int, int]
"""Code-point offsets into the raw input, markup included."""

PitchPoints = tuple[tuple[float, float], ...]
"""Pairs of a fraction of some stretch of time and semitones above the voice's base."""


class Accent(StrEnum):
    NONE = "none"
    MINOR = "minor"
    MAJOR = "major"


# An enum's members are slow to reach through their class, and `Word.accent` is asked very often.
_NO_ACCENT, _MAJOR_ACCENT = Accent.NONE, Accent.MAJOR


class Tone(StrEnum):
    FALL = "fall"
    RISE = "rise"
    CONTINUE = "continue"


class Emphasis(StrEnum):
    """SSML's four levels. `*word*` in plain text is strong."""

    STRONG = "strong"
    MODERATE = "moderate"
    NONE = "none"
    REDUCED = "reduced"


class Kind(StrEnum):
    """What a spoken word was made from."""

    WORD = "word"
    LETTER = "letter"  # said by its name, as "c" or "c's"
    NUMBER = "number"  # read from digits


class Block(StrEnum):
    """A part of a document's layout, other than a paragraph, whose end has a pause of its own."""

    ITEM = "item"  # of a list
    ROW = "row"  # of a table
    HEADING = "heading"
    SECTION = "section"  # what a scene break or a heading follows


class Side(StrEnum):
    LEFT = "left"
    RIGHT = "right"


@compact_record
class Syllable:
    phones: tuple[str, ...]  # ARPAbet without digits
    stress: int  # 0, 1 or 2, as CMUdict counts it
    accent: Accent = Accent.NONE
    type: int = 6  # Ladd and Monaghan's 1 to 6
    start_ms: int = 0
    phone_ms: tuple[int, ...] = ()
    pitch: PitchPoints = ()  # the voice draws straight lines between a phrase's points

    @property
    def end_ms(self) -> int:
        return self.start_ms + sum(self.phone_ms)


@compact_record
class Delivery:
    """Rate, pitch, volume and voice as the options, `<prosody>` and `<voice>` ask for them."""

    rate: float = 1.0  # multiplier
    pitch: float = 0.0  # semitones
    range: float = 1.0  # multiplier of pitch movement
    volume: float = 0.0  # dB
    voice: str = ""  # one of ours, by name; if none, whichever speaks the document

    def within(self, outer: Delivery) -> Delivery:
        return Delivery(
            self.rate * outer.rate,
            self.pitch + outer.pitch,
            self.range * outer.range,
            self.volume + outer.volume,
            self.voice or outer.voice,
        )


@record
class Stretch:
    """A `<prosody>` duration or contour, shared by all the words inside the element."""

    span: Span
    duration_ms: int | None = None
    contour: PitchPoints = ()


@compact_record
class Pins:
    """What the author fixed about a word. It beats every rule."""

    syllables: tuple[Syllable, ...] = ()  # phones and stress
    exact: bool = False  # `syllables` also fix accents, types, durations and pitch
    emphasis: Emphasis | None = None
    role: str = ""  # a Penn tag
    no_break: bool = False  # no phrase ends after this word
    stretches: tuple[Stretch, ...] = ()  # outermost first
    placeholder: str = ""  # the template's `{name}` that this word stands for, to be written back


PLAIN_DELIVERY = Delivery()
NO_PINS = Pins()


@compact_record
class Word:
    text: str  # as spoken: "$3" gives "three" and "dollars", with one span
    span: Span
    pos: str = ""  # a Penn tag; "dog's" is NN, "it's" is PRP
    syllables: tuple[Syllable, ...] = ()
    why: tuple[str, ...] = ()  # the rules that gave, moved or removed its accent, in order
    source: str = ""  # where its pronunciation came from
    stressed: bool = False  # it had an accent at some stage (Ladd and Monaghan's word stress)
    possessive: bool = False  # its 's or ' is the possessive, not "is" or "has"
    kind: Kind = Kind.WORD
    head: int = 0  # how many words ahead its syntactic head is: negative if behind, 0 for a root
    relation: Relation = Relation.OTHER  # what it is to that head
    written: str = ""  # the token at `span`, where it is not read as it stands: "$3"
    before: str = ""  # opening punctuation: ( [ " '
    after: str = ""  # closing punctuation: . , ; : ? ! ) ] " ' … —; "-" alone joins the next word
    marks: tuple[str, ...] = ()  # SSML marks reached as the word starts
    delivery: Delivery = PLAIN_DELIVERY
    pins: Pins = NO_PINS
    contrastive: bool = False  # it is set against another word
    given: bool = False  # it was said just before, and lost its accent for that
    insisted: bool = False  # the rhythm may not take its accent
    fitted_accent: bool = False  # no rule gave it an accent, but the network did
    accent_probability: float | None = None  # the network's, where the choice was left to it
    origin: Origin = Origin.DICTIONARY
    guessed: bool = False  # no list has it, nor a stem of which it is a regular form
    heteronym_probability: float | None = None  # of the reading that was chosen
    guess_probability: float | None = None  # of its syllables and stress, if a model guessed them
    read_by: str = ""  # the rule that made it from `written`
    overruled: tuple[Overruling, ...] = ()

    @property
    def accent(self) -> Accent:
        """The accent of the strongest syllable."""
        strongest = _NO_ACCENT
        for syllable in self.syllables:
            if syllable.accent is not _NO_ACCENT and strongest is not _MAJOR_ACCENT:
                strongest = syllable.accent
        return strongest

    @property
    def start_ms(self) -> int:
        return self.syllables[0].start_ms

    @property
    def end_ms(self) -> int:
        return self.syllables[-1].end_ms


@compact_record
class Phrase:
    """Words under one tune. A break or mark that no word comes before is a phrase with none."""

    words: tuple[Word, ...]
    tone: Tone = Tone.FALL
    pause_ms: int = 0  # follows the words
    start_ms: int = 0
    why: tuple[str, ...] = ()  # the rules that ended the phrase here and chose its tone
    marks: tuple[str, ...] = ()  # SSML marks reached after the words, before the pause
    pinned_pause_ms: int | None = None  # the author's break, the same at any rate
    pinned_tone: Tone | None = None
    ended_by: tuple[Boundary, ...] = ()  # two where causes meet, as a break and a comma
    break_probability: float | None = None  # the break model's, where it ended the phrase
    role: Role = Role.STATEMENT
    aside: Aside | None = None
    overruled: tuple[Overruling, ...] = ()
    is_tail: bool = False  # an aside that only finishes the tune before it, with no major accent

    @property
    def exclaimed(self) -> bool:
        return self.role is Role.EXCLAMATION

    @property
    def speech_end_ms(self) -> int:
        return self.words[-1].end_ms if self.words else self.start_ms

    @property
    def end_ms(self) -> int:
        return self.speech_end_ms + self.pause_ms


@compact_record
class Vote:
    rule: str
    side: Side
    weight: float


@compact_record
class Branch:
    """Two sisters in a nominal. A number is a word's place in its sentence."""

    left: Branch | int
    right: Branch | int
    strong: Side
    rule: str  # what decided `strong`
    votes: tuple[Vote, ...] = ()
    margin: float | None = None  # by how much the votes won; None where they did not decide
    bracketed_by: str = ""  # what parted its words here, if it has three or more
    overruled: tuple[Overruling, ...] = ()

    @property
    def strongest(self) -> int:
        """The place of the word with the main stress."""
        child = self.left if self.strong is Side.LEFT else self.right
        return child if isinstance(child, int) else child.strongest

    def branches(self) -> Iterator[Branch]:
        """This branch and all below it, the lowest first."""
        for child in (self.left, self.right):
            if isinstance(child, Branch):
                yield from child.branches()
        yield self


@compact_record
class Nominal:
    """A head noun and the two or more words of its sequence, without the determiner."""

    start: int  # the first word's place in the sentence
    root: Branch
    grid: tuple[int, ...]  # each word's height in the metrical grid, after the Rhythm Rule

    @property
    def places(self) -> range:
        return range(self.start, self.start + len(self.grid))


@record
class Interpretation:
    tags: tuple[str, ...]  # one for each word from the ambiguity's start
    gloss: str  # for people: "[the cpu signal] INTERRUPTS [transfer activity]"


@record
class Ambiguity:
    """Words whose noun sequence can end in more than one place."""

    start: int
    readings: tuple[Interpretation, ...]  # the likeliest first
    chosen: int = 0


@compact_record
class Sentence:
    """Until the phrasing stage divides it further, its phrases end only at the author's breaks."""

    text: str  # as written, without markup
    span: Span
    phrases: tuple[Phrase, ...]
    nominals: tuple[Nominal, ...] = ()
    ambiguities: tuple[Ambiguity, ...] = ()
    sequences: tuple[SequenceEnd, ...] = ()
    ends_paragraph: bool = False
    unfinished: bool = False  # cut at the greatest length: the next sentence carries it on
    ends_block: Block | None = None
    ends_text: bool = False
    has_confidences: bool = True  # a plan of format 1 does not say how sure its models were

    @property
    def words(self) -> list[Word]:
        words: list[Word] = []
        for phrase in self.phrases:
            words += phrase.words
        return words

    @property
    def start_ms(self) -> int:
        return self.phrases[0].start_ms

    @property
    def end_ms(self) -> int:
        return self.phrases[-1].end_ms

    def with_words(self, words: Sequence[Word]) -> Sentence:
        """The same phrases, holding these words one for one."""
        phrases, start = [], 0
        for phrase in self.phrases:
            end = start + len(phrase.words)
            phrases.append(replace(phrase, words=tuple(words[start:end])))
            start = end
        return replace(self, phrases=tuple(phrases))

    def with_each_word(self, **fields: list[Any]) -> Sentence:
        """Each list has a field's new value for every word."""
        return replace_each(self, ("phrases", "words"), fields)

    def with_each_syllable(self, **fields: list[Any]) -> Sentence:
        """Each list has a field's new value for every syllable."""
        return replace_each(self, ("phrases", "words", "syllables"), fields)
