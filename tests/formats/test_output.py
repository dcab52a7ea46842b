import errno
import os
import stat

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_output, output_folder


def write(path, text="Größe\n"):
    with open_output(path) as stream:
        stream.write(text)


def test_parents_are_created(tmp_path):
    write(tmp_path / "é e" / "out")
    assert (tmp_path / "é e" / "out").read_bytes() == "Größe\n".encode()


@pytest.mark.parametrize("path", [None, "-", "/dev/stdout"])
def test_standard_output(capsys, path):
    write(path)
    assert capsys.readouterr().out == "Größe\n"


def test_mode_and_links_stay(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write(link, "new")
    assert link.is_symlink()
    assert (real.read_text(), stat.S_IMODE(real.stat().st_mode)) == ("new", 0o600)


def test_a_pipe_is_written_to(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write(tmp_path / "pipe", "new")
    assert os.read(reader, 9) == b"new"
    os.close(reader)


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "out"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(DefaulterError, match="out: cannot be written: No space"):
        write(path)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_an_interruption_leaves_nothing(tmp_path):
    with pytest.raises(KeyboardInterrupt), open_output(tmp_path / "out") as stream:
        stream.write("half")
        raise KeyboardInterrupt
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("platform", ["linux", "darwin"])
def test_a_folder_is_swapped_whole(tmp_path, monkeypatch, platform):
    monkeypatch.setattr("sys.platform", platform)
    for name in ("old", "new"):
        with output_folder(tmp_path / "pack") as folder:
            (folder / name).touch()
    with pytest.raises(KeyboardInterrupt), output_folder(tmp_path / "pack") as folder:
        (folder / "half").touch()
        raise KeyboardInterrupt
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["new", "pack"]


def test_the_working_folder_is_never_replaced(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(DefaulterError, match="working folder"), output_folder("."):
        pass
