# English on the review page, over ../review.yml.

tables:
  NOUN: &nouns
    - columns: {Singular: Number=Sing, Plural: Number=Plur}
  PROPN: *nouns
  VERB:
    - rows:
        Infinitive: VerbForm=Inf
        he, she, it: Number=Sing|Person=3|Tense=Pres
        Past: Tense=Past|VerbForm=Fin
        Past participle: Tense=Past|VerbForm=Part
        Present participle: Tense=Pres|VerbForm=Part
  ADJ:
    - columns: {Positive: Degree=Pos, Comparative: Degree=Cmp, Superlative: Degree=Sup}
