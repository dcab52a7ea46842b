"""Part of speech, features and lemma for words that a pipeline has never seen."""
