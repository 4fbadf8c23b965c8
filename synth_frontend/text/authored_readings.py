"""Reads a run whose author fixed its phones, gave an alias or said how to interpret it."""

from __future__ import annotations

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Kind, Pins
from accentor.synth_frontend.phones import syllabify
from accentor.synth_frontend.text.cleaning import clean, fold
from accentor.synth_frontend.text.kinds.reading import Part, Reading, Said, match, with_ending
from accentor.synth_frontend.text.passages import read_passage
from accentor.synth_frontend.text.pieces import Run
from accentor.synth_frontend.words.church.inflections import inflect


def read_authored(
    run: Run, shown: str, text: str, end: int, context: Context
) -> tuple[Reading, Run]:
    """Its parts, counted from its start, and its run. It ends at `end` in `text`.

    A plural or possessive that follows it joins its last word, and its pinned phones.
    """
    parts = _parts(run, shown, context)
    ending = match(r"'?s\b", text, end)
    if not ending or not parts[-1].words or run.pins.exact:
        return parts, run
    is_letter = parts[-1].words[-1].kind is Kind.LETTER  # whose plural is written "D's"
    *rest, last = with_ending(parts, "'s" if is_letter else ending[0])
    last = last._replace(end=parts[-1].end + len(ending[0]))
    return [*rest, last], replace(run, pins=_with_s(run.pins))


def _parts(run: Run, shown: str, context: Context) -> Reading:
    length = max(1, len(shown))
    if run.pins.syllables:
        return [Part(0, length, [Said(" ".join(fold(shown).split()))])]
    if run.alias is not None:
        alias = fold(clean(run.alias, range(len(run.alias) + 1)).text)
        parts = read_passage(alias, context)
        return [Part(0, length, [word for part in parts for word in part.words])]
    from accentor.synth_frontend.text.say_as import read_say_as  # it needs every kind of rule

    assert run.say_as
    parts = read_say_as(fold(shown), run.say_as, context)
    done = parts[-1].end if parts else 0
    return parts if done == length else [*parts, Part(done, length, [])]


def _with_s(pins: Pins) -> Pins:
    if not pins.syllables:
        return pins
    *rest, last = pins.syllables
    ending = inflect(last.phones, "'s")[len(last.phones) :]
    if len(ending) > 1:
        return replace(pins, syllables=(*rest, last, *syllabify(ending)))
    return replace(pins, syllables=(*rest, replace(last, phones=last.phones + ending)))
