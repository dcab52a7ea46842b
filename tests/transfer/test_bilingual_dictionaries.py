import gzip

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.dictd import Dictd
from spacy_defaulter.transfer import freedict
from spacy_defaulter.transfer.freedict import parse_article
from spacy_defaulter.transfer.glossary import Glossary

GERMAN = [
    ("00databaseinfo", "A miniature\nfor tests\n"),
    ("einsam", "einsam /ˈaɪnzaːm/ <adj>\n [psych.] lonely <adj>\n   Synonym: {allein}\n\n"),
    ("etw ausschalten", "etw. ausschalten /ɛtf/ <v, trans>\nturn off sth. <v>\n see: {aus}\n"),
    ("tür", "Tür /tyːɐ/ <fem, n, sg>\ndoor <n>\n"),
]


@pytest.mark.parametrize(
    ("article", "senses"),
    [
        ("lent /lɑ̃/ <adj>\nslow\n", [("ADJ", "slow")]),
        (
            "mur /myʀ/ <n, masc>\n1. wall, (stone) fence\n2. [fig] barrier\n",
            [("NOUN", "wall"), ("NOUN", "fence"), ("NOUN", "barrier")],
        ),
        ("juist /jœyst/\ncorrect\n", [("", "correct")]),
        (
            'Tür /tyːɐ/ <fem, n, sg>\ndoor <n> [Br.]\n      "Tür zu"  - shut it\n see: {Türen}\n',
            [("NOUN", "door")],
        ),
        ("", []),
    ],
)
def test_articles(article, senses):
    assert [(sense.pos, sense.translation) for sense in parse_article(article)] == senses


@pytest.mark.parametrize("form", [{}, {"pack": gzip.compress}, {"suffix": ".dict", "pack": bytes}])
def test_dictzip_gzip_and_plain_text(dictd, form):
    database = Dictd(dictd(GERMAN, **form))
    assert database.articles("Tür") == [GERMAN[3][1]]
    assert database.articles("tü") == []
    assert list(database) == [article for _, article in GERMAN[1:]]


@pytest.mark.parametrize("name", ["mini.index", "mini.dict.dz", "mini"])
def test_freedict_by_any_of_its_names(load, dictd, name):
    transferer = load("de-en", dictd(GERMAN).with_name(name))
    firsts = [transferer.transfer(word)[0].text for word in ("Einsamkeit", "ausschaltbar")]
    assert firsts == ["loneliness", "that can be turned off"]


def test_the_lexicons_give_an_untagged_article_its_category(load, dictd):
    index = dictd([("juist", "juist /jœyst/\n1. correct\n2. justement\n")])
    assert load("nl-fr", index).transfer("onjuist")[0].text == "incorrect"


def test_the_first_dictionary_decides(load, dictd):
    transferer = load("de-en", "einsam ADJ remote", dictd(GERMAN))
    assert transferer.transfer("Einsamkeit")[0].text == "remoteness"
    assert transferer.transfer("Türen")[0].text == "doors"


@pytest.mark.parametrize(("asked", "indexed"), [
    ("A - B", "a b"),
    ("m²", "m"),
    ("ΟΔΟΣ", "οδοσ"),
    ("İzmir", "izmir"),
    ("e-mail", "e-mail"),  # with --allchars
])  # fmt: skip
def test_headwords_as_dictfmt_indexes_them(dictd, asked, indexed):
    assert Dictd(dictd([(indexed, "found")])).articles(asked) == ["found"]


def test_a_case_sensitive_database(dictd):
    database = Dictd(dictd([("00databasecasesensitive", ""), ("EMail", "found")]))
    assert (database.articles("e-mail"), list(database)) == (["found"], ["found"])


