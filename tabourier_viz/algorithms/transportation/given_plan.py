"""A first plan that the user gives: checked, and completed to a basis."""

import reprlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...errors import ProblemError
from ...model.arcs import arrow, read_number
from ...model.exact import Number, plain
from ...model.table import Label
from ...model.transportation import Cell
from .balanced import BalancedTable, TableauLine, cell_between, lines_of
from .basis import loop_through


class GivenPlan(NamedTuple):
    amounts: tuple[tuple[Cell, Number], ...]  # a whole basis


def read_amounts(table: BalancedTable, given: Mapping[Any, Any], what: str) -> dict[Cell, Number]:
    """A dict by (row, column), by position. `what` names it in an error."""
    amounts: dict[Cell, Number] = {}
    for key, amount in given.items():
        cell = _cell_named(table, key, what)
        if cell in amounts:
            raise ProblemError(f"{what} names {_name(table, cell)} twice.")
        amounts[cell] = read_number(amount, f"In {what}, the amount for {_name(table, cell)}")
        if amounts[cell] < 0:
            raise ProblemError(
                f"In {what}, {_name(table, cell)} is {amount}. It cannot be below 0."
            )
    return amounts


def read_plan(table: BalancedTable, given: Mapping[Any, Any]) -> GivenPlan:
    """If the basis needs cells that hold 0, those given come first, then the cheapest."""
    amounts = read_amounts(table, given, "start")
    amounts |= _left_to_the_dummy(table, amounts)
    basis: dict[Cell, Number] = {}
    for cell in sorted(cell for cell, amount in amounts.items() if amount):
        if loop := loop_through(cell, basis):
            cells = ", ".join(_name(table, it) for it in loop)
            raise ProblemError(
                f"start is not a basic plan: the cells {cells} form a loop. Move an amount round "
                "it until one of them is empty."
            )
        basis[cell] = amounts[cell]
    for cell in [*amounts, *sorted(table.costs, key=table.costs.__getitem__)]:
        if len(basis) == table.rows + table.columns - 1:
            break
        if cell not in basis and not loop_through(cell, basis):
            basis[cell] = 0
    return GivenPlan(tuple(basis.items()))


def _cell_named(table: BalancedTable, key: object, what: str) -> Cell:
    if not isinstance(key, tuple) or len(key) != 2:
        raise ProblemError(f"A key of {what} is (row, column), not {reprlib.repr(key)}.")
    row, column = key
    if column not in table.given.columns and f"{column}′" in table.given.columns:
        column = f"{column}′"  # from_table primes a column that has the name of a row
    x = _place(row, table.given.rows, "rows", what)
    return x, _place(column, table.given.columns, "columns", what)


def _place(label: Label, labels: Sequence[Label], side: str, what: str) -> int:
    if label not in labels:
        raise ProblemError(
            f"{what} names {label!r}, which is not among the {side} {reprlib.repr(labels)}."
        )
    return labels.index(label)


def _name(table: BalancedTable, cell: Cell) -> str:
    return arrow(*("dummy" if it == table.dummy else table.label(it) for it in lines_of(cell)))


def _left_to_the_dummy(table: BalancedTable, amounts: Mapping[Cell, Number]) -> dict[Cell, Number]:
    """Only a line that crosses the dummy may fall short of its total."""
    spare, dummy = {}, table.dummy
    for line, left in table.remaining(amounts).items():
        if not left or line == dummy:
            continue
        if left < 0 or dummy is None or dummy.is_column == line.is_column:
            raise wrong_total(table, line, left, "start")
        spare[cell_between(line, dummy)] = left
    return spare


def wrong_total(table: BalancedTable, line: TableauLine, left: Number, what: str) -> ProblemError:
    noun, verb, margin = ("row", "ships", "supply")
    if line.is_column:
        noun, verb, margin = ("column", "receives", "demand")
    total = table.totals[line]
    return ProblemError(
        f"{what} is not a plan: {noun} {table.label(line)} {verb} {plain(total - left)}, but its "
        f"{margin} is {plain(total)}."
    )
