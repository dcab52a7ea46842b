"""A language's tables put together as one search. Every source of analyses is named here."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import NamedTuple

from spacy_defaulter import registry
from spacy_defaulter.analysis import formation as word_formation
from spacy_defaulter.analysis.cells import Cells
from spacy_defaulter.analysis.describing import Describer
from spacy_defaulter.analysis.endings import ending_lines
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.outside import OutsideSource
from spacy_defaulter.analysis.spelling import respeller
from spacy_defaulter.core.analysis import FormSource, WordType
from spacy_defaulter.core.endings import CitedEndings, InflectedEndings
from spacy_defaulter.core.evidence import Witness
from spacy_defaulter.core.hashing import Scorer
from spacy_defaulter.core.inflection import Inflections
from spacy_defaulter.core.listed import ListedForms, Overruling
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.reading import Reader
from spacy_defaulter.core.respelled import AttachedPronouns, Respellings
from spacy_defaulter.core.search import Search
from spacy_defaulter.core.unchanged import Unchanged
from spacy_defaulter.core.weighing import Weigher
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listings
from spacy_defaulter.lexicon.spelling import plain, without_accents
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists


class Tables(NamedTuple):
    """What a morphology is made of."""

    vocabulary: Vocabulary
    lists: WordLists
    #: The lemmas whose paradigms are known. `cells` has the paradigms.
    roots: WordLists
    cells: Cells
    formation: Formation
    endings: EndingsTable
    #: The categories whose lemmas begin with a capital.
    capitalised: Collection[str] = ()
    #: Sources to do without, for an ablation.
    without: Collection[str] = ()


class Morphology:
    """`scorer` has the weights of analyses. `overlay` has words that outrank the pack's."""

    def __init__(self, tables: Tables, scorer: Scorer, overlay: Sequence[Listings] = ()) -> None:
        self.tables = tables
        vocabulary, lists, roots, cells, formation, endings, capitalised, without = tables
        self.lexicon = Lexicon(*overlay, vocabulary, lists)
        layers, index = self.lexicon.layers, cells.paradigms.index
        chooser = index.chooser(roots.layer, Lexicon(vocabulary, lists).layers)
        self.inflections = Inflections(
            index.unrolling, chooser, layers, index.pairs, index.groups, cells.of_group, cells.made
        )
        self.inflections.verbs_serve_auxiliaries = "AUX" not in index.schemes
        exact: list[FormSource] = [self.inflections, ListedForms(layers, cells.label)]
        schemes = cells.paradigms.categories.values()
        superseded = {CATEGORIES.index(c.pos): c.superseded for c in schemes if c.superseded}
        exact.append(Overruling(cells.described, superseded))
        cited, inflected = ending_lines(endings, cells)
        self.reader = Reader(
            layers, vocabulary.layer, sum(1 << CATEGORIES.index(p) for p in capitalised)
        )
        self.describer = Describer(self.reader, self.lexicon, cells)
        outside = partial(OutsideSource, self.describer)
        written = formation.with_role("inflection")
        respelling = respeller(self.lexicon, vocabulary.summary.alphabet)
        forms = [
            ("inflection", exact[0]),
            ("lexicon", exact[1]),
            ("lexicon", exact[2]),
            ("ending", InflectedEndings(inflected, layers)),
            ("spelling", AttachedPronouns(cells.pronouns, without_accents, exact, layers)),
            (
                "spelling",
                Respellings(respelling, exact, layers),
            ),
            ("fallback", Unchanged(*cells.unchanged)),
            *[("inflection", outside(word_formation.WrittenInflections(formation, self.lexicon)))]
            * bool(written),
            *(
                (name, outside(make(self.lexicon)))
                for name, make in registry.sources.get_all().items()
            ),
        ]
        structures = {**word_formation.sources(formation, layers), "ending": CitedEndings(cited)}
        self.search = Search(
            [source for name, source in forms if name not in without],
            [source for name, source in structures.items() if name not in without],
            layers,
            vocabulary.layer,
            Weigher(scorer, lists.layer),
            plain,
        )
        self.witness = Witness(vocabulary.layer, lists.layer)

    def word(self, text: str, *, thorough: bool = False) -> WordType:
        """With its analyses, each with the best structure and its probability out of context."""
        return self.search.analyse(text, thorough)

    def analyze(self, text: str) -> list[Hypothesis]:
        """Every structure of a word, known or not, the lowest penalty first."""
        word = self.word(text)
        return self.describer.structures(
            word, [self.search.citations(word, t) for t in (True, False)]
        )
