"""All that a transportation sheet and its key claim: read the pages, and redo the work by hand."""

import random
import re
from fractions import Fraction
from itertools import pairwise, product

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

import tabourier_viz as tv
from tabourier_viz.model.network import transportation_of
from tabourier_viz.pictures.scene import Line, Rect
from tests.phrases.claims import Claims, recording
from tests.phrases.printed import inside
from tests.phrases.reading import BIG_M, prefixed
from tests.pictures.geometry import faults, texts
from tests.teaching.booklets import booklet_on
from tests.transportation.tables import RULES, has_another_optimum, seeded

claims = Claims("sheets_modi")
claims.claim_nothing(
    prefixed(
        "sheet.modi.",
        "ask.first ask.best ask.plan ask.left ask.only ask.bound first.northwest first.vogel "
        "first.least-cost tableau",
    )
)


def check(keys):
    return claims.check(*prefixed("sheet.modi.", keys).split())


def number(text):
    times, has_m, rest = text.replace("−", "-").replace(",", ".").rpartition("M")
    factor = Fraction({"": 1, "+": 1, "-": -1}.get(times, times)) if has_m else 0
    return factor * BIG_M + Fraction(rest or 0)


class PrintedTableau:
    """Costs are negated if they are profits. A line is (0, x) for a row, or (1, y)."""

    def __init__(self, page, panel, sign):
        shapes, self.texts = page.foreground[panel], texts(page, panel)
        rects = [it for it in shapes if isinstance(it, Rect)]
        boxes = [it.box for it in rects if it.weight == 0.9]
        tops, lefts = (sorted({box[side] for box in boxes}) for side in (1, 0))
        self.boxes = {(tops.index(it.top), lefts.index(it.left)): it for it in boxes}
        self.spare = [it for it in rects if it.dash and it.stroke == "muted"]
        self.costs, self.notes, self.amounts, self.signs = {}, {}, {}, {}
        for cell, box in self.boxes.items():
            for text in self._within(box):
                self._read(cell, text, sign)
        self.margins, self.ringed = {}, {}
        rings = [it.box for it in rects if it.weight == 1.4]
        for box in (it.box for it in rects if it.stroke == "trace"):
            for text in self._within(box):
                line = (0, tops.index(box.top)) if box.top in tops else (1, lefts.index(box.left))
                self.margins.setdefault(line, []).append(number(text.text))
                if any(inside(ring, text.x, text.y) for ring in rings):
                    self.ringed[len(self.margins[line]) - 1] = line
        bands = [it for it in shapes if isinstance(it, Line) and it.stroke == "cover"]
        self.loop = [
            it for band in bands for it in self.boxes if inside(self.boxes[it], *band.start)
        ]
        bottom = max(box.bottom for box in boxes)
        self.fields = [it.text for it in self.texts if it.bold and it.y > bottom]
        self.prices = {line: sign * found[-1] for line, found in self.margins.items()}

    def _within(self, box):
        return [it for it in self.texts if inside(box, it.x, it.y)]

    def _read(self, cell, text, sign):
        if text.anchor == "start":
            self.notes[cell] = text.text
        elif not text.bold:
            self.costs[cell] = sign * number(text.text)
        else:
            amount, change = re.fullmatch("(.*?)([+−]θ)?", text.text).groups()
            if amount:
                self.amounts[cell] = number(amount)
            if change:
                self.signs[cell] = 1 if change == "+θ" else -1


def shipped(amounts):
    return {cell: amount for cell, amount in amounts.items() if amount}


def as_graph(cells):
    graph = nx.Graph()
    graph.add_edges_from(tuple(enumerate(cell)) for cell in cells)
    return graph


