"""A network on paper. Its arcs are arranged once, so that all its copies look alike."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ...model.standard_form import StandardForm
from ...model.table import Label
from ...pictures.fonts import text_width
from ...pictures.network.arranging import TEXT_HEIGHT, Arranger, Written
from ...pictures.network.drawing import arrow_shapes
from ...pictures.network.placing import Layout
from ...pictures.network.routing import ArcCurve, Routes, gaps_to_nodes
from ...pictures.panels.canvas import Canvas
from ...pictures.panels.cut import shade
from ...pictures.panels.pens import DUMMY_DASH, Pen
from ...pictures.scene import Box, Curve, Rect, Shape, Text, around

_NODE, _MARGIN, _PADDING = 2.0, 0.7, 0.5  # ems
_TALLER = 1.25  # than in a frame, so that a number's box can be written in
_BARE_ARC = 2.4  # ems of an arc that its number should leave in sight
_ALONG = np.linspace(0, 1, 120)


class NetworkCopy:
    """`widths` are those of the arcs' texts, in ems."""

    def __init__(
        self,
        form: StandardForm,
        layout: Layout,
        names: Mapping[Label, str],
        widths: Sequence[float],
        area: tuple[float, float],
        size: float,
    ) -> None:
        self.form, self.names, self.size = form, names, size
        self.width, self.height = area
        self.index = {node: at for at, node in enumerate(form.nodes)}
        self.nodes = self._bodies(layout)
        self.widths = [(width + _PADDING) * size for width in widths]
        written = [
            Written(self.index[arc.tail], self.index[arc.head], width)
            for arc, width in zip(form.arcs, self.widths, strict=True)
        ]
        arranger = Arranger(self.nodes, Box(0, 0, *area), _TALLER * size)
        self.routes, self.centres, _ = arranger.arrange(written, [])

    def _bodies(self, layout: Layout) -> list[Rect]:
        size, form, bodies = self.size, self.form, []
        widths = [max(_NODE, text_width(self.names[it], 1, True) + 0.9) for it in form.nodes]
        down = self.height - (_NODE + 2 * _MARGIN) * size
        across = self.width - (max(widths) + 2 * _MARGIN) * size
        across = min(across, (layout.columns - 1) * 15 * size)
        for node, width, (x, y) in zip(form.nodes, widths, layout.points, strict=True):
            centre = self.width / 2 + (x - 0.5) * across, self.height / 2 + (y - 0.5) * down
            box = around(*centre, width * size, _NODE * size)
            radius = 5 if node in (form.source, form.sink) else box.height / 2
            dash = DUMMY_DASH if node in form.added else None
            bodies.append(Rect(box, "paper", "ink", 1.3, dash, radius))
        return bodies

    def _number_box(self, at: int, corner: complex = 0) -> Box:
        centre = self.centres[at] + corner
        return around(centre.real, centre.imag, self.widths[at], TEXT_HEIGHT * _TALLER * self.size)

    def is_clean(self) -> bool:
        """Whether each number lies on its own arc alone, and hides no arrowhead and no node."""
        lines = np.array([_points_on(route) for route in self.routes])
        boxes = [self._number_box(at) for at in range(len(lines))]
        touches = gaps_to_nodes(lines, [Rect(box) for box in boxes]) < 1.5  # by arc, point and box
        from_tip = np.abs(lines - lines[:, -1:])
        solids = [*boxes, *(node.box for node in self.nodes)]
        return bool(
            (touches.any(axis=1) == np.eye(len(boxes))).all()
            and not touches[from_tip < 0.8 * self.size].any()
            and not any(a.overlaps(b) for at, a in enumerate(solids) for b in solids[:at])
            and (gaps_to_nodes(lines, self.nodes) > -0.5).all()
        )

    def is_roomy(self) -> bool:
        """Whether enough of each arc shows beside its number to be followed with a pencil."""
        for at, route in enumerate(self.routes):
            line = _points_on(route)
            shows = gaps_to_nodes(line[1:], [Rect(self._number_box(at))])[:, 0] > 0
            if np.abs(np.diff(line))[shows].sum() < _BARE_ARC * self.size:
                return False
        return True

    def draw(
        self,
        left: float,
        top: float,
        texts: Sequence[str],
        *,
        is_blank: bool = False,
        thick: Collection[int] = (),
        cut: Collection[Label] = (),
    ) -> list[Shape]:
        """A blank copy is grey, to be written over, and has space on the left of each text."""
        corner, size, canvas = complex(left, top), self.size, Canvas()
        routes = [[ArcCurve(*(it + corner for it in curve)) for curve in r] for r in self.routes]
        bodies = {
            node: body._replace(box=Box(body.box.left + left, body.box.top + top, *body.box[2:]))
            for node, body in zip(self.form.nodes, self.nodes, strict=True)
        }
        if cut:
            joins = (
                Curve(*curve.points(), "side", 2.4 * size)
                for arc, route in zip(self.form.arcs, routes, strict=True)
                if arc.tail in cut and arc.head in cut
                for curve in route
            )
            inside = [body.box for node, body in bodies.items() if node in cut]
            outside = [body.box for node, body in bodies.items() if node not in cut]
            shade(canvas, inside, outside, joins, _MARGIN * size)
        colour = "trace" if is_blank else "ink"
        for at, (arc, route) in enumerate(zip(self.form.arcs, routes, strict=True)):
            dash = DUMMY_DASH if self.form.is_added(arc) else None
            canvas.add(*arrow_shapes(route, Pen(colour, 3.6 if at in thick else 1.2, dash), 0.8))
        for node, body in bodies.items():
            name = Text(*body.box.centre, self.names[node], size, bold=True)
            canvas.add(body._replace(fill="heat3") if node in cut else body, name)
        for at, text in enumerate(texts):
            box = self._number_box(at, corner)
            number = Text(*box.centre, text, size, bold=at in thick)
            if is_blank:
                number = number._replace(x=box.right - _PADDING * size / 2, anchor="end")
            canvas.add(Rect(box, "paper", colour, 0.7, radius=3), number)
        return canvas.shapes


def _points_on(route: Sequence[ArcCurve]) -> np.ndarray:
    points: np.ndarray = Routes(np.array([route]), np.zeros(1), np.zeros(1)).at(_ALONG)[0]
    return points
