import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.patterns import shared_length
from spacy_defaulter.training.word_lists.languagetool import read_dictionary, tag_converter
from spacy_defaulter.training.word_lists.morfologik import Dictionary

ROWS = [
    ("niño", "niño", "NCMS000"),
    ("niña", "niño", "NCFS000"),
    ("niñas", "niño", "NCFP000"),
    ("lápiz", "lápiz", "NCMS000"),
    ("lápices", "lápiz", "NCMP000"),
    ("fue", "ir", "VMIS3S0"),
    ("fue", "ser", "VSIS3S0"),
]


def fsa5_arc(label, final, last, target):
    return bytes([label]) + (target << 3 | last << 1 | final).to_bytes(3, "little")


def cfsa2_arc(label, final, last, target):
    return bytes([last << 6 | final << 5, label, target & 0x7F | 0x80, target >> 7])


def write_dictionary(path, version, frequency=False):
    """The rows as a trie, in which every arc has four bytes."""
    trie = {}
    for form, lemma, tag in ROWS:
        form, lemma = form.encode(), lemma.encode()
        same = shared_length(form.decode("latin-1"), lemma.decode("latin-1"))
        coded = bytes([ord("A") + len(form) - same]) + lemma[same:]
        node = trie
        for label in b"+".join([form, coded, tag.encode(), *[b"K"] * frequency]):
            node = node.setdefault(label, {})
    arc = fsa5_arc if version == 5 else cfsa2_arc
    start = b"\0\0\0\0" if version == 5 else b""
    nodes, body, free = [{ord("^"): trie}], start, len(start) + 4
    for node in nodes:
        for label, child in node.items():
            body += arc(label, not child, label == list(node)[-1], free if child else 0)
            nodes.append(child)
            free += 4 * len(child)
    path.write_bytes((b"\\fsa\x05_+\x03" if version == 5 else b"\\fsa\xc6\0\x07\0") + body)
    path.with_suffix(".info").write_text(
        "# Properties\nfsa.dict.separator=+\nfsa.dict.encoding=utf-8\nfsa.dict.encoder=SUFFIX\n"
        + "fsa.dict.frequency-included=true\n" * frequency
    )
    return path


@pytest.mark.parametrize(("version", "frequency"), [(5, False), (0xC6, False), (0xC6, True)])
def test_a_form_has_its_lemmas_and_tags(tmp_path, version, frequency):
    dictionary = Dictionary(write_dictionary(tmp_path / "es.dict", version, frequency))
    for word in ("niñas", "lápices", "fue", "niñ", "fuego"):
        assert sorted(dictionary.lookup(word)) == [row[1:] for row in ROWS if row[0] == word]


def test_another_file_is_refused(tmp_path):
    path = write_dictionary(tmp_path / "es.dict", 5)
    path.write_bytes(b"not an automaton")
    with pytest.raises(DefaulterError, match=r"es\.dict: not an"):
        Dictionary(path)


def test_a_noun_has_a_lemma_of_its_own_gender(tmp_path):
    dictionary = Dictionary(write_dictionary(tmp_path / "es.dict", 5))
    rows = read_dictionary(dictionary, "es", {"niña", "niñas", "lápices"})
    assert {row[:4] for row in rows} == {
        ("niño", "niño", "NOUN", "Gender=Masc|Number=Sing"),
        ("niña", "niña", "NOUN", "Gender=Fem|Number=Sing"),
        ("niñas", "niña", "NOUN", "Gender=Fem|Number=Plur"),
        ("lápiz", "lápiz", "NOUN", "Gender=Masc|Number=Sing"),
        ("lápices", "lápiz", "NOUN", "Gender=Masc|Number=Plur"),
    }


@pytest.mark.parametrize(
    ("lang", "tag", "pos", "morph"),
    [
        ("nl", "ZNW:EKV:HET", "NOUN", "Gender=Neut|Number=Sing"),
        ("nl", "ZNW:EKV:DE_", "NOUN", "Gender=Com|Number=Sing"),
        ("nl", "ZNW:MRV:DE_", "NOUN", "Number=Plur"),
        ("nl", "ZNW:EKV:VRK:HET", "NOUN", ""),
        ("nl", "WKW:TGW:3EP:LOS", "", ""),
        ("es", "NCCS000", "NOUN", "Number=Sing"),
        ("es", "VMIC1P0", "VERB", "Mood=Cnd|Number=Plur|Person=1|VerbForm=Fin"),
        ("es", "VMP00SF", "VERB", "Gender=Fem|Number=Sing|Tense=Past|VerbForm=Part"),
        ("ro", "Sns3anc000", "NOUN", "Definite=Ind|Gender=Masc|Number=Sing"),
        ("ro", "Snp3gac000", "NOUN", "Case=Dat,Gen|Definite=Def|Gender=Fem|Number=Plur"),
    ],
)
def test_tags_read_as_in_the_treebank(lang, tag, pos, morph):
    assert tag_converter(lang)(tag) == (pos, morph)
