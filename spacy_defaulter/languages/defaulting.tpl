# The defaulter's tables for every language. LANG/defaulting.tpl overrides them, and
# docs/lexicon.md explains the paths.

# These belong to one form or to one word, and are never copied from a related entry.
ENTRY: (<uncopied> = Abbr,Aspect,Case,Definite,Degree,ExtPos,Foreign,Mood,Number,NumForm,NumType,
  Person,Polarity,Tense,Typo,Variant,VerbForm,Voice).
# The gender of these is that of the word that they agree with.
AGREEING: (<uncopied> = Abbr,Aspect,Case,Definite,Degree,ExtPos,Foreign,Gender,Mood,Number,NumForm,
  NumType,Person,Polarity,Tense,Typo,Variant,VerbForm,Voice).

NOUN = (ENTRY <control> = "derivation prefix compound").
VERB = (AGREEING <control> = "prefix derivation compound").
ADJ = (AGREEING <control> = "prefix derivation compound").
ADV = (AGREEING <control> = "derivation prefix").
# A name takes nothing from the words that it seems to be made of.
PROPN = (ENTRY <control> = none).
