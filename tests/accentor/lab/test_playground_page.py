from playwright.sync_api import expect

REMEMBER_HIGHLIGHTS = """
new MutationObserver(() => {
  document.querySelector(".spoken")?.closest(".panel").setAttribute("data-highlighted", "");
}).observe(document.body, { subtree: true, attributeFilter: ["class"] });
"""


def test_the_playground_compares_moves_accents_plays_and_copies(page, serve):
    page.add_init_script("window.playbackRate = 8")
    page.goto(serve("serve")[1])
    left, right = page.locator(".panel").first, page.locator(".panel").last
    expect(left.locator(".word").first).to_be_visible()
    page.fill("#text", "I saw the dog catcher.")
    expect(left.locator(".major .spelling")).to_have_text(["dog"])
    expect(right.locator(".major .spelling")).to_have_text(["catcher"])
    expect(left.locator(".nominals")).to_contain_text("[dog catcher] left")

    left.get_by_role("button", name="saw,").click()
    expect(left.locator(".major .spelling")).to_have_text(["saw"])
    page.evaluate(REMEMBER_HIGHLIGHTS)
    page.get_by_role("button", name="Play both").click()
    expect(page.locator(".panel[data-highlighted]")).to_have_count(2)

    left.get_by_label("Dialect").select_option("polly")
    expect(left.locator(".losses")).to_contain_text("polly")
    left.get_by_role("button", name="Copy").click()
    expect(left.locator(".copied")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()").startswith("<speak>")

    page.fill("#text", "The cpu signal interrupts transfer activity.")
    left.get_by_label("Ambiguous").select_option(index=1)
    expect(right.locator(".reading option:checked")).to_contain_text("TRANSFER")

    page.fill("#text", "<img src=x onerror=alert(1)> <script>alert(2)</script>")
    expect(left.locator(".words")).to_contain_text("script")
    assert page.locator("main img, main script").count() == 0
    page.fill("#text", "<speak>Oops")
    expect(page.locator("#error")).to_contain_text("line 1")
    expect(page.locator("#panels")).to_have_class("stale")
