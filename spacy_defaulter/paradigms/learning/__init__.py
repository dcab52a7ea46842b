"""Learns paradigms from examples."""
