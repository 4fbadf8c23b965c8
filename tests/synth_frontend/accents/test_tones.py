import pytest


@pytest.mark.parametrize(
    ("text", "tones", "rule"),
    [
        ("Coffee.", "fall", "statement"),
        ("Stop!", "fall", "exclamation"),
        ("If so, go.", "continue fall", "continuation"),
        ("I came; I saw.", "fall fall", "clause-end"),
        ("Coffee?", "rise", "yes-no-question"),
        ("You did what?", "rise", "yes-no-question"),
        ("When you go, will you call?", "continue rise", "yes-no-question"),
        ("Do you know where it is?", "rise", "yes-no-question"),
        ("Do you want any tea or coffee?", "rise", "yes-no-question"),
        ("Can you wait a day or two?", "rise", "yes-no-question"),
        ("Who, me?", "continue rise", "yes-no-question"),
        ("Is it far, and when do we go?", "continue fall", "wh-question"),
        ("What?", "rise", "yes-no-question"),
        ("When you arrive will you call me?", "rise", "yes-no-question"),
        ("Why— Tom, is that for me?", "continue continue rise", "yes-no-question"),
        ("Which one do you want?", "fall", "wh-question"),
        ("Okay and how many tickets would you like?", "fall", "wh-question"),
        ("What the devil is it, if not a ghost?", "continue fall", "wh-question"),
        ("A table for how many people?", "fall", "wh-question"),
        ("What is it, a bird?", "fall rise", "wh-question"),
        ("It may snow, do you want a taxi?", "fall rise", "clause-end"),
        ("If it snows, do you want a taxi?", "continue rise", "yes-no-question"),
        ("It's hard, isn't it, to say no?", "fall continue fall", "tag-question"),
        ("We should go, don't you think?", "fall rise", "tag-question"),
        ("You would say that, wouldn't you?", "fall rise", "tag-question"),
        ('"We had a fire, and—"', "continue continue", "continuation"),
        ("Where is the coffee?", "fall", "wh-question"),
        ("And to whom did you give it?", "fall", "wh-question"),
        ("If it rains, what do we do?", "continue fall", "wh-question"),
        ("Do you want tea or coffee?", "rise fall", "alternative-question"),
        ("Do you want tea, or coffee?", "rise fall", "alternative-question"),
        ("It's at three, isn't it?", "fall rise", "tag-question"),
        ("We bought apples, pears and plums.", "continue fall", "list-item"),
        ("We bought apples, pears, and plums.", "continue continue fall", "list-item"),
        ('"Come in," she said.', "fall fall", "reporting-clause"),
        ("Prices fell, officials said.", "fall fall", "reporting-clause"),
        ("It's at three, isn't it, John?", "fall rise", "tag-question"),
        ('"Is it late?" she asked.', "rise fall", "aside"),
        ("Yes, please.", "continue fall", "vocative"),
        ("If it rains, John, we stay.", "continue continue fall", "vocative"),
        ("It is free (for now).", "fall fall", "aside"),
        ("Is it the file (the big one)?", "rise rise", "aside"),
        ("The plan (a bad one) failed.", "continue continue fall", "aside"),
        ("The plan — a bad one — failed.", "continue continue fall", "aside"),
    ],
)
def test_tones_name_a_rule_that_can_be_switched_off(phrases, variant, text, tones, rule):
    assert " ".join(phrase.tone for phrase in phrases(text)) == tones
    assert any(rule in phrase.why for phrase in phrases(text))
    if rule not in ("statement", "continuation"):
        without = phrases(text, variant(f"accents.rules.{rule} = false"))
        assert not any(rule in phrase.why for phrase in without)


@pytest.mark.parametrize("text", ["Yesterday, John and Mary left.", "I came, and I saw."])
def test_a_comma_and_a_conjunction_need_not_make_a_list(phrases, text):
    assert "list-item" not in phrases(text)[0].why


@pytest.mark.parametrize("text", ["This is my friend, John.", "We flew to Paris, France."])
def test_a_name_after_a_noun_is_no_vocative(phrases, text):
    assert "aside" not in phrases(text)[-1].why


def test_a_sentence_cut_at_the_greatest_length_does_not_fall(phrases):
    *earlier, last = phrases("and on " * 100)
    assert {phrase.tone for phrase in earlier} == {"continue"}
    assert last.tone == "fall"


@pytest.mark.parametrize(
    ("text", "tone"),
    [
        ("It's a lovely day, isn't it?", "fall"),
        ("That was silly, wasn't it?", "fall"),
        ("She sings very well, doesn't she?", "fall"),
        ("What a mess, isn't it?", "fall"),
        ("Of course you knew, didn't you?", "fall"),
        ("I told you, didn't I?", "fall"),
        ("You haven't seen my keys, have you?", "rise"),
        ("You're cold, aren't you?", "rise"),
        ("The shop is open, isn't it?", "rise"),
        ("Close the door, will you?", "rise"),
        ("You're coming, right?", "rise"),
    ],
)
def test_a_tag_falls_where_it_expects_agreement(phrases, text, tone):
    assert [phrase.tone for phrase in phrases(text)] == ["fall", tone]


@pytest.mark.parametrize(
    ("text", "tones"),
    [
        ("Do you have brothers or sisters?", "rise"),
        ("Is there a bank or a shop nearby?", "rise"),
        ("Have you been to France or Spain?", "rise"),
        ("Will it take two or three days?", "rise"),
        ("Would you like something to eat or drink?", "rise"),
        ("Are you sure you want to delete this file or link?", "rise"),
        ("Do you play tennis or golf at all?", "rise"),
        ("Does heat or cold hurt it?", "rise"),
        ("If it is red or blue, do you care?", "continue rise"),
        ("Is it a boy or a girl?", "rise fall"),
        ("Are you coming or not?", "rise fall"),
        ("Can you walk or do you need a lift?", "rise fall"),
    ],
)
def test_or_falls_only_where_it_offers_a_choice(phrases, text, tones):
    assert " ".join(phrase.tone for phrase in phrases(text)) == tones


@pytest.mark.parametrize(
    ("text", "tone"),
    [
        ("can you book a table", "rise"),
        ("Is there anything else", "rise"),
        ("do you have my number", "rise"),
        ("Do it now", "fall"),
        ("Have it your way", "fall"),
        ("Had I known", "fall"),
        ("Can you book a table.", "fall"),
        ("what can I do", "fall"),
    ],
)
def test_a_question_typed_with_no_mark_rises(phrases, text, tone):
    assert phrases(text)[-1].tone == tone


def test_opposites_offer_a_choice_where_a_vague_word_would_not(phrases):
    assert [p.tone for p in phrases("Shall I send it now or later?")] == ["rise", "fall"]
    assert [p.tone for p in phrases("Can you come at five or later?")] == ["rise"]
