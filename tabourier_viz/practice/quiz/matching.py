"""Matching: a first matching, trees and augmenting paths, Hall's set and König's cover."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ...algorithms.alternating import TreeState, tree_state
from ...algorithms.setup import Choice
from ...algorithms.state import FREE
from ...algorithms.step import Step
from ...boards.table import TableBoard
from ...narration.phrasebook import Phrasebook
from .inversion import hide_entering_edges
from .needed_edge import without_a_needed_edge
from .on_a_table import TableQuestionWriter
from .question import RIGHT, Fault, Field, Option, Question, Verdict, lessons, set_field

TOPICS = {
    "free": ("greedy", "free"),
    "path": ("tree", "path", "maximum"),
    "flip": ("flip",),
    "hall": ("hall", "neighbours"),
    "konig": ("konig",),
}
_SKILL_OF = {topic: skill for skill, topics in TOPICS.items() for topic in topics}
_MOST_EDGES_TO_CHOOSE_FROM = 20


class MatchingQuestions(TableQuestionWriter):
    """`number` counts the searches for a path, from 1. The phrases are under "quiz.pairs"."""

    def __init__(self, step: Step, number: int, phrasebook: Phrasebook) -> None:
        super().__init__(step, phrasebook)
        self.state, self.mate_x = tree_state(step), self.old.mate_x
        self.section = self.say("section.path", number=number)
        self.edges = [(x, y) for x in self.rows for y in self.weights[x]]
        self.pairs = [(x, y) for x, y in enumerate(self.mate_x) if y != FREE]
        self.free_rows = [x for x in self.rows if self.mate_x[x] == FREE]
        self.free_columns = [y for y in self.columns if y not in self.mate_y]
        # The matching alone. A search stands each pair level, and in no order that shows a path.
        bare = TreeState(self.table, self.mate_x, search=1)
        self.shown = replace(step, kind="search_start", state=bare, previous_state=bare)

    def say(self, key: str, /, **values: object) -> str:
        return super().say(f"pairs.{key}", **values)

    def questions(self, run: Sequence[Step]) -> list[Question]:
        kind = self.step.kind
        if kind == "take" and not self.pairs and len(self.edges) <= _MOST_EDGES_TO_CHOOSE_FROM:
            return [self._greedy(run)]
        if kind == "chain":
            return [self._free(), *self._tree(), self._path()]
        if kind == "invert":
            return [self._flip()]
        if kind == "hall_set":
            neighbours = [self._neighbours()] if self.state.hall_columns else []
            return [self._free(), self._path(), self._hall(), *neighbours]
        if kind != "done":
            return []
        if self.state.left_out:
            return [self._cover()]
        return [self._path(), *(self._proof_without_an_edge() or [self._cover()])]

    def _proof_without_an_edge(self) -> list[Question]:
        """If every row is matched, there is no Hall's set, and the rows are a cover."""
        if not (found := without_a_needed_edge(self.step)):
            return []
        edge, stuck = found
        name, writer = self.cell(*edge).label, MatchingQuestions(stuck, 0, self.phrasebook)
        return [
            replace(
                question,
                step=self.step,
                section=self.say("section.without", edge=name),
                prompt=f"{self.say('without', edge=name)} {question.prompt}",
            )
            for question in (writer._hall(), writer._neighbours(), writer._cover())
        ]

    def _ask(self, topic: str, field: Field, solution: str, **said: object) -> Question:
        is_proof = _SKILL_OF[topic] in ("hall", "konig")
        return Question(
            topic,
            _SKILL_OF[topic],
            self.step,
            self.shown,
            self.say(f"{topic}.ask", **said),
            [self.say(f"{topic}.{key}", **said) for key in ("hint", "hint_more")],
            [solution],
            [field],
            section=self.say("section.proof") if is_proof else self.section,
            action=self.say(f"{topic}.title"),
        )

    def _named(self, rows: Collection[int], columns: Collection[int]) -> list[str]:
        with_noun = self.phrasebook.with_noun
        names = with_noun("row", [self.x(x) for x in sorted(rows)])
        return names + with_noun("column", [self.y(y) for y in sorted(columns)])

    def _matched(self) -> Iterator[tuple[str, dict[str, str]]]:
        """The key of each matched vertex, with its name and its pair for a phrase."""
        for x, y in self.pairs:
            pair = self.cell(x, y).label
            yield f"x{x}", {"name": self.row_name(x, "Row"), "pair": pair}
            yield f"y{y}", {"name": self.column_name(y, "Column"), "pair": pair}

    def _greedy(self, run: Sequence[Step]) -> Question:
        """Only the first row that goes wrong is told, since the later ones depend on it."""
        mate_x, faults = [it for it in run if it.kind == "take"][-1].state.mate_x, []
        for x in self.rows:
            for y in self.weights[x]:
                said = {"x": self.x(x), "y": self.y(y)}
                if y in mate_x[:x]:
                    holder = self.x(mate_x.index(y))
                    wrong = self.wrong("greedy.taken", None, holder=holder, **said)
                    faults.append(Fault([f"x{x}y{y}"], [], wrong))
                elif y == mate_x[x]:
                    faults.append(
                        Fault([], [f"x{x}y{y}"], self.wrong("greedy.first", None, **said))
                    )
                else:
                    faults.append(Fault([f"x{x}y{y}"], [], self.wrong("greedy.one", x=self.x(x))))
        pairs = [self.cell(x, y) for x, y in enumerate(mate_x) if y != FREE]
        options = [self.cell(*edge) for edge in self.edges]
        field = set_field(options, (it.key for it in pairs), faults, label="W")
        question = self._ask(
            "greedy", field, self.say("greedy.is", pairs=[it.label for it in pairs])
        )
        return replace(question, section=None, shown=run[0])

    def _free(self) -> Question:
        free = {f"x{x}": self.row_name(x) for x in self.free_rows}
        free |= {f"y{y}": self.column_name(y) for y in self.free_columns}
        faults = [
            Fault([key], [], self.wrong("free.matched", None, **said))
            for key, said in self._matched()
        ]
        faults += [
            Fault([], [key], self.wrong("free.missing", name=name)) for key, name in free.items()
        ]
        solution = self.say("free.is", names=self._named(self.free_rows, self.free_columns))
        question = self._ask("free", set_field(self.rows_and_columns(), free, faults), solution)
        return replace(question, retouch=_hide_saturation)

    def _reached_from(self, root: int) -> tuple[list[int], dict[int, int]]:
        """The rows of the whole alternating tree, and the row that reaches each of its columns."""
        rows, origins = [root], dict[int, int]()
        for x in rows:
            for y in self.weights[x]:
                if y not in origins:
                    origins[y] = x
                    if y in self.mate_y:
                        rows.append(self.mate_y[y])
        return rows, origins

    def _tree(self) -> list[Question]:
        """The largest. It depends on W alone, so it is the same whichever path is taken next."""
        root = max(self.free_rows, key=lambda x: len(self._reached_from(x)[1]))
        (_, *rows), origins = self._reached_from(root)
        if not rows:
            return []
        faults = []
        for y, x in origins.items():
            wrong = self.wrong("tree.column", x=self.x(x), y=self.y(y))
            faults.append(Fault([], [f"y{y}"], wrong))
            if (holder := self.mate_y.get(y)) is not None:
                wrong = self.wrong("tree.row", x=self.x(holder), y=self.y(y))
                faults.append(Fault([], [f"x{holder}"], wrong))
        reached = [*(f"x{x}" for x in rows), *(f"y{y}" for y in origins)]
        options = [it for it in self.rows_and_columns() if it.key != f"x{root}"]
        faults += [
            Fault([it.key], [], self.wrong("tree.other", name=it.label, root=self.x(root)))
            for it in options
            if it.key not in reached
        ]
        solution = self.say("tree.is", names=self._named(rows, origins))
        field = set_field(options, reached, faults)
        return [self._ask("tree", field, solution, root=self.x(root))]

    def _path(self) -> Question:
        """The last is a topic of its own, so that it is always asked. It looks like the others."""
        outside = self.state.chain[::2]
        answer = " ".join(f"x{x} y{y}" for x, y in outside)
        verdicts, no_edge = dict(self._path_verdicts()), self.wrong("path.no_edge")
        field = Field("chain", "", answer, verdicts, no_edge, self.options("x") + self.options("y"))
        if outside:
            route = " → ".join(f"{self.x(x)} → {self.y(y)}" for x, y in outside)
            solution = self.say("path.is", route=route)
        else:
            solution = self.say("path.is_none")
        question = replace(self._ask("path", field, solution), nothing=self.say("path.nothing"))
        if not outside:
            return replace(question, topic="maximum")
        # A path that the teacher listed is kept: the lesson, and the next listed path, need it.
        steer = None if self.state.is_listed else partial(_choice_of_path, self.step.search)
        return replace(question, lessons=lessons(long=len(outside) > 2), steer=steer)

    def _path_verdicts(self) -> Iterator[tuple[str, Verdict]]:
        """Any augmenting path is right, from any free row. A blank says that there is none."""
        same_side = self.wrong("path.ends")
        for x in self.free_rows:
            yield from ((f"start x{x}", RIGHT), (f"end x{x}", same_side))
        for y in self.free_columns:
            yield from ((f"start y{y}", same_side), (f"end y{y}", RIGHT))
        for key, said in self._matched():
            wrong = self.wrong("path.matched_end", "matched_end", **said)
            yield from ((f"start {key}", wrong), (f"end {key}", wrong))
        for x, y in self.edges:
            # From a free column, a path can come to an edge of W only at its row.
            if self.mate_x[x] == y:
                yield f"x{x} y{y}", RIGHT
            else:
                edge = self.cell(x, y).label
                yield f"y{y} x{x}", RIGHT
                yield f"x{x} y{y}", self.wrong("path.outside", "not_alternating", edge=edge)
        if not self.state.chain:
            blank = RIGHT
        elif any(x in self.free_rows and y in self.free_columns for x, y in self.edges):
            blank = self.wrong("path.single")
        else:
            blank = self.wrong("path.maximal", "maximal_for_maximum")
        yield from (("end ", blank), ("start ", RIGHT))
        yield "other", Verdict(True, self.say("path.tie"))

    def _flip(self) -> Question:
        chain = self.state.chain
        entering, leaving = chain[::2], chain[1::2]
        options = {edge: self.cell(*edge) for edge in sorted({*chain, *self.pairs})}

        def fault(edge: tuple[int, int], option: Option) -> Fault:
            if edge in leaving:
                return Fault(
                    [option.key], [], self.wrong("flip.leaves", "kept_edge", edge=option.label)
                )
            key = "flip.enters" if edge in entering else "flip.stays"
            return Fault([], [option.key], self.wrong(key, edge=option.label))

        after = [option for edge, option in options.items() if edge not in leaving]
        faults = [fault(edge, option) for edge, option in options.items()]
        field = set_field(list(options.values()), (it.key for it in after), faults, label="W")
        solution = self.say("flip.is", pairs=[option.label for option in after])
        return replace(
            self._ask("flip", field, solution, size=len(after)),
            shown=replace(self.step, kind="chain", state=self.old),
            retouch=hide_entering_edges,
            lessons=lessons(long=len(entering) > 2),
        )

    def _hall(self) -> Question:
        """The set must hold the free rows, and the row that is matched to each neighbour."""
        faults = [
            Fault([], [f"x{x}"], self.wrong("hall.free", x=self.x(x))) for x in self.free_rows
        ]
        for x, y in self.edges:
            said = {"x": self.x(x), "y": self.y(y)}
            if y not in self.mate_y:
                faults.append(Fault([f"x{x}"], [], self.wrong("hall.spare", None, **said)))
            elif (holder := self.mate_y[y]) != x:
                wrong = self.wrong("hall.holder", "forgot_holder", holder=self.x(holder), **said)
                faults.append(Fault([f"x{x}"], [f"x{holder}"], wrong))
        keys = [f"x{x}" for x in self.state.hall_rows]
        field = set_field(self.options("x"), keys, faults, other=self.say("hall.tie"))
        solution = self.say("hall.is", rows=self._named(self.state.hall_rows, ()))
        return self._ask("hall", field, solution, left=len(self.free_rows))

    def _neighbours(self) -> Question:
        rows, columns, faults = self.state.hall_rows, self.state.hall_columns, []
        for y in self.columns:
            if y in columns:
                x = min(x for x in rows if y in self.weights[x])
                wrong = self.wrong("neighbours.missing", x=self.x(x), y=self.y(y))
                faults.append(Fault([], [f"y{y}"], wrong))
            else:
                faults.append(Fault([f"y{y}"], [], self.wrong("neighbours.other", y=self.y(y))))
        field = set_field(self.options("y"), (f"y{y}" for y in columns), faults)
        solution = self.say(
            "neighbours.is", columns=self._named((), columns), count=len(columns), size=len(rows)
        )
        question = self._ask("neighbours", field, solution, rows=self._named(rows, ()))
        return replace(question, retouch=partial(_frame, rows, ()))

    def _cover(self) -> Question:
        """A cover that is as small as W has one end of each pair, and nothing else."""
        rows, columns = set(self.rows) - self.state.hall_rows, self.state.hall_columns
        faults = []
        for x, y in self.pairs:
            both = self.wrong("konig.both", "both_ends", pair=self.cell(x, y).label)
            faults.append(Fault([f"x{x}", f"y{y}"], [], both))
        for x, y in self.edges:
            uncovered = self.wrong("konig.uncovered", edge=self.cell(x, y).label)
            faults.append(Fault([], [f"x{x}", f"y{y}"], uncovered))
        size = len(self.pairs)
        field = set_field(
            self.rows_and_columns(),
            [*(f"x{x}" for x in rows), *(f"y{y}" for y in columns)],
            faults,
            other=self.say("konig.tie"),
            too_many=self.wrong("konig.too_many", size=size),
        )
        solution = self.say("konig.is", names=self._named(rows, columns))
        question = self._ask("konig", field, solution, size=size)
        last_hint = self.say("konig.from_hall" if self.state.left_out else "konig.all_rows")
        return replace(
            question,
            hints=[*question.hints, last_hint],
            retouch=partial(_frame, self.state.hall_rows, columns),
        )


def _choice_of_path(search: int, places: Sequence[Mapping[str, int]]) -> Choice:
    return Choice("path", search, tuple(at for place in places for at in place.values()))


def _hide_saturation(board: TableBoard) -> None:
    board.shows_saturation = False


def _frame(rows: Collection[int], columns: Collection[int], board: TableBoard) -> None:
    for x in rows:
        board.notes_x[board.table.rows[x]].halo = "hall"
    for y in columns:
        board.notes_y[board.table.columns[y]].halo = "hall"
