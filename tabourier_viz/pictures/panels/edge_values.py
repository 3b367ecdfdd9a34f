"""Where to write the value of each edge in play: on the edge, and clear of the others."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..fonts import text_width
from ..scene import Box, Point, Rect, Text, around
from .canvas import Canvas, Ties

Segment = tuple[Point, Point]

_SHARES = np.linspace(0.06, 0.94, 23)
_OFF_THE_EDGE = 6  # the cost of standing beside an edge, against 12 for hiding another


class EdgeValue(NamedTuple):
    segment: Segment  # from rim to rim, towards its arrowhead
    text: str
    colour: str
    ties: Ties = ()
    is_needed: bool = False


def write_values(
    canvas: Canvas,
    values: Sequence[EdgeValue],
    others: Sequence[tuple[Segment, float]],
    size: float,
    within: Box,
    taken: Sequence[Box] = (),
    head: float = 0,
    may_stand_aside: bool = False,
) -> None:
    """The first values choose their spots first. One that would hide a box is left out.

    `others` are the edges with no value, each with what it costs to hide it. `head` is the length
    of an arrowhead, which is kept clear. Among crossing edges a value must stand on its own.
    """
    if not values:
        return
    tall, choices = size * 1.25, []
    widths = np.array([text_width(value.text, size, True) + size * 0.4 for value in values])
    segments = [*(value.segment for value in values), *(segment for segment, _ in others)]
    nuisance = np.array([12.0] * len(values) + [cost for _, cost in others])
    starts, ends = np.array([[complex(*point) for point in each] for each in segments]).T
    lengths = np.maximum(np.abs(ends - starts), 1e-6)
    units = (ends - starts) / lengths
    for at, wide in enumerate(widths.tolist()):
        # How far the tag reaches across each segment, and along its own.
        across = np.abs(units.imag) * wide / 2 + np.abs(units.real) * tall / 2
        along = abs(units[at].real) * wide / 2 + abs(units[at].imag) * tall / 2
        on = starts[at] + (ends[at] - starts[at]) * _SHARES
        aside = 1j * units[at] * (across[at] + 2)
        spots = np.concatenate([on, on + aside, on - aside])
        seen = (spots[:, None] - starts) / units  # real: along each segment; imaginary: across it
        depth = np.clip(1 - np.abs(seen.imag) / (across + 3), 0, 1)
        depth *= (seen.real > 0) & (seen.real < lengths)
        depth[:, at] = 0
        distance = _SHARES * lengths[at]
        hides_an_end = (distance < along) | (lengths[at] - distance < along + head)
        own = np.concatenate([hides_an_end * 2.0, *[np.ones(len(on))] * 2]) * _OFF_THE_EDGE
        cost = (depth + 0.3 * (depth > 0)) @ nuisance + own + np.tile(np.abs(_SHARES - 0.5), 3)
        order = np.argsort(cost if may_stand_aside else cost[: len(on)], kind="stable").tolist()
        choices.append([(spot, complex(spots[spot]), wide) for spot in order])
    chosen = _chosen(choices, tall, within, taken)
    if any(value.is_needed and at not in chosen for at, value in enumerate(values)):
        # The best spots leave gaps too small to use, so pack them from the left instead.
        packed = [sorted(spots, key=lambda spot: spot[1].real) for spots in choices]
        chosen = max(chosen, _chosen(packed, tall, within, taken), key=len)
    for at, (spot, box) in chosen.items():
        value = values[at]
        frame = [Rect(box, "paper", value.colour, 1, radius=3)] * (spot < len(_SHARES))
        text = Text(*box.centre, value.text, size, value.colour, bold=True)
        share = round(float(_SHARES[spot % len(_SHARES)]), 2)
        canvas.add(*frame, text, ties=value.ties, share=share)


def _chosen(
    choices: Sequence[Sequence[tuple[int, complex, float]]],
    tall: float,
    within: Box,
    taken: Sequence[Box],
) -> dict[int, tuple[int, Box]]:
    """For each value in turn, the first of its spots that is free."""
    chosen, boxes = {}, list(taken)
    for at, spots in enumerate(choices):
        for spot, centre, wide in spots:
            box = around(centre.real, centre.imag, wide, tall)
            if _holds(within, box) and not any(map(box.grown(0.5).overlaps, boxes)):
                boxes.append(box)
                chosen[at] = spot, box
                break
    return chosen


def _holds(outer: Box, box: Box) -> bool:
    across = outer.left <= box.left and box.right <= outer.right
    return across and outer.top <= box.top and box.bottom <= outer.bottom
