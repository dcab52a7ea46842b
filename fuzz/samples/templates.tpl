N: (<pos> = NOUN <agr> = (<num> = sg <case> = Acc,Nom)).  # a template
SAME: (<val> = <arg> <arg agr> = NIL).
FEMININE: (N Gender=Fem|Case=Nom).
N => (Number=Sing).
-tum = (FEMININE !Gender=Neut <spelling> = "y>i").
kuh = (SAME !<val agr> = N <x y> = <agr>).
