"""Reads SRT and WebVTT into one running text, with the time of each cue."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape

from accentor.documents.cue_files import cue_texts
from accentor.documents.locator import Locator
from accentor.documents.manuscript import Cue, Manuscript, Skipped
from accentor.documents.paragraphs import Fragment, Paragraph, Setting, paragraph_pieces
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import Break, Piece, Run, SentenceEnd

SENTENCE_GAP_MS = 1500  # no sentence carries on across a longer silence

_LONGEST_CUE_MS = 10_000  # one that stays longer has long been said
_MARKUP = re.compile(
    r"""(?ix)( <rt>[^<]*</rt>
             | <\ ?/?\ ?(?:[ibusvc]|font|lang|ruby|em|strong|span|br)(?:[\s./][^<>]*)?>
             | <[\d:.]+> | \{\\[^{}]*\} | \{/?[ibu]\} | \[[^\[\]]*\] | \\[Nnh]
             | \x1b\[[\d;]*m | [♩♪♫♬]+
             | (?-i: \([A-Z][A-Z\s,'-]{4,}\) )                 # (DOOR SLAMS), but not (FBI)
             | (?<![^\n>}]) (?-i: [A-Z][A-Z.'-]+ (?:\ [A-Z\d\#.]+){0,2} (?:\ \([^()]*\))? :
                                  (?=\s.*[a-z]) )              # OLD MAN: Who is it?
             | (?: (?<![^\n>}]) (?<!\.\d{3}>) | (?<=[.?!]\ ) )       # not after a word's time
               \([a-z][a-z\s,'-]{2,40}\) (?![,.;:?!]) )"""
)
_NEW_SPEAKER = r"(?m)^((?:<[^<>]*>|\{[^{}]*\})*\s*)(?:[-–—](?![\d-])|>>+|(?:&gt;){2,})\s*"
_NEW_VOICE = r"(?<=\n)(?=<v[ .])"
_TURN = "\r"  # stands for a new speaker's dash
_SOUND, _SPEAKER = "description of a sound", "speaker's name"
_WARNINGS = {
    _SOUND: "what subtitles put in brackets, such as [music], is not spoken",
    _SPEAKER: "a speaker's name in capitals, such as MAN:, is not spoken",
}


def read_subtitles(text: str, name: str) -> Manuscript:
    texts, source = cue_texts(text, name)
    locator, rolls = Locator(source), "<c>" in text
    skipped: list[Skipped] = []
    spoken: list[tuple[Cue, list[Piece]]] = []
    last_line = ""
    for start_ms, end_ms, lines in texts:
        # Captions that roll up show each line again in the next cue.
        if rolls and lines and _plain(lines[0]) == last_line:
            locator.find(_plain(lines.pop(0)))
        last_line = _plain(lines[-1]) if lines else last_line
        own = list(_cue_pieces("\n".join(lines), locator, skipped))
        if runs := [piece for piece in own if isinstance(piece, Run)]:
            spoken.append((Cue(runs[0].offsets[0], start_ms, end_ms), own))
    if not spoken:
        raise InputError(f"{name} has no cue with words to speak")
    return Manuscript(
        text,
        tuple(_in_order_of_time(spoken)),
        cues=tuple(cue for cue, _ in spoken),
        skipped=tuple(skipped),
        warnings=tuple(dict.fromkeys(_WARNINGS[each.reason] for each in skipped)),
    )


def _plain(line: str) -> str:
    return unescape(_MARKUP.sub("", line)).strip()


def _cue_pieces(text: str, locator: Locator, skipped: list[Skipped]) -> Iterator[Piece]:
    italic = False
    turns = re.sub(_NEW_VOICE, _TURN, re.sub(_NEW_SPEAKER, rf"{_TURN}\1", text)).split(_TURN)
    for number, turn in enumerate(turns):
        paragraph = Paragraph()
        for place, part in enumerate(_MARKUP.split(turn)):
            if part.startswith(("[", "(")) and place % 2:
                locator.find(_plain(part[1:-1]))
                skipped.append(Skipped(" ".join(unescape(part).split()), _SOUND))
            elif part.endswith(":") and place % 2:
                locator.find(part)
                skipped.append(Skipped(part[:-1], _SPEAKER))
            elif switch := re.search(r"(?i)^[<{] ?(/?) ?(?:i|em)\b|^\{.*\\i([01])", part):
                italic = not (switch[1] or switch[2] == "0")
            elif place % 2 == 0 or part.lower().startswith(("<br", "\\", *"♩♪♫♬")):
                words = re.sub(r"\s+", " ", " " if place % 2 else unescape(part))
                if words:
                    paragraph.add(Fragment(words, Setting.of_prose(italic), locator.find(words)))
        if re.search(r"\w", paragraph.text):
            yield from [SentenceEnd()] * bool(number)
            yield from paragraph_pieces(paragraph, 0)


def _in_order_of_time(spoken: list[tuple[Cue, list[Piece]]]) -> Iterator[Piece]:
    """Each cue starts a phrase, so that it can be moved to its time."""
    previous = None
    for cue, pieces in sorted(spoken, key=lambda pair: pair[0].start_ms):
        if previous:
            place = cue.offset, cue.offset
            previous_end = min(previous.end_ms, previous.start_ms + _LONGEST_CUE_MS)
            is_near = cue.start_ms - previous_end <= SENTENCE_GAP_MS
            yield from (Break(place, None), Run(" ", place)) if is_near else (SentenceEnd(),)
        yield from pieces
        previous = cue
