treebanks: [nl_lassysmall-ud-dev.conllu, nl_lassysmall-ud-test.conllu]
credits: [nl_lassysmall]
word_lists: [function-words, inflection, unimorph, languagetool-nl, spacy-lookups-data, simplemma, faker, geonames, cldr]
teachers: [FacebookAI/xlm-roberta-base, google-bert/bert-base-multilingual-cased]
