"""Every panel, declared once: what draws it, where it goes, and when it is shown."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..errors import ProblemError
from ..narration.phrasebook import Phrasebook
from ..runs.run import Run
from .network.panels import FlowPanel, ResidualGraphPanel
from .options import VIEWS, FrameOptions
from .panels.chain import ChainPanel
from .panels.chart import ChartPanel
from .panels.code import CodePanel
from .panels.graph import GraphPanel
from .panels.legend import LegendPanel
from .panels.panel import Panel
from .panels.residual import UnitResidualPanel
from .panels.status import StatusPanel, TitlePanel
from .panels.table import TablePanel
from .panels.table_picture import table_step
from .panels.tree import TreePanel
from .panels.unit_flow import UnitFlowPanel
from .panels.words import WordsPanel
from .tableau.panel import TableauPanel
from .tableau.tree import BasisTreePanel

KEPT = float("inf")
_SPARE = 7  # the cost of leaving out one of `spare_panels`
NETWORK_VIEWS = ("network", "tableau", "basis", "shipments")


@dataclass(frozen=True)
class PanelKind:
    draws: type[Panel]
    zone: str  # "head", "pictures", "strip" (under them), "text" or "foot"
    # The views that show it by default, each with the cost of leaving it out when it does not fit.
    # A network's views have their own names here: see `NETWORK_VIEWS`.
    importance: Mapping[str, float]
    in_lectures: bool = True
    in_view: Mapping[str, type[Panel]] = field(default_factory=dict)
    applies: Callable[[Run], bool] = lambda run: True


def _always(importance: float) -> dict[str, float]:
    return dict.fromkeys([*VIEWS, *NETWORK_VIEWS], importance)


def _on_a_network(panel: type[Panel]) -> dict[str, type[Panel]]:
    return dict.fromkeys(NETWORK_VIEWS, panel)


# In reading order.
PANELS = {
    "title": PanelKind(TitlePanel, "head", _always(KEPT)),
    "status": PanelKind(StatusPanel, "head", _always(5)),
    "network": PanelKind(
        UnitFlowPanel,
        "pictures",
        {"flow": 6, "network": 9, "shipments": KEPT},
        in_view=_on_a_network(FlowPanel),
    ),
    "graph": PanelKind(
        GraphPanel,
        "pictures",
        {"graph": 7, "flow": 9, "network": 7},
        in_view={"flow": UnitResidualPanel, **_on_a_network(ResidualGraphPanel)},
    ),
    "table": PanelKind(
        TablePanel,
        "pictures",
        {"graph": 6.5, "table": KEPT, "flow": 0.1, "tableau": KEPT, "shipments": 12},
        in_view=dict.fromkeys(("tableau", "basis", "shipments"), TableauPanel),
    ),
    "tree": PanelKind(
        TreePanel, "pictures", {"tree": KEPT, "basis": KEPT}, in_view=_on_a_network(BasisTreePanel)
    ),
    "chart": PanelKind(
        ChartPanel,
        "pictures",
        {"graph": 2.5, "table": 2.5},
        in_lectures=False,
        applies=lambda run: bool(table_step(run.last).state.best_by_size),
    ),
    "chain": PanelKind(ChainPanel, "strip", {}),
    "words": PanelKind(WordsPanel, "text", _always(KEPT)),
    "code": PanelKind(
        CodePanel,
        "text",
        {"graph": 2, "table": 2, "network": 1, "tableau": 2, "basis": 1},
        in_lectures=False,
        applies=lambda run: bool(run.narrator(Phrasebook()).code(run.first)),
    ),
    "legend": PanelKind(LegendPanel, "foot", _always(1.5), in_lectures=False),
}


def panel_class(name: str, view: str) -> type[Panel]:
    return PANELS[name].in_view.get(view, PANELS[name].draws)


def wanted(run: Run, options: FrameOptions, main_picture: str) -> dict[str, float]:
    """The panels to show if they fit, each with its importance. Those a user names are kept."""
    view = run.pictured(options.view)
    board_type = run.method.boards.board_type
    usable = [name for name in PANELS if issubclass(board_type, panel_class(name, view).board_type)]
    for name in options.panels or ():
        if name not in usable:
            raise ProblemError(
                f"A {run.kind.noun} has no {name} panel. Choose from: {', '.join(usable)}."
            )
    if options.panels is not None:
        return {
            name: _SPARE if name in options.spare_panels else KEPT
            for name, it in PANELS.items()
            if name in options.panels and it.applies(run)
        }
    importances = {
        name: kind.importance[view]
        for name, kind in PANELS.items()
        if view in kind.importance
        and kind.applies(run)
        and (kind.in_lectures or options.layout == "study")
    }
    if view == "graph":
        importances[main_picture] += 1
        second = run.method.boards.second_picture
        importances = {second if it == "table" else it: importances[it] for it in importances}
    if view == "flow" and run.method.boards.main_picture == "table":
        importances["table"] = (
            importances["network"] + 1
        )  # such a method's steps are about its cells
    if not run.is_small and "code" in importances:
        importances["code"] = 0  # large pictures need the space more
    if options.inches:
        importances["words"] = 15  # better no words than words too small to read
    return importances
