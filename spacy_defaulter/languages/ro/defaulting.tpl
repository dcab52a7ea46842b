# Romanian, over ../defaulting.tpl. Affixes make far more nouns than compounding does.

NOUN = (<standard morph Gender> = Masc <control> = "prefix derivation compound"
  # The treebank calls a neuter masculine in the singular and feminine in the plural.
  <telling morph Number> = Sing).
