"""The one error that bad input raises."""

from os import PathLike

_LONGEST_CAUSE = 1000


class DefaulterError(ValueError):
    """Bad input. Prints as `FILE:LINE: cause`, leaving out what is not known."""

    def __init__(
        self, cause: str, path: str | PathLike[str] | None = None, line: int | None = None
    ) -> None:
        super().__init__(cause, path, line)
        self.cause = cause
        self.path = path
        self.line = line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.path, self.line) if part is not None)
        cause = self.cause
        if len(cause) > _LONGEST_CAUSE:  # It quotes a huge line.
            cause = f"{cause[: _LONGEST_CAUSE // 2]} ... {cause[-_LONGEST_CAUSE // 2 :]}"
        return f"{place}: {cause}" if place else cause

    def at(self, path: str | PathLike[str] | None, line: int | None = None) -> "DefaulterError":
        """The same error with a place, unless it has one already."""
        return self if self.path is not None else DefaulterError(self.cause, path, line)
