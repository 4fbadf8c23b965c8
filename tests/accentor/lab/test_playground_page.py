"""The playground in Chromium."""

from functools import cache

import pytest
from lxml import etree
from playwright.sync_api import expect

import accentor
from accentor.lab.access import Access
from accentor.lab.playground import playground_app
from accentor.planner import make_planner

VARIANTS = ("default", "right-stress", "flat", "uniform-durations", "liberman-prince")
AMBIGUOUS = "The cpu signal interrupts transfer activity."
REMEMBER_LIT_WORDS = """
window.playbackRate = 4;
new MutationObserver(() => {
  const lit = document.querySelector(".spoken");
  const { top, bottom } = lit?.getBoundingClientRect() ?? {};
  const isSeen = top >= 0 && bottom <= innerHeight;
  lit?.closest(".panel").setAttribute("data-lit", isSeen ? "seen" : "unseen");
}).observe(document.body, { subtree: true, attributeFilter: ["class"] });
"""


@cache
def app():
    return playground_app({n: make_planner(n) for n in VARIANTS}, ["formant", "formant:female"])


@pytest.fixture
def address(host):
    return host(app())


def panels(page):
    return page.locator(".panel").first, page.locator(".panel").last


def majors(panel):
    return expect(panel.locator(".major .spelling"))


def word(panel, text):
    return panel.get_by_role("button", name=f"{text},").first


def enter(page, text, last_word):
    page.fill("#text", text)
    expect(panels(page)[0].locator(".spelling").last).to_have_text(last_word)


def test_the_address_holds_all_the_state(page, address):
    page.goto(address)
    left, right = panels(page)
    enter(page, "I saw the dog catcher.", "catcher")
    majors(right).to_have_text(["catcher"])
    word(left, "saw").click()
    majors(right).to_have_text(["saw"])
    right.get_by_label("Rules").select_option("flat")
    left.get_by_label("Dialect").select_option("polly")
    left.get_by_label("mark every word").check()
    page.get_by_label("Voice").select_option("formant:female")
    page.get_by_label("Rate").fill("1.5")
    page.keyboard.press("Enter")
    shown = "[...document.querySelectorAll('[data-state]')].map((c) => [c.value, c.checked])"
    before = page.evaluate(shown)
    page.reload()
    majors(left).to_have_text(["saw"])
    assert page.evaluate(shown) == before
    page.evaluate("history.go(-6)")
    majors(left).to_have_text(["dog"])
    page.go_back()
    expect(page.locator("#text")).to_have_value("Thirteen men paved the City Hall parking lot.")
    page.goto(f"{address}#text=Hi&left.variant=mine&focus=[7]")
    expect(page.locator("#error")).to_contain_text("left.variant=mine or focus=[7]")
    majors(left).to_have_text(["Hi"])


def test_a_long_text_is_kept_and_no_text_is_no_error_and_markup_stays_text(page, address):
    page.goto(address)
    text = f"<speak>{'word ' * 237}</speak>"
    page.locator("#text").clear()
    page.keyboard.insert_text(text)
    expect(page.locator("#error")).to_contain_text(
        "1,200 characters, and the playground takes at most 1,000"
    )
    expect(page.locator("#text")).to_have_value(text)
    page.fill("#text", "")
    page.get_by_role("button", name="Play both").click()
    expect(page.get_by_text("Type a sentence")).to_be_visible()
    expect(page.locator("#error")).to_be_hidden()
    page.fill("#text", "Say <img src=x onerror=alert(1)> or <script>alert(2)</script> now")
    expect(panels(page)[0].locator(".spelling").last).to_have_text("now")
    assert page.locator("main img, main script").count() == 0


def test_a_click_moves_the_accent_or_says_why_not(page, address):
    page.goto(f"{address}#right.variant=flat")
    left, right = panels(page)
    for text, last, clicked in (
        ("I wanted the *red* cup.", "cup", "wanted"),
        (accentor.to_ssml("She wanted the red mug."), "mug", "the"),
        ("In 2020.", "twenty", "twenty"),
    ):
        enter(page, text, last)
        word(left, clicked).click()
        expect(left.locator(".major[aria-pressed=true] .spelling")).to_have_text([clicked])
        expect(left.locator(".major")).to_have_count(1)
        expect(right.locator(".warnings")).to_contain_text("flat gives no word an accent")
    expect(left.locator(".word").nth(1)).to_have_attribute("aria-pressed", "true")
    expect(left.locator(".notes .overruled").first).to_contain_text("the author overruled")


