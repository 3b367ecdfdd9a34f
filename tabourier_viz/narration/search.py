"""The narrator of Tabourier's algorithm, and of every method that shares its search."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..algorithms.setup import Setup
from ..algorithms.step import Step
from ..model.problem import Problem
from . import halves
from .narrator import CodeLine, Explanation, TableNarrator
from .phrasebook import Phrasebook
from .pseudocode import search_code

_LONGEST_SUM = 11


class SearchNarrator(TableNarrator):
    def __init__(
        self, setup: Setup[Problem], phrasebook: Phrasebook, listing: Sequence[str]
    ) -> None:
        super().__init__(setup, phrasebook)
        self.listing = listing

    def section(self, step: Step) -> str:
        if not step.search:
            return self.say("section.phase_a")
        if len(step.roots) > 1:
            search = self.say("section.search_all", number=step.search, count=len(step.roots))
        else:
            search = self.say("section.search", x0=self.name(step.roots[0]))
        if "clear" not in self.listing:  # with no phase A, there is no phase B
            return search[0].upper() + search[1:]
        return self.say("section.phase_b", search=search)

    def action(self, step: Step) -> str:
        kind = f"chain.{step.chain_kind}" if step.kind == "chain" else step.kind
        return self.say(f"action.{kind}", x=self.name(step.row), iteration=step.iteration)

    def code(self, step: Step) -> list[CodeLine]:
        return search_code(self.listing, step, self.say)

    def details(self, step: Step) -> list[str]:
        if step.kind == "first_half":
            return [halves.comparison(each, self.phrasebook) for each in step.comparisons]
        if step.kind == "second_half":
            return halves.returns(step, self.phrasebook)
        return super().details(step)

    def detail_count(self, step: Step) -> int:
        if step.kind == "first_half":
            return step.comparison_count
        return len(step.crosses_x) if step.kind == "second_half" else super().detail_count(step)

    def given(self, step: Step) -> Explanation:
        need = "best_of_size" if step.algorithm == "algorithm-1" else "best_of_rows"
        return [f"{where} {self.say(f'given.{need}')}" for where in super().given(step)]

    def plan(self, step: Step) -> Explanation:
        if step.algorithm != "algorithm-4":
            return super().plan(step)
        C = step.table.value(step.table.rows[-1], step.table.columns[-1])
        return [self.say("plan.algorithm-4", C=C)]

    def tell_reduce_rows(self, step: Step) -> Iterator[Explanation]:
        table = step.table
        noun, lines = (
            ("row", table.rows) if step.kind == "reduce_rows" else ("column", table.columns)
        )
        amounts = [
            self.say(f"reduce.amount.{noun}", amount=table.number(weight), line=self.name(line))
            for line, weight in zip(lines, step.state.taken_off, strict=True)
            if weight
        ]
        told, why = self.say(step.kind), self.say(f"{step.kind}.why")
        if not amounts:
            yield [self.say(f"{step.kind}.none"), why]
            return
        point = self.say(f"{step.kind}.point")
        yield [point, f"{told} {self.say('reduce.amounts', amounts=amounts)}", why]
        yield [point, told, why]

    tell_reduce_columns = tell_reduce_rows

    def tell_phase_a(self, step: Step) -> Iterator[Explanation]:
        x, matching, candidates = step.row, step.matching, step.candidates
        if not candidates:
            yield [self.say("phase_a.no_edge", x=self.name(x))]
            return
        value, columns = step.table.value(x, candidates[0]), self.phrasebook.names(candidates)
        for phrasebook in (self.phrasebook, replace(self.phrasebook, longest_list=2)):
            best = phrasebook.say("phase_a.best", x=self.name(x), value=value, columns=columns)
            if x in matching:
                key = "phase_a.first_free" if len(candidates) > 1 else "phase_a.free"
                pair = {"x": self.name(x), "y": self.name(matching[x])}
                yield [phrasebook.say("phase_a.takes", **pair), best, phrasebook.say(key, **pair)]
                continue
            holders = phrasebook.names(row for row, y in matching.items() if y in candidates)
            held = phrasebook.say("phase_a.held", columns=columns, holders=holders, x=self.name(x))
            point = phrasebook.say("phase_a.waits", x=self.name(x), columns=columns)
            yield [point, f"{best} {held}", *self._temptation(step)]
            yield [point, f"{best} {held}"]

    def _temptation(self, step: Step) -> Explanation:
        """The best column that is still free, for which phase A does not settle."""
        table, taken = step.table, step.state.mate_x
        free = [(weight, y) for y, weight in table.edges[step.state.row] if y not in taken]
        if not free:
            return []
        weight, y = min(free)
        name = self.name(table.columns[y])
        return [self.say("phase_a.temptation", y=name, value=table.number(weight))]

    def tell_search_start(self, step: Step) -> Iterator[Explanation]:
        if len(step.roots) > 1:
            lead, begin = self.say("search.many", count=len(step.roots)), self.say("search.all")
        else:
            x0 = self.name(step.x0)
            lead, begin = self.say("search.one", x0=x0), self.say("search.begin", x0=x0)
        yield [lead, begin, self.say("search.marks")]
        yield [lead, begin]

    def tell_edge(self, step: Step) -> Iterator[Explanation]:
        return halves.edge(step, self.phrasebook)

    def tell_first_half(self, step: Step) -> Iterator[Explanation]:
        return halves.first_half(step, self.phrasebook)

    def tell_second_half(self, step: Step) -> Iterator[Explanation]:
        return halves.second_half(step, self.phrasebook)

    def own_briefs(self, step: Step) -> Iterator[Explanation]:
        phrasebook = self.phrasebook
        yield from super().own_briefs(step)
        if step.kind == "first_half":
            yield from halves.briefs(
                halves.first_point(step, phrasebook), halves.gains(step, phrasebook), phrasebook
            )
            *_, (point, tally, *_) = self.tell_first_half(step)
            yield [point, phrasebook.sentences(tally)[0]]
        if step.kind == "second_half":
            sums = halves.returns(step, phrasebook, "second.brief")
            yield from halves.briefs(halves.second_point(step, phrasebook), sums, phrasebook)

    def tell_chain(self, step: Step) -> Iterator[Explanation]:
        if step.chain_kind == "none":
            yield [self.say("chain.none.point", size=step.size), self.say("chain.none")]
            return
        if step.chain_kind == "empty":
            yield [
                self.say("chain.empty.point"),
                self.say("chain.empty"),
                self.say("chain.no_free"),
            ]
            return
        terms = step.chain_values
        length, (last_x, last_y) = sum(terms), step.chain[-1]
        values = {
            "x0": self.name(step.x0),
            "x": self.name(last_x),
            "J": self.name(last_y),
            "length": length,
            "size": step.size,
            "new_size": step.size + 1,
            "value": step.value,
            "new_value": step.value + length,
        }
        kind = _chain_kind(step)
        point, how = self.say(f"chain.{kind}.point", **values), self.say(f"chain.{kind}", **values)
        effect = self.say("chain.trade" if kind == "truncated" else "chain.effect", **values)
        if len(terms) <= _LONGEST_SUM:
            moves = [
                self.say("chain.moves" if at else "chain.takes", x=self.name(x), y=self.name(y))
                for at, (x, y) in enumerate(step.chain[::2])
            ]
            total = self.phrasebook.total(terms)
            walked = self.say("chain.walked", moves=", ".join(moves), sum=total)
            yield [point, walked, f"{how} {effect}"]
            yield [point, walked, effect]
            yield [point, self.say("chain.sum", sum=total), effect]
        yield [point, effect, how]
        yield [point, effect]

    def tell_invert(self, step: Step) -> Iterator[Explanation]:
        if not step.chain:
            rows = replace(self.phrasebook, longest_list=3).say(
                "invert.empty.point", rows=self.phrasebook.names(step.roots)
            )
            yield [rows, self.say("invert.empty")]
            return
        before = step.before
        old = before.matching
        moves = [
            self.say("invert.moves", x=self.name(x), old=self.name(old[x]), y=self.name(y))
            if x in old
            else self.say("invert.takes", x=self.name(x), y=self.name(y))
            for x, y in step.chain[::2]
        ]
        total = self.phrasebook.sum([before.value, sum(step.chain_values)])
        result = self.say("invert.result", size=step.size, sum=total, value=step.value)
        ends = {"x0": self.name(step.x0), "x": self.name(step.chain[-1][0])}
        point, lead = self.say(f"invert.{_chain_kind(step)}.point", **ends), self.say("invert.lead")
        moved = self.say("invert.all_moves", moves=moves)
        if len(step.chain) > 1:
            yield [point, result, f"{lead} {moved}"]
        yield [point, result, moved]
        yield [point, result, lead]
        yield [point, result]


def _chain_kind(step: Step) -> str:
    """A saturating chain of G* that ends on a dummy column has phrases of its own."""
    _, last_column = step.chain[-1]
    return str(step.chain_kind) if last_column in step.problem.columns else "dummy"
