"""What users can extend, in their own code or through entry points."""

import catalogue

#: Functions from a `Lexicon` to a `Source` of hypotheses. Every analysis asks all of them.
sources = catalogue.create("spacy_defaulter", "sources", entry_points=True)

#: Functions from a language and a data folder to `Listing`s. A language's `sources.yml` names
#: those that its pack is built from.
word_lists = catalogue.create("spacy_defaulter", "word_lists", entry_points=True)
