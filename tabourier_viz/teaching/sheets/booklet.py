"""The pages of one sheet, or of its key. Both have the same layout, which only the shape sets."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...algorithms.step import Step
from ...model.problem import Problem
from ...narration import proof
from ...narration.voice import Voice
from ...pictures.scene import Box, Line, Scene, Shape, Text
from ...runs.steps import steps
from ..generator.classes import Assignment
from . import front_page, search_grids
from .writing import SIZE, field, height_of, prose

UNITS_AN_INCH = 96
_MARGIN, _HEADER, _FOOTER, _GAP = 46, 42, 16, 10
_TALLEST_FIGURE, _TABLE_SHARE = 360, 0.58
_RULES = ("a", "b", "first", "second", "chain", "invert", "ties")
_DRAWING = {False: "draw", True: "drawn"}
Panels = dict[str, tuple[Box, list[Shape]]]


@dataclass(frozen=True)
class Booklet:
    assignment: Assignment
    is_key: bool
    language: str
    inches: tuple[float, float]

    @property
    def problem(self) -> Problem:
        return self.assignment.problem

    @cached_property
    def voice(self) -> Voice:
        return Voice(self.language, self.problem.maximize)

    @cached_property
    def solved(self) -> list[Step]:
        """The steps that may be shown: a sheet has none, so it cannot give anything away."""
        return list(steps(self.problem)) if self.is_key else []

    @property
    def title(self) -> str:
        key = "sheet.key_title" if self.is_key else "sheet.title"
        return self.voice.say(key, number=self.assignment.number)

    @cached_property
    def body(self) -> Box:
        width, height = (side * UNITS_AN_INCH - 2 * _MARGIN for side in self.inches)
        return Box(_MARGIN, _MARGIN + _HEADER, width, height - _HEADER - _FOOTER)

    def pages(self) -> list[Scene]:
        """An even number of them, so that on both sides of the paper no two students share one."""
        pages = [self._front(), *self._searches()]
        if len(pages) % 2:
            rough = [] if self.is_key else [self.voice.say("sheet.rough")]
            pages.append({"rough": (self.body, [*prose(rough, *self.body[:3])])})
        return [self._scene(panels, at, len(pages)) for at, panels in enumerate(pages, 1)]

    def _front(self) -> Panels:
        body, problem, voice = self.body, self.problem, self.voice
        rules = [voice.say(f"sheet.rule.{name}") for name in _RULES]
        goal_height = max(height_of([self._goal(key)], body.width) for key in (False, True))
        goal = body._replace(height=goal_height)
        taken = goal.height + front_page.ANSWERS_HEIGHT + height_of(rules, body.width) + 3 * _GAP
        tall = min(_TALLEST_FIGURE, body.height - taken)
        table = Box(body.left, goal.bottom + _GAP, body.width * _TABLE_SHARE, tall)
        graph = table._replace(left=table.right + _GAP, width=body.right - table.right - _GAP)
        answers = body._replace(top=table.bottom + _GAP, height=front_page.ANSWERS_HEIGHT)
        words = body._replace(top=answers.bottom + _GAP, height=body.bottom - answers.bottom - _GAP)
        done = self.solved[-1] if self.is_key else None
        moments = [self.solved[len(problem.rows)], done] if done else []
        return {
            "goal": (goal, [*prose([self._goal(self.is_key)], *goal[:3])]),
            "table": (table, front_page.table(problem, table, voice, done)),
            "graph": (graph, front_page.graph(problem, graph, done)),
            "answers": (answers, front_page.answers(problem, answers, voice, moments)),
            "words": (words, [*prose(self._working() if done else rules, *words[:3])]),
        }

    def _goal(self, is_key: bool) -> str:
        rows, columns = self.problem.shape
        keys = ["goal", *["forbidden"] * (self.problem.edge_count < rows * columns)]
        return " ".join(self.voice.say(f"sheet.{key}") for key in [*keys, _DRAWING[is_key]])

    def _working(self) -> Iterator[str]:
        voice, done = self.voice, self.solved[-1]
        yield voice.say("sheet.key.a")
        for step in self.solved[1 : len(self.problem.rows) + 1]:
            y = step.matching.get(step.row)
            yield voice.say(
                "sheet.key.waits" if y is None else "sheet.key.takes",
                x=step.row,
                y=y,
                columns=voice.names(step.candidates),
                value=step.table.value(step.row, step.candidates[0]),
            )
        roots = voice.names(step.x0 for step in self.solved if step.kind == "search_start")
        work = self.assignment.features.work
        yield voice.say(
            "sheet.key.b" if roots else "sheet.key.no_b", count=len(roots), rows=roots, work=work
        )
        values = [done.table.value(*pair) or 0 for pair in done.matching.items()]
        optimum = voice.say(
            "sheet.key.optimum",
            pairs=search_grids.pairs(done),
            sum=search_grids.worked_sum(values, voice),
        )
        rivals = voice.say("sheet.key.unique" if self.assignment.unique else "sheet.key.tied")
        yield f"{optimum} {rivals}"
        _, *reasons = next(proof.tellings(done, voice))
        yield voice.say("sheet.key.proof") + " ".join(reasons)

    def _searches(self) -> Iterator[Panels]:
        height, body = search_grids.grid_height(self.problem), self.body
        numbers = range(1, search_grids.grid_count(self.problem) + 1)
        per_page = int((body.height + _GAP) // (height + _GAP))
        pitch = min(height + 4 * _GAP, (body.height + _GAP) / per_page)
        for start in range(0, len(numbers), per_page):
            panels: Panels = {}
            for at, number in enumerate(numbers[start : start + per_page]):
                box = body._replace(top=body.top + at * pitch, height=height)
                own = [step for step in self.solved if step.search == number]
                shown = own if self.is_key else None
                shapes = search_grids.grid(self.problem, box, self.voice, number, shown)
                panels[f"search {number}"] = box, shapes
            yield panels

    def _scene(self, panels: Panels, page: int, pages: int) -> Scene:
        body, say = self.body, self.voice.say
        header = body._replace(top=_MARGIN, height=_HEADER)
        footer = body._replace(top=body.bottom, height=_FOOTER)
        y, rule = header.top + 12, header.bottom - _GAP
        above: list[Shape] = [
            Text(body.left, y, self.title, 17, anchor="start", bold=True),
            Line((body.left, rule), (body.right, rule), "ink", 1.2),
        ]
        if not self.is_key:
            above += field(say("sheet.name"), body.right - 320, body.right, y)
        count = say("sheet.page", page=page, pages=pages)
        below: list[Shape] = [Text(body.right, footer.top + 10, count, SIZE - 2, "muted", "end")]
        panels = {"header": (header, above), **panels, "footer": (footer, below)}
        return Scene(
            self.inches[0] * UNITS_AN_INCH,
            self.inches[1] * UNITS_AN_INCH,
            boxes={name: box for name, (box, _) in panels.items()},
            backdrop={name: [] for name in panels},
            foreground={name: shapes for name, (_, shapes) in panels.items()},
            title=self.title,
            sentences=(count,),
        )
