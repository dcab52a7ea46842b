"""The systems that `speed.py` times. Each prepares sentences, tags them and gives the lemmas."""

import spacy
from spacy.tokens import Doc

# The size of UDPipe's model settles within the first iterations.
UDPIPE_TAGGER = "iterations=2"
HANTA_MODELS = {"de": "morphmodel_ger.pgz", "nl": "morphmodel_dutch.pgz", "en": "morphmodel_en.pgz"}


def load_ours(lang, *more, **config):
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser", config=config)
    for name in more:
        nlp.add_pipe(name)
    return nlp


class Spacy:
    def __init__(self, load, *arguments, **options):
        self.nlp = load(*arguments, **options)

    def prepare(self, sentences):
        return [Doc(self.nlp.vocab, words) for words in sentences]

    def tag(self, docs):
        return list(self.nlp.pipe(docs))

    def lemmas(self, docs):
        return [token.lemma_ for doc in docs for token in doc]


class HanTa:
    def __init__(self, lang):
        from HanTa.HanoverTagger import HanoverTagger

        self.tagger = HanoverTagger(HANTA_MODELS[lang])

    def prepare(self, sentences):
        return sentences

    def tag(self, sentences):
        return [self.tagger.tag_sent(words) for words in sentences]

    def lemmas(self, tagged):
        return [lemma for words in tagged for _, lemma, _ in words]


class Simplemma:
    """It gives lemmas alone, and looks at no context."""

    def __init__(self, lang):
        from simplemma import Lemmatizer

        self.lemmatizer, self.lang = Lemmatizer(), lang

    def prepare(self, sentences):
        return [word for words in sentences for word in words]

    def tag(self, words):
        return [self.lemmatizer.lemmatize(word, self.lang) for word in words]

    def lemmas(self, tagged):
        return tagged


class UDPipe:
    def __init__(self, path):
        from ufal import udpipe

        self.udpipe, self.model = udpipe, udpipe.Model.load(str(path))

    def prepare(self, sentences):
        prepared = [self.udpipe.Sentence() for _ in sentences]
        for sentence, words in zip(prepared, sentences, strict=True):
            for word in words:
                sentence.addWord(word)
        return prepared

    def tag(self, sentences):
        for sentence in sentences:
            self.model.tag(sentence, self.udpipe.Model.DEFAULT)
        return sentences

    def lemmas(self, sentences):
        return [word.lemma for sentence in sentences for word in list(sentence.words)[1:]]


def train_udpipe(treebank, path):
    from ufal import udpipe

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
