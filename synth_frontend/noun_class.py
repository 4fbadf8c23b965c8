"""The broad classes of noun that the stress patterns and Arens's agent rule refer to."""

from __future__ import annotations

from enum import StrEnum


class NounClass(StrEnum):
    """The values are the names that a user's lexicon may give to a noun."""

    UNIT = "unit"  # dollar, pint
    TIME = "time"  # summer, Monday
    LOCATION = "location"  # kitchen, valley
    SUBSTANCE = "substance"  # what things are made of: steel, cotton
    FOOD = "food"  # apricot, beef
    DISH = "dish"  # food that is made of other food: pudding, omelet
    ELEMENT = "element"  # the first word of a chemical term: gallium, methyl
    CHEMICAL = "chemical"  # its last word: arsenide, acetate
    PLACE = "place"  # the last word of a place name: avenue, pond
    NAME = "name"  # Madison, Boston
    TITLE = "title"  # stands before a name: doctor, captain
    PERSON = "person"  # woman, student
    GROUP = "group"  # government, team
    ANIMAL = "animal"
    PLANT = "plant"
    DEVICE = "device"  # cpu, pump
    ARTIFACT = "artifact"  # anything made: floor, shirt
    COMMODITY = "commodity"  # what there can be a supply of: water, fuel
    ACTION = "action"  # a noun made from a verb: demolition, control
    AGENT = "agent"  # one who or that which does: catcher, wiper
    DONE_TO_PEOPLE = "done-to-people"  # its verb takes a person as object: abuse, trainer
    INERT = "inert"  # cannot be the agent of an action: size, length
