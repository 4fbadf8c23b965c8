"""`accentor word`."""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterator
from dataclasses import replace
from string import punctuation

from accentor.cli.inputs import line_documents, read_source
from accentor.cli.options import add_rules, add_source, stderr_warnings
from accentor.explain.words import Report, family_json, family_text, report_json, report_text
from accentor.pipeline import plan_sentences
from accentor.planner import make_planner
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Phrase, Sentence, Word
from accentor.synth_frontend.plan import json_text
from accentor.synth_frontend.tagging.tagger import tag_words
from accentor.synth_frontend.text.plain import read_plain
from accentor.synth_frontend.words.church.family import family
from accentor.synth_frontend.words.church.history import steps
from accentor.synth_frontend.words.lexicon_formats.entry import penn_tags
from accentor.synth_frontend.words.lexicon_formats.notation import as_one_word
from accentor.synth_frontend.words.pronounce import pronounce_words, pronunciation
from accentor.synth_frontend.words.reading import Reader
from accentor.synth_frontend.words.stress.assign import assign_stress

# What the text rules would leave as one word; any other is read as it would be in a sentence.
_PLAIN_WORD = r"[^\W\d_]+(?:['’-][^\W\d_]+)*['’]?|['’][^\W\d_]+"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    add_rules(parser)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--phones", action="store_true", help="stress the input, which is ARPAbet")
    mode.add_argument("--family", action="store_true", help="show the tree of related words")
    parser.add_argument(
        "--pos", type=_tag, default="", metavar="TAG", help="noun, verb, ... or a Penn tag"
    )
    parser.add_argument("--json", action="store_true", help="one JSON line for each word")


def _tag(name: str) -> str:
    tags = penn_tags(name)
    if name and not tags:
        raise argparse.ArgumentTypeError(
            f"{name!r} is not noun, verb, adjective, adverb or a Penn tag"
        )
    return tags[0] if tags else ""


def run(options: argparse.Namespace) -> None:
    planner = make_planner(options.variant, options.lexicon, rules=options.rules)
    context = replace(planner, warn=stderr_warnings()).context()
    for number, (text, line) in enumerate(_items(options)):
        try:
            shown = _show(text, options, context)
        except InputError as error:
            raise InputError(f"line {line}: {error}" if options.file else str(error)) from None
        print(f"\n{shown}" if number and not options.json else shown)


def _items(options: argparse.Namespace) -> Iterator[tuple[str, int | None]]:
    """Each word or pronunciation, with the number of its line."""
    source = read_source(options)
    if options.phones and any(" " in argument.strip() for argument in options.text):
        source = "\n".join(options.text)  # quoted pronunciations, not the phones of one
    for line in line_documents(source):
        for text in [line.text.strip()] if options.phones else line.text.split():
            yield text, line.line


def _show(text: str, options: argparse.Namespace, context: Context) -> str:
    if options.family:
        tree = family(_checked_word(text).strip(punctuation).lower())
        return json_text(family_json(tree)) if options.json else family_text(tree)
    report = (_stress_phones if options.phones else _pronounce)(text, options.pos, context)
    return json_text(report_json(report)) if options.json else report_text(report)


def _checked_word(text: str) -> str:
    if not re.search(r"[^\W_]", text):
        raise InputError(f"'{text[:40]}' is not a word: it has no letter or digit")
    return text


def _pronounce(text: str, tag: str, context: Context) -> Report:
    if context.lexicon.alias(text) or not re.fullmatch(_PLAIN_WORD, _checked_word(text)):
        return _read_as_text(text, context)
    word = Word(text, (0, len(text)), tag)
    if not tag:
        word = tag_words(Sentence(text, word.span, (Phrase((word,)),)), context).words[0]
    found, settings = pronunciation([word], 0, context), context.variant.words
    word = found.given_to(word)
    if found.derivation is None:
        return Report(word)
    word_class = Reader(settings, word.pos).word_class(text.lower())
    return Report(word, steps(found.derivation, word_class, settings))


def _read_as_text(text: str, context: Context) -> Report:
    """The words for a number, an abbreviation or an alias, said as one."""
    sentences = plan_sentences(read_plain(text), context, (tag_words, pronounce_words))
    words = [word for sentence in sentences for word in sentence.words]
    if not words:
        raise InputError(f"'{text[:40]}' has nothing that can be spoken")
    source = ", ".join(dict.fromkeys(word.source for word in words))
    return Report(
        Word(
            " ".join(word.text for word in words),
            (0, len(text)),
            syllables=as_one_word([word.syllables for word in words]),
            source="lexicon" if context.lexicon.alias(text) else source,
            written=text,
        )
    )


def _stress_phones(text: str, tag: str, context: Context) -> Report:
    settings = context.variant.words
    analysis = assign_stress(
        text.split(), pos=tag, ranked=settings.stress_ranker, off=settings.stress_rules_off
    )
    word = Word(text, (0, len(text)), tag, analysis.syllables, source="stress-rules")
    return Report(word, stress=analysis)
