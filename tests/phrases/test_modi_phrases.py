"""What the transportation simplex says, against a tableau worked here from the network's arcs.

M is a very large number here, and every value is the user's own.
"""

import re
from fractions import Fraction
from itertools import product

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tests.networks.samples import by_linear_program
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import prefixed
from tests.transportation.tables import RULES, has_another_optimum, seeded

HUGE = 10**9
claims = Claims("modi")
claims.claim_nothing("method.modi plan.modi")
for objective in ("min.", "max."):  # the checks of the sentences read these words
    claims.claim_nothing(prefixed(objective, "cheapest_one improving improves forbidding"))
claims.claim_nothing(
    prefixed("legend.", "basic enters_basis leaves_basis left_basis loop c_u_v")
    + " "
    + prefixed("legend.tree_", "row column cost")
)
for prefix, keys in {
    "": "dummy out start.cells prices.dual reduced.meaning key.reduced key.cost",
    "method.": "least-cost vogel",
    "heading.": "supply demand penalty total",
    "section.": "first iteration",
    "action.": "balance northwest least-cost vogel first_plan potentials reduced_costs loop theta "
    "pivot other_optimum",
    "code.": "balance northwest least-cost vogel given repeat prices reduce stop enter theta pivot",
}.items():
    claims.claim_nothing(prefixed(f"modi.{prefix}", keys))


def check(keys):
    return claims.check(*(f"modi.{key}" for key in keys.split()))


def value(text):
    text = text.replace("−", "-").replace("×", "*").replace(",", ".")
    text = re.sub(r"(?<=\d)M", "*M", text)
    return eval(re.sub(r"[\d.]+", r"F('\g<0>')", text), {"F": Fraction, "M": HUGE})


def worked(text):
    """The result of a sum, which must be right."""
    (result,) = set(map(value, text.split(" = ")))
    return result


class ByHand:
    def __init__(self, step, maximize, dummy):
        self.step, self.plan, self.sign = step, step.state.plan, -1 if maximize else 1
        arcs = step.network.arcs
        rows = {arc.head: arc.capacity for arc in arcs if arc.tail == "s"}
        columns = {arc.tail: arc.capacity for arc in arcs if arc.head == "t"}
        self.supply, self.demand, self.dummy = sum(rows.values()), sum(columns.values()), dummy
        if gap := self.supply - self.demand:
            (columns if gap > 0 else rows)[dummy] = abs(gap)
        self.rows, self.columns, self.totals = list(rows), list(columns), rows | columns
        self.allowed = {arc[:2]: arc.cost for arc in arcs if arc.capacity is None}
        self.c = {
            cell: self.sign * self.allowed.get(cell, 0 if dummy in cell else HUGE)
            for cell in product(rows, columns)
        }
        self.held, self.before = (
            {self.named(cell): amount for cell, amount in state.plan.basis}
            for state in (step.state, step.previous_state)
        )
        self.loop = list(map(self.named, self.plan.loop))

    def __repr__(self):
        return f"{self.step} of {self.step.network.arcs}"

    def named(self, cell):
        return self.rows[cell[0]], self.columns[cell[1]]

    def best(self, cells, key):
        return min(cells, key=lambda cell: self.sign * key[cell])

    def total(self, held):
        return sum(self.c[cell] * amount for cell, amount in held.items())

    def left(self, line, held):
        return self.totals[line] - sum(amount for cell, amount in held.items() if line in cell)

    def open_cells(self):
        """Before the last allocation, by the rule for crossing out."""
        cells, so_far = list(self.c), {}
        for (row, column), amount in self.before.items():
            so_far[row, column] = amount
            is_last_row = {x for x, _ in cells} == {row}
            crossed = column if self.left(row, so_far) or is_last_row else row
            cells = [cell for cell in cells if crossed not in cell]
        return cells

    def allocated(self):
        (cell,) = self.held.keys() - self.before.keys()
        return cell

    def penalties(self):
        cells = self.open_cells()
        costs = {
            line: sorted(self.sign * self.c[it] for it in cells if line in it)
            for line in [*self.rows, *self.columns]
        }
        return {line: it[1] - it[0] for line, it in costs.items() if it}

    def prices(self):
        prices = {self.rows[0]: 0}
        for known, new in nx.dfs_edges(nx.Graph(list(self.held)), self.rows[0]):
            prices[new] = self.c.get((known, new), self.c.get((new, known))) - prices[known]
        return prices

    def reduced(self):
        prices = self.prices()
        return {
            (x, y): c - prices[x] - prices[y]
            for (x, y), c in self.c.items()
            if (x, y) not in self.held
        }


