"""Sets of sheets on transportation and on matching: their files, pages, limits and seeds."""

import csv
from fractions import Fraction

import pytest
from pypdf import PdfReader

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.model.network import transportation_of
from tests.pictures.geometry import faults, long_labelled, texts
from tests.teaching.booklets import booklet_on
from tests.transportation.tables import five_by_six

DECIMALS = tv.Network.from_table(
    tv.Problem(
        [[4.5, None, 7.25], [2, 1080, 5.5], [None, Fraction(1, 3), 9]],
        maximize=True,
        rows=["Distribution centre North", "Distribution centre South", "=Leeds"],
        columns=["Riverside delivery district", "WWWWWWWWWWWW", "$x^2$"],
    ),
    [30, 42.5, 20],
    [30, 25, 47.5],
)
ALL_TIED = tv.Network.from_table([[1] * 8] * 8, 10, 10)
LARGEST = tv.Network.from_table(tv.examples.random(8, 8, high=9, seed=1), 30, 25)


@pytest.mark.parametrize(
    ("method", "problem", "start", "language", "paper"),
    [
        ("modi", DECIMALS, "least-cost", "fr", "letter"),
        ("modi", five_by_six(10, [(0, 0)]), "vogel", "en", "a4"),
        ("alternating-paths", long_labelled(12, 12), None, "fr", "letter"),
        pytest.param("modi", ALL_TIED, "least-cost", "fr", "letter", marks=pytest.mark.slow),
    ],
)
def test_pages_are_clean(method, problem, start, language, paper):
    for is_key in (False, True):
        booklet = booklet_on(method, problem, is_key, language, paper, start=start)
        booklet.refuse_unsuitable()
        pages = booklet.pages()
        assert len(pages) % 2 == 0
        for page in pages:
            assert faults(page) == []
            for name in page.boxes.keys() - {"header", "footer"}:
                assert page.boxes[name].bottom <= booklet.body.bottom
                assert page.boxes[name].right <= booklet.body.right + 0.01


def test_a_sheet_does_not_say_where_the_dummy_goes():
    def layout(supply):
        network = tv.Network.from_table([[1, 2], [4, 3]], [supply, 20], [25, 25])
        pages = booklet_on("modi", network, False).pages()
        found = [it for page in pages for panel in page.boxes for it in texts(page, panel)]
        return [it for it in found if it.text != str(supply)]

    assert layout(17) == layout(47)


def answers_in(folder):
    return list(csv.DictReader((folder / "answers.csv").read_text("utf-8").splitlines()))


def test_a_set_of_tables(tmp_path):
    asked = {"algorithm": "modi", "rows": 2, "columns": 2, "maximize": True, "start": "least-cost"}
    paths = tv.exercise_sheets(tmp_path, count=1, pivots=1, **asked)
    network, (line,) = tv.read_network(paths[-1]), answers_in(tmp_path)
    assert paths[-1].name == "table-01.csv" and transportation_of(network).maximize
    assert (int(line["value"]), line["pivots"]) == (-tv.solve(network).cost, "1")
    sheets = PdfReader(paths[0]).pages
    assert len(sheets) == 2 and "most profitable open cell" in sheets[0].extract_text()


@pytest.mark.slow
def test_the_command_takes_your_own_files(tmp_path):
    profits = tv.Network.from_table(tv.Problem([[4.5, 1], [2, 3]], maximize=True), 5, [3, 7])
    graph = tv.Problem.from_pairs({"Ann": ["cook", "drive"], "=Bo": ["cook"]})
    (tmp_path / "graph.csv").write_text(tv.to_csv(graph), "utf-8")
    (tmp_path / "table.csv").write_text(tv.to_csv(profits), "utf-8")
    for name, flags in (("graph", "--start Ann=cook"), ("table", "--start vogel")):
        problem = ["--problem", str(tmp_path / f"{name}.csv")]
        assert main(["exercises", str(tmp_path / name), *problem, *flags.split()]) == 0
    assert tv.read(tmp_path / "graph" / "graph-01.csv") == graph
    assert tv.read_network(tmp_path / "table" / "table-01.csv") == profits
    assert answers_in(tmp_path / "graph")[0]["pairs"] == "Ann-drive =Bo-cook"
    assert Fraction(answers_in(tmp_path / "table")[0]["value"]) == -tv.solve(profits).cost


@pytest.mark.slow
def test_a_starting_rule_implies_modi(tmp_path):
    assert main(["exercises", str(tmp_path), "--start", "vogel", "--count", "1"]) == 0
    assert answers_in(tmp_path)[0]["pivots"] == "2"


def table(costs, supply=5, demand=5):
    return {"problem": tv.Network.from_table(costs, supply, demand), "algorithm": "modi"}


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (table([[1] * 9] * 2), "Table 1 is 2 × 9"),
        (table([[1, 2]], 10), "only one plan"),
        (table([[1, None], [2, None]]), "forbidden route x2.*y2"),
        (table([[10**40, 1, 2], [2, 3, 4]]), "too wide"),
        (table([[1, 2], [2, 1]], [None, 5]), "no limit"),
        ({"problem": LARGEST, "algorithm": "modi", "start": "vogel"}, "Vogel's penalties"),
        ({"problem": tv.Network([("s", "t", 1)]), "algorithm": "modi"}, "transportation problem"),
        ({"problem": tv.Problem.from_pairs({1: range(20, 33)})}, "13 columns"),
        ({"problem": tv.Problem.from_pairs({"a": [], "b": []}, columns=["c"])}, "no edge"),
        ({"algorithm": "alternating-paths", "start": {"x1": "y1"}}, "graph of your own"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        tv.exercise_sheets(tmp_path / "set", **options)
    assert not (tmp_path / "set").exists()
