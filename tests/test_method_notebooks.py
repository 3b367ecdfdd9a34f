"""The notebooks on matching, transportation and programming, against networkx and linprog.

Each test quotes the prose, and then checks what it says. tests/test_course.py checks the sums.
"""

import re
from functools import cache
from itertools import combinations, product
from random import Random
from unittest.mock import patch

import nbformat
import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.algorithms.transportation.basis import loop_through, losing
from tests.networks.samples import by_linear_program
from tests.support import ROOT
from tests.transportation.tables import has_another_optimum, modi, seeded

pytestmark = pytest.mark.slow


class Notebook:
    """Its cells are run here with no pictures. tests/test_notebooks.py runs them in a kernel."""

    def __init__(self, number):
        (path,) = (ROOT / "notebooks").glob(f"{number:02}-*.ipynb")
        cells = nbformat.read(path, 4).cells
        self.prose = "\n".join(it.source for it in cells if it.cell_type == "markdown")
        self.code = [it.source for it in cells if it.cell_type == "code"]
        self.names = {}
        with patch("tabourier_viz.draw"), patch("tabourier_viz.quiz"):
            for source in self.code:
                exec(source, self.names)

    def __getattr__(self, name):
        return self.names[name]

    def says(self, *quotations):
        assert [words for words in quotations if words not in self.prose] == []

    def cell(self, words):
        (source,) = (source for source in self.code if words in source)
        return source


notebook = cache(Notebook)


def graph_of(problem):
    graph = nx.Graph()
    graph.add_nodes_from(problem.rows)
    graph.add_edges_from(
        (x, y) for x in problem.rows for y in problem.columns if problem.value(x, y)
    )
    return graph


def maximum(problem, *more_edges):
    graph = graph_of(problem)
    graph.add_edges_from(more_edges)
    return len(nx.bipartite.maximum_matching(graph, problem.rows)) // 2


def of_kind(steps, kind):
    return [step for step in steps if step.kind == kind]


def route(step):
    return " → ".join(vertex for pair in step.chain[::2] for vertex in pair)


def rounds(steps, root):
    """The first two columns of the table of a search."""
    lines, known = [], {}
    for step in (it for it in steps if it.x0 == root):
        if step.kind in ("search_start", "follow"):
            rows = ", ".join(step.crosses_x)
        elif step.kind == "reach":
            new = [f"{y} from {x}" for y, x in step.origins.items() if y not in known]
            lines.append(f"| {rows} | {', '.join(new)} |")
            known = step.origins
    return lines


def test_the_first_matching():
    book = notebook(5)
    greedy, best = book.steps[3].matching, book.steps[-1].matching
    book.says(
        f"| Greedy | {' | '.join(greedy.values())} | none | {len(greedy)} |",
        f"| Maximum | {' | '.join(best[x] for x in book.jobs.rows)} | {maximum(book.jobs)} |",
        f"this is {route(book.path)}.",
        *rounds(book.steps, "Dee"),
    )
    assert nx.is_maximal_matching(graph_of(book.jobs), set(greedy.items()))
    assert book.stepper.step.kind == "search_start"


def test_the_search_that_fails():
    book = notebook(5)
    team, steps = book.team, list(tv.steps(book.team))
    book.says(f"{route(*of_kind(steps, 'chain'))}, which makes {maximum(team)} pairs")
    book.says(*rounds(steps, "Eve"), "S = {Bob, Cy, Eve}", "N(S) = {cook, drive}")
    assert str(steps[3].matching).replace("'", '"') in book.cell("tv.try_it(team")
    assert nx.node_boundary(graph_of(team), {"Bob", "Cy", "Eve"}) == {"cook", "drive"}
    assert (book.hall.kind, set(book.last.matching)) == ("hall_set", {"Ann", "Bob", "Cy", "Dee"})
    book.says("Yet sing is still free", "paint, wash or sing")
    assert "sing" not in book.last.matching.values()
    assert [y for y in team.columns if maximum(team, ("Eve", y)) == 5] == ["paint", "wash", "sing"]


def test_the_quiz_on_matching_leaves_a_row_out():
    book = notebook(5)
    book.says("someone must be left out")
    problem = eval(book.cell("tv.quiz").removeprefix("tv.quiz"), book.names)
    assert maximum(problem) < len(problem.rows)


