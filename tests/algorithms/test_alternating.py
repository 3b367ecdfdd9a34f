"""Matching with no values: the problem, the method, its listed paths and its pictures."""

import pickle
import random
import re
from dataclasses import replace

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.algorithms.alternating import AlternatingPaths
from tabourier_viz.algorithms.setup import Setup
from tabourier_viz.cli import main
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.pictures.options import frame_options
from tabourier_viz.pictures.stage import Stage
from tabourier_viz.pictures.svg import to_svg
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.runs.run import Run
from tabourier_viz.runs.steps import run_on

JOBS = tv.examples.too_few_neighbours()


def test_it_agrees_with_networkx_from_any_start():
    for seed in range(200):
        rng = random.Random(seed)
        rows, columns = range(rng.randint(1, 14)), [f"y{y}" for y in range(rng.randint(1, 14))]
        fill = rng.choice([0.1, 0.2, 0.4])
        pairs = [(x, y) for x in rows for y in columns if rng.random() < fill]
        start = {}
        for x, y in rng.sample(pairs, len(pairs) // 2):
            if x not in start and y not in start.values():
                start[x] = y
        graph = nx.Graph(pairs)
        size = len(nx.bipartite.hopcroft_karp_matching(graph, set(rows) & set(graph))) // 2
        problem = tv.Problem.from_pairs(pairs, rows=rows, columns=columns)
        first, *_, last = steps = list(tv.steps(problem, start=start))
        assert first.matching == start and last.size == size == tv.solve(problem).size
        assert all(nx.is_matching(graph, set(it.matching.items())) for it in steps)
        assert not last.stopped_short and not last.prices_x
        assert (steps[-2].kind == "hall_set") == (size < len(rows))


def test_it_ignores_values_and_is_not_said_to_stop_short():
    *_, last = tv.steps([[9, 1], [1, 9]], algorithm="alternating-paths", proof=True)
    assert (last.matching, last.stopped_short) == ({"x1": "y1", "x2": "y2"}, False)


def test_a_smaller_matching_is_still_caught():
    class Greedy(AlternatingPaths):
        def search_from(self, x0):
            yield from ()

    run = Run(Setup(JOBS, replace(METHODS["alternating-paths"], algorithm=Greedy)))
    assert run.last.stopped_short and len(run.last.chain) % 2
    assert run.narrator(Phrasebook()).sentences(run.last) == [
        "The method stopped short: W has 3 pairs, and a larger matching exists."
    ]


def test_the_examples_teach_their_lessons():
    (path,) = [it.chain for it in tv.steps(tv.examples.everyone_moves()) if it.kind == "chain"]
    assert [x for x, _ in path[::2]] == ["Dee", "Ann", "Bob"]
    assert [it.kind for it in tv.steps(JOBS) if it.kind in ("chain", "stuck")] == ["chain", "stuck"]


def test_listed_paths_come_first_and_need_no_search():
    paths = [["Ann", "cook"], ["sing", "Dee"], ["Cy", "cook", "Ann", "paint"]]
    steps = list(tv.steps(JOBS, paths=paths))
    assert [it.kind for it in steps[1:7]] == ["chain", "invert"] * 3
    assert steps[6].matching == {"Ann": "paint", "Cy": "cook", "Dee": "sing"}
    assert steps[-1].size == 4


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("Cy wash", r"blocked at \(Cy, wash\), which is not an allowed pair"),
        ("Cy cook Bob drive", r"blocked at \(Bob, cook\), which is not in the matching"),
        ("Ann wash", r"start at a free row, but \(Ann, cook\) is in"),
        ("Cy cook", r"end on a free column, but \(Ann, cook\) is in"),
        ("Cy cook Ann", "ends on the row Ann"),
        ("Cy cook Ann cook", "the column cook twice"),
        ("Cy Ann", "'Ann' where a column must come"),
        ("Cy", "needs at least"),
    ],
)
def test_a_bad_path_is_refused_at_once(path, message):
    with pytest.raises(tv.ProblemError, match=f"^Path 2, .*{message}"):
        tv.steps(JOBS, paths=[["Ann", "cook"], path.split()])


@pytest.mark.parametrize("view", ["graph", "table", "tree", "flow"])
def test_no_picture_shows_a_value(view):
    problem = tv.Problem(
        [[77, 77, 77], [77, None, None], [77, None, None]], rows="abc", columns="def"
    )
    run = run_on(problem, "alternating-paths")
    pictures = {"flow": ["network", "graph"], "graph": ["graph", "chain"]}.get(view, [view])
    stage = Stage(run, frame_options(view, "en", [*pictures, "status", "legend", "code"]))
    for step in run.steps:
        texts = " ".join(re.findall(r">([^<>]+)</t", to_svg(stage.compose(stage.content(step)))))
        assert "|W| =" in texts and not re.search(r"77|[+−]\d|V\(W\)|M\(|∞|cost|mark", texts)


def test_a_problem_keeps_having_no_values():
    ones = tv.Problem(JOBS.to_list(), rows=JOBS.rows, columns=JOBS.columns)
    assert ones.has_values and ones != JOBS and JOBS.translate(2).has_values
    for copy in pickle.loads(pickle.dumps(JOBS)), tv.Problem(JOBS, maximize=True):
        assert copy == JOBS and next(tv.steps(copy)).algorithm == "alternating-paths"


def test_no_quiz_makes_up_values():
    with pytest.raises(tv.ProblemError, match="this problem has none"):
        tv.quiz(JOBS, algorithm="hungarian")


def test_it_prints_no_value():
    problem = tv.Problem.from_pairs([("Ann", "cook"), ("Bob", "cook"), ("Ann", "cook")])
    assert repr(problem) == "<Problem: 2 × 1, 2 allowed pairs>"
    assert problem._repr_html_().count("<td>✓</td>") == 2
    assert str(tv.solve(problem)).splitlines()[:4] == [
        *("1 pair, a maximum matching", "row  column", "---  ------", "Ann  cook")
    ]
    assert "value" not in tv.solve(problem)._repr_html_()
    assert repr(next(tv.steps(problem))) == "<Step 0: start, |W| = 0>"


def test_pairs_in_other_forms():
    problem = tv.Problem.from_pairs([("a", "p"), ("a", "q"), ("b", "q")])
    assert tv.Problem.from_pairs({"a": ["p", "q"], "b": "q"}) == problem
    assert tv.Problem.from_pairs(nx.DiGraph(["ap", "aq", "bq"]).edges) == problem
    assert tv.Problem.from_pairs({"a": [], "b": ["q"]}).rows == ("a", "b")


@pytest.mark.parametrize(
    "pairs", ["ab", 3, ["ab"], [(1, 2, 3)], [(1, None)], [([1], 2)], {1: {2: 3}}]
)
def test_what_is_no_list_of_pairs_is_refused(pairs):
    with pytest.raises(tv.ProblemError, match="Give pairs such as"):
        tv.Problem.from_pairs(pairs)


def test_the_commands(capsys):
    main(["solve", "too_few_neighbours", "--certificate"])
    main(["steps", "too_few_neighbours", "--start", "Ann=cook", "--paths", "Cy,cook,Ann,wash"])
    told = capsys.readouterr().out
    assert "Hall's set: Bob, Cy, Eve\nIts neighbours, which are too few: cook, drive" in told
    assert "2. Given path 1 · an augmenting path" in told
    assert not re.search("value|price", told)
