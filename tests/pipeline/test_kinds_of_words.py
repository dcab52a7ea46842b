"""Kinds of words that taggers and lemmatizers are known to get wrong, from raw text."""

from functools import cache

import pytest
import spacy

from spacy_defaulter.features.morph import subsumes

# The word is in brackets. A row gives its lemma, its category, and the least of its features.
KINDS = {
    "a compound with an umlaut plural": [
        ("de", "Im Garten stehen alte [Quittenbäume].", "Quittenbaum NOUN Number=Plur"),
        ("de", "Die [Schneckenhäuser] sind leer.", "Schneckenhaus NOUN Number=Plur"),
    ],
    "a doubled consonant in the plural": [
        ("de", "Die [Bloggerinnen] kommen heute.", "Bloggerin NOUN Gender=Fem|Number=Plur"),
        ("de", "Wir planen [Elektrobusse] ein.", "Elektrobus NOUN Number=Plur"),
    ],
    "gender from a compound's head": [
        ("de", "Drei [Dichtungsringe] fehlen.", "Dichtungsring NOUN Gender=Masc|Number=Plur"),
        ("de", "Zwei [Ablaufrohre] tropfen.", "Ablaufrohr NOUN Gender=Neut|Number=Plur"),
        ("de", "Zwei [Kabelsymptome] bleiben.", "Kabelsymptom NOUN Gender=Neut|Number=Plur"),
    ],
    "a misspelt base with a clear suffix": [
        ("de", "Das ist eine sehr [küntslerische] Arbeit.", "küntslerisch ADJ"),
    ],
    "ge- inside a particle verb": [
        ("de", "Er hat das Video [heruntergeladen].", "herunterladen VERB VerbForm=Part"),
        ("de", "Sie hat den Brief [eingescannt].", "einscannen VERB VerbForm=Part"),
        ("nl", "Hij heeft de telefoon [opgeladen].", "opladen VERB VerbForm=Part"),
    ],
    "capitals": [
        ("de", "DIE [KAUFVERTRÄGE] SIND NEU", "Kaufvertrag NOUN Number=Plur"),
        ("en", "THE [ADDRESS] IS WRONG", "address NOUN Number=Sing"),
        ("fr", "LES [VENDANGES] SONT FINIES", "vendange NOUN Number=Plur"),
        ("es", "LOS [ALQUILERES] SON CAROS", "alquiler NOUN Number=Plur"),
    ],
    "a capital at the start of a sentence": [
        ("en", "[Sprinklers] are on the roof.", "sprinkler NOUN Number=Plur"),
        ("nl", "[Bakfietsen] zijn erg duur.", "bakfiets NOUN Number=Plur"),
    ],
    "a base form that must stay as it is": [
        ("nl", "De [netcapaciteit] is te klein.", "netcapaciteit NOUN Number=Sing"),
        ("en", "He bought a new [jigsaw].", "jigsaw NOUN Number=Sing"),
        ("en", "The [thalamus] is small.", "thalamus NOUN Number=Sing"),
    ],
    "the diminutive of a compound": [
        ("nl", "De [tuinstoeltjes] staan buiten.", "tuinstoel NOUN Number=Plur"),
    ],
    "a loan verb with ge-": [
        ("nl", "Zij heeft de foto [gescand].", "scannen VERB VerbForm=Part"),
        ("nl", "We hebben de film [gestreamd].", "streamen VERB VerbForm=Part"),
    ],
    "the future of a verb in -ier": [
        ("fr", "Demain je [plierai] le linge.", "plier VERB Tense=Fut"),
        ("fr", "Nous [trierons] les lettres.", "trier VERB Tense=Fut"),
    ],
    "a new verb": [
        ("fr", "Ils [télétravaillaient] le lundi.", "télétravailler VERB Number=Plur|Tense=Imp"),
        ("es", "Los alumnos [googlearon] la respuesta.", "googlear VERB Number=Plur|Tense=Past"),
        ("es", "El programa [escanea] la página.", "escanear VERB Number=Sing|Person=3"),
    ],
    "a prefix on a known base": [
        ("fr", "Ces lois sont [ultralibérales].", "ultralibéral ADJ Number=Plur"),
    ],
    "a conjugation class from the lexicon": [
        ("es", "Ese olor [entristece] a la gente.", "entristecer VERB Tense=Pres"),
    ],
    "a final e that must stay": [
        ("en", "The cell has many [peroxisomes].", "peroxisome NOUN Number=Plur"),
    ],
    "a doubled consonant of the base": [
        ("en", "They were [crowdpolling] all day.", "crowdpoll VERB"),
        ("en", "She was [podcasting] all night.", "podcast VERB"),
    ],
    "a loan with an enclitic article": [
        ("ro", "[Bloggerii] scriu despre oraș.", "blogger NOUN Definite=Def|Number=Plur"),
    ],
    "the stem extension -ez-": [
        ("ro", "Ei [arhivează] documentele.", "arhiva VERB Tense=Pres"),
    ],
    "a tense that the treebank hardly has": [
        ("fr", "Il fallait qu'il [sortît] un peu.", "sortir VERB Number=Sing"),
    ],
    "a second person, which news text hardly has": [
        ("es", "Tú [conoces] la ciudad.", "conocer VERB Number=Sing|Person=2"),
        ("es", "Vosotros [cantáis] bien.", "cantar VERB Number=Plur|Person=2"),
        ("fr", "Tu [ranges] ta chambre.", "ranger VERB Number=Sing|Person=2"),
        ("de", "Du [kaufst] ein Brot.", "kaufen VERB Number=Sing|Person=2"),
        ("de", "Ihr [spieltet] im Garten.", "spielen VERB Number=Plur|Person=2"),
        ("ro", "Tu [lucrezi] mult.", "lucra VERB Number=Sing|Person=2"),
    ],
    "a strong past that looks like another verb's present": [
        ("nl", "Hij [reed] naar huis.", "rijden VERB Tense=Past"),
    ],
    "a noun in -ing": [
        ("en", "Her [knitting] took a month.", "knitting NOUN Number=Sing"),
    ],
    "a verb with a spelling change": [
        ("nl", "Hij [verhuist] naar Gent.", "verhuizen VERB Number=Sing"),
        ("nl", "Zij [zweeft] boven de stad.", "zweven VERB Number=Sing"),
    ],
    "contractions and clitics that spaCy leaves whole": [
        ("es", "Quiero [comprarlo] mañana.", "comprar VERB VerbForm=Inf"),
        ("es", "Está [explicándoselo] ahora.", "explicar VERB VerbForm=Ger"),
        ("es", "Voy a [decírtelo] hoy.", "decir VERB VerbForm=Inf"),
        ("fr", "Il parle [aux] enfants.", "à ADP"),
        ("de", "Wir gehen [zur] Schule.", "zu ADP"),
    ],
    "zu inside a particle verb": [
        ("de", "Er versucht, die Zeile [auszukommentieren].", "auskommentieren VERB VerbForm=Inf"),
        ("de", "Er versucht, den Deckel [abzublorpen].", "abblorpen VERB VerbForm=Inf"),
    ],
    "a compound's genitive": [
        ("de", "Der Name des [Datenbankservers] fehlt.", "Datenbankserver NOUN Case=Gen"),
    ],
    "a hyphen": [
        ("de", "Die [USB-Anschlüsse] sind defekt.", "USB-Anschluss NOUN Number=Plur"),
        ("nl", "De [tv-zenders] staken.", "tv-zender NOUN Number=Plur"),
    ],
    "digits with letters": [
        ("en", "She came on the [43rd] day.", "43rd ADJ"),
        ("de", "Der [47jährige] Mann kam.", "47jährig ADJ"),
        ("fr", "C'est la [43e] édition.", "43e ADJ"),
    ],
    "no accents": [
        ("fr", "Les [bibliotheques] sont ouvertes.", "bibliothèque NOUN Number=Plur"),
        ("ro", "Am vorbit cu [invatatorii] din sat.", "învățător NOUN Number=Plur"),
        ("es", "La [traduccion] es buena.", "traducción NOUN Gender=Fem"),
    ],
    "an accidental head after unlisted letters": [
        ("de", "Die [Blorfhäuser] sind alt.", "Blorfhaus NOUN Number=Plur"),
    ],
    "a Latin or Greek plural": [
        ("en", "The [spermatozoa] are counted.", "spermatozoon NOUN Number=Plur"),
        ("en", "Both [ganglia] are small.", "ganglion NOUN Number=Plur"),
        ("en", "The [alveoli] fill with air.", "alveolus NOUN Number=Plur"),
    ],
    "a combining form": [
        ("en", "We saw no [glossomegaly].", "glossomegaly NOUN Number=Sing"),
        ("de", "Die [Blorfektomie] gelang.", "Blorfektomie NOUN Gender=Fem"),
        ("es", "Los [podocitos] mueren.", "podocito NOUN Number=Plur"),
    ],
    "an imperative": [
        ("es", "Es mío, [tráemelo] ahora.", "traer VERB Mood=Imp"),
        ("fr", "[Ferme] la porte.", "fermer VERB Mood=Imp"),
    ],
    "a strong participle": [
        ("nl", "Hij heeft het touw [gevlochten].", "vlechten VERB VerbForm=Part"),
    ],
    "a verb that only looks separable": [
        ("de", "Sie haben laut [protestiert].", "protestieren VERB VerbForm=Part"),
    ],
}


