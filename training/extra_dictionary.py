"""Builds the second dictionary from Wiktionary's transcriptions and our own list."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher

from accentor.synth_frontend.phones import syllabify, to_arpabet
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.words.arpabet import (
    Phones,
    parse,
    stress_pattern,
    vowel_places,
    with_primary,
)
from accentor.synth_frontend.words.church.affixes import level_two_prefixes
from accentor.synth_frontend.words.church.inflections import inflect, inflections
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.extra_dictionary import PHRASE_MARK, headword, needs_override
from accentor.synth_frontend.words.letter_names import is_spelled_out
from accentor.synth_frontend.words.letter_to_sound.alignment import align
from accentor.synth_frontend.words.letter_to_sound.model import fitted_models
from accentor.synth_frontend.words.vocabulary import VERB, lemma
from training.corpora import write_data
from training.wiktionary import american, transcriptions

HEADER = """\
# The second dictionary. A headword in lower case serves any case, one in capitals is an acronym,
# and one with a capital is a name that is also a word. After `word_` come the rest of a phrase,
# and the phones of each of its words.
# Sources: Wiktionary's contributors (CC BY-SA 4.0), and the model-labelled
# training/data/pronunciations.txt. Rebuilt by `python -m training.extra_dictionary`.
"""
OVERRIDES_HEADER = """\
# The headwords of extra_dictionary.txt that start a phrase, are names, or are in CMUdict too.
# Rebuilt by `python -m training.extra_dictionary`.
"""
SHORTEST_WORD = 4  # shorter ones are more often abbreviations than the rare words that it lists
LONGEST_PHRASE = 4
SAME_WORD = 0.75  # the likeness of two readings that differ only in detail
UNALIGNED_COST = 10_000

Entries = dict[tuple[str, ...], list[Phones]]
"""The words of each entry, and the phones of each word."""


def best_reading(spelling: str, ipas: list[str]) -> list[Phones] | None:
    """The most surely American, and of those the one that fits the spelling best."""
    readings = [reading for ipa in ipas if (reading := american(spelling, ipa))]
    if len(readings) < 2:
        return readings[0][1] if readings else None
    return min(readings, key=lambda each: (each[0], _oddness(spelling, sum(each[1], ()))))[1]


def _oddness(spelling: str, phones: Phones) -> int:
    letters = re.sub("[^a-z]", "", spelling)
    sounds = align(letters, phones)
    pairs = list(zip(letters, sounds, strict=True)) if sounds else []
    return fitted_models().backward.cost(pairs) if pairs else UNALIGNED_COST


def from_wiktionary(ours: Entries) -> Entries:
    entries: Entries = {}
    phrases: Entries = {}
    listed = transcriptions()
    for written in sorted(listed, key=str.islower):  # a common word replaces a name
        words = tuple(re.split("[ -]", headword(written)))
        if not all(re.fullmatch("[a-z]+(?:'[a-z]+)?", word) for word in words):
            continue
        is_acronym = len(words) == 1 and written.isupper()
        if not (is_acronym or _is_wanted(written, words)):
            continue
        if not (reading := best_reading(" ".join(words), listed[written])):
            continue
        if len(words) > 1:
            if divided := _divided(words, reading):
                phrases[words] = list(map(_in_phrase, words, divided))
        elif len(reading) == 1 and "1" in stress_pattern(reading[0]):
            if not is_acronym:
                entries[words] = reading
            elif _is_only_a_word(words[0], listed[written]):
                entries[(words[0].upper(),)] = reading
    single = entries | ours
    entries = {key: said for key, said in entries.items() if not _is_plural_of(key[0], single)}
    return entries | {key: said for key, said in phrases.items() if _is_news(key, said, single)}


def _is_plural_of(word: str, entries: Entries) -> bool:
    """A regular plural follows its singular's entry, so that the two cannot disagree."""
    return bool(re.search("[^aeiosu]s$", word)) and (word[:-1],) in entries


def _is_wanted(written: str, words: tuple[str, ...]) -> bool:
    if len(words) > 1:  # everyday words keep the sounds that their context gives them
        is_prefixed = "-" in written and words[0] in level_two_prefixes()
        return len(words) <= LONGEST_PHRASE and not (is_prefixed or all(map(_is_everyday, words)))
    if len(written) < SHORTEST_WORD or "'" in written or not written[1:].islower():
        return False
    return not lookup(words[0]) and not _is_everyday(words[0])


def _is_everyday(word: str) -> bool:
    stems = [word.removesuffix("'s"), *(form.stem for form in inflections(word))]
    return word in ("a", "i") or any(len(s) > 2 * (s != word) and lemma(s) for s in stems)


def _is_only_a_word(word: str, ipas: list[str]) -> bool:
    """An acronym that nobody spells out."""
    readings = [sum(each[1], ()) for ipa in ipas if (each := american("", ipa))]
    is_long = any(len(stress_pattern(phones)) >= len(word) for phones in readings)
    is_spelled = is_long or any(is_spelled_out(word, phones) for phones in readings)
    return len(word) >= SHORTEST_WORD and not is_spelled and not lookup(word)


