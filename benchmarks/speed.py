"""Speed and memory beside spaCy's morphologizer and lemmatizer, and beside UDPipe.

usage: python benchmarks/speed.py DATA WORK [LANG...] [--text PATTERN] [--words N]

The peers are trained on DATA/ud/LANG/train/ once, and kept in WORK. Each measure runs in a new
process on one core. The systems take turns, and the median of the rounds counts.
"""

import argparse
import multiprocessing
import os
import tempfile
import time
from functools import partial
from pathlib import Path
from statistics import median

# Before NumPy loads.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import psutil
import spacy
from hosts import train_host
from long_text import write_text
from spacy.tokens import Doc, DocBin
from ufal import udpipe

from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.formats.text import read_lines

LONG_TEXT = "/usr/share/debian-reference/debian-reference.{lang}.txt.gz"
# The size of UDPipe's model settles within the first iterations.
UDPIPE_TAGGER = "iterations=2"
# That of spaCy's, and so its speed, is fixed before the first step.
PEER_STEPS = 20


def train_udpipe(treebank, path):
    if not path.exists():
        reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
        for file in sorted((treebank / "train").glob("*.conllu")):
            reader.setText(file.read_text("utf-8"))
            while reader.nextSentence(sentence := udpipe.Sentence()):
                sentences.append(sentence)
        none, error = udpipe.Trainer.NONE, udpipe.ProcessingError()
        model = udpipe.Trainer.train(
            "morphodita_parsito", sentences, udpipe.Sentences(), none, UDPIPE_TAGGER, none, error
        )
        if error.occurred():
            raise RuntimeError(error.message)
        path.write_bytes(model)
    return path


def load_ours(lang):
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser")
    return nlp


class Spacy:
    def __init__(self, load):
        self.nlp = load()

    def prepare(self, sentences):
        return [Doc(self.nlp.vocab, words) for words in sentences]

    def tag(self, docs):
        for _ in self.nlp.pipe(docs):
            pass


class UDPipe:
    def __init__(self, path):
        self.model = udpipe.Model.load(str(path))

    def prepare(self, sentences):
        prepared = [udpipe.Sentence() for _ in sentences]
        for sentence, words in zip(prepared, sentences, strict=True):
            for word in words:
                sentence.addWord(word)
        return prepared

    def tag(self, sentences):
        for sentence in sentences:
            self.model.tag(sentence, udpipe.Model.DEFAULT)


def seconds(work, *arguments):
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def passes(load, sentences):
    """Seconds for loading with a first sentence, and words a second in two passes."""
    start = time.process_time()
    system = load()
    system.tag(system.prepare(sentences[:1]))
    loading = time.process_time() - start
    size = sum(map(len, sentences[1:]))
    return loading, *(size / seconds(system.tag, system.prepare(sentences[1:])) for _ in range(2))


def saving(load, sentences):
    """Words a second in a first pass that saves the documents with their readings."""
    system = load()
    system.tag(system.prepare(sentences[:1]))
    docs = system.prepare(sentences[1:])

    def tag_and_save():
        DocBin(store_user_data=True, docs=system.nlp.pipe(docs)).to_bytes()

    return sum(map(len, docs)) / seconds(tag_and_save)


def after_host(host, path, with_guesser):
    """Seconds for a text whose paragraphs are documents, and its tokens."""
    nlp = spacy.load(host)
    if with_guesser:
        nlp.add_pipe("unk_guesser")
    text = "\n".join(line for _, line in read_lines(Path(path), nlp.lang))
    paragraphs = [words for part in text.split("\n\n") if (words := " ".join(part.split()))]
    first, *docs = map(nlp.make_doc, paragraphs)
    nlp(first)
    return seconds(Spacy(lambda: nlp).tag, docs), sum(map(len, docs))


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


def apart(work, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as process:
        return process.apply(work, arguments)


def compare_passes(lang, treebank, host, model, rounds):
    sentences = [[word.form for word in s.words] for s in read_conllu(treebank / "dev.conllu")]
    loads = partial(Spacy, partial(load_ours, lang)), partial(Spacy, partial(spacy.load, host))
    loads += (partial(UDPipe, model),) if model else ()
    runs = [[apart(passes, load, sentences) for load in loads] for _ in range(rounds)]
    rows = {"Loading, seconds": ".2f", "First pass, words/s": ",.0f", "Cached, words/s": ",.0f"}
    for column, (name, style) in enumerate(rows.items()):
        ours, *peers = (median(run[system][column] for run in runs) for system in range(len(loads)))
        gap = [""] * (not model)
        cells = [*(format(value, style) for value in (ours, *peers)), *gap]
        cells += (*(f"{ours / peer:.2f}" for peer in peers), *gap)
        print(f"| {lang} | {name} | {' | '.join(cells)} |", flush=True)
    runs = [[apart(saving, load, sentences) for load in loads[:2]] for _ in range(rounds)]
    ours, peer = (median(run[system] for run in runs) for system in range(2))
    cells = f"{ours:,.0f} | {peer:,.0f} | | {ours / peer:.2f} |"
    print(f"| {lang} | First pass and DocBin, words/s | {cells} |", flush=True)


def compare_after_host(lang, host, path, rounds):
    runs = [[apart(after_host, host, path, added) for added in (0, 1)] for _ in range(rounds)]
    alone, both = (median(run[added][0] for run in runs) for added in (0, 1))
    name = f"After spaCy on {runs[0][0][1]:,} tokens, seconds"
    print(f"| {lang} | {name} | {both:.1f} | {alone:.1f} | | {both / alone:.2f} | |", flush=True)


def compare_memory(lang, data, words):
    marks = [words // 100, words // 10, words // 2, words]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "text.txt"
        # A treebank has more words than a tokenizer finds tokens.
        apart(write_text, path, data, lang, words * 11 // 10)
        blank, ours = (
            apart(megabytes, partial(f, lang), path, marks) for f in (spacy.blank, load_ours)
        )
    for mark, alone, both in zip(marks, blank, ours, strict=True):
        print(f"| {lang} | MB above blank, after {mark:,} tokens | {both - alone:.0f} | | | | |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "fr"])
    parser.add_argument("--text", default=LONG_TEXT, help="a long real text, with {lang}")
    parser.add_argument("--words", type=int, default=10**7, help="for memory; 0 leaves it out")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--without-udpipe", action="store_true", help="it is slow to train")
    given = parser.parse_intermixed_args()
    print("| Language | Measure | Ours | spaCy | UDPipe | Ours / spaCy | Ours / UDPipe |")
    print("|---|---|---|---|---|---|---|")
    for lang in given.langs:
        treebank = given.data / "ud" / lang
        host = train_host(lang, treebank, given.work / lang / "brief", PEER_STEPS)
        path = given.work / lang / "tagger.udpipe"
        model = None if given.without_udpipe else train_udpipe(treebank, path)
        compare_passes(lang, treebank, host, model, given.rounds)
        compare_after_host(lang, host, given.text.format(lang=lang), given.rounds)
        if given.words:
            compare_memory(lang, given.data, given.words)


if __name__ == "__main__":
    main()
