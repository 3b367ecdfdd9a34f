"""What a transportation tableau shows, and how a flow is written on one."""

from collections import defaultdict
from dataclasses import dataclass, field

from ..algorithms.flows.residual import reduced_cost
from ..algorithms.flows.step import FlowStep, form_of
from ..algorithms.transportation.balanced import TableauLine
from ..model.exact import Number
from ..model.network import transportation_of
from ..model.table import Label
from ..model.transportation import Cell, Transportation
from ..narration.phrasebook import Phrasebook
from .network import FlowBoard

HEADINGS = -1  # the row of the columns' names, and the column of the rows' names
TOTALS, PRICES = 0, 1  # the margins past the cells. Penalties are written where prices are
MOST_DIGITS = 7


@dataclass
class TableauEntry:
    """A cell, a number in a margin, or a heading."""

    text: str = ""  # in a cell, the amount
    look: str = ""  # of the text: "shipped", "entering", "left", "price" or "muted"
    cost: str = ""
    reduced_cost: str = ""
    flag: str = ""  # as in a Note
    # Any of "changed", "bottleneck", "reaches", "reached", "severed", "side", "explored",
    # "crossed_out", "chosen", "dummy", "forbidden" and "improves".
    tags: set[str] = field(default_factory=set)


@dataclass
class Tableau:
    """Past the last column come the supplies, then the rows' prices or marks. Likewise below."""

    rows: int
    columns: int
    key: TableauEntry  # a cell that says what its numbers are
    entries: defaultdict[Cell, TableauEntry] = field(
        default_factory=lambda: defaultdict(TableauEntry)
    )
    path: list[Cell] = field(default_factory=list)  # a loop ends where it began
    struck: list[TableauLine] = field(default_factory=list)  # crossed out by this step

    def is_cell(self, at: Cell) -> bool:
        return 0 <= at[0] < self.rows and 0 <= at[1] < self.columns

    def margin(self, line: TableauLine, which: int) -> TableauEntry:
        """A line's entry among the HEADINGS, the TOTALS or the PRICES."""
        size = self.rows if line.is_column else self.columns
        across = HEADINGS if which == HEADINGS else size + which
        return self.entries[(across, line.at) if line.is_column else (line.at, across)]

    def remove(self, last: TableauLine) -> None:
        """Take out the last row or the last column. The margin beyond it moves in."""
        axis, kept = int(last.is_column), dict[Cell, TableauEntry]()
        for (x, y), entry in self.entries.items():
            if (x, y)[axis] < last.at:
                kept[x, y] = entry
            elif (x, y)[axis] > last.at:
                kept[(x, y - 1) if last.is_column else (x - 1, y)] = entry
        self.entries = defaultdict(TableauEntry, kept)
        if last.is_column:
            self.columns -= 1
        else:
            self.rows -= 1


@dataclass
class TableauBoard(FlowBoard):
    """For a method that works on the tableau itself."""

    tableau: Tableau
    tree: tuple[Cell, ...]  # the basis, if the step can be shown on it as a tree


def table_of(step: FlowStep) -> Transportation:
    table = transportation_of(step.network)
    assert table is not None, "only a transportation problem is offered a tableau"
    return table


def tableau_for(step: FlowStep, board: FlowBoard, phrasebook: Phrasebook) -> Tableau:
    if isinstance(board, TableauBoard):
        return board.tableau
    return _FlowWriter(step, board, phrasebook).written()


