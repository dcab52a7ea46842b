"""Reads and writes users' files: the one place that decodes text."""
