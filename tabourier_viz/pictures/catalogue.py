"""Every panel, declared once: what draws it, where it goes, and when it is shown."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..runs.run import Run
from .panels.chain import ChainPanel
from .panels.chart import ChartPanel
from .panels.code import CodePanel
from .panels.graph import GraphPanel
from .panels.legend import LegendPanel
from .panels.network import NetworkPanel
from .panels.panel import Panel
from .panels.residual import ResidualPanel
from .panels.status import StatusPanel, TitlePanel
from .panels.table import TablePanel
from .panels.words import WordsPanel

VIEWS = ("graph", "flow")


@dataclass(frozen=True)
class PanelKind:
    draws: type[Panel]
    beside: bool = False  # it can stand in the column beside the main picture
    leads: bool = False  # it can be the main picture
    height: float | None = None  # in that column; None shares what is left
    views: tuple[str, ...] = VIEWS  # those that show it unless told otherwise
    in_view: Mapping[str, type[Panel]] = field(default_factory=dict)
    applies: Callable[[Run[Any]], bool] = lambda run: True


PANELS = {
    "title": PanelKind(TitlePanel),
    "graph": PanelKind(GraphPanel, leads=True, in_view={"flow": ResidualPanel}),
    "table": PanelKind(TablePanel, beside=True, leads=True),
    "chart": PanelKind(
        ChartPanel, beside=True, height=112, applies=lambda run: bool(run.last.state.best_by_size)
    ),
    "status": PanelKind(StatusPanel, beside=True, height=50),
    "code": PanelKind(CodePanel, beside=True, height=212, views=("graph",)),
    "network": PanelKind(NetworkPanel, beside=True, leads=True, views=("flow",)),
    "words": PanelKind(WordsPanel),
    "chain": PanelKind(ChainPanel),
    "legend": PanelKind(LegendPanel),
}
