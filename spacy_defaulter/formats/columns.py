"""Works out what the columns of a term list or a glossary hold, from their names or their cells."""

import logging
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import cached_property

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.bullets import are_numbered, without_bullet
from spacy_defaulter.formats.conventions import (
    WORD_ROLES,
    Heading,
    conventions,
    heading,
    is_likely_word,
    is_own_name,
    simplified,
)
from spacy_defaulter.formats.rows import Rows, column_name, names_columns, split_heading
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.term import Term, annotated, is_plural_of, split_term

logger = logging.getLogger(__name__)

WORD, TRANSLATION, OTHER, NUMBERS = "word", "translation", "other", "numbers"
#: An unnamed column of any labels, endings or plurals.
GRAMMAR = "grammar"
GRAMMAR_ROLES = ("pos", "gender", "plural", GRAMMAR)
#: What people put into a cell that has no value.
BLANKS = ("", "_", "-", "–", "—", "?", "/", "n/a", "N/A")

# Under other names, such as Kategorie or Artikel, a column may well hold something else.
_PLAIN_NAMES = ("pos", "upos", "part of speech", "gender")
_NUMBER = re.compile(r"[-+#]?\d[\d.,\s]*[%)]?|[-•*]")
_EXPECTED = {"pos": "a part of speech such as NOUN", "gender": "a gender such as m or Masc"}
# So many cells of a column tell what it holds.
_SAMPLE = 200
_MOST_SHOWN = 12
# A termbase in fifty languages has a few hundred.
MAX_COLUMNS = 1000


