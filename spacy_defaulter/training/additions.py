"""A user's entries and endings, built into a new pack."""

from collections.abc import Iterator, Sequence

from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.training.corpus import TrainingSentence, vocabulary_of
from spacy_defaulter.training.packs import Knowledge
from spacy_defaulter.training.paradigms import learn_paradigms
from spacy_defaulter.user import UserData

_ORIGIN = "entries"


def add_user_data(knowledge: Knowledge, user: UserData, text: Sequence[TrainingSentence]) -> None:
    """The endings override the learned ones, and the entries' forms join the word lists."""
    knowledge.endings = knowledge.endings.overridden_by(user.endings)
    entries = [entry for entry in user.entries if entry.status != "rejected"]
    if not entries:
        return
    words = (word for sentence in text for word in sentence.words)
    knowledge.paradigms = knowledge.paradigms or learn_paradigms((), words, lang="")
    old = knowledge.lists
    inflector = Inflector(knowledge.paradigms, Lexicon(vocabulary_of(text), old), entries)
    usages = {key: old.usage(key) for key in old.keys()}  # noqa: SIM118
    listings = [row for key in usages for row in old.lookup(key)]
    knowledge.lists = WordLists.build([*listings, *_listings(inflector, entries)], usages)


def _listings(inflector: Inflector, entries: Sequence[Entry]) -> Iterator[Listing]:
    for entry in entries:
        for form, morph in inflector.entry_paradigm(entry).forms:
            yield Listing(form, entry.lemma, entry.pos, morph, _ORIGIN)
