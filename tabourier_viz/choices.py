"""The values that each option takes, as types: an editor completes them and mypy checks them.

tests/test_choices.py holds each one equal to the table that the package consults when it runs.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, Literal, Protocol

Algorithm = Literal[
    "tabourier",
    "algorithm-1",
    "algorithm-2",
    "algorithm-3",
    "algorithm-4",
    "parallel",
    "hungarian-start",
    "hungarian",
    "ford-fulkerson",
    "balinski-gomory",
    "alternating-paths",
]
FlowAlgorithm = Literal["augmenting-paths", "shortest-paths", "cycle-cancelling", "modi"]
AnyAlgorithm = Literal[Algorithm, FlowAlgorithm]
Function = Callable[..., Any]  # a user's own algorithm: it returns an answer, or yields several
Task = Literal["assignment", "maximum-flow", "minimum-cost-flow"]
QuizAlgorithm = Literal[
    "tabourier",
    "algorithm-2",
    "algorithm-3",
    "hungarian",
    "alternating-paths",
    "augmenting-paths",
    "shortest-paths",
    "cycle-cancelling",
    "modi",
]
TableExerciseAlgorithm = Literal["tabourier", "hungarian", "alternating-paths"]
ExerciseAlgorithm = Literal[TableExerciseAlgorithm, FlowAlgorithm]
Heuristic = Literal["table", "best-first", "worst-first", "regret", "fewest-edges"]
PathRule = Literal["fewest-arcs", "widest", "depth-first"]
Detail = Literal["half", "edge"]
View = Literal["graph", "table", "tree", "flow"]
Layout = Literal["study", "lecture"]
Arrangement = Literal["untangled", "fixed"]
Theme = Literal["light", "dark", "print"]
WidgetTheme = Literal["auto", Theme]
Language = Literal["en", "fr"]
PanelName = Literal[
    "title",
    "status",
    "network",
    "graph",
    "table",
    "tree",
    "chart",
    "chain",
    "words",
    "code",
    "legend",
]
Questions = Literal["key", "all"]
Paper = Literal["a4", "letter"]
ExportFormat = Literal["pdf", "html", "pptx", "tex", "gif", "mp4", "png", "svg", "zip"]
InputFormat = Literal[
    "table",
    "edges",
    "sized",
    "orlib-dense",
    "orlib-sparse",
    "matching",
    "csv",
    "tsv",
    "spaces",
    "markdown",
    "latex",
    "xlsx",
    "json",
    "dimacs",
]
DecimalMark = Literal[".", ","]


class RowLabels(Protocol):
    """Any collection but a string, whose `in` takes only strings. So "regert" is no order."""

    def __iter__(self) -> Iterator[Hashable]: ...
    def __contains__(self, label: object, /) -> bool: ...


Order = Heuristic | RowLabels | Iterator[Hashable]
Paths = PathRule | Iterable[RowLabels]
Panels = PanelName | Iterable[PanelName]
