import gzip
import io
import zipfile
import zlib
from functools import cache

import pytest

from spacy_defaulter.defaulting.documents import document_files, passages
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.documents import limits, read_paragraphs
from spacy_defaulter.pack import Pack

FONTS = {"T": "Times-Roman", "C": "Courier"}
PICTURE = "q 9 0 0 9 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID a EI Q"
LOCK = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'ab' * 32}>/U<{'cd' * 32}>>>/ID[<01><01>]"


def pdf(*pages, trailer=""):
    """Each page is its lines, or a string of drawing commands."""
    fonts = "".join(
        f"/{key}<</Type/Font/Subtype/Type1/BaseFont/{name}/Encoding/WinAnsiEncoding>>"
        for key, name in FONTS.items()
    )
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    for page in pages:
        if not isinstance(page, str):
            page = "BT /T 10 Tf 12 TL 50 700 Td " + "".join(f"({x}) Tj T* " for x in page) + "ET"
        packed = zlib.compress(page.encode("cp1252")).decode("latin-1")
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents {len(objects) + 2} 0 R"
            f"/Resources<</Font<<{fonts}>>>>>>",
            f"<</Length {len(packed)}/Filter/FlateDecode>>\nstream\n{packed}\nendstream",
        ]
    body = "".join(f"{n} 0 obj\n{text}\nendobj\n" for n, text in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer <</Root 1 0 R{trailer}>>\n".encode("latin-1")


def docx(body, name="word/document.xml", before=""):
    """`body` is written without Word's prefix."""
    xml = f"<document>{body}</document>".replace("<", "<w:").replace("<w:/", "</w:")
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, before + xml.replace(" val=", " w:val="))
    return content.getvalue()


@cache
def lexicon(lang):
    return Pack.find(lang).lexicon


