import pytest


def shape(phrases):
    """Each phrase's major accent, or its kind if it is a tail, and its tone."""

    def name(phrase):
        majors = [word.text.lower() for word in phrase.words if word.accent == "major"]
        assert len(majors) == (not phrase.is_tail)
        return majors[0] if majors else f"({phrase.aside})"

    return ", ".join(f"{name(phrase)} {phrase.tone}" for phrase in phrases)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('"Sit down," said the judge with a frown.', "down fall, (speech-tag) fall"),
        ('"Be quick," he called to his brother.', "quick fall, (speech-tag) fall"),
        ('"So it is," rejoined he.', "is fall, (speech-tag) fall"),
        ('"Oh!" said all the children.', "oh fall, (speech-tag) fall"),
        (
            '"It will rise," Ann Lee, an analyst at Acme said.',
            "rise fall, (speech-tag) continue, (speech-tag) fall",
        ),
        ('"It is safe," the notice reads.', "safe fall, (speech-tag) fall"),
        ('"It is safe," reads the notice.', "safe fall, (speech-tag) fall"),
        (
            '"It will rise," Ann Lee, the chair, said on Monday.',
            "rise fall, (speech-tag) continue, (speech-tag) continue, (speech-tag) fall",
        ),
        ("Prices fell, he said in a letter released today.", "fell fall, (speech-tag) fall"),
        ("Instead, he noted, it grew.", "instead continue, (speech-tag) continue, grew fall"),
        ("Prices were low, the survey found.", "low fall, (speech-tag) fall"),
        ('"Never!" Mary snapped.', "never fall, (speech-tag) fall"),
        ("'Come in,' the old woman whispered softly.", "in fall, (speech-tag) fall"),
        ('"It is hard," Ms Lee told the BBC.', "hard fall, (speech-tag) fall"),
        ('"Is it late?" she asked.', "late rise, (speech-tag) fall"),
        ("Prices fell, officials said on Monday.", "fell fall, (speech-tag) fall"),
        ("The plan, he said, would fail.", "plan continue, (speech-tag) continue, fail fall"),
        (
            '"When it rains," he said, "we will stop."',
            "rains continue, (speech-tag) continue, stop fall",
        ),
        (
            '"I am tired," she said, "and I want to sleep."',
            "tired fall, (speech-tag) continue, sleep fall",
        ),
        (
            '"Go," she said as she closed the door.',
            "go fall, (speech-tag) continue, door fall",
        ),
        ('"It failed," Trump tweeted.', "failed fall, (speech-tag) fall"),
        ('"He lost it," went on Nicholas.', "lost fall, (speech-tag) fall"),
        ('"It is safe," according to the maker.', "safe fall, (speech-tag) fall"),
        ('"It is odd," retired agent Ron Lee said.', "odd fall, (speech-tag) fall"),
        ('"I must go," and he left.', "go fall, left fall"),
        ('"All right," he said; "I will stay."', "right fall, (speech-tag) fall, stay fall"),
        ('"Go away" he said.', "away fall, (speech-tag) fall"),
        ("You are wrong, he replied with a smile.", "wrong fall, (speech-tag) fall"),
        (
            '"Had I known," she sighed, "I would have come."',
            "known continue, (speech-tag) continue, come fall",
        ),
        ('"I must go to bed, Jo," he said.', "bed fall, (speech-tag) fall"),
        (
            '"It fell," Ann Lee, the chair, said, adding that it would rise.',
            "fell fall, " + "(speech-tag) continue, " * 3 + "rise fall",
        ),
        ("Sales fell, the department said Thursday.", "fell fall, (speech-tag) fall"),
        ("I need a holiday, Jane.", "holiday fall, (vocative) fall"),
        ("Read it aloud, Miss Grey.", "aloud fall"),
        ('"Not yet," was the answer.', "yet fall, (speech-tag) fall"),
        ('"Hello," the stranger greeted them.', "hello fall, (speech-tag) fall"),
        ('"Fine," he would say.', "fine fall, (speech-tag) fall"),
        ("It is over, thought Alice.", "over fall, (speech-tag) fall"),
        ("It is cheaper, she believes.", "cheaper fall, (speech-tag) fall"),
        ("Police used force, reports said.", "force fall, (speech-tag) fall"),
        (
            '"It will rise," said Ann Lee, an analyst at Acme.',
            "rise fall, (speech-tag) continue, (speech-tag) fall",
        ),
        (
            "He's got nerves, his wife says; but he is rich.",
            "nerves fall, (speech-tag) fall, rich fall",
        ),
        ("It was late, Mrs. Lee knew.", "late fall, (speech-tag) fall"),
        ("It was a mistake, the vicar thought.", "mistake fall, (speech-tag) fall"),
        ("Better than gold, he told himself.", "gold fall, (speech-tag) fall"),
        (
            "Life, she often thought, was a mystery.",
            "life continue, (speech-tag) continue, mystery fall",
        ),
        ("There was, he noticed, a stain.", "was continue, (speech-tag) continue, stain fall"),
        ('"It is late," Miss Polly was saying now.', "late fall, (speech-tag) fall"),
        ('"She is dead," Selina would reply.', "dead fall, (speech-tag) fall"),
        ('"It is late," gently protested Mrs. Lee.', "late fall, (speech-tag) fall"),
        ('"Nonsense!" chimed in Nicholas.', "nonsense fall, (speech-tag) fall"),
        ('"Stucco!" was all he said.', "stucco fall, (speech-tag) fall"),
        ('"How sad!" was her only comment.', "sad fall, (speech-tag) fall"),
        ('"Fool!" he rebuked himself.', "fool fall, (speech-tag) fall"),
        ('"Is it late?" she heard herself asking.', "late rise, (speech-tag) fall"),
        (
            '"I doubt it," rejoined Miss Polly, grimly.',
            "doubt fall, (speech-tag) continue, (speech-tag) fall",
        ),
        (
            '"It is late," she said, in a low voice.',
            "late fall, (speech-tag) continue, (speech-tag) fall",
        ),
        ("Why, of course it rains.", "rains fall"),
        ("It is over, I take it.", "over fall"),
        ("It is wrong, to be honest.", "wrong fall"),
        ("This, I believe, is the reason.", "this continue, reason fall"),
        ("It is broken, I suppose.", "broken fall"),
        ("It's too late, I'm afraid.", "late fall"),
        ("That was a mistake, you know.", "mistake fall"),
        ("Is he ill, do you think?", "ill rise"),
        ("So it is, I should certainly think.", "is fall, (comment) fall"),
        ("What can we do, then?", "do fall, (comment) fall"),
        ("That is a fine horse, Captain.", "horse fall, (vocative) fall"),
    ],
)
def test_a_tail_has_no_major_accent_and_leaves_the_tone_to_its_host(phrases, text, expected):
    assert shape(phrases(text)) == expected


