# French, over ../defaulting.tpl.

NOUN = (<standard morph Gender> = Masc <control> = "prefix derivation compound").