class _FlowWriter:
    """The supplies are the arcs from the source, so their margin is the source's column.

    The demands are the sink's row. A path then turns at each entry, as a loop of cells does.
    """

    def __init__(self, step: FlowStep, board: FlowBoard, phrasebook: Phrasebook) -> None:
        self.step, self.board, self.phrasebook = step, board, phrasebook
        self.table, self.form = table_of(step), form_of(step.setup)
        self.has_costs = step.setup.method.uses_costs
        rows, columns = len(self.table.rows), len(self.table.columns)
        self.tableau = Tableau(rows, columns, self._key())
        self.places = {at: cell for cell, at in self.table.cell_arcs.items()}
        self.places |= {at: (x, columns) for x, at in self.table.supply_arcs.items()}
        self.places |= {at: (rows, y) for y, at in self.table.demand_arcs.items()}

    def written(self) -> Tableau:
        tableau, table = self.tableau, self.table
        for x in range(tableau.rows):
            tableau.entries[x, tableau.columns].text = "0"
            for y in range(tableau.columns):
                if (x, y) not in table.cell_arcs:
                    tableau.entries[x, y].tags.add("forbidden")
        for y in range(tableau.columns):
            tableau.entries[tableau.rows, y].text = "0"
        for at, place in self.places.items():
            tableau.entries[place] = self._arc(at, tableau.is_cell(place))
        for x, row in enumerate([*table.rows, self.form.sink]):
            self._node(row, (x, HEADINGS), (x, tableau.columns + 1))
        for y, column in enumerate([*table.columns, self.form.source]):
            self._node(column, (HEADINGS, y), (tableau.rows + 1, y))
        self._headings()
        self._path()
        return tableau

    def _number(self, number: Number | None) -> str:
        return self.phrasebook.number(number, MOST_DIGITS)

    def _key(self) -> TableauEntry:
        say = self.phrasebook.say
        key = TableauEntry(say("tableau.key.shipped"), "shipped")
        if self.has_costs:
            key.cost = say("tableau.key.negated" if self.table.maximize else "tableau.key.cost")
        if self.board.prices:
            key.reduced_cost = say("tableau.key.reduced")
        return key

    def _arc(self, at: int, is_cell: bool) -> TableauEntry:
        board, arc, flow = self.board, self.form.arcs[at], self.board.flows[at]
        entry = TableauEntry()
        if not is_cell:
            entry.text = f"{self._number(flow)}/{self._number(arc.capacity)}"
        elif flow:
            entry.text, entry.look = self._number(flow), "shipped"
        elif at in board.changed:
            entry.text, entry.look = "0", "left"
        if is_cell and self.has_costs:
            entry.cost = self._number(arc.cost)
        if is_cell and board.prices:
            entry.reduced_cost = self.phrasebook.signed(
                reduced_cost(arc, board.prices), MOST_DIGITS
            )
        for way, sign in (((at, True), "+"), ((at, False), "−")):
            if way in board.path and is_cell and not board.is_sent:
                entry.text += sign + self._number(self.step.bottleneck)
                entry.look = entry.look or "entering"
            if way in board.bottlenecks:
                entry.tags.add("bottleneck")
            if way in board.origins:
                entry.tags.add("reaches" if board.origins[way] else "reached")
        if at in board.changed:
            entry.tags.add("changed")
        if self._is_on_source_side(arc.tail) and not self._is_on_source_side(arc.head):
            entry.tags.add("severed")
        return entry

    def _is_on_source_side(self, node: Label) -> bool:
        """With supplies, no sentence cites the cut."""
        return not self.form.has_supplies and node in (self.board.cut or ())

    def _node(self, node: Label, heading_at: Cell, mark_at: Cell) -> None:
        heading, note = self.tableau.entries[heading_at], self.board.notes.get(node)
        heading.text = self.phrasebook.name(node)
        if self._is_on_source_side(node):
            heading.tags.add("side")
        if note is None or self._is_hidden(node):
            return
        if note.halo:
            heading.tags.add(note.halo)
        mark = self.tableau.entries[mark_at]
        mark.flag = "tick" if node in self.board.labels else note.flag
        if note.marked:
            mark.text = self._number(note.mark)
            mark.look = "price" if self.board.prices else ""
        if note.changed:
            mark.tags.add("changed")

    def _is_hidden(self, node: Label) -> bool:
        return node in self.form.added and not self.board.shows_added

    def _headings(self) -> None:
        tableau, say = self.tableau, self.phrasebook.say
        for at, key, node in (
            ((HEADINGS, tableau.columns), "tableau.supply", self.form.source),
            ((tableau.rows, HEADINGS), "tableau.demand", self.form.sink),
        ):
            heading = tableau.entries[at]
            heading.text = say(key) if self._is_hidden(node) else f"{say(key)} ({heading.text})"
            heading.look = "muted"
        if self.board.notes and self.has_costs:
            text, look = ("p", "price") if self.board.prices else ("M", "muted")
            for at in ((HEADINGS, tableau.columns + 1), (tableau.rows + 1, HEADINGS)):
                tableau.entries[at] = TableauEntry(text, look)

    def _path(self) -> None:
        ways = sorted(self.board.path, key=self.board.path.__getitem__)
        path = self.tableau.path = [self.places[at] for at, _ in ways]
        if path and self.step.path[:1] == self.step.path[-1:]:
            path.append(path[0])
