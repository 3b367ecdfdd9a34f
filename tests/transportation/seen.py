"""A quiz's tableau as a student sees it, and the right answers worked out from that alone.

Lines go by their names, and a cell is a pair of them. Values are the user's own, and M is large.
"""

import re
from functools import cached_property
from itertools import product

import networkx as nx

from tabourier_viz.model.network import transportation_of
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tests.phrases.reading import number


def cell_named(text):
    return tuple(text.replace("\u00a0", " ").split(" → "))


def line_named(text):
    """From "row x1", "u(x1)" or "x1"."""
    return re.sub(r"^(row |column |ligne |colonne |[uv]\()|\)$", "", text).replace("\u00a0", " ")


def read(text):
    """None, unless the text begins with a number."""
    text = text.split("→")[-1].removesuffix("+θ").removesuffix("−θ").removeprefix("+")
    return number(text) if text not in ("", "?") else None


def board_beside(question, language="en"):
    setup = question.step.setup
    board = setup.method.boards(Phrasebook(language), lambda _: iter(())).board(question.shown)
    if question.retouch:
        question.retouch(board)
    return board


def run_of(network, start=None):
    return run_on(network, "modi", start=start)


class Seen:
    sign = 1  # no number is turned round for the checks: `sense` says which way is better

    def __init__(self, question, language="en"):
        self.board = board_beside(question, language)
        tableau, entries = self.board.tableau, self.board.tableau.entries
        self.sense = -1 if transportation_of(question.step.network).maximize else 1
        m, n = tableau.rows, tableau.columns
        self.rows = [entries[x, -1].text for x in range(m)]
        self.columns = [entries[-1, y].text for y in range(n)]
        cells = list(product(self.rows, self.columns))
        self.entries = dict(zip(cells, map(entries.get, product(range(m), range(n))), strict=True))
        self.c = {cell: number(it.cost) for cell, it in self.entries.items()}
        self.held = {
            cell: read(it.text) for cell, it in self.entries.items() if it.look == "shipped"
        }
        self.open = [cell for cell, it in self.entries.items() if "crossed_out" not in it.tags]
        self.empty = [cell for cell in cells if cell not in self.held]
        self.totals, self.last_margin = (
            {row: read(entries[x, n + at].text) for x, row in enumerate(self.rows)}
            | {column: read(entries[m + at, y].text) for y, column in enumerate(self.columns)}
            for at in (0, 1)
        )
        self.numbers = {*self.c.values(), *self.held.values(), *self.totals.values()}

    def __str__(self):
        return f"{self.c}, holding {self.held}"

    def best(self, values):
        return self.sense * min(self.sense * value for value in values)

    def cheapest(self, cells):
        least = self.best(self.c[cell] for cell in cells)
        return {cell for cell in cells if self.c[cell] == least}

    @cached_property
    def spare(self):
        return sum(map(self.totals.get, self.rows)) - sum(map(self.totals.get, self.columns))

    @cached_property
    def marked(self):
        """The cell that is being filled, or that enters."""
        (cell,) = [
            cell
            for cell, it in self.entries.items()
            if it.look == "entering" or "changed" in it.tags
        ]
        return cell

    def open_in(self, line):
        return [cell for cell in self.open if line in cell]

    def ranked(self, cells):
        return sorted(self.sense * self.c[cell] for cell in cells)

    @cached_property
    def penalties(self):
        ranks = {line: self.ranked(self.open_in(line)) for line in self.totals}
        if any(len(it) == 1 for it in ranks.values()):
            return {}
        return {line: it[1] - it[0] for line, it in ranks.items() if it}

    def next_cells(self, rule):
        if rule == "northwest":
            return {self.open[0]}
        if rule == "least-cost" or not self.penalties:
            return self.cheapest(self.open)
        largest = max(self.penalties.values())
        lines = [line for line, gap in self.penalties.items() if gap == largest]
        return {cell for line in lines for cell in self.cheapest(self.open_in(line))}

    def may_be_crossed_out(self):
        """It has run out, and crossing it out leaves a cell for each other open line."""
        return {
            line
            for line in self.marked
            if not self.totals[line] and len(self.open_in(line)) < len(self.open)
        }

    @cached_property
    def shipping(self):
        return sum(amount > 0 for amount in self.held.values())

    @cached_property
    def needed(self):
        return len(self.rows) + len(self.columns) - 1

    def graph(self, *more):
        graph = nx.Graph()
        graph.add_edges_from([*self.held, *more])
        return graph

    def loop_of(self, cell):
        cycles = nx.cycle_basis(self.graph(cell))
        return {it for it in [*self.held, cell] for nodes in cycles if set(it) <= set(nodes)}

    @cached_property
    def prices(self):
        assert nx.is_tree(self.graph()) and len(self.held) == self.needed
        prices = {self.rows[0]: 0}
        for known, line in nx.dfs_edges(self.graph(), self.rows[0]):
            prices[line] = self.c.get((known, line), self.c.get((line, known))) - prices[known]
        return prices

    @cached_property
    def reduced(self):
        return {(x, y): self.c[x, y] - self.prices[x] - self.prices[y] for x, y in self.empty}

    @cached_property
    def may_enter(self):
        best = self.best(self.reduced.values())
        return {cell for cell, it in self.reduced.items() if it == best and self.sense * it < 0}

    @cached_property
    def loop(self):
        return self.loop_of(self.marked)

    @cached_property
    def losers(self):
        path = nx.shortest_path(self.graph(), *self.marked)
        return set(zip(path[::2], path[1::2], strict=True))

    @cached_property
    def theta(self):
        return min(self.held[cell] for cell in self.losers)

    @cached_property
    def may_leave(self):
        return {cell for cell in self.losers if self.held[cell] == self.theta}

    @cached_property
    def leaving(self):
        (cell,) = [cell for cell, it in self.entries.items() if "bottleneck" in it.tags]
        return cell

    @cached_property
    def after(self):
        changes = dict.fromkeys(self.loop, self.theta) | dict.fromkeys(self.losers, -self.theta)
        return self.held | {cell: self.held.get(cell, 0) + it for cell, it in changes.items()}

    def total(self, plan):
        return sum(self.c[cell] * amount for cell, amount in plan.items())
