"""The notebook's widgets, and `explore`, which opens the right one."""

from typing import Any, overload

from ..choices import Algorithm, Detail, Language, Order, Panels, View, WidgetTheme
from ..errors import ProblemError, one_of, positive
from ..model.problem import Problem, as_problem
from ..narration.voice import Voice
from ..pictures.layout import frame_options
from ..pictures.stage import Stage
from ..runs.methods import METHODS
from ..runs.steps import set_up
from ..runs.table_run import TableRun
from .pair import SideBySide
from .stepper import Stepper
from .workbench import Workbench


@overload
def explore(
    problem: None = None,
    *,
    algorithm: Algorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    view: View = "graph",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Workbench: ...
@overload
def explore(
    problem: Any,
    *,
    algorithm: Algorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    view: View = "graph",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Stepper: ...
@overload
def explore(
    problem: Any,
    *,
    algorithm: list[Algorithm] | tuple[Algorithm, Algorithm],
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    view: View = "graph",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> SideBySide: ...
def explore(
    problem: Any = None,
    *,
    algorithm: Algorithm | list[Algorithm] | tuple[Algorithm, Algorithm] = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    view: View = "graph",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Stepper | SideBySide | Workbench:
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
