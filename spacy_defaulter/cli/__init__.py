"""The command line. Each module of `commands` is one command, named after the module."""

import importlib
import io
import os
import pkgutil
import sys

import typer

from spacy_defaulter.cli import commands
from spacy_defaulter.cli.files import with_file_handling
from spacy_defaulter.cli.project import unquoted
from spacy_defaulter.errors import DefaulterError


def make_app(wanted: str | None = None) -> typer.Typer:
    """The application. Naming the wanted command saves importing the others."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback(help="Part of speech, features and lemma for unknown words.")(lambda: None)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [wanted] if wanted in names else names:
        command = importlib.import_module(f"{commands.__name__}.{name}").command
        app.command(name)(with_file_handling(name, command))
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = unquoted(sys.argv[1:]) if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    try:
        try:
            make_app(arguments[0] if arguments else None)(arguments, prog_name="spacy-defaulter")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes again on exit, and would complain a second time.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except DefaulterError as error:
        print(error, file=sys.stderr)
        sys.exit(1)
    except OSError as error:
        print(DefaulterError(error.strerror or str(error), error.filename), file=sys.stderr)
        sys.exit(1)