def cell_of(name):
    return tuple(re.split(r"\s→\s", name))


def assert_says(said, hand, minimising, maximising):
    """In English, the words follow the objective."""
    if said.phrasebook.language == "en":
        assert (minimising if hand.sign == 1 else maximising) in said.text


@check("start")
def _(said, hand):
    assert_says(said, hand, "cheapest", "most profitable")


@check("start.forbidden")
def _(said, hand):
    assert hand.sign * HUGE in hand.c.values()
    assert_says(said, hand, "cost M", "profit −M")


@check("start.balanced")
def _(said, hand):
    assert said.values["total"] == hand.supply == hand.demand


@check("balance.column balance.row balance.column.why balance.row.why")
def _(said, hand):
    assert hand.dummy in (hand.columns if "column" in said.key else hand.rows)
    expected = {"supply": hand.supply, "demand": hand.demand, "gap": hand.totals[hand.dummy]}
    assert said.values in ({}, expected)


@check(
    "allocate.northwest allocate.least-cost allocate.vogel allocate.last allocate.vogel.row "
    "allocate.vogel.column"
)
def _(said, hand):
    cell, cells = cell_of(said.values["cell"]), hand.open_cells()
    assert cell == hand.allocated()
    assert (
        said.values["amount"] == hand.held[cell] == min(hand.left(it, hand.before) for it in cell)
    )
    assert (len(cells) == 1) == said.key.endswith("last")
    if said.key.endswith("vogel"):
        assert 1 in (len({x for x, _ in cells}), len({y for _, y in cells}))
    if line := said.values.get("line"):
        penalties = hand.penalties()
        assert line == max(penalties, key=penalties.get) == cell[said.key.endswith("column")]
        cells = [it for it in cells if line in it]
    assert cell == (cells[0] if said.key.endswith("northwest") else hand.best(cells, hand.c))


@check("allocate.penalty")
def _(said, hand):
    assert worked(said.values["sum"]) == max(hand.penalties().values())


@check("allocate.zero")
def _(said, hand):
    assert hand.held[hand.allocated()] == 0


@check("cross.row cross.column")
def _(said, hand):
    cell, is_column = hand.allocated(), said.key.endswith("column")
    assert said.values["line"] == cell[is_column]
    assert hand.left(cell[is_column], hand.held) == 0 < hand.left(cell[not is_column], hand.held)
    amounts = list(map(value, re.split(r"[,;] ", said.values["amounts"])))
    assert amounts == [hand.left(line, hand.before) for line in cell]
    assert said.values["amount"] == min(amounts)


@check("cross.tie.row cross.tie.column cross.tie.brief")
def _(said, hand):
    cell, cells = hand.allocated(), hand.open_cells()
    assert [hand.left(line, hand.held) for line in cell] == [0, 0]
    is_last_row = {x for x, _ in cells} == {cell[0]}
    assert not said.key.endswith("row" if is_last_row else "column")
    assert any(cell[not is_last_row] in it and it != cell for it in cells)


@check("cross.both")
def _(said, hand):
    assert not any(hand.left(line, hand.held) for line in hand.totals)


@check("first first.given first.sum")
def _(said, hand):
    assert worked(said.values.get("sum") or said.values["total"]) == hand.total(hand.held)
    assert not any(hand.left(line, hand.held) for line in hand.totals)


