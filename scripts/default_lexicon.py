"""The steps of `default-lexicon` and `extract-terms` that need a choice, which YAML cannot make."""

import argparse
import sys
from pathlib import Path

from spacy_defaulter.cli.project import unquoted
from spacy_defaulter.defaulting.summary import summary
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import iterate_entries

ENTRIES, LEXICON = "entries.jsonl", "lexicon.jsonl"
ASSETS = Path(__file__).resolve().parent.parent / "assets"


def propose(lang: str, out: Path, words: str, text: str, wants_terms: bool) -> None:
    from spacy_defaulter.defaulting.defaulter import Defaulter
    from spacy_defaulter.defaulting.documents import document_files
    from spacy_defaulter.defaulting.harvesting import harvest
    from spacy_defaulter.defaulting.proposals import write_proposals
    from spacy_defaulter.defaulting.term_list import default_terms
    from spacy_defaulter.formats.output import check_output
    from spacy_defaulter.formats.word_list import read_terms
    from spacy_defaulter.progress import Progress
    from spacy_defaulter.terms import extract_terms

    if words and text:
        raise DefaulterError("set either --vars.words or --vars.text, not both")
    check_output(out / ENTRIES)
    # Without the lexicon, whose unreviewed entries would only confirm themselves.
    defaulter = Defaulter.load(lang)
    if text or wants_terms:
        files = document_files([text or ASSETS / lang / "manual.txt"], ignored=out.glob("*.jsonl"))
        find = extract_terms if wants_terms else harvest
        entries = find(defaulter, files, workers=None, progress=Progress(True))
    else:
        entries = iter(
            default_terms(defaulter, read_terms(words or ASSETS / lang / "words.txt", lang))
        )
    switch_language(lang, out)
    decided = iterate_entries(out / LEXICON) if (out / LEXICON).exists() else ()
    print(write_proposals(entries, out / ENTRIES, decided), file=sys.stderr)


def switch_language(lang: str, out: Path) -> None:
    """A lexicon serves one language, so another's files wait under its code until its next run."""
    for path in (out / ENTRIES, out / LEXICON):
        other = (
            next((e.lang for e in iterate_entries(path) if e.lang), lang) if path.exists() else lang
        )
        if other != lang:
            aside = path.with_suffix(f".{other}.jsonl")
            if aside.exists():
                raise DefaulterError(f"this is for {other}; choose another --vars.out", path)
            path.rename(aside)
            print(f"{path} was for {other}, and is now {aside}", file=sys.stderr)
        waiting = path.with_suffix(f".{lang}.jsonl")
        if waiting.exists() and not path.exists():
            waiting.rename(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=("propose", "terms", "summarise"))
    parser.add_argument("lang")
    parser.add_argument("out", type=Path)
    parser.add_argument("--words", default="")
    parser.add_argument("--text", default="")
    given = parser.parse_args(unquoted(sys.argv[1:]))
    try:
        if given.step != "summarise":
            propose(given.lang, given.out, given.words, given.text, given.step == "terms")
        else:
            sys.stdout.reconfigure(errors="backslashreplace")
            print(*summary(given.lang, given.out / ENTRIES, given.out / LEXICON), sep="\n")
    except DefaulterError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
