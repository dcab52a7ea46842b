# Templates that all language pairs share. docs/transfer.md explains the paths.

OPERATION: (<role> = operation).
INFLECTION: (<role> = inflection).
IRREGULAR: (<role> = irregular).
COGNATES: (<role> = cognates).
NOUNS: (<role> = fields <pos> = NOUN).
VERBS: (<role> = fields <pos> = VERB).
DETERMINER: (<role> = determiner).
DEFINITE: (DETERMINER <definite> = yes).
GENITIVE: (<genitive> = yes).

COMPOUND: (<affix> = compound).
OF_NOUN: (<base pos> = NOUN,PROPN).
OF_VERB: (<base pos> = VERB).
OF_ADJECTIVE: (<base pos> = ADJ).
TO_NOUN: (<pos> = NOUN).
TO_VERB: (<pos> = VERB).
TO_ADJECTIVE: (<pos> = ADJ).
TO_ADVERB: (<pos> = ADV).
# For what is less likely than the other transformations of the same structure.
RARE: (<penalty> = 1).

root = (OPERATION <back> = yes).

# A name is a person's, and a verb is done by someone to anything, unless a list or an entry differs.
names = (<role> = fields <pos> = PROPN <animate> = yes).
verbs = (VERBS <subject> = animate <object> = any).
