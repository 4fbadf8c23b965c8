import random

import pytest

import accentor
from accentor.synth_frontend.variants import load_variant, variant_names


def majors(phrases):
    return " ".join(w.text.lower() for p in phrases for w in p.words if w.accent == "major")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I saw him.", "saw"),
        ("Give it to her.", "give"),
        ("What are you looking at?", "looking"),
        ("Who are you?", "are"),
        ("Did you do it?", "do"),
        ("Why did you do that?", "do"),
        ("It costs $3.50, not $4.50.", "cents four"),
        ("It's me.", "me"),
        ("It was you.", "you"),
        ("It's nice, isn't it?", "nice isn't"),
        ("I don't know.", "know"),
        ("Take both.", "both"),
        ("Turn the light off.", "light"),
        ("He did it himself.", "himself"),
        ("I opened the can.", "can"),
        ("I have a dog. He called the dog catcher.", "dog dog"),
        ("The car. The car.", "car car"),
        ("The book is mine.", "mine"),
        ("He is a friend of mine.", "friend"),
        ("Where are you from?", "from"),
        ("I hope not.", "not"),
        ("Please try again.", "again"),
        ("I'll see you tomorrow.", "tomorrow"),
        ("The course starts next week.", "week"),
        ("When did they sell it? They sold the house yesterday.", "sell yesterday"),
        ("It is busy today, but it will be quiet tomorrow.", "today tomorrow"),
        ("The president resigned.", "resigned"),
        ("The phone never rang.", "rang"),
        ("I bought a phone. The phone rang.", "phone rang"),
        ("I have no time to read.", "read"),
        ("I asked John to come, but he didn't.", "come didn't"),
        ("No, Tuesday.", "no tuesday"),
        ("When are you leaving, Friday?", "leaving friday"),
        ("Thanks for calling, Mrs. Smith.", "calling"),
        ("The problem is here.", "here"),
        ("Is John there?", "john"),
        ("Come in.", "in"),
        ("To prevent this, stop.", "prevent stop"),
        ("They run cutting-edge projects.", "projects"),
        ("Do you know? Oh, I don't know.", "know know"),
        ("He fought in World War Two.", "two"),
        ("Here is how to do this:", "do"),
        ("I must confirm it. Please confirm.", "confirm confirm"),
        ("Save the file in req.file.", "file"),
        ("It is in Jersey City, New Jersey.", "city jersey"),
        ("It is something they didn't do.", "do"),
        ("The drug trade has many drug lords.", "drug"),
        ("It is a brawling stream.", "stream"),
        ("Bring a coat next time.", "coat"),
        ("Say yes or no.", "no"),
        ("What was your job in Kenya, Mr. Hannay?", "kenya"),
        ("We like the tavern. Any questions regarding the tavern?", "tavern questions"),
        ("It made a record-beating rise.", "rise"),
        ("He sued the Justice Department.", "justice"),
        ("What can I help you with today?", "help"),
        ("He will be rich some day.", "rich"),
        ("He is not going to do anything.", "do"),
        ("Why go in the first place?", "first"),
        ("Surely that's it.", "it"),
        ("What have you done since?", "since"),
        ("I never saw a marriage such as this.", "this"),
        ("It has cross-platform play.", "play"),
        ("My brain is the same old brain.", "brain"),
        ("Wait one year, two years, three years.", "year two three"),
        ("Do not sit here, but in the hall.", "here hall"),
        ("The door is red. Then the door is red.", "red red"),
        ("Edit the config file.", "config"),
        ("Set the environment variable.", "environment"),
        ("Keep the default option.", "option"),
        ("Edit the new file.", "file"),
        ("It is the de facto standard.", "standard"),
        ("We crossed the Great Basin.", "basin"),
        ("- Buy a car.\n- Wash the car.", "car car"),
        ('He wanted to be "somebody".', "somebody"),
        ("It was a passing mood that did not pass.", "pass"),
        ("He is as tall as you.", "you"),
        ('"Egad, Jeeves!"', "egad"),
        ('"Yes, Silas," said Miss Prior sharply.', "yes"),
        ("I will show you some day.", "show"),
        ("Give me some time.", "time"),
        ("Will that be all for you?", "all"),
        ("I did it all for you.", "you"),
        ("They drove to Las Vegas.", "vegas"),
        ("We keep some boxes of that sort.", "boxes"),
        ("There is nothing in it.", "in"),
        ("I wonder why.", "why"),
        ("Of course I will.", "course"),
        ("Great question, Sam!", "question"),
        ("I went with my cousin, Sarah.", "cousin sarah"),
        ("Which city should I search in?", "search"),
        ("What time do you check in?", "in"),
        ("I suppose it will have to.", "have"),
        ("Look at this.", "this"),
        ("Think about it.", "think"),
        ("Sales rose 5%. Costs rose 12%.", "percent percent"),
        ("He waited three days. She waited five days.", "days days"),
        ("I asked for two tickets, not three tickets.", "two three"),
        ("It is sold in U.S. stores.", "stores"),
        ("It breaks EU rules.", "rules"),
        ("He joined the full-time game.", "game"),
        ("Call asyncio.create_task.", "task"),
        ("Oh, dear.", "oh dear"),
        ("Who are you, sir?", "are"),
        ("Are you coming, *Mary*?", "coming mary"),
        ("<speak>Are you coming, <break/> Mary?</speak>", "coming mary"),
    ],
)
def test_the_major_accent(phrases, text, expected):
    assert majors(phrases(text)) == expected


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("particle", "Pick it up.", "up"),
        ("stranded-verb", "I know where it is.", "is"),
        ("stranded-verb", "But he never did.", "did"),
        ("pronoun-focus", "She is taller than me.", "me"),
        ("light-word", "I saw someone.", "saw"),
        ("light-word", "I want the red one.", "red"),
        ("light-word", "He hurt himself.", "hurt"),
        ("compound-stress", "He is a dog catcher.", "dog"),
        ("given", "I have a red car and a blue car.", "blue"),
        ("given", "I bought a car. Then I washed the car.", "car washed"),
        ("contrast", "It's my car, not your car.", "my your"),
        ("contrast", "Put it in the box, not under the box.", "in under"),
        ("contrast", "He is a lion-tamer, not a lion-hunter.", "tamer hunter"),
        ("pronoun-focus", "So do I.", "i"),
        ("light-word", "They love each other.", "love"),
        ("light-word", "I need one.", "need"),
        ("demonstrative", "I'll take this one.", "this"),
        ("spatial-preposition", "He stood behind her.", "behind"),
        ("hyphenated-noun", "The kids loved the merry-go-round.", "merry"),
        ("owner-contrast", "It wasn't my fault; it was yours.", "my yours"),
        ("owner-contrast", "That's your coat, not mine.", "your mine"),
        ("subject-contrast", "If you don't want it, I do.", "want i"),
        ("final-adverbial", "She gave up smoking last year.", "smoking"),
        ("final-adverbial", "He lost his keys again.", "keys"),
        ("final-adverbial", "There's a spider in here.", "spider"),
        ("final-adverbial", "It's raining here today.", "raining"),
        ("event-sentence", "The phone rang.", "phone"),
        ("event-sentence", "Your package has arrived.", "package"),
        ("event-sentence", "The car broke down yesterday.", "car"),
        ("noun-infinitive", "I have a call to make.", "call"),
        ("spatial-preposition", "She will get over it.", "over"),
        ("spatial-preposition", "I'll look into it.", "into"),
        ("light-word", "Several extensions support this.", "support"),
        ("empty-there", "How many are there?", "are"),
        ("empty-there", "What options are there?", "options"),
        ("pronoun-focus", "You know it better than I do.", "i"),
        ("light-word", "I saw her two days ago.", "days"),
        ("light-word", "They talked to one another.", "talked"),
        ("light-word", "I don't want any.", "want"),
        ("emphatic-do", "I did tell you.", "did"),
        ("set-phrase", "On the other hand, it costs more.", "other more"),
        ("particle-after-object", "Give the money back.", "money"),
        ("particle-after-object", "He took the book. She put the book down.", "book down"),
        ("low-tail", '"Go home," he said.', "home"),
    ],
)
def test_a_rule_moves_the_major_accent_and_says_so(phrases, variant, rule, text, expected):
    found = phrases(text)
    assert majors(found) == expected
    assert any(rule in word.why for phrase in found for word in phrase.words)
    assert majors(phrases(text, variant(f"accents.rules.{rule} = false"))) != expected