class Sheet:
    def __init__(self, network, start, language):
        self.network, self.start, self.table = network, start, transportation_of(network)
        self.sign = -1 if self.table.maximize else 1
        with recording() as self.said:
            self.booklet, key = (
                booklet_on("modi", network, is_key, language, start=start)
                for is_key in (False, True)
            )
            self.pages, self.key = self.booklet.pages(), key.pages()
        self._balance()
        self.first = next(iter(self._tableaux(self.key, "first plan")), None)
        self.tableaux, self.blanks = (
            self._tableaux(it, "tableau") for it in (self.key, self.pages)
        )
        self.last, self.optimum = self.tableaux[-1], self.total(self.tableaux[-1].amounts)

    def _tableaux(self, pages, name):
        panels = [(page, it) for page in pages for it in page.boxes if it.startswith(name)]
        return [PrintedTableau(*panel, self.sign) for panel in panels]

    def _balance(self):
        table = self.table
        sides = [list(table.supplies), list(table.demands)]
        if gap := sum(sides[0]) - sum(sides[1]):
            sides[1 if gap > 0 else 0].append(abs(gap))
        self.totals = {(side, at): it for side in (0, 1) for at, it in enumerate(sides[side])}
        self.real = set(product(range(len(table.rows)), range(len(table.columns))))
        self.costs = {
            cell: table.costs.get(cell, BIG_M if cell in self.real else 0)
            for cell in product(*(range(len(side)) for side in sides))
        }

    def total(self, amounts):
        return sum(self.costs[cell] * amount for cell, amount in amounts.items())

    def own(self, text):
        return self.sign * number(text)

    def cell(self, text):
        """A name with no number is the dummy's."""
        ends = [re.search(r"\d", end) for end in text.split("→")]
        return tuple(int(it[0]) - 1 if it else max(self.costs)[at] for at, it in enumerate(ends))

    def plan(self, text):
        parts = [part.split(":") for part in text.split(";") if ":" in part]
        return {self.cell(cell): number(amount.strip()) for cell, amount in parts}

    def really_shipped(self, amounts):
        return {cell: it for cell, it in shipped(amounts).items() if cell in self.real}

    def reduced(self, tableau):
        prices = tableau.prices
        return {(x, y): cost - prices[0, x] - prices[1, y] for (x, y), cost in self.costs.items()}

    def least_total(self):
        cells = [cell for cell, cost in self.costs.items() if cost < BIG_M]
        lines = [[cell[side] == at for cell in cells] for side, at in self.totals]
        costs = [float(self.costs[cell]) for cell in cells]
        return linprog(costs, A_eq=np.array(lines), b_eq=[*map(float, self.totals.values())]).fun

    def penalties(self, cells):
        if min(len({cell[side] for cell in cells}) for side in (0, 1)) == 1:
            return {}
        costs = {
            (side, at): sorted(self.costs[it] for it in cells if it[side] == at)
            for side, at in self.totals
        }
        return {line: found[1] - found[0] for line, found in costs.items() if found}

    def choices(self, cells):
        """The cells that the rule allows, in the order in which ties are taken."""
        if self.start == "northwest":
            return cells[:1]
        groups = [cells]
        if self.start == "vogel" and (gaps := self.penalties(cells)):
            lines = [line for line, gap in gaps.items() if gap == max(gaps.values())]
            groups = [[it for it in cells if it[side] == at] for side, at in lines]
        least = [min(map(self.costs.get, group)) for group in groups]
        return [
            it for at, group in enumerate(groups) for it in group if self.costs[it] == least[at]
        ]

    def first_plan(self, dice=None):
        """Each cell with its amount and the cells then open. With dice, ties go any way."""
        left, cells = dict(self.totals), list(self.costs)
        while cells:
            cell = dice.choice(self.choices(cells)) if dice else self.choices(cells)[0]
            amount = min(left[line] for line in enumerate(cell))
            yield cell, amount, cells
            for line in enumerate(cell):
                left[line] -= amount
            spent = [side for side in (0, 1) if not left[side, cell[side]]]
            sides = [it for it in spent if len({other[it] for other in cells}) > 1] or spent
            side = dice.choice(sides) if dice else sides[0]
            cells = [it for it in cells if it[side] != cell[side]]

    def ties(self, tableau):
        """The cells that could enter, and those that could leave."""
        reduced = self.reduced(tableau)
        losing = {cell: tableau.amounts[cell] for cell, sign in tableau.signs.items() if sign < 0}
        return [{it for it in at if at[it] == min(at.values())} for at in (reduced, losing)]

    def says(self, key):
        return any(it.key == f"sheet.modi.{key}" for it in self.said)

    def __str__(self):
        return f"{self.table} from {self.start}"


