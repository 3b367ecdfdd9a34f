"""A sheet on Tabourier's algorithm: the rules, and a grid for each search."""

from collections.abc import Iterator

from ...pictures.scene import Box
from ...practice.generator.features import features_of
from ...practice.generator.request import LARGEST_SIDE
from . import front_page, price_grid, search_grids
from .assignment import AssignmentBooklet
from .booklet import GAP, Panels
from .writing import height_of, prose

_TALLEST_FIGURE, _TABLE_SHARE = 360, 0.58
_MOST_VERTICES = 16  # a line of a grid has a cell for each, which must be wide enough to write in
_RULES = ("a", "b", "first", "second", "chain", "invert", "ties")


class SearchBooklet(AssignmentBooklet):
    def refuse_unsuitable(self) -> None:
        super().refuse_unsuitable()
        if sum(self.problem.shape) > _MOST_VERTICES or max(self.problem.shape) > LARGEST_SIDE:
            raise self.too_large(f"to {_MOST_VERTICES} together, such as 8 × 8 or 4 × 12")

    def effort(self) -> dict[str, int]:
        found = features_of(self.problem)
        return {"searches": found.searches, "chain_length": found.chain_length, "work": found.work}

    def name_width(self) -> float:
        """A name must fit in a search's grid, in the answers, and in a list of all the pairs."""
        problem, width = self.problem, self.body.width
        in_pairs = (width * 0.62 / min(problem.shape) - 16) / 2
        return min(
            search_grids.name_width(problem, width), front_page.name_width(problem, width), in_pairs
        )

    def front(self) -> Panels:
        body, problem, phrasebook = self.body, self.problem, self.phrasebook
        rules = [phrasebook.say(f"sheet.rule.{name}") for name in _RULES]
        goal = self.goal(["goal", "draw"], ["goal", "drawn"])
        tall = 3 * front_page.ANSWER_HEIGHT
        paragraphs = list(self._working()) if self.is_key else rules
        words_height = max(height_of(it, body.width) for it in (rules, paragraphs))
        taken = goal[0].height + tall + words_height + 3 * GAP
        figure_height = min(_TALLEST_FIGURE, body.height - taken)
        table = Box(body.left, goal[0].bottom + GAP, body.width * _TABLE_SHARE, figure_height)
        graph = table._replace(left=table.right + GAP, width=body.right - table.right - GAP)
        answers = body._replace(top=table.bottom + GAP, height=tall)
        words = body._replace(top=answers.bottom + GAP, height=body.bottom - answers.bottom - GAP)
        done = self.solved[-1] if self.is_key else None
        moments = {"after_a": done and self.solved[len(problem.rows)], "at_end": done}
        return {
            "goal": goal,
            "table": (table, front_page.table(problem, table, phrasebook, done, self.asks_prices)),
            "graph": (graph, front_page.graph(problem, graph, phrasebook, done)),
            "answers": (answers, front_page.answers(problem, answers, phrasebook, moments)),
            "words": (words, [*prose(paragraphs, *words[:3])]),
        }

    def _working(self) -> Iterator[str]:
        phrasebook = self.phrasebook
        yield phrasebook.say("sheet.key.a")
        for step in self.solved[1 : len(self.problem.rows) + 1]:
            x, y = phrasebook.name(step.row), step.matching.get(step.row)
            if not step.candidates:
                yield phrasebook.say("phase_a.no_edge", x=x)
                continue
            yield phrasebook.say(
                "sheet.key.takes" if step.row in step.matching else "sheet.key.waits",
                x=x,
                y=phrasebook.name(y),
                columns=phrasebook.names(step.candidates),
                value=step.table.value(step.row, step.candidates[0]),
            )
        roots = phrasebook.names(step.x0 for step in self.solved if step.kind == "search_start")
        work = features_of(self.problem).work
        yield phrasebook.say(
            "sheet.key.b" if roots else "sheet.key.no_b", count=len(roots), rows=roots, work=work
        )
        yield from self.conclusion()
        yield phrasebook.say("sheet.key.fixed")

    def grids(self) -> Iterator[Panels]:
        problem, phrasebook = self.problem, self.phrasebook
        searches = max(problem.shape[0] - 1, *(step.search for step in self.run))
        heights = [search_grids.grid_height(problem)] * searches
        if self.asks_prices:
            rounds = price_grid.rounds(self.run)
            lines = max(min(problem.shape) + 1, *(it.iteration for it in rounds))
            heights.append(price_grid.height(lines, phrasebook, self.body.width))
        pages: dict[int, Panels] = {}
        for number, (page, box) in enumerate(self._stacked(heights), 1):
            panels = pages.setdefault(page, {})
            if number > searches:
                panels["prices"] = (
                    box,
                    price_grid.grid(problem, box, phrasebook, lines, self.solved),
                )
            else:
                steps = [it for it in self.solved if it.search == number] if self.is_key else None
                shapes = search_grids.grid(problem, box, phrasebook, number, steps)
                panels[f"search {number}"] = box, shapes
        yield from pages.values()

    def _stacked(self, heights: list[float]) -> Iterator[tuple[int, Box]]:
        """For each height, its page among the grids' and its box."""
        body, page, top = self.body, 0, self.body.top
        for height in heights:
            if top + height > body.bottom + 0.01 and top > body.top:
                page, top = page + 1, body.top
            yield page, body._replace(top=top, height=height)
            top += height + GAP