def test_the_matching_on_paper(capsys):
    book = notebook(5)
    paper, steps = book.paper, list(tv.steps(book.paper))
    start, end = (
        [f"{x}–{y}" for x, y in it.matching.items()]
        for it in (of_kind(steps, "take")[-1], steps[-1])
    )
    book.says(
        f"start is {', '.join(start[:-1])} and {start[-1]}.",
        f"{route(*of_kind(steps, 'chain'))}, which gives {', '.join(end[:-1])} and {end[-1]}: "
        f"{maximum(paper)} pairs",
        "rows F and C, and fails. That of G has G, A, D and C",
        "S = {A, C, D, F, G} and N(S) = {p, q, s}",
        "The cover is B, E, p, q and s",
    )
    trees = [{paper.rows[x] for x in it.state.tree_rows} for it in of_kind(steps, "stuck")]
    assert trees == [set("FC"), set("GADC")]
    assert nx.node_boundary(graph_of(paper), set("ACDFG")) == set("pqs")
    check = book.cell("my_cover =").split("\n\n", 1)[1]
    for cover, verdict in [("BEpqs", "Proved"), ("ABCDE", "misses"), ("ABCDEFG", "5 and 7")]:
        capsys.readouterr()
        exec(check, book.names | {"my_matching": steps[-1].matching, "my_cover": set(cover)})
        assert verdict in capsys.readouterr().out


def least_cost(network):
    return round(by_linear_program(network)[1], 6)


def totals(steps):
    return [step.cost for step in steps if step.kind in ("first_plan", "pivot")]


def prices(step):
    """Those of the rows, then those of the columns."""
    return [price.rest for _, price in sorted(step.state.plan.prices)]


def pivots(steps):
    """The entering cell, the length of its loop, θ, and the leaving cell."""
    plans = [step.state.plan for step in of_kind(steps, "theta")]
    return [(plan.entering, len(plan.loop), plan.theta, plan.leaving) for plan in plans]


def test_the_first_plans():
    book = notebook(8)
    corner, cheapest, vogel = (modi(book.mills, it) for it in ("northwest", "least-cost", "vogel"))
    rows, columns = book.costs.rows, book.costs.columns
    for step in [*corner[1:4], *cheapest[2:4]]:
        made = step.state.plan.allocations[-1]
        x, y = made.choice.cell
        amounts = re.escape(f"takes min({made.supply}, {made.demand}) = {made.amount}")
        assert re.search(f"{rows[x]} → {columns[y]}(, at 4,)? {amounts}", book.prose)
    book.says("A → West takes 2, C → South 1, and C → West 14")
    assert cheapest[7].state.plan.basis[3:] == (((0, 3), 2), ((2, 2), 1), ((2, 3), 14))
    book.says("16 × 11 = 661", "14 × 11 = 383", "Vogel's plan costs 370", "Two more pivots")
    assert [totals(it) for it in (corner, cheapest, vogel)] == [
        [661, 391, 383, 369],
        [383, 369],
        [370, 369],
    ]
    book.says("10 − 2 = 8, the largest of all seven", "falls to 11 − 10 = 1", "largest, 6 − 2 = 4")
    assert [
        [penalty.gap.rest for penalty in step.state.plan.allocations[-1].choice.penalties]
        for step in vogel[1:3]
    ] == [[1, 5, 4, 1, 2, 8, 1], [1, 4, 1, 2, 1, 3]]
    book.says("θ = min(19, 18, 20) = 18, so B → East leaves", "min(15, 1) = 1, A → South leaves")
    assert pivots(corner)[0] == ((2, 0), 6, 18, (1, 1))
    assert pivots(vogel) == [((2, 2), 4, 1, (0, 2))]
    assert [it.step.kind for it in (book.corner, book.vogel, book.longer, book.zeros)] == [
        "allocate",
        "allocate",
        "reduced_costs",
        "theta",
    ]


