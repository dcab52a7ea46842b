import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.sdist import SdistBuilder
from hatchling.builders.wheel import WheelBuilder

from spacy_defaulter.cli.project import project_files
from spacy_defaulter.core import IS_COMPILED, UNCOMPILED
from spacy_defaulter.pack import read_files

ROOT = Path(__file__).parents[1]
PROGRAM = """
import spacy, spacy_defaulter.core
nlp = spacy.blank("de")
nlp.add_pipe("unk_guesser")
token = nlp("Die Zwurbelungen enden.")[1]
print(spacy_defaulter.__file__, token.lemma_, token._.inflect_as("Number=Sing"), sep="\\n")
print(spacy_defaulter.core.IS_COMPILED)
"""


def test_the_wheel_needs_nothing_from_the_checkout(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    [metadata] = tmp_path.glob("site/*.dist-info")
    assert (metadata / "top_level.txt").read_text() == "spacy_defaulter\n"
    made = [path.suffix for path in tmp_path.glob("site/**/_compiled*")]
    is_pure = wheel.endswith("-none-any.whl")
    assert made in ([[]] if is_pure else [[".so"], [".pyd"]])
    # Where the install could compile, so can this build.
    assert not (IS_COMPILED and is_pure)

    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site"), UNCOMPILED: ""}
    command = [sys.executable, "-c", PROGRAM]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    location, *words, is_compiled = printed.splitlines()
    assert Path(location).is_relative_to(tmp_path)
    assert words == ["Zwurbelung", "Zwurbelung"]
    assert is_compiled == str(not is_pure)

    command = [sys.executable, "-m", "spacy_defaulter", "init", "project"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    assert read_files(tmp_path / "project") == project_files()


def test_the_sdist_has_what_compiles_the_core_and_nothing_compiled():
    paths = {Path(file.relative_path) for file in SdistBuilder(str(ROOT)).recurse_included_files()}
    assert {Path("scripts/hatch_build.py"), Path("scripts/compile_core.py")} <= paths
    assert {path.suffix for path in paths if path.parent.name == "core"} == {".py"}
