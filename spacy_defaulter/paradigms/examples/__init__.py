"""Inflection learned from rows of lemma, form and tags alone, with no pack and no scheme."""

from spacy_defaulter.paradigms.examples.learner import ExampleLearner
from spacy_defaulter.paradigms.examples.rows import Example, read_examples, read_questions

__all__ = ["Example", "ExampleLearner", "read_examples", "read_questions"]
