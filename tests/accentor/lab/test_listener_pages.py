"""The listener's pages in Chromium."""

from types import SimpleNamespace

import pytest
from matplotlib.image import imsave
from playwright.sync_api import expect

from accentor.lab.study.manifest import Study
from accentor.lab.study.server import study_app
from accentor.lab.study.store import Answer, Store

WELCOME = ("I agree", "Continue", "Play the sample", "I can hear it")
HURRY = """async (names) => {
  for (const name of names) {
    const isIt = (button) => button.checkVisibility() && button.textContent.includes(name);
    const find = () => [...document.querySelectorAll("button")].find(isIt);
    for (let n = 0; !find() && n < 1500; n++) await new Promise((go) => setTimeout(go, 20));
    find().click();
  }
}"""


@pytest.fixture
def served(new_study, host):
    """A study of two trials after the practice, unless the keywords say otherwise."""

    def serve(*kind, **settings):
        small = {"trials": 2, "anchor_trials": 0, "identical_trials": 0, "prolific_redirect": ""}
        study, warnings = Study(new_study(*kind, **small | settings)), []
        address = host(study_app(study, warnings.append))
        return SimpleNamespace(study=study, address=address, store=Store(study), warnings=warnings)

    return serve


def press(page, *names):
    for name in names:
        page.get_by_role("button", name=name).click()


def hurry(page, *names):
    """Presses these as each appears, from inside the page, which is much quicker."""
    page.evaluate(HURRY, list(names))


def begin(page, address):
    page.goto(address)
    hurry(page, *WELCOME)


def hear(page, heading):
    expect(page.locator("#counter:visible")).to_have_text(heading)
    page.locator("#trial").get_by_text("Play").evaluate_all("all => all.forEach(b => b.click())")


def answer(page, heading, key="1"):
    hear(page, heading)
    page.keyboard.press(key)


def answer_up_to(store, end):
    for record in store.records()[:end]:
        store.answer(record.listener, record.position, Answer(1, [1, 1], 1))


def responses(store):
    return [record.answer.response for record in store.records() if record.answer]


def listeners(store):
    return [record.prolific_pid for record in store.records() if record.position == 0]


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_prolific_listener_goes_by_keyboard_from_consent_back_to_prolific(page, served):
    test = served(completion_code="C0DE")
    settings = test.study.folder / "study.toml"
    back = f"{test.address}static/base.css?cc="
    settings.write_text(
        settings.read_text().replace("redirect = ''", f"redirect = '{back}{{code}}'")
    )
    page.goto(f"{test.address}?PROLIFIC_PID=abc&STUDY_ID=st&SESSION_ID=se")
    press(page, *WELCOME)
    for heading in ("Practice 1 of 2", "Practice 2 of 2", "Trial 1 of 2", "Trial 2 of 2"):
        if heading == "Trial 1 of 2":
            press(page, "Begin the test")
        expect(page.locator("#counter")).to_have_text(heading)
        if heading == "Trial 2 of 2":
            page.reload()
            expect(page.locator("#counter")).to_have_text(heading)
        page.evaluate(f"window.playbackRate = {16 if heading == 'Trial 2 of 2' else 0}")
        for heard, key in enumerate("ab", 1):
            page.keyboard.press("1")  # too early, so it must not count
            page.keyboard.press(key)
            expect(page.locator("#clips .heard")).to_have_count(heard)
        page.keyboard.press("3")
    expect(page.locator("#code")).to_have_text("C0DE")
    page.clock.fast_forward(5000)
    expect(page).to_have_url(f"{back}C0DE")
    stored = [
        (r.prolific_pid, r.study_id, r.session_id, r.answer[:2]) for r in test.store.records()
    ]
    assert stored == [("abc", "st", "se", (1, [1, 1]))] * 4


