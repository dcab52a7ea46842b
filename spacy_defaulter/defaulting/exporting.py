"""Exports a lexicon, with every form of its entries, for other programs."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import srsly
from spacy.lookups import Lookups

from spacy_defaulter.defaulting.hunspell import hunspell_files
from spacy_defaulter.defaulting.search_files import stemmer_overrides, synonyms
from spacy_defaulter.defaulting.tbx import Term, tbx_lines
from spacy_defaulter.defaulting.unimorph_rows import unimorph_rows
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, unite
from spacy_defaulter.formats.jsonl import dump_json
from spacy_defaulter.formats.output import is_standard_output, open_binary_output, open_output
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import parse_lang, read_entries
from spacy_defaulter.paradigms import FormTable

Writer = Callable[[Sequence[Term], str, StrPath | None], None]


def export(
    lexicon: StrPath,
    to: str,
    output: StrPath | None,
    *,
    lang: str | None = None,
    pack: StrPath | None = None,
    templates: StrPath | None = None,
) -> int:
    """Writes the entries that are not rejected in the format `to`, and counts them."""
    if to not in FORMATS:
        raise DefaulterError(f"unknown format {to!r}; use one of {', '.join(FORMATS)}")
    if output is not None and Path(output).resolve() == Path(lexicon).resolve():
        raise DefaulterError("the export would replace the lexicon itself", output)
    lang = parse_lang(lang) or _language_of(lexicon)
    guesser = Guesser.load(
        lang,
        pack=None if pack is None else Path(pack),
        lexicon=Path(lexicon),
        templates=None if templates is None else Path(templates),
    )
    # Where two entries share a form the first one has it: a decision, or else the commoner word.
    entries = sorted(guesser.entries, key=lambda e: (not e.force, e.status != "accepted"))
    FORMATS[to](
        [(entry, guesser.inflector.entry_paradigm(entry)) for entry in entries], lang, output
    )
    return len(entries)


def _language_of(lexicon: StrPath) -> str:
    languages = sorted({entry.lang for entry in read_entries(lexicon) if entry.lang})
    if len(languages) != 1:
        cause = f"are in {' and '.join(languages)}" if languages else "do not say their language"
        raise DefaulterError(f"the entries {cause}; name one with --lang", lexicon)
    return languages[0]


def _write_lines(lines: Iterable[str], output: StrPath | None) -> None:
    with open_output(output) as stream:
        stream.writelines(f"{line}\n" for line in lines)


def _lookups(terms: Sequence[Term], lang: str, output: StrPath | None) -> None:
    """A folder for `Lookups.from_disk`, or the bare table if the name ends in `.json`."""
    lemmas = {table.lemma: table.lemma for _, table in terms}
    for _, table in terms:
        for form, _ in table.forms:
            lemmas.setdefault(form, table.lemma)
    # The lookup lemmatizer minds case, and a sentence begins with a capital.
    lemmas = {form[0].upper() + form[1:]: lemma for form, lemma in lemmas.items()} | lemmas
    lemmas = {form: lemma for form, lemma in sorted(lemmas.items()) if " " not in form}
    if output is None or is_standard_output(output) or Path(output).suffix.lower() == ".json":
        return _write_lines([srsly.json_dumps(lemmas, indent=2)], output)
    lookups = Lookups()
    lookups.add_table("lemma_lookup", lemmas)
    is_file = Path(output).suffix.lower() == ".bin"
    with open_binary_output(output if is_file else Path(output) / "lookups.bin") as stream:
        stream.write(lookups.to_bytes())
    return None


def _attribute_ruler(terms: Sequence[Term], lang: str, output: StrPath | None) -> None:
    """JSON Lines, or one list if the name ends in `.json`."""
    patterns = map(dump_json, _patterns([table for _, table in terms]))
    if output is not None and Path(output).suffix.lower() == ".json":
        return _write_lines(["[", ",\n".join(patterns), "]"], output)
    return _write_lines(patterns, output)


def _patterns(tables: Sequence[FormTable]) -> Iterator[dict]:
    """The ruler applies every match in the order of the patterns, so the last one wins."""
    readings: dict[str, list[tuple[FormTable, list[str]]]] = defaultdict(list)
    for table in tables:
        morphs: dict[str, list[str]] = defaultdict(list)
        for form, morph in table.forms:
            morphs[form].append(morph)
        for form, found in morphs.items():
            if " " not in form:
                readings[form.lower()].append((table, found))
    for form, homographs in readings.items():
        (first, found), *others = homographs
        yield _pattern({"LOWER": form}, first, found)
        seen = {first.pos}
        for table, found in others:
            if table.pos not in seen:
                # Only a tagger before the ruler can tell that it is the other word.
                seen.add(table.pos)
                yield _pattern({"LOWER": form, "POS": table.pos}, table, found)


def _pattern(token: dict[str, str], table: FormTable, morphs: Sequence[str]) -> dict:
    attrs = {"LEMMA": table.lemma, "POS": table.pos, "MORPH": format_morph(unite(morphs))}
    return {"patterns": [[token]], "attrs": attrs, "index": 0}


def _unimorph(terms: Sequence[Term], lang: str, output: StrPath | None) -> None:
    _write_lines(dict.fromkeys(unimorph_rows([table for _, table in terms], lang)), output)


def _hunspell(terms: Sequence[Term], lang: str, output: StrPath | None) -> None:
    """`PATH.dic` and `PATH.aff`; in a folder, they are named after the language."""
    if output is None or is_standard_output(output):
        raise DefaulterError("Hunspell has two files, PATH.dic and PATH.aff; give PATH with -o")
    path = Path(output) / lang if Path(output).is_dir() else Path(output)
    stem = path.with_suffix("") if path.suffix.lower() in (".dic", ".aff") else path
    words, affixes = hunspell_files((t.lemma, t.pos, [f.form for f in t.forms]) for _, t in terms)
    with open_output(f"{stem}.dic") as dic, open_output(f"{stem}.aff") as aff:
        dic.write(words)
        aff.write(affixes)


def _stemmer_override(terms: Sequence[Term], lang: str, output: StrPath | None) -> None:
    """Rules for Elasticsearch and OpenSearch, or Solr's dictionary if the name ends in `.tsv`."""
    _write_lines(stemmer_overrides(terms, Path(output or "").suffix.lower() == ".tsv"), output)


FORMATS: dict[str, Writer] = {
    "lookups": _lookups,
    "attribute-ruler": _attribute_ruler,
    "unimorph": _unimorph,
    "hunspell": _hunspell,
    "tbx": lambda terms, lang, output: _write_lines(tbx_lines(terms, lang), output),
    "stemmer-override": _stemmer_override,
    "synonyms": lambda terms, _, output: _write_lines(synonyms(terms), output),
}
