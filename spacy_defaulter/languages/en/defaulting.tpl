# English, over ../defaulting.tpl. Its nouns have no gender, and so no standard entry.

NOUN = (<control> = "prefix derivation compound").
