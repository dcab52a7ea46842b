"""Reads Morfologik's dictionaries: automata that accept `form+lemma+tag`, as FSA5 or CFSA2."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.text import read_lines

#: By label: whether a sequence ends with the arc, and the node that it leads to (0 for none).
Arcs = dict[int, tuple[bool, int]]

_FSA5, _CFSA2 = b"\\fsa\x05", b"\\fsa\xc6"
_CACHED_NODES = 200_000


class Dictionary:
    """A `.dict` file with the `.info` file beside it."""

    def __init__(self, path: Path) -> None:
        lines = (line.partition("=") for _, line in read_lines(path.with_suffix(".info")))
        info = {name.strip().removeprefix("fsa.dict."): value.strip() for name, _, value in lines}
        self.encoding = info["encoding"]
        self.separator = info["separator"].encode(self.encoding)
        self.has_frequency = info.get("frequency-included") == "true"
        data = path.read_bytes()
        if info.get("encoder") != "SUFFIX":
            raise DefaulterError(f"{path}: only the SUFFIX encoding of lemmas can be read")
        # Either format may store a number with each node, which these dictionaries have no use for.
        if data.startswith(_FSA5) and not data[7] >> 4:
            self.address_size, self.body = data[7], data[8:]
            read, first = self._fsa5_arcs, 1 + self.address_size
        elif data.startswith(_CFSA2) and not data[5] & 1:
            self.labels, self.body = data[8 : 8 + data[7]], data[8 + data[7] :]
            read, first = self._cfsa2_arcs, 0
        else:
            raise DefaulterError(f"{path}: not an unnumbered FSA5 or CFSA2 automaton")
        self.arcs = lru_cache(_CACHED_NODES)(read)
        ((_, self.root),) = self.arcs(first).values()

    def lookup(self, form: str) -> Iterator[tuple[str, str]]:
        """The lemmas and tags of a form."""
        word, node = form.encode(self.encoding, "replace"), self.root
        for label in word + self.separator:
            _, node = self.arcs(node).get(label, (False, 0))
            if not node:
                return
        for rest in self._sequences(node):
            # A letter counts the bytes to cut from the form: A for none, @ for all.
            cut = (rest[0] - ord("A")) % 256
            stem = word[: len(word) - cut] if cut < 255 else b""
            ending, _, tag = rest[1:].partition(self.separator)
            if self.has_frequency:
                tag = tag[:-1].removesuffix(self.separator)
            yield (stem + ending).decode(self.encoding), tag.decode(self.encoding)

    def _sequences(self, node: int) -> Iterator[bytes]:
        pending = [(b"", node)]
        while pending:
            start, node = pending.pop()
            for label, (is_final, target) in self.arcs(node).items():
                sequence = start + bytes([label])
                if is_final:
                    yield sequence
                if target:
                    pending.append((sequence, target))

    def _fsa5_arcs(self, at: int) -> Arcs:
        """An arc is a label and an address, whose low bits say: final, last, target follows."""
        body, arcs, flags = self.body, {}, 0
        while not flags & 2:
            label, flags = body[at], body[at + 1]
            end = at + (2 if flags & 4 else 1 + self.address_size)
            target = end if flags & 4 else int.from_bytes(body[at + 1 : end], "little") >> 3
            arcs[label], at = (bool(flags & 1), target), end
        return arcs

    def _cfsa2_arcs(self, at: int) -> Arcs:
        """An arc is flags with a label's index, a label if that is 0, and an address."""
        body, arcs, flags = self.body, {}, 0
        while not flags & 0x40:
            flags, at = body[at], at + 1
            if flags & 0x1F:
                label = self.labels[flags & 0x1F]
            else:
                label, at = body[at], at + 1
            target = None
            if not flags & 0x80:
                target, shift, byte = 0, 0, 0x80
                while byte & 0x80:
                    byte, at = body[at], at + 1
                    target, shift = target | (byte & 0x7F) << shift, shift + 7
            arcs[label] = bool(flags & 0x20), target
        return {label: (final, at if to is None else to) for label, (final, to) in arcs.items()}
