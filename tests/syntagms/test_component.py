import json
import pickle

import pytest
import spacy
from spacy import displacy
from spacy.tokens import Doc, DocBin

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.syntagms import Generator, recogniser

ENTRIES = [
    {"lemma": "walk the plank", "pos": "VERB"},
    {"lemma": "blorf out", "pos": "VERB"},
    {"lemma": "black hole", "pos": "NOUN"},
    {"lemma": "bill of lading", "pos": "NOUN"},
    {"lemma": "devil's advocate", "pos": "NOUN"},
    {"lemma": "spam e-mail", "pos": "NOUN"},
    {"lemma": "attorney general", "pos": "NOUN", "syntagms": '+attorney[*] "general"'},
    {"lemma": "die", "pos": "VERB", "syntagms": ['+buy[*] "the" (>ADJ)? "farm"']},
    {"lemma": "red herring", "pos": "NOUN", "status": "rejected"},
]


def write_lexicon(folder, entries):
    path = folder / "lexicon.jsonl"
    path.write_text("".join(json.dumps(entry) + "\n" for entry in entries), "utf-8")
    return str(path)


def guessing(lang, guesser=None, **config):
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser", config=guesser or {})
    nlp.add_pipe("syntagms", config=config)
    return nlp


@pytest.fixture(scope="module")
def with_lexicon(tmp_path_factory):
    return guessing("en", lexicon=write_lexicon(tmp_path_factory.mktemp("user"), ENTRIES))


def test_a_reading(pipeline, tagged):
    doc = pipeline("en")(tagged(pipeline("en"), "Has she never signed ?"))
    (span,) = doc.spans["syntagms"]
    assert (span.text, span.label_) == ("Has she never signed", "VERB")
    assert span._.syntagm_readings == [
        {
            "lemma": "sign",
            "pos": "VERB",
            "morph": "Mood=Ind|Number=Sing|Perfect=Yes|Person=3|Tense=Pres|VerbForm=Fin",
            "words": [0, 3],
            "aliens": [1, 2],
            "fronted": [1],
        }
    ]


def test_no_token_changes(pipeline, tagged):
    doc = tagged(pipeline("en"), "It wo n't have been signed .")
    before = doc.to_json()["tokens"]
    assert pipeline("en")(doc).to_json()["tokens"] == before


def test_all_groupings(pipeline, tagged, units):
    nlp = pipeline("en", groupings="all")
    assert {words for words, _ in units(nlp(tagged(nlp, "It will have been signed")))} == {
        *("will have", "will have been", "will have been signed"),
        *("have been", "have been signed", "been signed"),
    }


def test_an_ambiguous_unit_has_each_reading(pipeline, tagged):
    doc = pipeline("ro")(tagged(pipeline("ro"), "Va fi semnat"))
    (span,) = doc.spans["syntagms"]
    assert ["Voice=Pass" in r["morph"] for r in span._.syntagm_readings] == [True, False]


def test_merging(pipeline, tagged, units):
    nlp = pipeline("en", merge=True)
    doc = tagged(nlp, "It has been signed and she picked it up")
    doc.spans["other"] = [doc[5:6]]
    nlp(doc)
    assert [token.text for token in doc] == [
        "It",
        "has been signed",
        "and",
        "she",
        "picked",
        "it",
        "up",
    ]
    assert (doc[1].lemma_, doc[1].pos_, doc[1].morph.get("Voice")) == ("sign", "VERB", ["Pass"])
    assert units(doc) == [("has been signed", "sign"), ("picked up", "pick up")]
    assert doc.spans["other"][0].text == "she"


@pytest.mark.parametrize(("confidence", "found"), [(0.3, [("has blorfed", "blorf")]), (0.0, [])])
def test_the_other_readings_of_an_unknown_word(pipeline, tagged, units, confidence, found):
    doc = tagged(pipeline("en"), "She has blorfed")
    verb = {"lemma": "blorf", "pos": "VERB", "morph": "Tense=Past|VerbForm=Part"}
    doc[2]._.unk_guesses = [{**verb, "confidence": confidence}]
    assert units(pipeline("en")(doc)) == found


@pytest.mark.parametrize(("space", "count"), [("\n", 1), ("\n\n", 0)])
def test_a_unit_crosses_a_line_but_no_paragraph(pipeline, tagged, space, count):
    doc = pipeline("en")(tagged(pipeline("en"), f"She has {space} signed"))
    assert len(doc.spans["syntagms"]) == count


def test_a_unit_stays_in_its_sentence(pipeline, tagged):
    doc = tagged(pipeline("en"), "She has signed")
    doc[2].is_sent_start = True
    assert not pipeline("en")(doc).spans["syntagms"]


