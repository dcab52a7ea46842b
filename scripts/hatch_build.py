"""Adds `top_level.txt` to the wheel's metadata, which Hatchling would leave out.

Only by that file does `spacy package` see that a pipeline requires this distribution.
"""

import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGE = "spacy_defaulter"


class TopLevel(BuildHookInterface):
    def initialize(self, version, build_data):
        self.folder = tempfile.TemporaryDirectory()
        path = Path(self.folder.name, "top_level.txt")
        path.write_text(f"{PACKAGE}\n")
        name = f"{PACKAGE}-{self.metadata.version}.dist-info/{path.name}"
        # An editable install takes the project's files from the clone, and needs no other.
        key = "force_include_editable" if version == "editable" else "force_include"
        build_data[key][str(path)] = name

    def finalize(self, version, build_data, artifact_path):
        self.folder.cleanup()
