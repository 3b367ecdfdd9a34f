"""The narrator of the alternating path method, which speaks of no value."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..algorithms.alternating import tree_state
from ..algorithms.step import Step
from .narrator import CodeLine, Explanation, TableNarrator

_LONGEST_ROUTE = 9  # edges
_LISTING = (  # depth, phrase, and the kinds of step that light it
    (0, "take", "take"),
    (0, "each", "search_start"),
    (1, "reach", "reach"),
    (1, "follow", "follow"),
    (1, "path", "chain"),
    (2, "flip", "invert"),
    (1, "stuck", "stuck"),
    (0, "hall", "hall_set"),
    (0, "cover", "done"),
)


class AlternatingNarrator(TableNarrator):
    def own(self, key: str, /, **values: object) -> str:
        return self.say(f"pairs.{key}", **values)

    def briefly(self, key: str, /, **values: object) -> str:
        """A step's point names only a few vertices."""
        return replace(self.phrasebook, longest_list=3).say(f"pairs.{key}", **values)

    def rows(self, step: Step, positions: Iterable[int]) -> list[str]:
        return self.phrasebook.names(step.table.rows[x] for x in sorted(positions))

    def columns(self, step: Step, positions: Iterable[int]) -> list[str]:
        return self.phrasebook.names(step.table.columns[y] for y in sorted(positions))

    def section(self, step: Step) -> str:
        if not step.search:
            return self.own(f"section.{step.kind}")
        key = "section.listed" if tree_state(step).is_listed else "section.search"
        return self.own(key, number=step.search, x0=self.name(step.x0))

    def action(self, step: Step) -> str:
        return self.own(f"action.{step.kind}", x=self.name(step.row))

    def code(self, step: Step) -> list[CodeLine]:
        return [
            CodeLine(depth, self.own(f"code.{key}"), step.kind == kind)
            for depth, key, kind in _LISTING
        ]

    def own_explanations(self, step: Step) -> Iterator[Explanation]:
        """The explanations, and then the same with shorter lists of names."""
        yield from super().own_explanations(step)
        brief = type(self)(self.setup, replace(self.phrasebook, longest_list=3))
        yield from TableNarrator.own_explanations(brief, step)

    def own_briefs(self, step: Step) -> Iterator[Explanation]:
        yield from ()

    def details(self, step: Step) -> list[str]:
        return []

    def detail_count(self, step: Step) -> int:
        return 0

    def in_flow_terms(self, step: Step) -> str:
        if step.kind == "start" and step.size:
            return super().in_flow_terms(step)
        return self.own(f"flow.{step.kind}", size=step.size, x0=self.name(step.x0))

    def tell_start(self, step: Step) -> Iterator[Explanation]:
        goal = self.own("goal")
        if not step.problem.edge_count:
            yield [goal, self.say("start.no_edge")]
            return
        if step.size:
            where = self.own("given", pairs=self.pairs(step.matching.items()))
        else:
            where = self.own("empty")
        plan = self.plan(step)
        if step.problem.has_values:
            plan.append(self.own("ignores"))
        yield [goal, where, *plan, self.own("graph")]
        yield [goal, where, *plan]
        yield [goal, where]

    def tell_take(self, step: Step) -> Iterator[Explanation]:
        pair = {"x": self.name(step.row), "y": self.name(step.matching[step.row])}
        yield [self.own("take", **pair), self.own("take.why", **pair)]

    def tell_search_start(self, step: Step) -> Iterator[Explanation]:
        x0 = self.name(step.x0)
        if not step.table.edges[step.state.roots[0]]:
            yield [self.own("root.isolated", x0=x0)]
            return
        yield [self.own("root", x0=x0), self.own("root.tree", x0=x0)]

    def tell_reach(self, step: Step) -> Iterator[Explanation]:
        taken, reached = set(step.matching.values()), step.crosses_y
        links = [
            self.own("reach.link", x=self.name(step.origins[y]), y=self.name(y)) for y in reached
        ]
        if free := [y for y in reached if y not in taken]:
            point = self.own("reach.free", y=self.name(free[0]))
        else:
            point = self.briefly("reach.taken", columns=self.phrasebook.names(reached))
        yield [point, self.own("reach.links", links=links)]

    def tell_follow(self, step: Step) -> Iterator[Explanation]:
        rows = step.crosses_x
        links = [
            self.own("follow.link", x=self.name(x), y=self.name(step.matching[x])) for x in rows
        ]
        point = self.briefly("follow", rows=self.phrasebook.names(rows))
        yield [point, self.own("follow.links", links=links)]

    def tell_stuck(self, step: Step) -> Iterator[Explanation]:
        x0, state = self.name(step.x0), tree_state(step)
        point, rows = self.own("stuck", x0=x0), self.rows(step, state.tree_rows)
        if not step.origins:
            yield [point]
            return
        columns = self.phrasebook.names(step.origins)
        yield [point, self.own("stuck.why", rows=rows, columns=columns), self.own("stuck.final")]

    def tell_chain(self, step: Step) -> Iterator[Explanation]:
        chain = step.chain
        ends = {"x0": self.name(step.x0), "y": self.name(chain[-1][1])}
        point = self.own("path.listed" if tree_state(step).is_listed else "path", **ends)
        counts = {"outside": len(chain[::2]), "inside": len(chain[1::2])}
        why = self.own("path.gain" if len(chain) > 1 else "path.single", **counts)
        if 1 < len(chain) <= _LONGEST_ROUTE:
            route = self.phrasebook.route(vertex for pair in chain[::2] for vertex in pair)
            yield [point, self.own("path.route", route=route), why]
        yield [point, why]

    def tell_invert(self, step: Step) -> Iterator[Explanation]:
        old = step.before.matching
        moves = [
            self.say("invert.moves", x=self.name(x), old=self.name(old[x]), y=self.name(y))
            if x in old
            else self.say("invert.takes", x=self.name(x), y=self.name(y))
            for x, y in step.chain[::2]
        ]
        point = self.own("flip", x0=self.name(step.x0), size=step.size)
        yield [point, self.say("invert.all_moves", moves=moves), self.own("flip.rule")]
        yield [point, self.own("flip.rule")]

    def tell_hall_set(self, step: Step) -> Iterator[Explanation]:
        state = tree_state(step)
        rows, columns = self.rows(step, state.hall_rows), self.columns(step, state.hall_columns)
        said = {"row_count": len(rows), "column_count": len(columns), "left": len(state.left_out)}
        point = self.own("hall", **said)
        if not columns:
            yield [point, self.own("hall.isolated", rows=rows)]
            return
        named = self.own("hall.named", rows=rows, columns=columns, **said)
        yield [point, named, self.own("hall.found")]
        yield [point, self.own("hall.counted", **said)]

    def tell_done(self, step: Step) -> Iterator[Explanation]:
        if not step.size:
            yield [self.say("done.nothing")]
            return
        state, with_noun = tree_state(step), self.phrasebook.with_noun
        rows = self.rows(step, set(range(len(step.table.rows))) - state.hall_rows)
        cover = with_noun("row", rows) + with_noun("column", self.columns(step, state.hall_columns))
        point = self.own("done", size=step.size)
        how = self.own("cover.from_hall" if state.left_out else "cover.all_rows")
        if len(cover) <= self.phrasebook.longest_list:
            yield [point, self.own("cover", cover=cover, size=step.size), self.own("konig"), how]
        yield [point, self.own("cover.counted", size=step.size), self.own("konig"), how]
        yield [point, self.own("cover.counted", size=step.size)]
