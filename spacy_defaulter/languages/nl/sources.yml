treebanks: [nl_lassysmall-ud-dev.conllu, nl_lassysmall-ud-test.conllu]
credits: [nl_lassysmall]
word_lists: [inflection, unimorph, spacy-lookups-data, simplemma, faker, geonames, cldr]
