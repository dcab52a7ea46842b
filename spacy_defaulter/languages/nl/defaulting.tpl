# Dutch, over ../defaulting.tpl. cells.txt has the verbs' prefixes and the ge- that they displace.

NEUTER: (<morph Gender> = Neut).

NOUN = (<standard morph Gender> = Com
  <control> = "derivation compound prefix"
  # de bouw, het gebouw; de val, het verval; de roep, het beroep
  <conversion ge-> = NEUTER <conversion ver-> = NEUTER <conversion be-> = NEUTER).
