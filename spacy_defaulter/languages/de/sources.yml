treebanks: [de_gsd-ud-dev.conllu, de_pud-ud-test.conllu]
credits: [de_gsd, de_pud]
word_lists: [function-words, german-nouns, inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
teachers: [FacebookAI/xlm-roberta-base, google-bert/bert-base-multilingual-cased]
