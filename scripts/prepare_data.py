"""Makes a language's data folder from the downloaded assets of project.yml.

usage: python scripts/prepare_data.py LANG DATA

Files that DATA has already are left alone, so a local folder needs no download.
"""

import hashlib
import re
import sys
from pathlib import Path

import srsly

from spacy_defaulter.cli.project import unquoted
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_binary_output

DOWNLOADS = Path("assets/downloads")
# These dev files are half of an upstream test file.
HALVED = {f"ud/{lang}/dev.conllu" for lang in ("de", "es", "ro", "fi")}


def alternate_fifties(data: bytes) -> bytes:
    sentences = data.strip(b"\n").split(b"\n\n")
    return b"".join(s + b"\n\n" for index, s in enumerate(sentences) if index // 50 % 2 == 0)


def four_fifths(data: bytes) -> bytes:
    rows = [row for row in data.splitlines(keepends=True) if b"\t" in row]
    return b"".join(row for row in rows if hashlib.md5(row.split(b"\t")[1]).digest()[0] % 5)


def content(name: str, asset: dict) -> bytes:
    download = Path(asset["dest"])
    # `spacy project assets` goes on after a failed download or a wrong checksum.
    if not download.is_file():
        raise DefaulterError("missing; run `spacy project assets --extra`", download)
    data = download.read_bytes()
    if hashlib.md5(data).hexdigest() != asset["checksum"]:
        raise DefaulterError("wrong checksum; delete it and download it again", download)
    if name in HALVED:
        return alternate_fifties(data)
    return four_fifths(data) if re.fullmatch(r"derivation/\w+\.tsv", name) else data


def main(lang: str, data: Path) -> None:
    for asset in srsly.read_yaml("project.yml")["assets"]:
        if Path(asset["dest"]).is_relative_to(DOWNLOADS):
            name = Path(asset["dest"]).relative_to(DOWNLOADS).as_posix()
            if re.match(rf"\w+/{re.escape(lang)}\b", name) and not (data / name).exists():
                prepared = content(name, asset)
                with open_binary_output(data / name) as out:
                    out.write(prepared)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        main(sys.argv[1], Path(unquoted(sys.argv)[2]))
    except DefaulterError as error:
        sys.exit(str(error))
