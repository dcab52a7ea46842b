# French on the review page, over ../review.yml.

# The indefinite article, because l' would hide the gender.
articles:
  - [des, Number=Plur]
  - [un, Gender=Masc]
  - [une, Gender=Fem]

tables:
  NOUN:
    - columns: &numbers {Singular: Number=Sing, Plural: Number=Plur}
  ADJ:
    - rows: &genders {Masculine: Gender=Masc, Feminine: Gender=Fem}
      columns: *numbers
  VERB:
    - features: Mood=Ind
      rows: &persons
        je: Number=Sing|Person=1
        tu: Number=Sing|Person=2
        il, elle: Number=Sing|Person=3
        nous: Number=Plur|Person=1
        vous: Number=Plur|Person=2
        ils, elles: Number=Plur|Person=3
      columns: {Present: Tense=Pres, Imperfect: Tense=Imp, Passé simple: Tense=Past, Future: Tense=Fut}
    - columns:
        Infinitive: VerbForm=Inf
        Present participle: Tense=Pres|VerbForm=Part
    - {title: Past participle, features: Tense=Past|VerbForm=Part, rows: *genders, columns: *numbers}
    - title: Subjunctive, conditional and imperative
      folded: true
      rows: *persons
      columns:
        Subjunctive: Mood=Sub|Tense=Pres
        Imperfect subjunctive: Mood=Sub|Tense=Imp
        Conditional: Mood=Cnd
        Imperative: Mood=Imp
