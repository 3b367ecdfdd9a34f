"""What the two pictures of a network share: nodes, arcs with their numbers, and the cut."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple, cast

from ...boards.network import FlowBoard
from ...boards.origins import vertex_key
from ...model.network import Network
from ...model.table import Label
from ..fitting import LEGIBLE, SMALLEST, shrunk
from ..fonts import text_width
from ..panels import pens
from ..panels.canvas import Canvas
from ..panels.cut import shade
from ..panels.extent import LARGEST_FONT
from ..panels.panel import FrameContent, Needs, PanelContext, Picture
from ..panels.side import ROUND
from ..scene import Basic, Box, Curve, Rect, Text, around
from .arranging import TEXT_HEIGHT, Arranger, Beside, Written
from .extent import HEADING, SIDE_MARGIN, TOP_MARGIN, form_in, network_extent, node_width
from .looks import number_box
from .notes import NodeText, NoteWriter
from .routing import ArcCurve

SMALL = 11  # nodes: up to here all text is LEGIBLE
_CORNER = 6  # of a source or a sink; other nodes are round
_PADDING = 0.4  # ems, in the box of a number


class Arrow(NamedTuple):
    """An arc as a picture shows it."""

    tail: Label
    head: Label
    look: str  # its entry in the legend
    pen: pens.Pen
    text: str
    turn: int = 0  # along the path, from 1
    box_look: str = ""  # "changed" or "bottleneck"
    widest_text: str = ""  # space is kept for this, so that a change of number moves nothing
    has_head: bool = True


Routed = Sequence[tuple[Arrow, list[ArcCurve]]]


def arrow_shapes(
    route: Sequence[ArcCurve], pen: pens.Pen, scale: float, has_head: bool = True
) -> list[Basic]:
    (colour, weight, dash), last = pen, route[-1]
    if not has_head:
        return [Curve(*curve.points(), colour, weight * scale, dash) for curve in route]
    head = min((9 + 1.5 * weight) * scale, 0.6 * abs(last.end - last.start))
    shaft = [*route[:-1], last.shortened(0.9 * head)]
    return [
        *(Curve(*curve.points(), colour, weight * scale, dash) for curve in shaft),
        pens.arrowhead(shaft[-1].points()[2], last.points()[2], colour, head),
    ]


class NetworkPicture(Picture):
    board_type = FlowBoard

    @classmethod
    @abstractmethod
    def ems(cls, context: PanelContext) -> Needs: ...

    @abstractmethod
    def headings(self, board: FlowBoard) -> list[str]:
        """From the fullest to the shortest."""

    @abstractmethod
    def arrows(self, board: FlowBoard) -> list[Arrow]: ...

    @abstractmethod
    def node_texts(self, board: FlowBoard) -> list[NodeText]: ...

    @classmethod
    def needs(cls, context: PanelContext) -> Needs:
        least, ems = LEGIBLE if len(context.run.labels) <= SMALL else 11, cls.ems(context)
        return Needs(
            ems.least_width * least,
            ems.least_height * least,
            ems.width * LEGIBLE,
            ems.height * LEGIBLE,
        )

    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        self.form, self.extent = form_in(context), context.once(network_extent)
        self.index = {node: at for at, node in enumerate(self.form.nodes)}
        ems = self.ems(context)
        largest = min(box.width / ems.least_width, box.height / ems.least_height)
        comfortable = min(box.width / ems.width, box.height / ems.height)
        floor = LEGIBLE if len(self.form.nodes) <= SMALL else 12
        self.font = font = max(SMALLEST, min(largest, LARGEST_FONT, max(floor, comfortable)))
        self.small = max(min(font, floor), font * 0.9)
        area = Box(box.left, box.top + HEADING * font, box.width, box.height - HEADING * font)
        self.nodes = self._bodies(area, ems)
        self.arranger = Arranger(self.nodes, area, self.small)
        self.notes = NoteWriter(context, self.small)

    def _bodies(self, area: Box, ems: Needs) -> list[Rect]:
        font, (middle_x, middle_y), bodies = self.font, area.centre, []
        rim_width, rim_height = node_width(self.context) + 2 * SIDE_MARGIN, ROUND + 2 * TOP_MARGIN
        if not {"network", "graph"} <= set(self.context.shown):
            rim_width += 2 * SIDE_MARGIN  # for the notes at the source and the sink
        across = min(area.width, 1.8 * ems.width * font) - rim_width * font
        down = min(area.height, 1.5 * ems.height * font) - rim_height * font
        network = cast(Network, self.context.run.problem)
        for node, (x, y) in zip(self.form.nodes, self.extent.layout.points, strict=True):
            width = max(ROUND, text_width(self.context.names[node], 1, True) + 0.85)
            centre = middle_x + (x - 0.5) * across, middle_y + (y - 0.5) * down
            box = around(*centre, width * font, ROUND * font)
            if node in self.form.added:
                bodies.append(Rect(box, "paper", "muted", 1.8, pens.DUMMY_DASH, _CORNER))
            elif node in network.sources or node in network.sinks:
                bodies.append(Rect(box, "panel", "ink", 1.8, radius=_CORNER))
            else:
                bodies.append(Rect(box, "panel", "ink", 1.8, radius=box.height / 2))
        return bodies

    def targets(self) -> dict[str, object]:
        sizes = {vertex_key("x", at): body.box[2:] for at, body in enumerate(self.nodes)}
        return {"vertices": sizes}

    def shown_nodes(self, board: FlowBoard) -> list[Label]:
        return [it for it in self.form.nodes if board.shows_added or it not in self.form.added]

    def draw(self, canvas: Canvas, content: FrameContent) -> None:
        board = cast(FlowBoard, content.board)
        arrows, notes = self.arrows(board), self.node_texts(board)
        routes, centres, spaces = self.arranger.arrange(
            list(map(self._written, arrows)),
            [Beside(self.index[note.node], note.width) for note in notes],
        )
        routed = list(zip(arrows, routes, strict=True))
        bodies = {node: self.nodes[self.index[node]] for node in self.shown_nodes(board)}
        if board.cut:
            self._shade(canvas, board.cut, bodies, routed)
        self._trace_path(canvas, routed, board.is_sent)
        for node in {note.node: None for note in notes if note.node in board.notes}:
            canvas.add(*canvas.halo(board.notes[node].halo, bodies[node].box))
        scale = self.font / LEGIBLE
        for arrow, route in sorted(routed, key=lambda each: each[0].pen.weight):
            canvas.add(
                *canvas.used(arrow.look, arrow_shapes(route, arrow.pen, scale, arrow.has_head))
            )
        for node, body in bodies.items():
            self._draw_node(canvas, node, body)
        for note, space in zip(notes, spaces, strict=True):
            self.notes.draw(canvas, note, bodies[note.node].box, space, bool(board.cut))
        for arrow, centre in zip(arrows, centres, strict=True):
            self._write_number(canvas, arrow, centre)
        canvas.add(self._heading(board))

    def _draw_node(self, canvas: Canvas, node: Label, body: Rect) -> None:
        colour, name = "ink", self.context.names[node]
        if node in self.form.added:
            colour = "muted"
            canvas.looks.add("added.node")
        canvas.add(body, Text(*body.box.centre, name, self.font, colour, bold=True))
        canvas.places[vertex_key("x", self.index[node])] = body.box.centre

    def _box_width(self, text: str) -> float:
        return text_width(text, self.small, True) + _PADDING * self.small

    def _written(self, arrow: Arrow) -> Written:
        width = max(self._box_width(arrow.text), self._box_width(arrow.widest_text))
        return Written(self.index[arrow.tail], self.index[arrow.head], round(width, 3))

    def _heading(self, board: FlowBoard) -> Text:
        box, headings = self.box, self.headings(board)
        fitting = (it for it in headings if text_width(it, self.small) <= box.width)
        y = box.top + self.font * 0.6
        heading = Text(box.centre[0], y, next(fitting, headings[-1]), self.small, "muted")
        return shrunk(heading, box.width, min(self.font, LEGIBLE))

    def _write_number(self, canvas: Canvas, arrow: Arrow, centre: complex) -> None:
        x, y = centre.real, centre.imag
        box = around(x, y, self._box_width(arrow.text), TEXT_HEIGHT * self.small)
        colour = "muted" if arrow.pen.colour == "heat0" else arrow.pen.colour
        frame = number_box(box, colour, arrow.box_look)
        canvas.add(frame, Text(x, y, arrow.text, self.small, colour, bold=True))
        if arrow.box_look:
            canvas.looks.add(arrow.box_look)

    def _trace_path(self, canvas: Canvas, routed: Routed, is_sent: bool) -> None:
        weight = pens.PENS["chain"].weight * self.font / LEGIBLE
        for arrow, route in routed:
            if arrow.turn:
                band = [Curve(*curve.points(), "glow", weight) for curve in route]
                cue = "" if is_sent else f"trace {arrow.turn}"
                canvas.add(*canvas.used("chain", band), cue=cue)

    def _shade(
        self, canvas: Canvas, cut: frozenset[Label], bodies: Mapping[Label, Rect], routed: Routed
    ) -> None:
        inside = [body.box for node, body in bodies.items() if node in cut]
        outside = [body.box for node, body in bodies.items() if node not in cut]
        joins = (
            Curve(*curve.points(), "side", 1.5 * self.font)
            for arrow, route in routed
            if arrow.tail in cut and arrow.head in cut
            for curve in route
        )
        shade(canvas, inside, outside, joins, 0.75 * self.font)
