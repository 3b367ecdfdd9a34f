"""The table, the graph and the grid of answers: bare on a sheet, completed on its key."""

from collections.abc import Sequence

from ...algorithms.residual import cut_at
from ...algorithms.step import Step
from ...model.problem import Problem
from ...model.table import Label
from ...narration.voice import Voice
from ...pictures.panels import pens
from ...pictures.scene import Box, Line, Point, Rect, Shape, Text, around
from .writing import SIZE, cell, split

ANSWERS_HEIGHT = 78
_LARGEST_CELL, _VERTEX = 46, 32


def table(problem: Problem, box: Box, voice: Voice, done: Step | None) -> list[Shape]:
    """Room is kept on the right and below for the prices, which only a key shows."""
    rows, columns = problem.shape
    wide = min(_LARGEST_CELL, box.width / (columns + 2.3))
    tall = min(wide, box.height / (rows + 2))
    frame = around(*box.centre, wide * (columns + 2.3), tall * (rows + 2))
    size = min(16, tall * 0.6, wide * 0.41)

    def at(x: float, y: float) -> Box:
        return Box(frame.left + (y + 1) * wide, frame.top + (x + 1) * tall, wide, tall)

    def written(x: float, y: float, text: object, bold: bool = False) -> Text:
        return Text(*at(x, y).centre, str(text), size, bold=bold)

    shapes: list[Shape] = [written(-1, y, name, True) for y, name in enumerate(problem.columns)]
    for x, (name, values) in enumerate(zip(problem.rows, problem.to_list(), strict=True)):
        shapes.append(written(x, -1, name, True))
        for y, value in enumerate(values):
            shapes += cell(at(x, y), fill="glow" if value is None else None)
            chosen = done is not None and done.state.mate_x[x] == y
            if chosen:
                ring = at(x, y).grown(-2)
                shapes.append(Rect(ring, None, "ink", 1.6, radius=ring.height / 2))
            if value is not None:
                shapes.append(written(x, y, value, chosen))
    if done is not None:
        of_x, of_y, names = done.prices_x, done.prices_y, "pq"
        shapes += [written(-1, columns + 0.15, names[0], True), written(rows, -1, names[1], True)]
        for x, row in enumerate(problem.rows):
            shapes.append(written(x, columns + 0.15, voice.number(of_x[row])))
        for y, column in enumerate(problem.columns):
            shapes.append(written(rows, y, voice.number(of_y[column])))
        crowded = (problem.table.row_at[row] for row in (cut_at(done) or [()])[0])
        shapes += [Rect(at(x, -1).grown(-2), None, "ink") for x in crowded]
    return shapes


def graph(problem: Problem, box: Box, done: Step | None) -> list[Shape]:
    pitch = min(64, box.height / max(problem.shape))
    tall = min(_VERTEX, pitch - 3)

    def places(labels: Sequence[Label], x: float) -> dict[Label, Point]:
        step = pitch * (max(problem.shape) + 1) / (len(labels) + 1)
        top = box.centre[1] - step * (len(labels) - 1) / 2
        return {label: (x, top + at * step) for at, label in enumerate(labels)}

    ports = places(problem.rows, box.left + _VERTEX) | places(problem.columns, box.right - _VERTEX)
    matching = done.matching if done else {}
    shapes: list[Shape] = [
        Line(ports[x], ports[y], "heat1", 0.8)
        for x in problem.rows
        for y in problem.columns
        if problem.value(x, y) is not None
    ]
    shapes += [pens.stroke("matched", ports[x], ports[y], 0.8) for x, y in matching.items()]
    for label, (port, y) in ports.items():
        x = port + (-_VERTEX if label in problem.rows else _VERTEX) / 2
        saturated = label in matching or label in matching.values()
        shapes.append(pens.vertex(x, y, _VERTEX, tall, saturated))
        shapes.append(Text(x, y, str(label), SIZE - 1, "paper" if saturated else "ink", bold=True))
    return shapes


def answers(problem: Problem, box: Box, voice: Voice, steps: Sequence[Step]) -> list[Shape]:
    """W after phase A and at the end: filled from these two `steps`, or blank without them."""
    lines = [[voice.say("sheet.column_of"), *map(str, problem.rows), "|W|", "V(W)"]]
    for at, moment in enumerate(("after_a", "at_end")):
        entries = [""] * (len(problem.rows) + 2)
        if steps:
            step = steps[at]
            mates = (str(step.matching.get(x, "–")) for x in problem.rows)
            entries = [*mates, str(step.size), voice.number(step.value)]
        lines.append([voice.say(f"sheet.{moment}"), *entries])
    shapes: list[Shape] = []
    shares = [3.2, *[1] * len(problem.rows), 1.1, 1.1]
    width, tall = min(box.width, 64 * sum(shares)), box.height / len(lines)
    for at, line in enumerate(lines):
        strip = Box(box.centre[0] - width / 2, box.top + at * tall, width, tall)
        for place, (room, text) in enumerate(zip(split(strip, shares), line, strict=True)):
            is_entry = bool(at and place)
            shapes += cell(room, text, fill=None if is_entry else "panel", bold=is_entry)
    return shapes
