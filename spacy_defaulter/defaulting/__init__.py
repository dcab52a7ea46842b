"""From word lists and text to entries, and from entries to a lexicon."""
