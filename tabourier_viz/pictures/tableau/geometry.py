"""Where a tableau's cells, headings and margins go."""

from itertools import accumulate
from typing import NamedTuple, cast

from ...algorithms.flows.step import FlowStep
from ...boards.network import FlowBoard
from ...boards.tableau import HEADINGS, Tableau, TableauEntry, table_of, tableau_for
from ...model.transportation import Cell
from ..fitting import LEGIBLE, widest
from ..fonts import text_width
from ..panels.panel import Needs, PanelContext
from ..scene import Box, Point

# In ems.
CORNER, PILL, FLAG, PAD = 1.2, 1.4, 1.0, 0.5
_MARGIN_LINE, _TIGHT, _COMFORTABLE, _TALLEST = 1.4, 2.95, 3.7, 4.6
_KEY_GAP = 1.2
_LARGEST_FONT = 20


class TableauEms(NamedTuple):
    """The widest that each part gets during a run."""

    rows: int
    columns: int
    headings: float
    cell: float
    supplies: float
    prices: float
    key: float

    @property
    def comfortable_cell(self) -> float:
        return max(self.cell + 0.8, 5.2)

    def width(self, cell: float) -> float:
        return self.headings + self.columns * cell + self.supplies + self.prices

    def height(self, cell: float) -> float:
        return self.rows * cell + 3 * _MARGIN_LINE


def tableaux(context: PanelContext) -> list[Tableau]:
    maker, steps = context.run.boards(context.phrasebook), context.run.sample(400)[0]
    return [
        tableau_for(cast(FlowStep, step), cast(FlowBoard, maker.board(step)), context.phrasebook)
        for step in steps
    ]


def _width(entry: TableauEntry) -> float:
    is_bold = entry.look not in ("", "muted") or "chosen" in entry.tags
    middle = text_width(entry.text, 1, is_bold) + (FLAG if entry.flag else 0)
    corners = text_width(entry.reduced_cost, 1, True) + text_width(entry.cost, 1)
    return max(middle + 2 * PAD + (0.4 if entry.cost else 0), corners + 2.5 * PAD)


def _without_names(context: PanelContext) -> TableauEms:
    """The names of the user's rows and columns are left out, since they may yet be shortened."""
    table, all_of_them = table_of(cast(FlowStep, context.run.first)), tableaux(context)
    names = {(x, HEADINGS) for x in range(len(table.rows))}
    names |= {(HEADINGS, y) for y in range(len(table.columns))}
    rows, columns = all_of_them[0].rows, all_of_them[0].columns
    widths = dict.fromkeys(range(HEADINGS, columns + 2), 0.0)
    for tableau in all_of_them:
        for at, entry in tableau.entries.items():
            if at not in names:
                widths[at[1]] = max(widths[at[1]], _width(entry))
    cell = max(3.0, *(widths[y] for y in range(columns)))
    key = max(_width(tableau.key) for tableau in all_of_them) + PAD
    return TableauEms(
        rows, columns, widths[HEADINGS], cell, widths[columns], widths[columns + 1], key
    )


def _measured(context: PanelContext) -> TableauEms:
    ems, table = context.once(_without_names), table_of(cast(FlowStep, context.run.first))
    row, column = (widest(context.phrasebook.names(it), 1) for it in (table.rows, table.columns))
    return ems._replace(headings=max(ems.headings, row + 2 * PAD), cell=max(ems.cell, column + PAD))


def tableau_needs(context: PanelContext) -> Needs:
    ems = _measured(context)
    return Needs(
        ems.width(ems.cell) * LEGIBLE,
        ems.height(_TIGHT) * LEGIBLE,
        (ems.width(ems.comfortable_cell) + _KEY_GAP + ems.key) * LEGIBLE,
        ems.height(_COMFORTABLE) * LEGIBLE,
    )


class TableauGeometry:
    def __init__(self, box: Box, context: PanelContext, shape: Cell | None = None) -> None:
        """With a `shape` that lacks the dummy, the cells stay and the margins close up to them."""
        ems = _measured(context)
        self.rows, self.columns = shape or (ems.rows, ems.columns)
        with_key = ems.width(ems.comfortable_cell) + _KEY_GAP + ems.key
        comfortable = min(box.width / with_key, box.height / ems.height(_COMFORTABLE))
        self.font = font = max(LEGIBLE, min(_LARGEST_FONT, comfortable))
        across, down = box.width / font, box.height / font
        has_key = across >= ems.width(ems.cell) + _KEY_GAP + ems.key
        beside = _KEY_GAP + ems.key if has_key else 0
        wide = min((across - beside - ems.width(0)) / ems.columns, ems.comfortable_cell + 2)
        tall = min((down - ems.height(0)) / ems.rows, _TALLEST)
        left = box.left + (across - beside - ems.width(wide)) * font / 2
        top = box.top + (down - ems.height(tall)) * font / 2
        widths = [ems.headings, *[wide] * self.columns, ems.supplies, ems.prices]
        heights = [_MARGIN_LINE, *[tall] * self.rows, _MARGIN_LINE, _MARGIN_LINE]
        self._lefts = list(accumulate((width * font for width in widths), initial=left))
        self._tops = list(accumulate((height * font for height in heights), initial=top))
        self.key: Box | None = None
        if has_key:
            left = self._lefts[-1] + _KEY_GAP * font
            self.key = Box(left, self._tops[1], ems.key * font, tall * font)

    def box(self, at: Cell) -> Box:
        x, y = at[0] - HEADINGS, at[1] - HEADINGS
        left, top = self._lefts[y], self._tops[x]
        return Box(left, top, self._lefts[y + 1] - left, self._tops[x + 1] - top)

    def amount_at(self, cell: Box) -> Point:
        """The middle of a cell; or lower, to clear the numbers in its corners."""
        x, y = cell.centre
        return x, max(y, cell.top + (CORNER + PILL / 2 + 0.25) * self.font)

    def point(self, at: Cell) -> Point:
        """Where an entry's text is centred. The entries of a row are level."""
        box = self.box(at)
        return self.amount_at(box) if 0 <= at[0] < self.rows else box.centre
