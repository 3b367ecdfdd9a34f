"""The transportation tableau: costs in the corners, amounts in the middle, and the margins."""

from itertools import pairwise
from typing import ClassVar, cast

from ...algorithms.flows.step import FlowStep
from ...algorithms.transportation.balanced import TableauLine
from ...boards.board import Board
from ...boards.network import FlowBoard
from ...boards.tableau import HEADINGS, Tableau, TableauEntry, tableau_for
from ...model.transportation import Cell
from ..fitting import shrunk
from ..fonts import text_width
from ..network.looks import number_box
from ..panels import pens
from ..panels.canvas import Canvas
from ..panels.panel import FrameContent, Needs, PanelContext, Picture
from ..scene import Basic, Box, Line, Point, Rect, Text, around
from .geometry import CORNER, FLAG, PAD, PILL, TableauGeometry, tableau_needs

_GAP = 1.5  # round each cell
# By tag. Of several, the first applies.
_FILLS = {"changed": "wash", "crossed_out": "cover", "side": "side", "explored": "resting"}
# By tag: the look in the legend, the colour and the weight.
_OUTLINES = {
    "severed": ("severed", "hall", 3.0),
    "reaches": ("reaches", "accent", 2.8),
    "reached": ("reaches", "accent", 1.2),
    "chosen": ("chosen", "accent", 2.2),
}
_COLOURS = {"shipped": "on_match", "entering": "accent", "price": "good", "muted": "muted"}


def pill_round(text: str, at: Point, font: float) -> Box:
    return around(*at, max(PILL, text_width(text, 1, True) + 1.6 * PAD) * font, PILL * font)


def amount(canvas: Canvas, entry: TableauEntry, at: Point, font: float) -> list[Basic]:
    """An amount in its pill."""
    pill, shapes = pill_round(entry.text, at, font), list[Basic]()
    if "bottleneck" in entry.tags:
        shapes += canvas.used("bottleneck", [number_box(pill.grown(font / 7), "", "bottleneck")])
    shapes += canvas.used(f"amount.{entry.look}", [pens.amount(entry.look, pill)])
    return [*shapes, Text(*at, entry.text, font, _COLOURS.get(entry.look, "ink"), bold=True)]


def boxed_cost(text: str, box: Box, font: float) -> list[Basic]:
    return [Rect(box, "paper", "faint"), Text(*box.centre, text, font)]


def cost_width(text: str, font: float) -> float:
    return max(CORNER * font, text_width(text, font) + PAD * font)


