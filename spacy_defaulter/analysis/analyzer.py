"""Asks every source about a word, and orders what they say."""

from collections.abc import Collection, Mapping

from spacy_defaulter import registry
from spacy_defaulter.analysis import formation as word_formation
from spacy_defaulter.analysis.endings import Endings
from spacy_defaulter.analysis.hypothesis import FALLBACK_PENALTY, Hypothesis, Source, Word
from spacy_defaulter.analysis.lookup import Lookup
from spacy_defaulter.analysis.spelling import Spelling
from spacy_defaulter.analysis.stems import Stemmer
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.inflections import Inflections
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold

#: A longer token is no word. It gets the fallback, at no cost.
MAX_WORD_LENGTH = 100


class Analyzer:
    def __init__(
        self, stemmer: Stemmer, sources: Mapping[str, Source], open_features: str = ""
    ) -> None:
        self.stemmer = stemmer
        self.lexicon = stemmer.lexicon
        self.sources = dict(sources)
        self.open_features = open_features

    @classmethod
    def from_tables(
        cls,
        lexicon: Lexicon,
        inflections: Inflections,
        endings: EndingsTable,
        formation: word_formation.Formation,
        open_features: str = "",
        *,
        thorough: bool = False,
    ) -> "Analyzer":
        """With all sources. Unless `thorough`, word formation gives only its best structures."""
        sources: dict[str, Source] = {
            "lexicon": Lookup(lexicon),
            **word_formation.sources(formation, lexicon, thorough=thorough),
            "ending": Endings(endings),
            "spelling": Spelling(lexicon),
            **{name: make(lexicon) for name, make in registry.sources.get_all().items()},
        }
        return cls(Stemmer(inflections, lexicon), sources, open_features)

    def without(self, names: Collection[str]) -> "Analyzer":
        sources = {name: source for name, source in self.sources.items() if name not in names}
        return Analyzer(self.stemmer, sources, self.open_features)

    def word(self, text: str) -> Word:
        if len(text) > MAX_WORD_LENGTH:
            return Word(text, fold(text), ())
        return self.stemmer.word(text)

    def analyze(self, text: str) -> list[Hypothesis]:
        """Every hypothesis, the lowest penalty first; the fallback if there is no other."""
        word = self.word(text)
        return self.hypotheses(word) or [self.fallback(word)]

    def hypotheses(self, word: Word) -> list[Hypothesis]:
        if not word.stems:
            return []
        found = [h for source in self.sources.values() for h in source.hypotheses(word)]
        return sorted(found, key=lambda h: (h.penalty, -h.plausibility))

    def fallback(self, word: Word) -> Hypothesis:
        """A noun with every feature open."""
        return Hypothesis(
            word.key, "NOUN", self.open_features, FALLBACK_PENALTY, f"[{word.text}]", "fallback"
        )
