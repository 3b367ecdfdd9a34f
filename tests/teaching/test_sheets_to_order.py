"""Sheets on the Hungarian method, on a teacher's own tables, and with the prices."""

import csv
import re
from fractions import Fraction

import pytest
from pypdf import PdfReader

import tabourier_viz as tv
from tests.pictures.geometry import faults, long_labelled, texts
from tests.teaching.booklets import booklet_on

OWN = {
    "decimals": tv.examples.real_world(),
    "long labels": long_labelled(4, 4),
    "long labels, large": long_labelled(8, 8, fill=0.7),
    "the same on both sides": tv.Problem([[1, 2], [1, 3]], rows=[1, "L"], columns=[1, "L"]),
    "empty rows": tv.Problem([[None, None], [None, None], [4, -0.5]], maximize=True),
    "large values": tv.examples.random(4, low=64_000, high=210_000),
    "tall": long_labelled(7, 2),
    "one cell": tv.Problem([[3]]),
}


def pages(kind, problem, is_key, language="en", paper="a4"):
    return booklet_on(kind, problem, is_key, language, paper).pages()


def number(text):
    return Fraction(text.replace("−", "-"))


def test_a_key_whose_working_is_longer_than_the_rules_fits_its_page():
    front, *_ = pages("tabourier", long_labelled(12, 4, fill=0.6), True, "fr", "letter")
    assert faults(front) == []


@pytest.mark.parametrize("kind", ["tabourier", "hungarian"])
@pytest.mark.parametrize("name", OWN)
def test_a_teachers_table_makes_clean_pages(name, kind):
    sheet, key = (pages(kind, OWN[name], is_key, "fr", "letter") for is_key in (False, True))
    assert len(sheet) == len(key) and len(sheet) % 2 == 0
    for page in (*sheet, *key):
        assert faults(page) == []
        assert all(box.bottom < page.height - 40 for box in page.boxes.values())
        cut = [it.text for panel in page.boxes for it in texts(page, panel)]
        assert not [text for text in cut if re.fullmatch(r"[−\d,.]+…", text)]


def test_the_price_grid_ends_on_the_prices_and_is_blank_on_the_sheet():
    problem = tv.examples.truncated_chain()
    *_, done = tv.steps(problem)
    for is_key, wanted in ((False, {}), (True, {**done.prices_x, "y2": done.prices_y["y2"]})):
        page = next(it for it in pages("tabourier", problem, is_key) if "prices" in it.boxes)
        found = [it for it in texts(page, "prices") if it.anchor == "middle"]
        heads = {
            round(it.x): it.text for it in found if it.text in (*problem.rows, *problem.columns)
        }
        assert {heads[round(it.x)]: number(it.text) for it in found if it.bold} == wanted


def test_the_files_of_ones_own_tables(tmp_path):
    risky = tv.Problem([[1, 2], [1, 3.5]], rows=["=SUM(A1)", "$5 <b>"], columns=["a,b", "c"])
    tables = [risky, tv.examples.two_adjustments()]
    paths = tv.exercise_sheets(tmp_path, problem=tables, algorithm="hungarian")
    assert list(map(tv.read, paths[3:])) == tables
    first, second = csv.DictReader(paths[2].read_text("utf-8").splitlines())
    assert (first["pairs"], first["value"]) == ("'=SUM(A1): c; $5 <b>: a,b", "3")
    assert first["unique"] == "yes"
    assert (second["value"], second["adjustments"]) == ("26", "2")
    assert "$5<b>" in "".join(PdfReader(paths[0]).pages[0].extract_text().split())


def test_a_class_gets_different_tables_with_as_many_adjustments(tmp_path):
    paths = tv.exercise_sheets(tmp_path, algorithm="hungarian", count=3)
    answers = list(csv.DictReader(paths[2].read_text().splitlines()))
    assert len(set(map(tv.read, paths[3:]))) == 3
    assert len({answer["adjustments"] for answer in answers} - {"0"}) == 1


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"problem": [[1]], "count": 3}, "count is for generated problems"),
        (
            {"problem": [tv.examples.flow_taken_back(), tv.examples.cheapest_path_undone()]},
            'problem 2 on "shortest-paths"',
        ),
        ({"problem": [[None]]}, "Table 1 has no allowed cell"),
        ({"problem": [[1, 0.123456789012345]]}, "too long for its place"),
        ({"problem": tv.examples.random(9), "algorithm": "hungarian"}, "to 8 each"),
        ({"problem": tv.examples.flow_taken_back(), "algorithm": "hungarian"}, "works on a table"),
        ({"proof": 1}, "proof is True or False"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        tv.exercise_sheets(tmp_path / "out", **options)
    assert not list(tmp_path.iterdir())
