# English, over ../defaulting.tpl. Its nouns have no gender.

NOUN = (<control> = "prefix derivation compound").
