"""The notation of units of several words: syntagms, the shapes of phrases, and terms."""