def test_faults_of_a_database(dictd):
    index = dictd(GERMAN)
    lines = index.read_text("utf-8")
    index.write_text(lines + "haus\tZZ\tB\n", "utf-8")
    with pytest.raises(DefaulterError, match=r"mini\.index:5: the article on 'haus' lies beyond"):
        Dictd(index).articles("haus")
    articles = index.with_name("mini.dict.dz")
    articles.write_bytes(articles.read_bytes()[:-40])
    with pytest.raises(DefaulterError, match=r"mini\.dict\.dz: the compressed file is damaged"):
        Dictd(index)
    articles.unlink()
    with pytest.raises(DefaulterError, match=r"mini\.dict\.dz: no such file"):
        Dictd(index)
    index.write_text(lines + "haus 12\n", "utf-8")
    with pytest.raises(DefaulterError, match=r"mini\.index:5: expected a headword"):
        Dictd(index)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("léger\tADJ\tlight\nléger\tADJ\tslight\n", "utf-8"),
        ("léger\tadjective\tlight; slight\r\n", "utf-16"),
        ("Lemma;UPOS;Translation\r\nléger;ADJ;light, slight\r\n", "cp1252"),
        ("en,note,fr,pos\nlight,x,léger,ADJ\nslight,,léger,ADJ\n", "utf-8-sig"),
        (
            '{"lemma": "léger", "pos": "ADJ", "translation": "light"}\n'
            '{"lemma": "léger", "pos": "ADJ", "translation": "slight"}\n',
            "utf-8",
        ),
    ],
)
def test_a_table_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "d").write_bytes(text.encode(encoding))
    senses = Glossary(tmp_path / "d", "fr", "en").senses("léger")
    assert [sense[:3] for sense in senses] == [("léger", "ADJ", t) for t in ("light", "slight")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("lent\tADJ\tslow\nvite\tADV\n", "d:2: expected a lemma, a UPOS and a translation"),
        ("lent\tADJ\tslow\nvite\tfast\tADV\n", "d:2: 'fast' is not a part of speech"),
        ("lent\tADJ\tslow\tsluggish\n", "d:1: 'sluggish' is no field"),
        ("chat\tNOUN\tcat\tanimate=maybe\n", "d:1: animate is 'maybe'"),
        (
            '{"lemma": "lent", "pos": "ADJ"}\n',
            'd:1: an entry of a dictionary needs a "translation"',
        ),
        (
            '{"lang": "de", "lemma": "a", "pos": "X", "translation": "a"}',
            "d:1: the entry is for de",
        ),
        ("# nothing\n", "d: the dictionary is empty"),
    ],
)
def test_faults_of_a_table(tmp_path, text, message):
    (tmp_path / "d").write_text(text, "utf-8")
    with pytest.raises(DefaulterError, match=message):
        Glossary(tmp_path / "d", "fr", "en")


@pytest.mark.parametrize(
    ("word", "first"),
    [
        ("glorfbar", "blorfable"),
        ("lesbar", "readable"),
        ("Glorfzeugungen", "blorfs"),
        ("Glorfzeugungsanlagen", "blorf plants"),
    ],
)
def test_the_unread_headwords_of_a_large_database(texts, dictd, monkeypatch, word, first):
    monkeypatch.setattr(freedict, "_MOST_READ", 0)
    articles = [
        ("glorfen", "glorfen <v>\nblorf\n"),
        ("etw lesen", "etw. lesen <v>\nread\n"),
        ("glorfzeugung", "Glorfzeugung <fem>\nblorf\n"),
        ("glorfzeugungsanlage", "Glorfzeugungsanlage <fem>\nblorf plant\n"),
    ]
    assert texts("de-en", dictd(articles), word)[0] == first


@pytest.mark.parametrize(("text", "columns", "senses"), [
    ("Tür\tdoor", [], [("", "door")]),
    ("1. Tür = door, gate", [], [("", "door"), ("", "gate")]),
    ("term,translation\nTür,door, gate", [], [("", "door"), ("", "gate")]),
    ("term,translation\ndie Tür,the door (of a house)", [], [("NOUN", "door")]),
    ("Tür;door;NOUN", [], [("NOUN", "door")]),
    ("die;Tür;door", [], [("NOUN", "door")]),
    ("Englisch;Begriff;Genus\ndoor;Tür;f", [], [("NOUN", "door")]),
    ("door;porte;Tür", ["word=3", "translation=1"], [("", "door")]),
])  # fmt: skip
def test_a_glossary_as_people_keep_it(tmp_path, text, columns, senses):
    (tmp_path / "d").write_text(text, "utf-8")
    found = Glossary(tmp_path / "d", "de", "en", columns).senses("tür")
    assert [(sense.pos, sense.translation) for sense in found] == senses


@pytest.mark.parametrize(("text", "message"), [
    ("door\tTür\nhouse\tHaus", "column 1 seems to be en.*word=2 --dictionary-column translation=1"),
    ("door;porte;Tür", r"not clear.*3 \('Tür'\).*--dictionary-column"),
    ("Deutsch;Französisch\nTür;porte", "no column has the translations into en"),
])  # fmt: skip
def test_a_glossary_in_another_order(load, tmp_path, text, message):
    (tmp_path / "d").write_text(text, "utf-8")
    with pytest.raises(DefaulterError, match=message):
        load("de-en", tmp_path / "d")