def test_a_double_tap_on_the_last_answer_keeps_the_code(phone, served):
    test = served()
    begin(phone, test.address)
    answer_up_to(test.store, -1)
    phone.reload()
    press(phone, "Yes, continue")
    hear(phone, "Trial 2 of 2")
    box = phone.get_by_role("button", name="No preference").bounding_box()
    for _ in range(2):
        phone.touchscreen.tap(box["x"] + 20, box["y"] + 20)
        expect(phone.locator("#code")).to_be_visible()
    phone.clock.fast_forward(2000)
    phone.get_by_role("button", name="Start again").dblclick()
    phone.reload()
    expect(phone.locator("#code")).to_have_text(test.study.settings.completion_code)
    phone.clock.fast_forward(2000)
    press(phone, "Start again", "Yes, start again", "I agree", "Continue")
    assert len(listeners(test.store)) == 2


@pytest.mark.parametrize("left_open", [False, True])
def test_the_next_person_at_the_computer_gives_their_own_consent(page, served, left_open):
    test = served()
    begin(page, test.address)
    answer(page, "Practice 1 of 2")
    expect(page.locator("#counter")).to_have_text("Practice 2 of 2")
    if left_open:
        page.clock.fast_forward("06:00")
    else:
        page.goto(test.address)
    expect(page.get_by_role("dialog")).to_be_visible()
    page.keyboard.press("Escape")
    press(page, "No, I am a new listener", "I agree")
    hurry(page, *WELCOME[1:])
    expect(page.locator("#counter")).to_have_text("Practice 1 of 2")
    assert len(listeners(test.store)) == 2


def test_an_unfilled_prolific_id_is_no_id(page, served):
    test = served()
    for _ in range(2):
        page.goto(test.address + "?PROLIFIC_PID={{%PROLIFIC_PID%}}")
        expect(page.get_by_text("no Prolific ID")).to_be_visible()
        hurry(page, *WELCOME[:2])
        page.evaluate("localStorage.clear()")  # the next one has another browser
    assert listeners(test.store) == [None, None]
    assert "{{%PROLIFIC_PID%}}" in test.warnings[0]


def test_a_lost_reply_to_consent_makes_one_listener(page, served):
    test = served()
    page.route("**/api/listeners", lambda route: (route.fetch(), route.abort()), times=2)
    page.goto(test.address)
    press(page, "I agree", "Try again")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.reload()
    press(page, "I agree", "Continue")
    assert len(listeners(test.store)) == 1


def test_edits_while_serving_reach_the_listener(page, served):
    test = served(title="Old", completion_code="OLD")
    page.goto(test.address)
    expect(page.locator("#title")).to_have_text("Old")
    settings = test.study.folder / "study.toml"
    settings.write_text(settings.read_text().replace("Old", "New").replace("OLD", "NEW"))
    (test.study.folder / "consent.md").write_text("New terms.")
    press(page, "I agree")
    expect(page.locator("#consent-text")).to_have_text("New terms.")
    expect(page.locator("#notice")).to_contain_text("read it again")
    expect(page).to_have_title("New")
    assert listeners(test.store) == []
    press(page, "I agree", "Continue")
    answer_up_to(test.store, None)
    page.reload()
    expect(page.locator("#code")).to_have_text("NEW")


