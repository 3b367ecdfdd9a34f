"""Seeded matching problems, and what networkx and brute force find beside a quiz's question."""

import random
from functools import cached_property
from itertools import pairwise

import networkx as nx

import tabourier_viz as tv
from tests.teaching.grading import subsets


def seeded(seed):
    """A problem, and options: half have a start, on which few pairs are left to take."""
    dice = random.Random(seed)
    rows = [f"x{at}" for at in range(dice.randint(2, 5))]
    columns = [f"y{at}" for at in range(dice.randint(2, 5))]
    pairs = [(x, y) for x in rows for y in columns if dice.random() < 0.4] or [("x0", "y0")]
    problem = tv.Problem.from_pairs(pairs, rows=rows, columns=columns)
    if seed % 2:
        return problem, {}
    start = {}
    for x, y in sorted(pairs, key=lambda pair: -sum(bool({*pair} & {*it}) for it in pairs)):
        if x not in start and y not in start.values():
            start[x] = y
    return problem, {"start": start}


def root_of(question):
    """Of a tree: the one vertex that is not offered."""
    (root,) = set(question.shown.problem.rows) - {it.label for it in question.fields[0].options}
    return root


def ends(text):
    """From "(x1, y2)"."""
    return tuple(text[1:-1].split(", "))


class Facts:
    sign, numbers = 1, ()

    def __init__(self, question):
        problem, self.shown = question.shown.problem, question.shown
        self.whole = question.step.problem  # it differs where an edge has been taken away
        self.rows, self.columns = list(problem.rows), list(problem.columns)
        self.edges = [
            (x, y) for x in self.rows for y in self.columns if problem.value(x, y) is not None
        ]
        self.graph = nx.Graph()
        self.graph.add_nodes_from([*self.rows, *self.columns])
        self.graph.add_edges_from(self.edges)
        self.pairs = set(self.shown.matching.items())
        self.mate = dict(self.pairs) | {y: x for x, y in self.pairs}
        self.free = set(self.graph) - set(self.mate)
        self.left_out = len(self.rows) - len(self.pairs)

    def __str__(self):
        return f"{self.edges}, with {self.pairs}"

    @cached_property
    def is_maximum(self):
        return len(nx.bipartite.maximum_matching(self.graph, self.rows)) == 2 * len(self.pairs)

    def is_augmenting(self, path):
        """In either direction."""
        in_w = [self.mate.get(a) == b for a, b in pairwise(path)]
        return (
            len(path) > 1
            and {path[0], path[-1]} <= self.free
            and nx.is_simple_path(self.graph, path)
            and in_w == [at % 2 == 1 for at in range(len(in_w))]
        )

    @cached_property
    def paths(self):
        return [
            path
            for x in sorted(self.free & set(self.rows))
            for path in nx.all_simple_paths(self.graph, x, self.free & set(self.columns))
            if self.is_augmenting(path)
        ]

    @cached_property
    def flipped(self):
        return self.pairs ^ set(self.shown.chain)

    @cached_property
    def greedy(self):
        pairs = {}
        for x, y in self.edges:
            if x not in pairs and y not in pairs.values():
                pairs[x] = y
        return pairs

    def tree(self, root):
        """What the root reaches, by edges outside W to the columns and edges of W back."""
        arcs = [(y, x) if (x, y) in self.pairs else (x, y) for x, y in self.edges]
        directed = nx.DiGraph()
        directed.add_node(root)
        directed.add_edges_from(arcs)
        return nx.descendants(directed, root)

    def neighbours(self, rows):
        return {y for x in rows for y in self.graph[x]}

    @cached_property
    def hall_sets(self):
        """The smallest is first."""
        return [
            it for it in subsets(self.rows) if len(it) - len(self.neighbours(it)) == self.left_out
        ]

    def is_cover(self, vertices):
        return all(x in vertices or y in vertices for x, y in self.edges)

    @cached_property
    def covers(self):
        small = (it for it in subsets(list(self.graph)) if len(it) <= len(self.pairs))
        return [it for it in small if self.is_cover(it)]