class TableauPanel(Picture):
    board_type: ClassVar[type[Board]] = FlowBoard

    @classmethod
    def needs(cls, context: PanelContext) -> Needs:
        return tableau_needs(context)

    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        self.grid = TableauGeometry(box, context)
        self.font = self.grid.font

    def targets(self) -> dict[str, object]:
        """Each is the box of its first entry. Beside a network, the pointer is the network's."""
        if "graph" in self.phrasebook.drawn:
            return {}
        grid = TableauGeometry(self.box, self.context)
        firsts = {"grid": (0, 0), "supplies": (0, grid.columns), "demands": (grid.rows, 0)}
        boxes = {name: list(grid.box(at)) for name, at in firsts.items()}
        return {**boxes, "shape": [grid.rows, grid.columns]}

    def tableau(self, content: FrameContent) -> Tableau:
        step, board = cast(FlowStep, content.step), cast(FlowBoard, content.board)
        return tableau_for(step, board, self.phrasebook)

    def draw(self, canvas: Canvas, content: FrameContent) -> None:
        tableau = self.tableau(content)
        if (shape := (tableau.rows, tableau.columns)) != (self.grid.rows, self.grid.columns):
            self.grid = TableauGeometry(self.box, self.context, shape)
        grid = self.grid
        entries = sorted(tableau.entries.items())
        for at, entry in entries:
            self._ground(canvas, at, entry, tableau.is_cell(at))
        for line in tableau.struck:
            canvas.add(*canvas.used("struck", [self._strike(line)]))
        thin = self.font * 0.6 / pens.PENS["chain"].weight
        for turn, (a, b) in enumerate(pairwise(tableau.path), 1):
            band = canvas.edge("chain", grid.point(a), grid.point(b), thin)
            canvas.add(*band, cue=f"trace {turn}")
        for at in filter(tableau.is_cell, dict.fromkeys(tableau.path)):  # the path turns here
            glow = pill_round(tableau.entries[at].text, grid.point(at), self.font).grown(3)
            canvas.add(Rect(glow, "glow", radius=glow.height / 2))
        for at, entry in entries:
            if tableau.is_cell(at):
                self._cell(canvas, at, entry)
            else:
                self._margin(canvas, at, entry, at in tableau.path)
            self._outline(canvas, at, entry, tableau.is_cell(at))
        if grid.key:
            self._key(canvas, tableau.key, grid.key)

    def _strike(self, line: TableauLine) -> Line:
        grid = self.grid
        first, last = grid.box((0, 0)), grid.box((grid.rows - 1, grid.columns - 1))
        if line.is_column:
            x = grid.point((0, line.at))[0]
            return Line((x, first.top), (x, last.bottom), "muted", 2)
        y = grid.point((line.at, 0))[1]
        return Line((first.left, y), (last.right, y), "muted", 2)

    def _frame(self, at: Cell, is_cell: bool) -> Box:
        """A cell, or the line of text in a margin."""
        box = self.grid.box(at)
        if is_cell:
            return box.grown(-_GAP)
        return around(*self.grid.point(at), box.width - 4 * _GAP, (PILL - 0.1) * self.font)

    def _ground(self, canvas: Canvas, at: Cell, entry: TableauEntry, is_cell: bool) -> None:
        box, tag = self._frame(at, is_cell), next((it for it in _FILLS if it in entry.tags), None)
        if tag:
            look = "heading.explored" if tag == "explored" else tag
            canvas.add(*canvas.used(look, [Rect(box, _FILLS[tag], radius=0 if is_cell else 3)]))
        elif is_cell and "dummy" not in entry.tags:
            canvas.add(Rect(box, "panel"))
        if "dummy" in entry.tags:
            outline = Rect(box.grown(-0.5), None, "muted", 0.8, pens.DUMMY_DASH)
            canvas.add(*canvas.used("cell.dummy", [outline]))

    def _outline(self, canvas: Canvas, at: Cell, entry: TableauEntry, is_cell: bool) -> None:
        for tag, (look, colour, weight) in _OUTLINES.items():
            if tag in entry.tags:
                outline = Rect(self._frame(at, is_cell), None, colour, weight, radius=2)
                canvas.add(*canvas.used(look, [outline]))

    def _cell(self, canvas: Canvas, at: Cell, entry: TableauEntry) -> None:
        box = self._frame(at, is_cell=True)
        if "forbidden" in entry.tags:
            dot = Rect(around(*box.centre, 3, 3), "muted", radius=1.5)
            canvas.add(*canvas.used("forbidden", [dot]))
        self._corners(canvas, entry, box)
        if entry.text:
            canvas.add(*amount(canvas, entry, self.grid.point(at), self.font))

    def _corners(self, canvas: Canvas, entry: TableauEntry, cell: Box) -> None:
        font = self.font
        width = cost_width(entry.cost, font)
        corner = Box(cell.right - width, cell.top, width, CORNER * font - _GAP)
        if entry.cost:
            canvas.add(*boxed_cost(entry.cost, corner, font))
        if entry.reduced_cost:
            improves = "improves" in entry.tags
            x, colour = cell.left + PAD * font * 0.6, "accent" if improves else "muted"
            text = Text(x, corner.centre[1], entry.reduced_cost, font, colour, "start", improves)
            canvas.add(*canvas.used("reduced_cost", [text]))

    def _margin(self, canvas: Canvas, at: Cell, entry: TableauEntry, is_on_path: bool) -> None:
        font, box = self.font, self._frame(at, is_cell=False)
        x, y = box.centre
        if "bottleneck" in entry.tags:
            canvas.add(*canvas.used("bottleneck", [number_box(box, "", "bottleneck")]))
        elif is_on_path and "changed" not in entry.tags:
            canvas.add(Rect(box, "glow", radius=3))
        is_bold = entry.look == "price" or "chosen" in entry.tags
        if entry.flag:
            x -= FLAG * font / 2
            beside = x + (text_width(entry.text, font, is_bold) + FLAG * font) / 2
            canvas.add(*canvas.flag(entry.flag, beside + 1, y, font))
        text = Text(x, y, entry.text, font, _COLOURS.get(entry.look, "ink"), bold=is_bold)
        if at[1] == HEADINGS:
            text = text._replace(x=box.right - PAD * font / 2, anchor="end")
        if entry.text:
            canvas.add(shrunk(text, self.grid.box(at).width))

    def _key(self, canvas: Canvas, key: TableauEntry, box: Box) -> None:
        heading_y = self.grid.point((HEADINGS, 0))[1]
        heading = self.phrasebook.say("tableau.key")
        canvas.add(Text(box.centre[0], heading_y, heading, self.font, "muted"))
        canvas.add(Rect(box.grown(-_GAP), "panel"))
        self._corners(canvas, key, box.grown(-_GAP))
        canvas.add(Text(*self.grid.amount_at(box), key.text, self.font, "match", bold=True))
