"""From raw text to entries for its terms."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from os import PathLike
from tempfile import SpooledTemporaryFile

import numpy as np
from spacy.util import minibatch

from spacy_defaulter.defaulting.candidates import Candidate, Sighting
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import Passage, batched, document_files, passages
from spacy_defaulter.defaulting.harvesting import SPOOLED, WORDS_AT_ONCE, sight, start_workers
from spacy_defaulter.defaulting.occurrences import Occurrences
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.defaulting.tbx import ABBREVIATION, EXPANSION
from spacy_defaulter.defaulting.workers import Mapper
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.progress import Progress
from spacy_defaulter.terms.citing import Found
from spacy_defaulter.terms.counting import Candidates
from spacy_defaulter.terms.reading import TermReader
from spacy_defaulter.terms.scoring import cut_off, measures, names_among, scores
from spacy_defaulter.terms.spellings import Spellings, spellings_of
from spacy_defaulter.terms.text import Text
from spacy_defaulter.terms.words import Words

logger = logging.getLogger(__name__)

# In fewer words hardly anything is repeated, and only what is can be told from chance.
_SHORT = 500
# The training text has more of the words of most sentences in its language, and fewer of others.
_LEAST_KNOWN = 0.5


def extract_terms(
    defaulter: Defaulter,
    texts: StrPath | Iterable[StrPath],
    *,
    top: int | None = None,
    min_count: int = 1,
    drop_names: bool = False,
    text_key: str = "text",
    workers: int | None = 1,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Iterator[Entry]:
    """The entries for the terms of files and folders, the likeliest first.

    `top` overrides the cut-off. The other options are those of `harvest`.
    """
    if min_count < 1 or (top is not None and top < 1):
        raise DefaulterError("the least count and the number of terms must be 1 or more")
    files = document_files([texts] if isinstance(texts, str | PathLike) else texts)
    guesser, progress = defaulter.guesser, progress or Progress()
    reader = TermReader(guesser, defaulter.builder.tables)
    with start_workers(reader, workers, scheduler) as run, SpooledTemporaryFile(SPOOLED) as file:
        text = Text(file)
        with rare_garbage_collection():
            read = batched(passages(files, guesser.lang, text_key, guesser.lexicon))
            words = read_words(guesser, run, read, text, progress)
            candidates = Candidates(text, words)
            links = abbreviation_links(text, candidates)
            found = measures(candidates)
            score, is_name = scores(found, links), names_among(found, links)
            is_wanted = (candidates.count >= min_count) & ~(is_name & drop_names)
            if top is None and words.size < _SHORT:
                is_repeated = candidates.count > 1
                is_repeated[[*links, *links.values()]] = True
                is_wanted &= is_repeated
            is_short = np.isin(np.arange(len(score)), list(links))
            order = np.lexsort((-candidates.count, is_short, -score))
            order = order[is_wanted[order]]
            chosen = order[: top or cut_off(score[order], words.size < _SHORT)]
            spellings = spellings_of(text, candidates, chosen)
        _warn(guesser.lang, text, words, len(chosen))
        terms = {
            n: _found(words, own, is_name[n])
            for n, own in zip(chosen.tolist(), spellings, strict=True)
        }
        linked = _linked(reader, terms, links)
        with progress.task("Building the entries", len(terms)) as advance:
            batches = run("entries", minibatch(terms.values(), WORDS_AT_ONCE))
            entries = (entry for batch in batches for entry in batch)
            for number, built, own in zip(terms, entries, spellings, strict=True):
                entry = linked.get(number, built)
                entry.words = [spelling for spelling, _ in own.counts.most_common()]
                entry.extra["score"] = round(float(score[number]), 4)
                entry.extra |= {"count": own.counts.total(), "examples": list(own.examples)}
                yield entry
                advance()


def read_words(
    guesser: Guesser,
    run: Mapper,
    batches: Iterable[list[tuple[int, Passage]]],
    text: Text,
    progress: Progress,
) -> Words:
    """Fills `text`, and pools the forms of its content words as a harvest does."""
    found: dict[str, Occurrences] = {}
    with progress.task("Reading the text") as advance:
        for words, seen, stretch in filter(None, run("read", batches)):
            text.add(words, stretch)
            for word, new in seen:
                found[word] = found[word].joined(new) if word in found else new
            advance(len(stretch.words))
    short = text.abbreviations()
    for word, number in text.numbers.items():
        # Mostly a function word, such as "can".
        if word in found and 2 * found[word].number < text.counts[number] and word not in short:
            del found[word]
    sightings = sight(run, found, progress)
    abbreviations: dict[str, list[Sighting]] = {}
    for sighting in (s for s in sightings if s.word in short):
        # Apart from the pool, which would take CAP for a cap.
        pos = "PROPN" if sighting.candidates[0].pos == "PROPN" else "NOUN"
        group = abbreviations.setdefault(short[sighting.word], [])
        own = Candidate(short[sighting.word], pos, "", 1.0, True)
        sighting.candidates = group[0].candidates if group else [own]
        group.append(sighting)
    groups = [*pool([s for s in sightings if s.word not in short]), *abbreviations.values()]
    best = ((s.word, s.candidates[0]) for group in groups for s in group)
    makeups = [m for batch in run("makeups", minibatch(best, WORDS_AT_ONCE)) for m in batch]
    return Words(guesser, text, groups, makeups)


def abbreviation_links(text: Text, candidates: Candidates) -> dict[int, int]:
    """For each abbreviation, the long form with which it is defined most often."""
    links: dict[int, int] = {}
    for tokens, _ in text.definitions.most_common():
        short, long = candidates.find(tokens[:1]), candidates.find(tokens[1:])
        if short is not None and long is not None and short != long:
            links.setdefault(short, long)
    return links


def _found(words: Words, spellings: Spellings, is_name: bool) -> Found:
    # Whether it is written apart is decided over all its forms. Capitals are a heading's.
    spaces: Counter[int] = Counter()
    for text, count in spellings.counts.items():
        spaces[text.count(" ")] += count
    counts = spellings.counts
    text = max(counts, key=lambda s: (not s.isupper(), spaces[s.count(" ")], counts[s]))
    tokens, rest, text = spellings.tokens[text], plain(text), ""
    groups = {}
    # So many capitals in every occurrence are no accident: "Dynamic Host Configuration".
    is_titled = len(tokens) > 2 and all(map(str.istitle, counts))
    for token in tokens:
        word, lemma = words.texts[token], words.lemma[token]
        space, _, rest = rest.partition(word)
        if word.isupper() or not (is_name or is_titled):
            word = words.texts[words.plain[token]]
        if lemma >= 0:
            if (
                not (is_name or is_titled)
                and word.istitle()
                and words.groups[lemma][0].candidates[0].lemma.islower()
            ):
                word = word.lower()
            groups[word] = words.groups[lemma]
        text += space + word
    return Found(text, groups, spellings.counts, bool(is_name))


def _linked(reader: TermReader, terms: dict[int, Found], links: dict[int, int]) -> dict[int, Entry]:
    """The entries of terms and their abbreviations, which name each other and share a gender."""
    entries: dict[int, Entry] = {}
    for short, long in links.items():
        if short in terms and long in terms and terms[short].text in terms[short].groups:
            term = entries.setdefault(long, reader.entries([terms[long]])[0])
            group = terms[short].groups[terms[short].text]
            own = entries[short] = reader.builder.entry(group, features=term.morph)
            own.extra[EXPANSION] = term.lemma
            term.extra.setdefault(ABBREVIATION, own.lemma)
    return entries


def _warn(lang: str, text: Text, words: Words, found: int) -> None:
    if not words.size:
        logger.warning("the text has no words, and so no terms")
    elif words.size < _SHORT:
        cause = "the text is too short to tell terms by, with %d words; found %d"
        logger.warning(cause, words.size, found)
    elif not found:
        logger.warning("nothing in the text stands out as a term; --top lists the likeliest")
    foreign = 0
    for stretch in text:
        starts, is_word = np.flatnonzero(stretch.begins), words.has_letter[stretch.words]
        sizes = np.add.reduceat(1 * is_word, starts)
        known = np.add.reduceat(1 * (is_word & words.is_known[stretch.words]), starts)
        foreign += sizes[known < _LEAST_KNOWN * sizes].sum()
    if 2 * foreign > words.size:
        cause = "%.0f%% of the text does not read as running text in %r; is it in another language?"
        logger.warning(cause, 100 * foreign / words.size, lang)
