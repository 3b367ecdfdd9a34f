"""What every method has in common: its settings, its matching and its count of work."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from ..model.problem import Problem
from ..model.table import Label
from .state import FREE, State


@dataclass(frozen=True)
class Setup:
    """All that decides a run."""

    problem: Problem
    algorithm: str = "tabourier"
    order: str | tuple[Label, ...] = "table"
    detail: str = "half"
    proof: bool = False


@dataclass
class Work:
    """What a method has cost so far, in units that do not depend on the machine."""

    edges_examined: int = 0
    cells_rewritten: int = 0
    fruitless_searches: int = 0
    cells_stored: int = 0


class Walk(ABC):
    """One method at work on one table.

    `run` does the work and yields a kind of step at each pause. Only a caller that wants the
    step asks for `state`, so the very same code can be timed without a trace.
    The constructor raises ProblemError if the method cannot take the table.
    """

    takes_order: ClassVar[bool] = False
    has_slow_motion: ClassVar[bool] = False
    is_shown = False  # its steps are wanted, not its work: it may take a quicker way to them

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.table = setup.problem.table
        self.mate_x = [FREE] * len(self.table.rows)
        self.work = Work(cells_stored=setup.problem.edge_count)

    @abstractmethod
    def run(self) -> Iterator[str]:
        """Begin with "start". End with "done", when W is an optimum of the user's table."""

    @abstractmethod
    def state(self) -> State:
        """A copy of what is written down now."""

    def free_rows(self) -> list[int]:
        return [x for x, y in enumerate(self.mate_x) if y == FREE]

    def invert(self, chain: Sequence[tuple[int, int]]) -> None:
        """I.3.d: the chain's edges in W leave it, and the others enter."""
        for x, _ in chain[1::2]:
            self.mate_x[x] = FREE
        for x, y in chain[::2]:
            self.mate_x[x] = y
