"""A user's function as `algorithm=`."""

import math
import pickle
import random
from itertools import count

import networkx as nx
import pytest
from scipy.optimize import linear_sum_assignment

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.pictures.options import frame_options
from tabourier_viz.pictures.stage import Stage
from tabourier_viz.runs.steps import run_on
from tabourier_viz.runs.your_code import method
from tests.networks.samples import by_linear_program
from tests.support import brute_force
from tests.your_code import students

TABLE = [[1, 2, 5], [3, None, 4], [6, 7, 9]]
NETWORK = tv.Network([("s", "a", 2), ("a", "t", 3)])


def yielding(*answers):
    return lambda *_: (yield from answers)


def last_words(problem, function):
    run = run_on(problem, function)
    return run, " ".join(run.narrator(Phrasebook()).sentences(run.last))


def test_each_answer_is_kept_as_it_was_when_yielded():
    def solver(costs):
        columns = [None] * 3
        for x, y in enumerate([1, 0]):
            columns[x] = y
            yield columns
        return [1, 0, 2]

    steps = list(tv.steps(TABLE, algorithm=solver))
    assert [step.kind for step in steps] == ["start", "answer", "answer", "answer", "done"]
    assert [step.size for step in steps] == [0, 1, 2, 3, 3]
    assert steps[-1].stopped_short and steps[-1].algorithm == "your-code"


@pytest.mark.parametrize("maximize", [False, True])
def test_a_plain_function_is_one_step_and_always_minimises(maximize):
    table = [[0.1, 2, 5], [3, None, 4.5]]
    _, answer, done = tv.steps(table, algorithm=linear_sum_assignment, maximize=maximize)
    assert (done.size, done.value) == pytest.approx(brute_force(table, maximize))
    assert answer.matching == done.matching and done.prices_x and not done.stopped_short


def test_a_generator_expression_is_one_answer():
    steps = tv.steps(TABLE, algorithm=lambda costs: (y for y in (1, 0, 2)))
    assert [step.size for step in steps] == [0, 3, 3]


def test_the_function_is_called_once_however_the_run_is_used(tmp_path):
    def solver(costs):
        calls.append(costs)
        yield random.sample(range(3), 3)

    calls = []
    stepper = tv.explore([[1, 2, 3]] * 3, algorithm=solver)
    step = stepper.steps[1]
    copy = pickle.loads(pickle.dumps(step))
    assert "image/png" in copy._repr_mimebundle_() and copy.matching == step.matching
    assert tv.export(step, tmp_path / "step.svg") and len(calls) == 1


@pytest.mark.parametrize("view", ["graph", "table", "tree", "flow"])
@pytest.mark.parametrize("invalid", [[0, 0, 2], [(0, 0), (0, 1)], [0, 1, 2]])
def test_the_first_invalid_matching_is_drawn(invalid, view):
    run = run_on(TABLE, yielding({0: 1}, {0: 0}, invalid, [1, 0, 2]))
    assert [step.kind for step in run.steps] == ["start", "answer", "answer", "invalid", "done"]
    assert run.last.matching == {"x1": "y1"}
    scenes = list(map(Stage(run, frame_options(view)).scene, run.steps))
    assert "is not a matching" in scenes[3].sentences[0]
    assert [bool(it.looks & {"target", "cell.target"}) for it in scenes] == [0, 0, 0, 1, 0]


@pytest.mark.parametrize("invalid", [[3, 3], [-1, -1], [2, 1]])
def test_the_first_invalid_flow_is_drawn(invalid):
    run = run_on(NETWORK, yielding({("s", "a"): 1, ("a", "t"): 1.0}, invalid))
    assert [step.flows for step in run.steps] == [(0, 0), (1, 1), tuple(invalid), (1, 1)]
    scenes = list(map(Stage(run, frame_options()).scene, run.steps))
    assert "is not a flow" in scenes[2].sentences[0]
    assert ["bottleneck" in scene.looks for scene in scenes] == [False, False, True, False]


