"""Learn and teach the linear assignment problem and network flows, step by step."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import examples, old_pickles
from .algorithms.base import BaseStep
from .algorithms.flows.step import FlowStep
from .algorithms.residual import flow_network, residual_graph
from .algorithms.step import Comparison, Step
from .errors import ProblemError
from .model.arcs import Arc
from .model.network import Network
from .model.problem import Problem
from .runs.steps import steps
from .solver import Certificate, Improvement, Solution, check_certificate, solve
from .solver.flow import Flow

if TYPE_CHECKING:
    from .exports import export
    from .exports.class_set import exercise_sheets
    from .exports.gradebook import marks
    from .pictures.display import draw
    from .practice.quiz.score import Score
    from .readers import ReadingWarning, read, read_network, to_csv
    from .teaching import claims
    from .teaching.checking import CodeReport, check_code
    from .teaching.claims import Finding
    from .teaching.comparison import Cost, MethodComparison, compare
    from .teaching.exercises import exercise
    from .teaching.marks.gradebook import Gradebook
    from .teaching.marks.result import QuizResult
    from .widgets import explore
    from .widgets.pair import SideBySide
    from .widgets.quiz import Quiz, quiz
    from .widgets.stepper import Stepper
    from .widgets.try_flow import TryFlow
    from .widgets.try_it import TryIt, try_it
    from .widgets.try_plan import TryPlan
    from .widgets.workbench import Workbench

__version__ = "0.1.0"
__all__ = [
    "Arc",
    "Certificate",
    "CodeReport",
    "Comparison",
    "Cost",
    "Finding",
    "Flow",
    "FlowStep",
    "Gradebook",
    "Improvement",
    "MethodComparison",
    "Network",
    "Problem",
    "ProblemError",
    "Quiz",
    "QuizResult",
    "ReadingWarning",
    "Score",
    "SideBySide",
    "Solution",
    "Step",
    "Stepper",
    "TryFlow",
    "TryIt",
    "TryPlan",
    "Workbench",
    "check_certificate",
    "check_code",
    "claims",
    "compare",
    "draw",
    "examples",
    "exercise",
    "exercise_sheets",
    "explore",
    "export",
    "flow_network",
    "marks",
    "quiz",
    "read",
    "read_network",
    "residual_graph",
    "solve",
    "steps",
    "to_csv",
    "try_it",
]

# These load matplotlib, the widgets or a file format, so they wait until they are used.
_LAZY = {
    "CodeReport": "teaching.checking",
    "Cost": "teaching.comparison",
    "Finding": "teaching.claims",
    "Gradebook": "teaching.marks.gradebook",
    "MethodComparison": "teaching.comparison",
    "Quiz": "widgets.quiz",
    "QuizResult": "teaching.marks.result",
    "ReadingWarning": "readers",
    "Score": "practice.quiz.score",
    "SideBySide": "widgets.pair",
    "Stepper": "widgets.stepper",
    "TryFlow": "widgets.try_flow",
    "TryIt": "widgets.try_it",
    "TryPlan": "widgets.try_plan",
    "Workbench": "widgets.workbench",
    "check_code": "teaching.checking",
    "claims": "teaching.claims",
    "compare": "teaching.comparison",
    "draw": "pictures.display",
    "exercise": "teaching.exercises",
    "exercise_sheets": "exports.class_set",
    "explore": "widgets",
    "export": "exports",
    "marks": "exports.gradebook",
    "quiz": "widgets.quiz",
    "read": "readers",
    "read_network": "readers",
    "to_csv": "readers",
    "try_it": "widgets.try_it",
}


def _picture(step: BaseStep, **_: Any) -> dict[str, Any]:
    from .pictures.display import step_bundle

    return step_bundle(step)


# A step shows as a picture in a notebook. This is set here, since algorithms import no pictures.
BaseStep._repr_mimebundle_ = _picture  # type: ignore[attr-defined]
old_pickles.register()


if not TYPE_CHECKING:  # a type checker that saw this would accept any misspelt name

    def __getattr__(name: str) -> Any:
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = import_module(f"{__name__}.{_LAZY[name]}")
        return module if name == "claims" else getattr(module, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
