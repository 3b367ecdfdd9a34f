"""One step as a picture: `draw`, and what a notebook shows for a step."""

from base64 import b64encode
from functools import lru_cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..algorithms.step import Step
from ..algorithms.walk import Setup
from ..choices import Language, Panels, Theme, View
from ..errors import ProblemError
from ..runs.table_run import TableRun
from .figure import to_figure, to_png
from .layout import FrameOptions, frame_options
from .scene import Scene
from .stage import Stage


def draw(
    step: Step,
    ax: Axes | None = None,
    *,
    view: View = "graph",
    panels: Panels | None = None,
    theme: Theme = "light",
    language: Language = "en",
) -> Figure:
    """Draw one step as the stepper does, with matplotlib.

    Parameters
    ----------
    step : Step
        One of those that `tv.steps` yields, or a stepper's `step`.
    ax : matplotlib Axes, optional
        Where to draw. By default, on a new figure that pyplot does not hold.
    view : {"graph", "flow"}, default "graph"
        Show the bipartite graph, or the same run as a flow in a network.
    panels : list of str, optional
        The parts of the picture to keep, among "title", "graph", "table", "chart", "status",
        "code", "network", "words", "chain" and "legend". By default, the view's usual ones.
    theme : {"light", "dark", "print"}, default "light"
        The colours. "print" is all grey.
    language : {"en", "fr"}, default "en"
        English or French.

    Returns
    -------
    matplotlib.figure.Figure
        The new figure, or the one that holds `ax`.

    Raises
    ------
    ProblemError
        If `step` is not one step, or an option is bad. Also if the run is too large to draw:
        more than 150 a side, or 50,000 steps.

    Examples
    --------
    >>> *_, last = tv.steps([[4, 1], [2, 3]])
    >>> tv.draw(last, panels=["graph"], theme="print").savefig("graph.svg")
    """
    if not isinstance(step, Step):
        raise ProblemError(
            f"draw takes one step, not a {type(step).__name__}. "
            "Get the steps with list(tv.steps(problem))."
        )
    stage = _stage(step.setup, frame_options(view, language, panels))
    stage.warn_of_missing_fonts()
    return to_figure(stage.scene(step), theme, ax)


def step_bundle(step: Step) -> dict[str, Any]:
    try:
        return scene_bundle(_stage(step.setup, FrameOptions()).scene(step))
    except ProblemError as too_large:
        return {"text/plain": f"{step!r}\n{too_large}"}


def scene_bundle(scene: Scene, theme: str = "light") -> dict[str, Any]:
    """A static picture for a notebook, with its narration as the plain text."""
    return {"image/png": b64encode(to_png(scene, theme)).decode(), "text/plain": scene.caption}


_run = lru_cache(maxsize=2)(TableRun)


@lru_cache(maxsize=2)
def _stage(setup: Setup, chosen: FrameOptions) -> Stage:
    return Stage(_run(setup), chosen)
