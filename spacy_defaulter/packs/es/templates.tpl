# Templates that the affix rules of all languages share. docs/word-formation.md explains the paths.

MASCULINE: (<morph Gender> = Masc).
FEMININE: (<morph Gender> = Fem).
NEUTER: (<morph Gender> = Neut).
COMMON: (<morph Gender> = Com).

# The affix may stand on a dummy base of at least four letters.
TRUSTED: (<dummy> = 4).
# The affix leads from a root to its relatives.
FAMILY: (<related> = yes).
# A form of the word may have another gender than its lemma.
VARIABLE_GENDER: (<variable> = Gender).

MAKES_NOUN: (<pos> = NOUN <class> = regular).
PROPERTY_NOUN: (MAKES_NOUN <semantics> = property <complements> = noun_object).
ACTION_NOUN: (MAKES_NOUN <semantics> = action <complements> = inherited,noun_object).
AGENT_NOUN: (MAKES_NOUN <semantics> = agent <complements> = noun_object).
PERSON_NOUN: (MAKES_NOUN <semantics> = person).
FEMALE_NOUN: (MAKES_NOUN <semantics> = female <complements> = inherited).
DIMINUTIVE: (MAKES_NOUN <semantics> = diminutive).
AUGMENTATIVE: (MAKES_NOUN <semantics> = augmentative).
COLLECTIVE_NOUN: (MAKES_NOUN <semantics> = collective).
STATUS_NOUN: (MAKES_NOUN <semantics> = status).
DOCTRINE_NOUN: (MAKES_NOUN <semantics> = doctrine).
PLACE_NOUN: (MAKES_NOUN <semantics> = place).
INSTRUMENT_NOUN: (MAKES_NOUN <semantics> = instrument).
THING_NOUN: (MAKES_NOUN <semantics> = thing).
DISEASE_NOUN: (MAKES_NOUN <semantics> = disease).

MAKES_ADJECTIVE: (<pos> = ADJ <class> = regular).
PROPERTY_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = property).
RELATIONAL_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = relation).
POSSIBILITY_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = possibility <complements> = agent_phrase).
ACTIVE_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = active <complements> = inherited).
PASSIVE_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = passive <complements> = agent_phrase).
PRIVATIVE_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = lack).
SIMILATIVE_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = likeness).
ELATIVE_ADJECTIVE: (MAKES_ADJECTIVE <semantics> = intensity).

# Nouns that serve as adjectives too. Only the noun has a gender of its own.
ORIGIN_WORD: (<pos> = ADJ,NOUN <class> = regular <semantics> = origin).
PERSON_WORD: (<pos> = ADJ,NOUN <class> = regular <semantics> = person).
AGENT_WORD: (<pos> = ADJ,NOUN <class> = regular <semantics> = agent <complements> = noun_object).

MANNER_ADVERB: (<pos> = ADV <semantics> = manner).
DIRECTION_ADVERB: (<pos> = ADV <semantics> = direction).

MAKES_VERB: (<pos> = VERB <class> = regular).
ACTION_VERB: (MAKES_VERB <semantics> = action).
CAUSATIVE_VERB: (MAKES_VERB <semantics> = causative <complements> = object).

# A prefix gives no category, so the word keeps the category and the gender of its base.
PREFIX: (<base pos> = ADJ,NOUN,VERB <base length> = 4 <complements> = inherited).
NOMINAL_PREFIX: (PREFIX !<base pos> = ADJ,NOUN).
VERB_PREFIX: (PREFIX !<base pos> = VERB).
NEGATION: (<semantics> = negation).
REPETITION: (<semantics> = repetition).
REVERSAL: (<semantics> = reversal).
OPPOSITION: (<semantics> = opposition).
EXCESS: (<semantics> = excess).
INTENSITY: (<semantics> = intensity).
BEFORE: (<semantics> = before).
AFTER: (<semantics> = after).
BELOW: (<semantics> = below).
BETWEEN: (<semantics> = between).
TOGETHER: (<semantics> = together).
WRONGLY: (<semantics> = wrongly).
HALF: (<semantics> = half).

# Combining forms join words, and each other: bio+logie.
INITIAL_FORM: (PREFIX <role> = combining <dummy> = 5).
ANY_INITIAL_FORM: (INITIAL_FORM !<base length> = 5 !<dummy> = 0 <penalty> = 3).
FINAL_FORM: (<role> = combining <base pos> = ADJ,NOUN <dummy> = 3 <class> = regular).
SCIENCE_FORM: (FINAL_FORM <pos> = NOUN <semantics> = science).
NOUN_FORM: (FINAL_FORM <pos> = NOUN).
ADJECTIVE_FORM: (FINAL_FORM <pos> = ADJ).

# A change of category with no affix. It costs more, since nothing in the word shows it.
CONVERSION: (<penalty> = 2 <base length> = 4).

COMPOUND: (<role> = compound <penalty> = 2).

# Templates for endings.tsv. Users' tables and entries may name them too.

PRETERITE: (Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin).
IMPERFECT: (PRETERITE !Tense=Imp).
FUTURE: (PRETERITE !Tense=Fut).
