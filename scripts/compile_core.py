"""Compiles `spacy_defaulter/core/` into one extension, in place.

usage: python scripts/compile_core.py [--quick] [--annotate]

The modules are joined, and their ordinary annotations become those of Cython's pure Python mode:
`int` has 64 bits, every class is an extension type, and every plain function is a C function.
Bounds are still checked, so a fault raises as it does uncompiled.
"""

import ast
import hashlib
import runpy
import shutil
import sys
import sysconfig
import tempfile
from graphlib import TopologicalSorter
from pathlib import Path

CORE = Path(__file__).resolve().parent.parent / "spacy_defaulter" / "core"
PACKAGE = "spacy_defaulter.core"
EXTENSION = f"_compiled{sysconfig.get_config_var('EXT_SUFFIX')}"
HEADER = """\
# cython: language_level=3, infer_types=True, wraparound=False, nonecheck=True
# cython: initializedcheck=False, auto_pickle=False, binding=False
import cython
from cython.cimports.libc.math import exp, log, sqrt
"""
C_TYPES = {
    "int": "cython.longlong",
    "float": "cython.double",
    "bool": "cython.bint",
    "Ints": "cython.const[cython.int][::1]",
    "Bytes": "cython.const[cython.uchar][::1]",
    "Floats": "cython.const[cython.float][::1]",
    "IntSlots": "cython.int[::1]",
    "FloatSlots": "cython.float[::1]",
    "ShortSlots": "cython.short[::1]",
    "Int32": "cython.int",
}
BUILTIN_TYPES = {"str", "bytes", "list", "dict", "set"}
UNLIKELY_RESULT = -987654321
CLOSURES = (ast.GeneratorExp, ast.Lambda, ast.Yield, ast.YieldFrom)


