"""The numbered examples of Bouma (1990)."""

import pytest

from spacy_defaulter.features import Templates

expand = Templates().expand
PAPER = Templates.parse("""
DET: (!<cat arg> = N  !<cat val> = NP  <cat dir> = right  <cat arg> = <cat val>
      <cat val num> = sg  <cat val case> = nom).
NP: (<cat> = noun <bar> = 2).  N: (<cat> = noun <bar> = 1).
VP: (<cat> = verb).  S: (<cat> = s).  3SG: (<num> = sg <person> = 3).
TV: (<cat val> = VP  <cat arg> = NP  !<cat arg case> = acc).
helfen: (TV !<cat arg case> = dat).
gedenken: (TV !<cat arg case> = gen).
that: (<cat val> = <cat arg>  <cat arg> = S  <cat arg vform> = fin
       !<cat arg comp> = none  !<cat val comp> = that).
will: (<cat val> = <cat arg>  <cat arg> = VP  <cat val> = VP
       !<cat arg vform> = bse  !<cat val vform> = fin).
AND: (<X2 cat> = conj  <X0> = <X1>  <X0> = <X3>  <X0 cat> = np  <X2 wform> = and
      !<X0 num> = plu  !<X1 num> = NIL  !<X3 num> = NIL).
-s: (<cat val> = <cat arg>  <cat arg cat> = noun  <cat arg class> = regular
     !<cat arg num> = sg  !<cat val num> = plu).
N => (3SG <class> = regular)
cow = N.
sheep = (N <num> =NIL <class> = irregular).
""")


@pytest.mark.parametrize(
    ("default", "strict", "result"),
    [
        ("<f> = a <g> = b", "<f> = <g>", "[f=<1> g=<1>]"),  # (1a)
        ("<f> = <g> <g> = b", "<f> = a", "[f=a g=b]"),  # (1b)
        ("<f g> = a <h g> = b", "<f> = <h>", "[f=<1> h=<1>]"),  # (10)
        ("<f> = <g> <g> = <h>", "<g> = a <f g> = b", "[f={1}[!g=b] g=a h={1}[!g=NIL]]"),  # (12)
        ("<f> = <g>", "<f h> = a", "[f={1}[!h=a] g={1}[!h=NIL]]"),  # (15d)
    ],
)
def test_default_unification(default, strict, result):
    assert str(expand(default).default_unify(expand(strict))) == result


@pytest.mark.parametrize(
    ("added", "result"),
    [("<f> = a", "[f=a g=a]"), ("<f h> = a", "[f=<1>[h=a] g=<1>[h=a]]")],  # (15b), (15c)
)
def test_unification(added, result):
    assert str(expand("<f> = <g>").unify(expand(added))) == result


@pytest.mark.parametrize(
    ("name", "added", "values"),
    [
        ("DET", "", {"cat arg bar": "1", "cat val bar": "2", "cat arg case": "nom"}),  # (16), (17)
        ("DET", "<cat arg gender> = f", {"cat val gender": "f"}),
        ("helfen", "", {"cat arg case": "dat", "cat arg bar": "2"}),  # (18)
        ("gedenken", "", {"cat arg case": "gen"}),
        ("that", "", {"cat val comp": "that", "cat arg comp": "none", "cat val vform": "fin"}),
        ("will", "<cat arg x> = y", {"cat val x": "y", "cat val vform": "fin"}),  # (19)
        ("AND", "<X1 num> = sg <X1 case> = acc", {"X0 num": "plu", "X3 num": None}),  # (20)
        ("AND", "<X1 case> = acc", {"X0 case": "acc", "X3 case": "acc"}),
        ("-s", "<cat arg x> = y", {"cat val x": "y", "cat val num": "plu"}),  # (21)
        ("cow", "", {"num": "sg", "person": "3", "class": "regular"}),  # (22)
        ("sheep", "", {"num": None, "person": "3", "class": "irregular"}),
        ("N", "", {"cat": "noun", "num": None}),
    ],
)
def test_applications(name, added, values):
    found = PAPER.structure_of(name).unify(expand(added)).values()
    assert {path: found.get(path) for path in values} == values
