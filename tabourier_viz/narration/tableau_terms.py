"""A tableau's lines, cells and numbers, written alike in its picture and in its sentences."""

from collections.abc import Sequence
from dataclasses import replace

from ..algorithms.transportation.balanced import BalancedTable, TableauLine, lines_of
from ..algorithms.transportation.big_m import ZERO, BigM
from ..model.exact import Number
from ..model.transportation import Cell
from .phrasebook import Phrasebook


class TableauTerms:
    """The method always minimises. Here the costs of a table of profits get their signs back."""

    def __init__(self, table: BalancedTable, phrasebook: Phrasebook) -> None:
        self.table = table
        self.phrasebook = replace(phrasebook, maximize=table.given.maximize)

    def line(self, line: TableauLine) -> str:
        if line == self.table.dummy:
            return self.phrasebook.say("modi.dummy")
        return self.phrasebook.name(self.table.label(line))

    def unbroken(self, line: TableauLine) -> str:
        return self.line(line).replace(" ", "\u00a0")

    def cell(self, cell: Cell) -> str:
        return "\u00a0→ ".join(map(self.unbroken, lines_of(cell)))

    def own(self, cost: BigM) -> BigM:
        """In the user's own values."""
        return -cost if self.table.given.maximize else cost

    def written(self, number: BigM) -> str:
        """7, M, −2M+5."""
        if not number.m:
            return self.phrasebook.number(number.rest)
        factor = self.phrasebook.number(number.m)
        if number.m in (1, -1):
            factor = factor.removesuffix("1")
        elif "/" in factor:
            factor = f"({factor})"
        return f"{factor}M{self.phrasebook.signed(number.rest) if number.rest else ''}"

    def value(self, cost: BigM) -> str:
        return self.written(self.own(cost))

    def signed(self, cost: BigM) -> str:
        return f"+{self.value(cost)}" if self.own(cost) > ZERO else self.value(cost)

    def operand(self, cost: BigM) -> str:
        """After a sign, in brackets if it has a sign or two terms of its own."""
        needs_brackets = self.own(cost) < ZERO or (cost.m and cost.rest)
        return f"({self.value(cost)})" if needs_brackets else self.value(cost)

    def difference(self, first: BigM, *others: BigM) -> str:
        """9 − 4 − (−2) = 7."""
        terms = [self.value(first), *map(self.operand, others)]
        return f"{' − '.join(terms)} = {self.value(first - sum(others, ZERO))}"

    def gap(self, best: BigM, next_best: BigM) -> str:
        """7 − 4 = 3, with the larger of the user's values first."""
        larger, smaller = sorted([best, next_best], key=self.own, reverse=True)
        return f"{self.value(larger)} − {self.operand(smaller)} = {self.written(next_best - best)}"

    def after_moving(self, old: BigM, theta: Number, unit: BigM) -> str:
        """661 + 10 × (−5) = 611."""
        change = f"{self.phrasebook.number(theta)} × {self.operand(unit)}"
        return f"{self.value(old)} + {change} = {self.value(old + unit * theta)}"

    def alternating_sum(self, costs: Sequence[BigM]) -> str:
        """9 − 8 + 6 − 12 = −5."""
        text = self.value(costs[0])
        for at, cost in enumerate(costs[1:]):
            text += f" {'+' if at % 2 else '−'} {self.operand(cost)}"
        return f"{text} = {self.value(sum(costs[::2], ZERO) - sum(costs[1::2], ZERO))}"
