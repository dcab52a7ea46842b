"""Weighs a word's hypotheses and its neighbours."""
