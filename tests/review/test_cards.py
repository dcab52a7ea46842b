"""What the page shows of an entry."""

import pytest

from spacy_defaulter.lexicon.entries import Entry, Form
from spacy_defaulter.review.cards import Cards, marked
from spacy_defaulter.review.paradigm import Paradigm
from spacy_defaulter.review.wording import Wording


def grid(table):
    def text(cell):
        return cell and f"{cell['article']} {'/'.join(cell['forms'])}".strip()

    rows = [[row["heading"], *map(text, row["cells"])] for row in table["rows"]]
    return [["", *table["columns"]], *rows]


def cells(tables):
    return {c["features"]: c for t in tables for row in t["rows"] for c in row["cells"] if c}


@pytest.fixture
def german(defaulter_of):
    return Cards(defaulter_of("de").guesser)


def test_a_noun_is_laid_out_as_in_a_grammar_book(german):
    card = german.card(Entry("Haus", "NOUN", features={"Gender": "Neut"}))
    assert (card["article"], card["category"], card["gender_name"]) == ("das", "noun", "neuter")
    [table] = card["tables"]
    assert [[text.split("/")[0] for text in row] for row in grid(table)] == [
        ["", "Singular", "Plural"],
        ["Nominative", "das Haus", "die Häuser"],
        ["Genitive", "des Hauses", "der Häuser"],
        ["Dative", "dem Haus", "den Häusern"],
        ["Accusative", "das Haus", "die Häuser"],
    ]


@pytest.mark.parametrize(
    ("lang", "noun", "features", "article"),
    [
        ("de", "Zeit", "Gender=Fem", "die"),
        ("de", "Kosten", "Gender=Masc|Number=Ptan", "die"),
        ("nl", "huis", "Gender=Neut", "het"),
        ("nl", "tijd", "Gender=Com", "de"),
        ("fr", "heure", "Gender=Fem", "une"),
        ("es", "casa", "Gender=Fem", "la"),
        ("es", "agua", "Gender=Fem", "el"),
        ("es", "arena", "Gender=Fem", "la"),
        ("ro", "casă", "Gender=Fem", "o"),
        ("en", "house", "", ""),
        ("sv", "hus", "Gender=Neut", ""),
    ],
)
def test_articles(lang, noun, features, article):
    assert Wording(lang).heading_article(noun, features) == article


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("de", "Glorbung glorben glorbig"),
        ("en", "glorbity glorb glorby"),
        ("es", "glorbo glorbear glorboso"),
        ("fr", "glorbage glorber glorbeux"),
        ("nl", "glorpiteit glorpen glorpig"),
        ("ro", "glorbitate glorbiza glorbesc"),
    ],
)
def test_every_form_has_a_cell_and_every_cell_takes_a_correction(defaulter_of, lang, words):
    defaulter = defaulter_of(lang)
    cards = Cards(defaulter.guesser)
    for lemma, pos in zip(words.split(), ("NOUN", "VERB", "ADJ"), strict=True):
        entry = defaulter.revise(defaulter.default(lemma, pos), lemma=lemma)
        paradigm = cards.paradigm(entry)
        tables = paradigm.tables()
        assert "Other forms" not in [table["title"] for table in tables]
        shown = cells(tables)
        assert {f for cell in shown.values() for f in cell["forms"]} == {f for f, _ in entry.forms}
        for table in tables:
            features, cell = list(cells([table]).items())[-1]
            typed = cell["forms"][0] + "x"
            revised = defaulter.revise(entry, forms=paradigm.typing(features, [typed]))
            after = cells(cards.paradigm(revised).tables())[features]
            assert (after["forms"], after["typed"]) == ([typed], True)


def test_a_language_without_a_layout_gets_tables_in_plain_words(defaulter_of):
    forms = [
        Form("talo", "Case=Nom|Number=Sing"),
        Form("talot", "Case=Nom|Number=Plur"),
        Form("talossa", "Case=Ine|Number=Sing"),
    ]
    inflector = defaulter_of("de").guesser.inflector
    [table] = Paradigm(Entry("talo", "X", forms=forms), inflector, Wording("fi")).tables()
    assert grid(table) == [
        ["", "Singular", "Plural"],
        ["Nominative", "talo", "talot"],
        ["Case ine", "talossa", None],
    ]


@pytest.mark.parametrize(
    ("lemma", "structure", "parts"),
    [
        ("Kinderlampe", None, [("Kind", "noun"), ("Lampe", "noun")]),
        ("Zwurbung", None, [("zwurb-", "unknown verb"), ("-ung", "suffix")]),
        ("Glorb", "[*orb]", [("Gl-", ""), ("-orb", "ending")]),
        ("Glorbwurz", "[glorb+wurz]", [("glorb", ""), ("wurz", "")]),
        ("Glorb", "[Glorb]", []),
    ],
)
def test_the_tree(german, defaulter_of, lemma, structure, parts):
    entry = defaulter_of("de").default(lemma, "NOUN")
    entry.extra["structure"] = structure or entry.extra["structure"]
    assert [(p["text"], p["note"]) for p in german.card(entry)["tree"]["parts"]] == parts


@pytest.mark.parametrize(
    ("sentence", "pieces"),
    [
        ("Glorb, Glorbs und Glorbung.", ["", "Glorb", ", ", "Glorbs", " und Glorbung."]),
        ("l'e-glorb et l'eau", ["l'e-", "glorb", " et l'eau"]),
        ("ein Mini-Zwurb", ["ein ", "Mini-Zwurb", ""]),
        ("Im Blauen Glorb, blauen Glorbs", ["Im ", "Blauen Glorb", ", ", "blauen Glorbs", ""]),
    ],
)
def test_examples_have_the_word_marked(sentence, pieces):
    assert (
        marked(sentence, {"glorb", "glorbs", "mini-zwurb", "blauen glorb", "blauen glorbs"})
        == pieces
    )


def test_odd_keys_do_not_stop_an_entry_from_being_shown(german):
    odd = {"examples": 7, "structure": [], "source": {}, "alternatives": [{"pos": "?"}, {}]}
    card = german.card(Entry.from_json({"lemma": "Glorb", "pos": "NOUN", **odd}))
    assert (card["examples"], len(card["alternatives"])) == ([["7"]], 1)