@pytest.mark.parametrize(("lang", "text"), [("en", ""), ("en", " \n"), ("fi", "Hän on tullut")])
def test_nothing_to_find(pipeline, lang, text):
    assert not pipeline(lang)(text).spans["syntagms"]


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", "had been being"), ("de", "hat das Buch"), ("nl", "moet kunnen moeten")],
)
def test_work_grows_linearly(pipeline, tagged, monkeypatch, lang, words):
    """Counts the steps of matching, in a sentence that never ends."""
    make, charts = recogniser.Chart, []

    def kept(*arguments):
        charts.append(make(*arguments))
        return charts[-1]

    monkeypatch.setattr(recogniser, "Chart", kept)
    counts = []
    for times in (30, 40, 50):
        pipeline(lang)(
            tagged(pipeline(lang), " ".join([words] * times + [{"de": "gelesen"}.get(lang, ".")]))
        )
        counts.append(charts[-1].work)
    assert counts[0] > 0
    assert counts[2] - counts[1] == counts[1] - counts[0]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("They have walked the plank.", [("have walked the plank", "walk the plank")]),
        ("She blorfed it out.", [("blorfed out", "blorf out")]),
        ("We saw two black holes.", [("black holes", "black hole")]),
        ("We need the bills of lading.", [("bills of lading", "bill of lading")]),
        ("We need devil’s advocates.", [("devil ’s advocates", "devil's advocate")]),
        ("We hate spam e-mails.", [("spam e - mails", "spam e-mail")]),
        ("We met the attorneys general.", [("attorneys general", "attorney general")]),
        ("He bought the big farm.", [("bought the farm", "die")]),
        ("It is a red herring.", []),
    ],
)
def test_the_users_entries(with_lexicon, units, text, found):
    assert units(with_lexicon(text)) == found


@pytest.mark.parametrize(
    ("lang", "lemma", "pos", "text", "words"),
    [
        ("de", "schwarzes Loch", "NOUN", "Es liegt in den schwarzen Löchern.", "schwarzen Löchern"),
        ("de", "Pech haben", "VERB", "Er hatte gestern Pech.", "hatte Pech"),
        ("fr", "carte bleue", "NOUN", "Il a deux cartes bleues.", "cartes bleues"),
        ("es", "agujero negro", "NOUN", "Hay dos agujeros negros.", "agujeros negros"),
        ("nl", "zwart gat", "NOUN", "Er zijn twee zwarte gaten.", "zwarte gaten"),
        ("ro", "gaură neagră", "NOUN", "Masa găurii negre este mare.", "găurii negre"),
    ],
)
def test_the_entries_of_unk_guesser(tmp_path, units, lang, lemma, pos, text, words):
    nlp = guessing(lang, {"lexicon": write_lexicon(tmp_path, [{"lemma": lemma, "pos": pos}])})
    assert units(nlp(text)) == [(words, lemma)]


def test_an_entrys_pattern_generates_too(tmp_path):
    generator = Generator.load("en", lexicon=write_lexicon(tmp_path, ENTRIES))
    assert generator.generate("attorney general", "Number=Plur") == "attorneys general"
    assert generator.generate("walk the plank", "Perfect=Yes") == "has walked the plank"


@pytest.mark.parametrize("patterns", ['+kick[* "it"', "[*] = +kick[*] >ADV", 3, [""]])
def test_a_faulty_entry_names_its_line(tmp_path, patterns):
    path = write_lexicon(
        tmp_path, [ENTRIES[0], {"lemma": "kick", "pos": "VERB", "syntagms": patterns}]
    )
    nlp = spacy.blank("xx")
    nlp.add_pipe("syntagms", config={"lexicon": path})
    with pytest.raises(DefaulterError, match=r"lexicon\.jsonl:2: "):
        nlp("kick it")


@pytest.mark.parametrize("config", [{"groupings": "some"}, {"groupings": "all", "merge": True}])
def test_faulty_settings(config):
    with pytest.raises(DefaulterError, match="groupings"):
        spacy.blank("en").add_pipe("syntagms", config=config)


@pytest.mark.parametrize("way", ["disk", "bytes", "pickle"])
def test_it_is_restored_without_its_files(tmp_path, units, way):
    patterns = tmp_path / "patterns.txt"
    patterns.write_text('phrases ADV "ad nauseam"', "utf-8")
    lexicon = write_lexicon(tmp_path, [{"lemma": "ad hoc", "pos": "ADV"}])
    nlp = spacy.blank("xx")
    nlp.add_pipe("syntagms", config={"lexicon": lexicon, "patterns": str(patterns)})
    pickled, data = pickle.dumps(nlp), nlp.to_bytes()
    nlp.to_disk(tmp_path / "saved")
    patterns.unlink()
    (tmp_path / "lexicon.jsonl").unlink()
    restored = {
        "disk": lambda: spacy.load(tmp_path / "saved"),
        "bytes": lambda: type(nlp).from_config(nlp.config).from_bytes(data),
        "pickle": lambda: pickle.loads(pickled),
    }[way]()
    assert [lemma for _, lemma in units(restored("ad hoc, ad nauseam"))] == ["ad hoc", "ad nauseam"]


def test_a_newer_format_is_refused(pipeline):
    with pytest.raises(DefaulterError, match="upgrade"):
        pipeline("xx").get_pipe("syntagms").from_bytes(b'{"format": 2}')


def test_several_processes_and_docbin(with_lexicon, units):
    docs = list(with_lexicon.pipe(["We saw black holes.", "It has been signed."], n_process=2))
    stored = DocBin().from_bytes(DocBin(docs=docs, store_user_data=True).to_bytes())
    expected = [[("black holes", "black hole")], [("has been signed", "sign")]]
    assert [units(doc) for doc in docs] == expected
    assert [units(doc) for doc in stored.get_docs(with_lexicon.vocab)] == expected
    assert units(Doc(with_lexicon.vocab).from_bytes(docs[1].to_bytes())) == expected[1]


def test_displacy_shows_the_spans(with_lexicon):
    doc = with_lexicon("It has been signed.")
    assert "VERB" in displacy.render(doc, style="span", options={"spans_key": "syntagms"})
