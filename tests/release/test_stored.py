"""Version 1 wrote the files in version-1/. They are never written again, and must still open."""

import json
import pickle
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

import tabourier_viz as tv
from tabourier_viz.cli import main
from tests.support import ROOT

RELEASED = Path(__file__).with_name("version-1")
LABELLED = tv.Problem(
    [[0.1, None, Fraction(1, 3)], [-4, 10**30, 2]],
    rows=["=Zoé", 7],
    columns=["a,b", "x", "3"],
    maximize=True,
)


@pytest.fixture
def stored(tmp_path):
    return Path(shutil.copytree(RELEASED, tmp_path / "stored"))


def visible(folder):
    return sorted(path.name for path in folder.glob("[!.]*"))


def test_a_saved_table():
    assert tv.read(RELEASED / "table.csv") == LABELLED
    assert tv.to_csv(LABELLED) == (RELEASED / "table.csv").read_text("utf-8")


def test_pickled_problems():
    labelled, floats, read, numbered = pickle.loads((RELEASED / "problems.pickle").read_bytes())
    assert (labelled, floats) == (LABELLED, tv.Problem([[0.5, 2], [3, 0.1]]))
    assert read.reading == "2 × 2, labels in the first row and column, 1 forbidden"
    assert (tv.solve(read).value, numbered.rows) == (4, (Fraction(1, 2),))
    assert pickle.loads(pickle.dumps(labelled)) == LABELLED


def test_a_pickle_opens_before_the_package_is_imported():
    code = "import pickle, sys; print(pickle.load(sys.stdin.buffer)[0])"
    content = (RELEASED / "problems.pickle").read_bytes()
    printed = subprocess.check_output([sys.executable, "-X", "utf8", "-c", code], input=content)
    assert printed.decode().strip() == "<Problem: 2 × 3, maximise, 1 forbidden>"


def test_a_folder_of_frames_is_known_as_an_export(stored):
    assert visible(stored / "frames") == ["captions.txt", "frame-003.svg"]
    tv.export([[1]], stored / "frames", steps=0)
    assert visible(stored / "frames") == ["captions.txt", "frame-001.png"]


def test_a_deck_is_replaced_unless_it_was_edited(stored):
    deck = stored / "deck" / "deck.tex"
    original = deck.read_bytes()
    deck.write_bytes(original + b"% mine\n")
    with pytest.raises(tv.ProblemError, match="edited by hand"):
        tv.export([[1]], deck, steps=0)
    deck.write_bytes(original)
    tv.export([[1]], deck, steps=0)
    assert visible(stored / "deck" / "deck-frames") == ["captions.txt", "frame-001.pdf"]


def test_a_class_set_is_replaced_and_its_seed_gives_the_same_tables(stored):
    tv.exercise_sheets(stored / "sheets", count=2, rows=2, seed=5)
    for name in ("table-01.csv", "table-02.csv", "answers.csv"):
        assert (stored / "sheets" / name).read_bytes() == (RELEASED / "sheets" / name).read_bytes()
    tv.exercise_sheets(stored / "sheets", count=1, rows=2)
    assert "table-02.csv" not in visible(stored / "sheets")


def test_untouched_notebooks_are_brought_up_to_date_and_others_kept(stored):
    untouched, edited = sorted((stored / "notebooks").glob("*.ipynb"))
    edited.write_text("mine")
    assert main(["lab", str(stored / "notebooks"), "--copy-only"]) == 0
    assert untouched.read_bytes() == (ROOT / "notebooks" / untouched.name).read_bytes()
    assert edited.read_text() == "mine"


@pytest.mark.parametrize("line", (RELEASED / "exercises.jsonl").read_text().splitlines())
def test_an_exercise_seed_gives_the_same_table(line):
    exercise = json.loads(line)
    assert tv.exercise(**exercise["request"]).to_list() == exercise["table"]