@cache
def blank(lang):
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser")
    return nlp


@pytest.mark.parametrize(("lang", "word", "pos", "lemma"), [
    ("de", "Leser:innen", "NOUN", "Leser:in"),  # inclusive spellings
    ("de", "Leser*innen", "NOUN", "Leser*in"),
    ("de", "Leser/-innen", "NOUN", "Leser/-in"),
    ("fr", "client·e·s", "NOUN", "client·e"),
    ("fr", "lecteur·rice·s", "NOUN", "lecteur·rice"),
    ("fr", "content·e·s", "ADJ", "content"),
    ("fr", "arrivé·e·s", "VERB", "arriver"),
    ("es", "alumn@s", "NOUN", "alumn@"),
    ("de", "Grünﬂächen", "NOUN", "Grünfläche"),  # ligatures
    ("en", "eﬄuents", "NOUN", "effluent"),
    ("en", "CYP2D6", "NOUN", "CYP2D6"),  # codes and acronyms keep their capitals
    ("en", "TP53", "NOUN", "TP53"),
    ("en", "HPRTX", "NOUN", "HPRTX"),
])  # fmt: skip
def test_a_spelling_that_settles_the_lemma(lang, word, pos, lemma):
    guesser = blank(lang).get_pipe("unk_guesser").guesser
    assert guesser.guess(word, pos)[0]["lemma"] == lemma


def test_kinds_by_their_pass_rate():
    """Weights are wrong now and then, and no single sentence should invite a special case."""
    wrong = []
    for lang, text, expected in (row for rows in KINDS.values() for row in rows):
        doc = blank(lang)(text.replace("[", "").replace("]", ""))
        [token] = doc.char_span(text.index("["), text.index("]") - 1)
        lemma, pos, *features = expected.split()
        has_features = subsumes("".join(features), str(token.morph))
        if (token.lemma_, token.pos_) != (lemma, pos) or not has_features:
            wrong.append((text, token.lemma_, token.pos_, str(token.morph)))
        # A treebank has such slips, also on words that it has only once.
        assert not ("VerbForm=Fin" in token.morph and token.morph.get("Gender")), text
    assert len(wrong) <= 0.05 * sum(map(len, KINDS.values())), wrong
