NEUTER: (<morph Gender> = Neut).
NOUN = (<standard morph Gender> = Com <control> = "derivation prefix" <uncopied> = Number
  <conversion ge-> = NEUTER <telling morph Number> = Sing).
