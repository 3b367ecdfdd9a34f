"""Blocks set one under another, on as many pages as they take."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, count, groupby, islice
from typing import NamedTuple

from ...algorithms.base import StepType
from ...algorithms.setup import ProblemType
from ...pictures.scene import Box, Shape
from .booklet import GAP, Booklet, Panels
from .writing import height_of, prose

GUTTER = 20  # between blocks that stand side by side


class PageBlock(NamedTuple):
    name: str
    height: float
    draw: Callable[[Box], Sequence[Shape]]
    across: int = 1  # how many like it fit side by side


def share_of(width: float, across: int) -> float:
    return (width - GUTTER * (across - 1)) / across


def paragraph(name: str, text: str, width: float) -> PageBlock:
    return PageBlock(name, height_of([text], width), lambda box: prose([text], *box[:3]))


def paragraphs(name: str, texts: Iterable[str], width: float) -> list[PageBlock]:
    """A block for each, so that a page may end between two."""
    return [paragraph(f"{name} {at}", text, width) for at, text in enumerate(texts, 1)]


def _strips(blocks: Iterable[PageBlock]) -> Iterator[list[PageBlock]]:
    """The blocks that stand side by side."""
    for across, alike in groupby(blocks, key=lambda block: block.across):
        while strip := list(islice(alike, across)):
            yield strip


def paginated(blocks: Iterable[PageBlock], body: Box) -> Iterator[Panels]:
    page: Panels = {}
    top = body.top
    for strip in _strips(blocks):
        height = max(block.height for block in strip)
        if page and top + height > body.bottom:
            yield page
            page, top = {}, body.top
        for place, block in enumerate(strip):
            width = share_of(body.width, block.across)
            box = Box(body.left + place * (width + GUTTER), top, width, block.height)
            page[block.name] = box, list(block.draw(box))
        top += height + GAP / 2
    yield page


class FlowingBooklet(Booklet[ProblemType, StepType]):
    """On a sheet, blank copies follow the blocks, up to the end of an even page."""

    @abstractmethod
    def blocks(self) -> Iterator[PageBlock]: ...

    @abstractmethod
    def copy(self, number: int) -> PageBlock:
        """A figure to work on, numbered from 1."""

    @abstractmethod
    def least_copies(self) -> int: ...

    def _with_copies(self) -> Iterator[Panels]:
        endless = chain(self.blocks(), map(self.copy, count(1)))
        last_needed, has_enough = self.copy(self.least_copies()).name, False
        for number, page in enumerate(paginated(endless, self.body), 1):
            yield page
            has_enough = has_enough or last_needed in page
            if has_enough and number % 2 == 0:
                return

    @cached_property
    def _pages(self) -> list[Panels]:
        return list(paginated(self.blocks(), self.body) if self.is_key else self._with_copies())

    def front(self) -> Panels:
        return self._pages[0]

    def grids(self) -> Iterator[Panels]:
        return iter(self._pages[1:])
