"""A transportation plan that a student makes by hand, and the picture that says how good it is."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar, cast

from ..algorithms.flows.residual import ResidualArc, negative_cycle
from ..algorithms.flows.step import FlowStep
from ..algorithms.transportation.balanced import BalancedTable, Plan, TableauLine, lines_of
from ..algorithms.transportation.basis import Loop, loop_through, losing
from ..algorithms.transportation.big_m import ZERO, BigM
from ..algorithms.transportation.modi import plan_of
from ..algorithms.transportation.state import PlanState
from ..boards.modi import ModiBoards
from ..boards.tableau import HEADINGS, TableauBoard
from ..model.exact import Number
from ..model.network import Network
from ..model.transportation import Cell
from ..narration.narrator import Explanation
from ..narration.tableau_terms import TableauTerms
from ..pictures.options import frame_options
from ..pictures.panels.panel import FrameContent
from ..pictures.stage import PicturesStage
from ..runs.method import method_of
from ..runs.run import Run
from ..runs.steps import set_up
from .attempt import for_a_card

_PANELS = ("title", "status", "table", "legend")  # a card has the words


def open_cell(table: BalancedTable, plan: Plan) -> Cell | None:
    """The first cell, outside the dummy, that could ship more. A complete plan has none."""
    left = table.remaining(plan)
    for cell in table.costs:
        row, column = lines_of(cell)
        if left[row] > 0 and left[column] > 0 and not table.is_dummy(cell):
            return cell
    return None


def with_dummy(table: BalancedTable, plan: Plan) -> dict[Cell, Number]:
    """Once a plan is complete, the dummy takes what is left."""
    if open_cell(table, plan):
        return dict(plan)
    left = table.remaining(plan)
    spare = {cell: min(left[line] for line in lines_of(cell)) for cell in table.costs}
    return dict(plan) | {cell: amount for cell, amount in spare.items() if amount}


def improving_loop(table: BalancedTable, plan: Plan) -> Loop:
    """A loop that makes a complete plan cheaper, or nothing. The stepping-stone rule goes first."""
    amounts = with_dummy(table, plan)

    def change(loop: Loop) -> BigM:
        return table.total_cost({cell: -1 if cell in losing(loop) else 1 for cell in loop})

    loops = (loop_through(cell, amounts) for cell in table.costs if cell not in amounts)
    best = min(loops, key=change, default=())
    return best if change(best) < ZERO else _negative_loop(table, amounts)


def _negative_loop(table: BalancedTable, amounts: Plan) -> Loop:
    """If a plan is degenerate or not basic, its loop may have several empty cells, or none."""
    cells = list(table.costs)
    # No loop of plain costs makes up for one M.
    big_m = 1 + sum(max(cost.rest, -cost.rest) for cost in table.costs.values())
    arcs = []
    for at, cell in enumerate(cells):
        row, column = lines_of(cell)
        cost = table.costs[cell].m * big_m + table.costs[cell].rest
        arcs.append(ResidualArc(at, True, row, column, None, cost))
        if cell in amounts:
            arcs.append(ResidualArc(at, False, column, row, amounts[cell], -cost))
    cycle = negative_cycle(table.totals, arcs)
    if not cycle:
        return ()
    loop = tuple(cells[arc.arc_index] for arc in cycle)
    gaining = [cells[arc.arc_index] for arc in cycle if arc.forwards]
    first = loop.index(min(gaining, key=amounts.__contains__))  # an empty cell, if there is one
    return loop[first:] + loop[:first]


def _theta(table: BalancedTable, plan: Plan, loop: Loop) -> Number:
    return PlanState(tuple(with_dummy(table, plan).items()), loop=loop).theta


def moved_round(table: BalancedTable, plan: Plan, loop: Loop) -> dict[Cell, Number]:
    amounts, theta = with_dummy(table, plan), _theta(table, plan, loop)
    for cell in loop:
        amounts[cell] = amounts.get(cell, 0) + (-theta if cell in losing(loop) else theta)
    return {cell: amount for cell, amount in amounts.items() if amount and not table.is_dummy(cell)}


class _HandBoards(ModiBoards):
    """A plan made by hand need not be a basis, so the legend does not call it one."""

    legend: ClassVar[Mapping[str, str]] = {"chain": "loop", "reduced_cost": "c_u_v"}


class PlanPictures:
    """Draws a student's plan. That holds positive amounts only, and none in a dummy."""

    def __init__(self, network: Network, language: str, size: tuple[float, float]) -> None:
        setup = set_up(network, "modi")
        self.run = Run(replace(setup, method=replace(method_of(setup), boards=_HandBoards)))
        self.stage = PicturesStage(self.run, frame_options("table", language, _PANELS), size)
        self.table = BalancedTable(network)
        self.terms = TableauTerms(self.table, self.stage.narrator.phrasebook)
        self.phrasebook = self.terms.phrasebook

    def say(self, key: str, /, **values: object) -> str:
        return self.phrasebook.say(f"try_plan.{key}", **values)

    def toggled(self, plan: Plan, cell: Cell) -> tuple[Plan, str]:
        """The plan after a click on a cell, and a sentence that says what the click did."""
        name, left = self.terms.cell(cell), self.table.remaining(plan)
        if self.table.is_dummy(cell):
            return plan, self.say("dummy")
        if cell in plan:
            kept = {other: amount for other, amount in plan.items() if other != cell}
            return kept, self.say("emptied", cell=name, amount=plan[cell])
        row, column = lines_of(cell)
        if not left[row]:
            return plan, self.say("no_supply", line=self.terms.line(row))
        if not left[column]:
            return plan, self.say("no_demand", line=self.terms.line(column))
        amount = min(left[row], left[column])
        amounts = self.phrasebook.figures([left[row], left[column]])
        key = "filled.forbidden" if self.table.is_forbidden(cell) else "filled"
        return {**plan, cell: amount}, self.say(key, cell=name, amounts=amounts, amount=amount)

    def building(self, plan: Plan, news: str = "") -> FrameContent:
        if not plan:
            standing = self.phrasebook.say("modi.start")
        elif open_cell(self.table, plan):
            wanted = min(self.table.supply, self.table.demand)
            standing = self.say("partial", amount=sum(plan.values()), wanted=wanted)
        else:
            standing = self.say("complete", total=self._total(plan))
        told = [news, standing] if news else [standing, self.phrasebook.say("modi.start.cells")]
        return self._content("first_plan", plan, "building", told)

    def judged(self, plan: Plan) -> tuple[FrameContent, Loop]:
        """A cell that is still open; or a loop that improves the plan; or else its proof."""
        if cell := open_cell(self.table, plan):
            return self._unfinished(plan, cell), ()
        loop = improving_loop(self.table, plan)
        if not loop:
            return self._proved(plan), ()
        amounts = with_dummy(self.table, plan)
        unit = self.terms.alternating_sum([self.table.costs[cell] for cell in loop])
        told = [
            self.say("loop", total=self._total(plan)),
            self.phrasebook.say("modi.loop.sum", sum=unit),
            self.phrasebook.say(
                "modi.theta.least",
                amounts=self.phrasebook.figures(amounts[cell] for cell in losing(loop)),
                theta=_theta(self.table, plan, loop),
            ),
        ]
        return self._content("loop", plan, "better", told, loop), loop

    def applied(self, plan: Plan, loop: Loop) -> FrameContent:
        """`plan` is as it was before the move."""
        after, theta = moved_round(self.table, plan, loop), _theta(self.table, plan, loop)
        moved = self.phrasebook.say("modi.pivot", theta=theta, total=self._total(after))
        return self._content(
            "pivot", after, "improved", [moved, self.phrasebook.say("try.again")], loop
        )

    def _total(self, plan: Plan) -> str:
        return self.terms.value(self.table.total_cost(plan))

    def _unfinished(self, plan: Plan, cell: Cell) -> FrameContent:
        (row, column), left = lines_of(cell), self.table.remaining(plan)
        names = {"row": self.terms.line(row), "column": self.terms.line(column)}
        told = [self.say("unfinished", supply=left[row], demand=left[column], **names)]
        if cell in plan:
            told.append(self.say("top_up", cell=self.terms.cell(cell)))
        return self._content("first_plan", plan, "unfinished", told)

    def _proved(self, plan: Plan) -> FrameContent:
        """The prices of one optimal plan prove every other, so the method's will do."""
        done = cast(FlowStep, self.run.last)
        basis = tuple(with_dummy(self.table, plan).items())
        step = self._step("done", plan_of(done)._replace(basis=basis), done)
        told = for_a_card(self.stage.narrator.explanations(step))
        board = self.stage.maker.board(step)
        return FrameContent(step, board, self.say("title.optimal"), lambda: [told])

    def _step(self, kind: str, plan: PlanState, like: FlowStep) -> FlowStep:
        state = like.state._replace(plan=plan)
        return replace(like, kind=kind, state=state, previous_state=state)

    def _content(
        self, kind: str, plan: Plan, title: str, told: Explanation, loop: Loop = ()
    ) -> FrameContent:
        state = PlanState(tuple(with_dummy(self.table, plan).items()), loop=loop)
        step = self._step(kind, state, cast(FlowStep, self.run.first))
        board = cast(TableauBoard, self.stage.maker.board(step))
        if plan and open_cell(self.table, plan):
            self._write_what_is_left(board, self.table.remaining(plan))
        return FrameContent(step, board, self.say(f"title.{title}"), lambda: [told])

    def _write_what_is_left(self, board: TableauBoard, left: Mapping[TableauLine, Number]) -> None:
        entries, rows, columns = board.tableau.entries, self.table.rows, self.table.columns
        entries[HEADINGS, columns].text = self.phrasebook.say("modi.heading.supply")
        entries[rows, HEADINGS].text = self.phrasebook.say("modi.heading.demand")
        for line, amount in left.items():
            place = (rows, line.at) if line.is_column else (line.at, columns)
            entries[place].text = self.phrasebook.number(amount)
