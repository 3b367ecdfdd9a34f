"""A sheet on bipartite matching: a graph with a first matching, and copies to work on."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from ...algorithms.step import Step
from ...errors import ProblemError
from ...model.problem import Problem
from ...narration.phrasebook import Phrasebook
from ...narration.unabridged import unabridged
from ...pictures.fitting import short_names
from ...pictures.scene import Box, Shape
from ...practice.generator.worked_matching import (
    Edge,
    Vertex,
    WorkedMatching,
    other_cover,
    other_maximum,
    other_path,
    work_matching,
)
from .booklet import GAP
from .graph_picture import GraphMarks, bipartite_graph, vertex_width
from .pagination import FlowingBooklet, PageBlock, paragraphs, share_of
from .questions import lines_to_fill
from .writing import (
    TITLE,
    abbreviations,
    fixed_and_free,
    height_of,
    pairs,
    pairs_for_csv,
    prose,
    title,
)

_LARGEST_SIDE, _LONGEST_NAME = 12, 8  # the second in ems
_LEAST_PITCH, _MOST_PITCH, _USUAL_HEIGHT = 30, 46, 270
_EDGE_SPAN, _BESIDE = 110, 16  # the least width between the two sides, and the space for a diamond
_LEAST_PATH_LINES = 3


class MatchingBooklet(FlowingBooklet[Problem, Step]):
    file_stem = "graph"

    @cached_property
    def worked(self) -> WorkedMatching:
        return work_matching(self.setup)

    @cached_property
    def phrasebook(self) -> Phrasebook:
        names = short_names([*self.problem.rows, *self.problem.columns], _LONGEST_NAME, 1, True)
        return unabridged(Phrasebook(self.language, short_names=names))

    def say(self, key: str, /, **values: object) -> str:
        return self.phrasebook.say(f"sheet.pairs.{key}", **values)

    def refuse_unsuitable(self) -> None:
        rows, columns = self.problem.shape
        if not self.problem.edge_count:
            raise ProblemError(f"Graph {self.number} has no edge, so there is nothing to solve.")
        if max(rows, columns) > _LARGEST_SIDE:
            raise ProblemError(
                f"Graph {self.number} has {rows} rows and {columns} columns, and does not fit on a "
                f"page. Keep them to {_LARGEST_SIDE} each."
            )

    def answers(self) -> dict[str, int | str]:
        worked = self.worked
        return {
            "first_size": len(worked.matchings[0]),
            "size": len(worked.matchings[-1]),
            "pairs": pairs_for_csv(self.problem, self.run[-1].matching),
            "complete": "no" if worked.hall_rows else "yes",
            "augmentations": len(worked.paths),
            "chain_length": max(map(len, worked.paths), default=0),
        }

    def is_unique(self) -> bool:
        return not other_maximum(self.problem, self.worked)

    def _names(self, vertices: Iterable[Vertex]) -> list[str]:
        sides = self.problem.rows, self.problem.columns
        return [self.phrasebook.name(sides[side][at]) for side, at in vertices]

    def _set(self, vertices: Iterable[Vertex]) -> str:
        return "{" + ", ".join(self._names(sorted(vertices))) + "}"

    def _pairs(self, edges: Iterable[Edge]) -> str:
        rows, columns = self.problem.rows, self.problem.columns
        return pairs({rows[x]: columns[y] for x, y in sorted(edges)}, self.phrasebook)

    def _route(self, path: Sequence[Edge]) -> str:
        return " – ".join(self._names(end for edge in path[::2] for end in enumerate(edge)))

    def blocks(self) -> Iterator[PageBlock]:
        width, worked = self.body.width, self.worked
        goal = self.say("goal", pairs=self._pairs(worked.matchings[0]))
        yield from paragraphs("goal", [goal, *abbreviations(self.phrasebook)], width)
        listed = height_of(self._neighbours, share_of(width, 2))
        yield PageBlock("graph", max(self._graph_height, listed) + GAP, self._statement)
        if self.is_key:
            yield from paragraphs("words", self._key(), width)
            yield from map(self.copy, range(1, len(worked.matchings) + 1))
            return
        rules = (self.say(f"rule.{key}") for key in ("path", "search", "flip", "proof", "hall"))
        yield from paragraphs("words", rules, width)
        questions = [self.say("ask.path", number=at + 1) for at in range(self._most_paths + 1)]
        questions += [self.say(f"ask.{it}") for it in ("pairs", "size", "cover", "hall", "reached")]
        yield lines_to_fill("answers", questions)

    @property
    def _most_paths(self) -> int:
        """From what the sheet shows, so that it is no hint."""
        return max(_LEAST_PATH_LINES - 1, min(self.problem.shape) - len(self.worked.matchings[0]))

    def least_copies(self) -> int:
        return self._most_paths + 2

    @cached_property
    def _neighbours(self) -> list[str]:
        """The edges in words too, for where lines cross at a small angle."""
        colon, lines = self.phrasebook.say("colon"), [self.say("edges")]
        for x, edges in enumerate(self.problem.table.edges):
            row, *columns = self._names([(0, x), *((1, y) for y, _ in edges)])
            lines.append(f"{row}{colon}{', '.join(columns) or '–'}")
        return lines

    @cached_property
    def _graph_height(self) -> float:
        side = max(self.problem.shape)
        return side * min(_MOST_PITCH, max(_LEAST_PITCH, _USUAL_HEIGHT / side))

    def _graph(self, box: Box, marks: GraphMarks) -> list[Shape]:
        inside = Box(box.left + _BESIDE, box.top, box.width - 2 * _BESIDE, self._graph_height)
        return bipartite_graph(self.problem, inside, self.phrasebook, marks, "muted")

    def _statement(self, box: Box) -> list[Shape]:
        half = share_of(box.width, 2)
        graph = self._graph(box._replace(width=half), GraphMarks(self.worked.matchings[0]))
        top = box.centre[1] - height_of(self._neighbours, half) / 2
        return [*graph, *prose(self._neighbours, box.right - half, top, half)]

    def copy(self, number: int) -> PageBlock:
        heading, marks, worked = self.say("copy", number=number), GraphMarks(), self.worked
        if self.is_key and number <= len(worked.paths):
            heading = self.say("key.path_title", number=number)
            marks = GraphMarks(worked.matchings[number - 1], worked.paths[number - 1])
        elif self.is_key:
            heading, framed = self.say("key.end_title"), [(0, x) for x in worked.hall_rows]
            marks = GraphMarks(worked.matchings[-1], cover=worked.cover, framed=framed)

        def draw(box: Box) -> list[Shape]:
            return [title(heading, box), *self._graph(box._replace(top=box.top + TITLE), marks)]

        needed = 2 * (vertex_width(self.phrasebook) + _BESIDE) + _EDGE_SPAN
        is_small = needed <= share_of(self.body.width, 3)
        height = TITLE + self._graph_height + GAP
        return PageBlock(f"copy {number}", height, draw, 3 if is_small else 2)

    def _key(self) -> Iterator[str]:
        worked, size = self.worked, len(self.worked.matchings[-1])
        for number, path in enumerate(worked.paths, 1):
            yield self.say("key.path", number=number, route=self._route(path))
        yield self.say("key.maximum", pairs=self._pairs(worked.matchings[-1]), size=size)
        yield self.say("key.cover", cover=self._set(worked.cover), size=size)
        left = len(worked.hall_rows) - len(worked.hall_columns)
        if left:
            rows = self._set((0, x) for x in worked.hall_rows)
            columns = self._set((1, y) for y in worked.hall_columns)
            yield self.say("key.hall", rows=rows, columns=columns, left=left)
        else:
            yield self.say("key.complete")
        yield from self._marking(size, left)

    def _marking(self, size: int, left: int) -> list[str]:
        problem, worked = self.problem, self.worked
        fixed, free = [self.say("key.fixed", size=size, count=len(worked.paths))], []
        if path := other_path(problem, worked):
            free.append(self.say("key.free.path", route=self._route(path)))
        elif worked.paths:
            fixed.append(self.say("key.fixed.path"))
        if matching := other_maximum(problem, worked):
            free.append(self.say("key.free.matching", pairs=self._pairs(matching)))
        else:
            fixed.append(self.say("key.fixed.matching"))
        if cover := other_cover(problem, worked):
            free.append(self.say("key.free.cover", size=size, cover=self._set(cover)))
        else:
            fixed.append(self.say("key.fixed.cover"))
        if left:
            free.append(self.say("key.free.hall", left=left))
        return fixed_and_free(self.phrasebook, fixed, free)
