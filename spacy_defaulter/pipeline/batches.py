"""A component that annotates its documents a batch at a time, and knows its pipelines."""

import inspect
from collections.abc import Iterable, Iterator, Sequence
from typing import Any
from weakref import ref

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.util import minibatch
from spacy.vocab import Vocab


class BatchPipe(Pipe):
    #: The pipeline that it was last added to, and those that it was sourced from.
    nlp: Language
    _sources: Sequence["ref[Language]"] = ()

    @property
    def name(self) -> str:
        return self._name

    @name.setter
    def name(self, name: str) -> None:
        """`add_pipe(source=…)` reuses the object, and tells it nothing but its name. So the new
        pipeline is taken to be the one that names it."""
        self._name = name
        frame = inspect.currentframe()
        caller = frame.f_back.f_locals.get("self") if frame and frame.f_back else None
        if isinstance(caller, Language) and caller is not self.nlp:
            others = [own for own in self._sources if own() not in (None, caller)]
            self._sources, self.nlp = [ref(self.nlp), *others], caller

    def _pipes_before(self, vocab: Vocab) -> list[Any]:
        """The enabled components before this one, in the pipeline that has this vocabulary."""
        pipelines = [self.nlp, *filter(None, (source() for source in self._sources))]
        nlp = next((nlp for nlp in pipelines if nlp.vocab is vocab), self.nlp)
        pipes = [pipe for _, pipe in nlp.pipeline]
        return pipes[: pipes.index(self)] if self in pipes else []

    def __call__(self, doc: Doc) -> Doc:
        self._annotate([doc])
        return doc

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        for docs in minibatch(stream, batch_size):
            try:
                self._annotate(docs)
            except Exception as error:
                self.get_error_handler()(self.name, self, docs, error)
            else:
                yield from docs

    def _annotate(self, docs: Sequence[Doc]) -> None:
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_sources": ()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
