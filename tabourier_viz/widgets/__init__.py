"""The notebook's widgets, and `explore`, which opens the right one."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..errors import ProblemError, one_of, positive
from ..model.problem import Problem, as_problem
from ..narration.voice import Voice
from ..pictures.layout import frame_options
from ..pictures.stage import Stage
from ..runs.methods import METHODS
from ..runs.steps import Order, set_up
from ..runs.table_run import TableRun
from .pair import SideBySide
from .stepper import Stepper
from .workbench import Workbench


def explore(
    problem: Any = None,
    *,
    algorithm: str | Sequence[str] = "tabourier",
    order: Order = "table",
    detail: str = "half",
    maximize: bool | None = None,
    view: str = "graph",
    panels: str | Iterable[str] | None = None,
    theme: str | None = None,
    language: str = "en",
    pace: float | None = None,
) -> Any:
    """Step through a run in a notebook.

    With a table, this is the stepper: `.index` is a trait, and `.step` is the step on show.
    With two names in `algorithm`, it is two steppers side by side, in `.steppers`.
    With no table, it is a workbench in which to pick, upload or edit one, as `.problem`.
    Without a `theme` it follows the notebook's. `pace` is the seconds that Play gives a step.
    """
    chosen = frame_options(view, language, panels)
    names = list(algorithm) if isinstance(algorithm, list | tuple) else [algorithm]
    if len(names) not in (1, 2) or (problem is None and len(names) == 2):
        raise ProblemError("algorithm is one name or, with a table, a list of two names.")
    if pace is not None:
        pace = positive("pace", pace, "seconds a step")

    def stage(table: Problem, name: Any) -> Stage:
        return Stage(TableRun(set_up(table, name, order, detail)), chosen)

    def stepper(shown: Stage) -> Stepper:
        return Stepper(shown, theme or "auto", pace)

    if problem is None:
        voice = Voice(language, bool(maximize))
        return Workbench(stage, stepper, one_of("algorithm", names[0], METHODS), voice)
    table = as_problem(problem, maximize)
    steppers = [stepper(stage(table, name)) for name in names]
    return steppers[0] if len(steppers) == 1 else SideBySide(steppers, Voice(language))
