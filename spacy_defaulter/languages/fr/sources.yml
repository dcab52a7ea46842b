treebanks: [fr_sequoia-ud-train.conllu]
credits: [fr_sequoia]
word_lists: [lefff, inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
