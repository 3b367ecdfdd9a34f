"""The course runs from top to bottom, and what its prose says is true."""

import ast
import re

import nbformat
import pytest
from nbclient import NotebookClient

import tabourier_viz as tv
from tests.support import ROOT

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
HELPERS = """
import math
def chains(table, **options):
    return [step for step in tv.steps(table, **options) if step.kind == "chain"]
def prices(step):
    return [*step.prices_x.values(), *step.prices_y.values()]
def changed(problem, x, y, value):
    table = problem.to_list()
    table[x][y] = value
    return tv.Problem(table, rows=problem.rows, columns=problem.columns)
"""
# For each notebook: words of its prose, and what must hold in its kernel once it has run.
CLAIMS = {
    "01": {
        "That costs 12": "sum(small.value(*pair) for pair in greedy.items()) == 12",
        "It costs 8": "tv.solve(small).value == 8",
        "more than 2 × 10¹⁸": "math.factorial(20) > 2 * 10**18",
        "the signed values, 4": "chain.chain_values == (2, -1, 2, -3, 4) and chain.L == 4",
        "but of length 8": "small.value('x2', 'y3') == 8",
        "At step 3": "steps[2].row == 'x2' and 'x2' not in steps[2].matching",
        "At step 18": "(steps[16].L, steps[17].L, steps[17].x0) == (None, 6, 'x5')",
        "from 6 to 4": "(steps[19].before.L, steps[19].L) == (6, 4)",
        "5 pairs and costs 15": "(steps[-1].size, steps[-1].value) == (5, 15)",
        "`x1` takes `y1` and `x3` takes `y2`": "chain.matching == {'x1': 'y1', 'x3': 'y2'}",
        "reaches `y5`, at length 8": "(steps[7].J, steps[7].L) == ('y5', 8)",
        "3 − 3 + 3 = 3": "steps[12].chain == (('x2', 'y3'), ('x1', 'y3'), ('x1', 'y4'))",
        "At step 17, M(x3) = −2": "steps[16].marks_x['x3'] == -2",
        "gives 19 where the optimum is 15": (
            "[(s.value, s.L) for s in chains(tv.examples.mark_improved_twice())] == [(12, 3)]"
        ),
    },
    "02": {
        "3 + 4 + 4 − 2 − 1 + 0 = 8": "prices(steps[-1]) == [3, 4, 4, -2, -1, 0]",
        "So q(y1) falls to −1": "(stepper.step.kind, stepper.step.prices_y['y1'])"
        " == ('price_columns', -1)",
        "| 2 | 3 | 3 | | −2 | | |": "[prices(s) for s in steps if s.kind == 'price_columns']"
        " == [[2, 2, 4, -1, -1, 0], [3, 3, 4, -2, -1, 0], [3, 4, 4, -2, -1, 0]]",
        "four of them form a cycle": "len(tie.tie) == 4 and not solution.is_unique",
        "p + q = 4 − 2 = 2": "small.value('x3', 'y1') == 7",
        "p = 4, 4, 6, 2, 4 and q = 0, −3, −1, −1, 0": "prices(list(tv.steps("
        "tv.examples.classroom()))[-1]) == [4, 4, 6, 2, 4, 0, -3, -1, -1, 0]",
    },
    "03": {
        "9, 9, 2 and 2": "prices(steps[2]) == [9, 9, 2, 2, 0, 0, 1, 0]",
        "`x2`, `x3` and `y1`": "steps[5].state.lines() == ([1, 2], [0])",
        "a second adjustment, with δ = 2": "[s.state.delta for s in steps if s.kind == 'cover']"
        " == [1, 2] and stepper.step.kind == 'adjust'",
        "`y4` from `x3`": "dict(chain.origins) == {'y1': 'x4', 'y2': 'x4', 'y3': 'x2', 'y4': 'x3'}"
        " and chain.chain[::2] == (('x4', 'y2'), ('x2', 'y3'), ('x3', 'y4'))",
        "`y3`, `x2`, `y2`, `x3`, `y4`, `x1`, `y1`, `x4`": "steps[10].chain[::2]"
        " == (('x4', 'y1'), ('x1', 'y4'), ('x3', 'y2'), ('x2', 'y3'))",
        "10 + 10 + 4 + 2 = 26": "[problem.value(*it) for it in steps[12].matching.items()]"
        " == [10, 10, 4, 2]",
        "they add up to 26": "steps[13].kind == 'prices' and sum(prices(steps[13])) == 26",
        "the very same chain": "left.step.chain == right.step.chain and left.step.L == 6"
        " and (left.step.x0, left.step.J) == ('x4', 'y3')",
        "`x2`, `y1` and `y4`, with δ = 2": "min(steps[2].state.reduced(x, y)"
        " for x in (0, 2, 3) for y in (1, 2)) == 2",
        "One, with δ = 1": "[s.state.delta for s in tv.steps(tv.examples.greedy_is_wrong(),"
        " algorithm='hungarian') if s.kind == 'cover'] == [1]",
    },
    "04": {
        "| the base | 9 | | | −6 |": "prices("
        "list(tv.steps([[3, None], [2, None], [None, 9]]))[-1])"
        " == [9, 8, 9, -6, 0]",
        "the base is 4, and `x1` has it": "prices(steps[-1]) == [4, 4, 2, 2, 0, -1, 0, 0]",
        "only 11 allowed cells": "(wide.shape, wide.edge_count) == ((4, 8), 11)",
        "Phase A matches `x1`, `x2` and `x3`": "list(truncated.matching) == ['x1', 'x2', 'x3']",
        "M(x1) = −4": "truncated.marks_x['x1'] == -4 == min(truncated.marks_x.values())",
        "from 11 to 7": "(truncated.value, steps[-1].value, steps[-1].size) == (11, 7, 3)",
        "making `x4` expensive": "chains(table)[0].chain_kind == 'empty'",
        "these three rows": "(len(truncated.marks_x), len(truncated.marks_y)) == (3, 2)",
        "would be useless": "(size_if_allowed('x1', 'y4'), size_if_allowed('x3', 'y1')) == (4, 3)",
        "−4 + 21 = 17": "(starred[0].chain_values[-1], starred[0].L) == (21, 17)",
        "for *c* < 5": "[c for c in range(12) if chains(changed(crowded, 3, 1, c))[0].chain]"
        " == [0, 1, 2, 3, 4]",
        "`x1` and `x5`": "tv.solve(tv.examples.too_few_columns()).unassigned_rows == ('x1', 'x5')"
        " and chains(tv.examples.too_few_columns())[-1].pushed_out == ('x1',)"
        " and chains(tv.examples.too_few_columns())[-1].chain_kind == 'empty'",
        "for 52": "tv.solve([[1, 50], [2, None]]).value == 52",
        "1 + 10 = 11": "tv.solve([[1, 50, 10, None], [2, None, None, 10]]).value == 11",
        "1 + 50 + 2 = 53": "next(tv.steps([[1, 50], [2, None]], algorithm='algorithm-4'))"
        ".table.value('x1', 'f(x1)') == 53",
    },
    "06": {
        "We have sent 4 along s → a → b → t": "stepper.step.path == tuple('sabt')"
        " and stepper.step.bottleneck == 4 and stepper.step.kind == 'path'",
        "the value rises to 6": "second.path == tuple('scbadt') and steps[-1].amount == 6",
        "stops at 7": "middle.step.amount == 7 == min(capacity(middle.problem, c) for c in cuts)",
        "13 could leave s and 10": "[capacity(middle.problem, c) for c in ('s', 'sabcd')]"
        " == [13, 10]",
        "are Di, cook and drive": "last.cut == {'s', 'Ann', 'Bo', 'Cy', 'cook', 'drive'}",
        "All but t": "steps[-1].cut == set('sabcd')",
        "Only a → c and b → d": "[a[:2] for a in middle.problem.arcs if tv.solve(tv.Network("
        "[*middle.problem.arcs, (*a[:2], 1)])).amount == 8] == [('a', 'c'), ('b', 'd')]",
        "7 + 3 = 10": "capacity(middle.problem, 'sa') == 10",
        "Cy → drive → Bo → cook → Ann → paint → Di → sew": "[a[:2] for a, x in"
        " zip(last.network.arcs[4:-4], last.flows[4:-4]) if x]"
        " == [('Ann', 'cook'), ('Bo', 'drive'), ('Di', 'paint')]",
        "All 4": "tv.solve(changed(can_do, 0, 2, 0)).size == 4",
    },
    "07": {
        "costs 3 a unit": "(paths[0].path, paths[0].marks['t']) == (tuple('sabt'), 3)",
        "4 − 1 + 5 = 8": "(paths[1].path, paths[1].marks['t']) == (tuple('sbat'), 8)",
        "22 is the least": "(paths[1].cost, stepper.steps[-1].cost) == (6, 22)",
        "from 40 to 36, then to 35": "[s.cost for s in cancelling.steps"
        " if s.kind in ('largest', 'send')] == [40, 36, 35]",
        "The least cost is 52": "offer == flow.cost == last.cost == 52 and not flow.flows[2]",
        "every cell in use has 0": "all(a.cost + flow.prices[a.tail] == flow.prices[a.head]"
        " for a, x in zip(shipping.arcs[2:8], flow.flows[2:8]) if x)",
        "= 14": "tv.solve(tv.Network([*network.arcs, (0, 's', 3)], source=0)).cost == 14",
        "which is 1": "[tv.solve(tv.Network.from_table(changed(costs, 0, 0, c), supply, demand))"
        ".cost < 52 for c in (1, 0.9)] == [False, True] and 2 - u[0] - v[0] == 1",
        "4: the first worker": "tv.solve(tv.Network.from_table([[1, 2, 3], [9, 9, 1]],"
        " supply=[3, 1])).cost == 4",
    },
    "09": {
        "make `x1` go first": "path.path[1] == 'x1'",
        "for a total of 11": "sent[-1].cost == 11",
        "1 + 50 + 2 = 53": "tv.solve(with_bypass(53)).cost == 52",
        "Five units at a cost of 15": "nx.cost_of_flow(network, flow) == 15",
        "check the marks": "all(distances['y', y] == m for y, m in step.marks_y.items())",
        "The cycle that improves it": "attempt.check().kind == 'cycle'",
        "1, 3, 6, 9 and 15": (
            "[s.value for s in first.steps if s.kind == 'invert'] == [1, 3, 6, 9, 15]"
        ),
        "whatever order we like": "served(problem) != served(shifted) == list(problem.rows)",
        "edges each algorithm examines": "work['algorithm-1'].edges_examined"
        " > work['algorithm-2'].edges_examined > work['tabourier'].edges_examined",
        "Most of the saving": "work['algorithm-2'].edges_examined * 2"
        " > work['algorithm-1'].edges_examined + work['algorithm-3'].edges_examined"
        " and work['algorithm-4'].edges_examined > work['tabourier'].edges_examined",
        "even the complete graph": "not on_the_way and not at_the_end",
        "its distance from t": "all(from_t['y', y] == q[y] for y in q)"
        " and all(from_t['x', x] == -p[x] for x in p)",
        "above costs 22": "sum(problem.value(*pair) for pair in attempt.matching.items()) == 22",
        "3 pairs and costs 8": "(stepper.steps[5].size, stepper.steps[5].value) == (3, 8)"
        " and nx.negative_edge_cycle(tv.residual_graph(stepper.steps[5], complete=True))",
        "from (x1, y1) to (x2, y1)": "tv.solve([[6], [2]]).pairs == (('x2', 'y1'),)",
        "2 − 1 = 1": "(problem.value('x4', 'y4'), p['x4'], q['y4']) == (4, 2, -1)",
    },
    "11": {
        "have become 64": "tv.compare(wide, repeats=1)['hungarian'].cells_stored == 64",
        "about as many cells": "all(0.9 < work[name].edges_examined"
        " / work['tabourier'].edges_examined < 1.1 for name in methods)",
        "rewrites no cell": "work['tabourier'].cells_rewritten == 0",
        "make fruitless searches": "[name for name in methods if work[name].fruitless_searches]"
        " == ['hungarian', 'balinski-gomory']",
        "600 values against 10,000": "storage.holds"
        " and set(storage.to_dict()['cells_stored']['hungarian']) == {10_000}",
        "do not bear out his last guess": "not order.holds",
        "40,000, against 30": "[cost.cells_stored for cost in tv.compare(tv.examples.random("
        "10, 200, fill=0.015), algorithms=methods[:2], repeats=1).values()] == [30, 40_000]",
        "16: each cell once": (
            "tv.compare(tv.examples.phase_a_suffices())['tabourier'].edges_examined == 16"
        ),
        "3, 5, 7, 9 and 11": (
            "[len(s.chain) for s in chains(tv.examples.multiplication(6))] == [3, 5, 7, 9, 11]"
        ),
    },
    "12": {
        "has a truncated chain": "'truncated' in [s.chain_kind for s in chains(exercise)]",
        "left out the title": "machines.to_list()[0] == [4.5, 7, None]",
        "26 minutes": "tv.solve(ambulances).value == 26"
        " and ('North', 'School') in tv.solve(ambulances).pairs",
        "the smallest cell is not used": "('x1', 'y1')"
        " not in tv.solve(tv.examples.greedy_is_wrong()).pairs",
        "28 minutes": "tv.solve(changed(ambulances, 1, 2, None)).value == 28 and"
        " tv.solve(changed(ambulances, 1, 2, None)).col_ind[:2].tolist() == [2, 0]",
        "21.5, with": "tv.solve(machines, maximize=True).col_ind.tolist() == [0, 1, 2]"
        " and tv.solve(machines, maximize=True).value == 21.5",
    },
    "13": {
        "two searches, a longest chain of 5": (
            "len(chains(problem)) == 2 and max(len(s.chain) for s in chains(problem)) == 5"
        ),
        "`answers.csv` lists": "{'sheets.pdf', 'keys.pdf', 'answers.csv', 'table-01.csv'}"
        " <= {path.name for path in sheets}",
        "writes 10": (
            "len(tv.export(tv.examples.classroom(), 'frames/', search='x5', format='svg')) == 10"
        ),
        "only the table on screen": "tv.explore(problem, algorithm='hungarian',"
        " panels=['title', 'table', 'words']).step.algorithm == 'hungarian'",
    },
}
CLAIMS |= {"05": {}, "08": {}, "10": {}}  # tests/test_method_notebooks.py has theirs


