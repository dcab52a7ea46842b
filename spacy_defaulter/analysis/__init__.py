"""Every hypothesis about a word, each with its features, structure and penalty."""
