"""A sheet on the Hungarian method, as textbooks teach it: one table after another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...algorithms.classical.padding import big_m
from ...algorithms.classical.priced import priced
from ...algorithms.step import Step
from ...narration.phrasebook import Phrasebook
from ...pictures.fitting import shrunk
from ...pictures.scene import Box, Rect, Shape, Text
from . import front_page
from .assignment import AssignmentBooklet
from .booklet import GAP, Panels
from .writing import SIZE, cell, field, height_of, number_text, prose, tick_box

_TALLEST_TABLE, _ACROSS, _DOWN = 330, 2, 3
_MOST_A_SIDE = 8  # of the padded square, two of which stand side by side
_TITLE, _FIELD, _GUTTER, _LARGEST_CELL = 24, 23, 24, 52


class HungarianBooklet(AssignmentBooklet):
    def refuse_unsuitable(self) -> None:
        super().refuse_unsuitable()
        if max(self.problem.shape) > _MOST_A_SIDE:
            raise self.too_large(f"to {_MOST_A_SIDE} each")

    def effort(self) -> dict[str, int]:
        return {"adjustments": sum(step.kind == "adjust" for step in self.run)}

    @cached_property
    def phrasebook(self) -> Phrasebook:
        return replace(super().phrasebook, big_m=big_m(self.problem.table))

    def say(self, key: str, /, **values: object) -> str:
        return self.phrasebook.say(f"sheet.hungarian.{key}", **values)

    def name_width(self) -> float:
        return (self.body.width - _GUTTER) / _ACROSS / (max(self.problem.shape) + 1.2) - 2

    def front(self) -> Panels:
        body, problem, phrasebook = self.body, self.problem, self.phrasebook
        goal = self.goal(["hungarian.goal"], ["hungarian.goal", "hungarian.drawn"])
        tall, rules = 2 * front_page.ANSWER_HEIGHT, list(self._rules())
        paragraphs = list(self._working()) if self.is_key else rules
        words_height = max(height_of(it, body.width) for it in (rules, paragraphs))
        taken = goal[0].height + tall + words_height + 3 * GAP
        table = body._replace(
            top=goal[0].bottom + GAP, height=min(_TALLEST_TABLE, body.height - taken)
        )
        answers = body._replace(top=table.bottom + GAP, height=tall)
        words = body._replace(top=answers.bottom + GAP, height=body.bottom - answers.bottom - GAP)
        done = self.solved[-1] if self.is_key else None
        return {
            "goal": goal,
            "table": (table, front_page.table(problem, table, phrasebook, done, self.asks_prices)),
            "answers": (
                answers,
                front_page.answers(problem, answers, phrasebook, {"at_end": done}),
            ),
            "words": (words, [*prose(paragraphs, *words[:3])]),
        }

    def _rules(self) -> Iterator[str]:
        problem, table = self.problem, self.run[1].table
        (rows, columns), real = problem.shape, problem.table.weights
        padding = []
        if rows != columns:
            padding.append(self.say("rule.dummies"))
        forbidden = [(x, y) for x in range(rows) for y in range(columns) if y not in real[x]]
        if forbidden:
            x, y = forbidden[0]
            padding.append(self.say("rule.forbidden", value=table.number(table.weights[x][y])))
        if padding:
            yield self.say("rule.pad", rules=" ".join(padding))
        yield self.say("rule.shortfalls" if problem.maximize else "rule.rows")
        for key in ("columns", "cover", "test", "adjust", "assign"):
            yield self.say(f"rule.{key}", side=max(rows, columns))
        if self.asks_prices:
            yield self.say("rule.prices_max" if problem.maximize else "rule.prices")

    def _working(self) -> Iterator[str]:
        covers = [step for step in self.solved if step.kind == "cover"]
        deltas = self.phrasebook.figures(priced(it).amount(priced(it).delta or 0) for it in covers)
        key = "key.adjusted" if covers else "key.at_once"
        yield self.say(key, count=len(covers), deltas=deltas)
        yield from self.conclusion()

    def grids(self) -> Iterator[Panels]:
        """Full pages of grids, with at least one grid more than the key uses."""
        kinds = ("reduce_rows", "cover", "complete")
        tables = [step for step in self.run if step.kind in kinds]
        if self.problem.maximize:
            tables.insert(0, _subtracted(tables[0]))
        body, per_page = self.body, _ACROSS * _DOWN
        wide = (body.width - _GUTTER * (_ACROSS - 1)) / _ACROSS
        tall = (body.height - GAP * (_DOWN - 1)) / _DOWN
        for start in range(0, len(tables) + 1, per_page):
            panels: Panels = {}
            for at in range(per_page):
                down, across = divmod(at, _ACROSS)
                box = Box(
                    body.left + across * (wide + _GUTTER),
                    body.top + down * (tall + GAP),
                    wide,
                    tall,
                )
                shown = tables[start + at : start + at + 1] if self.is_key else []
                if shown or not self.is_key:
                    panels[f"table {start + at + 1}"] = box, self._grid(box, start + at, *shown)
            yield panels

    def _grid(self, box: Box, number: int, step: Step | None = None) -> list[Shape]:
        """`number` is its place among the grids. To maximise, one comes before the reductions."""
        stage = number - 1 if self.problem.maximize else number
        key = {-1: "largest", 0: "rows", 1: "columns"}.get(stage, "adjusted")
        title = self.say(key, number=stage - 1)
        heading = Text(box.left, box.top + 10, title, SIZE + 1, anchor="start", bold=True)
        cells = Box(box.left, box.top + _TITLE, box.width, box.height - _TITLE - 2 * _FIELD - 6)
        shapes: list[Shape] = [shrunk(heading, box.width), *self._cells(cells, step)]
        y = cells.bottom + 14
        if stage < 2:
            amounts = self._amounts(stage) if step else ""
            key = "from" if stage < 0 else "subtracted"
            shapes += field(self.say(key), box.left, box.right, y, amounts)
            y += _FIELD
        return shapes + (self._test(box, y, step) if stage > 0 else [])

    def _amounts(self, stage: int) -> str:
        state = priced(next(it for it in self.run if it.kind == "reduce_columns"))
        if stage < 0:
            return self.phrasebook.number(state.table.number(state.best_weight))
        base = state.best_weight if self.problem.maximize else 0
        weights = state.v if stage else [price - base for price in state.u]
        return self.phrasebook.figures(map(state.amount, weights))

    def _test(self, box: Box, y: float, step: Step | None) -> list[Shape]:
        lines = delta = ""
        side = max(self.problem.shape)
        if step is not None:
            state = priced(step)
            lines = str(side if state.delta is None else sum(map(len, state.lines())))
            delta = "" if state.delta is None else self.phrasebook.number(state.amount(state.delta))
        shapes = field(self.say("lines"), box.left, box.left + 80, y, lines)
        for x, key, holds in ((box.left + 96, "=", not delta), (box.left + 160, "<", bool(delta))):
            shapes += tick_box(f"{key} n", x, y, step is not None and holds)
        return shapes + field("δ =", box.left + 216, box.right, y, delta)

    def _cells(self, box: Box, step: Step | None) -> list[Shape]:
        table, name = self.run[1].table, self.phrasebook.name
        side = len(table.rows)
        wide = min(box.width / (side + 1.2), _LARGEST_CELL * 1.3)
        tall = min(box.height / (side + 0.7), _LARGEST_CELL)
        left, top = box.left + 1.2 * wide, box.top + 0.7 * tall

        def at(x: int, y: int) -> Box:
            return Box(left + y * wide, top + x * tall, wide, tall)

        shapes: list[Shape] = []
        least = []
        if step is not None and step.kind == "cover":
            least = priced(step).frontier_at(priced(step).delta)
        if step is not None and step.kind != "reduce_rows":
            rows, columns = priced(step).lines() if step.kind == "cover" else (range(side), ())
            shapes += _bands([at(x, 0)._replace(width=side * wide) for x in rows], 0, tall * 0.22)
            shapes += _bands(
                [at(0, y)._replace(height=side * tall) for y in columns], wide * 0.22, 0
            )
        for line, (row, column) in enumerate(zip(table.rows, table.columns, strict=True)):
            beside = Text(left - 5, at(line, 0).centre[1], name(row), SIZE, anchor="end")
            above = Text(at(0, line).centre[0], top - 9, name(column), SIZE)
            shapes += [shrunk(beside, 1.2 * wide - 5), shrunk(above, wide - 2)]
        for x in range(side):
            for y in range(side):
                shapes += cell(at(x, y))
                if step is not None:
                    shapes += self._entry(at(x, y), step, x, y, (x, y) in least)
        return shapes

    def _entry(self, box: Box, step: Step, x: int, y: int, is_delta: bool) -> list[Shape]:
        """δ is boxed, and the zeros that are assigned are circled."""
        state, shapes = priced(step), list[Shape]()
        value, ring = state.reduced(x, y), box.grown(-3)
        if step.kind == "complete" and state.mate_x[x] == y:
            shapes.append(Rect(ring, "paper", "ink", 1.6, radius=ring.height / 2))
        if is_delta:
            shapes.append(Rect(ring, None, "ink", 1.6))
        return [
            *shapes,
            number_text(box, self.phrasebook.number(state.amount(value)), 15, bold=not value),
        ]


def _subtracted(rows_reduced: Step) -> Step:
    """The step with the table subtracted from its largest value, and not yet reduced."""
    state = priced(rows_reduced)
    return replace(rows_reduced, state=replace(state, u=(state.best_weight,) * len(state.u)))


def _bands(strips: Sequence[Box], across: float, down: float) -> list[Shape]:
    """Covering lines, each within its row or column. A thin one would read as minus signs."""
    bands = [
        Box(it.left + across, it.top + down, it.width - 2 * across, it.height - 2 * down)
        for it in strips
    ]
    return [
        *(Rect(band, "cover") for band in bands),
        *(Rect(band, None, "muted") for band in bands),
    ]
