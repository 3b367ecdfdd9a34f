"""A sheet on the Hungarian method, as textbooks teach it: one table after another."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from ...algorithms.classical.padding import big_m
from ...algorithms.classical.priced import priced
from ...algorithms.step import Step
from ...narration.phrasebook import Phrasebook
from ...pictures.fitting import shrunk
from ...pictures.scene import Box, Shape, Text
from ...practice.quiz.covering import COVER_RULE
from . import front_page
from .assignment import AssignmentBooklet
from .booklet import GAP, Panels
from .reduced_grid import ReducedGrid, name_width
from .writing import SIZE, field, height_of, prose, tick_box

_TALLEST_TABLE, _ACROSS = 330, 2
_MOST_FOR_THREE_DOWN = 6  # a side: the rows of a larger grid would be too low to write in
_MOST_A_SIDE = 8  # of the padded square, two of which stand side by side
_TITLE, _FIELD = 22, 23
_GUTTER, _FIELD_INSET = 2, 10  # a grid's margin for ticks parts it from the next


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
        return name_width((self.body.width - _GUTTER) / _ACROSS, max(self.problem.shape))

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
        problem, table, phrasebook = self.problem, self.run[1].table, self.phrasebook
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
        yield self.say("rule.columns")
        yield self.say("rule.cover")
        for letter, part in zip("abcd", COVER_RULE, strict=True):
            yield f"({letter}) {phrasebook.say(f'cover_rule.{part}')}"
        for key in ("test", "adjust", "assign"):
            yield self.say(f"rule.{key}", side=max(rows, columns))
        if self.asks_prices:
            yield self.say("rule.prices_max" if problem.maximize else "rule.prices")

    def _working(self) -> Iterator[str]:
        covers = [step for step in self.solved if step.kind == "cover"]
        deltas = self.phrasebook.figures(priced(it).amount(priced(it).delta or 0) for it in covers)
        key = "key.adjusted" if covers else "key.at_once"
        yield self.say(key, count=len(covers), deltas=deltas)
        yield from (self._path(step) for step in self.solved if step.kind == "chain")
        yield from self.conclusion()
        yield self.say("key.fixed")
        yield self.say("key.may_differ")

    def _path(self, step: Step) -> str:
        """How a table gained a circle, which its grid cannot show: the ticks are rubbed out."""
        state, phrasebook, path = priced(step), self.phrasebook, []
        for x, y in map(state.pair, reversed(state.chain[::2])):
            path += phrasebook.with_noun("column", [phrasebook.name(y)])
            path += phrasebook.with_noun("row", [phrasebook.name(x)])
        return self.say("key.path", table=self._title(state.search), path=", ".join(path))

    def _title(self, stage: int) -> str:
        key = {-1: "largest", 0: "rows", 1: "columns"}.get(stage, "adjusted")
        return self.say(key, number=stage - 1)

    def grids(self) -> Iterator[Panels]:
        """Full pages of grids, with at least one grid more than the key uses."""
        kinds = ("reduce_rows", "cover", "complete")
        tables = [step for step in self.run if step.kind in kinds]
        if self.problem.maximize:
            tables.insert(0, _subtracted(tables[0]))
        grids_down = 3 if max(self.problem.shape) <= _MOST_FOR_THREE_DOWN else 2
        body, per_page = self.body, _ACROSS * grids_down
        wide = (body.width - _GUTTER * (_ACROSS - 1)) / _ACROSS
        tall = (body.height - GAP * (grids_down - 1)) / grids_down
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
        title = self._title(stage)
        heading = Text(box.left, box.top + 10, title, SIZE + 1, anchor="start", bold=True)
        cells = Box(box.left, box.top + _TITLE, box.width, box.height - _TITLE - 2 * _FIELD - 3)
        grid = ReducedGrid(cells, self.run[1].table, self.phrasebook)
        shapes: list[Shape] = [shrunk(heading, box.width), *grid.shapes(step, stage > 0)]
        box, y = box._replace(width=box.width - _FIELD_INSET), cells.bottom + 14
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


def _subtracted(rows_reduced: Step) -> Step:
    """The step with the table subtracted from its largest value, and not yet reduced."""
    state = priced(rows_reduced)
    return replace(rows_reduced, state=replace(state, u=(state.best_weight,) * len(state.u)))
