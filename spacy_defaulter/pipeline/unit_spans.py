"""The spans of syntagms, which stay on their words when tokens are merged or documents joined.

spaCy keeps their places in characters right, but no index of a token. Every spaCy program imports
this, so it imports little.
"""

import struct
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from itertools import pairwise, product
from typing import Any

import srsly
from spacy.tokens import Doc, Span, SpanGroup

from spacy_defaulter.pipeline.extensions import extension_key

READINGS = "syntagm_readings"
#: Beside the readings: where the span's tokens began, in characters from its start.
OFFSETS = "syntagm_offsets"
_INDICES = ("words", "aliens", "fronted")
_STORED_SPAN = ">QQQllll"

Readings = list[dict[str, Any]]


def readings_of(span: Span) -> Readings:
    data: dict[Any, Any] = span.doc.user_data
    place = span.start_char, span.end_char
    if (readings := data.get(extension_key(READINGS, *place))) is None:
        return list(_swallowed(span)) if len(span) else []
    offsets = data.get(extension_key(OFFSETS, *place))
    if offsets and len(offsets) != len(span):
        return _on_new_tokens(span.doc, *place)
    if readings and (shift := span.start - readings[0].get("words", [span.start])[0]):
        return [_moved(reading, lambda index: [index + shift]) for reading in readings]
    return readings


def set_readings(span: Span, readings: Readings) -> None:
    data: dict[Any, Any] = span.doc.user_data
    start, end = span.start_char, span.end_char
    data[extension_key(READINGS, start, end)] = readings
    data[extension_key(OFFSETS, start, end)] = [token.idx - start for token in span]


def spans_with(doc: Doc, readings: Iterable[dict[str, Any]]) -> list[Span]:
    """The readings come best first. Those with the same first and last word share a span."""
    grouped: dict[tuple[int, int], Readings] = defaultdict(list)
    for reading in readings:
        grouped[reading["words"][0], reading["words"][-1] + 1].append(reading)
    spans = []
    for (start, end), own in sorted(grouped.items()):
        spans.append(Span(doc, start, end, label=own[0]["pos"]))
        set_readings(spans[-1], own)
    return spans


def _swallowed(span: Span) -> Iterator[dict[str, Any]]:
    """The readings of units whose first or last word is now only a part of the span's."""
    starts = range(span.start_char, span.start_char + len(span[0]))
    for start, end in product(starts, range(span.end_char, span[-1].idx, -1)):
        if extension_key(OFFSETS, start, end) in span.doc.user_data:
            yield from _on_new_tokens(span.doc, start, end)


def _on_new_tokens(doc: Doc, start: int, end: int) -> Readings:
    data: dict[Any, Any] = doc.user_data
    readings, offsets = (data[extension_key(name, start, end)] for name in (READINGS, OFFSETS))
    first, now = readings[0]["words"][0], []
    for a, b in pairwise([*(start + offset for offset in offsets), end]):
        tokens = _covering(doc, a, b)
        now.append(range(tokens.start, tokens.end))
    return [_moved(reading, lambda index: now[index - first]) for reading in readings]


def _covering(doc: Doc, start: int, end: int) -> Span:
    return doc.char_span(start, end, alignment_mode="expand") or doc[0:0]


def _moved(reading: dict[str, Any], now: Callable[[int], Iterable[int]]) -> dict[str, Any]:
    """An alien that is merged with one of the unit's words is none any more."""
    moved = {key: {new for old in reading.get(key, ()) for new in now(old)} for key in _INDICES}
    others = {key: sorted(moved[key] - moved["words"]) for key in _INDICES}
    return reading | others | {"words": sorted(moved["words"])}


class UnitSpans(SpanGroup):
    """Retokenising tells nobody, so this group catches up with it whenever it is used."""

    def __init__(self, doc: Doc, name: str, spans: list[Span]) -> None:
        self._length = len(doc)
        super().__init__(doc, name=name, spans=spans)

    def _catch_up(self) -> None:
        doc = self._doc_ref()  # type: ignore[attr-defined]
        if doc is None or len(doc) == self._length:
            return
        self._length = len(doc)
        # A span that ends past the document can no longer be made, but its stored form can be read.
        group, spans = srsly.msgpack_loads(super().to_bytes()), dict[tuple, Span]()
        for stored in group["spans"]:
            span_id, kb_id, label, _, _, start, end = struct.unpack(_STORED_SPAN, stored)
            now = _covering(doc, start, end)
            span = Span(doc, now.start, now.end, label, kb_id=kb_id, span_id=span_id)
            spans.setdefault((now.start, now.end), span)
        self.from_bytes(srsly.msgpack_dumps(group | {"spans": []}))
        self.extend(spans.values())


def _caught_up(name: str) -> Callable[..., Any]:
    method = getattr(SpanGroup, name)

    @wraps(method)
    def call(self: UnitSpans, *args: Any, **kwargs: Any) -> Any:
        self._catch_up()
        return method(self, *args, **kwargs)

    return call


for _name in ("__len__", "__iter__", "__getitem__", "append", "copy", "to_bytes"):
    setattr(UnitSpans, _name, _caught_up(_name))
