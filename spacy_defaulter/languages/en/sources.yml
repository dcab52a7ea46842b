treebanks: [en_ewt-ud-train.conllu]
credits: [en_ewt]
word_lists: [function-words, lemminflect, inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
teachers: [FacebookAI/roberta-base, google-bert/bert-base-cased]