@pytest.mark.parametrize(
    "text",
    [
        'If you see "Error," the server failed.',
        '"Help!" was released in 1965.',
        "When she came in, he said hello.",
        "Lee, who leads it, said the same.",
        "Acme, a group based in Ohio, said the wealthy benefited.",
        "This option, if set, shows some output.",
        "Whether it helps, I cannot say.",
        "Yes, I know.",
        "Sales rose, studies suggest that growth in Asia, not Europe, was why.",
        '"This is my little girl, Diana."',
        "I have a dog, Rex.",
        "We use one language, Python.",
        "Ask a friend, say, your neighbour.",
        "Confused and tired, Hilda, now alone, sought help.",
        'What he said was, "Squire, Binyon and Shanks."',
        "The moment she saw him, she knew.",
        "He waited, and when she came, he knew.",
        "Ask Tom, he knows.",
        "Suddenly, she knew, and ran.",
        "They waited, they hoped, they prayed.",
        "After a moment, she asked herself why.",
        "Although he had left early, his wife noticed.",
        "He fell off the ladder, he hurt himself.",
        "At last, he showed himself.",
        'He dined at home, and as he sat there, he said, "Pass the bread."',
        "Meet my boss, Sarah.",
        "We flew to Paris, France.",
        '"Go," *she* said.',
    ],
)
def test_a_look_alike_is_no_tail(phrases, text):
    found = phrases(text)
    assert len(found) >= 2
    assert not any(phrase.is_tail for phrase in found)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Are you coming, Mary?", "coming rise"),
        ("Hello, John, come in.", "hello continue, in fall"),
        ("I'd like a coffee, please.", "coffee fall"),
        ("Pass the salt, John.", "salt fall"),
        ("Shut the door, my dear.", "door fall"),
        ("Bring me the map, Sergeant.", "map fall"),
        ("If you come, John, bring food.", "come continue, food fall"),
        ("I object, Your Honor.", "object fall"),
        ("Are you a buyer, Mr. Lee?", "buyer rise"),
        ("Yes, sir.", "yes fall"),
    ],
)
def test_a_plain_vocative_joins_the_phrase_before_it(phrases, variant, text, expected):
    assert shape(phrases(text)) == expected
    assert len(phrases(text, variant("accents.rules.vocative-tail = false"))) > len(phrases(text))


def test_comment_clauses_can_be_switched_off(phrases, variant):
    found = phrases("It is late, I think.", variant("accents.rules.comment-clause = false"))
    assert shape(found) == "late continue, think fall"


def test_a_quotation_falls_even_where_asides_are_off(phrases, variant):
    found = phrases('"Come in," she said.', variant("accents.rules.aside = false"))
    assert shape(found) == "in fall, said fall"


def test_a_source_may_follow_a_bracket(phrases):
    assert phrases("It cost a lot (two million), local media reported.")[-1].is_tail


@pytest.mark.parametrize(
    ("text", "is_tail"),
    [
        ("Progress has been slow, reports from the region say.", True),
        ("Prices will fall, the agency quoted one trader as saying.", True),
        ('"Think of your mothers," he urges the young.', True),
        ('"You need not run," Ann had protested.', True),
        ('"That was close," moralized Tom.', True),
        ('"I only wanted to—" She caught sight of the clock.', False),
        ('She said, "Yes," gave it to him.', False),
    ],
)
def test_a_tag_is_known_by_its_main_verb_and_its_speaker(phrases, text, is_tail):
    assert phrases(text)[-1].is_tail == is_tail


def test_a_role_is_a_vocative_where_the_parse_finds_one(marked):
    assert marked("Come to the station, driver.").endswith("STATION driver")
    assert marked("Call the owner, or the driver.").endswith("DRIVER")


def test_a_name_is_a_subject_where_a_verb_waits_past_its_relative_clause(phrases):
    text = "As the car drew up, Bill, who was in front, jumped down."
    assert not any(phrase.aside for phrase in phrases(text))


def test_a_thought_may_interrupt_a_question(phrases):
    _, tag, _ = phrases("What plans, Miss Prior wondered, were being made?")
    assert tag.aside == "speech-tag"


def test_a_name_that_is_a_later_modal_s_subject_is_no_vocative(phrases):
    text = "If he went there alone, Mrs. Prior, however kind her manner, might be cross."
    assert not any(phrase.aside == "vocative" for phrase in phrases(text))
