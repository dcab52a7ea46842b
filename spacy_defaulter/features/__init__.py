"""Feature structures, default unification and templates."""