def test_pronouns_and_conjunctions_stay_weak(marked):
    assert marked("I left, so I missed it.") == "i LEFT / so i MISSED it"


def test_a_particle_is_passed_over_before_its_object(marked):
    assert marked("Turn off the light.") == "^turn off the LIGHT"


def test_an_in_law_is_stressed_on_the_relative(marked):
    assert marked("She is my sister-in-law.") == "she is my SISTER in law"


def test_a_vocative_tail_carries_on_the_rise(phrases):
    (phrase,) = phrases("Are you coming, Mary?")
    pitch = [st for word in phrase.words[-2:] for s in word.syllables for _, st in s.pitch]
    assert pitch[1:] == sorted(pitch[1:])
    assert phrase.words[-1].stressed


def test_a_word_stays_given_only_for_a_while(words, variant):
    text = "I bought a car. Then I went home and washed the car."
    assert words(text)["car"].why[-1] == "given"
    assert words(text, variant("accents.given_within = 4"))["car"].accent == "major"


def test_a_compound_names_the_rule_that_stressed_it():
    (sentence,) = accentor.analyze("The dog catcher.").sentences
    assert sentence.words[1].why[0] == sentence.nominals[0].root.rule


def test_a_compound_keeps_its_stress_before_the_major_accent(marked):
    assert marked("The dog catcher fainted.") == "the ^dog catcher FAINTED"


