"""One rule of word formation."""

from collections.abc import Mapping
from dataclasses import dataclass

from spacy_defaulter.analysis.formation.adjustment import UNCHANGED, Adjustment
from spacy_defaulter.core.structure import DUMMY_PENALTY
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.lexicon.spelling import fold

#: A rule as it is written: the atoms at each path, such as `{"base pos": {"ADJ"}}`.
Values = Mapping[str, frozenset[str]]

DERIVATION, COMBINING, INFLECTION, COMPOUND = ROLES = (
    "derivation",
    "combining",
    "inflection",
    "compound",
)
#: Among the complements, it stands for those of the base.
INHERITED = "inherited"
#: `*o-` is any prefix that ends in o: combining forms are an open class.
ANY = "*"
#: In the name of a rule that was learned from a list of derivations.
LEARNED = "/learned"
#: The atom with which a rule cancels what a template gave it.
NONE = "none"
MORPH = "morph "
PATHS = (
    "role",
    "base pos",
    "base start",
    "base ending",
    "base length",
    "base hide",
    "pos",
    "variable",
    "class",
    "semantics",
    "complements",
    "penalty",
    "dummy",
    "related",
    "separable",
    "spelling usual",
    "spelling also",
    "spelling start",
    "spelling stem",
    "spelling stem_required",
)


@dataclass(frozen=True, slots=True, eq=False)
class Affix:
    """A rule, checked and ready to apply. docs/word-formation.md explains each path.

    The name gives the letters: `un-`, `-keit`, `-zu-`, the circumfix `ge-e`, or none at all
    without a hyphen. What follows a slash only tells homonyms apart.
    """

    name: str
    values: Values
    #: The name without what follows the slash.
    form: str
    prefix: str
    infix: str
    suffix: str
    role: str
    base_pos: tuple[str, ...]
    base_starts: tuple[str, ...]
    base_endings: tuple[str, ...]
    base_length: int
    hidden_endings: tuple[str, ...]
    #: Empty if the result keeps the category of its base.
    pos: tuple[str, ...]
    morph: str
    #: Features in which a form may differ from its lemma, whatever `morph` says.
    variable: tuple[str, ...]
    inflection_class: str
    semantics: str | None
    complements: tuple[str, ...]
    penalty: int
    #: The fewest letters of a dummy base; 0 if the affix is not trusted without a real one.
    dummy_length: int
    related: bool
    separable: bool
    usual: tuple[Adjustment, ...]
    also: tuple[Adjustment, ...]
    #: Changes to the base's first letters after a prefix.
    start_changes: tuple[Adjustment, ...]
    stem_changes: tuple[Adjustment, ...]
    stem_change_required: bool

    @classmethod
    def from_values(cls, name: str, values: Values) -> "Affix":
        try:
            return _read(name, _Fields(values))
        except DefaulterError as error:
            raise DefaulterError(f"{name}: {error.cause}") from None

    def bases_for(self, pos: str) -> tuple[str, ...]:
        """The categories that the base of a word of this category may have."""
        if self.pos:
            return self.base_pos if pos in self.pos else ()
        return (pos,) if pos in self.base_pos else ()

    @property
    def is_learned(self) -> bool:
        return LEARNED in self.name

    def accepts(self, base: str) -> bool:
        return len(base) >= self.base_length and self.has_edges(base)

    def has_edges(self, base: str) -> bool:
        """Whether the base begins and ends as required."""
        return base.startswith(self.base_starts or "") and base.endswith(self.base_endings or "")

    def restore_start(self, root: str) -> str:
        for change in self.start_changes:
            if root.startswith(change.joint):
                root = change.ending + root[len(change.joint) :]
        return root

    def attach(self, base: str) -> list[str]:
        """The derived word, spelled as usual and with the adjustments that fit most closely."""
        if not self.accepts(base):
            return []
        fitting = [(a, stem) for a in self.usual + self.also if (stem := a.apply(base))]
        longest = max((len(a.ending) for a, _ in fitting), default=0)
        return [
            self.prefix + stem + self.suffix
            for adjustment, stem in fitting
            if len(adjustment.ending) == longest or adjustment in self.usual
        ]

    def shown(self, lemma: str) -> str:
        """A listed verb as a structure shows it."""
        for ending in self.hidden_endings:
            if lemma.endswith(ending):
                return lemma[: -len(ending)]
        return lemma


