"""The prose of a Word file (.docx): its body, tables, text boxes and footnotes."""

import io
import re
import zipfile
from xml.parsers import expat

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.documents.limits import OMISSION, check_depth, check_size
from spacy_defaulter.formats.source import StrPath

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PARTS = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")
# Tracked deletions, the second copy of a text box, and properties that were changed.
_NOT_READ = {"del", "moveFrom", "Fallback", "rPrChange", "pPrChange", "oMath", "rt"}
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": " "}
_CODE_STYLE = re.compile(r"code|verbatim|preformatted|quelltext|sourcetext|tok$", re.IGNORECASE)


def paragraphs(content: bytes, path: StrPath, lang: str | None) -> list[str]:
    if content.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise DefaulterError("the Word file is encrypted; save it without a password")
        raise DefaulterError("this is an old Word file (.doc); save it as .docx")
    reader = _Reader()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = [part for part in archive.infolist() if _PARTS.fullmatch(part.filename)]
            if not parts:
                raise DefaulterError(
                    "this is a zip archive or an Office file, but no Word document; "
                    "unpack it, or save it as .docx or text"
                )
            # No more than the declared size is ever unpacked.
            check_size(sum(part.file_size for part in parts))
            for part in sorted(parts, key=lambda part: part.filename):
                reader.read(archive.read(part))
    except DefaulterError:
        raise
    except Exception as error:  # A damaged archive makes zipfile raise nearly anything.
        raise DefaulterError(f"the Word file is damaged or cut short ({error})") from None
    return reader.paragraphs


class _Reader:
    def __init__(self) -> None:
        self.paragraphs: list[str] = []
        self._open: list[str] = []
        #: The text of each open paragraph: that of a text box lies inside another.
        self._texts: list[list[str]] = [[]]
        #: The depth of the outermost open element that is not read, or 0.
        self._skipping = 0
        self._is_raised = False

    def read(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = _refuse_definitions
        parser.Parse(xml, True)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag, parents = name.rpartition(":")[2], self._open[-2:]
        self._open.append(tag)
        check_depth(depth := len(self._open))
        value = attributes.get("w:val", "")
        if tag == "p":
            self._texts.append([])
        if self._skipping:
            return
        if tag in _NOT_READ:
            self._skipping = depth
        elif parents in (["r", "rPr"], ["p", "pPr"]):
            # A property holds for the run or paragraph two levels up.
            if tag in ("rStyle", "pStyle") and _CODE_STYLE.search(value):
                self._texts[-1].append(OMISSION)
                self._skipping = depth - 2
            elif tag == "vanish" and value not in ("0", "false"):
                self._skipping = depth - 2
            self._is_raised |= value == "superscript"
        elif tag in _SIGNS and parents[-1:] == ["r"]:
            self._texts[-1].append(_SIGNS[tag])

    def _end(self, name: str) -> None:
        if len(self._open) == self._skipping:
            self._skipping = 0
        tag = self._open.pop()
        self._is_raised &= tag != "r"
        if tag == "p":
            self.paragraphs.append("".join(self._texts.pop()))

    def _text(self, text: str) -> None:
        if self._open[-1] == "t" and not self._skipping:
            self._texts[-1].append(f" {text}" if self._is_raised and not text.isalpha() else text)


def _refuse_definitions(*_: object) -> None:
    raise DefaulterError("the Word file is damaged: it has a DOCTYPE, which Word never writes")