def test_the_worked_pivot_and_its_proof():
    book = notebook(8)
    worked = re.findall(r"gives [uv]\((\w+)\) = .* = (−?\d+)", book.prose)
    found = {"A": 0} | {line: int(price.replace("−", "-")) for line, price in worked}
    assert prices(book.steps[9]) == [found[it] for it in (*book.costs.rows, *book.costs.columns)]
    book.says("Here that is C → East", "θ = min(14, 28) = 14", "| 14 | 14 | leaves | 16 | 14 |")
    assert pivots(book.steps) == [((2, 1), 4, 14, (2, 3))]
    u_a, u_b, u_c, *v = prices(book.steps[-1])
    book.says(
        f"30 × {u_a} + 25 × (−{-u_b}) + 35 × {u_c} =",
        "20 × {} + 28 × {} + 26 × {} + 16 × {} =".format(*v),
        f"The cheapest plan costs {least_cost(book.mills):.0f}",
    )


def test_the_exercises_on_transportation():
    book = notebook(8)

    def cost_with(first_row, second_row=(7, 9, 2, 9)):
        costs = [first_row, second_row, book.costs.to_list()[2]]
        return least_cost(tv.Network.from_table(costs, [30, 25, 35], [20, 28, 26, 16]))

    book.says("Below 0", f"the total is {cost_with([3, 4, 10, 8], [12, 14, 7, 14]):.0f}")
    assert cost_with([0, 4, 10, 8]) == 369 > cost_with([-0.1, 4, 10, 8])


def test_the_special_cases():
    book = notebook(8)
    book.says("The total stays at 330", "moves 5, and reaches the optimum of 325")
    assert totals(book.zeros.steps) == [330, 330, least_cost(book.zeros.problem)] == [330, 330, 325]
    assert pivots(book.zeros.steps) == [((2, 0), 4, 0, (1, 0)), ((0, 1), 4, 5, (2, 1))]
    book.says("3 − (M − 5) − 6 = −M + 2", "Two pivots empty the forbidden cell")
    u_c = sorted(book.closed[8].state.plan.prices)[2][1]
    assert (u_c.m, u_c.rest, prices(book.closed[8])[3:5]) == (1, -5, [2, 6])
    assert [(it[0], it[3]) for it in pivots(book.closed)] == [((2, 1), (2, 2)), ((1, 0), (1, 1))]
    book.says("This plan earns 410", "4 − (−4) − 8 = 0", "θ = min(10, 25) = 10")
    other, last = book.profits[-2:]
    assert least_cost(last.network) == last.cost == -410 and has_another_optimum(last)
    assert (other.state.plan.loop[0], other.state.plan.theta) == ((1, 0), 10)


def test_the_rule_for_finding_a_loop_always_finds_it():
    notebook(8).says(
        "Drop any cell that is the only marked one in its row or in its column; repeat."
    )
    lengths = set()
    for step in (it for seed in range(40) for it in of_kind(modi(seeded(seed)), "loop")):
        plan = step.state.plan
        marked = {plan.entering, *plan.amounts}
        while True:
            pairs = list(combinations(marked, 2))
            in_rows = {cell for a, b in pairs if a[0] == b[0] for cell in (a, b)}
            in_columns = {cell for a, b in pairs if a[1] == b[1] for cell in (a, b)}
            if in_rows & in_columns == marked:
                break
            marked = in_rows & in_columns
        assert marked == set(plan.loop)
        lengths.add(len(marked))
    assert {4, 6} <= lengths


def test_the_rule_for_the_only_optimal_plan():
    notebook(8).says("If there is none, or just one and its θ is 0, **yours is the only optimal")
    seen = set()
    for seed in range(80):
        dice = Random(seed)
        costs = [[dice.randint(1, 4) for _ in range(3)] for _ in range(3)]
        supply = [dice.randint(1, 3) for _ in range(3)]
        last = modi(tv.Network.from_table(costs, supply, dice.sample(supply, 3)))[-1]
        amounts, both = last.state.plan.amounts, prices(last)
        thetas = [
            min(amounts[it] for it in losing(loop_through((x, y), amounts)))
            for x, y in product(range(3), repeat=2)
            if (x, y) not in amounts and costs[x][y] == both[x] + both[3 + y]
        ]
        if any(thetas) or len(thetas) < 2:
            assert has_another_optimum(last) == any(thetas)
            seen.add((bool(thetas), any(thetas)))
    assert len(seen) == 3


