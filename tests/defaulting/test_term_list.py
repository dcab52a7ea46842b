import json
import subprocess
import sys

import openpyxl
import pytest

from spacy_defaulter.defaulting.term_list import default_terms, guess_term
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.rows import read_columns
from spacy_defaulter.formats.term import split_term
from spacy_defaulter.formats.word_list import read_terms
from spacy_defaulter.lexicon.entries import Entry, read_entries, write_entries


@pytest.fixture
def saved(tmp_path):
    def save(text, name="list"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return save


def shown(term):
    extra = [f"{key}={value}" for key, value in term.extra.items()]
    return " ".join(filter(None, [term.word, term.pos, *term.genders, *term.plurals, *extra]))


@pytest.mark.parametrize(("lang", "text", "terms"), [
    ("de", "1. Rad\n2) Nabe\n- Achse\n• **Felge**\n„Ventil“", "Rad|Nabe|Achse|Felge|Ventil"),
    ("de", "2. Gang\nRad\nNabe", "2. Gang|Rad|Nabe"),
    ("es", "1.- biela (f.)\n2.- luz, luces", "biela NOUN Fem|luz NOUN luces"),
    ("de", "Rad, das, ¨er\nrollen\nNabe (f., -n)", "Rad NOUN Neut ¨er|rollen|Nabe NOUN Fem -n"),
    ("de", "Rad, das; -[e]s, ¨er", "Rad NOUN Neut ¨er"),
    ("de", "das;Rad\ndie;Nabe", "Rad NOUN Neut|Nabe NOUN Fem"),
    ("de", "Rad;N\nrollen;V", "Rad NOUN|rollen VERB"),
    ("de", "Rad;N\nReifen;M", "Rad NOUN Neut|Reifen NOUN Masc"),
    ("de", "Rad;n;wheel", "Rad NOUN Neut column 3=wheel"),
    ("de", "<b>Rad</b>\tNOUN\nGr&ouml;&szlig;e", "Rad NOUN|Größe"),
    ("de", "Englisch;Plural;Begriff\nwheel;Räder;Rad", "Rad NOUN Räder Englisch=wheel"),
    ("de", "Auto / Wagen", "Auto|Wagen"),
    ("en", "box\tboxes\nmouse\tmice", "box NOUN boxes|mouse NOUN mice"),
    ("nl", "het huis - de huizen", "huis NOUN Neut huizen"),
    ("de", "Artikel;Nomen;Plural\ndas;Rad;die Räder", "Rad NOUN Neut Räder"),
    ("de", "Term;Begriff\nwheel;Rad\nhub;", "Rad Term=wheel"),
    ("de", "en-US\tde-DE\nwheel\tRad", "Rad en-US=wheel"),
    ("de", "| Begriff | Genus |\n|--|--|\n| Rad | sächlich |", "Rad NOUN Neut"),
    ("de", "Artikel;Benennung;Kategorie\n47;Rad;Motor", "Rad Artikel=47 Kategorie=Motor"),
    ("de", "Begriff;Genus\nRad;n;wheel", "Rad NOUN Neut column 3=wheel"),
    ("fr", "Deutsch;Genus;Français;Genre\nRad;n;roue;f", "roue NOUN Fem Deutsch=Rad Genus=n"),
    ("fr", "Terme;Nature\nroue;nom féminin\nrouler;v. tr.", "roue NOUN Fem|rouler VERB"),
    ("es", "Termino,Categoría gramatical,Género\nrueda,sustantivo,femenino", "rueda NOUN Fem"),
    ("nl", "Woord;Geslacht;Meervoud\nwiel;o;wielen\nas;v;-", "wiel NOUN Neut wielen|as NOUN Com"),
    ("ro", "Cuvânt;Gen;Plural\nroată;feminin;roți", "roată NOUN Fem roți"),
    ("en", "Begriff;Genus;Englisch\nRad;n;wheel", "wheel Begriff=Rad Genus=n"),
])  # fmt: skip
def test_lists_as_people_keep_them(saved, lang, text, terms):
    assert "|".join(map(shown, read_terms(saved(text), lang))) == terms


@pytest.mark.parametrize(("text", "columns", "terms"), [
    ("wheel = Rad\nhub = Nabe", ["2"], "Rad column 1=wheel|Nabe column 1=hub"),
    ("Teil;Sorte\nRad;n", ["teil", "gender=Sorte"], "Rad NOUN Neut"),
    ("wheel;Rad;n", ["2"], "Rad NOUN Neut column 1=wheel"),
    ("Begriff\nRad", ["Begriff"], "Rad"),
])  # fmt: skip
def test_the_user_names_the_columns(saved, text, columns, terms):
    assert "|".join(map(shown, read_terms(saved(text), "de", columns))) == terms


@pytest.mark.parametrize(("text", "columns", "message"), [
    ("Rad = wheel\nNabe - hub", [], r"1 \('Rad', 'Nabe'\); 2 \('wheel', 'hub'\).*--column 1"),
    ("Rad\nNabe\nAchse, starr", [], "list:3: .*if this line is one term"),
    pytest.param("Rad," * 1001, [], "more than 1,000 columns", id="one line"),
    ("Rad;wheel;NOUN", [], "which column has the words"),
    ("English;French\nwheel;roue", [], "no column has the words.*2 French"),
    ("Wort;Genus\nRad;n\nNabe;q", [], "list:3: 'q' is not a gender"),
    ("Rad;wheel", ["3"], "there is no column '3'"),
    ("Rad;wheel", ["sex=2"], "has the roles"),
])  # fmt: skip
def test_what_is_ambiguous_is_refused(saved, text, columns, message):
    with pytest.raises(DefaulterError, match=message):
        read_terms(saved(text), "de", columns)


@pytest.mark.parametrize(("text", "notice"), [
    ("Begriff;Preis\nRad;hoch", "no grammar is read from column 2 Preis ('hoch')"),
    ("Rad\nNabe\nKosten - Nutzen", "list:3: read as one term"),
    ("Rad\nNabe\nAchse = axle", "'axle' is taken for a note on 'Achse'"),
    ("Rad\t12", "no grammar is read from column 2 ('12')"),
    ("Deutsch;Englisch\nRad;wheel\n;hub", "list:3: skipped, since it has no word: hub"),
    ("Wort;Plural\nMilch;kein Plural", "'kein Plural' is no plural of 'Milch'"),
    ("Begriff\nRad", "'Begriff' is read as a word"),
    ("Rad\nBremsen:\nBacke", "list:2: skipped as a heading"),
])  # fmt: skip
def test_nothing_is_left_out_in_silence(saved, caplog, text, notice):
    read_terms(saved(text), "de")
    assert notice in caplog.text


@pytest.mark.parametrize(("lang", "text", "entries"), [
    ("de", "das Zwurbel\ndie Hund", ["Zwurbel NOUN Neut", "Hund NOUN Fem"]),
    ("de", "der See\ndie See", ["See NOUN Masc", "See NOUN Fem"]),
    ("de", "die Häuser\ndas Zwurbels", ["Haus NOUN Neut", "Zwurbels NOUN Neut"]),
    ("de", "Mitarbeiter(in)", ["Mitarbeiter NOUN Masc", "Mitarbeiterin NOUN Fem"]),
    ("de", "Kund*innen", ["Kunde NOUN Masc", "Kundin NOUN Fem"]),
    ("de", "die klinische Prüfung", ["klinische Prüfung NOUN Fem"]),
    ("de", "sich glorfen", ["glorfen VERB"]),
    ("nl", "het hondje\nde huizen", ["hondje NOUN Neut", "huis NOUN Neut"]),
    ("fr", "le glorfette\nactif, -ive", ["glorfette NOUN Masc", "actif ADJ"]),
    ("es", "la glorfo\nel agua", ["glorfo NOUN Fem", "agua NOUN Fem"]),
    ("ro", "o glorfă\na zvurbi", ["glorfă NOUN Fem", "zvurbi VERB"]),
])  # fmt: skip
def test_the_list_decides_lemma_and_gender(defaulter, saved, lang, text, entries):
    made = default_terms(defaulter(lang), read_terms(saved(text), lang))
    assert [" ".join([e.lemma, e.pos, *e.features.values()]) for e in made] == entries


@pytest.mark.parametrize(("lang", "text", "plural"), [
    ("de", "der Zwurbel, -n", "Zwurbeln"),
    ("de", "der Zwarf, ¨e", "Zwärfe"),
    ("de", "der Zwarf, -e", "Zwarfe"),
    ("de", "Zwurbel; Zwurbels", "Zwurbels"),
    ("nl", "de boom, -en", "bomen"),
    ("fr", "glorfal, -als", "glorfals"),
    ("fr", "ligne(s) droite(s)", "lignes droites"),
    ("ro", "glorf s.m.", "glorfi"),
    ("ro", "motor, motoare", "motoare"),
])  # fmt: skip
def test_the_list_decides_the_plural(defaulter, saved, lang, text, plural):
    [entry] = default_terms(defaulter(lang), read_terms(saved(text), lang))
    assert next(form for form, morph in entry.forms if "Number=Plur" in morph) == plural


def test_other_columns_stay_and_take_no_key_of_the_entry(cli, saved):
    text = "Begriff;Englisch;status\nRad;wheel;geprüft\nRad;bike;geprüft"
    entry = json.loads(cli("default", "de", saved(text))[1])
    kept = entry["Englisch"], entry["status (list)"], entry["status"]
    assert kept == ("wheel; bike", "geprüft", "proposed")


def test_a_reading_has_the_given_gender(defaulter):
    best = guess_term(defaulter("de").guesser, split_term("das Zwurbelung", "de"))[0]
    assert (best["lemma"], "Gender=Neut" in best["morph"]) == ("Zwurbelung", True)


@pytest.mark.parametrize(("lang", "text", "gender", "forms"), [
    (None, "lemma,pos,gender\nZwurbel,NOUN,Neut", "Neut", []),
    (None, "lemma,pos,features,Genus\nZwurbel,NOUN,Gender=Masc,das", "Neut", []),
    (None, "Woord;Geslacht\nZwurbel;m", "Com", []),
    ("de", "Begriff;Wortart;Plural\ndie Zwurbel;Substantiv;-n", "Fem", ["Zwurbeln"]),
    ("fr", "Terme;Nature\nZwurbel;n.m.", "Masc", []),
])  # fmt: skip
def test_a_sheet_of_entries(saved, lang, text, gender, forms):
    [entry] = read_entries(saved(text), lang)
    assert (entry.lemma, entry.pos, entry.features) == ("Zwurbel", "NOUN", {"Gender": gender})
    assert ([form for form, _ in entry.forms], entry.extra) == (forms, {})


def test_a_sheet_names_what_it_only_keeps(saved, caplog):
    [entry] = read_entries(saved("lemma,pos,Genre,gendre\nRad,NOUN,Jazz,n"))
    assert entry.extra == {"Genre": "Jazz", "gendre": "n"}
    assert "not interpreted: gendre" in caplog.text
    assert "list:2: 'Jazz' is no gender" in caplog.text


def test_a_written_sheet_is_not_read_as_a_typed_one(tmp_path):
    entries = [Entry("die Linke", "NOUN", "de", extra={"gender": "m", "Plural": "Linken"})]
    write_entries(entries, tmp_path / "a.csv")
    assert read_entries(tmp_path / "a.csv") == entries


def test_other_tables_know_the_names_too(saved, caplog):
    path = saved("Wortart;Preis;Endung\nNOUN;3;ung")
    assert list(read_columns(path, "de", [["ending"], ["pos"]])) == [(2, ["ung", "NOUN"])]
    assert "not used: Preis" in caplog.text


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Motor"
    book.create_sheet("Leer")
    for row in (["lemma", "pos"], ["Kolben", "NOUN"]):
        book.active.append(row)
    second = book.create_sheet("Bremse")
    for row in (["pos", "lemma"], ["NOUN", "Backe"]):
        second.append(row)
    book.save(tmp_path / "a.xlsx")
    return tmp_path / "a.xlsx"


@pytest.mark.parametrize(("options", "lemmas"), [
    (["--sheet", "bremse"], ["Backe"]),
    (["--sheet", "all"], ["Kolben", "Backe"]),
    ([], ["Kolben"]),
])  # fmt: skip
@pytest.mark.parametrize("command", [["default", "de"], ["convert"]])
def test_sheets(cli, workbook, caplog, command, options, lemmas):
    out = cli(*command, workbook, *options)[1]
    assert [json.loads(line)["lemma"] for line in out.splitlines()] == lemmas
    assert ("but not 'Bremse'; choose with --sheet" in caplog.text) == (not options)


def test_a_sheet_that_is_not_there(cli, workbook):
    status, _, err = cli("convert", workbook, "--sheet", "Motr")
    assert (status, "no sheet 'Motr' with rows; there are 'Motor', 'Bremse'" in err) == (1, True)


@pytest.mark.parametrize(("output", "cause"), [
    ("text/out.jsonl", "is not a folder"),
    (".", "this is a folder"),
    ("text", "would replace this input"),
    ("a.xlsx", "other sheets"),
    ("a.xls", "written as .jsonl"),
])  # fmt: skip
@pytest.mark.parametrize("command", ["tag", "harvest", "default"])
def test_the_output_is_checked_before_the_work(cli, saved, workbook, command, output, cause):
    # The work would begin by failing to find this language's pack.
    text = saved("Rad", "text")
    status, _, err = cli(command, "tlh", text, "-o", text.parent / output)
    assert (status, cause in err, text.read_text()) == (1, True, "Rad")


def test_a_workbook_on_a_full_disk(saved, tmp_path):
    entries = saved('{"lemma": "Rad", "pos": "NOUN"}\n' * 2000)
    program = (
        "import resource; from spacy_defaulter.cli import main;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000)); main()"
    )
    arguments = [sys.executable, "-B", "-c", program, "convert", entries, "-o", tmp_path / "a.xlsx"]
    done = subprocess.run(arguments, capture_output=True, text=True, check=False)
    [message] = done.stderr.splitlines()
    assert (done.returncode, "a.xlsx: cannot be written" in message) == (1, True)
    assert list(tmp_path.iterdir()) == [entries]
