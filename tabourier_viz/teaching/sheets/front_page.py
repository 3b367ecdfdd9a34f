"""The table, the graph and the grid of answers: bare on a sheet, completed on its key."""

from collections.abc import Mapping

from ...algorithms.residual import cut_at
from ...algorithms.state import FREE
from ...algorithms.step import Step
from ...model.problem import Problem
from ...narration.phrasebook import Phrasebook
from ...pictures.fitting import SMALLEST, shrunk, widest
from ...pictures.panels import pens
from ...pictures.scene import Box, Rect, Shape, Text, around
from .graph_picture import GraphMarks, bipartite_graph
from .writing import SIZE, cell, number_text, split

ANSWER_HEIGHT = 26
_USUAL_CELL = 46


def table(
    problem: Problem, box: Box, phrasebook: Phrasebook, done: Step | None, asks_prices: bool
) -> list[Shape]:
    """Space is kept on the right and below for the prices, which a key always shows."""
    (rows, columns), names = problem.shape, phrasebook.short_names
    values = (phrasebook.number(it) for row in problem.to_list() for it in row if it is not None)
    value_ems = widest(values, 1, True)
    wanted = max(_USUAL_CELL, widest(names.values(), 14, True) + 6, 15 * value_ems + 20)
    wide = min(wanted, box.width / (columns + 2.3))
    tall = min(wide, _USUAL_CELL, box.height / (rows + 2))
    frame = around(*box.centre, wide * (columns + 2.3), tall * (rows + 2))
    size = min(16, tall * 0.6, wide * 0.41, max(SMALLEST, (wide - 10) / value_ems))
    name_size = max(SMALLEST, min(size, (wide - 6) / widest(names.values(), 1, True)))

    def at(x: float, y: float) -> Box:
        return Box(frame.left + (y + 1) * wide, frame.top + (x + 1) * tall, wide, tall)

    def heading(x: float, y: float, text: str) -> Text:
        return shrunk(Text(*at(x, y).centre, text, name_size, bold=True), wide - 2)

    shapes: list[Shape] = [heading(-1, y, names[it]) for y, it in enumerate(problem.columns)]
    for x, (row, cells) in enumerate(zip(problem.rows, problem.to_list(), strict=True)):
        shapes.append(heading(x, -1, names[row]))
        for y, value in enumerate(cells):
            shapes += cell(at(x, y), fill="glow" if value is None else None)
            chosen = done is not None and done.state.mate_x[x] == y
            if chosen:
                ring = at(x, y).grown(-2)
                shapes.append(Rect(ring, None, "ink", 1.6, radius=ring.height / 2))
            if value is not None:
                shapes.append(number_text(at(x, y), phrasebook.number(value), size, bold=chosen))
    margins = [at(x, columns + 0.15) for x in range(rows)] + [at(rows, y) for y in range(columns)]
    if done is not None or asks_prices:
        shapes += [heading(-1, columns + 0.15, "p"), heading(rows, -1, "q")]
    if asks_prices:
        shapes += [
            Rect(margin.grown(-2), None, "muted", 0.7, pens.DUMMY_DASH) for margin in margins
        ]
    if done is not None:
        prices = [*done.prices_x.values(), *done.prices_y.values()]
        shapes += [
            number_text(it, phrasebook.number(p), size)
            for it, p in zip(margins, prices, strict=True)
        ]
        crowded = sorted(problem.table.row_at[row] for row in (cut_at(done) or [()])[0])
        shapes += [Rect(at(x, -1).grown(-1), None, "ink") for x in crowded]
    return shapes


def graph(problem: Problem, box: Box, phrasebook: Phrasebook, done: Step | None) -> list[Shape]:
    mates = enumerate(done.state.mate_x if done else ())
    marks = GraphMarks([(x, y) for x, y in mates if y != FREE])
    return bipartite_graph(problem, box, phrasebook, marks, "heat1")


def _answer_shares(problem: Problem) -> list[float]:
    """The widths of the cells, in proportion: the heading, each row's column, |W| and V(W)."""
    return [3.2, *[1] * len(problem.rows), 1.1, 1.1]


def name_width(problem: Problem, width: float) -> float:
    """How wide a name may be in the grid of answers."""
    return width / sum(_answer_shares(problem)) - 4


def answers(
    problem: Problem, box: Box, phrasebook: Phrasebook, moments: Mapping[str, Step | None]
) -> list[Shape]:
    """A line for W at each moment, filled in if it has a step."""
    lines = [[phrasebook.say("sheet.column_of"), *phrasebook.names(problem.rows), "|W|", "V(W)"]]
    for moment, step in moments.items():
        entries = [""] * (len(problem.rows) + 2)
        if step is not None:
            W = step.matching
            mates = (phrasebook.name(W[x]) if x in W else "–" for x in problem.rows)
            entries = [*mates, str(step.size), phrasebook.number(step.value)]
        lines.append([phrasebook.say(f"sheet.{moment}"), *entries])
    shapes: list[Shape] = []
    shares = _answer_shares(problem)
    width = min(
        box.width, max(64, widest(phrasebook.short_names.values(), SIZE + 2, True)) * sum(shares)
    )
    for at, line in enumerate(lines):
        strip = Box(box.centre[0] - width / 2, box.top + at * ANSWER_HEIGHT, width, ANSWER_HEIGHT)
        for place, (slot, text) in enumerate(zip(split(strip, shares), line, strict=True)):
            is_entry = at > 0 and place > 0
            if is_entry and text and place > len(problem.rows):
                shapes += [*cell(slot), number_text(slot, text, SIZE + 1, bold=True)]
            else:
                shapes += cell(slot, text, fill=None if is_entry else "panel", bold=is_entry)
    return shapes
