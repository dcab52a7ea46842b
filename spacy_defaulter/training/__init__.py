"""Builds packs and evaluates them."""
