"""The page in headless Chromium, or in the Firefox that the variable FIREFOX names."""

import json
import os
import re
import shutil
import subprocess
import sys
import threading

import pytest
import spacy
from werkzeug.serving import make_server

from spacy_defaulter.review.app import make_app
from spacy_defaulter.review.desk import Desk

pytestmark = pytest.mark.outside("chromium", module="playwright")

# Milliseconds. Only a failing test waits so long, or one on a very busy machine.
PATIENCE = 120_000
FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        if firefox := os.environ.get("FIREFOX"):
            # This channel drives a Firefox as it is released, by WebDriver BiDi.
            yield playwright.firefox.launch(channel="moz-firefox", executable_path=firefox)
        else:
            yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)


class Tab:
    def __init__(self, page):
        self.page = page
        page.set_default_timeout(PATIENCE)

    def open(self, url):
        self.page.goto(url)
        self.sees("main h2")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def enter(self, text):
        """Types over what the field that has just opened holds."""
        self.page.locator("input:focus").fill(text)
        self.press("Enter")

    def sees(self, selector, text=None):
        self.page.locator(selector, has_text=text).first.wait_for()


@pytest.fixture
def new_tab(browser):
    context, errors = browser.new_context(), []
    context.on("weberror", lambda event: errors.append(event.error))
    yield lambda: Tab(context.new_page())
    context.close()
    assert errors == []


@pytest.fixture
def url(path, shared_packs):
    server = make_server("127.0.0.1", 0, make_app(Desk(path)), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,)).start()
    yield f"http://127.0.0.1:{server.port}/"
    server.shutdown()


@pytest.fixture
def tab(new_tab, url):
    tab = new_tab()
    tab.open(url)
    return tab


@pytest.fixture
def start(path):
    """Starts the command, and gives its process and address."""
    processes = []

    def start(port):
        command = ["-m", "spacy_defaulter", "review", path, "--port", str(port), "--no-browser"]
        processes.append(subprocess.Popen([sys.executable, *command], stderr=subprocess.PIPE))
        return processes[-1], re.search(r"http\S+", processes[-1].stderr.readline().decode())[0]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def test_a_correction_outlives_a_killed_server_and_reaches_the_component(
    new_tab, start, path, on_disk, cli, tmp_path
):
    server, url = start(0)
    tab = new_tab()
    tab.open(url)
    tab.press("e", "Tab")
    tab.sees("input[aria-label='Nominative, Plural']")
    tab.enter("Glürber")
    tab.sees("td", "Glürbern")
    tab.press("a")
    tab.sees(".row.accepted", "Glorb")
    tab.sees("#saved", re.compile("^Saved$"))
    server.kill()
    server.wait()

    tab.press("a")
    tab.sees("#alert", "Not saved (accepting “zwurbeln”): the server does not answer")
    start(re.search(r":(\d+)", url)[1])
    tab.sees("#alert", "the server was restarted")
    tab.page.get_by_role("button", name="Reload").click()
    tab.sees("#alert[hidden] ~ aside .row.accepted", "Glorb")
    tab.sees("main h2", "zwurbeln")
    tab.press("r")
    tab.sees("#progress", "2 of 4")
    assert list(on_disk("status").values()) == ["proposed", "rejected", "accepted", "proposed"]

    assert cli("merge", path, tmp_path / "lexicon.jsonl")[0] == 0
    nlp = spacy.blank("de")
    nlp.add_pipe("unk_guesser", config={"lexicon": str(tmp_path / "lexicon.jsonl")})
    doc = nlp("Wir zwurbeln mit den Glürbern")
    assert (doc[4].lemma_, doc[4].morph.get("Number"), doc[4]._.is_unk) == (
        "Glorb",
        ["Plur"],
        False,
    )
    assert doc[1]._.is_unk


def test_quick_decisions_are_undone_one_by_one(tab, path, on_disk):
    before = path.read_bytes()
    tab.press("a", "r", "Enter", "k", "r")
    tab.sees("#notice", "Rejected “Zwurbelung”")
    assert list(on_disk("status").values()) == ["rejected", "rejected", "accepted", "proposed"]
    tab.press("u", "Control+z")
    tab.sees("#progress", "2 of 4")
    tab.sees("main h2", "Zwurbelung")
    tab.page.reload()
    tab.sees("main h2")
    tab.press("u", "u", "u")
    tab.sees("#notice", "nothing to undo")
    assert path.read_bytes() == before


