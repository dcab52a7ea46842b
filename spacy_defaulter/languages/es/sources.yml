treebanks: [es_gsd-ud-dev.conllu, es_pud-ud-test.conllu]
credits: [es_gsd, es_pud]
word_lists: [function-words, inflection, languagetool-es, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
teachers: [FacebookAI/xlm-roberta-base, google-bert/bert-base-multilingual-cased]