@check("goal goal.given forbidden rule.balance")
def _(said, sheet):
    assert len(sheet.blanks) > len(sheet.tableaux)
    assert sheet.optimum == pytest.approx(sheet.least_total())
    for tableau in sheet.tableaux:
        assert tableau.costs == sheet.costs
        assert {line: found[0] for line, found in tableau.margins.items()} == sheet.totals
    for at, blank in enumerate(sheet.blanks):
        is_given = said.key.endswith("given") or sheet.first is None
        assert blank.amounts == (sheet.tableaux[0].amounts if is_given and not at else {})
        assert not (blank.notes or blank.fields or blank.loop)
        assert blank.costs.items() <= sheet.costs.items()
    written = [it.text for it in texts(sheet.pages[0], "table") if it.text[0] not in "xyosd"]
    lines = [
        [*(sheet.table.costs.get((x, y)) for y in range(len(sheet.table.columns))), supply]
        for x, supply in enumerate(sheet.table.supplies)
    ]
    wanted = [
        it for *costs, supply in lines for it in (*(c and sheet.sign * c for c in costs), supply)
    ]
    assert [None if it == "–" else number(it) for it in written] == [*wanted, *sheet.table.demands]


@check("spare")
def _(said, sheet):
    rows, columns = len(sheet.table.rows), len(sheet.table.columns)
    for blank in sheet.blanks:
        assert set(blank.costs) == sheet.real and len(blank.spare) == rows + columns + 1
        assert len(blank.margins) == rows + columns


@check("proof")
def _(said, sheet):
    assert sum(sheet.last.prices[line] * it for line, it in sheet.totals.items()) == sheet.optimum


@check("rule.first rule.northwest rule.least-cost rule.vogel key.order")
def _(said, sheet):
    made = list(sheet.first_plan())
    assert sheet.first.amounts == {cell: it for cell, it, _ in made} == sheet.tableaux[0].amounts
    assert sheet.first.notes == {cell: f"({at})" for at, (cell, *_) in enumerate(made, 1)}
    assert len(made) == len(sheet.totals) - 1
    assert sheet.own(sheet.first.fields[0]) == sheet.total(sheet.first.amounts)


@check("key.penalties")
def _(said, sheet):
    rounds = [gaps for *_, cells in sheet.first_plan() if (gaps := sheet.penalties(cells))]
    for line, (_, *written) in sheet.first.margins.items():
        assert written == [gaps[line] for gaps in rounds if line in gaps]
    assert sheet.first.ringed == {at: max(it, key=it.get) for at, it in enumerate(rounds, 1)}


@check("rule.prices rule.test key.corners optimal")
def _(said, sheet):
    for tableau in sheet.tableaux:
        reduced = sheet.reduced(tableau)
        assert tableau.prices[0, 0] == 0 and not any(reduced[cell] for cell in tableau.amounts)
        written = {cell: sheet.own(note) for cell, note in tableau.notes.items()}
        assert written == {cell: it for cell, it in reduced.items() if cell not in tableau.amounts}
        assert (min(reduced.values()) == 0) == (tableau is sheet.last) == (not tableau.loop)


@check("rule.loop rule.pivot rule.ties total enters leaves")
def _(said, sheet):
    for tableau in sheet.tableaux:
        assert sheet.own(tableau.fields[0]) == sheet.total(tableau.amounts)
        assert nx.is_tree(as_graph(tableau.amounts))
        for (side, at), total in sheet.totals.items():
            assert sum(it for cell, it in tableau.amounts.items() if cell[side] == at) == total
    for before, after in pairwise(sheet.tableaux):
        _, entering, theta, leaving = before.fields
        entering, theta, leaving = sheet.cell(entering), number(theta), sheet.cell(leaving)
        could_enter, could_leave = sheet.ties(before)
        assert entering == before.loop[0] == min(could_enter) and leaving in could_leave
        assert theta == before.amounts[leaving]
        assert [before.signs[cell] for cell in before.loop] == [1, -1] * (len(before.loop) // 2)
        assert all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise([*before.loop, entering]))
        held = {**before.amounts, entering: 0}
        moved = {cell: it + before.signs.get(cell, 0) * theta for cell, it in held.items()}
        assert moved == {**after.amounts, leaving: 0} and leaving not in after.amounts


@check("key.working")
def _(said, sheet):
    assert sheet.own(said.values["total"]) == sheet.total(sheet.tableaux[0].amounts)
    assert said.values["count"] == len(sheet.tableaux) - 1


@check("key.optimum")
def _(said, sheet):
    assert sheet.own(said.values["total"]) == sheet.optimum
    assert sheet.plan(said.values["plan"]) == sheet.really_shipped(sheet.last.amounts)
    answers = sheet.booklet.answers()
    assert sheet.own(answers["value"]) == sheet.optimum
    assert sheet.own(answers["first_value"].lstrip("'")) == sheet.total(sheet.tableaux[0].amounts)
    assert sheet.plan(answers["plan"].replace(">", "→")) == sheet.plan(said.values["plan"])