class _Fields:
    def __init__(self, values: Values) -> None:
        self.values = values
        for path in values:
            if path not in PATHS and not (path.startswith(MORPH) and path.count(" ") == 1):
                known = ", ".join(f"<{known}>" for known in (*PATHS, f"{MORPH}FEATURE"))
                raise DefaulterError(f"a rule has no path <{path}>; its paths are {known}")

    def atoms(self, path: str) -> tuple[str, ...]:
        return tuple(sorted(self.values[path] - {NONE})) if path in self.values else ()

    def atom(self, path: str, default: str = "", choices: tuple[str, ...] = ()) -> str:
        if path not in self.values:
            return default
        atom, *others = self.atoms(path) or (default,)
        if others:
            raise DefaulterError(f"<{path}> takes one value, not a set")
        if choices and atom not in choices:
            raise DefaulterError(f"<{path}> is {atom!r}; use one of {', '.join(choices)}")
        return atom

    def flag(self, path: str) -> bool:
        return self.atom(path, "no", ("yes", "no")) == "yes"

    def number(self, path: str, default: int, limit: int) -> int:
        if path not in self.values:
            return default
        atom = self.atom(path, str(default))
        if not (atom.isdecimal() and len(atom) < 3 and int(atom) < limit):
            raise DefaulterError(f"<{path}> is {atom!r}; use a whole number below {limit}")
        return int(atom)

    def letters(self, path: str) -> tuple[str, ...]:
        atoms = self.atoms(path)
        return atoms and tuple(sorted(map(fold, atoms), key=len, reverse=True))

    def adjustments(self, path: str) -> tuple[Adjustment, ...]:
        return tuple(map(Adjustment.parse, self.atoms(path)))


def _letters(form: str) -> tuple[str, str, str]:
    """The prefix, infix and suffix that a name spells."""
    pieces = fold(form).split("-")
    if len(pieces) == 1 and form:
        return "", "", ""
    if len(pieces) == 2 and any(pieces):
        return pieces[0], "", pieces[1]
    if len(pieces) == 3 and pieces[1] and not pieces[0] and not pieces[2]:
        return "", pieces[1], ""
    raise DefaulterError("write an affix as un-, -keit, -zu- or ge-e")


def _read(name: str, fields: _Fields) -> Affix:
    form = name.partition("/")[0]
    prefix, infix, suffix = _letters(form)
    role = fields.atom("role", DERIVATION, ROLES)
    if not fields.atoms("base pos"):
        raise DefaulterError("a rule needs <base pos>, the categories of its base")
    if infix and role != INFLECTION:
        raise DefaulterError("an infix needs <role> = inflection")
    stem_changes = fields.adjustments("spelling stem")
    if not all(change.ending and change.joint for change in stem_changes):
        raise DefaulterError('<spelling stem> needs letters on both sides, as in "a>ä"')
    features = {
        path.removeprefix(MORPH): atoms
        for path in fields.values
        if path.startswith(MORPH) and (atoms := fields.atoms(path))
    }
    return Affix(
        name=name,
        values=fields.values,
        form=form,
        prefix=prefix,
        infix=infix,
        suffix=suffix,
        role=role,
        base_pos=tuple(map(parse_upos, fields.atoms("base pos"))),
        base_starts=fields.letters("base start"),
        base_endings=fields.letters("base ending"),
        base_length=max(1, fields.number("base length", 3, 100)),
        hidden_endings=fields.letters("base hide"),
        pos=tuple(map(parse_upos, fields.atoms("pos"))),
        morph=format_morph(features),
        variable=fields.atoms("variable"),
        inflection_class=fields.atom("class"),
        semantics=fields.atom("semantics") or None,
        complements=fields.atoms("complements"),
        penalty=fields.number("penalty", 2 if role == COMPOUND else 1, DUMMY_PENALTY),
        dummy_length=fields.number("dummy", 0, 100),
        related=fields.flag("related"),
        separable=fields.flag("separable"),
        usual=fields.adjustments("spelling usual") or (UNCHANGED,),
        also=fields.adjustments("spelling also"),
        start_changes=fields.adjustments("spelling start"),
        stem_changes=stem_changes,
        stem_change_required=fields.flag("spelling stem_required"),
    )
