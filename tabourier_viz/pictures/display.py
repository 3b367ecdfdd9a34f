"""One step as a picture: `draw`, and what a notebook shows for a step."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..algorithms.base import BaseStep
from ..algorithms.flows.step import FlowStep
from ..algorithms.setup import AnySetup
from ..algorithms.step import Step
from ..choices import Arrangement, Language, Layout, Panels, Theme, View
from ..errors import ProblemError
from ..runs.run import Run
from .figure import to_figure
from .layout import GAP, Placer
from .options import WIDTH, FrameOptions, frame_options
from .painting import scene_bundle
from .scene import Scene
from .stage import Stage


def draw(
    step: Step | FlowStep,
    ax: Axes | None = None,
    *,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    panels: Panels | None = None,
    theme: Theme = "light",
    language: Language = "en",
) -> Figure:
    """Draw one step as the stepper does, with matplotlib.

    Parameters
    ----------
    step : Step or FlowStep
        One of those that `tv.steps` yields, or a stepper's `step`.
    ax : matplotlib Axes, optional
        Where to draw. By default, on a new figure that pyplot does not hold.
    view : {"graph", "table", "tree", "flow"}, default "graph"
        The bipartite graph beside the table; the table alone, as one works on paper; the
        origins as a tree; or the same run as a flow in a network.
    layout : {"study", "lecture"}, optional
        "study" also shows the sums, the pseudocode and the legend. "lecture" has one or two
        large pictures and a sentence or two. By default, "study".
    arrange : {"untangled", "fixed"}, default "untangled"
        "untangled" moves the vertices so that W and a chain do not cross. "fixed" keeps them in
        table order.
    panels : list of str, optional
        The parts of the picture to keep, among "title", "status", "network", "graph", "table",
        "tree", "chart", "chain", "words", "code" and "legend". By default, those of the view
        and the layout that fit. A table alone gets a figure no taller than it needs.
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
        more than 150 rows or columns, or 50,000 steps.

    Examples
    --------
    >>> *_, last = tv.steps([[4, 1], [2, 3]])
    >>> tv.draw(last, panels=["graph"], theme="print").savefig("graph.svg")
    """
    if not isinstance(step, BaseStep):
        raise ProblemError(
            f"draw takes one step, not a {type(step).__name__}. "
            "Get the steps with list(tv.steps(problem))."
        )
    stage = _stage(
        step.setup, frame_options(view, language, panels, layout=layout, arrange=arrange)
    )
    stage.warn_of_missing_fonts()
    scene = _table_alone(stage, step) if stage.options.panels == ("table",) else stage.scene(step)
    return to_figure(scene, theme, ax)


def _table_alone(stage: Stage, step: BaseStep) -> Scene:
    """A wide table would leave a blank band above and below it in the usual frame."""
    plan = stage.plan
    needs = Placer(plan.context).needs.get("table")
    if needs is None or (height := needs.height + 2 * GAP) >= plan.height:
        return stage.scene(step)
    scene = _stage(step.setup, replace(stage.options, aspect=plan.width / height)).scene(step)
    return replace(scene, zoom=WIDTH / scene.width)


def step_bundle(step: BaseStep) -> dict[str, Any]:
    try:
        return scene_bundle(_stage(step.setup, FrameOptions()).scene(step))
    except ProblemError as too_large:
        return {"text/plain": f"{step!r}\n{too_large}"}


def _stage(setup: AnySetup, chosen: FrameOptions) -> Stage:
    # A table of profits makes a network equal to that of its negated costs, but is drawn otherwise.
    return _kept_stage(setup, id(setup.problem), chosen)


@lru_cache(maxsize=2)
def _kept_run(setup: AnySetup, identity: int) -> Run:
    return Run(setup)


@lru_cache(maxsize=2)
def _kept_stage(setup: AnySetup, identity: int, chosen: FrameOptions) -> Stage:
    return Stage(_kept_run(setup, identity), chosen)
