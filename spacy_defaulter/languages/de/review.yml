# German on the review page, over ../review.yml.

articles:
  # An article would change the adjective of a term: "klinischer Prüfer", "der klinische Prüfer".
  - ["", "", " "]
  - [der, Case=Nom|Gender=Masc|Number=Sing]
  - [den, Case=Acc|Gender=Masc|Number=Sing]
  - [das, "Case=Acc,Nom|Gender=Neut|Number=Sing"]
  - [des, "Case=Gen|Gender=Masc,Neut|Number=Sing"]
  - [dem, "Case=Dat|Gender=Masc,Neut|Number=Sing"]
  - [die, "Case=Acc,Nom|Gender=Fem|Number=Sing"]
  - [der, "Case=Dat,Gen|Gender=Fem|Number=Sing"]
  - [die, "Case=Acc,Nom|Number=Plur"]
  - [der, Case=Gen|Number=Plur]
  - [den, Case=Dat|Number=Plur]

tables:
  NOUN:
    - rows: &cases {Nominative: Case=Nom, Genitive: Case=Gen, Dative: Case=Dat, Accusative: Case=Acc}
      columns: {Singular: Number=Sing, Plural: Number=Plur}
  PROPN:
    - rows: *cases
      columns: {Singular: Number=Sing}
  VERB:
    - features: Mood=Ind
      rows: &persons
        ich: Number=Sing|Person=1
        du: Number=Sing|Person=2
        er, sie, es: Number=Sing|Person=3
        wir: Number=Plur|Person=1
        ihr: Number=Plur|Person=2
        sie: Number=Plur|Person=3
      columns: {Present: Tense=Pres, Past: Tense=Past}
    - columns:
        Infinitive: VerbForm=Inf
        Past participle: Tense=Past|VerbForm=Part
        Present participle: Tense=Pres|VerbForm=Part
    - title: Subjunctive and imperative
      folded: true
      rows: *persons
      columns:
        Konjunktiv I: Mood=Sub|Tense=Pres
        Konjunktiv II: Mood=Sub|Tense=Past
        Imperative: Mood=Imp
  ADJ:
    - columns: {Positive: Degree=Pos, Comparative: Degree=Cmp, Superlative: Degree=Sup}
    - title: Before a noun (strong, then weak)
      features: Degree=Pos
      rows: *cases
      columns: &genders
        Masculine: Gender=Masc|Number=Sing
        Feminine: Gender=Fem|Number=Sing
        Neuter: Gender=Neut|Number=Sing
        Plural: Number=Plur
    - {title: Comparative, folded: true, features: Degree=Cmp, rows: *cases, columns: *genders}
    - {title: Superlative, folded: true, features: Degree=Sup, rows: *cases, columns: *genders}
