"""Exercises on an assignment table, for Tabourier's algorithm and the Hungarian method."""

from collections.abc import Iterable, Iterator

from ...errors import whole
from ...model.problem import Problem
from .exercises import Exercises
from .hungarian import HungarianRequest, find_hungarian_table, similar_hungarian_tables
from .local_search import find_table
from .options import Dimension, ExerciseOptions
from .request import LARGEST_SIDE, Request
from .seeded_random import SeededRandom
from .similar_tables import similar_tables

_USUAL_SIDE, _MOST_ADJUSTMENTS = 4, 20
_OF_ANY_TABLE = ("columns", "maximize", "unique", "fill")


class SearchExercises(Exercises[Problem]):
    options = (*_OF_ANY_TABLE, "searches", "chain_length", "corrected", "truncated")
    booklet = "search"

    def one(self, asked: ExerciseOptions, seed: int) -> Problem:
        sides = _sides(asked)
        request = self._request(asked, *sides)
        grid = find_table(request, SeededRandom(seed))
        return _labelled(request.problem(grid, asked.maximize), *sides)

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Problem]:
        sides = _sides(asked)
        for problem in similar_tables(self._request(asked, *sides), numbers, seed, asked.maximize):
            yield _labelled(problem, *sides)

    def _request(self, asked: ExerciseOptions, rows: Dimension, columns: Dimension) -> Request:
        return Request(
            rows.size,
            columns.size,
            asked.unique,
            asked.searches,
            asked.chain_length,
            asked.corrected,
            asked.truncated,
            asked.fill,
        )


class HungarianExercises(Exercises[Problem]):
    options = (*_OF_ANY_TABLE, "adjustments")
    booklet = "hungarian"

    def one(self, asked: ExerciseOptions, seed: int) -> Problem:
        sides = _sides(asked)
        request = self._request(asked, *sides)
        grid = find_hungarian_table(request, SeededRandom(seed))
        return _labelled(request.problem(grid, asked.maximize), *sides)

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Problem]:
        sides = _sides(asked)
        for problem in similar_hungarian_tables(self._request(asked, *sides), numbers, seed):
            yield _labelled(problem, *sides)

    def _request(
        self, asked: ExerciseOptions, rows: Dimension, columns: Dimension
    ) -> HungarianRequest:
        if asked.adjustments is not None:
            whole("adjustments", asked.adjustments, 0, _MOST_ADJUSTMENTS)
        return HungarianRequest(
            rows.size,
            columns.size,
            asked.unique,
            fill=asked.fill or 1.0,
            adjustments=asked.adjustments,
            maximize=asked.maximize,
        )


def _sides(asked: ExerciseOptions) -> tuple[Dimension, Dimension]:
    return asked.sides(_USUAL_SIDE, 1, LARGEST_SIDE)


def _labelled(problem: Problem, rows: Dimension, columns: Dimension) -> Problem:
    return Problem(
        problem.to_list(), rows=rows.labels, columns=columns.labels, maximize=problem.maximize
    )
