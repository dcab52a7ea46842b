# German, over ../defaulting.tpl. cells.txt has the verbs' prefixes and the ge- that they displace.

NOUN = (<standard morph Gender> = Masc
  <control> = "compound prefix derivation"
  # der Stein, das Gestein
  <conversion ge- morph Gender> = Neut).
ADJ = (<control> = "prefix compound derivation").
