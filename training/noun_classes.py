"""Builds the table of noun classes from WordNet."""

from __future__ import annotations

import re
from functools import cache

import numpy as np

from accentor.synth_frontend.nominals.nouns import NEEDS_SOMEBODY
from accentor.synth_frontend.noun_class import NounClass
from training.fit_records import record_fit
from training.nominal_sources import Synset, senses, synsets, web_counts, write_table

ROOTS = {  # a noun is in a class if its first sense is a kind of one of these senses
    NounClass.UNIT: "unit_of_measurement.1",
    NounClass.TIME: "calendar_day.1 day_of_the_week.1 calendar_month.1 season.2 holiday.2 "
    "time_of_day.1 day.3 decade.1 century.1",
    NounClass.LOCATION: "room.1 geographical_area.1 district.1 geological_formation.1 "
    "body_of_water.1 dry_land.1",
    NounClass.SUBSTANCE: "fabric.1 wood.1 alloy.1 building_material.1 rock.2 plastic.1 leather.1 "
    "gem.2 ceramic_ware.1",
    NounClass.FOOD: "food.1 food.2 edible_fruit.1 edible_nut.1",
    NounClass.DISH: "dish.2 dessert.1 pastry.2 conserve.1",
    NounClass.ELEMENT: "chemical_element.1 group.2",
    NounClass.PLACE: "body_of_water.1 natural_elevation.1 thoroughfare.1 valley.1",
    NounClass.PERSON: "person.1",
    NounClass.GROUP: "organization.1",
    NounClass.ANIMAL: "animal.1",
    NounClass.PLANT: "plant.2",
    NounClass.DEVICE: "device.1 equipment.1 vehicle.1 software.1 system.1",
    NounClass.ARTIFACT: "artifact.1",
    NounClass.COMMODITY: "fuel.1 liquid.1 gas.2 beverage.1 energy.1 chemical_element.1 drug.1",
    NounClass.INERT: "property.2 measure.2 shape.2",
}
SENSES_CONSULTED = dict.fromkeys((NounClass.FOOD, NounClass.DISH, NounClass.ARTIFACT), 2)
ACTS, SUBSTANCES = 4, 27  # WordNet's lexicographer files
ACT_FILES = {ACTS, 10, 11, 22}  # acts, communications, events and processes
PERSON_OBJECT_FRAMES = {9, 10, 17, 18, 20, 24, 25, 30}
THING_SUBJECT_FRAMES = {1, 3, 4, 5, 10, 11, 12, 23, 34, 35}
CHEMICAL_ENDING = re.compile(r"(ide|ate|ite|ol|ene|ane|one|ine|acid|ether)$")
ACTION_ENDING = re.compile(r"(ing|ion|ment|al|ance|ence|ure|age|sis|ery)$")


def _sense(name: str) -> str:
    lemma, _, number = name.rpartition(".")
    return senses("noun")[lemma][int(number) - 1]


@cache
def _ancestors(offset: str) -> frozenset[str]:
    above = [to for symbol, to, _ in synsets("noun")[offset].pointers if symbol == "@"]
    return frozenset({offset}).union(*map(_ancestors, above))


def _is_name(word: str, synset: Synset) -> bool:
    return word not in synset.words


def _verbs_behind(word: str, synset: Synset) -> list[Synset]:
    verbs = [
        synsets("verb")[to] for sign, to, part in synset.pointers if (sign, part) == ("+", "v")
    ]
    return [verb for verb in verbs if any(lemma[:3] == word[:3] for lemma in verb.words)]


def _derivation(word: str, found: list[Synset]) -> set[NounClass]:
    classes = set()
    for rank, synset in enumerate(found[:3]):
        verbs = _verbs_behind(word, synset)
        affixed = word not in senses("verb")
        has_action_ending = affixed and ACTION_ENDING.search(word)
        is_first_an_act = rank == 0 and synset.file == ACTS
        if verbs and affixed and word.endswith(("er", "or")):
            classes.add(NounClass.AGENT)
        elif verbs and synset.file in ACT_FILES and (has_action_ending or is_first_an_act):
            classes.add(NounClass.ACTION)
        if classes and any(PERSON_OBJECT_FRAMES & set(verb.frames) for verb in verbs):
            classes.add(NounClass.DONE_TO_PEOPLE)
    return classes


def classes(word: str) -> set[NounClass]:
    offsets = senses("noun").get(word, [])
    found = [synsets("noun")[offset] for offset in offsets]
    result = _derivation(word, found)
    for name, roots in ROOTS.items():
        above = frozenset().union(*map(_ancestors, offsets[: SENSES_CONSULTED.get(name, 1)]))
        if not above.isdisjoint(map(_sense, roots.split())):
            result.add(name)
    if found and _is_name(word, found[0]) and NounClass.TIME not in result:
        result.add(NounClass.NAME)
    if any(synset.file == SUBSTANCES for synset in found[:2]) and CHEMICAL_ENDING.search(word):
        result.add(NounClass.CHEMICAL)
    return result


def _needs_somebody(word: str) -> bool:
    frames = {f for offset in senses("verb").get(word, []) for f in synsets("verb")[offset].frames}
    return bool(frames) and frames.isdisjoint(THING_SUBJECT_FRAMES)


def main() -> None:
    rows = {}
    for word in sorted({*senses("noun"), *senses("verb")}):
        found = classes(word) if word.isalpha() else set()
        technical = found & {NounClass.ELEMENT, NounClass.CHEMICAL, NounClass.UNIT, NounClass.DISH}
        if word in web_counts("dictionary") or technical:
            bits = sum(1 << bit for bit, name in enumerate(NounClass) if name in found)
            rows[word] = [bits | NEEDS_SOMEBODY * _needs_somebody(word)]
    write_table("synth_frontend/nominals/data/nouns.npz", rows, np.uint32)


if __name__ == "__main__":
    main()
    record_fit("noun_classes")
