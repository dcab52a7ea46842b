"""One folder a language: the tables and the list of sources that its pack is built from."""

from pathlib import Path

FOLDER = Path(__file__).parent
