treebanks: [en_ewt-ud-train.conllu]
credits: [en_ewt]
word_lists: [lemminflect, inflection, derivations, spacy-lookups-data, simplemma, faker, geonames, cldr]
