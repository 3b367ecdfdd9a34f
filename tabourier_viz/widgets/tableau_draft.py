"""A transportation problem, as it is being typed over its tableau in the workbench."""

from dataclasses import dataclass

from ..errors import ProblemError
from ..model.arcs import read_amount
from ..model.exact import Number
from ..model.network import Network
from ..model.problem import Problem
from ..model.transportation import Transportation
from ..narration.phrasebook import Phrasebook, printable
from ..readers import parse_cell, to_csv
from ..runs.networks import MOST_ARCS, MOST_NODES
from ..runs.run import Run
from .draft import NO_LIMIT, TypedCell, number_entry
from .table_draft import SheetDraft, Values
from .what_if import Outcome, Result, transportation_result


@dataclass(frozen=True)
class TableauDraft(SheetDraft):
    """The supplies are a last column of `cells`, and the demands a last row."""

    problem: Network

    @classmethod
    def of(cls, network: Network, table: Transportation) -> "TableauDraft":
        values = {cell: -cost if table.maximize else cost for cell, cost in table.costs.items()}
        cells = [
            (*(number_entry(values.get((x, y))) for y in range(len(table.columns))), _margin(it))
            for x, it in enumerate(table.supplies)
        ]
        cells.append((*map(_margin, table.demands), TypedCell()))
        return cls(network, "", table.rows, table.columns, tuple(cells), table.maximize)

    def hint(self, phrasebook: Phrasebook) -> str:
        return phrasebook.say("bench.hint.tableau")

    def outline(self) -> object:
        return "tableau", len(self.rows), len(self.columns)

    def result(self, run: Run | None, before: Outcome | None, phrasebook: Phrasebook) -> Result:
        return transportation_result(self.problem, before, phrasebook)

    def to_csv(self) -> str:
        return to_csv(self.problem)

    def _bad_cell(self, x: int, y: int, reason: str, phrasebook: Phrasebook) -> str:
        text = printable(self.cells[x][y].text)
        if y == len(self.columns):
            return phrasebook.say("bench.bad.row", name=phrasebook.name(self.rows[x]), text=text)
        if x == len(self.rows):
            name = phrasebook.name(self.columns[y])
            return phrasebook.say("bench.bad.column", name=name, text=text)
        return super()._bad_cell(x, y, reason, phrasebook)

    def _limits(self) -> list[int]:
        """One more row or column is offered if the full table could still be drawn."""
        rows, columns = len(self.rows), len(self.columns)
        return [
            rows + 1 if _can_be_drawn(rows + 1, columns) else rows,
            columns + 1 if _can_be_drawn(rows, columns + 1) else columns,
        ]

    def _is_redrawn_by(self, run: Run) -> bool:
        return self.maximize or not run.method.uses_costs

    def _read_cell(self, x: int, y: int, text: str) -> Number | None:
        if x < len(self.rows) and y < len(self.columns):
            return super()._read_cell(x, y, text)
        if text.strip().lower() in NO_LIMIT:
            return None
        amount = parse_cell(text.strip() or "0")
        if amount is None:
            raise ProblemError("A supply or a demand cannot be forbidden.")
        return read_amount(amount, "The amount")

    def _problem_of(self, values: Values) -> Network:
        *lines, demands = values
        costs = [line[:-1] for line in lines]
        table = Problem(costs, maximize=self.maximize, rows=self.rows, columns=self.columns)
        return Network.from_table(table, [line[-1] for line in lines], demands[:-1])


def _margin(amount: Number | None) -> TypedCell:
    return TypedCell("∞", "∞") if amount is None else number_entry(amount)


def _can_be_drawn(rows: int, columns: int) -> bool:
    return rows + columns + 2 <= MOST_NODES and rows * columns + rows + columns <= MOST_ARCS
