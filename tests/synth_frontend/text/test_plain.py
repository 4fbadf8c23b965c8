import textwrap
import unicodedata

import pytest

from accentor.synth_frontend.model import Emphasis

CLEAN = (
    'Dr. Lee\'s first café opened on May 5, 1999. It was a well-known place - "the finest" in '
    "St. Paul - and a dog-catcher paid a $40 fee for 10 kg of coffee.\n\nWas it worth it? Yes."
)


def wrapped(width):
    return "\n\n".join(textwrap.fill(paragraph, width) for paragraph in CLEAN.split("\n\n"))


@pytest.mark.parametrize(
    "saved",
    [
        "\ufeff" + CLEAN,
        wrapped(40).replace("\n", "\r\n"),
        wrapped(40).replace("\n", "\r"),
        textwrap.indent(wrapped(50), "> ", lambda line: True),
        CLEAN.replace("\n\n", "\n \t\n\n"),
        CLEAN.replace("\n\n", "\u2029"),
        CLEAN.replace("'", "’").replace('"the finest"', "“the finest”"),
        CLEAN.replace("fi", "ﬁ").replace("ff", "ﬀ"),
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.replace("'", "’").encode().decode("cp1252"),
        "---\ntitle: Tea\ntags:\n  - a\n---\n" + CLEAN,
        '<p align="center"><img src="a.png"\n alt="A">' + CLEAN + "</p><!-- draft -->",
        CLEAN.replace("first ", "<b>fir</b>st<br>"),
        CLEAN.replace("opened", "o\u00adpe\u200bned"),
        CLEAN.replace("opened", "ope\u00ad\nned"),
        CLEAN.replace("coffee", "cof-\nfee"),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace(" ", " \t "),
        CLEAN.replace("first café", "**first café**").replace("$40", "__$40__"),
        CLEAN.replace("St. Paul", "[St. Paul](https://example.com/a_(b) 'A city')"),
        CLEAN.replace("coffee", "`coffee`").replace("Yes", "\x1b[1mYes\x1b[0m"),
    ],
    ids=lambda text: "",
)
def test_saved_forms_give_the_same_speech(punctuated, words, saved):
    assert punctuated(saved) == punctuated(CLEAN)
    assert not any(word.pins.emphasis for word in words(saved))


