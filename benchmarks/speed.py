"""Speed and memory beside spaCy, UDPipe, HanTa and simplemma.

usage: python benchmarks/speed.py DATA WORK [LANG...] [--released PIPELINE...] [--only PART...]

spaCy's morphologizer with its lemmatizer, and UDPipe, are trained briefly on DATA/ud/LANG/train/
and kept in WORK. Each measure runs in a new process on one core. The systems take turns, and the
median of the rounds counts.
"""

import argparse
import compileall
import multiprocessing
import os
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import mean, median

# Before NumPy loads.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import psutil
import spacy
from hosts import train_host
from peers import HANTA_MODELS, HanTa, Simplemma, Spacy, UDPipe, load_ours, train_udpipe
from spacy.tokens import DocBin

import spacy_defaulter

LONG_TEXT = "/usr/share/debian-reference/debian-reference.{lang}.txt.gz"
# The size of spaCy's model, and so its speed, is fixed before the first step.
PEER_STEPS = 20
# Paragraphs in a document. spaCy takes milliseconds to pass each document between processes.
PAGE = 50
PARTS = ("passes", "saving", "entries", "host", "syntagms", "harvest", "processes", "memory")


def apart(work, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(work, *arguments).result()


def passes(load, sentences):
    """Seconds for loading with a first sentence, words a second in two passes, and the lemmas."""
    start = time.process_time()
    system = load()
    first = system.tag(system.prepare(sentences[:1]))
    figures = [time.process_time() - start]
    for _ in range(2):
        prepared = system.prepare(sentences[1:])
        start = time.process_time()
        tagged = system.tag(prepared)
        figures.append(sum(map(len, sentences[1:])) / (time.process_time() - start))
    return *figures, system.lemmas(first) + system.lemmas(tagged)


def saving(load, sentences):
    """Words a second in a first pass that saves the documents with their readings."""
    system = load()
    system.tag(system.prepare(sentences[:1]))
    docs, start = system.prepare(sentences[1:]), time.process_time()
    DocBin(store_user_data=True, docs=system.nlp.pipe(docs)).to_bytes()
    return [sum(map(len, docs)) / (time.process_time() - start)]


def after_host(host, paragraphs, with_guesser):
    nlp = spacy.load(host)
    if with_guesser:
        nlp.add_pipe("unk_guesser")
    first, *docs = map(nlp.make_doc, paragraphs)
    nlp(first)
    start = time.process_time()
    list(nlp.pipe(docs))
    return [time.process_time() - start]


def in_processes(lang, pages, count):
    """Seconds on the clock, with the tokenizer."""
    nlp = load_ours(lang)
    nlp(pages[0])
    start = time.perf_counter()
    for _ in nlp.pipe(pages, n_process=count, batch_size=20):
        pass
    return [time.perf_counter() - start]


def megabytes(load, path, marks):
    """Resident memory on reaching each number of tokens."""
    nlp, found, count = load(), [], 0
    with path.open(encoding="utf-8") as lines:
        for doc in nlp.pipe((line.strip() for line in lines if line.strip()), batch_size=256):
            count += len(doc)
            if count >= marks[len(found)]:
                found.append(psutil.Process().memory_info().rss / 2**20)
                if len(found) == len(marks):
                    break
    return found


class Run:
    """The measures of one language. The package is imported late, since that counts as loading."""

    def __init__(self, lang, given, scratch):
        from spacy_defaulter.formats.conllu import read_conllu

        self.lang, self.given, self.scratch = lang, given, scratch
        self.treebank = given.data / "ud" / lang
        self.gold = [s.words for s in read_conllu(self.treebank / "dev.conllu")]
        self.sentences = [[word.form for word in words] for words in self.gold]
        self.model = train_host(lang, self.treebank, given.work / lang / "brief", PEER_STEPS)
        self.ours, self.peer = (
            partial(Spacy, load_ours, lang),
            partial(Spacy, spacy.load, self.model),
        )

    def rounds(self, *jobs):
        """For each job the medians of its figures, and what else it gave in the last round."""
        runs = [[apart(*job) for job in jobs] for _ in range(self.given.rounds)]
        return [
            [median(own) if isinstance(own[0], float) else own[-1] for own in zip(*of, strict=True)]
            for of in zip(*runs, strict=True)
        ]

    def say(self, measure, ours, other, style=",.0f"):
        print(f"{self.lang}: {measure}: {ours:{style}} against {other:{style}}; {ours / other:.2f}")

    def paragraphs(self):
        from spacy_defaulter.formats.text import read_text

        text = read_text(self.given.text.format(lang=self.lang), self.lang)
        return [words for part in text.split("\n\n") if (words := " ".join(part.split()))]

    def passes(self):
        from spacy_defaulter.pack import Pack
        from spacy_defaulter.ranking.accuracy import is_oov, lemma_is_right

        lang = self.lang
        udpipe = train_udpipe(self.treebank, self.given.work / lang / "tagger.udpipe")
        briefly = {"spaCy": self.peer, "UDPipe": partial(UDPipe, udpipe)}
        systems = {"Ours": self.ours, **briefly, "simplemma": partial(Simplemma, lang)}
        if lang in HANTA_MODELS:
            systems["HanTa"] = partial(HanTa, lang)
        for name in (name for name in self.given.released if Path(name).name.startswith(lang)):
            systems[Path(name).name] = partial(Spacy, spacy.load, name, exclude=["parser", "ner"])
        rows = self.rounds(*((passes, load, self.sentences) for load in systems.values()))
        seen, gold = Pack.find(lang).vocabulary.words(), [w for words in self.gold for w in words]
        print(f"| {lang} | Loading, s | First pass, words/s | Again | Lemmas of unknown words |")
        for name, (loading, first, again, lemmas) in zip(systems, rows, strict=True):
            pairs = (pair for pair in zip(gold, lemmas, strict=True) if is_oov(pair[0].form, seen))
            right = 100 * mean(lemma_is_right(w.form, w.lemma, lemma) for w, lemma in pairs)
            accuracy = "" if name in briefly else f"{right:.1f}"
            print(f"| {name} | {loading:.2f} | {first:,.0f} | {again:,.0f} | {accuracy} |")
        for column, name in enumerate(("loading, s", "first pass, words/s", "again, words/s")):
            self.say(name, rows[0][column], rows[1][column], ",.0f" if column else ".2f")

    def saving(self):
        rows = self.rounds(*((saving, load, self.sentences) for load in (self.ours, self.peer)))
        self.say("first pass and DocBin, words/s", rows[0][0], rows[1][0])

    def beside_ours(self, measure, *more, **config):
        loads = partial(self.ours, *more, **config), self.ours
        rows = self.rounds(*((passes, load, self.sentences) for load in loads))
        self.say(measure, rows[0][1], rows[1][1])

    def entries(self):
        from long_text import write_lexicon

        path, text = self.scratch / "lexicon.jsonl", self.scratch / "word.txt"
        write_lexicon(path, self.lang, 10_000)
        self.beside_ours("first pass with 10,000 entries, words/s", lexicon=str(path))
        write_lexicon(path, self.lang, 100_000)
        text.write_text(self.sentences[0][0], "utf-8")
        (size,) = apart(megabytes, partial(load_ours, self.lang, lexicon=str(path)), text, [1])
        print(f"{self.lang}: the whole process with 100,000 entries and their forms: {size:.0f} MB")

    def host(self):
        jobs = ((after_host, self.model, self.paragraphs(), added) for added in (True, False))
        self.say("after spaCy on the long text, s", *(row[0] for row in self.rounds(*jobs)), ".1f")

    def syntagms(self):
        self.beside_ours("first pass with syntagms, words/s", "syntagms")

    def harvest(self):
        from harvest import beside_tag

        print(f"{self.lang}: {beside_tag(self.given.data, self.lang)}")

    def processes(self):
        files = sorted((self.given.data / "text" / self.lang).glob("*.txt"))
        lines = [line for file in files for line in file.read_text("utf-8").split("\n") if line]
        lines += self.paragraphs()
        pages = ["\n\n".join(lines[at : at + PAGE]) for at in range(0, len(lines), PAGE)]
        jobs = ((in_processes, self.lang, pages, count) for count in (2, 1))
        self.say("two processes and one, s", *(row[0] for row in self.rounds(*jobs)), ".1f")

    def memory(self):
        from long_text import write_text

        words, path = self.given.words, self.scratch / "text.txt"
        marks = [words // 100, words // 10, words // 2, words]
        # A treebank has more words than a tokenizer finds tokens.
        apart(write_text, path, self.given.data, self.lang, words * 11 // 10)
        loads = (partial(load, self.lang) for load in (spacy.blank, load_ours))
        sizes = (apart(megabytes, load, path, marks) for load in loads)
        for mark, alone, both in zip(marks, *sizes, strict=True):
            print(
                f"{self.lang}: above a blank pipeline after {mark:,} tokens: {both - alone:.0f} MB"
            )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "fr"])
    parser.add_argument("--released", nargs="+", default=[], help="such as de_core_news_sm")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--text", default=LONG_TEXT, help="a long real text, with {lang}")
    parser.add_argument("--words", type=int, default=10**7, help="for memory")
    parser.add_argument("--rounds", type=int, default=3)
    given = parser.parse_intermixed_args()
    # As an install does.
    compileall.compile_dir(Path(spacy_defaulter.__file__).parent, quiet=1)
    for lang in given.langs:
        with tempfile.TemporaryDirectory() as scratch:
            run = Run(lang, given, Path(scratch))
            for part in given.only:
                getattr(run, part)()


if __name__ == "__main__":
    main()
