"""Which cells fit the features that are asked for, and which of them best."""

from functools import lru_cache

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.features.ud import CACHE_SIZE
from spacy_defaulter.features.unimorph import from_unimorph, is_unimorph
from spacy_defaulter.formats.labels import clean_morph

# Such a form cannot stand in for the plain one, however well its other features fit.
_ON_REQUEST = ("Degree=Dim", "Variant=Short")


@lru_cache(maxsize=CACHE_SIZE)
def compare(selectors: str, morph: str) -> tuple[int, int]:
    """How many of the features in `morph` a cell contradicts, and how many it lacks."""
    has = parse_morph(selectors)
    asked = parse_morph(morph)
    conflicts = sum(name in has and not has[name] & values for name, values in asked.items())
    return conflicts, sum(name not in has for name in asked)


def fits(selectors: str, morph: str) -> bool:
    return compare(selectors, morph) == (0, 0)


@lru_cache(maxsize=CACHE_SIZE)
def size(selectors: str) -> int:
    return sum(map(len, parse_morph(selectors).values()))


def preference(selectors: str, current: str, defaults: str) -> tuple[int, ...]:
    """A sort key: a word's current features count first, and then the category's defaults."""
    is_unasked = any(f in selectors and f not in current for f in _ON_REQUEST)
    return (is_unasked, *compare(selectors, current), compare(selectors, defaults)[0])


def closest(cells: dict[str, str], morph: str) -> list[str]:
    """Of cells by name, those that do not contradict a form's features and lack fewest of them."""
    compared = {name: compare(selectors, morph) for name, selectors in cells.items()}
    best = min(compared.values(), default=(1, 0))
    if best[0] or best[1] == len(parse_morph(morph)):
        return []
    return [name for name, result in compared.items() if result == best]


@lru_cache(maxsize=CACHE_SIZE)
def only(morph: str, names: frozenset[str]) -> str:
    return format_morph({name: v for name, v in parse_morph(morph).items() if name in names})


@lru_cache(maxsize=CACHE_SIZE)
def without(morph: str, names: frozenset[str]) -> str:
    return format_morph({name: v for name, v in parse_morph(morph).items() if name not in names})


def parse_request(features: str, strict: bool = True) -> tuple[str, str]:
    """The category, if they name one, and the UD features of UD features or UniMorph tags."""
    pos, morph = from_unimorph(features, strict) if is_unimorph(features) else ("", features)
    morph = clean_morph(morph.strip())
    # A single word is affirmative unless it says otherwise.
    return pos, without(morph, frozenset({"Polarity"})) if "Polarity=Pos" in morph else morph
