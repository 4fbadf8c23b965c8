"""What a word is to its head."""

from enum import StrEnum


class Relation(StrEnum):
    """The values are those of Universal Dependencies, where content words are the heads."""

    OTHER = "dep"
    ROOT = "root"
    SUBJECT = "nsubj"
    EXPLETIVE = "expl"  # "THERE is", "IT is hard to say"
    OBJECT = "obj"
    INDIRECT_OBJECT = "iobj"
    OBLIQUE = "obl"  # "sat on the MAT"
    BARE_OBLIQUE = "obl:unmarked"  # "left last WEEK"
    COMPLEMENT_CLAUSE = "ccomp"  # "said that it RAINED"
    OPEN_COMPLEMENT = "xcomp"  # "wants to GO"
    ADVERBIAL_CLAUSE = "advcl"
    RELATIVE_CLAUSE = "acl:relcl"
    NOUN_CLAUSE = "acl"  # "a call to MAKE", "the man SITTING there"
    PARATAXIS = "parataxis"  # a clause set beside another, with no conjunction
    CONJUNCT = "conj"  # depends on the first of the series
    COORDINATOR = "cc"
    SUBORDINATOR = "mark"
    PREPOSITION = "case"
    AUXILIARY = "aux"
    COPULA = "cop"
    PARTICLE = "compound:prt"
    ADVERB = "advmod"
    DETERMINER = "det"
    NUMBER = "nummod"
    ADJECTIVE = "amod"
    COMPOUND = "compound"
    POSSESSOR = "nmod:poss"
    NOUN_MODIFIER = "nmod"  # "a cup of TEA"
    APPOSITION = "appos"
    NAME_PART = "flat"  # also the words of one number
    FIXED = "fixed"  # "because OF", "as WELL AS"
    VOCATIVE = "vocative"
    INTERJECTION = "discourse"
    PUNCTUATION = "punct"