def expression(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def is_whole_number(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) is int and node.value < 1 << 31


def widened(node: ast.expr) -> ast.expr:
    is_narrow = is_whole_number(node)
    return expression(f"cython.cast(cython.longlong, {node.value})") if is_narrow else node


def joined_modules(paths: list[Path]) -> list[ast.stmt]:
    """Each module's statements after those that it imports, without those imports."""
    modules = {f"{PACKAGE}.{path.stem}": ast.parse(path.read_text("utf-8")).body for path in paths}
    needs = {
        name: [s.module for s in body if isinstance(s, ast.ImportFrom) and s.module in modules]
        for name, body in modules.items()
    }
    return [
        statement
        for name in TopologicalSorter(needs).static_order()
        for statement in modules[name]
        if not (isinstance(statement, ast.ImportFrom) and statement.module in (*modules, "math"))
        and not (isinstance(statement, ast.AnnAssign) and statement.target.id in C_TYPES)
    ]


def top_level(statements: list[ast.stmt]) -> dict[str, object]:
    """Each name that the modules define, with its value if that is a constant."""
    values: dict[str, object] = {}
    for statement in statements:
        if isinstance(statement, ast.Assign):
            names = [n.id for n in ast.walk(statement.targets[0]) if isinstance(n, ast.Name)]
        else:
            names = [statement.name] if hasattr(statement, "name") else []
        if twice := values.keys() & names:
            raise SystemExit(f"two modules of the core define {', '.join(sorted(twice))}")
        values.update(dict.fromkeys(names))
        if isinstance(statement, ast.Assign):
            try:
                exec(ast.unparse(statement), values)
            except (NameError, TypeError):
                continue  # It is made of something that is no constant.
    return values


class ToCython(ast.NodeTransformer):
    def __init__(self, statements: list[ast.stmt]) -> None:
        classes = [s for s in statements if isinstance(s, ast.ClassDef)]
        self.classes = {node.name for node in classes}
        self.bases = {ast.unparse(base) for node in classes for base in node.bases}
        methods = (s for node in classes if node.name in self.bases for s in node.body)
        self.overridable = {s.name for s in methods if isinstance(s, ast.FunctionDef)}
        self.numbers = {
            name: value
            for name, value in top_level(statements).items()
            if type(value) in (int, float) and abs(value) < 1 << 31
        }
        self.constructors: list[ast.stmt] = []

    def c_type(self, node: ast.expr, is_optional: bool = False) -> str:
        match node:
            case ast.Constant(str(text)):
                return self.c_type(expression(text), is_optional)
            case ast.Constant(None):
                return "cython.void"
            case ast.BinOp(left, ast.BitOr(), ast.Constant(None)):
                inner = self.c_type(left)
                if inner.startswith("cython.") or inner == "object":
                    return "object"
                return f"{inner} | None" if is_optional else inner
            case ast.Subscript(ast.Name("list"), item):
                inner = self.c_type(item)
                return f"list[{inner}]" if inner in self.classes or inner == "str" else "list"
            case ast.Subscript(ast.Name(name)) | ast.Name(name):
                is_known = name in self.classes or name in BUILTIN_TYPES
                return name if is_known else C_TYPES.get(name, "object")
        return "object"

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if isinstance(node.ctx, ast.Load) and node.id in self.numbers:
            return expression(repr(self.numbers[node.id]))
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        """C shifts and multiplies literals and array items in 32 bits, and MSVC's `long` too."""
        self.generic_visit(node)
        is_constant = is_whole_number(node.left) and is_whole_number(node.right)
        if isinstance(node.op, ast.LShift | ast.Mult) and not is_constant:
            if isinstance(node.op, ast.LShift) and not is_whole_number(node.left):
                node.left = ast.BinOp(widened(ast.Constant(0)), ast.Add(), node.left)
            node.left, node.right = widened(node.left), widened(node.right)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.stmt:
        self.generic_visit(node)
        if isinstance(node.op, ast.LShift | ast.Mult):
            node.value = widened(node.value)
        return node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and node.func.id in self.classes:
            node.func = ast.Name(f"_new_{node.func.id}")
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.stmt:
        self.generic_visit(node)
        node.annotation = expression(self.c_type(node.annotation, True))
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.stmt:
        self.generic_visit(node)
        for argument in node.args.args:
            if argument.annotation:
                argument.annotation = expression(self.c_type(argument.annotation, True))
        is_plain = not any(isinstance(inner, CLOSURES) for inner in ast.walk(node))
        marks = [ast.unparse(mark) for mark in node.decorator_list]
        if is_plain and marks in ([], ["unchecked"]) and not node.name.startswith("__"):
            marks = ["ccall", *["boundscheck(False)", "nonecheck(False)", "inline"] * len(marks)]
            returns = self.c_type(node.returns)
            # After each call Cython would ask whether an error is set, unless a value tells.
            if returns == "cython.void" and node.name not in self.overridable:
                returns = C_TYPES["int"]
                for inner in ast.walk(node):
                    if isinstance(inner, ast.Return):
                        inner.value = ast.Constant(0)
            if returns == C_TYPES["int"]:
                marks.append(f"exceptval({UNLIKELY_RESULT}, check=True)")
            node.decorator_list = [expression(f"cython.{mark}") for mark in marks]
            node.returns = expression(returns)
        else:
            node.returns = None
        return node

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.stmt:
        body: list[ast.stmt] = []
        for statement in node.body:
            if isinstance(statement, ast.AnnAssign):
                kind = self.c_type(statement.annotation)
                declared = f"cython.declare({kind}, visibility='public')"
                body += ast.parse(f"{statement.target.id} = {declared}").body
            elif isinstance(statement, ast.FunctionDef) and statement.name == "__init__":
                body += self.initialisers(node.name, statement)
            else:
                body.append(self.visit(statement))
        node.body = body
        # The core's objects form no cycles.
        marks = ["no_gc", *["final"] * (node.name not in self.bases), "cclass"]
        node.decorator_list = [expression(f"cython.{mark}") for mark in marks]
        return node

    def initialisers(self, name: str, init: ast.FunctionDef) -> list[ast.stmt]:
        """The core makes its objects by a C function, since a call of the class boxes numbers."""
        init.name = f"_fill_{name}"
        fill = self.visit(init)
        parameters = ast.unparse(fill.args).removeprefix("self").removeprefix(", ")
        call = f"self.{fill.name}({', '.join(a.arg for a in fill.args.args[1:])})"
        self.constructors += ast.parse(
            f"@cython.cfunc\ndef _new_{name}({parameters}) -> {name}:\n"
            f" self: {name} = {name}.__new__({name})\n {call}\n return self"
        ).body
        return [fill, *ast.parse(f"def __init__(self, {parameters}): {call}").body]


def cython_source() -> str:
    core = runpy.run_path(str(CORE / "__init__.py"))
    statements = joined_modules(core["module_paths"]())
    translator = ToCython(statements)
    translated = [*map(translator.visit, statements), *translator.constructors]
    code = "\n".join(ast.unparse(ast.fix_missing_locations(node)) for node in translated)
    return f"{HEADER}CHECKSUM = {core['source_checksum']()}\n{code}\n"


def c_flags(quick: bool) -> list[str]:
    # Fused multiplication and addition would round otherwise than Python does.
    if sys.platform == "win32":
        return ["/fp:precise"]
    return ["-g0", "-O0" if quick else "-O3", "-ffp-contract=off", "-w"]


def fingerprint(code: str, quick: bool) -> str:
    return hashlib.sha256(f"{code}{c_flags(quick)}".encode()).hexdigest()


def is_up_to_date() -> bool:
    """Whether the extension in place is the optimised one of today's source."""
    stamp = CORE / f"{EXTENSION}.sha256"
    is_there = (CORE / EXTENSION).exists() and stamp.exists()
    return is_there and stamp.read_text() == fingerprint(cython_source(), False)


def compile_core(output: Path = CORE, *, quick: bool = False, annotate: bool = False) -> Path:
    """Writes the extension into a folder. `annotate` adds Cython's report on what is still slow."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    code, flags = cython_source(), c_flags(quick)
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "_compiled.py")
        source.write_text(code, "utf-8")
        extension = Extension(f"{PACKAGE}._compiled", [str(source)], extra_compile_args=flags)
        modules = cythonize([extension], quiet=True, annotate=annotate)
        command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
        command.build_lib = command.build_temp = scratch
        command.ensure_finalized()
        command.run()
        built = Path(command.get_outputs()[0])
        if annotate:
            shutil.copy(source.with_suffix(".html"), output)
        # A running process may have the old file mapped, so that is replaced and not overwritten.
        Path(shutil.copy(built, output / f"{built.name}.new")).replace(output / built.name)
    (output / f"{built.name}.sha256").write_text(fingerprint(code, quick))
    return output / built.name


if __name__ == "__main__":
    compile_core(quick="--quick" in sys.argv, annotate="--annotate" in sys.argv)
