import json

import pytest

from spacy_defaulter.cli import main
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import Templates, override, parse_upos, subsumes, unify_morphs

CHAIN = "".join(f"T{n}: T{n + 1}. " for n in range(2000)) + "T2000: NIL."
DOUBLING = "T0: NIL. " + "".join(f"T{n + 1}: (<a> = T{n} <b> = T{n}). " for n in range(40))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A: (<a> b).", "t:1: in A: expected '=' after <a>"),
        ("A: (<a> = b)\nB: A.", "t:1: in A: expected a full stop"),
        ("A: B.\nB: (<x> = A).", "t:2: in B: A uses itself at <x>"),
        ("A: (\nB).", "t:2: in A: undefined template B"),
        ("A: (<a b> = c\n<a b> = d).", "t:2: in A: <a b> cannot be both c and d"),
        ("A: (<a> = <a b>).", "t:1: in A: <a> would contain itself"),
        ("A: NIL.\nA: NIL.", "t:2: A is already defined on line 1"),
        pytest.param("A: " + "(" * 5000, "limit of 100", id="brackets"),
        pytest.param(f"A: <{'a ' * 5000}> = b.", "limit of 100", id="path"),
        pytest.param(CHAIN, "limit of 100", id="chain"),
        pytest.param(DOUBLING, "limit of 10000 paths", id="doubling"),
    ],
)
def test_bad_input(text, message):
    with pytest.raises(DefaulterError, match=message):
        Templates.parse(text, "t")


def test_an_override_reaches_inherited_items():
    pack = Templates.parse("FEM: Gender=Fem|Number=Sing. -keit = FEM.")
    user = Templates.parse("FEM: Number=Plur.", inherited=pack)
    assert user.items["-keit"].to_morph() == "Gender=Fem|Number=Plur"
    assert pack.items["-keit"].to_morph() == "Gender=Fem|Number=Sing"


def test_feature_strings():
    assert unify_morphs("Case=Acc,Nom", "Case=Dat,Nom|Number=Sing") == "Case=Nom|Number=Sing"
    assert unify_morphs("Case=Acc", "Case=Nom") is None
    assert override("Case=Nom|Number=Sing", "Case=Acc,Nom") == "Case=Acc,Nom|Number=Sing"
    assert subsumes("Case=Acc,Nom", "Case=Nom") and not subsumes("Case=Nom", "_")
    assert parse_upos(" proper noun ") == "PROPN"


def test_command(tmp_path, capsys):
    (tmp_path / "t").write_text("A: (<f> = <g> !<f h> = a). B: A.")
    with pytest.raises(SystemExit):
        main(["templates", str(tmp_path / "t"), "B", "--json"])
    shared = [{"paths": ["f", "g"], "except": ["h"]}]
    expected = {"name": "B", "values": {"f h": "a"}, "shared": shared}
    assert json.loads(capsys.readouterr().out) == expected