def sources(notebook, kind):
    return [cell.source for cell in notebook.cells if cell.cell_type == kind]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_each_claim_quotes_the_prose(path):
    prose = "\n".join(sources(nbformat.read(path, 4), "markdown"))
    assert [words for words in CLAIMS[path.name.partition("-")[0]] if words not in prose] == []


@pytest.mark.slow
@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_runs_and_its_figures_hold(path, tmp_path):
    notebook, claims = nbformat.read(path, 4), CLAIMS[path.name.partition("-")[0]]
    checks = "\n".join(f"assert {claim}, {words!r}" for words, claim in claims.items())
    notebook.cells.append(nbformat.v4.new_code_cell(HELPERS + checks))
    resources = {"metadata": {"path": tmp_path}}
    NotebookClient(notebook, timeout=120, store_widget_state=False, resources=resources).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.get("name") == "stderr"] == []


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_is_saved_to_be_read_without_a_kernel(path):
    text, notebook = path.read_text("utf-8"), nbformat.read(path, 4)
    nbformat.validate(notebook)
    assert '"image/png"' in text and "vnd.jupyter.widget" not in text
    assert "<details>" in sources(notebook, "markdown")[-1]
    for link in re.findall(r"\]\(([^)]+)\)", "\n".join(sources(notebook, "markdown"))):
        assert (path.parent / link).exists()
    for node in ast.walk(ast.parse("\n".join(sources(notebook, "code")))):
        assert "tabourier_viz" not in (getattr(node, "module", None) or "")
        if isinstance(node, ast.Attribute):
            assert not node.attr.startswith("_") or node.attr == "__doc__"
            assert getattr(node.value, "id", None) != "tv" or node.attr in tv.__all__
