# German, over ../defaulting.tpl. cells.txt has the verbs' prefixes and the ge- that they displace.

NOUN = (<standard morph Gender> = Masc
  <control> = "derivation prefix compound"
  # der Stein, das Gestein
  <conversion ge- morph Gender> = Neut).
