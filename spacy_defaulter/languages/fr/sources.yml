treebanks: [fr_sequoia-ud-train.conllu]
credits: [fr_sequoia]
word_lists: [function-words, lefff, inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
teachers: [FacebookAI/xlm-roberta-base, google-bert/bert-base-multilingual-cased]
