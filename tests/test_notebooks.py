"""The course runs from top to bottom, and what its prose says is true."""

import ast
import re

import nbformat
import pytest
from nbclient import NotebookClient

import tabourier_viz as tv
from tests.support import ROOT

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
HANDED_IN = ROOT / "tests/release/version-2/quiz-results.txt"
HELPERS = r'''
import math, re
def chains(table, **options):
    return [step for step in tv.steps(table, **options) if step.kind == "chain"]
def prices(step):
    return [*step.prices_x.values(), *step.prices_y.values()]
def offers(step):
    return [(it.x, it.y, it.total) for it in step.comparisons]
def numbers(words):
    return [int(it.replace("−", "-")) for it in re.findall(r"(?<!\w)−?\d+", words)]
def rounds(steps, search):
    """The rows of a table of rounds: each mark that changed, with its predecessor."""
    rows = []
    for step in (it for it in steps if it.kind == "label" and it.search == search and it.crosses):
        cells = [
            f" [{step.marks[node]}, {step.origins[node]}] " if node in step.crosses else " "
            for node in "sabct"
        ]
        rows.append(f"| {len(rows) + 1} |{'|'.join(cells)}|".replace("-", "−"))
    return "\n".join(rows)
def with_arc(network, at, **changes):
    arcs = [arc._replace(**changes) if i == at else arc for i, arc in enumerate(network.arcs)]
    return tv.Network(arcs)
def sending(network, amount):
    return tv.solve(tv.Network(network.arcs, supplies={"s": amount, "t": -amount}))
def reduced_costs(flow):
    return [it.cost + flow.prices[it.tail] - flow.prices[it.head] for it in flow.network.arcs]
def has_forward_path(step):
    import networkx as nx
    graph = nx.DiGraph()
    graph.add_nodes_from(step.network.nodes)
    graph.add_edges_from(a[:2] for a, x in zip(step.network.arcs, step.flows) if x < a.capacity)
    return nx.has_path(graph, step.network.source, step.network.sink)
def is_refused(call):
    try:
        call()
    except tv.ProblemError:
        return True
    return False
def changed(problem, x, y, value):
    table = problem.to_list()
    table[x][y] = value
    return tv.Problem(table, rows=problem.rows, columns=problem.columns)
'''
# For each notebook: words of its prose, and what must hold in its kernel once it has run.
# A claim can read its own `words`, and all the `prose`.
CLAIMS = {
    "01": {
        "That costs 1 + 8 + 3 = 12": "[small.to_list()[x][y] for x, y in enumerate([0, 2, 1])]"
        " == numbers(words)[:3]",
        "Did you reach 8": "tv.solve(small).value == 8",
        "- to `y1`: 0 + 2 = **2**\n- to `y2`: 0 + 9 = **9**\n- to `y3`: 0 + 8 = **8**": (
            "list(walk[5].marks_y.values()) == numbers(words)[2::3]"
        ),
        "**L** = 8, and its last column is **J** = `y3`": "(walk[5].L, walk[5].J) == (8, 'y3')",
        "- `x1` holds `y1`: 2 − 1 = **1**\n- `x3` holds `y2`: 9 − 3 = **6**": (
            "[walk[6].marks_x[x] for x in walk[6].crosses_x] == numbers(words)[2::3]"
        ),
        "the four offers of `x1` and `x3`": "offers(walk[7]) == [('x1', 'y2', 3), ('x1', 'y3', 7),"
        " ('x3', 'y1', 13), ('x3', 'y3', 10)] and (walk[7].L, walk[7].crosses_y) == (7, ('y2',))",
        "Finish the search": "walk[8].marks_x['x3'] == 0 and not walk[9].crosses_y"
        " and offers(walk[9]) == [('x3', 'y1', 7), ('x3', 'y3', 4)]",
        "`y3`, `x3`, `y2`, `x1`, `y1`, `x2`": "chain.origins"
        " == {'y3': 'x3', 'y2': 'x1', 'y1': 'x2'}",
        "from 4 to 8": "[chain.value, walk[chain.index + 1].value] == numbers(words)",
        "more than 2\u00a0×\u00a010¹⁸": "math.factorial(20) > 2 * 10**18",
        "the signed values, 4": "chain.chain_values == (2, -1, 2, -3, 4) and chain.L == 4",
        "the free job `y3`, for 8": "small.value('x2', 'y3') == 8",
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
        "1 + 2 + 3 = 6": "[min(row) for row in small.to_list()] == numbers(words)[:3]",
        "pays at least 1 more": "min(row[2] - min(row) for row in small.to_list()) == 1",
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
        "a search ends on a truncated chain": "'truncated' in"
        " [s.chain_kind for s in chains(practice)]",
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
        "The best is 5 units, at a cost of 30": "[flow.amount, flow.cost] == numbers(words)",
        "write a line for each round": "all(f'|\\n{rounds(stepper.steps, search)}\\n\\n' in prose"
        " for search in (1, 2, 4))",
        "costs 4 a unit, and its bottleneck is 3": "paths[0].path == tuple('sabt')"
        " and [paths[0].marks['t'], paths[0].bottleneck] == numbers(words)",
        "= 9 a unit, and can carry 2": "paths[1].path == tuple('sbact')"
        " and [paths[1].marks['t'], paths[1].bottleneck] == numbers(words)",
        "marks only s, a and b": "flow.cut == set('sab') and network.cut_capacity(flow.cut) == 5",
        "p(s) = −9, p(a) = −6, p(b) = −5, p(c) = −2 and p(t) = 0": (
            "[stepper.steps[-1].marks[node] for node in 'sabct'] == numbers(words)"
        ),
        "gives the same prices": "dict(flow.prices) == stepper.steps[-1].marks",
        "Check the other four arcs": "flow.flows == (3, 2, 1, 2, 3, 0, 2) and all("
        "f'{a.cost} + ({p[a.tail]}) − {f\"({p[a.head]})\" if p[a.head] else 0} = **{it}**'"
        ".replace('-', '−') in prose for a, it in zip(network.arcs, reduced_costs(flow)))",
        "The first four rounds of its search": "rounds(cancelling.steps, 1)"
        " == rounds(stepper.steps, 4) + '\\n| 5 | | [−8, s] | | | |'",
        "the cycle is a → b → s → a": "cancelling.step.path == tuple('absa')"
        " and cancelling.step.bottleneck == 1",
        "from 32 to 30": "[cancelling.step.cost, cancelling.steps[-1].cost] == numbers(words)",
        "b → c, then b → c → d, then a → b → c → d": "[(''.join(s.path[1:-1]), s.marks['t'],"
        " s.bottleneck) for s in supplied.steps if s.kind == 'path']"
        " == [('bc', 1, 1), ('bcd', 3, 1), ('abcd', 4, 1), ('abd', 7, 1), ('acd', 7, 1)]",
        "p(a) = −7, p(b) = −6, p(c) = −2 and p(d) = 0": (
            "list(supplied.steps[-1].marks.values()) == numbers(words)"
        ),
        "every other arc has 0": "reduced_costs(tv.solve(depots)) == [0, 0, -3, 0, 0]",
        "5 × 9 − 3 × 2 − 3 × 3 = 30": "p['t'] - p['s'] == 9 and [(a.capacity, it) for a, it in"
        " zip(network.arcs, reduced_costs(flow)) if it < 0] == [(3, -2), (3, -3)]",
        "3 × 4 + 1 × 9 = 21": "sending(network, 4).cost == 21",
        "By its reduced cost, which is 6": "reduced_costs(flow)[5] == 6",
        "falls by 3, to 27": "[sending(with_arc(network, at, capacity=arc.capacity + 1), 5).cost"
        " for at, arc in enumerate(network.arcs)] == [28, 30, 30, 30, 27, 30, 30]",
        "from 40 to 36, then to 35": "[s.cost for s in tv.steps(tv.examples.negative_cycle())"
        " if s.kind in ('largest', 'send')] == numbers(words)",
    },
    "09": {
        "would cost less if they swapped jobs": "len(attempt.check().edges) == 4",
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
        "began with costs 22": "sum(problem.value(*pair) for pair in costly.items()) == 22",
        "3 pairs and costs 8": "(stepper.steps[5].size, stepper.steps[5].value) == (3, 8)"
        " and nx.negative_edge_cycle(tv.residual_graph(stepper.steps[5], complete=True))",
        "from (x1, y1) to (x2, y1)": "tv.solve([[6], [2]]).pairs == (('x2', 'y1'),)",
        "2 − 1 = 1": "(problem.value('x4', 'y4'), p['x4'], q['y4']) == (4, 2, -1)",
    },
    "11": {
        "0 1 4, 0 7 5 and 4 0 0": "[hungarian.steps[2].state.reduced(x, y)"
        " for x in range(3) for y in range(3)] == numbers(words)",
        "rows 1 2 6, 2 9 8 and 7 3 4": "sum(small.to_list(), []) == numbers(words)",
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
        "has a truncated chain": "'truncated' in [s.chain_kind for s in chains(crowded)]",
        "no path of forward arcs can increase": "not has_forward_path(flow_quiz.steps[0])"
        " and flow_quiz.steps[0].amount < tv.solve(pipes).amount",
        "Here there are three": "len(quiz.mistakes) == 3",
        "`degenerate=True` or `unbalanced=True`": "all(tv.exercise(3, 4, algorithm='modi', seed=12,"
        " **it) for it in [{'degenerate': True}, {'unbalanced': True}, {'start': 'vogel'}])",
        "left out the title": "machines.to_list()[0] == [4.5, 7, None]",
        "10 minutes": "tv.solve(deliveries).value == 10"
        " and ('Van', 'East') in tv.solve(deliveries).pairs",
        "for both the Van and the Car": "[row.index(min(row)) for row in deliveries.to_list()]"
        " == [3, 2, 0, 3]",
        "13 minutes": "tv.solve(changed(deliveries, 0, 1, None)).value == 13 and"
        " tv.solve(changed(deliveries, 0, 1, None)).col_ind.tolist() == [3, 2, 0, 1]",
        "21.5, with": "tv.solve(machines, maximize=True).col_ind.tolist() == [0, 1, 2]"
        " and tv.solve(machines, maximize=True).value == 21.5",
    },
    "13": {
        "two searches, a longest chain of 5": (
            "len(chains(problem)) == 2 and max(len(s.chain) for s in chains(problem)) == 5"
        ),
        "`answers.csv` lists": "{'sheets.pdf', 'keys.pdf', 'answers.csv', 'table-01.csv'}"
        " <= {path.name for path in sheets}",
        "sheets on matching, flows and transportation": "all((lecture / it / 'keys.pdf').exists()"
        " for it in topics)",
        "These options choose": "all(tv.exercise(algorithm=name, **(topics[name] | option))"
        " for name, options in {"
        "'alternating-paths': [{'augmentations': 2}, {'complete': False}],"
        "'augmenting-paths': [{'augmentations': 3}, {'start': 'blocking'}, {'backward': False}],"
        "'shortest-paths': [{'augmentations': 2}], 'cycle-cancelling': [{'augmentations': 2}],"
        "'modi': [{'pivots': 2}, {'degenerate': True}, {'unbalanced': True},"
        " {'start': 'least-cost'}]}.items() for option in options)",
        "That writes `marks.csv` there": "(submissions / 'mine.txt').write_bytes("
        f"Path({str(HANDED_IN)!r}).read_bytes()) and len(tv.marks(submissions).results) == 1"
        " and (submissions / 'marks.csv').exists()",
        "at most 3 such rows": "is_refused(lambda: tv.exercise(4, searches=4))",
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
    prose = "\n".join(sources(notebook, "markdown"))
    checks = f"prose = {prose!r}\n" + "\n".join(
        f"words = {words!r}\nassert {claim}, words" for words, claim in claims.items()
    )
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
    assert not re.findall(r"/(?:tmp|home|root|Users|private)/|[A-Z]:\\\\\w+\\", text)
    assert "<details>" in sources(notebook, "markdown")[-1]
    for link in re.findall(r"\]\(([^)]+)\)", "\n".join(sources(notebook, "markdown"))):
        assert (path.parent / link).exists()
    for node in ast.walk(ast.parse("\n".join(sources(notebook, "code")))):
        assert "tabourier_viz" not in (getattr(node, "module", None) or "")
        if isinstance(node, ast.Attribute):
            assert not node.attr.startswith("_") or node.attr == "__doc__"
            assert getattr(node.value, "id", None) != "tv" or node.attr in tv.__all__
