"""Tables, as a kind of problem."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import ClassVar, get_args

from ..algorithms.base import BaseAlgorithm
from ..algorithms.pricing import prices_prove, pricing
from ..algorithms.setup import Setup
from ..algorithms.step import Step
from ..algorithms.table_algorithm import TableAlgorithm
from ..choices import View
from ..errors import ProblemError
from ..model.printout import TICK
from ..model.problem import Problem, as_problem
from ..model.table import Label
from ..narration.phrasebook import Phrasebook, printable
from ..solver.improvement import improvement
from ..solver.ties import zero_chain
from .kind import ProblemKind, Shortener
from .table_starts import read_start

DRAWING_LIMIT = 150  # rows, and columns
_QUICK_CELLS = 400


class Tables(ProblemKind[Problem, Step]):
    noun = "table"
    how_to_make = "Make one with tv.Problem."
    step_limit = 50_000
    views: ClassVar[Mapping[str, str]] = {view: view for view in get_args(View)}
    step_type = Step

    def problem(self, given: object, maximize: bool | None) -> Problem:
        return as_problem(given, maximize)

    def default_method(self, problem: Problem) -> str:
        return "tabourier" if problem.has_values else "alternating-paths"

    def quiz_method(self, problem: Problem) -> str:
        return self.default_method(problem)

    def maximizes(self, problem: Problem) -> bool:
        return problem.maximize

    def read_start(
        self, problem: Problem, given: object, algorithm: type[BaseAlgorithm], name: str
    ) -> Hashable:
        assert issubclass(algorithm, TableAlgorithm)
        return read_start(problem, given, name, algorithm.start_rule)

    def ending(self, done: Step) -> Iterator[Step]:
        """If values count: on prices, and on a chain to another optimum if there is one."""
        final, table = done.state, done.problem.table
        uses_costs = done.setup.method.uses_costs
        missed = improvement(done.problem if uses_costs else _pairs_of(done.problem), done.matching)
        if missed:
            chain = tuple((table.row_at[x], table.column_at[y]) for x, y in missed.edges)
            yield replace(done, state=replace(final, u=(), v=(), chain=chain, missed=missed.kind))
            return
        if not done.size or not uses_costs:
            yield done
            return
        # A method that has built prices of its own keeps them.
        proof = [("prices", final)] if prices_prove(final, table) else pricing(final, table)
        for kind, state in proof:
            if done.setup.proof:
                yield replace(done, kind=kind, state=state)
        last = replace(state, iteration=0, tie=zero_chain(state))
        if done.setup.proof and last.tie:
            yield replace(done, kind="tie", state=last)
        yield replace(done, state=last)

    def progress(self, step: Step) -> int:
        return step.size

    def refuse_too_large_to_draw(self, problem: Problem) -> None:
        rows, columns = problem.shape
        if max(rows, columns) > DRAWING_LIMIT:
            raise ProblemError(
                f"A {rows:,} × {columns:,} table is too large to draw: the limit is "
                f"{DRAWING_LIMIT} a side. tv.solve (the solve command) gives its answer, and "
                "tv.steps (the steps command) its steps without pictures."
            )

    def own_labels(self, problem: Problem) -> tuple[Label, ...]:
        return *problem.rows, *problem.columns

    def labels(self, first: Step) -> tuple[Label, ...]:
        return *first.table.rows, *first.table.columns

    def cells(self, first: Step, phrasebook: Phrasebook) -> dict[str, object]:
        table = first.table

        @cache
        def written(weight: int) -> str:
            if not first.setup.method.uses_costs:
                return TICK
            return phrasebook.number(table.number(weight), 24)

        return {
            "rows": list(map(printable, table.rows)),
            "columns": list(map(printable, table.columns)),
            "symbol": "v" if first.setup.method.uses_costs else "",
            "values": [{y: written(weight) for y, weight in edges} for edges in table.edges],
        }

    def written_out(self, setup: Setup[Problem], phrasebook: Phrasebook) -> list[list[str]]:
        problem = setup.problem
        return [["", *map(printable, problem.columns)]] + [
            [
                printable(x),
                *("·" if value is None else phrasebook.number(value) for value in values),
            ]
            for x, values in zip(problem.rows, problem.to_list(), strict=True)
        ]

    def short_names(self, first: Step, shorten: Shortener) -> dict[Label, str]:
        """The dummy f(x) of algorithm 4 is named after the short name of x."""
        table, real = first.table, len(first.problem.columns)
        pairs = zip(table.columns[real:], table.rows, strict=False)
        dummies = {y: x for y, x in pairs if y == f"f({x})"}
        names = shorten(
            [label for label in self.labels(first) if label not in dummies or label in table.rows]
        )
        return {y: f"f({names[x]})" for y, x in dummies.items()} | names

    def is_quick_to_draw(self, first: Step) -> bool:
        return len(first.table.rows) * len(first.table.columns) <= _QUICK_CELLS

    def slow_motion_count(self, step: Step) -> int:
        return step.comparison_count

    def subject(self, step: Step) -> Label | None:
        return step.row if step.kind == "phase_a" else step.x0


def _pairs_of(problem: Problem) -> Problem:
    """The same allowed cells, so that only the size of a matching counts."""
    rows, columns = problem.rows, problem.columns
    pairs = [(rows[x], columns[y]) for x, edges in enumerate(problem.table.edges) for y, _ in edges]
    return Problem.from_pairs(pairs, rows=rows, columns=columns)


TABLES = Tables()
