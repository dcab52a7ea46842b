# Romanian, over ../defaulting.tpl.

NOUN = (<standard morph Gender> = Masc <control> = "prefix derivation compound"
  # The treebank calls a neuter masculine in the singular and feminine in the plural.
  <telling morph Number> = Sing).
