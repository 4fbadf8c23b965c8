import pytest


@pytest.fixture
def last_major(phrases):
    def find(*args):
        words = [word for phrase in phrases(*args) for word in phrase.words]
        return [word.text.lower() for word in words if word.accent == "major"][-1]

    return find


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We admire Robert Weaver. The book is by Robert C. Weaver.", "weaver"),
        ("The name is empty. Please enter a name.", "name"),
        ("It has little memory. It takes time and memory.", "memory"),
        ("It has many messages. We saw a number of messages.", "messages"),
        ("It must be mounted. Once mounted.", "mounted"),
        ("The economy is weak. Spain helps its faltering economy.", "economy"),
        ("Keep the flags. Use the flags.", "flags"),
        ("Giggs won. Then he lost, and Giggs said so. The coach said.", "said"),
        ("They sell heavy equipment. Obtain the necessary equipment.", "equipment"),
        ("Arrange them side-by-side.", "side"),
        ("It earned $2 billion. It spent $300 million.", "dollars"),
        ("Sales rose 5%, and costs rose 12%.", "percent"),
    ],
)
def test_a_given_word_keeps_the_accent_that_no_other_can_carry(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The story is short. You may continue the story.", "continue"),
        ("The backup is lost. Start a new backup.", "new"),
        ("Multiply two matrices. Mind the order of the matrices.", "order"),
        ("Copy it from one remote server to another remote server.", "another"),
        ("Duties rose to 25%, up from 10%.", "ten"),
        ("It is anywhere from $3 trillion to $5 trillion.", "five"),
        ("Would you like Italian or Vietnamese food?", "vietnamese"),
        ("One file deleted. Six files deleted.", "six"),
        ("It would be wiser if I did grumble.", "did"),
        ("Let us do it his way.", "his"),
        ("Instant delivery on", "on"),
        ("It is so in any other country.", "other"),
        ("I saw no one.", "no"),
        ("It is hard for people like us.", "us"),
        ("I like soup. You hate soup.", "hate"),
        ("It was Bobbie who went.", "bobbie"),
        ("I will be proud only of you.", "you"),
        ("Our food is plant-based.", "plant"),
        ("I need a pick-me-up.", "pick"),
        ("Open the sign-in page.", "sign"),
        ("Try requesting a NEW time.", "new"),
        ("Do NOT delete the file.", "not"),
        ("What a mess it is!", "mess"),
        ("I wonder what time it is.", "time"),
        (
            "It began in the Triassic period. They spread widely over all the land and the seas, "
            "and they died out at the end of the Cretaceous period.",
            "cretaceous",
        ),
    ],
)
def test_the_accent_moves_to_what_is_singled_out(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("They can rest once they get there.", "get"),
        ("It was left as is.", "is"),
        ("It's your turn.", "your"),
        ("They were wiser in my time.", "my"),
        ("Think of the risks involved.", "risks"),
        ("Think of the blood tests involved.", "blood"),
        ("Do it the other way.", "other"),
        ("Don't look at me that way.", "look"),
        ("I never heard such a thing.", "heard"),
        ("They are considering the matter.", "considering"),
        ("It is not good enough.", "good"),
        ("Take care of yourself.", "care"),
        ("I want all of it.", "all"),
        ("I should have.", "should"),
        ("Not only that.", "that"),
    ],
)
def test_a_closing_phrase_has_its_own_accent(last_major, variant, text, expected):
    assert last_major(text) == expected
    assert last_major(text, variant("accents.rules.set-phrase = false")) != expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("What is the matter?", "matter"),
        ("That's the thing.", "thing"),
        ("It is not enough.", "enough"),
        ("Fair enough.", "enough"),
        ("Do you have any other questions?", "questions"),
        ("He put his hat on.", "hat"),
        ("In fact it is.", "is"),
        ("The column is NOT NULL.", "null"),
        ("It is a built-in function.", "function"),
        ("Take your time.", "time"),
        ("Come here.", "here"),
        ("He talked to himself.", "himself"),
        ("It was Newton who explained gravity.", "gravity"),
    ],
)
def test_a_look_alike_keeps_the_last_accent(last_major, text, expected):
    assert last_major(text) == expected


def test_some_is_set_against_others(marked):
    assert marked("They help some people, and harm others.").startswith("they ^help SOME people /")


def test_both_halves_of_a_parallel_are_marked(words):
    found = words("The plan was accepted by Jewish leaders, but rejected by Arab leaders.")
    assert (found["jewish"].accent, found["arab"].accent) == ("major", "major")


