# Templates for endings.tsv. Users' tables and entries may name them too.

N_PLURAL: (FEMININE <class> = "-en","-n").
PRESENT: (Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin).
PAST: (PRESENT !Tense=Past).