def test_the_page_says_saved_only_when_the_file_has_the_decision(tab, on_disk):
    held = []
    tab.page.route("**/status", lambda route: held.append(route))
    tab.press("a")
    tab.sees("main h2", "zwurbeln")
    while not held:
        tab.page.wait_for_timeout(20)
    assert tab.page.inner_text("#saved") == "Saving…"
    assert tab.page.locator(".row.accepted").count() == 0
    held[0].continue_()
    tab.sees("#saved.saved")
    assert on_disk("status")["Glorb"] == "accepted"


def test_alternative_category_lemma_gender_and_model(tab, on_disk):
    tab.press("1")
    tab.sees("[data-action=category]", "name")
    tab.press("c")
    tab.sees("#category[open]")
    tab.press("3")
    tab.sees("[data-action=category]", "verb")
    tab.press("w")
    tab.enter("glorben")
    tab.sees("td", "geglorbt")
    assert on_disk("pos")["glorben"] == "VERB"
    tab.press("u", "u", "u")
    tab.sees("main h2", "der")
    tab.press("g")
    tab.sees("main h2", "die")
    tab.press("l")
    tab.enter("Haus")
    tab.sees("td", "Glörbern")


def test_all_that_a_filter_shows_is_accepted_and_undone(tab, on_disk):
    tab.press("/")
    tab.enter("zwurb")
    tab.sees("#shown", "2 shown")
    tab.page.select_option("[name=confidence]", label="95% or more")
    tab.press("Escape", "Shift+A")
    tab.sees("#notice", "Accepted 1 entry")
    assert list(on_disk("status").values()) == ["accepted", "proposed", "proposed", "proposed"]
    tab.press("u")
    tab.sees("#notice", "Undone")
    assert set(on_disk("status").values()) == {"proposed"}


def test_adding_a_word_and_trying_a_sentence(tab):
    tab.press("n")
    tab.enter("Kinderlampen")
    tab.sees("main h2", "Kinderlampe")
    tab.press("a", "t")
    tab.enter("Die Kinderlampe schnorzelt.")
    tab.sees("#tokens .accepted", "Kinderlampe")
    assert tab.page.locator("#tokens .unknown .word").all_inner_texts() == ["schnorzelt"]


def test_a_second_tab_does_not_overwrite_the_first(tab, new_tab, url, on_disk):
    other = new_tab()
    # Left to itself, it would notice the change before its user acts.
    other.page.route("**/state", lambda route: route.fulfill(json={"revision": 1}))
    other.open(url)
    tab.press("r")
    tab.sees("#saved.saved")
    other.press("a")
    other.sees("#alert", "“Glorb” was changed elsewhere")
    other.page.unroute("**/state")
    other.sees(".row.rejected", "Glorb")
    assert on_disk("status")["Glorb"] == "rejected"


def test_markup_stays_text(tab, path):
    markup = "<script>window.ran=1</script><img src=x onerror='window.ran=1'>"
    entry = {"lemma": markup, "pos": "NOUN", "examples": [markup], "structure": f"[a+{markup}]"}
    entry["forms"] = [{"form": f"{markup}s", "morph": "Number=Plur"}]
    path.write_text(json.dumps({**entry, "alternatives": [{"pos": "X"}]}))
    tab.sees("#notice", "changed elsewhere")
    for place in ("main h2", ".row", "td", ".examples", ".tree", ".alternatives"):
        assert markup in tab.page.locator(place, has_text="script").first.text_content()
    tab.press("r", "t")
    tab.sees("#tokens li")
    tab.sees("#notice", markup)
    assert tab.page.locator("body script, body img").count() == 0
    assert tab.page.evaluate("window.ran") is None


def test_controls_have_names_and_a_narrow_window_needs_no_sideways_scrolling(tab):
    tab.page.set_viewport_size({"width": 360, "height": 700})
    tab.press("j", "j", "j")
    tab.sees("main h2", "glorbig")
    assert tab.page.evaluate("document.documentElement.scrollWidth") <= 360
    outline = tab.page.locator("body").aria_snapshot()
    controls = re.findall(r"- '?(?:button|combobox|searchbox|listbox|meter)\b(.?.?)", outline)
    assert len(controls) > 20
    assert set(controls) == {' "'}


