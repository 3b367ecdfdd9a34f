"""A sheet on flows and its key, read back from their pages, and solved from what is printed."""

import math
import re
from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

from tabourier_viz.pictures.scene import Rect, Text
from tests.networks.reading_pictures import read
from tests.networks.samples import incidence
from tests.phrases.claims import recording
from tests.phrases.reading import number, terms_of
from tests.pictures.geometry import faults, texts
from tests.teaching.booklets import booklet_on

_ON_AN_ARC = re.compile(r"(?:(\S*)/)?(?:\[(\S+)(?:,| ;) (\S+)\]|(\S+))(?: \((\S+)\))?")


class PrintedArc(NamedTuple):
    tail: str
    head: str
    lower: float
    capacity: float
    cost: float
    flow: float


class Move(NamedTuple):
    at: int
    sign: int
    tail: str
    head: str


def picture(page, panel):
    """Its arcs, and its shaded nodes. No number may lie on another arc."""
    shapes = page.foreground[panel]
    reading = read(replace(page, foreground={panel: [Text(0, 0, "heading", 9), *shapes]}), panel)
    assert not reading.faults
    arcs = []
    for arc in reading.arcs:
        flow, lower, upper, capacity, cost = _ON_AN_ARC.fullmatch(arc.text).groups()
        numbers = (number(it or "0") for it in (lower, upper or capacity, cost, flow))
        arcs.append(PrintedArc(arc.tail, arc.head, *numbers))
    patches = [it.box for it in shapes if isinstance(it, Rect) and it.fill == "side"]
    shaded = {
        name
        for name, node in reading.nodes.items()
        if any(math.dist(node.box.centre, patch.centre) < 1 for patch in patches)
    }
    return arcs, list(reading.nodes), shaded


