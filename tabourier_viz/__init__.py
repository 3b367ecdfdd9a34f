"""Learn and teach the assignment problem with Tabourier's 1972 algorithm, step by step."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import examples, old_pickles
from .algorithms.residual import flow_network, residual_graph
from .algorithms.step import Step
from .errors import ProblemError
from .model.problem import Problem
from .runs.steps import steps
from .solver import Solution, check_certificate, solve

if TYPE_CHECKING:
    from .exports import export
    from .exports.class_set import exercise_sheets
    from .pictures.display import draw
    from .readers import ReadingWarning, read, to_csv
    from .teaching import claims
    from .teaching.comparison import compare
    from .teaching.exercises import exercise
    from .widgets import explore
    from .widgets.quiz import quiz
    from .widgets.try_it import try_it

__all__ = [
    "Problem",
    "ProblemError",
    "ReadingWarning",
    "Solution",
    "Step",
    "check_certificate",
    "claims",
    "compare",
    "draw",
    "examples",
    "exercise",
    "exercise_sheets",
    "explore",
    "export",
    "flow_network",
    "quiz",
    "read",
    "residual_graph",
    "solve",
    "steps",
    "to_csv",
    "try_it",
]

# These load matplotlib, the widgets or a file format, so they wait until they are used.
_LAZY = {
    "claims": "teaching.claims",
    "compare": "teaching.comparison",
    "draw": "pictures.display",
    "exercise": "teaching.exercises",
    "exercise_sheets": "exports.class_set",
    "explore": "widgets",
    "export": "exports",
    "quiz": "widgets.quiz",
    "read": "readers",
    "ReadingWarning": "readers",
    "to_csv": "readers",
    "try_it": "widgets.try_it",
}


def _picture(step: Step, **_: Any) -> dict[str, Any]:
    from .pictures.display import step_bundle

    return step_bundle(step)


# A step displays by itself. It is taught to here, since the algorithms know nothing of pictures.
Step._repr_mimebundle_ = _picture  # type: ignore[attr-defined]
old_pickles.register()


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = import_module(f"{__name__}.{_LAZY[name]}")
    return module if name == "claims" else getattr(module, name)


def __dir__() -> list[str]:
    return __all__