def test_an_answer_outlasts_a_lost_server_a_hung_one_and_a_reload(phone, served):
    test = served("cmos")
    begin(phone, test.address)
    for side in "AB":
        expect(phone.get_by_role("button", name=f"{side} is much")).to_be_in_viewport(ratio=1)
    phone.route("**/trials/0", lambda route: route.abort(), times=1)
    answer(phone, "Practice 1 of 2")
    expect(phone.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(phone.get_by_role("alert")).to_be_in_viewport()
    expect(phone.get_by_text("Saving")).to_be_hidden()
    hung = []
    phone.route("**/trials/0", lambda route: hung.append(route), times=1)
    press(phone, "Try again")
    expect(phone.get_by_text("Saving")).to_be_visible()
    phone.clock.fast_forward(11_000)
    expect(phone.get_by_role("alert")).to_contain_text("did not answer in time", timeout=5000)
    hung[0].abort()
    phone.reload()
    press(phone, "Yes, continue")
    expect(phone.locator("#counter")).to_have_text("Practice 2 of 2")
    expect(phone.locator("#notice")).to_contain_text("saved now")
    assert responses(test.store) == [-3]


def test_two_tabs_are_one_listener_and_the_stale_one_says_so(page, served):
    test = served()
    other = page.context.new_page()
    for tab in (page, other):
        tab.goto(test.address)
        expect(tab.locator("#consent")).to_be_visible()
    for tab in (other, page):
        hurry(tab, *WELCOME[:2])
    for tab, key in ((other, "1"), (page, "3")):
        tab.bring_to_front()
        hurry(tab, *WELCOME[2:])
        answer(tab, "Practice 1 of 2", key)
        expect(tab.locator("#counter")).to_have_text("Practice 2 of 2")
    other.close()
    expect(page.locator("#notice")).to_contain_text("your first answer stands")
    assert (len(listeners(test.store)), responses(test.store)) == (1, [-1])


def test_a_new_browser_checks_the_level_before_it_resumes(page, served):
    test = served()
    test.store.join("abc")
    answer_up_to(test.store, 3)
    begin(page, f"{test.address}?PROLIFIC_PID=abc")
    expect(page.locator("#counter")).to_have_text("Trial 2 of 2")


def test_a_page_left_open_recovers_from_a_discarded_pilot(page, served):
    test = served()
    begin(page, test.address)
    hear(page, "Practice 1 of 2")
    (test.study.folder / "answers.sqlite").unlink()
    page.keyboard.press("1")
    expect(page.locator("#notice")).to_contain_text("reset")
    hurry(page, *WELCOME)
    answer(page, "Practice 1 of 2", "3")
    expect(page.locator("#counter")).to_have_text("Practice 2 of 2")
    assert responses(test.store) == [1]


def test_consent_shows_tables_pictures_and_long_addresses_and_can_be_declined(phone, served):
    test = served()
    imsave(test.study.folder / "our seal.png", [[0] * 900] * 40)
    (test.study.folder / "consent.md").write_text(
        "<!-- Ask the\n\nboard. -->\n![seal](<our seal.png>)\n\n"
        f"| Data | Years |\n|---|--:|\n| {'answers' * 20} | 5 |\n\n<{test.address}{'x' * 200}>"
    )
    phone.goto(test.address)
    expect(phone.get_by_role("cell", name="5")).to_have_css("text-align", "right")
    expect(phone.get_by_alt_text("seal")).to_have_js_property("naturalWidth", 900)
    expect(phone.locator("#consent-text")).not_to_contain_text("board")
    assert fits(phone)
    press(phone, "Decline")
    expect(phone.get_by_text("nothing about you has been stored")).to_be_visible()
    assert (listeners(test.store), phone.evaluate("localStorage.length")) == ([], 0)


def test_a_mushra_screen_needs_every_clip_heard_and_every_slider_set(phone, served):
    test = served("mushra", "default,right-stress,human", trials=7)
    test.store.join("abc")
    for record in test.store.records():
        if "<script>" in test.study.stimuli[record.trial.line].text:
            break
        test.store.answer(1, record.position, Answer(0, [], 1, [50] * len(record.trial.clips)))
    begin(phone, f"{test.address}?PROLIFIC_PID=abc")
    if record.position == 2:
        press(phone, "Begin the test")
    sliders, next_button = phone.get_by_role("slider"), phone.get_by_role("button", name="Next")
    expect(sliders.first).to_be_disabled()
    expect(phone.locator("#sentence")).to_have_text("<script>alert(1)</script> dog catcher")
    expect(phone.get_by_role("button", name="Play the reference")).to_be_visible()
    hear(phone, f"Trial {record.position - 1} of 7")
    for place, rating in enumerate(("0", "100", "73")):
        sliders.nth(place).fill(rating)
    expect(next_button).to_be_disabled()
    sliders.last.tap()  # in the middle, where it already is
    assert fits(phone)
    with phone.expect_response(f"**/trials/{record.position}"):
        next_button.click()
    assert test.store.records()[record.position].answer.ratings == [0, 100, 73, 50]
