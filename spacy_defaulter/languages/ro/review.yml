# Romanian on the review page, over ../review.yml.

# The treebank has no neuter: such a noun is masculine, with a feminine plural.
genders: {Masc: masculine or neuter}

articles:
  - [un, Case=Nom|Definite=Ind|Gender=Masc|Number=Sing]
  - [o, Case=Nom|Definite=Ind|Gender=Fem|Number=Sing]
  - [unui, Case=Gen|Definite=Ind|Gender=Masc|Number=Sing]
  - [unei, Case=Gen|Definite=Ind|Gender=Fem|Number=Sing]
  - [niște, Case=Nom|Definite=Ind|Number=Plur]
  - [unor, Case=Gen|Definite=Ind|Number=Plur]

tables:
  NOUN:
    - title: Indefinite
      features: Definite=Ind
      rows: &cases {"Nominative, accusative": Case=Nom, "Genitive, dative": Case=Gen}
      columns: &numbers {Singular: Number=Sing, Plural: Number=Plur}
    - {title: Definite, features: Definite=Def, rows: *cases, columns: *numbers}
    - {title: Vocative, folded: true, features: Case=Voc, columns: *numbers}
  PROPN:
    - rows: *cases
  ADJ:
    - title: Indefinite
      features: Definite=Ind
      rows: *cases
      columns: &agreement
        Masculine singular: Gender=Masc|Number=Sing
        Feminine singular: Gender=Fem|Number=Sing
        Masculine plural: Gender=Masc|Number=Plur
        Feminine plural: Gender=Fem|Number=Plur
    - {title: Definite, features: Definite=Def, rows: *cases, columns: *agreement}
  VERB:
    - features: Mood=Ind
      rows: &persons
        eu: Number=Sing|Person=1
        tu: Number=Sing|Person=2
        el, ea: Number=Sing|Person=3
        noi: Number=Plur|Person=1
        voi: Number=Plur|Person=2
        ei, ele: Number=Plur|Person=3
      columns: {Present: Tense=Pres, Imperfect: Tense=Imp, Simple perfect: Tense=Past, Pluperfect: Tense=Pqp}
    - columns:
        Infinitive: VerbForm=Inf
        Gerund: VerbForm=Ger
        Gerund before a pronoun: Variant=Short|VerbForm=Ger
        Subjunctive (să …): Mood=Sub|Number=Sing|Person=3
    - title: Participle
      features: VerbForm=Part
      rows: {Masculine: Gender=Masc, Feminine: Gender=Fem}
      columns: *numbers
    - {title: Imperative, folded: true, features: Mood=Imp|Person=2, columns: *numbers}
