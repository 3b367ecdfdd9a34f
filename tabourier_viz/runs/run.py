"""What the stage, the player and the exports know of a run, whatever it solves."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import groupby
from typing import Any, Generic, get_args

from ..algorithms.pricing import PROOF
from ..choices import View
from ..errors import ProblemError
from ..model.table import Label
from ..narration.narrator import AnyStep, Narrator
from ..narration.voice import Voice

_PARTS = {"start": "start", "done": "done"} | dict.fromkeys(PROOF, "proof")


class TooLong(ProblemError):
    """A run has more steps than can be held or shown."""


class Run(ABC, Generic[AnyStep]):
    """Every step of one method on one problem. The first is a "start" and the last a "done"."""

    algorithm: str
    first: AnyStep
    last: AnyStep
    total: int
    labels: tuple[Label, ...]  # the user's text, which the fonts must have
    maximize: bool = False
    reading: str | None = None  # how its file was read
    is_small: bool = True  # its frames are quick to draw
    views: tuple[str, ...] = get_args(View)
    key_kinds: tuple[str, ...] = ("chain",)  # the steps that show what is about to be done
    main_picture: str = "graph"  # the one to keep where there is room for only one

    @property
    @abstractmethod
    def steps(self) -> Sequence[AnyStep]: ...

    @abstractmethod
    def narrator(self, voice: Voice) -> Narrator[AnyStep]: ...

    @abstractmethod
    def boards(self, voice: Voice) -> Any:
        """What turns a step into the board that this run's panels draw."""

    def pictured(self, view: str) -> str:
        """The name under which the catalogue lists this view's panels."""
        return view

    def short_names(
        self, shorten: Callable[[Sequence[Label]], dict[Label, str]]
    ) -> dict[Label, str]:
        return shorten(self.labels)

    @cached_property
    def measures(self) -> dict[object, Any]:
        """What the pictures have measured of it, kept for its other views."""
        return {}

    def search_roots(self) -> dict[int, Label]:
        """The label by which a user may name each search that has one."""
        return {}

    def sample(self, most: int) -> tuple[Sequence[AnyStep], bool]:
        """About `most` steps, the first and the last among them; and whether that is all."""
        steps = self.whole_steps()
        every = 1 + (len(steps) - 1) // most
        return (steps if every == 1 else [*steps[::every], self.last]), every == 1

    def search_steps(self, search: int) -> list[AnyStep]:
        return [step for step in self.whole_steps() if step.search == search]

    def whole_steps(self) -> Sequence[AnyStep]:
        """The steps without slow motion."""
        return self.steps

    def cells(self, voice: Voice) -> dict[str, Any]:
        """For the browser: the rows, columns and values that a pointer can ask about."""
        return {"rows": [], "columns": [], "values": []}

    def written_out(self, voice: Voice) -> list[list[str]]:
        """The problem as lines of cells, for a record of a quiz."""
        return []

    @cached_property
    def sections(self) -> tuple[range, ...]:
        """The steps' indices in groups: the start, phase A, each search, the proof, the end."""
        groups = groupby(self.steps, lambda step: (step.search, _PARTS.get(step.kind)))
        starts = sorted({*(next(group).index for _, group in groups), self.total - 1})
        return tuple(map(range, starts, [*starts[1:], self.total]))

    def key_moments(self) -> list[int]:
        """The start, the end of each section, and the steps that the method itself picks out."""
        chains = (step.index for step in self.steps if step.kind in self.key_kinds)
        return sorted({*(section[-1] for section in self.sections), *chains})
