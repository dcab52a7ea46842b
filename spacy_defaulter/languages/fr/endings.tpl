# Templates for endings.tsv. Users' tables and entries may name them too.

FUTURE: (Mood=Ind|Number=Sing|Person=3|Tense=Fut|VerbForm=Fin).
CONDITIONAL: (FUTURE !Mood=Cnd|Tense=Pres).
SIMPLE_PAST: (FUTURE !Tense=Past).
PAST_SUBJUNCTIVE: (FUTURE !Mood=Sub|Tense=Imp).
