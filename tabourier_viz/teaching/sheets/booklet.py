"""The pages of one sheet, or of its key. Their common layout does not reveal the answer."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Generic, cast

from ...algorithms.base import StepType
from ...algorithms.setup import ProblemType, Setup
from ...narration.phrasebook import Phrasebook
from ...pictures.fonts import text_width
from ...pictures.scene import Box, Line, Scene, Shape, Text
from ...runs.method import trace
from .writing import SIZE, field, prose

UNITS_AN_INCH = 96
GAP = 10
_MARGIN, _HEADER, _FOOTER = 46, 42, 16
Panels = dict[str, tuple[Box, list[Shape]]]


@dataclass(frozen=True)
class Booklet(ABC, Generic[ProblemType, StepType]):
    number: int
    setup: Setup[ProblemType]  # with `proof`, since a key always has it
    is_key: bool
    language: str
    inches: tuple[float, float]
    asks_prices: bool = False

    file_stem: ClassVar[str]  # of the problem's own file, as in table-01.csv

    @abstractmethod
    def front(self) -> Panels: ...

    @abstractmethod
    def grids(self) -> Iterator[Panels]:
        """The pages to work on."""

    @abstractmethod
    def refuse_unsuitable(self) -> None:
        """Raise a ProblemError if the problem does not fit the page, or has nothing to solve."""

    @abstractmethod
    def answers(self) -> dict[str, int | str]:
        """Its line of answers.csv, by heading. Text that holds a label is escaped."""

    @abstractmethod
    def is_unique(self) -> bool:
        """Whether the key's optimum is the only one."""

    @cached_property
    @abstractmethod
    def phrasebook(self) -> Phrasebook:
        """With names that are short enough for the page."""

    @property
    def problem(self) -> ProblemType:
        return self.setup.problem

    @cached_property
    def run(self) -> list[StepType]:
        return cast(list[StepType], list(trace(self.setup)))

    @property
    def solved(self) -> list[StepType]:
        """The steps that may be shown: a sheet has none."""
        return self.run if self.is_key else []

    @property
    def title(self) -> str:
        key = "sheet.key_title" if self.is_key else "sheet.title"
        method = self.phrasebook.say(f"method.{self.setup.algorithm}")
        return self.phrasebook.say(key, method=method, number=self.number)

    @cached_property
    def body(self) -> Box:
        width, height = (side * UNITS_AN_INCH - 2 * _MARGIN for side in self.inches)
        return Box(_MARGIN, _MARGIN + _HEADER, width, height - _HEADER - _FOOTER)

    def pages(self) -> list[Scene]:
        """An even number of pages, so that two-sided printing puts no two students on one leaf."""
        pages = [self.front(), *self.grids()]
        if len(pages) % 2:
            rough = [] if self.is_key else [self.phrasebook.say("sheet.rough")]
            pages.append({"rough": (self.body, [*prose(rough, *self.body[:3])])})
        return [self._scene(panels, at, len(pages)) for at, panels in enumerate(pages, 1)]

    def _scene(self, panels: Panels, page: int, pages: int) -> Scene:
        body, say = self.body, self.phrasebook.say
        header = body._replace(top=_MARGIN, height=_HEADER)
        footer = body._replace(top=body.bottom, height=_FOOTER)
        y, rule = header.top + 12, header.bottom - GAP
        above: list[Shape] = [
            Text(body.left, y, self.title, 17, anchor="start", bold=True),
            Line((body.left, rule), (body.right, rule), "ink", 1.2),
        ]
        if not self.is_key:
            left = max(body.right - 320, body.left + text_width(self.title, 17, True) + 2 * GAP)
            above += field(say("sheet.name"), left, body.right, y)
        count = say("sheet.page", page=page, pages=pages)
        below: list[Shape] = [Text(body.right, footer.top + 10, count, SIZE - 2, "muted", "end")]
        panels = {"header": (header, above), **panels, "footer": (footer, below)}
        return Scene(
            self.inches[0] * UNITS_AN_INCH,
            self.inches[1] * UNITS_AN_INCH,
            boxes={name: box for name, (box, _) in panels.items()},
            backdrop={name: [] for name in panels},
            foreground={name: shapes for name, (_, shapes) in panels.items()},
            title=self.title,
            sentences=(count,),
        )


AnyBooklet = Booklet[Any, Any]
