import json

import pytest


@pytest.fixture
def examples(tmp_path):
    path = tmp_path / "examples.tsv"
    path.write_text("walk\twalked\tV;PST\njump\tjumped\tV;PST\nwalk\twalks\tV;3;SG;PRS\n")
    return path


def test_a_paradigm(cli):
    status, output, _ = cli("inflect", "de", "Zwurbelung", "--json")
    forms = {item["form"] for item in json.loads(output)["forms"]}
    assert (status, forms) == (0, {"Zwurbelung", "Zwurbelungen"})


def test_the_forms_that_fit(cli):
    _, output, _ = cli("inflect", "de", "Haus", "Case=Dat|Number=Plur")
    assert output.split() == ["Häusern", "Case=Dat|Gender=Neut|Number=Plur"]


def test_features_that_no_cell_has(cli):
    status, _, message = cli("inflect", "de", "Haus", "Case=Abl")
    assert status != 0
    assert "Case=Abl" in message


def test_every_row_is_filled_in_order(cli, examples, tmp_path):
    rows = tmp_path / "rows.tsv"
    rows.write_text("kick\t\tV;PST\nkick\t\tV;PST;DU\ngo\twent\tV;PST\nkick\t\tV;PST\n")
    _, output, _ = cli("inflect", "xx", "--file", rows, "--learn", examples)
    assert [line.split("\t")[1] for line in output.splitlines()] == [
        *("kicked", "kicked", "went", "kicked")
    ]


def test_a_malformed_row_is_named(cli, examples, tmp_path):
    rows = tmp_path / "rows.tsv"
    rows.write_text("kick\t\tV;PST\nkick\tkicked\n")
    status, output, message = cli("inflect", "en", "--file", rows, "--learn", examples)
    assert (status != 0, output) == (True, "")
    assert "rows.tsv:2: a row needs" in message


def test_corrections(cli):
    _, output, _ = cli("correct", "fr", "dnaserons", "maison", "--json")
    wrong, right = map(json.loads, output.splitlines())
    assert wrong["corrections"][0].items() >= {"form": "danserons", "kind": "root"}.items()
    assert right["corrections"] == []
