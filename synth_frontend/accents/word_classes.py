"""The small classes of word that phrasing and accent depend on."""

from __future__ import annotations

from functools import lru_cache

from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.nominals.extent import is_separator
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.resources import read_word_lists

_LISTS = read_word_lists(__file__, "word_classes.toml")

COPULAS = _LISTS["copulas"]
AUXILIARIES = _LISTS["auxiliaries"] | COPULAS
MAIN_AUXILIARIES = _LISTS["main_auxiliaries"]
SEMI_MODALS = _LISTS["semi_modals"]
PRONOUNS = _LISTS["pronouns"]
ARTICLES = _LISTS["articles"]
QUANTIFIERS = _LISTS["quantifiers"]
LIGHT_WORDS = _LISTS["light_words"]
REFLEXIVES = _LISTS["reflexives"]
TRAILING_ADVERBS = _LISTS["trailing_adverbs"]
QUESTION_WORDS = _LISTS["question_words"]
COORDINATORS = _LISTS["coordinators"]
SUBORDINATORS = _LISTS["subordinators"]
REPORTING_VERBS = _LISTS["reporting_verbs"] | _LISTS["news_verbs"]
NEWS_VERBS = _LISTS["news_verbs"]
COMMENT_VERBS = _LISTS["comment_verbs"]
COMMENTS = _LISTS["comments"] | _LISTS["linking_comments"]
COURTESIES = _LISTS["courtesies"]
ADDRESSES = _LISTS["addresses"] | COURTESIES
FORMS_OF_ADDRESS = _LISTS["forms_of_address"]
TITLES = _LISTS["titles"]
COURTESY_TITLES = _LISTS["courtesy_titles"]
ENDEARMENTS = _LISTS["endearments"]
HEARER_WORDS = _LISTS["hearer_words"]
NAME_ENDINGS = _LISTS["name_endings"]
UNITS = _LISTS["units"]
LIGHT_VERBS = _LISTS["light_verbs"]
PATH_PREPOSITIONS = _LISTS["path_prepositions"]
OPENING_ADJECTIVES = _LISTS["opening_adjectives"]
OPENING_CRIES = _LISTS["opening_cries"]
ADVERB_PARTICLES = _LISTS["adverb_particles"]
SET_PHRASES = {
    phrase.lower(): [word.isupper() for word in phrase.split("_")].index(True)
    for phrase in _LISTS["set_phrases"]
}
"""The place of each one's accent."""
EMPTY_NOUNS = _LISTS["empty_nouns"]
IDLE_MODIFIERS = _LISTS["idle_modifiers"]
SLIGHT_WORDS = _LISTS["slight_words"] | IDLE_MODIFIERS
OPEN_PAIRS = [frozenset(kind.split("_")) for kind in _LISTS["open_pairs"]]
THINKING_VERBS = _LISTS["thinking_verbs"]
KNOWING_VERBS = _LISTS["knowing_verbs"]
INTERRUPTING_VERBS = _LISTS["interrupting_verbs"]
FIRST_HALVES = tuple(f"{opening}_" for opening in _LISTS["first_halves"])
SINGLING_WORDS = _LISTS["singling_words"]
REPLIES = _LISTS["replies"]
LINKING_COMMENTS = _LISTS["linking_comments"]
SELECTING_WORDS = _LISTS["selecting_words"]
STRESSED_IN_CAPITALS = _LISTS["stressed_in_capitals"] | _LISTS["negated_auxiliaries"]
TURNS_OF_TOPIC = _LISTS["turns_of_topic"]
DEFINITES = _LISTS["definites"]
COMPARING_LINKS = _LISTS["comparing_links"]
OPPOSITES = frozenset(frozenset(pair.split("_")) for pair in _LISTS["opposites"])
CHECKS = _LISTS["checks"]
VERDICTS = _LISTS["verdicts"]
INTENSIFIERS = _LISTS["intensifiers"]
YES_NO_OPENINGS = _LISTS["yes_no_openings"]
GREETINGS = _LISTS["greetings"]
CLAUSE_OPENERS = _LISTS["clause_openers"] | COORDINATORS
CONTRAST_LINKS = _LISTS["contrast_links"]
OPEN_CHOICE = _LISTS["open_choice"]
VAGUE_ALTERNATIVES = _LISTS["vague_alternatives"]
NEGATED_AUXILIARIES = _LISTS["negated_auxiliaries"]
NEGATIONS = NEGATED_AUXILIARIES | _LISTS["negatives"] | _LISTS["negative_words"]
STRESSABLE_LINKS = _LISTS["stressable_links"]
SPATIAL_PREPOSITIONS = _LISTS["spatial_prepositions"]
DEICTIC_ADVERBIALS = _LISTS["deictic_adverbials"]
PERIOD_POINTERS = _LISTS["period_pointers"]
CALENDAR_NAMES = _LISTS["calendar_names"]
TOPIC_NOUNS = _LISTS["topic_nouns"]
TIME_NOUNS = _LISTS["time_nouns"]
DAYS = _LISTS["days"]
OPERATORS = _LISTS["operators"]
PERIODS = _LISTS["periods"]
SCHEDULED_WORDS = _LISTS["scheduled_words"]
EVENT_SUBJECT_OPENERS = _LISTS["event_subject_openers"]
EVENT_PREDICATES = _LISTS["event_predicates"]
CLEFT_OPENINGS = _LISTS["cleft_openings"]
NON_OBJECTS = _LISTS["non_objects"]
POSSESSING_VERBS = _LISTS["possessing_verbs"]
CHORE_VERBS = _LISTS["chore_verbs"]
WEAK_ENDINGS = _LISTS["weak_endings"]
LABELLED_THINGS = _LISTS["labelled_things"] | {f"{noun}s" for noun in _LISTS["labelled_things"]}
VERBAL_LABELS = _LISTS["verbal_labels"]
LINK_POINTERS = _LISTS["link_pointers"]
OWNERS = _LISTS["owners"]
PERSONS = {word: person for person in _LISTS["persons"] for word in person.split("_")}
FUNCTION_WORDS = AUXILIARIES | PRONOUNS | ARTICLES | _LISTS["links"]

