"""The options that shape a frame."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

from ..choices import Arrangement, Layout, PanelName, View
from ..errors import ProblemError, one_of
from ..narration.phrasebook import LANGUAGES

WIDTH, HEIGHT = 1280, 720
VIEWS: tuple[str, ...] = get_args(View)


@dataclass(frozen=True)
class FrameOptions:
    """How a run is pictured, apart from its colours. `panels` of None means the usual ones."""

    view: str = "graph"
    language: str = "en"
    panels: tuple[str, ...] | None = None
    aspect: float = WIDTH / HEIGHT
    layout: str = "study"
    arrange: str = "untangled"
    inches: float | None = None  # on a handout, how wide the frame is printed
    spare_panels: tuple[str, ...] = ()  # those of `panels` to leave out if they do not all fit


def frame_options(
    view: str = "graph",
    language: str = "en",
    panels: str | Iterable[str] | None = None,
    aspect: float = WIDTH / HEIGHT,
    layout: str | None = None,
    arrange: str = "untangled",
) -> FrameOptions:
    """A user's options, checked."""
    if panels is not None:
        names, known = panels.split(",") if isinstance(panels, str) else panels, get_args(PanelName)
        if not isinstance(names, Iterable):
            raise ProblemError(f'panels is a list of names, such as ["graph"], not {panels!r}.')
        panels = tuple(one_of("panel", str(name).strip(), known) for name in names)
        if not panels:
            raise ProblemError(f"panels is empty. Choose from: {', '.join(known)}.")
    return FrameOptions(
        one_of("view", view, VIEWS),
        one_of("language", language, LANGUAGES),
        panels,
        aspect,
        one_of("layout", "study" if layout is None else layout, get_args(Layout)),
        one_of("arrange", arrange, get_args(Arrangement)),
    )
