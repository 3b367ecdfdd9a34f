"""What every algorithm and every step has, whatever the kind of problem."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol, TypeVar

from .setup import AnyProblem, AnySetup


class BaseState(Protocol):
    """A copy of all that an algorithm has written down at one moment."""

    @property
    def search(self) -> int: ...


class BaseAlgorithm(ABC):
    """One method at work on one problem.

    `run` does the work, and yields a kind of step at each pause. Only a caller that wants the
    step asks for `state`, so the same code can be timed without making any step.
    The constructor raises ProblemError if the method cannot take the problem.
    """

    uses_costs: ClassVar[bool] = True  # False if it seeks only the largest matching or flow
    is_general: ClassVar[bool] = True  # False if it needs a problem of a special structure
    takes_order: ClassVar[bool] = False
    has_slow_motion: ClassVar[bool] = False
    is_shown = False  # True if it is run for its steps, not timed; it may then take shortcuts
    takes_start: ClassVar[bool] = False
    takes_paths: ClassVar[bool] = False  # listed ones
    rules: ClassVar[tuple[str, ...]] = ()  # for choosing its paths. The first is its own

    @classmethod
    def is_own_start(cls, problem: Any, given: object) -> bool:
        """Whether no other method could start from this, so that it need not be named as well."""
        return False

    @classmethod
    def read_start(cls, problem: Any, given: object) -> Hashable:
        """If it `takes_start`: the user's option, checked, in the form that the setup holds."""
        raise NotImplementedError

    @classmethod
    def big_m(cls, problem: Any) -> int | None:
        """The number that is written as M, if the method gives one to forbidden cells."""
        return None

    def __init__(self, setup: AnySetup) -> None:
        self.setup = setup

    @abstractmethod
    def run(self) -> Iterator[str]:
        """Begin with "start", and end with "done"."""

    @abstractmethod
    def state(self) -> BaseState: ...


@dataclass(frozen=True, repr=False)
class BaseStep(ABC):
    kind: str
    index: int
    setup: AnySetup
    state: BaseState
    previous_state: BaseState

    @property
    def problem(self) -> AnyProblem:
        return self.setup.problem

    @property
    def algorithm(self) -> str:
        return self.setup.algorithm

    @property
    def search(self) -> int:
        """Which search this step belongs to, from 1; 0 outside any."""
        return self.state.search

    @property
    @abstractmethod
    def stopped_short(self) -> bool:
        """Whether this is the last step, and the result is not optimal."""


StepType = TypeVar("StepType", bound=BaseStep)