class PrintedFlows:
    sign = 1

    def __init__(self, network, algorithm, language="en", paper="a4", proof=True, start=None):
        self.network, self.algorithm = network, algorithm
        with recording() as self.said:
            self.booklet = booklet_on(algorithm, network, False, language, paper, proof, start)
            self.booklet.refuse_unsuitable()
            self.sheet, self.key = self.booklet.pages(), replace(self.booklet, is_key=True).pages()
        assert len(self.sheet) % 2 == len(self.key) % 2 == 0
        for page in (*self.sheet, *self.key):
            assert not faults(page)
            assert all(
                it.right < page.width and it.bottom < page.height for it in page.boxes.values()
            )
        self.arcs, self.nodes, self.shaded = picture(self.sheet[0], "network")
        self.source, self.sink = self.nodes[0], self.nodes[-1]
        self.start = [arc.flow for arc in self.arcs]

    def panels(self, pages, name):
        return [(page, it) for page in pages for it in page.boxes if it.startswith(name)]

    def answers(self, question):
        """What the key adds in bold to a question, or a part of it."""
        ((page, panel),) = self.panels(self.key, f"question {question}")
        return [it.text for it in texts(page, panel) if it.bold][1:]

    def value(self, flows):
        return incidence([self.source], self.arcs)[0] @ np.array(flows, object)

    def cost(self, flows):
        return sum(arc.cost * flow for arc, flow in zip(self.arcs, flows, strict=True))

    def _least(self, objective, equalities=(), lower=None):
        rows = [*incidence(self.nodes[1:-1], self.arcs), *(row for row, _ in equalities)]
        totals = [0] * (len(self.nodes) - 2) + [total for _, total in equalities]
        lower = lower or [arc.lower for arc in self.arcs]
        bounds = [(low, arc.capacity) for low, arc in zip(lower, self.arcs, strict=True)]
        return linprog(objective, A_eq=rows or None, b_eq=totals or None, bounds=bounds).fun

    def maximum(self, at_least=None):
        return -self._least(-incidence([self.source], self.arcs)[0], lower=at_least)

    @cached_property
    def optimum(self):
        """The equalities that every optimal flow meets: its value, then its cost."""
        value = incidence([self.source], self.arcs)[0], self.maximum()
        costs = [float(arc.cost) for arc in self.arcs]
        return [value, (costs, self._least(costs, [value]))]

    @cached_property
    def varying(self):
        """The names of the arcs on which optimal flows differ."""
        return [
            f"{arc.tail}\u00a0→\u00a0{arc.head}"
            for arc, row in zip(self.arcs, np.eye(len(self.arcs)), strict=True)
            if -self._least(-row, self.optimum) - self._least(row, self.optimum) > 1e-4
        ]

    def entering(self, side):
        return [arc for arc in self.arcs if arc.head in side and arc.tail not in side]

    def capacity(self, side):
        leaving = (arc for arc in self.arcs if arc.tail in side and arc.head not in side)
        return sum(arc.capacity for arc in leaving) - sum(it.lower for it in self.entering(side))

    @cached_property
    def minimum_cuts(self):
        inner = self.nodes[1:-1]
        sides = [{self.source, *it} for n in range(len(inner) + 1) for it in combinations(inner, n)]
        least = min(map(self.capacity, sides))
        return [side for side in sides if self.capacity(side) == least]

    def room(self, move, flows):
        arc, flow = self.arcs[move.at], flows[move.at]
        return arc.capacity - flow if move.sign > 0 else flow - arc.lower

    def unit_cost(self, moves):
        return sum(move.sign * self.arcs[move.at].cost for move in moves)

    def walks(self, flows, start, end, so_far=()):
        """Every simple path or cycle of the residual graph."""
        for at, arc in enumerate(self.arcs):
            for move in Move(at, 1, arc.tail, arc.head), Move(at, -1, arc.head, arc.tail):
                if move.tail != start or not self.room(move, flows):
                    continue
                if move.head == end:
                    yield (*so_far, move)
                elif move.head not in [it.tail for it in (*so_far, move)]:
                    yield from self.walks(flows, move.head, end, (*so_far, move))

    def allowed(self, flows):
        """What the sheet's rules let a student take next, each as a set of moves."""
        found = list(self.walks(flows, self.source, self.sink))
        if self.algorithm == "shortest-paths" and found:
            least = min(map(self.unit_cost, found))
            found = [it for it in found if self.unit_cost(it) == least]
        if self.algorithm == "cycle-cancelling" and not found:
            cycles = (it for node in self.nodes for it in self.walks(flows, node, node))
            found = [it for it in cycles if self.unit_cost(it) < 0]
        return set(map(frozenset, found))

    def moves(self, route):
        words, ends = route.split(" "), [arc[:2] for arc in self.arcs]
        return [
            Move(ends.index((a, b)), 1, a, b) if way == "→" else Move(ends.index((b, a)), -1, a, b)
            for a, way, b in zip(words[::2], words[1::2], words[2::2], strict=False)
        ]

    @cached_property
    def replayed(self):
        """Follows the key's table by the sheet's rules. Gives each line's moves, and each flow."""
        has_costs, flows, routes = self.algorithm != "augmenting-paths", [self.start], []
        cells, width = self.answers(2 if self.shaded else 1), 5 if has_costs else 3

        def totals():
            return [self.value(flows[-1]), *([self.cost(flows[-1])] if has_costs else [])]

        if any(self.start):
            given, cells = cells[:width], cells[width:]
            assert list(map(number, given[-len(totals()) :])) == totals()
        while len(cells) >= width:
            (route, *figures), cells = cells[:width], cells[width:]
            moves, after = self.moves(route), list(flows[-1])
            assert frozenset(moves) in self.allowed(after)
            amount = min(self.room(move, after) for move in moves)
            for move in moves:
                after[move.at] += move.sign * amount
            routes.append(moves)
            flows.append(after)
            unit = [self.unit_cost(moves)] if has_costs else []
            assert list(map(number, figures)) == [amount, *unit, *totals()]
        assert not self.allowed(flows[-1])
        assert list(map(number, cells)) == totals()
        return routes, flows

    def has_a_choice(self):
        skipped = 1 if self.says("ask.opening") else 0
        return any(len(self.allowed(flows)) > 1 for flows in self.replayed[1][skipped:])

    def says(self, key):
        return any(it.key == f"sheet.flow.{key}" for it in self.said)

    def assert_key_is_right(self):
        flows = self.replayed[1]
        (_, value), (_, cost) = self.optimum
        assert math.isclose(self.value(flows[-1]), value, abs_tol=1e-6)
        assert math.isclose(self.cost(flows[-1]), cost, abs_tol=1e-6)
        drawn = [picture(*it) for it in self.panels(self.key, ("copy", "final"))]
        assert [[arc.flow for arc in arcs] for arcs, *_ in drawn] == [*flows[1:], flows[-1]]
        blanks = self.panels(self.sheet, "copy")
        assert len(blanks) >= len(drawn) + 1
        assert picture(*blanks[-1])[0] == [arc._replace(flow=0) for arc in self.arcs]
        asked = len(self.panels(self.key, "question"))
        if self.algorithm != "augmenting-paths":
            self._assert_prices_prove(self.answers(asked), flows[-1])
            asked -= 1
        if self.shaded:
            (written,) = self.answers(1)
            assert sum(terms_of(written)) == self.capacity(self.shaded) > value
        if self.network.supplies is None:
            side, written = self.answers(asked)
            assert members(side) == drawn[-1][2] and members(side) in self.minimum_cuts
            assert math.isclose(sum(terms_of(written)), value, abs_tol=1e-6)

    def _assert_prices_prove(self, written, flows):
        numbers = list(map(number, written))
        prices, reduced = dict(zip(self.nodes, numbers, strict=False)), numbers[len(self.nodes) :]
        for arc, flow, cost in zip(self.arcs, flows, reduced, strict=True):
            assert cost == arc.cost + prices[arc.tail] - prices[arc.head]
            assert (cost <= 0 or flow == arc.lower) and (cost >= 0 or flow == arc.capacity)

    def __str__(self):
        return f"{self.algorithm} on {self.arcs}"


def members(text):
    return set(text.strip("{}").split(", "))
