"""Sheets on the Hungarian method, on a teacher's own tables, and with the prices."""

import csv
import re
from fractions import Fraction

import pytest
from pypdf import PdfReader

import tabourier_viz as tv
from tabourier_viz.exports.class_set import PAPERS
from tabourier_viz.pictures.scene import Rect
from tabourier_viz.teaching.sheets.hungarian import HungarianBooklet
from tabourier_viz.teaching.sheets.tabourier import SearchBooklet
from tests.pictures.geometry import faults, long_labelled, texts
from tests.support import brute_force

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
    return kind(1, problem, is_key, language, PAPERS[paper], True).pages()


def number(text):
    return Fraction(text.replace("−", "-"))


def read_off(page, panel):
    """A grid's numbers, how many lines are over each, and those that are circled."""
    figures = [it for it in texts(page, panel) if it.size == 15]
    rects = [it for it in page.foreground[panel] if isinstance(it, Rect)]

    def over(text, boxes):
        return sum(it.left < text.x < it.right and it.top < text.y < it.bottom for it in boxes)

    bands, rings = (
        [it.box for it in rects if it.fill == "cover"],
        [it.box for it in rects if it.radius],
    )
    values = [number(it.text) for it in figures]
    return (
        values,
        [over(it, bands) for it in figures],
        [over(it, rings) for it in figures],
        len(bands),
    )


@pytest.mark.parametrize("maximize", [False, True])
def test_each_table_of_a_key_follows_from_the_last_by_the_sheets_rules(maximize):
    for seed in range(8):
        n = 4 + seed % 2
        problem = tv.exercise(
            n, algorithm="hungarian", adjustments=1 + seed % 3, seed=seed, maximize=maximize
        )
        front, *rest = pages(HungarianBooklet, problem, True)
        grids = [read_off(it, name) for it in rest for name in it.boxes if name.startswith("table")]
        given = problem.to_list()
        p = [(max if maximize else min)(row) for row in given]
        table = [abs(value - p[x]) for x, row in enumerate(given) for value in row]
        assert grids[0][0] == table
        sign, least = -1 if maximize else 1, [min(table[y::n]) for y in range(n)]
        table, q = [v - least[at % n] for at, v in enumerate(table)], [sign * it for it in least]
        for values, over, _, lines in grids[1:-1]:
            assert values == table and lines < n
            assert all(count for value, count in zip(values, over, strict=True) if not value)
            delta = min(value for value, count in zip(values, over, strict=True) if not count)
            table = [value + (count - 1) * delta for value, count in zip(values, over, strict=True)]
            p = [price + sign * delta * (0 in over[x * n : x * n + n]) for x, price in enumerate(p)]
            q = [price - sign * delta * (0 not in over[y::n]) for y, price in enumerate(q)]
        values, _, rings, lines = grids[-1]
        circled = [divmod(at, n) for at, ring in enumerate(rings) if ring]
        assert (values, lines, len(grids)) == (table, n, 3 + seed % 3)
        assert (len(circled), sum(given[x][y] for x, y in circled)) == brute_force(given, maximize)
        assert not any(values[x * n + y] for x, y in circled)
        assert [number(it.text) for it in texts(front, "table")[-2 * n :]] == p + q


@pytest.mark.parametrize("kind", [SearchBooklet, HungarianBooklet])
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
        page = next(it for it in pages(SearchBooklet, problem, is_key) if "prices" in it.boxes)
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
        ({"problem": [[1]], "count": 3}, "count is for generated tables"),
        ({"problem": [[None]]}, "Table 1 has no allowed cell"),
        ({"problem": [[1, 0.123456789012345]]}, "too long for its place"),
        ({"problem": tv.examples.random(9), "algorithm": "hungarian"}, "to 8 each"),
        ({"problem": tv.examples.flow_taken_back()}, "Sheets are for tables"),
        ({"proof": 1}, "proof is True or False"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        tv.exercise_sheets(tmp_path / "out", **options)
    assert not list(tmp_path.iterdir())