@check("first.basis tree.basis tree.prices tree.pivot")
def _(said, hand):
    tree = nx.Graph(list(hand.held))
    assert nx.is_tree(tree) and set(tree) == set(hand.totals)
    assert said.values in (
        {},
        {"m": len(hand.rows), "n": len(hand.columns), "count": len(hand.held)},
    )


@check("first.degenerate")
def _(said, hand):
    assert set(map(cell_of, said.values["cells"])) == {it for it in hand.held if not hand.held[it]}


@check("prices prices.again")
def _(said, hand):
    assert (hand.step.search > 1) == said.key.endswith("again")


@check("prices.all prices.some")
def _(said, hand):
    found = {said.values["row"]: 0}
    for letter, line, text in re.findall(r"([uv])\((\w+)\) = ([^;]+)", said.values["sums"]):
        assert (letter == "u") == (line in hand.rows)
        found[line] = worked(text.strip())
    assert found.items() <= hand.prices().items()
    assert (found == hand.prices()) == said.key.endswith("all")


@check("reduced.enters reduced.enters.sum reduced.none reduced.none.sum")
def _(said, hand):
    reduced, cell = hand.reduced(), cell_of(said.values["cell"])
    assert cell == hand.best(reduced, reduced)
    assert worked(said.values["sum"]) == reduced[cell]
    assert (hand.sign * reduced[cell] < 0) == ("enters" in said.key)
    if said.key.endswith("enters.sum"):
        assert_says(said, hand, "lowers", "raises")
    elif said.key.endswith("none.sum"):
        assert_says(said, hand, "smallest", "largest")
    else:
        assert_says(said, hand, "negative", "positive")


@check("reduced.tie")
def _(said, hand):
    reduced = hand.reduced()
    assert list(reduced.values()).count(reduced[hand.best(reduced, reduced)]) > 1


@check("reduced.all_basic")
def _(said, hand):
    assert hand.held.keys() == hand.c.keys()


def assert_keeps_the_totals(hand):
    for line in hand.totals:
        assert sum(line in it for it in hand.loop[::2]) == sum(line in it for it in hand.loop[1::2])


@check("loop loop.only tree.loop loop.sum")
def _(said, hand):
    reduced = hand.reduced()
    entering = hand.best(reduced, reduced)
    (cycle,) = nx.cycle_basis(nx.Graph([*hand.held, entering]))
    assert hand.loop[0] == entering and {line for it in hand.loop for line in it} == set(cycle)
    assert set(hand.loop[1:]) <= set(hand.held)
    assert_keeps_the_totals(hand)
    if "cell" in said.values:
        assert cell_of(said.values["cell"]) == entering
    if "sum" in said.values:
        assert worked(said.values["sum"]) == reduced[entering]


@check("theta theta.zero theta.least theta.tie")
def _(said, hand):
    losing, leaving = {it: hand.held[it] for it in hand.loop[1::2]}, hand.named(hand.plan.leaving)
    theta = min(losing.values())
    assert losing[leaving] == theta == said.values.get("theta", theta)
    if "cell" in said.values:
        assert cell_of(said.values["cell"]) == leaving
        assert (theta == 0) == said.key.endswith("zero")
    elif "cells" in said.values:
        tied = {it for it in losing if losing[it] == theta}
        assert set(map(cell_of, said.values["cells"])) == tied - {leaving}
    else:
        assert list(map(value, re.split(r"[,;] ", said.values["amounts"]))) == list(losing.values())


@check("pivot pivot.zero pivot.sum")
def _(said, hand):
    old, new = hand.total(hand.before), hand.total(hand.held)
    assert worked(said.values.get("sum") or said.values["total"]) == new
    assert old == new if said.key.endswith("zero") else hand.sign * new < hand.sign * old
    if said.key == "modi.pivot":
        assert said.values["theta"] == hand.held[hand.loop[0]]
        assert_says(said, hand, "lowers the total cost", "raises the total profit")


