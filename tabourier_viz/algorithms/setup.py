"""All that decides a run: a problem, a method, and the options."""

from collections.abc import Hashable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ..model.network import Network
from ..model.problem import Problem
from ..model.table import Label

Paths = str | tuple[tuple[Label, ...], ...]
AnyProblem = Problem | Network
ProblemType = TypeVar("ProblemType", bound=AnyProblem, covariant=True)


class DeclaredMethod(Protocol):
    """What the algorithms and the narrators may know of a `Method`, which refers to them."""

    @property
    def name(self) -> str: ...

    @property
    def uses_costs(self) -> bool: ...


class Choice(NamedTuple):
    """An answer that is as good as the method's own, and that the run takes in its place.

    A quiz makes it from an answer that it has graded, so an algorithm does not check it again.
    """

    decision: str  # such as "path", "cut", "chain", "cover" or "entering"
    number: int  # of the search or the round; 0 for what is decided once
    answer: tuple[Any, ...]


class _Undeclared(NamedTuple):
    """Stands for the method where an algorithm is run for its answer, and is never shown."""

    name: str = "This method"
    uses_costs: bool = True


@dataclass(frozen=True)
class Setup(Generic[ProblemType]):
    problem: ProblemType
    method: DeclaredMethod = _Undeclared()  # noqa: RUF009
    order: str | tuple[Label, ...] = "table"
    detail: str = "half"
    proof: bool = False
    start: Hashable = None  # where to start, as the algorithm's `read_start` gave it
    paths: Paths = ()  # the choices to make first; or the name of a rule for making them all
    choices: tuple[Choice, ...] = ()  # single decisions, anywhere in the run

    def chosen(self, decision: str, number: int = 0) -> tuple[Any, ...]:
        """The answer to take for this decision; or nothing, if the method is left to make it."""
        return next((it.answer for it in self.choices if it[:2] == (decision, number)), ())

    @property
    def algorithm(self) -> str:
        return self.method.name


AnySetup = Setup[AnyProblem]


class OldSetup(Setup[AnyProblem]):
    """In old pickles, a setup holds its method's name. It becomes a `Setup` as it is loaded."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        declared = import_module("..runs.method", __package__).declared
        state["method"] = declared(state.pop("algorithm"))
        if "network" in state:
            state["problem"] = state.pop("network")
        vars(self).update(vars(Setup(**state)))
        object.__setattr__(self, "__class__", Setup)
