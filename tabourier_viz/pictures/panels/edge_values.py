"""Where to write the value of each edge in play: on the edge, and clear of the others."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...boards.board import Stroke
from ...model.table import Pair
from ..fonts import text_width
from ..scene import Box, Point, Rect, Shape, Text, around
from .pens import PENS

Segment = tuple[Point, Point]
_SPOTS = 41
_BLOCKED = 1000


def edge_values(
    texts: Mapping[Pair, str],
    strokes: Mapping[Pair, Stroke],
    segments: Mapping[Pair, Segment],
    faint: Sequence[Segment],
    size: float,
    clearance: float,
) -> list[Shape]:
    """A tag for each of `texts`. One with no clear spot is left out: the table has its value.

    All segments run between the same two abscissas. A tag keeps `clearance` from both.
    """
    if not texts:
        return []
    edges = list(segments)
    (left, _), (right, _) = segments[edges[0]]
    ends = np.array([(a[1], b[1]) for a, b in (*segments.values(), *faint)])
    rises = ends[:, 1] - ends[:, 0]
    heavy = [strokes[edge].style in ("matched", "gain") or edge in texts for edge in edges]
    nuisance = np.array([12.0 if each else 2.0 for each in heavy] + [0.4] * len(faint))
    tall, shapes, taken = size * 1.45, list[Shape](), list[Box]()
    placed = set()
    # An edge of a chain that has no room for its value may still have room for its number.
    for edge, text in [*texts.items(), *((edge, "") for edge in texts if strokes[edge].place > 0)]:
        if edge in placed:
            continue
        at, stroke = edges.index(edge), strokes[edge]
        badge = _badge_width(stroke, size)
        wide = badge + (text_width(text, size, True) + 8 if text else 0)
        margin = (wide / 2 + clearance) / (right - left)
        if margin >= 0.5:
            continue
        shares = np.linspace(margin, 1 - margin, _SPOTS)
        heights = ends[:, :1] + rises[:, None] * shares
        # How deep each segment runs into the tag at each spot: 1 through its centre, 0 outside.
        reach = tall / 2 + 3 + np.abs(rises[:, None]) * wide / 2 / (right - left)
        depth = 1 - np.abs(heights - heights[at]) / reach
        depth[at] = -np.inf
        cost = (nuisance[:, None] * ((depth > 0) + np.exp(1.5 * depth) / 2)).sum(axis=0)
        cost += _BLOCKED * (depth[: len(edges)][heavy] > 0.4).any(axis=0)
        cost += np.abs(shares - (0.3 if stroke.direction < 0 else 0.7)) / 2
        for spot in np.argsort(cost, kind="stable"):
            if cost[spot] >= _BLOCKED:
                break
            x, y = left + (right - left) * float(shares[spot]), float(heights[at, spot])
            box = around(x, y, wide, tall)
            if not any(box.grown(1.5).overlaps(other) for other in taken):
                taken.append(box)
                placed.add(edge)
                shapes += _tag(box, text, stroke, size)
                break
    return shapes


def _badge_width(stroke: Stroke, size: float) -> float:
    return size * (0.85 + 0.6 * len(str(stroke.place))) if stroke.place > 0 else 0


def _tag(box: Box, text: str, stroke: Stroke, size: float) -> list[Shape]:
    colour, (x, y) = PENS[stroke.style][0], box.centre
    shapes: list[Shape] = [Rect(box, "paper", colour, 1.2, radius=3)]
    if stroke.place > 0:
        badge = box._replace(width=_badge_width(stroke, size))
        number = Text(badge.centre[0], y, str(stroke.place), max(9, size * 0.8), "paper", bold=True)
        shapes += [Rect(badge.grown(-1.5), "ink", radius=box.height / 2 - 1.5), number]
        x += badge.width / 2 - 1
    return [*shapes, Text(x, y, text, size, colour, bold=True)] if text else shapes[1:]
