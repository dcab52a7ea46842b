import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.term import spelled_out, split_term


def said(text, lang):
    """The word, then all else that was read."""
    term = split_term(text, lang)
    plurals = [spelled_out(term.word, plural, lang) for plural in term.plurals]
    number = "plural" if term.numbers == ("Plur",) else ""
    extra = [f"{key}={value}" for key, value in term.extra.items()]
    parts = [term.pos, *term.genders, number, *plurals, term.feminine, *extra]
    return f"{term.word}: {' '.join(filter(None, parts))}"


@pytest.mark.parametrize(("lang", "text", "result"), [
    ("de", "die Wallbox", "Wallbox: NOUN Fem"),
    ("de", "Das Drehmoment", "Drehmoment: NOUN Neut"),
    ("de", "DER HUND", "HUND: NOUN Masc"),
    ("de", "Hund, der", "Hund: NOUN Masc"),
    ("de", "Hund (der)", "Hund: NOUN Masc"),
    ("de", "(der) Hund", "Hund: NOUN Masc"),
    ("de", "der/das Joghurt", "Joghurt: NOUN Masc Neut"),
    ("de", "der / die Angestellte", "Angestellte: NOUN Masc Fem"),
    ("de", "ein Zwurbel", "Zwurbel: NOUN"),
    ("de", "die klinische Prüfung", "klinische Prüfung: NOUN Fem"),
    ("de", "Drehmoment (n.)", "Drehmoment: NOUN Neut"),
    ("de", "Drehmoment {n}", "Drehmoment: NOUN Neut"),
    ("de", "Kurbelwelle f", "Kurbelwelle: NOUN Fem"),
    ("de", "Kurbelwelle [w]", "Kurbelwelle: NOUN Fem"),
    ("de", "Hund(m)", "Hund: NOUN Masc"),
    ("de", "Hund (Subst., m.)", "Hund: NOUN Masc"),
    ("de", "Kosten (Pl.)", "Kosten: NOUN plural"),
    ("de", "die Kosten (Pl.)", "Kosten: NOUN plural"),
    ("de", "Hund (m) (Zoologie)", "Hund: NOUN Masc note=Zoologie"),
    ("de", "Stickstoff (N)", "Stickstoff: abbreviation=N"),
    ("de", "die Hunde (m)", "Hunde: NOUN Masc"),
    ("de", "Nockenwelle (NW) f", "Nockenwelle: NOUN Fem abbreviation=NW"),
    ("de", "die Nockenwelle (NW), -n", "Nockenwelle: NOUN Fem Nockenwellen abbreviation=NW"),
    ("de", "das Haus, ¨-er", "Haus: NOUN Neut Häuser"),
    ("de", 'der Apfel, "-', "Apfel: NOUN Masc Äpfel"),
    ("de", "der Lehrer, -", "Lehrer: NOUN Masc Lehrer"),
    ("de", "der Hund -e", "Hund: NOUN Masc Hunde"),
    ("de", "Museum, das; -s, -en", "Museum: NOUN Neut Museen"),
    ("de", "Hund, der; -[e]s, -e", "Hund: NOUN Masc Hunde"),
    ("de", "Balkon, m, -e/-s", "Balkon: NOUN Masc Balkone Balkons"),
    ("de", "der Hund, die Hunde", "Hund: NOUN Masc Hunde"),
    ("de", "Haus (Häuser)", "Haus: NOUN Häuser"),
    ("de", "Atlas (Pl.: Atlanten)", "Atlas: NOUN Atlanten"),
    ("de", "Hund/Hunde", "Hund: NOUN Hunde"),
    ("de", "Hund(e)", "Hund: NOUN Hunde"),
    ("de", "Mitarbeiter(in)", "Mitarbeiter: Mitarbeiterin"),
    ("de", "Mitarbeiter/-in", "Mitarbeiter: Mitarbeiterin"),
    ("de", "Mitarbeiter*innen", "Mitarbeiter: Mitarbeiterin"),
    ("de", "MitarbeiterIn", "Mitarbeiter: Mitarbeiterin"),
    ("de", "Kollege/-in", "Kollege: Kollegin"),
    ("de", "sich glorfen", "glorfen: VERB reflexive=True"),
    ("de", "glorfen (sich)", "glorfen: VERB reflexive=True"),
    ("de", "glorf (Adj.)", "glorf: ADJ"),
    ("en", "to glorf", "glorf: VERB"),
    ("en", "glorf, to", "glorf: VERB"),
    ("en", "a glorf", "glorf: NOUN"),
    ("en", "glorf (n.)", "glorf: NOUN"),
    ("en", "glorf v.", "glorf: VERB"),
    ("en", "mouse (pl. mice)", "mouse: NOUN mice"),
    ("en", "glorfy, -ies", "glorfy: NOUN glorfies"),
    ("en", "glorf(s)", "glorf: NOUN glorfs"),
    ("nl", "het glorfsel", "glorfsel: NOUN Neut"),
    ("nl", "glorf, de", "glorf: NOUN Com"),
    ("nl", "glorf (de; m/v)", "glorf: NOUN Com"),
    ("nl", "glorf (o.)", "glorf: NOUN Neut"),
    ("nl", "glorf v", "glorf: NOUN Com"),
    ("nl", "de auto, -'s", "auto: NOUN Com auto's"),
    ("nl", "kind (het; mv. kinderen)", "kind: NOUN Neut kinderen"),
    ("nl", "glorfen (ww.)", "glorfen: VERB"),
    ("fr", "la glorfe", "glorfe: NOUN Fem"),
    ("fr", "l’arbre (m)", "arbre: NOUN Masc"),
    ("fr", "arbre à cames, n.m.", "arbre à cames: NOUN Masc"),
    ("fr", "bielle n. f.", "bielle: NOUN Fem"),
    ("fr", "bielle nf", "bielle: NOUN Fem"),
    ("fr", "frais (n.m.pl.)", "frais: NOUN Masc plural"),
    ("fr", "les bielles", "bielles: NOUN plural"),
    ("fr", "le cheval, -aux", "cheval: NOUN Masc chevaux"),
    ("fr", "étudiant·e", "étudiant: étudiante"),
    ("fr", "directeur/trice", "directeur: directrice"),
    ("fr", "actif, -ive", "actif: active"),
    ("fr", "se glorfer", "se glorfer: VERB"),
    ("fr", "aglorfer (s')", "s'aglorfer: VERB"),
    ("es", "el cigüeñal", "cigüeñal: NOUN Masc"),
    ("es", "el agua", "agua: NOUN"),
    ("es", "el área (f.)", "área: NOUN Fem"),
    ("es", "el árbol", "árbol: NOUN Masc"),
    ("es", "las bielas", "bielas: NOUN Fem plural"),
    ("es", "el/la analista", "analista: NOUN Masc Fem"),
    ("es", "analista m. y f.", "analista: NOUN Masc Fem"),
    ("es", "luz, -ces", "luz: NOUN luces"),
    ("es", "ingeniero/a", "ingeniero: ingeniera"),
    ("ro", "o bielă", "bielă: NOUN Fem"),
    ("ro", "un motor", "motor: NOUN Masc"),
    ("ro", "motor, -oare, s.n.", "motor: NOUN Masc motoare"),
    ("ro", "bielă, biele, s. f.", "bielă: NOUN Fem biele"),
    ("ro", "tren s.n.", "tren: NOUN Masc"),
    ("ro", "a glorfi", "glorfi: VERB"),
    ("ro", "a se glorfi", "glorfi: VERB reflexive=True"),
    ("fi", "talo (noun)", "talo: NOUN"),
])  # fmt: skip
def test_what_stands_around_a_word(lang, text, result):
    assert said(text, lang) == result


