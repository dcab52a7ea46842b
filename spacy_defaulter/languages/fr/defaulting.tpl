# French, over ../defaulting.tpl. Affixes make far more nouns than compounding does.

NOUN = (<standard morph Gender> = Masc <control> = "prefix derivation compound").