@check("pivot.swap")
def _(said, hand):
    assert hand.held.keys() - hand.before.keys() == {cell_of(said.values["entering"])}
    assert hand.before.keys() - hand.held.keys() == {cell_of(said.values["leaving"])}


@check("other other.sum")
def _(said, hand):
    assert_keeps_the_totals(hand)
    assert sum(map(hand.c.get, hand.loop[::2])) == sum(map(hand.c.get, hand.loop[1::2]))
    if "sum" in said.values:
        assert worked(said.values["sum"]) == 0
    else:
        assert said.values["theta"] == min(map(hand.held.get, hand.loop[1::2])) > 0


@check("done.only done.tied done.unserved")
def _(said, hand):
    amount, cost = by_linear_program(hand.step.network)
    assert value(said.values["total"]) == pytest.approx(hand.sign * cost)
    wanted = min(hand.supply, hand.demand)
    if said.key.endswith("unserved"):
        assert pytest.approx(amount) == said.values["amount"] < said.values["wanted"] == wanted
    else:
        assert wanted == pytest.approx(amount)
        assert has_another_optimum(hand.step) == said.key.endswith("tied")


@check("done.proof done.sum done.dual")
def _(said, hand):
    assert all(hand.sign * cost >= 0 for cost in hand.reduced().values())
    bound = sum(hand.totals[line] * price for line, price in hand.prices().items())
    assert bound == hand.total(hand.held)
    assert all(worked(text) == bound for text in said.values.values())
    if said.key.endswith("proof"):
        assert_says(said, hand, "≥", "≤")


@check("done.blocked")
def _(said, hand):
    zeros = {cell for cell, cost in hand.reduced().items() if not cost}
    assert set(map(cell_of, said.values["cells"])) == zeros
    in_use = [cell for cell, amount in hand.held.items() if amount]
    assert len(in_use) < len(hand.totals) - 1 and not has_another_optimum(hand.step)


@check("done.left done.keeps done.lacks")
def _(said, hand):
    shipped = {cell: amount for cell, amount in hand.held.items() if cell in hand.allowed}
    left = {line: hand.left(line, shipped) for line in hand.totals if line != hand.dummy}
    if "parts" in said.values:
        assert len(said.values["parts"]) == sum(map(bool, left.values()))
    else:
        assert said.values["amount"] == left[said.values["line"]] > 0
        assert (said.values["line"] in hand.rows) == said.key.endswith("keeps")


@check("done.forbidden")
def _(said, hand):
    used = {it for it, amount in hand.held.items() if amount and abs(hand.c[it]) == HUGE}
    assert set(map(cell_of, said.values["cells"])) == used


def verify(network, maximize, start, language):
    run = run_on(network, "modi", start=start)
    with recording() as said:
        narrator = run.narrator(Phrasebook(language, drawn=frozenset({"table", "tree"})))
        for step in run.steps:
            said.clear()
            for explanation in narrator.explanations(step):
                assert len(narrator.phrasebook.sentences(explanation[0])) == 1
            assert narrator.title(step) and any(line.lit for line in narrator.code(step))
            hand = ByHand(step, maximize, narrator.say("modi.dummy"))
            claims.verify(said, hand)
            if step.kind == "reduced_costs":
                listed = (re.split(r"\s?: ", line) for line in narrator.details(step))
                assert {cell_of(cell): worked(text) for cell, text in listed} == hand.reduced()


def test_every_claim_holds_wherever_it_is_made():
    for seed in range(45):
        verify(
            seeded(seed, 4), seed % 4 == 0, RULES[seed // 3 % 3], "fr" if seed % 5 == 0 else "en"
        )
    plan = {("x1", "y2"): 1, ("x2", "y1"): 1}
    verify(tv.Network.from_table([[1, 2], [2, 1]]), False, plan, "en")
    claims.assert_complete()
