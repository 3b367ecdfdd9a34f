"""Exercises on bipartite matching: a sparse graph on which the greedy matching falls short."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations, product

from ...algorithms.setup import Setup
from ...errors import ProblemError, whole
from ...model.problem import Problem
from ...model.table import Label
from .exercises import Exercises
from .hill_climbing import DraftRequest, different_drafts, find_draft
from .options import ExerciseOptions
from .seeded_random import SeededRandom
from .worked_matching import Edge, Edges, WorkedMatching, work_matching

_USUAL_SIDE, _LARGEST_SIDE = 5, 10
_EDGES_A_VERTEX, _MOST_DEGREE = 1.1, 4
_USUAL_CHAIN = 5
_SAMPLES = 5


@dataclass(frozen=True)
class MatchingRequest(DraftRequest[Edges]):
    rows: tuple[Label, ...]
    columns: tuple[Label, ...]
    size: int  # of a maximum matching
    augmentations: int
    chain_length: int  # the edges of the longest augmenting path
    edges: int
    is_sparse: bool  # no `fill` is asked for, so it can be connected and have few crossings
    path_edges: int | None = None  # in all the paths together

    def why_impossible(self) -> str:
        rows, columns, size = len(self.rows), len(self.columns), self.size
        if self.chain_length % 2 == 0:
            return "an augmenting path has an odd number of edges"
        if self.chain_length < 3:
            return "the greedy matching leaves no augmenting path of one edge"
        if self.augmentations > size // 2:
            return (
                f"the greedy matching has at least half as many pairs as a maximum one, of {size}, "
                f"so it leaves at most {size // 2} to gain"
            )
        if self.chain_length > 2 * size - 1:
            return f"with {size} pairs, an augmenting path has at most {2 * size - 1} edges"
        # Each vertex has an edge, and so has each pair of the first matching that a path gives up.
        least = max(size + max(self.augmentations, self.chain_length // 2), rows, columns)
        if self.edges < least:
            return f"it needs at least {least} edges"
        if self.edges == rows * columns:
            return "if every pair is allowed, the greedy matching is a maximum one"
        if self.edges > size * max(rows, columns):
            return f"so many edges always hold a matching of more than {size} pairs"
        if 2 in (rows, columns) and self.edges != rows + columns - 1:
            return f"the only one that the greedy matching misses has {rows + columns - 1} edges"
        return ""

    def problem(self, edges: Edges) -> Problem:
        pairs = [(self.rows[x], self.columns[y]) for x, y in sorted(edges)]
        return Problem.from_pairs(pairs, rows=self.rows, columns=self.columns)

    def worked(self, edges: Edges) -> WorkedMatching:
        return work_matching(Setup(self.problem(edges)))

    def _cells(self) -> list[Edge]:
        return list(product(range(len(self.rows)), range(len(self.columns))))

    def random_draft(self, rng: SeededRandom) -> Edges:
        if 2 in (len(self.rows), len(self.columns)):
            # Only one such graph has an augmenting path, and a search seldom finds it.
            return frozenset((x, y) for x, y in self._cells() if x == 0 or y == 0)
        return frozenset(rng.shuffled(self._cells())[: self.edges])

    def changed(self, draft: Edges, rng: SeededRandom) -> Edges:
        """Two rows or two columns change places; or one edge is moved."""
        move = rng.between(0, 5)
        if move == 0:
            places = _with_two_swapped(len(self.rows), rng)
            return frozenset((places[x], y) for x, y in draft)
        if move == 1:
            places = _with_two_swapped(len(self.columns), rng)
            return frozenset((x, places[y]) for x, y in draft)
        absent = [cell for cell in self._cells() if cell not in draft]
        return draft - {rng.pick(sorted(draft))} | {rng.pick(absent)}

    def distance(self, draft: Edges) -> int:
        worked = self.worked(draft)
        longest = max(map(len, worked.paths), default=1)
        misses = abs(len(worked.matchings[-1]) - self.size)
        misses += abs(len(worked.paths) - self.augmentations)
        misses += abs(longest - self.chain_length) // 2
        for side, count in enumerate((len(self.rows), len(self.columns))):
            misses += count - len({edge[side] for edge in draft})  # vertices with no edge
        if self.path_edges is not None:
            misses += abs(_path_edges(worked) - self.path_edges) // 2
        if self.is_sparse:
            misses += _components(draft) - 1
            # Two rows with one neighbour between them would be seen without a search.
            if len(worked.hall_columns) == 1 and 3 < len(self.columns) <= len(self.rows):
                misses += 1
        return misses

    def answer(self, draft: Edges) -> Edges:
        return self.worked(draft).matchings[-1]

    def untidiness(self, draft: Edges) -> int:
        """Crossings and crowded vertices, beyond what is easy to read."""
        if not self.is_sparse or 2 in (len(self.rows), len(self.columns)):
            return 0
        crossings = sum((x - u) * (y - v) < 0 for (x, y), (u, v) in combinations(draft, 2))
        degrees = Counter(vertex for edge in draft for vertex in enumerate(edge))
        crowding = sum(max(0, degree - _MOST_DEGREE) for degree in degrees.values())
        return max(0, crossings - len(draft) * self.size // 5) + crowding

    def __str__(self) -> str:
        return (
            f"{len(self.rows)} × {len(self.columns)} graph of {self.edges} edges with "
            f"complete={self.size == len(self.rows)}, augmentations={self.augmentations}, "
            f"chain_length={self.chain_length}"
        )


def _with_two_swapped(count: int, rng: SeededRandom) -> list[int]:
    places = list(range(count))
    one, other, *_ = rng.shuffled(places)
    places[one], places[other] = other, one
    return places


def _components(edges: Edges) -> int:
    parts: list[set[tuple[int, int]]] = []
    for edge in edges:
        ends = set(enumerate(edge))
        joined = ends.union(*(part for part in parts if part & ends))
        parts = [joined, *(part for part in parts if not part & ends)]
    return len(parts)


def _path_edges(worked: WorkedMatching) -> int:
    return sum(map(len, worked.paths))


class MatchingExercises(Exercises[Problem]):
    options = ("columns", "augmentations", "chain_length", "complete", "fill", "start")
    booklet = "matching"

    def one(self, asked: ExerciseOptions, seed: int) -> Problem:
        request = _request(asked)
        return request.problem(find_draft(request, SeededRandom(seed)))

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Problem]:
        request = _request(asked)
        drafts = (find_draft(request, SeededRandom(seed, "sample", at)) for at in range(_SAMPLES))
        lengths = sorted(_path_edges(request.worked(draft)) for draft in drafts)
        like = replace(request, path_edges=lengths[_SAMPLES // 2])
        return map(like.problem, different_drafts(like, numbers, seed))


def _request(asked: ExerciseOptions) -> MatchingRequest:
    if asked.start is not None:
        raise ProblemError(
            "start is for a graph of your own. A generated one starts from the greedy matching."
        )
    rows, columns = asked.sides(_USUAL_SIDE, 2, _LARGEST_SIDE)
    # A table supplies the default labels, and tells repeated ones apart.
    named = Problem([[0] * columns.size] * rows.size, rows=rows.labels, columns=columns.labels)
    if asked.complete and rows.size > columns.size:
        raise ProblemError(
            f"{rows.size} rows cannot all be matched to {columns.size} columns. Leave complete out."
        )
    size = min(rows.size, columns.size)
    if asked.complete is False:
        size -= 1
    augmentations = 2 if size > 5 else 1
    if asked.augmentations is not None:
        augmentations = whole("augmentations", asked.augmentations, 1)
    chain_length = _USUAL_CHAIN if size > max(3, 2 * augmentations) else 3
    if asked.chain_length is not None:
        chain_length = asked.chain_length
    vertices = rows.size + columns.size
    edges = round(_EDGES_A_VERTEX * vertices) if size > 3 else vertices - 1
    if asked.fill is not None:
        edges = round(asked.fill * rows.size * columns.size)
    request = MatchingRequest(
        named.rows,
        named.columns,
        size,
        augmentations,
        chain_length,
        edges,
        is_sparse=asked.fill is None,
    )
    if reason := request.why_impossible():
        raise ProblemError(f"There is no {request}: {reason}.")
    return request