@pytest.fixture
def read(tmp_path):
    def paragraphs(name, content, lang="de"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return list(read_paragraphs(tmp_path / name, lang, lexicon(lang), 1000))

    return paragraphs


@pytest.mark.parametrize(("name", "content", "paragraphs"), [
    ("a.html", "<title>T</title><style>b{}</style><script>a<b</script>Gr&ouml;&#223;e", ["Größe"]),
    ("a.html", "<h1>Kopf</h1><ul><li>Eins<li>Zw<b>ei</b></ul>", ["Kopf", "Eins", "Zwei"]),
    ("a.html", "<table><tr hidden><td>Weg<tr><td>Rad<td>Achse</table>", ["Rad", "Achse"]),
    ("a.html", '<p>Der "<code>ls</code>"-Befehl<pre>ls -l</pre>', ["Der … Befehl"]),
    ("a.html", '<a href="x.html">Plan</a><a>Hilfe</a><br>Rad<sup>2</sup>', ["Plan Hilfe Rad 2"]),
    ("a.html", "<p>An a@example.org, www.example.org/x.<!-- Notiz -->", ["An …, …."]),
    ("a.html", "<font>Rad " * 1001, ["Rad " * 249 + "Rad "] * 4 + ["Rad"]),
    ("a.htm", '<meta charset="iso-8859-2"><p>Łódź'.encode("iso8859-2"), ["Łódź"]),
    ("a.htm", "<p>Größe".encode("utf-16"), ["Größe"]),
    ("page", "<!DOCTYPE html><p>Rad<p>Achse", ["Rad", "Achse"]),
    ("a.html.gz", gzip.compress(b"<p>Rad"), ["Rad"]),
    ("a.txt", "Das `Rad` <b> www.example.org", ["Das `Rad` <b> www.example.org"]),
    ("a.txt", "+--+--+\n|Rad|Kurbel-|\n|   |welle|\n+--+--+", ["Rad", "Kurbelwelle"]),
    ("a.txt", "│Rad│Nabe│\n│Zoll│Maß│\na | b", ["Rad", "Nabe", "Zoll", "Maß", "a | b"]),
    ("a.md", "---\ntitle: T\n---\n# Kopf {#k}\n**Rad**\n_Achse_", ["Kopf", "Rad Achse"]),
    ("a.md", "+++\r\ntitle = 'T'\r\n+++\r\nRad", ["Rad"]),
    ("a.md", "[Plan](x.html) ![Bild](b.png) `f()` $x^2$ gilt\n\n[a]: b", ["Plan … gilt"]),
    ("a.md", "Rad\n\n```sh\nls\n```\n\n    ls\n\n> - Achse", ["Rad", "Achse"]),
    ("a.md", "| Teil | Maß |\n|--|--|\n|Rad|Zoll|", ["Teil", "Maß", "Rad", "Zoll"]),
    ("a.md", '!!! note "Hinweis"\n    Rad[^1]\n\n[^1]: Achse', ["Hinweis", "Rad", "Achse"]),
    ("a.mdx", "import A from 'a'\n\n:::tip\nRad\n:::", ["Rad"]),
    ("a.docx", docx("<p><r><t>Kurbel</t></r><r><t>welle</t><tab/><t>E</t><noBreakHyphen/>"
                    "<t>Rad</t></r></p>"), ["Kurbelwelle E-Rad"]),
    ("a.docx", docx("<tbl><tc><p><r><t>Rad</t></r></p></tc><tc><p><hyperlink><r><t>Plan</t></r>"
                    "</hyperlink></p></tc></tbl>"), ["Rad", "Plan"]),
    ("a.docx", docx("<p><del><r><t>alt</t></r></del><ins><r><t>neu</t></r></ins><r><instrText>TOC"
                    "</instrText></r><r><rPr><vanish/></rPr><t>weg</t></r></p>"), ["neu"]),
    ("a.docx", docx('<p><pPr><pStyle val="SourceCode"/></pPr><r><t>ls</t></r></p>'
                    "<p><r><t>Rad</t></r></p>"), ["Rad"]),
    ("a.docx", docx("<p><r><t>Rad</t><Choice><p><r><t>Kasten</t></r></p></Choice><Fallback><p><r>"
                    "<t>Kasten</t></r></p></Fallback></r></p>"), ["Kasten", "Rad"]),
    ("a.docx", docx("<p><r><t>Fußnote</t></r></p>", "word/footnotes.xml"), ["Fußnote"]),
    ("a.pdf", pdf(["Kopf", "Die Größe der Kurbel-", "welle und das Nutzen-", "Risiko."]),
     ["Kopf", "Die Größe der Kurbelwelle und das Nutzen-Risiko."]),
    ("a.pdf", pdf("BT /T 10 Tf 50 700 Td (Rufe dann ) Tj /C 10 Tf (ls -l) Tj /T 10 Tf ( auf) Tj "
                  "200 0 Td (Zelle) Tj ET"), ["Rufe dann … auf", "Zelle"]),
    ("a.pdf", pdf("BT /T 10 Tf 50 700 Td (Das Rad) Tj /T 6 Tf 4 Ts (1) Tj /T 10 Tf 0 Ts "
                  "( hat M8-Schrauben) Tj ET"), ["Das Rad 1 hat M8-Schrauben"]),
    ("typed", pdf("BT /C 10 Tf 50 700 Td (Alles getippt) Tj ET"), ["Alles getippt"]),
    ("a.pdf", pdf(["Nr 1", "Die Ver-", "1"], ["Nr 2", "arbeitung", "2"], ["Nr 3", "ruht.", "3"]),
     ["Die Verarbeitung ruht."]),
], ids=lambda value: str(value)[:25])  # fmt: skip
def test_the_prose_of_a_document(read, name, content, paragraphs):
    assert read(name, content) == paragraphs


@pytest.mark.parametrize(("lang", "typeset", "text"), [
    ("de", "Oberﬂäche efﬁzient", "Oberfläche effizient"),
    ("de", "Kurbel-\nwelle, Zwurbe-\n  lung, Kon\xad\ntakt", "Kurbelwelle, Zwurbelung, Kontakt"),
    ("de", "Nutzen-\nRisiko, EU-\nweit, 3-\nfach", "Nutzen-Risiko, EU-weit, 3-fach"),
    ("de", "Ein-\nund Ausgang, Ein- und\nAusgang", "Ein- und Ausgang, Ein- und Ausgang"),
    ("de", "Werk-\nstatt, Miet-\nstatt Kaufpreis", "Werkstatt, Miet- statt Kaufpreis"),
    ("de", "Glorf-ähnlich, Glorf-\nähnlich", "Glorf-ähnlich, Glorf-ähnlich"),
    ("de", "AR-\nBEIT, Beschich-\n\ntung, so -\nnicht", "ARBEIT, Beschichtung, so - nicht"),
    ("de", "A 1\nDie Ver-\n\fA 2\narbeitung\n\fA 3\nruht", "Die Verarbeitung|ruht"),
    ("en", "infor-\nmation, glor-\nfing, salt-\nfree", "information, glorfing, salt-free"),
    ("en", "pre-\nand postwar, col-\nor, e-\nmail", "pre- and postwar, color, e-mail"),
    ("nl", "import-\nen export, ver-\nwerking", "import- en export, verwerking"),
    ("nl", "fiets-\ntafel, radio-\nonderdeel", "fietstafel, radio-onderdeel"),
    ("fr", "peut-\nêtre, dévelop-\npement, dit-\nelle", "peut-être, développement, dit-elle"),
    ("es", "investi-\ngación, teórico-\npráctico", "investigación, teórico-práctico"),
    ("ro", "dezvol-\ntare, într-\nun", "dezvoltare, într-un"),
])  # fmt: skip
def test_text_from_a_pdf(read, lang, typeset, text):
    assert "|".join(read("a.txt", typeset, lang)) == text


@pytest.mark.parametrize(("name", "content", "cause"), [
    ("a.pdf", b"", "the file is empty"),
    ("a.pdf", pdf(["Rad"])[:90], "damaged or cut short"),
    ("a.pdf", pdf(["Rad"], trailer=LOCK), "encrypted"),
    ("a.pdf", pdf(PICTURE), "has no text; if it is a scan"),
    ("a.pdf", pdf(" " * 2_000_001), "larger than 2 MB"),
    ("a.docx", docx("<p/>")[:60], "damaged or cut short"),
    ("a.docx", docx("<p>"), "damaged or cut short"),
    ("a.docx", docx("<p/>"), "has no text"),
    ("a.docx", docx("", "xl/workbook.xml"), "no Word document"),
    ("a.docx", docx("", before='<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]>'), "DOCTYPE"),
    ("a.docx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    ("a.docx", docx(" " * 2_000_001), "larger than 2 MB"),
    ("a.docx", docx("<tc>" * 1001), "nested more than 1,000"),
    ("a.html", "<div>" * 1001, "nested more than 1,000"),
    ("a.html", "<p>Rad<!-- Achse", "is never closed"),
    ("a.html", "<script>show()</script>", "has no text"),
    ("a.md", ">" * 101 + " Rad", "nested more than 100"),
], ids=lambda value: str(value)[:25])  # fmt: skip
def test_a_bad_document_is_named_with_its_cause(read, monkeypatch, name, content, cause):
    monkeypatch.setattr(limits, "MAX_UNPACKED_SIZE", 2_000_000)
    with pytest.raises(DefaulterError, match=f"{name}: .*{cause}"):
        read(name, content)


def test_scanned_pages_among_others_are_counted(read, caplog):
    assert read("a.pdf", pdf(["Rad"], PICTURE)) == ["Rad"]
    assert "1 of 2 pages are pictures" in caplog.text


def test_a_folder_is_read_past_a_bad_document(tmp_path, caplog):
    files = {"a.pdf": b"%PDF-", "b.md": b"*Rad*", "~$c.docx": b"a", "d.png": b"", "e.txt": b""}
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    assert list(passages(document_files([tmp_path]), "de", "text")) == [(1, "Rad")]
    for notice in ("a.pdf: the PDF is damaged", "1 of 3 documents: a.pdf", "d.png", "e.txt: the"):
        assert notice in caplog.text
    with pytest.raises(DefaulterError, match=r"a\.pdf: the PDF is damaged"):
        list(passages(document_files([tmp_path / "a.pdf", tmp_path / "b.md"]), "de", "text"))


@pytest.mark.parametrize("command", [["tag"], ["harvest", "--workers", "1"]])
def test_commands_read_documents(cli, tmp_path, command):
    (tmp_path / "a.pdf").write_bytes(pdf(["Die Zwurbe-", "lungen und das Kreis-", "laufen."]))
    status, out, _ = cli(*command, "de", tmp_path / "a.pdf")
    assert (status, "Zwurbelungen" in out, "Zwurbe-" in out) == (0, True, False)
