"""All that a matching sheet and its key claim, against networkx and plain enumeration."""

import random
import re
from itertools import combinations, pairwise

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.pictures.scene import Line, Polygon, Rect
from tests.phrases import by_hand
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import prefixed
from tests.pictures.geometry import faults, texts
from tests.teaching.booklets import booklet_on
from tests.teaching.test_generated_graphs import graph_of, greedy

claims = Claims("sheets_matching")
claims.claim_nothing(prefixed("sheet.pairs.", "ask.pairs ask.size ask.cover ask.hall ask.reached"))


def check(keys):
    return claims.check(*prefixed("sheet.pairs.", keys).split())


def names(text):
    return re.findall(r"[xy]\d+", text)


def pairs(route):
    """Every other edge of a path; or the pairs of a list."""
    return set(zip(route[::2], route[1::2], strict=True))


class Drawn:
    def __init__(self, page, panel):
        shapes = page.foreground[panel]
        vertices = [it for it in texts(page, panel) if it.anchor == "middle"]

        def nearest(x, y):
            return min(vertices, key=lambda it: (abs(it.x - x) > 40, abs(it.y - y))).text

        def edges(colour):
            lines = [it for it in shapes if isinstance(it, Line) and it.stroke == colour]
            return {(nearest(*it.start), nearest(*it.end)) for it in lines}

        self.edges, self.thick, self.grey = map(edges, ("muted", "match", "faint"))
        self.cover = {nearest(*it.points[0]) for it in shapes if isinstance(it, Polygon)}
        frames = [it for it in shapes if isinstance(it, Rect) and not it.radius]
        self.framed = {nearest(*it.box.centre) for it in frames}
        self.filled = {it.text for it in vertices if it.fill == "paper"}


class Sheet:
    def __init__(self, problem, start, language):
        self.problem, self.graph, self.rows = problem, graph_of(problem), set(problem.rows)
        self.edges = {(x, y) for x in problem.rows for y in self.graph[x]}
        self.first = set((start or greedy(problem)).items())
        self.size = len(nx.max_weight_matching(self.graph))
        with recording() as self.said:
            self.booklet, key = (
                booklet_on("alternating-paths", problem, is_key, language, start=start)
                for is_key in (False, True)
            )
            self.pages, self.key = self.booklet.pages(), key.pages()
        self.worked, self.blanks = (
            [Drawn(page, it) for page in pages for it in page.boxes if it.startswith("copy")]
            for pages in (self.key, self.pages[:2])
        )
        self.last = self.worked[-1]

    def maxima(self):
        found = by_hand.matchings(dict.fromkeys(sorted(self.edges), 0))
        return [set(W.items()) for W in found if len(W) == self.size]

    def covers(self):
        sets = map(set, combinations(self.graph, self.size))
        return [it for it in sets if all(it & set(edge) for edge in self.edges)]

    def residual(self, W):
        graph = nx.DiGraph()
        graph.add_nodes_from([*self.graph, "s", "t"])
        graph.add_edges_from(edge[::-1] if edge in W else edge for edge in self.edges)
        free = set(self.graph).difference(*W)
        graph.add_edges_from(("s", it) if it in self.rows else (it, "t") for it in free)
        return graph

    def paths(self, W):
        return [path[1:-1] for path in nx.all_simple_paths(self.residual(W), "s", "t")]

    def neighbours(self, rows):
        return {y for x in rows for y in self.graph[x]}

    def says(self, key):
        return [it for it in self.said if it.key == f"sheet.pairs.{key}"]

    def __str__(self):
        return f"{sorted(self.edges)} from {sorted(self.first)}"


@check("goal")
def _(said, sheet):
    drawn = Drawn(sheet.pages[0], "graph")
    assert pairs(names(said.values["pairs"])) == drawn.thick == sheet.first == sheet.worked[0].thick
    assert drawn.edges == sheet.edges and drawn.filled == set().union(*sheet.first)


@check("edges")
def _(said, sheet):
    lines = [names(it.text) for it in texts(sheet.pages[0], "graph") if ":" in it.text]
    assert {(x, y) for x, *columns in lines for y in columns} == sheet.edges


