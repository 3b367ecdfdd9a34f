"""Each example teaches what its name and docstring say."""

import pytest

import tabourier_viz as tv
from tabourier_viz import examples


def chain_kinds(problem):
    return [step.chain_kind for step in tv.steps(problem) if step.kind == "chain"]


def test_classroom():
    solution = tv.solve(examples.classroom())
    assert (solution.size, solution.value) == (5, 15)


def test_phase_a_suffices():
    problem = examples.phase_a_suffices()
    assert (chain_kinds(problem), tv.solve(problem).size) == ([], 4)


def test_greedy_is_wrong():
    problem, taken, total = examples.greedy_is_wrong(), set(), 0
    for row in problem.to_list():
        value, y = min((value, y) for y, value in enumerate(row) if y not in taken)
        taken.add(y)
        total += value
    assert (total, tv.solve(problem).value) == (12, 8)


def test_mark_improved_twice():
    steps = tv.steps(examples.mark_improved_twice())
    halves = [step for step in steps if step.kind == "first_half"]
    assert [(step.J, step.L) for step in halves] == [("y2", 7), ("y2", 5), ("y2", 3)]


def test_truncated_chain():
    *_, done = tv.steps(examples.truncated_chain())
    assert done.pushed_out == ("x1",)
    assert tv.solve(done.problem).certificate.hall_columns == ("y1", "y2")


def test_too_few_columns():
    assert {"truncated", "empty"} <= set(chain_kinds(examples.too_few_columns()))


def test_the_others_need_a_search():
    assert examples.maximizing().maximize
    assert (examples.wide_and_sparse().edge_count, examples.wide_and_sparse().shape) == (11, (4, 8))
    for example in (examples.real_world, examples.maximizing, examples.wide_and_sparse):
        assert "saturating" in chain_kinds(example())


def test_random_tables_have_their_shape_and_fill_and_follow_the_seed():
    problem = examples.random(20, 100, fill=0.3, low=-2, high=3, seed=7)
    assert (problem.shape, problem.edge_count) == ((20, 100), 600)
    assert {cell for row in problem.to_list() for cell in row} == {None, -2, -1, 0, 1, 2, 3}
    assert problem == examples.random(20, 100, fill=0.3, low=-2, high=3, seed=7)
    assert problem != examples.random(20, 100, fill=0.3, low=-2, high=3, seed=8)


@pytest.mark.parametrize(
    "options", [{"columns": -1}, {"columns": 2.5}, {"fill": 30}, {"low": 21}, {"seed": "a"}]
)
def test_random_names_the_bad_option(options):
    with pytest.raises(tv.ProblemError, match=next(iter(options))):
        examples.random(3, **options)


@pytest.mark.parametrize("make", [examples.random, examples.hard, examples.multiplication])
def test_a_huge_example_is_refused_by_its_limit(make):
    with pytest.raises(tv.ProblemError, match="limit is 25,000,000"):
        make(100_000)
