# Templates for endings.tsv. Users' tables and entries may name them too.

PRETERITE: (Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin).
IMPERFECT: (PRETERITE !Tense=Imp).
FUTURE: (PRETERITE !Tense=Fut).
