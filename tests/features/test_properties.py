"""Laws, on seeded random structures."""

import copy
import random
from functools import reduce

import pytest

from spacy_defaulter.features import NIL, TOP, FeatureStructure, Templates


def equations(rng):
    def path():
        return f"<{' '.join(rng.choices('fgh', k=rng.randint(1, 3)))}>"

    values = ["a", "b", "a,b", "b,c", "NIL"]
    return [
        f"{path()} = {path() if rng.random() < 0.5 else rng.choice(values)}"
        for _ in range(rng.randint(0, 4))
    ]


def denotation(formula):
    parts = []
    for equation in formula:
        left, right = equation.split(" = ")
        shared = right.startswith("<")
        parts.append(
            FeatureStructure.reentrant(left[1:-1], right[1:-1])
            if shared
            else Templates().expand(equation)
        )
    return reduce(FeatureStructure.unify, parts, NIL)


@pytest.mark.parametrize("seed", range(10))
def test_laws(seed):
    rng = random.Random(seed)
    for _ in range(150):
        formula = equations(rng)
        default = denotation(formula)
        # A result as the strict side brings in weakened reentrancies.
        strict = denotation(equations(rng)).default_unify(denotation(equations(rng)))
        before = copy.deepcopy((default, strict))
        result = default.default_unify(strict)
        assert strict.subsumes(result)
        assert (result == TOP) == (strict == TOP)
        assert denotation(rng.sample(formula, len(formula))).default_unify(strict) == result
        implied = [f"<{path}> = {atom}" for path, atom in default.values().items()]
        assert denotation(implied + formula).default_unify(strict) == result
        assert default.unify(strict) == strict.unify(default)
        assert default.subsumes(strict) == (default.unify(strict) == strict)
        assert (default, strict) == before
