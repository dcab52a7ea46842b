# Templates for endings.tsv. Users' tables and entries may name them too.

DE_WORD: (COMMON).
HET_WORD: (NEUTER).
EN_PLURAL: (DE_WORD <class> = "-en").
PRESENT: (Number=Sing|Tense=Pres|VerbForm=Fin).
PAST: (PRESENT !Tense=Past).
