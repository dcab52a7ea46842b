"""The spaCy components, their extensions and their scorer: a thin layer."""
