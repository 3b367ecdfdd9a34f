"""A matching that a student builds by hand, and the picture that says how good it is."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..algorithms.step import Step
from ..boards.table import TableBoard, add_chain
from ..boards.vertex_slots import in_table_order, untangled
from ..errors import ProblemError
from ..model.exact import Number
from ..model.problem import Problem
from ..model.table import Label
from ..narration.narrator import Explanation
from ..pictures.options import frame_options
from ..pictures.panels.panel import FrameContent
from ..pictures.panels.table_picture import table_boards, table_step
from ..pictures.stage import PicturesStage
from ..runs.run import Run
from ..runs.steps import run_on, set_up
from ..runs.tables import TABLES
from ..solver import Improvement, improvement
from ..solver.matching import read_matching

Matching = Mapping[Label, Label]
MOST_A_SIDE = 12
_PANELS = ("title", "status", "graph", "table", "legend")  # a card has the words
ON_A_CARD = 330  # characters


def for_a_card(explanations: Iterable[Explanation]) -> Explanation:
    """The fullest explanation that fits on the card, or else the shortest."""
    listed = list(explanations)
    return next((it for it in listed if sum(map(len, it)) <= ON_A_CARD), listed[-1])


class AttemptPictures:
    """Draws a student's matching: while it is built, when it is judged, and once it is improved."""

    def __init__(
        self, problem: Problem, language: str, size: tuple[float, float], arrange: str = "untangled"
    ) -> None:
        if max(problem.shape) > MOST_A_SIDE:
            raise ProblemError(
                f"A {problem.shape[0]:,} × {problem.shape[1]:,} table is too large to match by "
                f"hand: try_it takes up to {MOST_A_SIDE} a side. Use a smaller one, or tv.solve."
            )
        if not problem.edge_count:
            raise ProblemError("This table has no allowed cell to choose. Give it some values.")
        self.problem = problem
        options = frame_options("graph", language, _PANELS, arrange=arrange)
        self.stage = PicturesStage(Run(set_up(problem)), options, size)
        self.phrasebook = self.stage.narrator.phrasebook

    def toggled(self, matching: Matching, x: Label, y: Label) -> tuple[Matching, str]:
        """The matching after a click on a cell, and a sentence that says what the click did."""
        name = self.phrasebook.name
        pair = {"x": name(x), "y": name(y)}
        if self.problem.value(x, y) is None:
            return matching, self.phrasebook.say("try.forbidden", **pair)
        kept = {row: column for row, column in matching.items() if row != x and column != y}
        if (x, y) in matching.items():
            return kept, self.phrasebook.say("try.removed", **pair)
        gone = [f"({name(row)}, {name(matching[row])})" for row in matching if row not in kept]
        key = "try.replaced" if gone else "try.added"
        return kept | {x: y}, self.phrasebook.say(key, pairs=gone, **pair)

    def building(self, matching: Matching, news: str = "") -> FrameContent:
        step = self._step(matching)
        told = [news, self._standing(step)] if news else [self._standing(step)]
        return self._content(self._board(step), step, "building", told)

    def judged(self, matching: Matching) -> tuple[FrameContent, Improvement | None]:
        """A chain or a cycle that improves the matching, or else its certificate."""
        better = improvement(self.problem, matching)
        if better is None:
            step = self._done(matching)
            proof = for_a_card(self.stage.narrator.explanations(step))
            return self._content(self._board(step), step, "optimal", proof), None
        step = self._step(matching)
        board = self._board(step)
        terms = self._add(board, better, inverted=False)
        if self.problem.has_values:
            told = self._gain_in_value(step, better, terms)
        else:
            told = self._gain_of_a_pair(better)
        title = "larger" if better.size_change else "better"
        return self._content(board, step, title, told), better

    def _gain_of_a_pair(self, better: Improvement) -> Explanation:
        edges, say = better.edges, self.phrasebook.say
        x0, y = self.phrasebook.names([edges[0][0], edges[-1][1]])
        gain = "pairs.path.gain" if len(edges) > 1 else "pairs.path.single"
        return [
            say("try.pairs.add", x0=x0, y=y),
            say(gain, outside=len(edges[::2]), inside=len(edges[1::2])),
        ]

    def _gain_in_value(
        self, step: Step, better: Improvement, terms: tuple[Number, ...]
    ) -> Explanation:
        name = self.phrasebook.name
        (first_x, first_y), (last_x, last_y) = better.edges[0], better.edges[-1]
        ends = {"x0": name(first_x), "y0": name(first_y), "x": name(last_x), "y": name(last_y)}
        return [
            self.phrasebook.say(f"try.{better.kind}", **ends),
            self.phrasebook.say("try.length", sum=self.phrasebook.total(terms)),
            self.phrasebook.say(
                "try.grows" if better.size_change else "try.gains",
                size=step.size,
                new_size=step.size + better.size_change,
                value=step.value,
                new_value=step.value + better.value_change,
            ),
        ]

    def applied(self, matching: Matching, better: Improvement) -> FrameContent:
        """`matching` is as it was before the inversion."""
        step = self._step(better.apply(matching), before=matching)
        board = self._board(step)
        self._add(board, better, inverted=True)
        told = [
            self.phrasebook.say("try.inverted"),
            self._standing(step),
            self.phrasebook.say("try.again"),
        ]
        return self._content(board, step, "inverted", told)

    def _step(self, matching: Matching, before: Matching | None = None) -> Step:
        start = table_step(self.stage.run.first)
        now, old = (
            replace(start.state, mate_x=tuple(read_matching(self.problem, each).tolist()))
            for each in (matching, matching if before is None else before)
        )
        return replace(start, state=now, previous_state=old)

    def _done(self, matching: Matching) -> Step:
        """The last step of a run that ends on this optimal matching."""
        if not self.problem.has_values:  # König's cover comes from the searches that fail
            return table_step(run_on(self.problem, start=matching).last)
        *_, step = TABLES.ending(replace(self._step(matching), kind="done"))
        return step

    def _standing(self, step: Step) -> str:
        topic = "try" if self.problem.has_values else "try.pairs"
        key = f"{topic}.standing" if step.size else f"{topic}.empty"
        return self.phrasebook.say(key, size=step.size, value=step.value)

    def _board(self, step: Step) -> TableBoard:
        """In table order, so that no vertex moves under the pointer."""
        board = table_boards(self.stage.plan.context).board(step)
        board.slots = in_table_order(step.table)
        return board

    def _content(self, board: TableBoard, step: Step, title: str, told: list[str]) -> FrameContent:
        return FrameContent(step, board, self.phrasebook.say(f"try.title.{title}"), lambda: [told])

    def _add(self, board: TableBoard, better: Improvement, inverted: bool) -> tuple[Number, ...]:
        """Put the chain on the board, and return its signed values."""
        from_column = better.kind == "swap_column"
        table = board.table
        mate_x = read_matching(self.problem, board.matching).tolist()
        cells = [(table.row_at[x], table.column_at[y]) for x, y in better.edges]
        board.slots = untangled(table, mate_x, cells, from_column)
        return add_chain(board, better.edges, inverted=inverted, from_column=from_column)
