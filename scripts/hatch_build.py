"""Compiles the core when a wheel is built, and adds `top_level.txt` to the wheel's metadata."""

import os
import runpy
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGE = "spacy_defaulter"
#: Set it to make a core that does not compile an error.
REQUIRED = "SPACY_DEFAULTER_REQUIRE_COMPILED"


class Hook(BuildHookInterface):
    def initialize(self, version, build_data):
        is_editable = version == "editable"
        self.folder = tempfile.TemporaryDirectory()
        try:
            self.add_core(is_editable, build_data)
        except Exception as error:
            # Whatever fails among Cython, the compiler and the headers, the source still runs.
            if os.environ.get(REQUIRED):
                raise RuntimeError(f"{REQUIRED} is set, and the core does not compile") from error
            self.app.display_warning(f"The core stays uncompiled, and so slower: {error}")
        # Only by this file does `spacy package` see that a pipeline requires this distribution.
        path = Path(self.folder.name, "top_level.txt")
        path.write_text(f"{PACKAGE}\n")
        name = f"{PACKAGE}-{self.metadata.version}.dist-info/{path.name}"
        # An editable install takes the project's files from the clone, and needs no other.
        build_data["force_include_editable" if is_editable else "force_include"][str(path)] = name

    def add_core(self, is_editable, build_data):
        script = runpy.run_path(str(Path(self.root, "scripts", "compile_core.py")))
        if not is_editable:
            # Never the clone's extension, which may have been made on another system.
            extension = script["compile_core"](Path(self.folder.name))
            build_data["force_include"][str(extension)] = f"{PACKAGE}/core/{extension.name}"
            build_data.update(pure_python=False, infer_tag=True)
        elif not script["is_up_to_date"]():
            script["compile_core"]()

    def finalize(self, version, build_data, artifact_path):
        self.folder.cleanup()
