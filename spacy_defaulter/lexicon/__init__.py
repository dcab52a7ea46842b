"""What is listed: word lists, the training text, the user's entries, inflectional endings."""