_MINOR_WORDS = _LISTS["negatives"] | NEGATED_AUXILIARIES | QUANTIFIERS | QUESTION_WORDS
_ADVERBIAL = (Relation.PARTICLE, Relation.ADVERB)
_CONTENT_TAGS = frozenset({"NN", "VB", "JJ", "RB", "CD", "UH", "FW", "SY", "LS"})


def key(word: Word) -> str:
    """The spelling under which a word is listed."""
    return word.text.lower().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")


def function_spelling(word: Word) -> str:
    """Its key, if it is spelled as a function word. Models know any other word by its tag alone."""
    return spelling if (spelling := key(word)) in FUNCTION_WORDS else ""


def is_function_word(word: Word) -> bool:
    """A listed word, unless it is a letter, a name or a noun: *plan A*, *in May*, *a tin can*."""
    return (
        key(word) in FUNCTION_WORDS
        and word.kind is Kind.WORD
        and not is_particle(word)
        and (not word.pos.startswith("NN") or key(word) not in _LISTS["also_nouns"])
    )


def is_particle(word: Word) -> bool:
    """The tagger or the parser finds it one: *pick it up*, *come in*."""
    if word.pos == "RP":
        return True
    is_adverb = word.relation in _ADVERBIAL and word.head < 0
    return is_adverb and word.pos in ("IN", "RB") and key(word) in _LISTS["particles"]


def is_content_word(word: Word) -> bool:
    if word.kind is not Kind.WORD:
        return True
    if (word.written and is_separator(word)) or (word.head < 0 and is_particle(word)):
        return False
    if word.relation is Relation.PREPOSITION and word.pos == "VBG":  # "regarding"
        return False
    return word.pos[:2] in _CONTENT_TAGS and _is_open_class(word.text, word.pos)


@lru_cache(maxsize=2048)
def _is_open_class(text: str, tag: str) -> bool:
    word = Word(text, (0, 0), tag)
    return not is_function_word(word) and not is_minor_word(word)


def is_minor_word(word: Word) -> bool:
    """Negatives, quantifiers and question words: accented, but seldom the most."""
    return key(word) in _MINOR_WORDS


def is_auxiliary(word: Word) -> bool:
    spelling = key(word)
    return spelling in NEGATED_AUXILIARIES or (spelling in AUXILIARIES and is_function_word(word))