@check("key.fixed.total key.fixed.plan")
def _(said, sheet):
    is_unique = not has_another_optimum(sheet.booklet.run[-1])
    assert said.key.endswith("plan") == is_unique == sheet.booklet.is_unique()
    assert sheet.says("key.free.plan") != is_unique


@check("key.fixed.first")
def _(said, sheet):
    for seed in range(8):
        made = sheet.first_plan(random.Random(seed))
        assert shipped({cell: it for cell, it, _ in made}) == shipped(sheet.first.amounts)


@check("key.fixed.tableaux")
def _(said, sheet):
    assert all(len(cells) == 1 for it in sheet.tableaux[:-1] for cells in sheet.ties(it))
    assert not sheet.first or (sheet.says("key.fixed.first") and all(sheet.first.amounts.values()))


@check("key.free.constant")
def _(said, sheet):
    """A basis is connected, so one price settles all the others."""
    assert all(len(as_graph(it.amounts)) == len(sheet.totals) for it in sheet.tableaux)


@check("key.free.prices")
def _(said, sheet):
    assert 0 in sheet.last.amounts.values()


@check("key.free.plan")
def _(said, sheet):
    plan, best = sheet.plan(said.values["plan"]), sheet.really_shipped(sheet.last.amounts)
    assert plan != best and min(plan.values()) > 0 and sum(plan.values()) == sum(best.values())
    assert sheet.total(plan) == sheet.optimum
    for (side, at), total in sheet.totals.items():
        assert sum(it for cell, it in plan.items() if cell[side] == at) <= total


@check("key.ties")
def _(said, sheet):
    """Every tie in a pivot is named."""
    for side, key in enumerate(("enters", "leaves")):
        named = {it.values["number"] for it in sheet.said if it.key.endswith(f"tie.{key}")}
        pivots = enumerate(sheet.tableaux[:-1], 1)
        assert named == {at for at, it in pivots if len(sheet.ties(it)[side]) > 1}
    assert not sheet.says("key.fixed.tableaux")


@check("key.tie.first")
def _(said, sheet):
    cell, _, cells = list(sheet.first_plan())[said.values["number"] - 1]
    assert sheet.cell(said.values["cell"]) == cell
    assert set(map(sheet.cell, said.values["cells"])) == set(sheet.choices(cells)) - {cell}


@check("key.tie.zero")
def _(said, sheet):
    empty = {cell for cell, amount in sheet.first.amounts.items() if not amount}
    assert set(map(sheet.cell, said.values["cells"])) == empty


@check("key.tie.enters key.tie.leaves")
def _(said, sheet):
    tableau, side = sheet.tableaux[said.values["number"] - 1], int(said.key.endswith("leaves"))
    taken = sheet.cell(tableau.fields[1 + 2 * side])
    assert set(map(sheet.cell, said.values["cells"])) == sheet.ties(tableau)[side] - {taken}


def verify(network, start, language):
    try:
        booklet_on("modi", network, False, start=start).refuse_unsuitable()
    except tv.ProblemError as error:
        assert re.search("only one plan|cannot be served", str(error))
        return
    sheet = Sheet(network, start, language)
    claims.verify({(it.key, it.text): it for it in sheet.said}.values(), sheet)
    assert not [fault for page in sheet.key + sheet.pages[:2] for fault in faults(page)]


def verify_seeds(seeds):
    for seed in seeds:
        verify(seeded(seed, 4), RULES[seed // 3 % 3], "fr" if seed % 5 == 0 else "en")


def test_every_claim_holds():
    verify_seeds(range(24))
    verify(tv.exercise(3, 4, algorithm="modi"), "northwest", "en")
    network = tv.Network.from_table([[1, 2, 3], [4, 2, 1]], [20, 30], [20, 10, 10])
    verify(network, {("x1", "y3"): 10, ("x2", "y1"): 20, ("x2", "y2"): 10}, "fr")
    verify(tv.Network.from_table([[5, 1, 1], [1, 5, 5]], [5, 30], [10, 15, 10]), "northwest", "en")
    claims.assert_complete()


@pytest.mark.slow
def test_more_seeds():
    verify_seeds(range(24, 60))
