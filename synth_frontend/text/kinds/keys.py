"""The keys of a keyboard, and the way through a menu."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    spell,
    table,
    whole,
    words_before,
)

_NEXT_STEP = r"""(?<= )(?:>>?|['"▸►]) (\d?[A-Za-z][\w-]+|["(])|(?<=[a-z])>([A-Z][a-z]+)"""


def key(text: str, at: int) -> Reading | None:
    """As in "Ctrl+C" and "press Del"."""
    found = match(r"[A-Za-z]{2,6}(?![^\W_]|')", text, at)
    row = table("keys").get(found[0].lower()) if found else None
    if not found or not row:
        return None
    name, use = row
    in_chord = match(r" ?\+ ?\S|-[A-Z]\b| key\b", text, found.end()) or behind(
        r"\w ?\+ ?|(?i:alt)-", text, at
    )
    is_pressed = any(is_cue("pressing", word) for word in words_before(text, at)[-2:])
    if use != "always" and not (in_chord or is_pressed):
        return None
    last = match(r"( ?\+ ?)(?:([AaIi])\b|([-+=/\\,.;\[\]])(?!\w))", text, found.end())
    if not last:
        return whole(found, say(name))
    sign = say("minus" if last[3] == "-" else table("symbols")[last[3]][0]) if last[3] else []
    plus = text.index("+", found.end())
    return [
        *whole(found, say(name)),
        Part(plus, plus + 1, say("plus")),
        Part(last.end(1), last.end(), sign or spell(last[2])),
    ]


def menu_step(text: str, at: int) -> Reading | None:
    """The sign in "Settings > Privacy", which compares nothing."""
    following = match(_NEXT_STEP, text, at)
    previous = behind(r"([A-Za-z][\w-]+)[\")…]?(?:\.\.\.)? ?", text, at)
    if not following or not previous or is_cue_near("comparing", text, at, at + 1):
        return None
    item = following[1] or following[2]
    is_guided = any(is_cue("menus", word) for word in words_before(text, at))
    is_titled = item[0].isupper() and not (item.isupper() and previous[1].isupper())
    if text[at] == '"' and (previous[1].islower() or behind(r'"\w.*', text, at)):  # and not a "»"
        return None
    if (is_guided and is_titled) or (text[at] == ">" and following[1] and (is_guided or is_titled)):
        return [Part(at, at + 1 + text.startswith(">>", at), say("then"))]
    return None