class Table:
    """Rows under their header, with a role for each column.

    `chosen` are the user's values of `option`: a column's name or number, perhaps after `ROLE=`.
    A glossary has a `target` language, and may have columns with the names in `more`.
    """

    def __init__(
        self,
        rows: Rows,
        path: StrPath,
        lang: str | None,
        chosen: Sequence[str] = (),
        *,
        option: str = "--column",
        target: str | None = None,
        more: Collection[str] = (),
    ) -> None:
        self.path, self.lang, self.target, self.option, self.more = path, lang, target, option, more
        self._chosen = [choice.rpartition("=")[::2] for choice in chosen]
        self.header, body = split_heading(rows, self._is_header, path, words=not target)
        self.rows = list(body)
        if not self.header and len(self.rows) > 1 and len(self.rows[0][1]) == 1:
            self._drop_lone_header()
        self._samples: dict[int, list[list[str]]] = defaultdict(list)
        for _, cells in self.rows:
            for at, cell in enumerate(cells):
                if cell not in BLANKS and len(self._samples[at]) < _SAMPLE:
                    self._samples[at].append(cells)
        width = max([len(self.header), *(len(cells) for _, cells in self.rows)])
        self.roles = [""] * width
        #: Columns of mixed grammar, in which a word such as *fete* may be an irregular plural.
        self._with_plurals: set[int] = set()
        #: Why the columns cannot be told apart, if they cannot.
        self.doubt = ""
        if width > MAX_COLUMNS and self.rows:
            self.roles[0] = WORD
            self.doubt = f"there are more than {MAX_COLUMNS:,} columns, but each word needs a line"
        elif self.rows:
            self._assign()

    def name(self, at: int) -> str:
        name = "".join(self.header[at : at + 1])
        return name if name and name not in self.header[:at] else f"{name or 'column'} {at + 1}"

    def cell(self, cells: list[str], role: str) -> str:
        at = self.roles.index(role) if role in self.roles else len(cells)
        return cells[at] if at < len(cells) else ""

    def is_ragged(self, at: int) -> bool:
        """Whether a column is only the cells that some rows have beyond the others."""
        is_rare = len(self._samples[at]) * 2 <= min(len(self.rows), _SAMPLE)
        return self.roles[at] in ("", OTHER) and (
            at >= len(self.header) if self.header else is_rare
        )

    def names_languages(self) -> bool:
        return any(self._heading(cell).lang for cell in self.header)

    def shown(self, columns: Sequence[int] | None = None) -> str:
        """The columns with their names and first cells, for a message."""
        columns = range(len(self.roles)) if columns is None else columns
        parts = []
        for at in columns[:_MOST_SHOWN]:
            cells = ", ".join(repr(cells[at][:30]) for cells in self._samples[at][:2]) or "empty"
            parts.append(" ".join([f"{at + 1}", *self.header[at : at + 1], f"({cells})"]))
        return "; ".join(parts) + "; ..." * (len(columns) > _MOST_SHOWN)

    def advice(self) -> str:
        example = f"name the one with the words, as in {self.option} 1"
        if self.target:
            example = f"name them, as in {self.option} word=1 {self.option} translation=2"
        return f"the columns are {self.shown()}; {example}"

    def check(self) -> None:
        """Refuses a table that is ambiguous, and names the columns that are not understood."""
        if self.doubt:
            number, cells = next((row for row in self.rows if len(row[1]) > 1), self.rows[0])
            cause = f"{self.doubt}: {self.advice()}"
            if len(cells) > 1 and self.is_ragged(1):
                cause += "; or, if this line is one term, put it in quotation marks"
            raise DefaulterError(cause, self.path, number)
        if self.target and len(self.header) == 2 and len(set(map(self._heading, self.header))) == 1:
            # It might also be a word with its translation.
            logger.warning("%s: skipped as a header: %s", self.path, ", ".join(self.header))
        filled = [at for at in range(len(self.roles)) if self._samples[at]]
        left = [at for at in filled if self.roles[at] in (OTHER, NUMBERS)]
        if left:
            logger.warning(
                "%s: the words are in column %s, and no grammar is read from column %s; "
                "choose others with %s N or %s gender=N",
                *(self.path, self.shown([self.roles.index(WORD)]), self.shown(left)),
                *(self.option, self.option),
            )

    def word(self, cells: list[str]) -> str:
        """The row's word as it is written, but for a bullet or number."""
        return without_bullet(self.cell(cells, WORD), self._is_numbered)

    @cached_property
    def _is_numbered(self) -> bool:
        return are_numbered([self.cell(cells, WORD) for _, cells in self.rows])

    def term(self, cells: list[str], word: str) -> Term:
        """A word of the row, with what the row's columns of grammar say."""
        own = conventions(self.lang)
        said = [
            (at, "" if role == GRAMMAR else role, cell)
            for at, (role, cell) in enumerate(zip(self.roles, cells, strict=False))
            if role in GRAMMAR_ROLES and not cell.isdigit()
            if cell not in BLANKS
            or (role in ("plural", GRAMMAR) and cell in own.items("same plural"))
        ]
        labels = (own.label(cell, role) for _, role, cell in said if role != "plural")
        pos = next((label.pos for label in labels if label and label.pos), None)
        term = split_term(word, self.lang, pos)
        for at, role, cell in said:
            found = annotated(term, cell, self.lang, role)
            if not found and at in self._with_plurals and cell[0] == term.word[:1]:
                found = annotated(term, cell, self.lang, "plural")
            if found:
                term = found
            elif role == "plural":
                logger.warning("%s: %r is no plural of %r", self.path, cell, term.word)
                term.extra[self.name(at)] = cell
            else:
                kinds = _EXPECTED.get(role, "a part of speech, a gender or a plural")
                cause = f"{cell!r} is not {kinds}, which column {at + 1} is taken to hold"
                raise DefaulterError(f"{cause}: {self.advice()}, or {self.option} other={at + 1}")
        return term

    def _heading(self, cell: str) -> Heading:
        if column_name(cell) in self.more:
            return Heading(column_name(cell))
        found = heading(cell, self.lang, self.target)
        return found._replace(role=WORD) if self.target and found.role == "source" else found

    def _is_header(self, cells: list[str]) -> bool:
        names = {simplified(name) for _, name in self._chosen if not name.isdigit()}
        if names & set(map(simplified, cells)):
            return True
        roles = [self._heading(cell).role for cell in cells if cell]
        own = conventions(self.lang)
        labels = [cell for cell in cells[1:] if own.label(cell) and not self._heading(cell).role]
        if sum(map(bool, roles)) > max(2, len(roles)) / 2 and len(roles) > 2:
            return True
        if labels or cells[-1] in own.articles:
            return False
        if names_columns([bool(role) for role in roles]):
            return True
        if self.target:
            return TRANSLATION in roles
        # One name is enough, unless it is a mere code.
        named = {self._heading(cell).role for cell in cells if len(cell) > 2}
        is_data = is_plural_of(cells[0], cells[1], self.lang)
        return not is_data and bool({*WORD_ROLES, *GRAMMAR_ROLES} & named)

    def _drop_lone_header(self) -> None:
        number, (cell,) = self.rows[0]
        is_chosen = any(simplified(name) == simplified(cell) for _, name in self._chosen)
        role, lang = self._heading(cell)
        if is_chosen or (role in WORD_ROLES and not lang and not is_likely_word(cell, self.lang)):
            logger.warning("%s:%d: skipped as a header: %s", self.path, number, cell)
            self._chosen = [(role, "1" if is_chosen else name) for role, name in self._chosen]
            del self.rows[0]
        elif role in WORD_ROLES:
            advice = f"if it is a header, add {self.option} {cell!r}"
            logger.warning("%s:%d: %r is read as a word; %s", self.path, number, cell, advice)

    def _assign(self) -> None:
        for role, name in self._chosen:
            role = {"": WORD, "lemma": WORD}.get(role.lower(), role.lower())
            if role not in (choices := (WORD, *GRAMMAR_ROLES[:3], TRANSLATION, OTHER)):
                cause = f"{self.option} has the roles {', '.join(choices)}, and not {role!r}"
                raise DefaulterError(cause, self.path)
            places = {simplified(cell): at for at, cell in enumerate(self.header) if cell}
            at = int(name) - 1 if name.isdecimal() else places.get(simplified(name), -1)
            if not 0 <= at < len(self.roles):
                raise DefaulterError(f"there is no column {name!r}: {self.advice()}", self.path)
            if role in self.roles and role != OTHER:
                raise DefaulterError(f"{self.option} names two columns as {role}", self.path)
            self.roles[at] = OTHER if role == TRANSLATION and not self.target else role
        if self.header:
            self._by_names()
        else:
            self._by_cells()
        self.roles = [role or OTHER for role in self.roles]
        if WORD not in self.roles:
            self.doubt = "no column has the words"

    def _by_names(self) -> None:
        headings = [self._heading(cell) for cell in self.header]
        free = [at for at in range(len(headings)) if not self.roles[at]]
        languages = [at for at in free if headings[at].role in (*WORD_ROLES, TRANSLATION)]
        unnamed = [at for at in free if not headings[at].role and not self._are_numbers(at)]
        unnamed = [at for at in unnamed if self._samples[at] and not self._are_labels(at)]
        named = [at for at in free if headings[at].role in WORD_ROLES and not headings[at].lang]
        own = [at for at in named if is_own_name(self.header[at], self.lang)]
        # Term is English as well as German, and Begriff only German.
        own.sort(key=lambda at: is_own_name(self.header[at], self.target or "en"))
        self._give(WORD, [at for at in languages if headings[at].lang == self.lang], own, named)
        self._give(WORD, unnamed)
        if self.target:
            targets = [at for at in languages if headings[at].lang == self.target]
            translations = [at for at in free if headings[at] == Heading(TRANSLATION)]
            self._give(TRANSLATION, targets, translations, named, unnamed)
            if TRANSLATION not in self.roles:
                self.doubt = f"no column has the translations into {self.target}"
        if WORD not in self.roles:
            return
        word = self.roles.index(WORD)
        for at in sorted(free, key=lambda at: (at < word, abs(at - word))):
            role, lang = headings[at]
            # A gender or a plural belongs to the words before it, if their language has such.
            owner = max((other for other in languages if other < at), default=word)
            if owner != word and not lang and role != "pos":
                lang = (
                    headings[owner].lang or (self.roles[owner] == TRANSLATION and self.target) or ""
                )
                lang = "" if role == "gender" and not conventions(lang).genders else lang
            if role == "plural" and lang and self._grammar(at, word):
                lang = ""
            if role in self.more or (
                role in GRAMMAR_ROLES and lang in ("", self.lang) and self._fits(at, role)
            ):
                self._give(role, [at], is_single=role != "gender" or owner != word)

    def _fits(self, at: int, role: str) -> bool:
        if role == "gender" and not conventions(self.lang).genders:
            return False
        label = conventions(self.lang).label
        has_labels = any(label(cells[at], role) for cells in self._samples[at])
        return role == "plural" or has_labels or column_name(self.header[at]) in _PLAIN_NAMES

    def _by_cells(self) -> None:
        free = [at for at, role in enumerate(self.roles) if not role and self._samples[at]]
        texts = [at for at in free if not self._are_numbers(at)]
        self._give(WORD, [at for at in texts if not self._are_labels(at)], texts, free, [0])
        if WORD not in self.roles:
            return
        word = self.roles.index(WORD)
        is_chosen = any(role in ("", WORD, "lemma") for role, _ in self._chosen)
        grammar = {at: self._grammar(at, word) for at in texts if at != word}
        if self.target and TRANSLATION not in self.roles and all(grammar.values()):
            grammar |= dict.fromkeys(list(grammar)[-1:], "")  # A translation may look like grammar.
        others = [at for at, role in grammar.items() if not role]
        chosen = [at for at, role in enumerate(self.roles) if role == TRANSLATION]
        # Grammar beside another language's column belongs to that, unless the words have none.
        start = max((at for at in others + chosen if at < word), default=-1)
        end = min((at for at in others + chosen if at > word), default=len(self.roles))
        near = [at for at in grammar if (word if start >= 0 else -1) < at < end]
        for at in near or [at for at in grammar if at > word and at not in others]:
            if grammar[at] not in self.roles or grammar[at] == GRAMMAR:
                self.roles[at] = grammar[at]
        for at in free:
            self.roles[at] = self.roles[at] or NUMBERS * (at not in texts)
        if self.target:
            self._give(TRANSLATION, others)
            rest = [at for at in others if not self.roles[at]]
            if rest and (
                "pos" in self.roles
                or any("=" in cells[rest[0]] for cells in self._samples[rest[0]])
            ):
                self._give("fields", rest)
            elif rest and not (chosen or near) and not self.is_ragged(rest[0]):
                self.doubt = "it is not clear which columns have the words and their translations"
        elif (
            others and not is_chosen and not any(word < at < others[0] or at < word for at in near)
        ):
            self.doubt = "it is not clear which column has the words"

    def _grammar(self, at: int, word: int) -> str:
        """The role of an unnamed column, if half of its cells say something of their words."""
        own = conventions(self.lang)
        pairs = [(cells[word], cells[at]) for cells in self._samples[at] if word < len(cells)]
        pairs = [(text, cell) for text, cell in pairs if not cell.isdigit()]
        said = []
        for text, cell in pairs:
            with suppress(DefaulterError):
                term = split_term(without_bullet(text, True), self.lang)
                if found := annotated(Term(term.word), cell, self.lang):
                    said.append(found)
        if not said or len(said) * 2 < sum(text != cell for text, cell in pairs):
            return ""
        labels = [own.label(cell, "pos") for _, cell in pairs]
        if all(label and label.pos for label in labels) and any(t.pos != "NOUN" for t in said):
            return "pos"  # So that N is a noun here, and no neuter.
        whole = [term for term in said if term.plurals and term.plurals[0][0].isalpha()]
        if whole or any(term.feminine for term in said):
            self._with_plurals.add(at)
        return "plural" if len(whole) == len(said) else GRAMMAR

    def _give(self, role: str, *choices: Sequence[int], is_single: bool = True) -> None:
        """Gives the role to the first of these columns that has none."""
        free = [at for columns in choices for at in columns if not self.roles[at]]
        if free and not (is_single and role in self.roles):
            self.roles[free[0]] = role

    def _are_numbers(self, at: int) -> bool:
        return all(_NUMBER.fullmatch(cells[at]) for cells in self._samples[at])

    def _are_labels(self, at: int) -> bool:
        return all(conventions(self.lang).label(cells[at]) for cells in self._samples[at])
