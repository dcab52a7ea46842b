"""Transfer defaulting (METAL §4): entries for the source word, the target word and the pair."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.proposals import ProposalReport, write_proposals
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import TYPED, Entry, read_entries
from spacy_defaulter.transfer.glossary import TARGET_LANG, TRANSLATION
from spacy_defaulter.transfer.rendering import COPIED, DICTIONARY, PHRASE
from spacy_defaulter.transfer.transferer import Transfer, Transferer

CANDIDATES = "candidates"


def write_transfer_entries(
    transferer: Transferer, results: Iterable[tuple[str, Sequence[Transfer]]], folder: StrPath
) -> dict[Path, ProposalReport]:
    """Writes a file for each language and one for the pair, and keeps the decisions in them.

    `results` are words with their candidates. Each word whose first was built gets entries.
    """
    if Path(folder).exists() and not Path(folder).is_dir():
        raise DefaulterError("the entries need a folder, but this is a file", folder)
    source, target = Defaulter(transferer.source), Defaulter(transferer.target)
    langs = transferer.source.lang, transferer.target.lang
    groups: dict[tuple[str, str], tuple[list[str], Sequence[Transfer]]] = {}
    for word, transfers in results:
        for first in transfers[:1]:
            if first.lemma and first.pos and first.kind not in (DICTIONARY, COPIED):
                words, _ = groups.setdefault((first.lemma, first.pos), ([], transfers))
                words += [word] * (word not in words)
    sources, pairs = [], []
    targets: dict[tuple[str, str], Entry] = {}
    for (lemma, pos), (words, transfers) in groups.items():
        sources.append(replace(_entry(source, lemma, pos), words=words))
        pairs.append(_pair_entry(sources[-1], transfers, langs[1]))
        first = transfers[0]
        if first.translation and first.kind != PHRASE:
            entry = _entry(target, first.translation, pos)
            if first.coined:
                entry.confidence = min(entry.confidence or 0.0, pairs[-1].confidence or 0.0)
            targets.setdefault((entry.lemma, pos), entry)
    paths = [Path(folder, f"{name}.jsonl") for name in (*langs, "-".join(langs))]
    # The pair's file is read first, so that a fault in it leaves all three as they were.
    pairs = list(_with_corrections(pairs, paths[2]))
    return {
        paths[0]: write_proposals(sources, paths[0], transferer.source.user.entries),
        paths[1]: write_proposals(targets.values(), paths[1], transferer.target.user.entries),
        paths[2]: write_proposals(pairs, paths[2]),
    }


def _entry(defaulter: Defaulter, lemma: str, pos: str) -> Entry:
    entry = defaulter.default(lemma, pos)
    if entry.lemma != lemma:
        entry = defaulter.revise(entry, lemma=lemma)
        entry.extra.pop(TYPED)
    return entry


def _pair_entry(source: Entry, transfers: Sequence[Transfer], target: str) -> Entry:
    first = transfers[0]
    same = (t for t in transfers if (t.lemma, t.pos) == (first.lemma, first.pos))
    return Entry(
        source.lemma,
        source.pos,
        lang=source.lang,
        words=source.words,
        features=source.features,
        level=source.level,
        base=first.base,
        confidence=first.confidence,
        status="proposed",
        extra={
            TARGET_LANG: target,
            TRANSLATION: first.translation,
            CANDIDATES: list(dict.fromkeys(t.translation for t in same)),
            "coined": first.coined,
            "structure": first.structure,
            "penalty": first.penalty,
            "reason": first.reason,
        },
    )


def _with_corrections(pairs: list[Entry], path: Path) -> Iterator[Entry]:
    """A translation that a person changed is kept, even if its entry is still only proposed."""
    corrected = {
        (entry.lemma, entry.pos): entry
        for entry in (read_entries(path) if path.exists() else ())
        if isinstance(candidates := entry.extra.get(CANDIDATES), list)
        and candidates[:1] != [entry.extra.get(TRANSLATION)]
    }
    for entry in pairs:
        yield corrected.pop((entry.lemma, entry.pos), entry)
    yield from corrected.values()
