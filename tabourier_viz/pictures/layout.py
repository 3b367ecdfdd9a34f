"""The options that shape a frame, and the box that each panel gets."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ..errors import ProblemError, one_of
from ..narration.voice import LANGUAGES
from ..runs.run import Run
from .catalogue import PANELS, VIEWS
from .scene import Box

WIDTH, HEIGHT = 1280, 720
_MARGIN, _GAP = 28, 10
_TITLE, _LEGEND, _WORDS, _CHAIN = 54, 38, 186, 78
_USUAL_MAIN = 480


@dataclass(frozen=True)
class FrameOptions:
    """How a run is pictured, apart from its colours. `panels` of None means the usual ones."""

    view: str = "graph"
    language: str = "en"
    panels: tuple[str, ...] | None = None
    aspect: float = WIDTH / HEIGHT

    def shown(self, run: Run[Any]) -> list[str]:
        asked = self.panels or [name for name, kind in PANELS.items() if self.view in kind.views]
        return [name for name, kind in PANELS.items() if name in asked and kind.applies(run)]


def frame_options(
    view: str = "graph",
    language: str = "en",
    panels: str | Iterable[str] | None = None,
    aspect: float = WIDTH / HEIGHT,
) -> FrameOptions:
    """A user's options, checked."""
    if panels is not None:
        names = panels.split(",") if isinstance(panels, str) else panels
        if not isinstance(names, Iterable):
            raise ProblemError(f'panels is a list of names, such as ["graph"], not {panels!r}.')
        panels = tuple(one_of("panel", str(name).strip(), PANELS) for name in names)
        if not panels:
            raise ProblemError(f"panels is empty. Choose from: {', '.join(PANELS)}.")
    return FrameOptions(
        one_of("view", view, VIEWS), one_of("language", language, LANGUAGES), panels, aspect
    )


def arrange(
    panels: list[str], aspect: float, side_width: float
) -> tuple[float, float, dict[str, Box]]:
    """The canvas's width and height, and each panel's box.

    The graph (or failing that the table) stands above the words; the rest form a column beside.
    """
    main = next((name for name in panels if PANELS[name].leads), None)
    side = [name for name in panels if PANELS[name].beside and name != main]
    below = _WORDS if "words" in panels else _CHAIN if "chain" in panels else 0
    # With nothing beside it, the picture is drawn larger, as far as the height allows.
    around = sum({"title": _TITLE, "legend": _LEGEND}.get(name, 0) for name in panels) + below
    zoom = 1 if side or "legend" in panels else max(1, HEIGHT / (around + _USUAL_MAIN))
    width, height = max(WIDTH, HEIGHT * aspect) / zoom, max(HEIGHT, WIDTH / aspect) / zoom
    inner = width - 2 * _MARGIN
    top = _TITLE if "title" in panels else _MARGIN / 2
    bottom = height - (_LEGEND if "legend" in panels else _MARGIN / 2)
    side_width = 0 if not side else side_width * width / WIDTH if main or below else inner
    left_width = inner - side_width - (2 * _GAP if side else 0)

    boxes = {
        "title": Box(_MARGIN, 8, inner, _TITLE - 12),
        "legend": Box(_MARGIN, bottom + 4, inner, _LEGEND - 8),
        "words": Box(_MARGIN, bottom - below, left_width, below),
        "chain": Box(_MARGIN, bottom - _CHAIN, left_width, _CHAIN),
    }
    if main:
        boxes[main] = Box(_MARGIN, top, left_width, bottom - top - (below and below + _GAP / 2))
    fixed = sum((PANELS[name].height or 0) + _GAP for name in side) - _GAP
    share = (bottom - top - fixed) / max(1, sum(not PANELS[name].height for name in side))
    for name in side:
        tall = PANELS[name].height or share
        boxes[name] = Box(width - _MARGIN - side_width, top, side_width, tall)
        top += tall + _GAP
    return width, height, {name: boxes[name] for name in panels}
