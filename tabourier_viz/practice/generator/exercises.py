"""How a method's exercises are made. A method's record names them, if it has any."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import ClassVar, Generic

from ...algorithms.setup import AnyProblem, ProblemType
from .options import ExerciseOptions


class Exercises(ABC, Generic[ProblemType]):
    """The same options and seed give the same problem on every machine, and in every release."""

    options: ClassVar[tuple[str, ...]]  # those that it takes besides `rows`; others are refused
    starts: ClassVar[tuple[str, ...]] = ()  # those that a generated problem takes
    booklet: ClassVar[str]  # the name of its sheets' layout, in teaching/sheets/layouts.py

    def offers_start(self, start: object) -> bool:
        return isinstance(start, str) and start in self.starts

    @abstractmethod
    def one(self, asked: ExerciseOptions, seed: int) -> ProblemType: ...

    @abstractmethod
    def many(
        self, asked: ExerciseOptions, numbers: Iterable[int], seed: int
    ) -> Iterator[ProblemType]:
        """One for each sheet's number: all different, and of like difficulty.

        Each depends only on the earlier ones, so asking for more keeps the first ones.
        """


AnyExercises = Exercises[AnyProblem]
