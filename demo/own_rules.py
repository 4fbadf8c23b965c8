"""A researcher's own rules, one of each kind. To see what they change:

    accentor analyze --rules demo/own_rules.py --against default -f demo/own_rules.txt

`demo/variants/own-rules-off.toml` switches them off, as a listening test's control.
"""

from collections.abc import Iterator

from accentor.rules import AccentedWord, Noun, Word, accent_rule, break_rule, nominal_rule

FOCUS_PARTICLES = {"only", "even"}
MATERIALS = {"brick", "glass", "paper", "steel", "stone", "wood"}


@accent_rule("focus-particle")
def focus_particle(phrase: list[AccentedWord]) -> None:
    """*Only* and *even* put the focus on the next content word: *even JOHN passed the test*."""
    for place, word in enumerate(phrase):
        if word.text.lower() in FOCUS_PARTICLES:
            focus = next((later for later in phrase[place + 1 :] if later.is_content), None)
            if focus:
                focus.give("major", contrastive=True)


@break_rule("before-but", pause="comma")
def before_but(words: list[Word]) -> Iterator[int]:
    """*But* starts a phrase, with or without a comma."""
    for place, word in enumerate(words):
        if word.text.lower() == "but":
            yield place


@nominal_rule("left-material")
def left_material(left: Noun, right: Noun) -> str | None:
    """A speaker who stresses the material: *STEEL bridge*, where most say *steel BRIDGE*."""
    return "left" if left.lemma in MATERIALS else None