def test_a_new_topic_is_set_against_the_last(words):
    text = (
        "Plastic bottles cost a great deal of money over the years, and most of them end up in the "
        "sea or in the ground. Reusable bottles, on the other hand, last."
    )
    assert words(text)["reusable"].accent == "major"


def test_a_pronoun_after_even_is_accented(words):
    assert words("Even he seems to agree.")["he"].accent == "minor"
    assert words("Even if he agrees, we stay.")["he"].accent == "none"


def test_a_long_stretch_after_an_emphasis_keeps_an_accent(marked):
    plan = marked("*Especially* if your server is running within a virtual machine.")
    assert plan == "ESPECIALLY if your server is running within a virtual ^machine"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4. **Link Layer**: It is the lowest.", "link"),
        ("- **Reference Groups:** They guide us.", "reference"),
        ("Design Patterns: they help.", "design"),
        ("Layer 3: Transport Layer", "transport"),
        ("Gesture views", "gesture"),
        ("Respect Boundaries: it helps.", "boundaries"),
        ("Import contacts", "contacts"),
    ],
)
def test_a_label_is_a_compound_unless_its_first_word_commands(words, text, expected):
    assert words(text)[expected].accent == "major"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('Open the "Tools" tab.', "tools"),
        ("It emits the `'close'` event.", "close"),
        ("Pass the `--inspect` flag.", "inspect"),
        ("Use the `as` keyword.", "as"),
        ("Read the users' file.", "file"),
        ("Ask for the correct option.", "option"),
    ],
)
def test_a_cited_word_is_stronger_than_the_noun_that_it_labels(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Start time", "start"),
        ("Display name", "display"),
        ("Push notifications", "push"),
        ("Edit profile", "profile"),
        ("View details", "details"),
        ("View count", "view"),
        ("Change password", "password"),
        ("Discard changes", "changes"),
        ("Loading stores", "stores"),
        ("Processing time", "processing"),
        ("Mute button", "mute"),
        ("Order notes", "order"),
    ],
)
def test_an_apps_label_is_a_compound_or_a_command(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Talks began between North Korea and South Korea.", "south"),
        ("They serve alcoholic and non-alcoholic drinks.", "non"),
        ("He left for some other reason.", "other"),
        ("It has rights like other countries.", "other"),
        ("We study robotics, and bio-inspired robotics.", "bio"),
        ("It could happen to anyone.", "anyone"),
        ("The manual can be found here.", "here"),
        ("Download it with the browser instead.", "browser"),
        ("It was the only thing he could do.", "do"),
        ("There isn't any.", "isn't"),
        ("She told it in her own words.", "own"),
        ("Finish with 30 minutes cardio.", "cardio"),
        ("- Use butter.\n- Bake longer for a crisper cookie.\n- For a chewier cookie.", "chewier"),
        ("You can modify existing remotes or create new remotes.", "new"),
        ("To read? Oh, thank you, Aunt Polly. I love to read!", "love"),
        ("The change is hard for some.", "some"),
        ("Some people were like that.", "some"),
        ("It can help in some circumstances.", "some"),
        ("It helps some people and harms others.", "others"),
        ("It was this man Rainsford who started it.", "rainsford"),
        ("It was the old gardener who found it.", "gardener"),
        ("It was the noise that woke me.", "noise"),
        ("There is one for 6 PM and one for 6:30 PM.", "thirty"),
        ("It is open from 9 a.m. to 11 a.m.", "eleven"),
        ("Select avahi rather than avahi-app.", "app"),
        ("Build Options", "build"),
        ("Chicago's top cop found lying in car; requests investigation", "investigation"),
        ("She doesn't go to school any more.", "school"),
        ("She decided that that couldn't be.", "be"),
        ("I don't see what that has to do with it.", "do"),
    ],
)
def test_the_accent_goes_to_the_word_that_makes_the_point(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("List each state in the United States.", "states"),
        ("The teachers joined the American Federation of Teachers.", "teachers"),
        ("He sent a short message. There was no such message.", "message"),
        ("It is five meters wide and covers fifteen square meters.", "meters"),
        ("I refuse to be haunted in this way.", "haunted"),
        ("It could not happen to anyone.", "happen"),
        ("He stood against the fading light.", "light"),
        ("They fought al-Qaeda.", "qaeda"),
        ("Add two bay leaves.", "bay"),
        ("He spoke to the National Committee.", "committee"),
        ("- Use butter.\n- Bake a large cookie.\n- Eat the warm cookie.", "cookie"),
        ("It is open from 9 AM to 5 PM.", "m"),
        ("I want some.", "want"),
        ("It is no use thinking of such things.", "thinking"),
        ("He had a right to be satisfied with himself.", "satisfied"),
        ("You would take these steps for example.", "steps"),
        ("We must find out what to do about it.", "do"),
        ("Give a path. It lists the modification time and path.", "path"),
        ("It is the only book that helped me.", "helped"),
        ("It was a man who sold fish.", "fish"),
        ("What would your aunt say ter that?", "say"),
    ],
)
def test_no_contrast_is_heard_where_none_is_meant(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("He is shy with women, especially blue-eyed women.", "blue"),
        ("Find me a hotel. This is a four star hotel.", "four"),
        ("Pick a theme. We list third-party themes.", "third"),
        ("Pick a theme. We list the user's themes.", "user's"),
        ("I like coffee. Make a cup of coffee.", "coffee"),
        ("I like coffee. Guess the price of the coffee.", "price"),
        ("I want a restaurant. This is a nice restaurant.", "restaurant"),
        ("We met Eric Brewer. We thank Professor Brewer.", "brewer"),
        ("We met Mister Lee and Missus Lee.", "missus"),
        ("Some shots go out of bounds. The ball is out of bounds.", "bounds"),
        ("Who is the director? Kubrick is the director.", "kubrick"),
    ],
)
def test_a_given_word_leaves_its_accent_to_the_word_that_tells_it_apart(last_major, text, expected):
    assert last_major(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("If I can do it, you can do it.", "you"),
        ("I paid for it, and you paid for it.", "you"),
        ("I think so, and you think so too.", "too"),
        ("She doesn't know him as I do.", "i"),
        ("They are as happy as we are.", "we"),
        ("She ran as fast as she could.", "could"),
        ("It's not what you ask, it's how you ask.", "how"),
        ("I know what you ask, and why you ask.", "ask"),
        ("Oh, it's you.", "you"),
        ("Do it, for heaven's sake.", "heaven's"),
        ("How about it?", "about"),
    ],
)
def test_a_small_word_is_set_against_another(last_major, text, expected):
    assert last_major(text) == expected


