# Templates for endings.tsv. Users' tables and entries may name them too.

PLURAL: (Number=Plur).
S_PLURAL: (<class> = "-s").
