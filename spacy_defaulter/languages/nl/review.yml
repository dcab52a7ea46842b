# Dutch on the review page, over ../review.yml.

articles:
  - [de, Number=Plur]
  - [de, Gender=Com]
  - [het, Gender=Neut]

tables:
  NOUN:
    - columns: {Singular: Number=Sing, Plural: Number=Plur}
    - title: Diminutive
      features: Degree=Dim
      columns: {Singular: Number=Sing, Plural: Number=Plur}
  VERB:
    - features: Mood=Ind
      rows:
        ik: Number=Sing|Person=1
        jij: Number=Sing|Person=2
        hij, zij, het: Number=Sing|Person=3
        wij, jullie, zij: Number=Plur
      columns: {Present: Tense=Pres, Past: Tense=Past}
    - rows: {Plain: "", With -e: Definite=Def, As a plural noun: Number=Plur}
      columns:
        Past participle: Tense=Past|VerbForm=Part
        Present participle: Tense=Pres|VerbForm=Part
    - columns: {Infinitive: VerbForm=Inf, Imperative: Mood=Imp, Subjunctive: Mood=Sub|Tense=Pres}
  ADJ:
    - rows: {Plain: Definite=Ind, With -e: Definite=Def, As a plural noun: Number=Plur, After iets: Case=Par}
      columns: {Positive: Degree=Pos, Comparative: Degree=Cmp, Superlative: Degree=Sup}
