"""The endings of all paradigms, read from right to left."""

from collections.abc import Iterator
from typing import Any

from spacy_defaulter.paradigms.rules import Rule

# No letter is empty, so this key of a node is free for what its ending replaces.
_STRIPS = ""


class EndingsTree:
    def __init__(self) -> None:
        self._root: dict[str, Any] = {}
        #: The endings of lemmas that some rule replaces, and the changes of a root's vowels.
        self.strips: set[str] = set()
        self.changes: set[tuple[str, str]] = set()

    def add(self, rule: Rule) -> None:
        node = self._root
        for letter in reversed(rule.add):
            node = node.setdefault(letter, {})
        node.setdefault(_STRIPS, set()).add(rule.strip)
        self.strips.add(rule.strip)
        self.changes.add((rule.old, rule.new))

    def splits(self, key: str) -> Iterator[tuple[str, set[str]]]:
        """Each root that a known ending leaves, with the lemma endings that agree with that one."""
        node = self._root
        for end in range(len(key), -1, -1):
            if _STRIPS in node:
                yield key[:end], node[_STRIPS]
            if not end or key[end - 1] not in node:
                return
            node = node[key[end - 1]]