def test_clicks_and_readings_stay_on_unchanged_words(page, address):
    page.goto(f"{address}#text=I saw the cat. {AMBIGUOUS}")
    left, right = panels(page)
    word(left, "saw").click()
    left.get_by_label("Ambiguous").select_option(index=1)
    chosen = left.locator(".reading option").nth(1).text_content()
    page.locator("#text").press("Home")
    page.keyboard.type(" ")
    enter(page, f"😀 We never saw the big cat. {AMBIGUOUS} Yes.", "Yes")
    expect(left.locator(".major[aria-pressed=true] .spelling")).to_have_text(["saw"])
    expect(right.locator(".reading option:checked")).to_have_text(chosen)
    enter(page, "😀 We never sawed it.", "it")
    expect(page.get_by_role("button", name="Undo")).to_be_hidden()


def test_copy_gives_one_whole_document_of_the_present_text_or_nothing(page, address):
    page.goto(f"{address}#left.dialect=polly&left.full=true")
    left, _ = panels(page)
    page.fill("#text", "A big cat sat on it. " * 30)
    left.get_by_role("button", name="Copy part 2").click()
    expect(left.locator(".copied").nth(1)).to_have_text("Copied.")
    assert etree.fromstring(page.evaluate("navigator.clipboard.readText()")).tag == "speak"
    page.fill("#text", "<speak>Oops")
    left.locator(".copy").first.dispatch_event("click")
    expect(page.locator("#error")).to_contain_text("line 1")
    expect(left.locator(".copy")).to_be_disabled()
    expect(left.locator(".ssml")).to_have_value("")
    expect(left.locator(".copied")).to_be_empty()


def test_play_waits_visibly_stops_and_follows_a_keystroke_on_a_phone(phone, address):
    phone.goto(f"{address}#text=The dog catcher")
    held, playing = [], phone.locator("#playing")
    phone.route("**/api/speak", lambda route: held.append(route), times=1)
    with phone.expect_request("**/api/speak"):
        phone.get_by_role("button", name="Play both").click()
    expect(playing).to_have_text("Preparing the sound…")
    phone.get_by_role("button", name="Stop").click()
    expect(playing).to_be_empty()
    held[0].abort()
    phone.evaluate(REMEMBER_LIT_WORDS)
    with phone.expect_request("**/api/speak") as spoken:
        phone.evaluate("""() => {
          const text = document.querySelector("#text");
          text.focus();
          text.selectionStart = text.value.length;
          document.execCommand("insertText", false, "s");
          document.querySelector("#play-both").click();
        }""")
    assert spoken.value.post_data_json["text"] == "The dog catchers"
    expect(phone.locator(".panel[data-lit=seen]")).to_have_count(2)
    expect(playing).to_be_empty()
    phone.route("**/api/speak", lambda route: route.abort())
    panels(phone)[1].get_by_role("button", name="Play").click()
    expect(phone.locator("#error")).to_be_in_viewport(ratio=1)
    assert phone.evaluate("scrollY > 500 && document.documentElement.scrollWidth <= 390")


def test_differences_are_shaded_and_explained_and_the_marks_have_a_key(page, address):
    page.goto(f"{address}#text=Thirteen parking lots.&right.variant=uniform-durations")
    left, right = panels(page)
    expect(right.locator(".word.differs").first).to_be_visible()
    expect(right.locator(".notes")).to_contain_text("The timing differs")
    right.get_by_label("Rules").select_option("liberman-prince")
    expect(right.locator(".notes")).to_contain_text("Thirteen is said")
    expect(right.locator(".notes")).to_contain_text("the stress rules placed its stress")
    expect(left.locator(".notes")).to_contain_text("the dictionary has it")
    for mark in ("Red capitals", "Bold", "The grid"):
        expect(page.locator("#legend").get_by_text(mark)).to_be_visible()
    expect(left.locator(".nominal li").first).to_contain_text(
        "[parking lots] is strongest on parking: "
    )
    expect(left.locator(".votes table").first).to_be_hidden()


def test_a_server_with_a_key_asks_for_it_once(page, host):
    page.goto(host(Access(api_key="sesame").before(app())))
    for key in ("wrong", "sesame"):
        page.get_by_label("API key").fill(key)
        page.keyboard.press("Enter")
    majors(panels(page)[0]).to_have_text(["parking"])
    page.reload()
    with page.expect_response("**/api/speak") as spoken:
        page.get_by_role("button", name="Play both").click()
    assert (spoken.value.ok, "sesame" in page.url) == (True, False)
