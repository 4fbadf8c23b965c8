"""The value of a written number or amount survives into its words, however it is grouped."""

import random
from decimal import Decimal, localcontext

import pytest

SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
fifteen sixteen seventeen eighteen nineteen"""
TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
POWERS = """thousand million billion trillion quadrillion quintillion sextillion septillion
octillion nonillion decillion"""
VALUES = {
    **{name: value for value, name in enumerate(SMALL.split())},
    **{name: 10 * tens for tens, name in enumerate(TENS.split(), 2)},
}
SCALES = {name: 1000**power for power, name in enumerate(POWERS.split(), 1)}


def value_of(words):
    """What a listener would write down. It shares no code with the readings."""
    total, group, place, largest = Decimal(0), Decimal(0), None, 0
    for word in words:
        if word == "point":
            place = Decimal(1)
        elif word in VALUES and place:
            place /= 10
            group += VALUES[word] * place
        elif word in VALUES:
            assert group % (10 if VALUES[word] < 10 else 100) == 0, "two numbers in a row"
            group += VALUES[word]
        elif word == "hundred":
            group *= 100
        else:
            scale = SCALES[word]
            total = (total + group) * scale if scale > largest else total + group * scale
            group, place, largest = Decimal(0), None, max(largest, scale)
    return total + group


def amount_of(words):
    """Of "five dollars and ten cents" or "two point five kilograms"."""
    *number, unit = words
    if unit not in ("cent", "cents", "penny", "pence", "centime", "centimes"):
        return value_of(word for word in number if word != "swiss")
    if "and" not in number:
        return value_of(number) / 100
    link = number.index("and")
    return amount_of(number[:link]) + value_of(number[link + 1 :]) / 100


def in_threes(separator):
    return lambda number: f"{number:,}".replace(",", separator)


def as_in_india(number):
    head, groups = str(number)[:-3], [str(number)[-3:]]
    while head:
        head, groups = head[:-2], [head[-2:], *groups]
    return ",".join(groups)


def whole_number(rng, least, most):
    """Rich in zeros, where readings go wrong."""
    rest = rng.choices("00000123456789", k=rng.randint(least, most) - 1)
    return int(rng.choice("123456789") + "".join(rest))


GROUPINGS = {  # how it is written, its decimal mark, and the fewest and most digits
    "none": (str, ".", 1, 3),
    "commas": (in_threes(","), ".", 4, 36),
    "indian": (as_in_india, ".", 6, 19),
    "apostrophes": (in_threes("'"), ".", 4, 18),
    "curly apostrophes": (in_threes("’"), ".", 4, 18),
    "underscores": (in_threes("_"), ".", 4, 18),
    "dots": (in_threes("."), ",", 7, 9),
    "spaces": (in_threes(" "), ",", 7, 8),
    "thin spaces": (in_threes("\u202f"), ".", 7, 8),
}


@pytest.fixture(autouse=True)
def exact_arithmetic():
    with localcontext(prec=60):
        yield


def samples(grouping, count, places):
    write, mark, least, most = GROUPINGS[grouping]
    rng = random.Random(grouping)
    for _ in range(count):
        number = whole_number(rng, least, most)
        fraction = "".join(rng.choices("0123456789", k=rng.choice(places)))
        yield (
            rng,
            write(number) + (mark + fraction if fraction else ""),
            Decimal(f"{number}.{fraction}"),
        )


@pytest.mark.parametrize("grouping", GROUPINGS)
def test_a_number_keeps_its_value(spoken, grouping):
    for rng, written, value in samples(grouping, 100, [0, 0, 1, 2, 4]):
        text = rng.choice(["We saw {} people.", "It holds {} kg.", "It rose {}%."]).format(written)
        assert amount_of(spoken(text).split()[2:]) == value, text


@pytest.mark.parametrize("grouping", GROUPINGS)
def test_an_amount_keeps_its_value(spoken, grouping):
    forms = ["${}", "€{}", "£{}", "₹{}", "CHF {}", "EUR {}", "{} €", "{}€", "¥{}"]
    for rng, written, value in samples(grouping, 150, [0, 0, 1, 2]):
        text = f"It cost {rng.choice(forms).format(written)}."
        assert amount_of(spoken(text).split()[2:]) == value, text


def test_a_scaled_amount_keeps_its_value(spoken):
    scales = {"k": 3, "m": 6, " million": 6, "bn": 9, "B": 9, " trillion": 12}
    for rng, written, value in samples("none", 200, [0, 1, 2, 3]):
        scale = rng.choice(list(scales))
        text = f"It cost {rng.choice('$£')}{written}{scale}."
        assert amount_of(spoken(text).split()[2:]) == value * 10 ** scales[scale], text


def test_both_ends_of_a_range_of_prices_keep_their_values(spoken):
    prices = [*samples("none", 150, [2]), *samples("commas", 50, [2])]
    for (rng, low, least), (_, high, most) in zip(prices[::2], prices[1::2], strict=True):
        text = f"It cost ${low}{rng.choice(['-', '–', '-$', '–$', ' - $', ' to $'])}{high}."
        ends = spoken(text).removeprefix("it cost ").split(" to ")
        assert [amount_of(end.split()) for end in ends] == [least, most], text
