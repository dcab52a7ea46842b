# Templates for endings.tsv. Users' tables and entries may name them too.

PRESENT: (Mood=Ind|Person=3|Tense=Pres|VerbForm=Fin).
GENITIVE: (Case=Dat,Gen|Definite=Def|Number=Sing).
