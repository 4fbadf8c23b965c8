"""Amounts of money."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.agreement import modifies_noun
from accentor.synth_frontend.text.kinds.groupings import numeral_at
from accentor.synth_frontend.text.kinds.number_words import cardinal, decimal, integer
from accentor.synth_frontend.text.kinds.numbers import SCALES
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    table,
    word_after,
)

SIGNS = "$£€¥₹₩₽₿₪₺₱₦₫฿¢₴₸₵₡"
_CURRENCY = rf"[A-Z]{{0,3}}[{SIGNS}]|[A-Z]{{3}}|R[sp]\.?|RM|KS[hH]|S?Fr\.|kr\.?"
_SCALE = (
    r"(?:[ -]?(?i:thousand|[mb]illion|trillion|[mb]l?n|tr?n|[mb]il|lakhs?|crores?|cr)"
    r"| ?[mMB]|MM|mm|[kKbtTL])\b"
)


class Currency(NamedTuple):
    one: str
    many: str
    cent: str = ""
    cents: str = ""


class Amount(NamedTuple):
    end: int
    number: str  # digits, and perhaps a point
    scale: str  # "million", or nothing

    @property
    def has_cents(self) -> bool:
        return not self.scale and len(self.number.partition(".")[2]) == 2

    def words(self) -> list[Said]:
        return decimal(self.number) + say(self.scale, Kind.NUMBER)


def _currency(written: str) -> Currency | None:
    row = table("currencies").get(written.rstrip("."))
    return Currency(*row) if row else None


def _amount(text: str, at: int, sign: str = "") -> Amount | None:
    numeral = numeral_at(text, at, sign)
    return _scaled(text, numeral.end, numeral.plain) if numeral else None


def _scaled(text: str, at: int, number: str) -> Amount:
    found = match(_SCALE, text, at)
    if not found:
        return Amount(at, number, "")
    name = found[0].lstrip(" -")
    return Amount(found.end(), number, SCALES.get(name) or SCALES[name.lower()])


def money(text: str, at: int) -> Reading | None:
    """As in "$3.50", "US$2.5 million", "EUR 20", "$5-10" and "$9.99-$19.99"."""
    found = match(rf"({_CURRENCY}) ?(-?)(?=\.?\d)", text, at)
    currency = _currency(found[1]) if found else None
    if found and behind(r"\b[A-Z]{3}/", text, at):  # a rate of exchange: "EUR/USD 1.08"
        return None
    if not found or not currency or not (first := _amount(text, found.end(), found[1])):
        return None
    if match(r"RM\d\b(?![.,]\d| [mb]illion)", text, at):  # a product's name
        return None
    opening = say("minus") if found[2] else []
    if not (far := _far_end(text, first, found[1])):
        has_pence = found[1] == "£" and match(r"(?<=\.\d\d)p\b", text, first.end)
        end = first.end + bool(has_pence)
        return _reading(text, at, opening, first._replace(end=end), currency)
    link, last = far
    is_priced = (first.has_cents or last.has_cents) and not last.scale
    opening += (_price(first, currency) if is_priced else first.words()) + say(link)
    return _reading(text, at, opening, last, currency)


def _far_end(text: str, first: Amount, sign: str) -> tuple[str, Amount] | None:
    """The link and the amount that make a range of the first, if they share its currency."""
    link = match(rf"(?:[-–~]|—(?=[{SIGNS}])| – | (to|and) (?=\D))({_CURRENCY})?", text, first.end)
    if not link or link[2] not in (None, sign) or not (last := _amount(text, link.end(), sign)):
        return None
    if match(r"%| ?=", text, last.end) or (link[1] and (first.scale or not last.scale)):
        return None  # "$5 to $10" and "$5m to $10m" are two whole amounts
    if link[1] and float(first.number) >= 1000:  # "$900,000 to $1.2 million"
        return None
    return link[1] or "to", last


def loss(text: str, at: int) -> Reading | None:
    """An accountant's negative amount: "$(0.35)"."""
    currency = _currency(text[at]) if text.startswith("(", at + 1) else None
    if not currency or not (numeral := numeral_at(text, at + 2)):
        return None
    if not text.startswith(")", numeral.end):
        return None
    amount = _scaled(text, numeral.end + 1, numeral.plain)
    return _reading(text, at, say("minus"), amount, currency)


