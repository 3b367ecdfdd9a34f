"""The sheets and keys: their geometry, what they show and hide, and their files."""

import csv

import pytest
from pypdf import PdfReader

import tabourier_viz as tv
from tabourier_viz.exports.class_set import exercise_sheets
from tabourier_viz.pictures.scene import Rect
from tabourier_viz.practice.generator.request import Request
from tabourier_viz.practice.generator.similar_tables import similar_tables
from tabourier_viz.readers import read
from tests.pictures.geometry import faults, texts
from tests.support import brute_force
from tests.teaching.booklets import booklet_on


def booklets(request, *, count=1, maximize=False, language="en", paper="a4"):
    """The pages of each sheet, with those of its key and its problem."""
    for problem in similar_tables(request, range(1, count + 1), 0, maximize):
        both = (
            booklet_on("tabourier", problem, it, language, paper, False) for it in (False, True)
        )
        yield *(booklet.pages() for booklet in both), problem


def words(scene, panel):
    return " ".join(text.text for text in texts(scene, panel))


def grids(pages):
    return [(page, name) for page in pages for name in page.boxes if name.startswith("search")]


def cells(page, panel):
    shapes = page.foreground[panel]
    return [it.box for it in shapes if isinstance(it, Rect) and it.fill != "paper"]


@pytest.mark.parametrize(
    ("request_", "options"),
    [
        (Request(4, 4), {}),
        (Request(1, 1), {}),
        (Request(1, 12), {"language": "fr"}),
        (Request(12, 1), {"language": "fr"}),
        (Request(2, 12), {"language": "fr"}),
        (Request(4, 12, fill=0.5), {"language": "fr", "paper": "letter", "maximize": True}),
        (Request(12, 4, fill=0.5), {"language": "fr", "paper": "letter"}),
        (Request(8, 8, chain_length=15, fill=0.4), {"paper": "letter", "maximize": True}),
    ],
    ids=str,
)
def test_pages_are_clean_and_the_key_has_the_sheets_grids(request_, options):
    ((sheet, key, _),) = booklets(request_, **options)
    assert len(sheet) == len(key)
    assert len(sheet) % 2 == 0
    for page in (*sheet, *key):
        assert faults(page) == []
        assert all(box.bottom < page.height - 40 for box in page.boxes.values())
        for panel in set(page.boxes) - {"words"}:
            assert "…" not in words(page, panel)
    assert [cells(*grid) for grid in grids(sheet)] == [cells(*grid) for grid in grids(key)]


def test_a_sheet_gives_nothing_away():
    ((easy, *_),) = booklets(Request(4, 4, searches=0))
    ((hard, *_),) = booklets(Request(4, 4, searches=3, chain_length=7))
    assert easy[1:] == hard[1:]
    front, other = easy[0].foreground, hard[0].foreground
    assert [panel for panel in front if front[panel] != other[panel]] == ["table"]


def test_the_rules_follow_the_objective():
    ((sheet, *_),) = booklets(Request(3, 3), maximize=True)
    rules = words(sheet[0], "words")
    assert all(part in rules for part in ("largest value", "v(x, y) > M(y)", "M(y) > L", "−∞"))
    assert "smallest" not in rules


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_the_files(tmp_path):
    options = {"count": 2, "rows": 3, "language": "fr", "paper": "letter", "maximize": True}
    paths = exercise_sheets(tmp_path / "a", **options)
    names = ["sheets.pdf", "keys.pdf", "answers.csv", "table-01.csv", "table-02.csv"]
    assert paths == [tmp_path / "a" / name for name in names]
    sheets, keys = map(PdfReader, paths[:2])
    assert len(sheets.pages) == len(keys.pages) == 4
    assert (sheets.pages[0].mediabox.width, sheets.pages[0].mediabox.height) == (612, 792)
    assert [keys.get_destination_page_number(mark) for mark in keys.outline] == [0, 2]
    answers = csv.DictReader(paths[2].read_text().splitlines())
    for at, (answer, path) in enumerate(zip(answers, paths[3:], strict=True)):
        problem = read(path)
        assert problem.maximize
        assert (int(answer["size"]), int(answer["value"])) == brute_force(problem.to_list(), True)
        sheet, key = ("".join(pdf.pages[2 * at].extract_text().split()) for pdf in (sheets, keys))
        assert f"sujet{at + 1}" in sheet
        assert f"corrigédusujet{at + 1}" in key
        first_row = "x1" + "".join(map(str, problem.to_list()[0]))
        assert first_row in sheet
        assert first_row in key

    exercise_sheets(tmp_path / "b", **options)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")


def test_a_new_set_replaces_the_old_but_never_a_teachers_file(tmp_path):
    exercise_sheets(tmp_path, count=2, rows=1)
    (tmp_path / "notes.txt").write_text("mine")
    exercise_sheets(tmp_path, count=1, rows=1)
    assert (tmp_path / "notes.txt").exists()
    assert not (tmp_path / "table-02.csv").exists()

    (tmp_path / "answers.csv").write_text("marks")
    before = contents(tmp_path)
    with pytest.raises(tv.ProblemError, match=r"answers\.csv would be overwritten"):
        exercise_sheets(tmp_path, count=1, rows=1)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"count": 0}, "count is a whole number from 1 to 500"),
        ({"rows": 9}, "do not fit on a page"),
        ({"paper": "a3"}, "a4, letter"),
        ({"language": "de"}, "en, fr"),
        ({"progress": "yes"}, "progress is True or False"),
        ({"searches": 4}, "searches=3 is the most"),
        ({"rows": 1}, "only 9 different sheets. Use count=9"),
        ({"folder": ""}, "folder is where to write"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        exercise_sheets(**{"folder": tmp_path / "out"} | options)
    assert not list(tmp_path.iterdir())
