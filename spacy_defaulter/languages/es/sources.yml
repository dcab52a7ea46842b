treebanks: [es_gsd-ud-dev.conllu, es_pud-ud-test.conllu]
credits: [es_gsd, es_pud]
word_lists: [inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