def test_two_persons_who_do_the_same_are_both_accented(words):
    found = words("You take the left and I'll take the right.")
    assert (found["you"].accent, found["i'll"].accent) == ("minor", "minor")
    assert found["right"].accent == "major"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("What date will you be departing on?", "departing"),
        ("What day do you check in?", "in"),
        ("This is the house I grew up in.", "up"),
        ("Come on in.", "in"),
        ("I am going to do it.", "do"),
        ("I refuse to do it.", "refuse"),
        ("Tell me what the orders actually did.", "did"),
        ("Have you ever ridden in one?", "ridden"),
        ("He made a hole in one.", "one"),
        ("I'll come the day after tomorrow.", "tomorrow"),
        ("She wrote a piece for USA Today.", "today"),
        ("She wrote a piece today.", "piece"),
        ("He is a 36-year-old.", "six"),
        ("It is fine performance-wise.", "performance"),
        ("That is great thank you.", "great"),
        ("Book a table for me please.", "table"),
        ("Yes please.", "please"),
        ("Here's why:", "why"),
        ("Here's how to do it.", "do"),
        ("This wasn't you.", "you"),
        ("This is where caching comes in.", "caching"),
        ("Your plan renews tomorrow.", "tomorrow"),
        ("Battery low.", "low"),
        ("The kitchen lights are on.", "on"),
        ("Is the oven on?", "on"),
        ("The results are in.", "in"),
        ("Leave the lights on.", "lights"),
        ("What city are you in?", "city"),
        ("Tell me the album it is on.", "album"),
        ("What are you up to?", "up"),
        ("Get out of here!", "out"),
        ("Can you find me one?", "find"),
        ("Last seen yesterday", "yesterday"),
        ("Do as you please.", "please"),
        ("We owe them a big thank you.", "thank"),
        ("Values MUST be escaped with a backslash.", "backslash"),
        ("You MUST come.", "must"),
        ("Read the high level process.", "process"),
    ],
)
def test_the_last_words_take_or_leave_the_accent(last_major, text, expected):
    assert last_major(text) == expected