def _divided(words: tuple[str, ...], reading: list[Phones]) -> list[Phones] | None:
    """Where the transcription has no spaces, its syllables go to the words as the letters show."""
    if len(reading) == len(words):
        return reading
    if all(map(lookup, words)):  # its consonants might go to the wrong word, for little gain
        return None
    phones = sum(reading, ())
    sounds = align("".join(words).replace("'", ""), phones)
    if not sounds:
        return None
    shares, start = [], 0
    for word in words:
        end = start + len(word.replace("'", ""))
        shares.append(sum(sounds[start:end], ()))
        start = end
    return shares if all(map(stress_pattern, shares)) else None


def _in_phrase(word: str, phones: Phones) -> Phones:
    """A listed word keeps CMUdict's phones, unless it is rare and sounds otherwise here."""
    pattern = stress_pattern(phones)
    if "1" not in pattern and ("2" in pattern or (len(pattern) == 1 and "AH0" not in phones)):
        stressed = [place for place in vowel_places(phones) if phones[place].endswith("2")]
        phones = with_primary(phones, (stressed or vowel_places(phones))[0])
    if not lookup(word):
        return phones
    usual, entry = lookup(word)[0], lemma(word)
    is_usual = (entry and entry.frequency > 1) or _outline(phones) == _outline(usual)
    return usual if is_usual else phones


def _is_news(words: tuple[str, ...], reading: list[Phones], single: Entries) -> bool:
    """The phrase tells more than the entries of its words do."""
    if any(len(stress_pattern(p)) > 1 and stress_pattern(p).count("1") != 1 for p in reading):
        return False
    known = [(*lookup(word), *single.get((word,), ()), ())[0] for word in words]
    likenesses = (
        SequenceMatcher(None, _outline(usual), _outline(phones)).ratio()
        for word, usual, phones in zip(words, known, reading, strict=True)
        if len(word) > 2
    )
    return min(likenesses, default=1) < SAME_WORD


def _outline(phones: Phones) -> list[str]:
    return [p.replace("AO", "AA") if p[-1] not in "02" else "ə" for p in phones]


def corrections() -> Entries:
    """Wiktionary's readings of the words that `cmudict_faults.txt` lists."""
    listed: dict[str, list[str]] = defaultdict(list)
    for written, ipas in transcriptions().items():
        listed[headword(written)] += ipas
    words = " ".join(read_lines(__file__, "cmudict_faults.txt")).split()
    return {(word,): said for word in words if (said := best_reading(word, listed[word]))}


def regular_forms(entries: Entries) -> Entries:
    """CMUdict's forms of a corrected word would keep its fault: *cyclones*, *overlooked*."""
    forms: Entries = {}
    for (word, *rest), (phones, *_) in entries.items():
        if rest or not word.islower() or len(word) < SHORTEST_WORD:
            continue
        entry = lemma(word)
        is_verb = VERB in entry.classes if entry else word.startswith(("over", "under", "out"))
        bases = {word, word + "e", word[:-1], word + word[-1], word[:-1] + "ie", word[:-1] + "i"}
        for ending in ("s", "ed", "ing") if is_verb else ("s",):
            for form in sorted(base + ending for base in bases):
                is_own = lemma(form) and ending == "s"  # "logos", "Hermes"
                if lookup(form) and not is_own and (word, ending) in inflections(form):
                    forms[(form,)] = [inflect(phones, ending)]
        if lookup(f"{word}'s"):
            forms[(f"{word}'s",)] = [inflect(phones, "s")]
    return {key: said for key, said in forms.items() if said[0] != lookup(key[0])[0]}


def own_entries() -> Entries:
    rows = (line.partition(" = ") for line in read_lines(__file__, "pronunciations.txt"))
    entries = {tuple(words.split()): list(map(parse, said.split("|"))) for words, _, said in rows}
    for words, reading in entries.items():
        if len(words) != len(reading) or any(to_arpabet(syllabify(p)) != list(p) for p in reading):
            raise SystemExit(f"pronunciations.txt: the phones of {' '.join(words)!r} are faulty")
    return entries


def lines(entries: Entries) -> Iterator[str]:
    by_headword = defaultdict(list)
    for (first, *rest), reading in sorted(entries.items(), key=lambda e: (-len(e[0]), e[0])):
        fields = [" ".join(rest)] * bool(rest) + [" ".join(phones) for phones in reading]
        by_headword[first + PHRASE_MARK * bool(rest)].append("\t".join(fields))
    for word in sorted(by_headword):
        for number, entry in enumerate(by_headword[word], 1):
            yield f"{word}{f'({number})' if number > 1 else ''} {entry}\n"


def main() -> None:
    ours = own_entries()
    corrected = corrections()
    theirs = from_wiktionary(ours) | regular_forms(corrected | ours) | corrected
    text = HEADER + "".join(lines(theirs | ours))
    write_data("synth_frontend/words/data/extra_dictionary.txt", text)
    headwords = {line.partition(" ")[0].partition("(")[0] for line in lines(theirs | ours)}
    overrides = "".join(f"{word}\n" for word in sorted(filter(needs_override, headwords)))
    write_data("synth_frontend/words/data/extra_overrides.txt", OVERRIDES_HEADER + overrides)
    print(f"{len(theirs.keys() - ours.keys())} entries from Wiktionary, and {len(ours)} of our own")


if __name__ == "__main__":
    main()
