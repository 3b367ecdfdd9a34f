"""The method record of a user's function."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ...algorithms.recorded import (
    RecordedFlows,
    RecordedMatchings,
    RecordedMaximumFlows,
    RecordedPairs,
    Recording,
)
from ...algorithms.setup import AnyProblem
from ...boards.your_code import (
    BrokenFlowBoards,
    RecordedFlowBoards,
    RecordedPairsBoards,
    RecordedTableBoards,
)
from ...choices import Function
from ...model.network import Network
from ...narration.your_code import (
    RecordedFlowNarrator,
    RecordedPairsNarrator,
    RecordedTableNarrator,
)
from ..method import Method
from ..networks import NETWORKS
from ..tables import TABLES
from .calls import Call, NetworkCall, TableCall
from .recorder import record

NAME = "your-code"
SECONDS = 5


@dataclass(frozen=True, eq=False)
class FunctionMethod(Method[Any, Any]):
    """It belongs to one problem, on which the function has already been called."""

    problem: AnyProblem = field(kw_only=True)
    recording: Recording = field(kw_only=True)

    def __reduce__(self) -> tuple[Callable[..., object], tuple[Any, ...]]:
        return playing_back, (self.problem, self.recording)


def call_for(problem: AnyProblem) -> Call:
    return NetworkCall(problem) if isinstance(problem, Network) else TableCall(problem)


def method_for(function: Function, problem: AnyProblem) -> FunctionMethod:
    return playing_back(problem, record(function, call_for(problem), SECONDS, only_last=False))


def playing_back(problem: AnyProblem, recording: Recording) -> FunctionMethod:
    method = partial(
        FunctionMethod, NAME, key_kinds=("answer", "invalid"), problem=problem, recording=recording
    )
    if not isinstance(problem, Network):
        if not problem.has_values:
            return method(TABLES, RecordedPairs, RecordedPairsNarrator, RecordedPairsBoards)
        return method(TABLES, RecordedMatchings, RecordedTableNarrator, RecordedTableBoards)
    algorithm = RecordedFlows if problem.has_costs else RecordedMaximumFlows
    boards = BrokenFlowBoards if recording.invalid else RecordedFlowBoards
    return method(NETWORKS, algorithm, RecordedFlowNarrator, boards)
