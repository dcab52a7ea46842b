treebanks: [ro_rrt-ud-dev.conllu, ro_simonero-ud-dev.conllu, ro_simonero-ud-test.conllu]
credits: [ro_rrt, ro_simonero]
word_lists: [inflection, unimorph, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
wrong_features: [[unimorph, NOUN], [unimorph, ADJ]]
