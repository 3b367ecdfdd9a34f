"""A sheet on the transportation simplex: the table, the rules, and one tableau after another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...algorithms.flows.step import FlowStep
from ...algorithms.transportation.balanced import BalancedTable
from ...algorithms.transportation.state import PlanState
from ...errors import ProblemError
from ...model.exact import plain
from ...model.network import Network
from ...narration.modi import ModiNarrator
from ...narration.phrasebook import Phrasebook
from ...narration.tableau_terms import TableauTerms
from ...narration.unabridged import unabridged
from ...pictures.fitting import short_names, shrunk, widest
from ...pictures.scene import Box, Shape, Text
from ...practice.generator.worked_plan import WorkedPlan, work_plan
from ...readers.label_text import escape
from .booklet import GAP
from .pagination import FlowingBooklet, PageBlock, paragraphs, share_of
from .questions import lines_to_fill
from .tableau_grid import PaperTableau, TableauDrawing, TableauWidths, tableau_height
from .tableaux import Tableaux
from .transportation_key import KeyNotes
from .writing import FIELD, SIZE, TITLE, abbreviations, cell, field, number_text, title

_LARGEST_SIDE = 8
_LONGEST_NAME, _NAMES_TOGETHER = 8, 44  # in ems: one name, and those of all the columns
_TABLE_ROW, _LEAST_TALL, _MOST_TALL, _DOWN = 24, 40, 54, 3


class TransportationBooklet(FlowingBooklet[Network, FlowStep]):
    file_stem = "table"

    @cached_property
    def worked(self) -> WorkedPlan:
        return work_plan(self.setup)

    @cached_property
    def table(self) -> BalancedTable:
        return BalancedTable(self.problem)

    @cached_property
    def phrasebook(self) -> Phrasebook:
        given = self.table.given
        ems = min(_LONGEST_NAME, _NAMES_TOGETHER / (len(given.columns) + 2))
        names = short_names([*given.rows, *given.columns], ems, 1)
        return unabridged(Phrasebook(self.language, given.maximize, names))

    @cached_property
    def terms(self) -> TableauTerms:
        return TableauTerms(self.table, self.phrasebook)

    @cached_property
    def tableaux(self) -> Tableaux:
        return Tableaux(self.worked, self.terms, self.is_key)

    def say(self, key: str, /, **values: object) -> str:
        return self.phrasebook.say(f"sheet.modi.{key}", **values)

    def refuse_unsuitable(self) -> None:
        table, name = self.table, f"Table {self.number}"
        rows, columns = len(table.given.rows), len(table.given.columns)
        if max(rows, columns) > _LARGEST_SIDE:
            raise ProblemError(
                f"{name} is {rows} × {columns}, and its tableaux do not fit on a page. Keep rows "
                f"and columns to {_LARGEST_SIDE} each."
            )
        if min(table.rows, table.columns) == 1:
            raise ProblemError(f"{name} has only one plan, so there is nothing to solve.")
        for at, amount in self.worked.optimum.basis:
            if amount and table.is_forbidden(at):
                raise ProblemError(
                    f"{name} cannot be served: even the best plan needs the forbidden route "
                    f"{self.terms.cell(at)}. Allow more routes."
                )
        for booklet in (self, replace(self, is_key=not self.is_key)):
            if booklet._widths.total > self.body.width:
                raise ProblemError(
                    f"{name} is too wide for a page. Round its numbers, or drop a column."
                )
            if TableauWidths.of([booklet.tableaux.first]).total > self.body.width:
                raise ProblemError(
                    f"{name} leaves no room on the page for Vogel's penalties. Choose another "
                    "start, or a smaller table."
                )

    def answers(self) -> dict[str, int | str]:
        table, worked = self.table, self.worked
        rows, columns = table.given.rows, table.given.columns
        shipped = sorted(table.shipments(worked.optimum.amounts).items())
        plan = "; ".join(f"{rows[x]} > {columns[y]}: {plain(it)}" for (x, y), it in shipped if it)
        return {
            "first_value": self._plain_total(worked.plans[0]),
            "value": self._plain_total(worked.optimum),
            "plan": escape(plan),
            "pivots": len(worked.pivots),
        }

    def _plain_total(self, plan: PlanState) -> str:
        total = self.terms.own(self.table.total_cost(plan.amounts))
        if not total.m:
            return plain(total.rest)
        return escape(f"{plain(total.m)}M{'' if total.rest < 0 else '+'}{plain(total.rest)}")

    def is_unique(self) -> bool:
        return not self.worked.optimum.loop

    def blocks(self) -> Iterator[PageBlock]:
        width, table = self.body.width, self.table
        goal = [self.say("goal.given" if self._is_given else "goal")]
        if any(map(table.is_forbidden, table.costs)):
            goal.append(self.say("forbidden"))
        if table.dummy and not self._is_given and not self.is_key:
            goal.append(self.say("spare"))
        if self.asks_prices:
            goal.append(self.say("proof"))
        yield from paragraphs("goal", [" ".join(goal), *abbreviations(self.phrasebook)], width)
        yield PageBlock("table", (len(table.given.rows) + 2) * _TABLE_ROW + 2 * GAP, self._table)
        if self.is_key:
            certificate = next(ModiNarrator(self.setup, self.phrasebook).tell_done(self.run[-1]))
            notes = KeyNotes(self.worked, self.terms).paragraphs(certificate)
            yield from paragraphs("words", notes, width)
        else:
            yield from paragraphs("words", self._rules(), width)
            asked = ["first", "best", "plan", "left", "only"]
            if self.asks_prices:
                asked.append("bound")
            yield lines_to_fill("answers", [self.say(f"ask.{key}") for key in asked])
        if not self._is_given:
            yield self._first_block()
        if self.is_key:
            yield from map(self.copy, range(1, len(self.worked.plans) + 1))

    def least_copies(self) -> int:
        return len(self.worked.plans) + 1

    @property
    def _is_given(self) -> bool:
        return self.worked.rule == "given"

    def _rules(self) -> Iterator[str]:
        if not self._is_given:
            yield self.say("rule.balance")
            yield self.say("rule.first", choice=self.say(f"rule.{self.worked.rule}"))
        for key in ("prices", "test", "loop", "pivot", "ties"):
            yield self.say(f"rule.{key}")

    def _table(self, box: Box) -> list[Shape]:
        """As an exam states it: no dummy, and no M."""
        given, say, number = self.table.given, self.phrasebook.say, self.phrasebook.number
        lines = [["", *self.phrasebook.names(given.columns), say("tableau.supply")]]
        for x, row in enumerate(self.phrasebook.names(given.rows)):
            cells = [(x, y) for y in range(len(given.columns))]
            values = [self.tableaux.costs[it] if it in given.costs else "–" for it in cells]
            lines.append([row, *values, number(given.supplies[x])])
        lines.append([say("tableau.demand"), *map(number, given.demands)])
        wanted = widest((text for line in lines for text in line), SIZE + 1) + 16
        wide = min(wanted, box.width / len(lines[0]))
        left, shapes = box.centre[0] - wide * len(lines[0]) / 2, list[Shape]()
        for x, line in enumerate(lines):
            for y, text in enumerate(line):
                place = Box(left + y * wide, box.top + GAP + x * _TABLE_ROW, wide, _TABLE_ROW)
                if x and y:
                    is_margin = x > len(given.rows) or y > len(given.columns)
                    shapes += cell(place, fill="panel" if is_margin else None)
                    shapes.append(number_text(place, text, SIZE + 1))
                elif text:
                    shapes.append(shrunk(Text(*place.centre, text, SIZE + 1), wide - 4))
        return shapes

    @cached_property
    def _widths(self) -> TableauWidths:
        if self.is_key:
            return TableauWidths.of([self.tableaux.filled(plan) for plan in self.worked.plans])
        return TableauWidths.of([self.tableaux.priced(self.tableaux.blank, {})])

    @cached_property
    def _tall(self) -> float:
        """A cell's height: three tableaux fill a page, if that leaves room to write."""
        tableaux = self.tableaux
        tableau = tableaux.priced(tableaux.balanced if self.is_key else tableaux.blank, {})
        spare = self.body.height / _DOWN - GAP - _height(tableau, 0, 2)
        return min(_MOST_TALL, max(_LEAST_TALL, spare / len(tableau.rows)))

    def _block(
        self,
        name: str,
        heading: str,
        tableau: PaperTableau,
        widths: TableauWidths,
        fields: Sequence[tuple[str, str]],
    ) -> PageBlock:
        lines = math.ceil(len(fields) / 2)
        tall = _LEAST_TALL if len(tableau.margins) > 2 else self._tall  # penalties need the room

        def draw(box: Box) -> list[Shape]:
            below = box._replace(top=box.top + TITLE)
            shapes = [
                title(heading, box),
                *TableauDrawing(tableau, widths, below, tall).shapes(),
            ]
            middle, top = box.left + box.width * 0.4, box.bottom - lines * FIELD
            for at, (label, answer) in enumerate(fields):
                left, right = (middle, box.right) if at % 2 else (box.left, middle - GAP)
                shapes += field(label, left, right, top + (at // 2 + 0.3) * FIELD, answer)
            return shapes

        across = 2 if widths.total <= share_of(self.body.width, 2) else 1
        return PageBlock(name, _height(tableau, tall, lines), draw, across)

    def _total_field(self, plan: PlanState | None) -> tuple[str, str]:
        total = self.terms.value(self.table.total_cost(plan.amounts)) if plan else ""
        return self.say("total"), total

    def _first_block(self) -> PageBlock:
        tableau, heading = self.tableaux.first, self.say(f"first.{self.worked.rule}")
        total = self._total_field(self.worked.plans[0] if self.is_key else None)
        return self._block("first plan", heading, tableau, TableauWidths.of([tableau]), [total])

    def copy(self, number: int) -> PageBlock:
        plan = self.worked.plans[number - 1] if self.is_key else None
        tableaux = self.tableaux
        tableau = tableaux.filled(plan) if plan else tableaux.priced(tableaux.blank, {})
        if self._is_given and number == 1:
            tableau = replace(tableau, amounts=tableaux.amounts(self.worked.plans[0]))
        entering = theta = leaving = ""
        if plan and plan.entering and plan.leaving:
            entering, leaving = self.terms.cell(plan.entering), self.terms.cell(plan.leaving)
            theta = self.phrasebook.number(plan.theta)
        elif plan:
            entering = self.say("optimal")
        fields = [self._total_field(plan), (self.say("enters"), entering)]
        fields += [("θ =", theta), (self.say("leaves"), leaving)]
        heading = self.say("tableau", number=number)
        return self._block(f"tableau {number}", heading, tableau, self._widths, fields)


def _height(tableau: PaperTableau, tall: float, lines: int) -> float:
    """With its title, and that many lines of fields."""
    return TITLE + tableau_height(len(tableau.rows), len(tableau.margins), tall) + lines * FIELD + 6
