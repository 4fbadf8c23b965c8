"""What may be added inside an element: the voice, the language and the nesting rules in force."""

from __future__ import annotations

from typing import NamedTuple

from accentor.ssml.annotating.tokens import Node, element_group
from accentor.ssml.services import Service, has_our_phones, load_service

_LANGUAGE_ATTRIBUTES = ("xml:lang", "language", "languages")


class Place(NamedTuple):
    service: Service  # as the voice in force has it
    language: str
    refusal: str  # why nothing can be added, where the author should be told
    may_emphasize: bool

    @property
    def has_our_phones(self) -> bool:
        return has_our_phones(self.language) and has_our_phones(self.service.locale)


def place_in(node: Node, dialect: str, target_voice: str | None) -> Place:
    voice, language = target_voice, ""
    for each in node.lineage:
        given = (each.attributes.get(name, "").strip() for name in _LANGUAGE_ATTRIBUTES)
        language = next(filter(None, given), language)
        named = each.attributes.get("name") if each.name == "voice" else None
        voice = named or voice
        if named or each.name == "speak":
            language = load_service(dialect, voice).locale or language
    service = load_service(dialect, voice)
    names = {each.name for each in node.lineage}
    refusal = ""
    if not service.takes_ssml:
        refusal = f"for the voice {voice:.60}, which takes no SSML"
    elif service.default_voice and "voice" not in names:
        refusal = f"outside <voice>, where {dialect} takes no text"
    elif language == service.locale and not is_english(language):
        refusal = f"for the voice {voice:.60}, which is not known to speak English"
    elif not is_english(language):
        refusal = f"to text in the language '{language:.20}'"
    return Place(service, language, refusal, names.isdisjoint(service.emphasis_not_in))


def is_english(language: str) -> bool:
    return language[:3].lower() in ("", "en", "en-", "en_")


def is_unmarked(node: Node, around_sentence: set[Node]) -> bool:
    """The author has set no more than the voice and the manner of the whole sentence."""
    return all(
        each.is_among("open") or (is_style(each) and each in around_sentence)
        for each in node.lineage
    )


def is_style(node: Node) -> bool:
    return node.is_among("styles") and element_group("exact_attributes").isdisjoint(node.attributes)