def test_the_threshold_governs_the_fitted_model(marked, variant):
    text = "She quickly painted the fence."
    assert marked(text, variant("accents.accent_threshold = 1")) == "she quickly painted the FENCE"
    by_rule = variant("[accents]\naccent_threshold = 1\nrules.fitted-accent = false")
    assert marked(text, by_rule) == "she ^quickly ^painted the FENCE"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ('I sold the <emphasis level="strong">red</emphasis> cup', "i ^sold the RED cup"),
        ("I sold <emphasis>the</emphasis> cup", "i ^sold THE cup"),
        ("I sold <emphasis>the red cup</emphasis> again", "i ^sold the ^red CUP again"),
        ("<emphasis>The dog catcher</emphasis> fainted", "the DOG catcher fainted"),
        ("The dog <emphasis>catcher</emphasis>", "the ^dog CATCHER"),
        ('<emphasis level="strong">I</emphasis> sold <emphasis>it</emphasis>', "I sold it"),
        ('I sold the <emphasis level="reduced">cup</emphasis>', "i SOLD the cup"),
        ('I sold the <emphasis level="none">cup</emphasis>', "i SOLD the cup"),
        ('<emphasis level="reduced">I sold it</emphasis>', "i SOLD it"),
    ],
)
def test_emphasis(marked, body, expected):
    assert marked(f"<speak>{body}.</speak>") == expected


def test_flat_has_no_accent_and_no_tune(words):
    found = words("Is the *big* dog barking?", "flat").values()
    assert {word.accent for word in found} == {"none"}
    assert {st for word in found for s in word.syllables for _, st in s.pitch} == {0}


def _jumble(seed):
    choose = random.Random(seed)
    words = [
        "the",
        "of",
        "not",
        "or",
        "and",
        "a",
        "dog",
        "dog",
        "catcher",
        "red",
        "it",
        "is",
        "thirteen",
        "who",
        "one",
        "up",
        "shh",
        "said",
        "42",
    ]
    forms = ["{} "] * 12 + ["{}, ", "{}-", "{}? ", "({}) ", "*{}* ", '"{}," ', "{}. ", "{} — "]
    return "".join(choose.choice(forms).format(choose.choice(words)) for _ in range(400))


def _assert_well_formed(phrases):
    for phrase in phrases:
        syllables = [s for word in phrase.words for s in word.syllables]
        assert [s.accent for s in syllables].count("major") == (not phrase.is_tail)
        assert all(word.why for word in phrase.words if word.stressed)
        for syllable in syllables:
            fractions = [at for at, _ in syllable.pitch]
            assert fractions == sorted(set(fractions))
            assert all(0 <= at == round(at, 2) <= 1 for at in fractions)
            assert all(-5 <= st == round(st, 1) <= 10 for _, st in syllable.pitch)


@pytest.mark.parametrize("name", [name for name in variant_names() if name != "flat"])
def test_every_phrase_has_one_major_accent_and_a_tune_in_range(phrases, name):
    _assert_well_formed(phrases(_jumble(name), name))


@pytest.mark.parametrize("seed", range(8))
def test_any_mixture_of_switches_keeps_one_major_accent(phrases, variant, seed):
    choose = random.Random(seed)
    rules = load_variant("default").accents.rules
    lines = [f"accents.rules.{rule} = {choose.choice(['true', 'false'])}" for rule in rules]
    _assert_well_formed(phrases(_jumble(seed), variant("\n".join(lines))))


def test_a_plan_read_back_from_ssml_keeps_its_accents_in_any_variant(marked):
    text = "Thirteen men saw the big bad wolf, and a wood floor."
    assert marked(accentor.to_ssml(text), "ladd-monaghan") == marked(text)


def test_the_second_half_of_a_figure_of_speech_is_not_given(marked):
    assert marked("It went from strength to strength.").endswith("to STRENGTH")


def test_can_stays_weak_so_that_it_is_not_taken_for_cannot(words):
    can = words("You can submit it with some surprising results.")["can"]
    assert can.syllables[0].phones == ("K", "AH", "N")


def test_the_there_of_there_is_takes_no_accent(words):
    assert words("There are several reasons for the delay.")["there"].accent == "none"
