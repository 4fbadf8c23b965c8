"""The kinds of fact that one stage finds and later stages, models and writers act on."""

from __future__ import annotations

from enum import StrEnum


class Origin(StrEnum):
    """Who vouches for a word's phones."""

    AUTHOR = "author"
    LEXICON = "lexicon"  # the user's
    DICTIONARY = "dictionary"  # a function word's weak and strong forms too
    HETERONYM = "heteronym"  # one of a spelling's readings, chosen by its context
    LETTERS = "letters"  # said by their names
    DERIVED = "derived"  # from its stem or its spelling


class Boundary(StrEnum):
    """What ended a phrase. A variant gives each its pause, under `[durations.pause_ms]`."""

    SECTION_END = "section-end"
    HEADING_END = "heading-end"
    ROW_END = "row-end"
    ITEM_END = "item-end"
    PARAGRAPH_END = "paragraph-end"
    SENTENCE_END = "sentence-end"
    ELLIPSIS = "ellipsis"
    COLON = "colon"
    DASH = "dash"
    BRACKET = "bracket"
    COMMA = "comma"
    VOCATIVE = "vocative"  # the comma before one
    AUTHOR_BREAK = "author-break"
    AUTHOR_ACCENT = "author-accent"  # two major accents were pinned in one phrase
    ALTERNATIVE_QUESTION = "alternative-question"
    LONG_SUBJECT = "long-subject"
    FITTED_BREAK = "fitted-break"
    FUNCTION_WORD_BREAK = "function-word-break"
    GREATEST_LENGTH = "greatest-length"
    LIGHT_BREAK = "light-break"  # any other that no punctuation asks for


LIGHT_BOUNDARIES = frozenset(
    {
        Boundary.LONG_SUBJECT,
        Boundary.FITTED_BREAK,
        Boundary.FUNCTION_WORD_BREAK,
        Boundary.GREATEST_LENGTH,
        Boundary.LIGHT_BREAK,
    }
)


class Role(StrEnum):
    """What a phrase does in its sentence."""

    STATEMENT = "statement"
    CONTINUATION = "continuation"
    LIST_ITEM = "list-item"  # any but the last
    EXCLAMATION = "exclamation"
    YES_NO_QUESTION = "yes-no-question"
    WH_QUESTION = "wh-question"
    ALTERNATIVE_QUESTION = "alternative-question"  # each of its options
    TAG_QUESTION = "tag-question"  # the tag itself


class Aside(StrEnum):
    """How a phrase stands outside its sentence."""

    PARENTHESIS = "parenthesis"  # between brackets or dashes
    SPEECH_TAG = "speech-tag"  # "she said"
    COMMENT = "comment"  # "I think"
    VOCATIVE = "vocative"