@check("copy ask.path")
def _(said, sheet):
    assert len(sheet.blanks) > len(sheet.worked) and len(sheet.says("ask.path")) >= len(
        sheet.worked
    )
    for blank in sheet.blanks:
        assert blank.edges == sheet.edges
        assert not (blank.thick or blank.grey or blank.cover or blank.framed or blank.filled)


@check("key.path key.path_title rule.path rule.search rule.flip")
def _(said, sheet):
    routes = [names(it.values["route"]) for it in sheet.says("key.path")]
    for route, (before, after) in zip(routes, pairwise(sheet.worked), strict=True):
        assert route in sheet.paths(before.thick)
        assert before.grey == {tuple(sorted(edge)) for edge in pairwise(route)}
        assert after.thick == before.thick ^ before.grey
    assert not sheet.paths(sheet.last.thick)


@check("key.maximum key.end_title")
def _(said, sheet):
    told, answers = sheet.says("key.maximum")[0].values, sheet.booklet.answers()
    assert pairs(names(told["pairs"])) == pairs(names(answers["pairs"])) == sheet.last.thick
    assert told["size"] == answers["size"] == sheet.size and sheet.last.thick in sheet.maxima()


@check("rule.proof rule.hall")
def _(said, sheet):
    ticked = nx.descendants(sheet.residual(sheet.last.thick), "s")
    assert sheet.last.cover == sheet.rows ^ ticked and sheet.last.framed == sheet.rows & ticked


@check("key.cover key.free.cover")
def _(said, sheet):
    cover = set(names(said.values["cover"]))
    assert cover in sheet.covers() and said.values["size"] == sheet.size
    assert (cover == sheet.last.cover) == ("free" not in said.key)


@check("key.hall")
def _(said, sheet):
    rows, columns = (set(names(said.values[it])) for it in ("rows", "columns"))
    assert rows == sheet.last.framed and columns == sheet.neighbours(rows)
    assert said.values["left"] == len(rows) - len(columns) == len(sheet.rows) - sheet.size


@check("key.free.hall")
def _(said, sheet):
    assert said.values["left"] == len(sheet.rows) - sheet.size > 0


@check("key.complete")
def _(said, sheet):
    assert sheet.size == len(sheet.rows) and sheet.booklet.answers()["complete"] == "yes"


@check("key.fixed")
def _(said, sheet):
    assert said.values == {"size": sheet.size, "count": sheet.size - len(sheet.first)}
    assert sheet.booklet.is_unique() == (len(sheet.maxima()) == 1)


@check("key.fixed.path")
def _(said, sheet):
    assert len(sheet.paths(sheet.first)) == 1


@check("key.fixed.matching")
def _(said, sheet):
    assert sheet.maxima() == [sheet.last.thick]


@check("key.fixed.cover")
def _(said, sheet):
    assert sheet.covers() == [sheet.last.cover]


@check("key.free.path")
def _(said, sheet):
    assert names(said.values["route"]) in sheet.paths(sheet.first)
    assert said.values["route"] != sheet.says("key.path")[0].values["route"]


@check("key.free.matching")
def _(said, sheet):
    other = pairs(names(said.values["pairs"]))
    assert other in sheet.maxima() and other != sheet.last.thick


def verify(problem, start, language):
    sheet = Sheet(problem, start, language)
    claims.verify({it.key: it for it in sheet.said}.values(), sheet)
    assert not [fault for page in sheet.key + sheet.pages[:1] for fault in faults(page)]


def verify_seeds(seeds):
    for seed in seeds:
        dice = random.Random(seed)
        rows, columns = ([f"{it}{at + 1}" for at in range(dice.randint(1, 5))] for it in "xy")
        edges = [(x, y) for x in rows for y in columns if dice.random() < 0.4] or [("x1", "y1")]
        problem = tv.Problem.from_pairs(edges, rows=rows, columns=columns)
        verify(
            problem, dict([dice.choice(edges)]) if seed % 2 else None, "en" if seed % 3 else "fr"
        )


def test_every_claim_holds():
    verify_seeds(range(12))
    verify(tv.exercise(4, algorithm="alternating-paths"), None, "en")
    verify(tv.exercise(2, algorithm="alternating-paths"), None, "fr")
    claims.assert_complete()


@pytest.mark.slow
def test_more_seeds():
    verify_seeds(range(12, 40))