def test_the_buttons_stay_in_place_and_a_double_click_decides_once(tab, on_disk):
    tab.page.set_viewport_size({"width": 360, "height": 1400})
    accept, places = tab.page.locator("[data-action=accept]"), []
    for lemma in ("Glorb", "zwurbeln", "Zwurbelung"):
        tab.sees("main h2", lemma)
        places.append(accept.bounding_box())
        accept.dblclick()
        tab.sees("#notice", f"Accepted “{lemma}”")
    assert places == places[:1] * 3
    tab.page.locator(".row", has_text="Glorb").first.dblclick()
    tab.press("j")
    tab.sees("main h2", "zwurbeln")
    assert list(on_disk("status").values()) == ["accepted", "accepted", "accepted", "proposed"]


def test_a_table_that_is_cut_off_says_so(tab):
    tab.page.set_viewport_size({"width": 360, "height": 700})
    assert tab.page.locator(".forms .is-cut").count() == 0
    tab.press("j", "j", "j")
    tab.sees(".forms .is-cut", "Neuter")


@pytest.mark.parametrize(("edit", "notice", "decided"), [
    ({"status": "rejected"}, "“zwurbeln” rejected", "zwurbeln"),
    ({"lemma": "zwirbeln"}, "“zwurbeln” is now “zwirbeln”", "zwirbeln"),
    (None, "“zwurbeln” removed", None),
])  # fmt: skip
def test_a_change_elsewhere_is_named_and_the_place_is_kept(
    tab, path, on_disk, edit, notice, decided
):
    tab.page.select_option("[name=status]", "proposed")
    tab.press("Escape", "j")
    tab.sees("main h2", "zwurbeln")
    lines = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    lines[1:2] = [lines[1] | edit] if edit else []
    path.write_text("".join(f"{json.dumps(x, ensure_ascii=False)}\n" for x in lines), "utf-8")
    tab.sees("#notice", f"Changed elsewhere: {notice}.")
    tab.press("a", *([] if decided else ["j"]), "r")
    tab.sees("#notice", "Rejected “Zwurbelung”")
    accepted = [lemma for lemma, status in on_disk("status").items() if status == "accepted"]
    assert accepted == ([decided] if decided else [])


def test_letters_typed_during_a_save_are_kept(tab, on_disk):
    held = []
    tab.page.route("**/correction", lambda route: held.append(route), times=1)
    tab.press("e", "ArrowDown")
    tab.page.locator("input:focus").fill("Glorbens")
    tab.press("ArrowUp", "Backspace")
    tab.page.keyboard.type("rä")
    tab.press("Enter")
    while not held:
        tab.page.wait_for_timeout(20)
    held[0].continue_()
    tab.sees("main h2", "Glorrä")
    tab.sees("td", "Glorbens")
    assert on_disk("status")["Glorrä"] == "proposed"


def test_a_warning_clears_once_the_change_is_saved(tab):
    tab.page.route("**/status", lambda route: route.abort(), times=1)
    tab.press("a")
    tab.sees("#alert", "Not saved (accepting “Glorb”)")
    tab.press("l")
    tab.enter("Xyzzq")
    tab.sees("#alert", "“Xyzzq” is no known dictionary form")
    tab.press("k", "a")
    tab.sees("#saved.saved")
    assert tab.page.locator("#alert").is_hidden()


def test_an_added_category_a_choice_and_a_join(tab, on_disk):
    tab.press("n")
    tab.page.select_option("#add select", "PROPN")
    tab.page.locator("#add input").fill("Glorb")
    tab.press("Enter")
    tab.sees("#shown", "5 shown")
    tab.press("j")
    tab.sees("main h2", "der")
    tab.press("1")
    tab.sees("#notice", "Joined")
    tab.sees("#shown", "4 shown")
    assert on_disk("pos")["Glorb"] == "PROPN"
    tab.press("j", "1")
    tab.sees(".sure", "Your choice")
    tab.sees(".alternatives", "verb")
