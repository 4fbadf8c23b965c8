import accentor


def pauses(text, **options):
    sentences = accentor.analyze(text, **options).sentences
    return [phrase.pause_ms for sentence in sentences for phrase in sentence.phrases]


def test_a_stronger_break_has_a_longer_pause():
    comma, colon, sentence, paragraph, _ = pauses("Yes, go; stay. Run.\n\nStop.")
    assert 0 < comma < colon < sentence < paragraph


def test_the_authors_pause_is_exact():
    text = '<speak><break time="30ms"/>Wait,<break time="0ms"/> go.<break time="2s"/></speak>'
    assert pauses(text) == [30, 0, 2000]


def test_a_variant_sets_each_pause(tmp_path):
    (tmp_path / "mine.toml").write_text("durations.pause_ms.comma = 75")
    assert pauses("Yes, go.", variant=tmp_path / "mine.toml")[0] == 75


def test_layout_has_pauses_of_its_own():
    text = "# Tea\n\nHot.\n\n- Milk\n- Salt\n\n* * *\n\n| Red | Big |\n| Go | Up |\n\nEnd"
    heading, paragraph, item, scene, cell, row, *_ = pauses(text)
    assert 0 < cell < item < row < paragraph < heading < scene
