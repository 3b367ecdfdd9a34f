"""The widget in which a transportation plan is made by hand."""

import reprlib
from typing import Any

import traitlets

from ..algorithms.transportation.balanced import Plan, lines_of
from ..algorithms.transportation.given_plan import read_amounts, wrong_total
from ..errors import ProblemError
from ..model.arcs import tidy
from ..model.exact import Number
from ..model.network import Network
from ..model.table import Label
from ..model.transportation import Cell
from ..player.packing import PICTURE_SIZES
from ..teaching.plan_attempt import PlanPictures, improving_loop, moved_round, open_cell
from .by_hand import ByCell

Route = tuple[Label, Label]


class TryPlan(ByCell):
    """The widget in which a student makes a plan, as `tv.try_it` returns it for transportation.

    `check()` shows a loop that improves a complete plan, and `improve()` moves θ round it.

    Attributes
    ----------
    plan : dict
        {(row, column): amount}, without the dummy. It is a trait: read it, observe it, or set it
        to a new dict. It may be incomplete, but may exceed no supply and no demand.
    is_optimal : bool
        Whether the plan is complete, and no other is better.
    theme : {"auto", "light", "dark", "print"}
        The colours. "auto" follows the notebook's.
    problem : Network
        The transportation problem.

    Examples
    --------
    >>> mine = tv.try_it(tv.Network.from_table([[4, 1], [2, 3]], supply=5, demand=5))
    >>> mine.plan = {("x1", "y1"): 5, ("x2", "y2"): 5}
    >>> mine.improve()
    >>> mine.plan, mine.is_optimal
    ({('x1', 'y2'): 5, ('x2', 'y1'): 5}, True)
    """

    plan: "traitlets.TraitType[dict[Route, Number], Any]" = traitlets.Any()  # type: ignore[assignment]

    def __init__(
        self, problem: Network, language: str = "en", theme: str = "auto", start: object = None
    ) -> None:
        self._problem = problem
        self._pictures = PlanPictures(problem, language, PICTURE_SIZES["practice"])
        self._table = self._pictures.table
        empty = self._pictures.building({})
        super().__init__(self._pictures.stage, empty, "try_plan", plan={}, theme=theme)
        self.observe(lambda _: self._show(self._pictures.building(self._amounts)), "plan")
        if start is not None:
            self.plan = start

    @property
    def problem(self) -> Network:
        return self._problem

    @property
    def is_optimal(self) -> bool:
        table, amounts = self._table, self._amounts
        return open_cell(table, amounts) is None and not improving_loop(table, amounts)

    def check(self) -> None:
        """Show what the plan has yet to ship, or a loop that improves it, or else its proof."""
        content, loop = self._pictures.judged(self._amounts)
        self._show(content, "apply" if loop else "check")

    def improve(self) -> None:
        """Move as much as possible round the loop that `check` shows, if there is one."""
        before = self._amounts
        content, loop = self._pictures.judged(before)
        if loop:
            self.plan = self._by_route(moved_round(self._table, before, loop))
            content = self._pictures.applied(before, loop)
        self._show(content)

    @property
    def _amounts(self) -> Plan:
        return read_amounts(self._table, self.plan, "plan")

    def _route(self, cell: Cell) -> Route:
        row, column = map(self._table.label, lines_of(cell))
        return row, column

    def _by_route(self, amounts: Plan) -> dict[Route, Number]:
        return {self._route(cell): tidy(amounts[cell]) for cell in sorted(amounts) if amounts[cell]}

    @traitlets.validate("plan")
    def _valid_plan(self, proposal: traitlets.Bunch) -> dict[Route, Number]:
        given = proposal["value"]
        if not hasattr(given, "items"):
            raise ProblemError(f"A plan is a dict by (row, column), not {reprlib.repr(given)}.")
        amounts = read_amounts(self._table, given, "plan")
        for line, left in self._table.remaining(amounts).items():
            if left < 0:
                raise wrong_total(self._table, line, left, "This")
        return self._by_route(amounts)

    def _click(self, x: int, y: int) -> None:
        amounts, news = self._pictures.toggled(self._amounts, (x, y))
        self.plan = self._by_route(amounts)
        self._show(self._pictures.building(amounts, news))

    def _clear(self) -> None:
        self.plan = {}
        self._show(self._pictures.building({}))

    def __repr__(self) -> str:
        return f"<TryPlan: {self.plan}>"