def money_after_number(text: str, at: int) -> Reading | None:
    """As in "5€", "50¢" and "20 USD"."""
    amount = _amount(text, at)
    found = (
        match(rf" ?([{SIGNS}]|(?:[A-Z]{{3}}|usd|gbp|eur|kr|zł|Kč)\b)(?! ?\.?\d)", text, amount.end)
        if amount
        else None
    )
    currency = (_currency(found[1]) or _currency(found[1].upper())) if found else None
    if not amount or not found or not currency:
        return None
    if behind(r"\d[.,]\d\d ?[-–] ?", text, at):  # both ends of a range are said alike
        return [Part(at, found.end(), amount.words() + say(currency.many))]
    return _reading(text, at, [], amount._replace(end=found.end()), currency)


def small_change(text: str, at: int) -> Reading | None:
    """As in "75p", "23.25p" and "12c a share". But "720p" is a picture, and "9a-5p" a day."""
    numeral = numeral_at(text, at)
    found = match(r"[pc]\b(?!\.m)", text, numeral.end) if numeral else None
    if not numeral or not found or behind(r"[\d:]|\da ?[-–] ?", text, at):
        return None
    is_doubtful = (
        found[0] == "c" or is_cue("lines-of-video", numeral.plain) or len(numeral.plain) == 1
    )
    if is_doubtful and not is_cue_near("prices", text, at, found.end()):
        return None
    currency = Currency(*table("currencies")["£" if found[0] == "p" else "$"])
    name = currency.cent if numeral.plain == "1" else currency.cents
    return [Part(at, found.end(), decimal(numeral.plain) + say(name))]


def shillings(text: str, at: int) -> Reading | None:
    """As in "5s. 6d." and "£2 10s."."""
    found = match(r"(1?\d)s(?:\.? (1?\d)d)?\b(?:\.(?= [a-z]|,))?", text, at)
    if not found or not (found[2] or behind(r"£\d+,? ", text, at)):
        return None
    words = integer(found[1]) + say("shilling" if found[1] == "1" else "shillings")
    if found[2]:
        words += say("and") + integer(found[2]) + say("penny" if found[2] == "1" else "pence")
    return [Part(*found.span(), words)]


def _reading(
    text: str, start: int, opening: list[Said], amount: Amount, currency: Currency
) -> Reading:
    end = amount.end
    following = word_after(text, end)
    if following.lower() in (currency.one, currency.many):  # "$5 dollars"
        return [Part(start, end, opening + amount.words())]
    if following.isupper() and (named := _currency(following)):  # "$5 CAD"
        currency, end = named, end + 1 + len(following)
    if modifies_noun(text, start, end):
        currency = currency._replace(many=currency.one, cents=currency.cent)
    return [Part(start, end, opening + _price(amount, currency))]


def _price(amount: Amount, currency: Currency) -> list[Said]:
    units, _, places = amount.number.partition(".")
    if amount.scale or len(places) > 2 or (places.strip("0") and not currency.cent):
        return amount.words() + say(currency.many)
    cents = int(places.ljust(2, "0"))
    words = integer(units or "0") + say(currency.one if units == "1" else currency.many)
    if not cents:
        return words
    change = cardinal(cents) + say(currency.cent if cents == 1 else currency.cents)
    return words + say("and") + change if units.strip("0") else change


def price_level(text: str, at: int) -> Reading | None:
    """The "$$$" of a guide to restaurants."""
    found = match(r"(?<![^ (])([$£€])\1{1,3}(?![^ .,;)])", text, at)
    if not found:
        return None
    name = table("currencies")[found[1]][0]
    return [Part(*found.span(), cardinal(len(found[0])) + say(f"{name} signs"))]
