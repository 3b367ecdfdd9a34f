"""What differs between kinds of problem, so that no shared code has to ask which it has."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Generic, TypeVar

from ..algorithms.base import BaseAlgorithm, StepType
from ..algorithms.setup import AnyProblem, Setup
from ..model.exact import Number
from ..model.table import Label
from ..narration.phrasebook import Phrasebook

KindOfProblem = TypeVar("KindOfProblem", bound=AnyProblem)
Shortener = Callable[[Sequence[Label]], dict[Label, str]]


class ProblemKind(ABC, Generic[KindOfProblem, StepType]):
    """Tables are one kind, and networks the other. Each method is declared for one kind."""

    noun: ClassVar[str]  # for messages
    how_to_make: ClassVar[str]  # a sentence for a message
    step_limit: ClassVar[int]  # of a run that is to be shown
    # Each view that a user may ask for, and its name in pictures/catalogue.py. The first is usual.
    views: ClassVar[Mapping[str, str]]
    misnomers: ClassVar[Mapping[str, str]] = {}  # a name that users try, and what to tell them
    step_type: type[StepType]

    @abstractmethod
    def problem(self, given: object, maximize: bool | None) -> KindOfProblem:
        """What a user gave, checked."""

    @abstractmethod
    def default_method(self, problem: KindOfProblem) -> str: ...

    @abstractmethod
    def quiz_method(self, problem: KindOfProblem) -> str:
        """The default for a quiz."""

    def taught_method(self, problem: KindOfProblem) -> str:
        """By which a course solves it by hand. Sheets are set on it, and a quiz may advise it."""
        return self.default_method(problem)

    @abstractmethod
    def maximizes(self, problem: KindOfProblem) -> bool: ...

    @abstractmethod
    def ending(self, done: StepType) -> Iterator[StepType]:
        """Check the result of an algorithm. Yield the steps of its proof, if any, then "done".

        If the result is not optimal, "done" holds the improvement that was missed.
        """

    @abstractmethod
    def progress(self, step: StepType) -> Number:
        """The size of the matching, or the value of the flow."""

    @abstractmethod
    def refuse_too_large_to_draw(self, problem: KindOfProblem) -> None: ...

    @abstractmethod
    def own_labels(self, problem: KindOfProblem) -> tuple[Label, ...]: ...

    @abstractmethod
    def labels(self, first: StepType) -> tuple[Label, ...]:
        """Of all that is drawn, with what the method adds to the problem."""

    @abstractmethod
    def cells(self, first: StepType, phrasebook: Phrasebook) -> dict[str, object]:
        """For the browser: the rows, columns and values that a pointer can ask about."""

    @abstractmethod
    def written_out(self, setup: Setup[KindOfProblem], phrasebook: Phrasebook) -> list[list[str]]:
        """The problem as the method sees it, in lines of cells, for the record of a quiz."""

    def costs_left_out(self, problem: KindOfProblem, phrasebook: Phrasebook) -> str:
        """What a quiz that uses no costs must tell the student and the teacher, if anything."""
        return ""

    def views_of(self, setup: Setup[KindOfProblem]) -> Mapping[str, str]:
        """The `views` of one run."""
        return self.views

    def read_start(
        self, problem: KindOfProblem, given: object, algorithm: type[BaseAlgorithm], name: str
    ) -> Hashable:
        """The option `start`, checked for the method of this name, as the setup holds it."""
        return algorithm.read_start(problem, given)

    def short_names(self, first: StepType, shorten: Shortener) -> dict[Label, str]:
        return shorten(self.labels(first))

    def is_quick_to_draw(self, first: StepType) -> bool:
        return True

    def slow_motion_count(self, step: StepType) -> int:
        """How many steps slow motion adds before this one."""
        return 0

    def subject(self, step: StepType) -> Label | None:
        """The one label that a step is about, if any. A user may name a search by it."""
        return None


AnyKind = ProblemKind[Any, Any]
