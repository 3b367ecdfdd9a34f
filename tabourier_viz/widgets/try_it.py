"""Try it yourself: build a matching, a flow or a plan by hand, and ask how good it is."""

from collections.abc import Callable
from typing import Any, overload

import traitlets

from ..choices import Arrangement, Language, WidgetTheme
from ..model.network import Network, transportation_of
from ..model.problem import Problem
from ..model.table import Label
from ..player.packing import PICTURE_SIZES
from ..runs.kind import AnyKind
from ..runs.methods import kind_of
from ..runs.networks import NETWORKS
from ..runs.tables import TABLES
from ..solver import Improvement
from ..solver.matching import read_matching
from ..teaching.attempt import AttemptPictures
from .by_hand import ByCell
from .try_flow import TryFlow
from .try_plan import TryPlan


class TryIt(ByCell):
    """The widget in which a student builds a matching, as `tv.try_it` returns it for a table.

    `check()` shows how to improve the matching, and `improve()` makes that change.

    Attributes
    ----------
    matching : dict
        {row: column}. It is a trait: read it, observe it, or set it to a new dict.
    theme : {"auto", "light", "dark", "print"}
        The colours. "auto" follows the notebook's.
    problem : Problem
        The table to match.

    Examples
    --------
    >>> mine = tv.try_it([[4, 1], [2, 3]])
    >>> mine.matching = {"x1": "y1", "x2": "y2"}
    >>> mine.improve()
    >>> mine.matching
    {'x1': 'y2', 'x2': 'y1'}
    """

    matching: "traitlets.TraitType[dict[Label, Label], Any]" = traitlets.Any()  # type: ignore[assignment]

    def __init__(
        self,
        problem: Problem,
        language: str = "en",
        theme: str = "auto",
        arrange: str = "untangled",
        start: object = None,
    ) -> None:
        self._pictures = AttemptPictures(problem, language, PICTURE_SIZES["practice"], arrange)
        empty = self._pictures.building({})
        super().__init__(self._pictures.stage, empty, "try", matching={}, theme=theme)
        self.observe(lambda _: self._show(self._pictures.building(self.matching)), "matching")
        if start is not None:
            self.matching = start

    @property
    def problem(self) -> Problem:
        return self._pictures.problem

    def check(self) -> Improvement | None:
        """Show and return a chain or cycle that improves the matching; None if it is optimal."""
        content, better = self._pictures.judged(self.matching)
        self._show(content, "apply" if better else "check")
        return better

    def improve(self) -> None:
        """Invert the chain or cycle that `check` shows, if there is one."""
        before, better = self.matching, self.check()
        if better:
            self.matching = better.apply(before)
            self._show(self._pictures.applied(before, better))

    @traitlets.validate("matching")
    def _valid_matching(self, proposal: traitlets.Bunch) -> dict[Label, Label]:
        problem = self.problem
        mates = enumerate(read_matching(problem, proposal["value"]).tolist())
        return {problem.rows[x]: problem.columns[y] for x, y in mates if y >= 0}

    def _click(self, x: int, y: int) -> None:
        cell = self.problem.rows[x], self.problem.columns[y]
        self.matching, news = self._pictures.toggled(self.matching, *cell)
        self._show(self._pictures.building(self.matching, news))

    def _clear(self) -> None:
        self.matching = {}
        self._show(self._pictures.building({}))

    def __repr__(self) -> str:
        return f"<TryIt: {self.matching}>"


def _on_a_network(
    network: Network, language: str, theme: str, arrange: str, start: object
) -> TryFlow | TryPlan:
    """A tableau needs costs, and a number for each supply and demand."""
    table = transportation_of(network)
    if table and network.has_costs and None not in (*table.supplies, *table.demands):
        return TryPlan(network, language, theme, start)
    return TryFlow(network, language, theme, arrange, start)


_WIDGETS: dict[AnyKind, Callable[..., TryIt | TryFlow | TryPlan]] = {
    TABLES: TryIt,
    NETWORKS: _on_a_network,
}


@overload
def try_it(
    problem: Network,
    *,
    maximize: bool | None = None,
    language: Language = "en",
    theme: WidgetTheme | None = None,
    arrange: Arrangement = "untangled",
    start: object = None,
) -> TryFlow | TryPlan: ...
@overload
def try_it(
    problem: Any,
    *,
    maximize: bool | None = None,
    language: Language = "en",
    theme: WidgetTheme | None = None,
    arrange: Arrangement = "untangled",
    start: object = None,
) -> TryIt: ...
def try_it(
    problem: Any,
    *,
    maximize: bool | None = None,
    language: Language = "en",
    theme: WidgetTheme | None = None,
    arrange: Arrangement = "untangled",
    start: object = None,
) -> TryIt | TryFlow | TryPlan:
    """Build a matching, a flow or a plan by clicking in the picture, and ask how good it is.

    On a table or a transportation tableau, click cells. On any other network, click out paths and
    send flow along them, or shade a cut. The picture then shows a chain, a path or a cycle that
    does better or, if there is none, the cut or the prices (dual variables) that prove it.

    Parameters
    ----------
    problem : Problem, table or Network
        A `Problem`, or anything that `Problem` takes, such as a list of rows; or a `Network`.
    maximize : bool, optional
        Seek the largest total. By default a `Problem` keeps its own objective, and a plain
        table is minimised.
    language : {"en", "fr"}, default "en"
        English or French.
    theme : {"auto", "light", "dark", "print"}, optional
        The colours. By default, as with "auto", they follow the notebook's.
    arrange : {"untangled", "fixed"}, default "untangled"
        "untangled" moves the vertices so that W and a chain do not cross. "fixed" keeps them in
        table order. The nodes of a network never move.
    start : list or dict, optional
        Where to start: a matching, as {row: column}; a flow, as one number for each arc or a
        dict by (tail, head); or a transportation plan, as a dict by (row, column).

    Returns
    -------
    TryIt; TryPlan for a transportation problem; TryFlow for another network
        The widget, which can also be read and driven from Python.

    Raises
    ------
    ProblemError
        If the problem or an option is bad; if a table exceeds 12 × 12 or has no allowed cell; or
        if a network exceeds 24 nodes or 60 arcs, or has no optimal flow.

    Examples
    --------
    End a cell with the widget to show it.

    >>> mine = tv.try_it([[4, 1], [2, 3]])
    >>> mine.matching = {"x1": "y1", "x2": "y2"}
    >>> mine.check().value_change
    -4
    >>> mine = tv.try_it(tv.examples.flow_taken_back())
    >>> mine.send(["s", "a", "b", "t"])
    4
    >>> mine.check()
    ('s', 'c', 'b', 'a', 'd', 't')
    """
    kind = kind_of(problem)
    return _WIDGETS[kind](
        kind.problem(problem, maximize), language, theme or "auto", arrange, start
    )