def test_an_endless_or_failing_generator_loses_no_step(monkeypatch):
    def endless(costs):
        yield from ({0: turn % 3} for turn in count())

    def raises(costs):
        yield {0: 0}
        yield {0: costs[3]}

    def hangs(costs):
        yield {0: 0}
        while True:
            pass

    run, told = last_words(TABLE, endless)
    assert run.total == 1_002 and "more than 1000 answers" in told
    run, told = last_words(TABLE, raises)
    assert run.steps[1].size == 1 and "IndexError" in told and "yield {0: costs[3]}" in told
    monkeypatch.setattr(method, "SECONDS", 0.2)
    run, told = last_words(TABLE, hangs)
    assert run.steps[1].size == 1 and "still running" in told


def test_supplies_and_unlimited_arcs_come_through_the_standard_form():
    def solver(arcs, source, sink):
        given.extend(arcs)
        return students.shortest_paths(arcs, source, sink)

    given, arcs = [], [("a", "b", None, 1), ("b", "c", 1.5, 1), ("a", "c", 9, 5)]
    *_, last = tv.steps(tv.Network(arcs, supplies={"a": 2, "c": -2}), algorithm=solver)
    assert given[0] == ("a", "b", math.inf, 1) and given[3:] == [("s", "a", 2, 0), ("c", "t", 2, 0)]
    assert last.flows == (1.5, 1.5, 0.5) and not last.stopped_short


def test_it_runs_beside_a_method_and_is_exported(tmp_path):
    network = tv.examples.flow_taken_back()
    pair = tv.explore(network, algorithm=[students.edmonds_karp, "augmenting-paths"])
    pair.steppers[1].index = -1
    assert pair.steppers[0].step.amount == by_linear_program(network)[0]
    tv.export(network, tmp_path, algorithm=students.edmonds_karp, format="svg", steps="key")
    assert "takes flow back from a" in (tmp_path / "captions.txt").read_text("utf-8")
    assert tv.export(TABLE, tmp_path / "run.html", algorithm=yielding([0, 0, 0]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda f: tv.steps(tv.Network([("s", "t", 1)], lower=[1]), algorithm=f), "lower bounds"),
        (lambda f: tv.steps(NETWORK, algorithm=f, start=[0, 0]), "your-code takes no start"),
        (lambda f: tv.steps(TABLE, algorithm=f, order="regret"), "takes no order"),
        (lambda f: tv.quiz(TABLE, algorithm=f), "no questions on your-code"),
    ],
)
def test_what_a_function_cannot_do_is_refused(call, message):
    with pytest.raises(tv.ProblemError, match=message):
        call(yielding())


@pytest.mark.parametrize("seed", range(25))
def test_a_maximum_matching_with_no_values_ends_on_a_cover_of_its_size(seed):
    dice = random.Random(seed)
    edges = [(f"x{x}", f"y{y}") for x in range(6) for y in dice.sample(range(5), 1 + x % 2)]
    problem = tv.Problem.from_pairs(edges)
    pairs = nx.bipartite.maximum_matching(nx.from_edgelist(edges), problem.rows)
    answer = [problem.columns.index(pairs[x]) if x in pairs else None for x in problem.rows]
    run, words = last_words(problem, yielding([None] * 6, answer))
    board = run.boards(Phrasebook()).board(run.last)
    cover = {it for it, note in (board.notes_x | board.notes_y).items() if note.halo == "covered"}
    assert len(cover) == len(pairs) // 2 and all(cover & set(edge) for edge in edges)
    assert "König" in words and "value" not in words


def test_a_missed_path_with_no_values_is_told_without_them():
    problem = tv.Problem.from_pairs({"Ann": ["cook", "drive"], "Bob": ["cook"]})
    _, words = last_words(problem, yielding([0, None]))
    assert " ".join(words.split()).endswith(
        "Take (Bob, cook) and (Ann, drive) in place of (Ann, cook)."
    )