def test_the_table_on_paper():
    book = notebook(8)
    steps = modi(book.paper, "least-cost")
    for row, costs, supply in zip("XYZ", book.table.to_list(), (15, 20, 30), strict=True):
        book.says("| **{}** | {} | {} | {} | {} |".format(row, *costs, supply))
    for step in of_kind(steps, "potentials"):
        book.says("u = {}, {}, {} and v = {}, {}, {}, {}.".format(*prices(step)).replace("-", "−"))
    columns = ["P", "Q", "R", "dummy"]
    first = [
        f"{'XYZ'[x]} → {columns[y]} {amount}"
        for (x, y), amount in of_kind(steps, "first_plan")[0].state.plan.basis
    ]
    book.says(f"{', '.join(first[:-1])} and {first[-1]}, for 315")
    book.says("θ = 15, and Z → R leaves: 255", "six cells. θ = 5, and Y → P leaves: 250")
    assert pivots(steps) == [((1, 2), 4, 15, (2, 2)), ((0, 1), 6, 5, (1, 0))]
    assert totals(steps) == [315, 255, least_cost(book.paper)]
    (answer,) = re.findall("The optimal plan is X.*", book.prose)
    plan = {(x, y): int(amount) for x, y, amount in re.findall(r"(\w) → (\w) (\d+)", answer)}
    assert tv.try_it(book.paper, start=plan).is_optimal and not book.mine.is_optimal


def test_what_is_said_of_the_wrong_solvers():
    book = notebook(10)
    book.says("| Greedy | column 0 | column 1 | 0 + 1 = 1 |", "Greedy pays 1 + 9 = 10")
    assert book.report.problem.to_list() == [[0, 0], [0, 1]]
    assert book.greedy([[0, 0], [0, 1]]) == book.greedy(book.no_ties) == [0, 1]
    book.says("it takes the 1, and is left with the 9")
    assert book.no_ties == [[1, 2], [3, 9]]
    assert book.greedy(book.example) == tv.solve(book.example).col_ind.tolist()
    book.says("passed dozens of networks", "sent 1 along s → c → a → t")
    assert 24 < int(re.search(r"on input (\d+)", str(book.stuck))[1]) < 100
    arcs = [arc[:3] for arc in book.stuck.problem.arcs]
    assert {tail + head for tail, head, _ in arcs} == {"sc", "sd", "ca", "cb", "da", "at", "bt"}
    flows = book.forwards_only(arcs, "s", "t")
    assert {arc[0] + arc[1] for arc, flow in zip(arcs, flows, strict=True) if flow} == {
        "sc",
        "ca",
        "at",
    }
    assert book.stepper.step.amount == by_linear_program(book.stuck.problem)[0] == 2
    assert tv.check_code(book.maximum_flow, task="maximum-flow")


def with_changes(book, *sources):
    """The notebook's functions, as a student has them after running these cells."""
    names = {"stuck": book.stuck}
    definitions = [it for it in book.code if re.search(r"(?m)^def ", it)]
    with patch("tabourier_viz.check_code"), patch("tabourier_viz.explore"):
        for source in [*definitions, *sources]:
            exec(source, names)
    return names


def test_a_wrong_sign_stops_the_run():
    book = notebook(10)
    book.says("change `-1` to `+1`", "stops at the first answer that is no flow")
    names = with_changes(book, book.cell("def residual_moves").replace("arc, -1", "arc, +1"))
    assert list(tv.steps(book.stuck.problem, algorithm=names["watched"]))[2].kind == "invalid"


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("", "", "passed on all"),
        ("move.sign * ", "", "negative cycle"),
        ("distance < ", "distance <= ", "stopped"),
    ],
)
def test_the_answer_to_the_students_part_and_its_faults(old, new, verdict):
    book = notebook(10)
    (answer,) = re.findall(r"(?s)```python\n(.*?)```", book.prose)
    names = with_changes(book, answer.replace(old, new))
    limit = 0.2 if verdict == "stopped" else 2
    report = tv.check_code(names["cheapest_flow"], task="minimum-cost-flow", time_limit=limit)
    assert verdict in " ".join(str(report).split())
    if report:
        assert tv.check_code(names["assign"], task="assignment")
        assert not tv.check_code(book.assign, task="assignment")
