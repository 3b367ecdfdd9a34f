"""A bipartite graph on paper, with its rows on the left."""

from collections.abc import Collection
from typing import NamedTuple

from ...model.problem import Problem
from ...narration.phrasebook import Phrasebook
from ...pictures.fitting import widest
from ...pictures.panels import pens
from ...pictures.scene import Box, Line, Point, Polygon, Rect, Shape, Text, around
from ...practice.generator.worked_matching import Edge, Vertex
from .writing import SIZE

_VERTEX, _MOST_PITCH = 32, 64
_FLAT, _FOR_FRAMES = 20, 9  # a vertex is flattened this far, to leave that gap for a frame
_DIAMOND = 5


class GraphMarks(NamedTuple):
    matching: Collection[Edge] = ()
    path: Collection[Edge] = ()
    cover: Collection[Vertex] = ()  # their diamonds stand outside the box
    framed: Collection[Vertex] = ()


def vertex_width(phrasebook: Phrasebook) -> float:
    return max(_VERTEX, widest(phrasebook.short_names.values(), SIZE - 1, True) + 10)


def bipartite_graph(
    problem: Problem, box: Box, phrasebook: Phrasebook, marks: GraphMarks, edge_colour: str
) -> list[Shape]:
    pitch, names = min(_MOST_PITCH, box.height / max(problem.shape)), phrasebook.short_names
    wide, tall = vertex_width(phrasebook), min(_VERTEX, pitch - 3, max(_FLAT, pitch - _FOR_FRAMES))

    def places(count: int, x: float) -> list[Point]:
        step = pitch * (max(problem.shape) + 1) / (count + 1)
        top = box.centre[1] - step * (count - 1) / 2
        return [(x, top + at * step) for at in range(count)]

    left, right = map(places, problem.shape, (box.left + wide, box.right - wide))
    edges = [(x, y) for x, row in enumerate(problem.table.edges) for y, _ in row]
    shapes: list[Shape] = [Line(left[x], right[y], "faint", 10) for x, y in marks.path]
    shapes += [Line(left[x], right[y], edge_colour, 0.8) for x, y in edges]
    shapes += [pens.stroke("matched", left[x], right[y], 0.8) for x, y in sorted(marks.matching)]
    for side, (labels, ports, way) in enumerate(
        ((problem.rows, left, -1), (problem.columns, right, 1))
    ):
        for at, (label, (port, y)) in enumerate(zip(labels, ports, strict=True)):
            x, filled = port + way * wide / 2, any(pair[side] == at for pair in marks.matching)
            shapes.append(pens.vertex(x, y, wide, tall, filled))
            shapes.append(
                Text(x, y, names[label], SIZE - 1, "paper" if filled else "ink", bold=True)
            )
            if (side, at) in marks.framed:
                shapes.append(Rect(around(x, y, wide, tall).grown(3), None, "ink", 1.2))
            if (side, at) in marks.cover:
                shapes.append(_diamond(x + way * (wide / 2 + 2 * _DIAMOND), y))
    return shapes


def _diamond(x: float, y: float) -> Polygon:
    reach = _DIAMOND
    return Polygon(((x - reach, y), (x, y - reach), (x + reach, y), (x, y + reach)), "ink")
