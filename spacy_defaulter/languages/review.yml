# What the review page calls things, in every language. LANG/review.yml overrides each key, and
# docs/review.md describes them.

# In the order in which the page offers them.
categories:
  NOUN: noun
  PROPN: name
  VERB: verb
  ADJ: adjective
  ADV: adverb
  INTJ: interjection
  NUM: numeral
  X: foreign or other word
  SYM: symbol
  ADP: preposition
  AUX: auxiliary verb
  PRON: pronoun
  DET: article or determiner
  PART: particle
  CCONJ: conjunction
  SCONJ: subordinating conjunction
  PUNCT: punctuation

# In the order in which they are read out.
features:
  Degree: {Pos: positive, Cmp: comparative, Sup: superlative, Abs: absolute superlative}
  Tense: {Pres: present, Imp: imperfect, Past: past, Pqp: pluperfect, Fut: future}
  Aspect: {Imp: imperfective, Perf: perfective, Prog: progressive}
  Voice: {Act: active, Pass: passive, Mid: middle}
  Mood: {Ind: indicative, Sub: subjunctive, Cnd: conditional, Imp: imperative}
  VerbForm:
    {Fin: "", Inf: infinitive, Part: participle, Ger: gerund, Sup: supine, Conv: converb,
     Vnoun: verbal noun}
  Person: {"1": 1st person, "2": 2nd person, "3": 3rd person}
  Definite: {Ind: indefinite, Def: definite}
  Case:
    {Nom: nominative, Gen: genitive, Dat: dative, Acc: accusative, Voc: vocative, Loc: locative,
     Ins: instrumental, Abl: ablative, Par: partitive}
  Animacy: {Anim: animate, Inan: inanimate}
  Gender: {Masc: masculine, Fem: feminine, Com: common, Neut: neuter}
  Number: {Sing: singular, Dual: dual, Plur: plural, Ptan: plural only}

articles: []
tables: {}
