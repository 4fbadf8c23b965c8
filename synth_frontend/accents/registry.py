"""Every break, tone, accent and rhythm rule, in the order in which they run.

A later rule overrides an earlier one. Each has a switch in `data/variants/default/accents.toml`,
and the papers' variants name the rules that they take.
"""

from __future__ import annotations

from typing import TypeVar

from accentor.synth_frontend.accents import (
    adverbials,
    asides,
    brackets,
    breaks,
    capitals,
    commas,
    compounds,
    default_accents,
    fitted_accents,
    focus,
    givenness,
    ladd_monaghan,
    light_words,
    new_clauses,
    nucleus,
    paired_contrasts,
    particles,
    persons,
    predicates,
    rhythm,
    set_phrases,
    subjects,
    tails,
    tones,
)
from accentor.synth_frontend.accents.joined_tails import COMMENTS, VOCATIVES
from accentor.synth_frontend.accents.rule_kinds import (
    AccentRule,
    BreakRule,
    JoinRule,
    PunctuationRule,
    RhythmRule,
    Rule,
    ToneRule,
    each_phrase,
)
from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.facts import Boundary

Kind = TypeVar("Kind", bound=Rule)

RULES: tuple[Rule, ...] = (
    # Breaks at punctuation. Of several marks, the first here counts.
    PunctuationRule("ellipsis", "…", Boundary.ELLIPSIS),
    PunctuationRule("sentence-end", ".?!", Boundary.SENTENCE_END, always=True),
    PunctuationRule("colon", ":;", Boundary.COLON),
    PunctuationRule("dash", "—", Boundary.DASH),
    PunctuationRule("bracket", ")]", Boundary.BRACKET),
    PunctuationRule("comma", ",", Boundary.COMMA),
    # Commas and brackets without a break
    JoinRule("vocative-tail", VOCATIVES.gaps),
    JoinRule("comment-clause", COMMENTS.gaps),
    JoinRule("adjective-comma", commas.between_adjectives),
    JoinRule("link-comma", commas.after_link),
    JoinRule("small-word-comma", commas.beside_small_word),
    JoinRule("insertion", brackets.around_insertion),
    JoinRule("bracketed-complement", brackets.before_complement),
    # Breaks between punctuation
    BreakRule("reporting-clause", tails.after_speech_tag),
    BreakRule("alternative-question", breaks.before_option, Boundary.ALTERNATIVE_QUESTION),
    BreakRule("new-clause", new_clauses.before_new_clause),
    BreakRule("long-subject", subjects.after_long_subject, Boundary.LONG_SUBJECT),
    BreakRule("fitted-break", breaks.where_readers_do, Boundary.FITTED_BREAK),
    BreakRule(
        "function-word-break",
        breaks.before_function_word,
        Boundary.FUNCTION_WORD_BREAK,
        unless="fitted-break",
    ),
    BreakRule("greatest-length", breaks.in_overlong_phrase, Boundary.GREATEST_LENGTH, always=True),
    # Tones
    ToneRule("continuation", tones.continuation, always=True),
    ToneRule("statement", tones.statement, always=True),
    ToneRule("clause-end", tones.clause_end),
    ToneRule("exclamation", tones.exclamation),
    ToneRule("list-item", tones.list_item),
    ToneRule("wh-question", tones.wh_question),
    ToneRule("tag-question", tones.tag_question),
    ToneRule("agreeing-tag", tones.agreeing_tag),
    ToneRule("alternative-question", tones.alternative_question),
    ToneRule("yes-no-question", tones.yes_no_question),
    ToneRule("aside", asides.parenthesis),
    ToneRule("reporting-clause", asides.speech_tag, needs="aside"),
    ToneRule("reporting-clause", tails.before_speech_tag),
    ToneRule("comment-clause", asides.comment, needs="aside"),
    ToneRule("vocative", asides.vocative, needs="aside"),
    ToneRule("low-tail", tails.low_tail),
    ToneRule("vocative-tail", tails.vocative_tail, needs="low-tail"),
    ToneRule("low-tail", tails.hand_back_tone),
    # Accents by word class
    AccentRule("vocative-tail", VOCATIVES.set_apart),
    AccentRule("comment-clause", COMMENTS.set_apart),
    AccentRule("content-word", each_phrase(default_accents.content_word), Basis.CONTENT_WORD),
    AccentRule("minor-word", each_phrase(default_accents.minor_word), Basis.MINOR_WORD),
    AccentRule("particle", each_phrase(particles.particle), Basis.PARTICLE),
    AccentRule("stranded-verb", each_phrase(default_accents.stranded_verb)),
    AccentRule("emphatic-do", each_phrase(default_accents.emphatic_do)),
    AccentRule("spatial-preposition", each_phrase(particles.spatial_preposition)),
    AccentRule("pronoun-focus", each_phrase(persons.pronoun_focus)),
    # Accents in noun phrases
    AccentRule("hyphen-shift", each_phrase(ladd_monaghan.hyphenated_lexeme)),
    AccentRule("odd-even-nouns", each_phrase(ladd_monaghan.odd_even_nouns)),
    AccentRule("proper-name", each_phrase(ladd_monaghan.proper_name)),
    AccentRule("of-rule", each_phrase(ladd_monaghan.of_rule)),
    AccentRule("compound-stress", compounds.compound_stress, Basis.COMPOUND),
    AccentRule("hyphenated-noun", each_phrase(compounds.hyphenated_noun)),
    # Contrasted words gain an accent, and those that go without saying lose theirs.
    AccentRule("contrast", focus.contrast, Basis.CONTRAST),
    AccentRule("capitals", each_phrase(capitals.capitals), Basis.CONTRAST),
    AccentRule("paired-contrast", paired_contrasts.paired_contrast, Basis.CONTRAST),
    AccentRule("owner-contrast", persons.owner_contrast, Basis.CONTRAST),
    AccentRule("subject-contrast", persons.subject_contrast, Basis.CONTRAST),
    AccentRule("given", givenness.given, Basis.GIVEN),
    AccentRule("particle-after-object", each_phrase(particles.particle_after_object)),
    AccentRule("set-phrase", each_phrase(set_phrases.set_phrase)),
    AccentRule("final-adverbial", adverbials.final_adverbials, Basis.ADVERBIAL),
    AccentRule("empty-there", each_phrase(light_words.empty_there)),
    AccentRule("demonstrative", each_phrase(light_words.demonstrative), Basis.DEMONSTRATIVE),
    AccentRule("light-word", each_phrase(light_words.light_word), Basis.LIGHT_WORD),
    AccentRule("event-sentence", each_phrase(predicates.event_sentence), Basis.EVENT),
    AccentRule("cleft", each_phrase(predicates.cleft)),
    AccentRule("noun-infinitive", each_phrase(predicates.noun_infinitive)),
    # One major accent in each phrase
    AccentRule("emphasis", each_phrase(nucleus.emphasis), Basis.EMPHASIS, always=True),
    AccentRule("last-accent", each_phrase(nucleus.keep_last_major), Basis.NUCLEUS, always=True),
    AccentRule("vocative-tail", VOCATIVES.rejoin, Basis.TAIL),
    AccentRule("comment-clause", COMMENTS.rejoin, Basis.TAIL),
    AccentRule("low-tail", tails.without_major_accent, Basis.TAIL),
    # The minor accents before it
    AccentRule("fitted-accent", fitted_accents.fitted_accent, Basis.NETWORK),
    AccentRule("particle-before-object", each_phrase(particles.particle_before_object)),
    AccentRule("double-accent", each_phrase(ladd_monaghan.double_accent)),
    # Rhythm
    RhythmRule("stress-shift", rhythm.stress_shift),
    RhythmRule("number-rhythm", rhythm.number_rhythm),
    RhythmRule("between-accents", rhythm.between_accents),
    RhythmRule("alternation", ladd_monaghan.alternation),
    RhythmRule("hyphen-shift", ladd_monaghan.hyphen_shift),
)


def rules_on(kind: type[Kind], settings: AccentSettings) -> list[Kind]:
    """The variant's rules of one kind, in order."""
    if kind not in settings.chosen:
        found = (rule for rule in RULES if isinstance(rule, kind))
        settings.chosen[kind] = [rule for rule in found if rule.is_on(settings.rules)]
    return settings.chosen[kind]
