"""Writes a sentence's plan for a reader: what is said and how, and never which rule chose it."""

from typing import Any

from evaluation.audit.sample import Item

Json = dict[str, Any]

KEY = """\
Key: *MAJOR accent, ^minor accent; a phrase ends in \\ (fall), / (rise) or | (continuation), with
its pause in ms; ~ marks a phrase said low, as an aside; ¶ ends a sentence. In [phones], digits are
stress, and ' is on the accented syllable if that is not the one with stress 1.
"""
TONES = {"fall": "\\", "rise": "/", "continue": "|"}
CONTEXT_CHARACTERS = 140


def entry(label: str, item: Item, plan: Json) -> str:
    """The item's context, its text, and each planned sentence that has a word of it."""
    context = " ".join(item.passage[: item.start].split())[-CONTEXT_CHARACTERS:]
    spoken = [_sentence(each) for each in plan["sentences"] if _overlaps(each, item)]
    lines = [f"{label} ({context})", f"  T: {item.text}", f"  P: {' ¶ '.join(spoken) or 'silent'}"]
    return "\n".join(lines)


def _overlaps(sentence: Json, item: Item) -> bool:
    spans = (word["span"] for phrase in sentence["phrases"] for word in phrase["words"])
    return any(start < item.end and end > item.start for start, end in spans)


def _sentence(sentence: Json) -> str:
    parts: list[str] = []
    for phrase in sentence["phrases"]:
        if phrase.get("aside"):
            parts.append("~")
        parts += [_word(word) for word in phrase["words"]]
        parts.append(f"{TONES[phrase['tone']]}{round(phrase['pause_ms'])}")
    return " ".join(parts)


def _word(word: Json) -> str:
    text: str = word["text"]
    shown = {"major": f"*{text.upper()}", "minor": f"^{text}", "none": text}[word["accent"]]
    if not _needs_phones(word):
        return shown
    return f"{shown}[{' '.join(_syllable(each) for each in word['syllables'])}]"


def _needs_phones(word: Json) -> bool:
    """Whether the spelling could mislead the reader about what is said."""
    if any(_shifted(syllable) for syllable in word["syllables"]):
        return True
    if word.get("kind") == "letter" and len(word["text"]) == 1:
        return word["text"] in "aA"
    is_name = word["pos"].startswith("NNP") or any(map(str.isupper, word["text"][1:]))
    return is_name or word["source"] not in ("dictionary", "weak-form")


def _shifted(syllable: Json) -> bool:
    return bool(syllable["accent"] != "none" and syllable["stress"] != 1)


def _syllable(syllable: Json) -> str:
    phones = ".".join(syllable["phones"]).lower()
    return ("'" if _shifted(syllable) else "") + f"{phones}{syllable['stress']}"
