# Spanish on the review page, over ../review.yml.

articles:
  # A feminine that begins with a stressed a: el águila, el agua, el hacha.
  - [el, Gender=Fem|Number=Sing, "^h?(á|a[^aeiouáéíóú]+[iu]?[ae]$)"]
  - [el, Gender=Masc|Number=Sing]
  - [la, Gender=Fem|Number=Sing]
  - [los, Gender=Masc|Number=Plur]
  - [las, Gender=Fem|Number=Plur]

tables:
  NOUN:
    - columns: &numbers {Singular: Number=Sing, Plural: Number=Plur}
  ADJ:
    - rows: &genders {Masculine: Gender=Masc, Feminine: Gender=Fem}
      columns: *numbers
  VERB:
    - features: Mood=Ind
      rows: &persons
        yo: Number=Sing|Person=1
        tú: Number=Sing|Person=2
        él, usted: Number=Sing|Person=3
        nosotros: Number=Plur|Person=1
        vosotros: Number=Plur|Person=2
        ellos, ustedes: Number=Plur|Person=3
      columns: {Present: Tense=Pres, Imperfect: Tense=Imp, Preterite: Tense=Past, Future: Tense=Fut}
    - columns: {Infinitive: VerbForm=Inf, Gerund: VerbForm=Ger}
    - {title: Participle, features: VerbForm=Part, rows: *genders, columns: *numbers}
    - title: Subjunctive
      folded: true
      features: Mood=Sub
      rows: *persons
      columns: {Present: Tense=Pres, Imperfect: Tense=Imp, Future: Tense=Fut}
    - title: Conditional and imperative
      folded: true
      rows: *persons
      columns: {Conditional: Mood=Cnd, Imperative: Mood=Imp}