def test_wrapping_at_any_width_changes_nothing(punctuated):
    assert {punctuated(wrapped(width)) for width in range(12, 90)} == {punctuated(CLEAN)}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# Title\nText here", "Title ¶ Text here"),
        ("Title\n=====\nText", "Title ¶ Text"),
        ("Buy:\n- milk\n- brown\n  bread\n\nDone", "Buy: | milk | brown bread ¶ Done"),
        (
            "Eras (3)\nA. Vinyl (old)\nB. Streams (new)",
            "Eras (three) | A Vinyl (old) | B Streams (new)",
        ),
        ("It was written by\nA. Smith and\nC. Jones", "It was written by A Smith and C Jones"),
        (".. image:: a.png\n   :alt: A\n\n!!! note\n\nText", "note ¶ Text"),
        ("---\ntitle: Tea\n\nmenu:\n  a: 1\n---\nText", "Text"),
        ("Two aims: 1) Low debt 2) More trade", "Two aims: | one: Low debt | two: More trade"),
        ("!!! note\n    Do not run it.", "note | Do not run it."),
        ("1. Mix\n2. Bake", "one: Mix | two: Bake"),
        ("- [x] done\n- [ ] open", "done | open"),
        ("| Name | Age |\n|---|--:|\n| Ann | 7 |", "Name, Age | Ann, seven"),
        ("Run\n```sh\nmake all\nmake test\n```", "Run ¶ make all | make test"),
        ("![A cat](cat.png) [home][1]\n\n[1]: https://example.com", "A cat home"),
        ("fish &amp; chips \\*now\\*", "fish and chips now"),
        ("Trip report\nThe train was late.", "Trip report | The train was late."),
        ("2 eggs\n1 cup milk\nSalt", "two eggs | one cup milk | Salt"),
        (
            "Best Pancakes\nServes four, or two who are hungry",
            "Best Pancakes | Serves four, or two who are hungry",
        ),
        ("President Barack\nObama spoke", "President Barack Obama spoke"),
        ("Acme of Boston\nTel: none", "Acme of Boston | Tel: none"),
        ("```\n$ make\n```", "make"),
        ("Yes.[^1]\n\n[^1]: On Linux.", "Yes. ¶ On Linux."),
        ('<Tabs>\n<TabItem value="a" open={true}>\nRun it.\n</TabItem>\n</Tabs>', "Run it."),
        ("<Note>Be careful</Note>\nGo on.", "Be careful | Go on."),
        ("It renders <App /> twice", "It renders App twice"),
        ('One<BR>two <IMG SRC="a.png"> <EM>three</EM>', "One two three"),
        ("Noon ET / nine PT", "Noon ET, nine PT"),
        ("I have two msgs. Ann sent one.", "I have two messages. | Ann sent one."),
        ("Come Thurs. He is in.", "Come Thursday. | He is in."),
        ("Take A or B. Option A is good.", "Take A or B. | Option A is good."),
        ("Time: 5 days\nServe it hot.", "Time: five days | Serve it hot."),
        ("the sun sets on the hill  \nBirds go home.", "the sun sets on the hill | Birds go home."),
        ("the sun sets on\nMount Hood.", "the sun sets on Mount Hood."),
        ("See `the docs <https://a.org/b>`_ first [#n]_.", "See the docs first."),
        (
            "See :ref:`the long\nguide <setup>`, or `that\npage`__.",
            "See the long guide, or that page.",
        ),
        (
            "Run ``git\n  pull`` or ``git`` now, or `make\nall`.",
            "Run git pull or git now, or make all.",
        ),
        ("A stray ` mark\n- and `code` here\n- too", "A stray 'mark | and code here | too"),
        (
            "(setup)=\n# Setup\nSee {class}`Choice` or {ref}`types <t>`.",
            "Setup ¶ See Choice or types.",
        ),
        ("FAQ\n~~~\n\nRun ``make`` *now*.", "FAQ ¶ Run make now."),
        ("Run this:\n~~~~\nmake\nsleep\n~~~~\nDone.", "Run this: ¶ make | sleep ¶ Done."),
        ("import Tabs from '@theme/Tabs';\n\nHello", "Hello"),
        ("import Gouda from Holland", "import Gouda from Holland"),
        ("```bash (v3)\nmake\n```\nIt *is* done.", "make ¶ It is done."),
        ("Then build it\n    $ make all", "Then build it | make all"),
        ("Run `cp <file>` now", "Run cp file now"),
        ("<html><body>\n<p>Hello</p>\n</body></html>", "Hello"),
        ("Press <Enter>, <b> or the <br> tag", "Press Enter, b or the br tag"),
        ("Albert (/ˈælbɚt/; [ˈalbɛɐt]) left", "Albert left"),
        ("From: Ann\nSubject: Lunch", "From: Ann | Subject: Lunch"),
    ],
)
def test_layout(punctuated, text, expected):
    assert punctuated(text) == expected


@pytest.mark.parametrize(
    ("text", "emphasised"),
    [
        ("the *red* cup", ["red"]),
        ("the *big\nred* cup", ["big", "red"]),
        ("the _red_ cup and ***this***", ["red", "this"]),
        ("**a *red* cup**", ["red"]),
        ("2*3*4 and a * b * c and snake_case_name", []),
        ("*one\n\ntwo*", []),
        ("*Not at all.*\n\nHe left.", []),
        ("She read *Emma* in *The Times*. *Dune* is long.", []),
        ("*John* gave it to *Mary*. *That* is all.", ["John", "Mary", "That"]),
        ("a *de facto* rule, *per capita*, *n* times, *très* odd", []),
        ("It was *far too long for that*, and *I* *can't*", ["I", "can't"]),
    ],
)
def test_emphasis(words, text, emphasised):
    assert [w.text for w in words(text) if w.pins.emphasis is Emphasis.STRONG] == emphasised


def test_spans_index_the_raw_text(words):
    text = "**ﬁne**\r\ncafe\u0301 [so\u00adft](x) cafÃ©"
    assert [text[slice(*w.span)] for w in words(text)] == [
        "ﬁne",
        "cafe\u0301",
        "so\u00adft",
        "cafÃ©",
    ]


def test_ssml_tags_without_speak_are_words_and_give_a_warning(spoken, warned):
    assert (spoken("Press <Enter>"), warned) == ("press enter", [])
    assert spoken("Wait <break/> now") == "wait break now"
    assert len(warned) == 1 and "inside <speak>" in warned[0]