@pytest.mark.parametrize(("lang", "texts"), [
    ("de", ["die", "Vitamin F", "km/h", "Ein-/Ausgang", "f(x)", "Eisen(III)-oxid", "LinkedIn"]),
    ("de", ["Schraube, selbstschneidend", "1,2-Dichlorethan", "und/oder", "E-Mail", "-ung"]),
    ("en", ["a priori", "A level", "The Hague", "proper noun", "factor n", "iron (III) oxide"]),
    ("nl", ["de facto", "De Bilt", "'s-Hertogenbosch", "vitamine c", "delta n.v."]),
    ("fr", ["Le Havre", "nom masculin", "aujourd'hui", "pomme de terre", "un peu"]),
    ("es", ["El Salvador", "La Paz", "sí o no"]),
    ("ro", ["a priori", "într-o"]),
])  # fmt: skip
def test_what_stays_whole(lang, texts):
    assert [said(text, lang) for text in texts] == [f"{text}: " for text in texts]


def test_a_given_category_keeps_what_looks_like_an_article():
    assert split_term("de plano", "nl", "ADV").word == "de plano"


def test_a_gender_that_the_language_lacks():
    with pytest.raises(DefaulterError, match="'bielle' is marked Neut, which fr does not have"):
        split_term("bielle (neuter)", "fr")
