"""A run as the player reads it: an outline, and parts that it asks for by key.

"layout/VIEW"      the panels' boxes, the first backdrop, and where the cells and vertices are
"frames/VIEW/N"    the Nth window of frames
"details/N"        every comparison behind the Nth frame
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..pictures.catalogue import VIEWS
from ..pictures.scene import Layer
from ..pictures.stage import Stage
from .packing import Json, Packer, layout_of, words_for

DEFAULT_PACE = 2.0  # seconds a step
_INLINE_DETAILS = 40  # a list this short travels with its frame


class Feed:
    """The frames of `indices`, or of every step. The player counts them from 0."""

    views: Sequence[str] = VIEWS
    saves: Sequence[str] = ("png", "svg", "html")  # what a widget offers to download
    indices: Sequence[int]

    def __init__(
        self, stage: Stage, indices: Sequence[int] | None = None, window: int | None = None
    ) -> None:
        self.run, self.options, self.narrator = stage.run, stage.options, stage.narrator
        self.indices = range(len(self.run.steps)) if indices is None else sorted(indices)
        self.window = window or (16 if self.run.is_small else 4)
        self._stages = {stage.options.view: stage}
        self._first_backdrops: dict[str, Layer] = {}

    def stage(self, view: str) -> Stage:
        if view not in self._stages:
            self._stages[view] = Stage(self.run, replace(self.options, view=view))
        return self._stages[view]

    def step(self, position: int) -> Any:
        return self.run.steps[self.indices[position]]

    def outline(self, views: Sequence[str], pace: float | None = None) -> Json:
        return {
            "total": len(self.indices),
            "window": self.window,
            "views": list(views),
            "saves": list(self.saves),
            "pace": pace or DEFAULT_PACE,
            "language": self.options.language,
            "words": words_for(self.options.language, "player."),
            "sections": list(self._sections()),
            "reading": self.run.reading,
        }

    def window_key(self, view: str, position: int) -> str:
        return f"frames/{view}/{position // self.window}"

    def has_own_details(self, position: int) -> bool:
        return self.narrator.detail_count(self.step(position)) > _INLINE_DETAILS

    def part(self, key: str) -> Any:
        kind, *rest = key.split("/")
        if kind == "layout":
            return layout_of(self.stage(rest[0]), self._first_backdrop(rest[0]))
        if kind == "frames":
            return self._frames(rest[0], int(rest[1]) * self.window)
        return self.narrator.details(self.step(int(rest[0])))

    def _sections(self) -> Iterator[Json]:
        for section in self.run.sections:
            start, stop = (bisect_left(self.indices, at) for at in (section.start, section.stop))
            if stop > start:
                name = self.narrator.heading(self.run.steps[section.start])
                yield {"start": start, "count": stop - start, "name": name}

    def _first_backdrop(self, view: str) -> Layer:
        if view not in self._first_backdrops:
            self._first_backdrops[view] = self.stage(view).scene(self.step(0)).backdrop
        return self._first_backdrops[view]

    def _frames(self, view: str, start: int) -> Json:
        packer = Packer(self._first_backdrop(view))
        positions = range(start, min(start + self.window, len(self.indices)))
        frames = [self._frame(view, position, packer) for position in positions]
        return {"pieces": packer.pieces(), "frames": frames}

    def _frame(self, view: str, position: int, packer: Packer) -> Json:
        step = self.step(position)
        count = self.narrator.detail_count(step)
        return packer.frame(self.stage(view).scene(step)) | {
            "number": step.index + 1,
            "detailCount": count,
            "details": self.narrator.details(step) if count <= _INLINE_DETAILS else None,
        }
