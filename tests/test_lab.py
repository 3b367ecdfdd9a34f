"""`lab` on a folder that an earlier release filled."""

import hashlib
import json
import os

import pytest

from tabourier_viz.cli import lab
from tabourier_viz.cli.old_notebooks import REPLACED_BY
from tests.support import ROOT

SHIPPED = sorted(path.name for path in (ROOT / "notebooks").glob("*.ipynb"))
MANIFEST = ".tabourier-notebooks.json"
OLD = b"as it was released"
CHECKSUM = hashlib.sha256(OLD).hexdigest()


@pytest.fixture
def folder(tmp_path):
    course = tmp_path / "course"
    course.mkdir()
    names = [SHIPPED[0], *REPLACED_BY]
    for name in names:
        (course / name).write_bytes(OLD)
    (course / MANIFEST).write_text(json.dumps(dict.fromkeys(names, CHECKSUM)))
    return course


def notebooks(folder):
    return sorted(path.name for path in folder.glob("*.ipynb"))


def test_every_old_name_leads_to_a_notebook_that_ships():
    assert set(REPLACED_BY.values()) <= set(SHIPPED)
    assert not set(REPLACED_BY) & set(SHIPPED)


def test_unedited_copies_go_and_an_edited_one_is_told_its_successor(folder, capsys):
    (folder / "05-practice.ipynb").write_text("mine")
    (folder / "my copy.ipynb").write_bytes(OLD)
    for _ in range(2):
        lab.put_notebooks(folder)
        assert notebooks(folder) == sorted([*SHIPPED, "05-practice.ipynb", "my copy.ipynb"])
        assert (folder / "05-practice.ipynb").read_text() == "mine"
        (kept,) = [line for line in capsys.readouterr().out.splitlines() if "Kept" in line]
        assert "05-practice.ipynb. The course now has 12-practice.ipynb in its place" in kept


@pytest.mark.parametrize("manifest", [None, b"", b'{"01', b"[1]", b"\xff", b'{"a": {}}'], ids=repr)
@pytest.mark.parametrize("is_released", [True, False])
def test_without_a_manifest_only_released_copies_go(folder, monkeypatch, manifest, is_released):
    (folder / MANIFEST).unlink()
    if manifest is not None:
        (folder / MANIFEST).write_bytes(manifest)
    if is_released:
        monkeypatch.setattr(lab, "RELEASED_CHECKSUMS", {CHECKSUM})
    lab.put_notebooks(folder)
    assert notebooks(folder) == sorted(SHIPPED if is_released else [*SHIPPED, *REPLACED_BY])
    assert ((folder / SHIPPED[0]).read_bytes() == OLD) != is_released


def test_a_lost_manifest_is_made_again(folder):
    lab.put_notebooks(folder)
    (folder / MANIFEST).unlink()
    lab.put_notebooks(folder)
    assert sorted(json.loads((folder / MANIFEST).read_text())) == SHIPPED


def test_a_manifest_cannot_remove_anything_but_a_notebook_in_the_folder(folder):
    others = [folder.parent / "outside.ipynb", folder / "notes.txt"]
    for path in others:
        path.write_bytes(OLD)
    names = ["../outside.ipynb", str(others[0]), "notes.txt"]
    (folder / MANIFEST).write_text(json.dumps(dict.fromkeys(names, CHECKSUM)))
    lab.put_notebooks(folder)
    assert [path.read_bytes() for path in others] == [OLD, OLD]


@pytest.mark.skipif(os.name != "posix", reason="links need a privilege on Windows")
def test_nothing_is_written_or_removed_through_a_link(folder):
    outside = folder.parent / "outside"
    outside.mkdir()
    for name in (SHIPPED[0], "05-practice.ipynb", MANIFEST):
        (folder / name).rename(outside / name)
        (folder / name).symlink_to(outside / name)
    (folder / SHIPPED[1]).symlink_to(outside / "absent.ipynb")
    before = {path: path.read_bytes() for path in outside.iterdir()}
    lab.put_notebooks(folder)
    assert {path: path.read_bytes() for path in outside.iterdir()} == before
    assert all((folder / name).is_symlink() for name in (*SHIPPED[:2], "05-practice.ipynb"))


def test_the_users_own_file_or_folder_under_a_new_name_is_kept(folder, capsys):
    (folder / "12-practice.ipynb").write_text("mine")
    (folder / "13-for-teachers.ipynb").mkdir()
    for _ in range(2):
        lab.put_notebooks(folder)
        assert (folder / "12-practice.ipynb").read_text() == "mine"
        assert capsys.readouterr().out.count("Rename or delete it to get a fresh copy") == 2
