"""The narrator of the transportation simplex."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ..algorithms.flows.step import FlowStep
from ..algorithms.setup import Setup
from ..algorithms.transportation.balanced import BalancedTable, TableauLine, cell_between, lines_of
from ..algorithms.transportation.basis import FIRST_ROW, both_ways, losing, parents_from
from ..algorithms.transportation.big_m import ZERO, BigM
from ..algorithms.transportation.first_plans import Allocation, cells_left_open
from ..algorithms.transportation.modi import plan_of, previous_plan, starting_rule
from ..algorithms.transportation.state import PlanState
from ..model.exact import Number
from ..model.network import Network
from ..model.transportation import Cell
from .flow_pseudocode import MODI
from .narrator import CodeLine, Explanation, Narrator
from .phrasebook import Phrasebook
from .tableau_terms import TableauTerms

_MOST_TERMS = 12


def _shortening(*sentences: str) -> Iterator[Explanation]:
    """All of those that are not empty; then fewer and fewer, down to two."""
    told = [sentence for sentence in sentences if sentence]
    for count in range(len(told), min(2, len(told)) - 1, -1):
        yield told[:count]


class ModiNarrator(Narrator[FlowStep]):
    def __init__(self, setup: Setup[Network], phrasebook: Phrasebook) -> None:
        self.table, self.rule = BalancedTable(setup.problem), starting_rule(setup)
        self.terms = TableauTerms(self.table, replace(phrasebook, longest_list=6))
        super().__init__(setup.algorithm, self.terms.phrasebook)
        if self.phrasebook.knows(named := f"modi.method.{self.rule}"):
            self.method = self.say(named)

    def phrase(self, key: str, /, **values: object) -> str:
        return self.say(f"modi.{key}", **values)

    def section(self, step: FlowStep) -> str:
        if step.search:
            return self.phrase("section.iteration", number=step.search)
        return self.phrase("section.first")

    def action(self, step: FlowStep) -> str:
        if step.kind == "allocate":
            return self.phrase(f"action.{self.rule}", number=len(plan_of(step).basis))
        return self.phrase(f"action.{step.kind}")

    def code(self, step: FlowStep) -> list[CodeLine]:
        is_optimal = step.kind == "reduced_costs" and plan_of(step).entering is None
        kind = "optimal" if is_optimal else step.kind
        return [
            CodeLine(depth, self.phrase(f"code.{key.format(rule=self.rule)}"), kind in lit_by)
            for depth, key, lit_by in MODI
        ]

    def _cells(self, cells: Iterable[Cell]) -> list[str]:
        return [self.terms.cell(cell) for cell in sorted(cells)]

    def _on_the_tree(self, key: str) -> str:
        return self.phrase(f"tree.{key}") if "tree" in self.phrasebook.drawn else ""

    def _products(self, terms: Sequence[tuple[Number, BigM]]) -> str:
        """35 × 8 + 10 × 9 = 370; or only the result, if it has too many terms or none."""
        total = self.terms.value(sum((cost * amount for amount, cost in terms), ZERO))
        if not 0 < len(terms) <= _MOST_TERMS:
            return total
        number, operand = self.phrasebook.number, self.terms.operand
        return f"{' + '.join(f'{number(a)} × {operand(cost)}' for a, cost in terms)} = {total}"

    def tell_start(self, step: FlowStep) -> Iterator[Explanation]:
        table = self.table
        has_forbidden = any(map(table.is_forbidden, table.costs))
        yield from _shortening(
            self.phrase("start"),
            self.phrase("start.forbidden") if has_forbidden else "",
            self.phrase("start.cells"),
            "" if table.dummy else self.phrase("start.balanced", total=table.supply),
            self.say("plan.modi"),
        )

    def tell_balance(self, step: FlowStep) -> Iterator[Explanation]:
        supply, demand = self.table.supply, self.table.demand
        key = "balance.column" if supply > demand else "balance.row"
        gap = max(supply - demand, demand - supply)
        yield [self.phrase(key, supply=supply, demand=demand, gap=gap), self.phrase(f"{key}.why")]

    def tell_allocate(self, step: FlowStep) -> Iterator[Explanation]:
        made = plan_of(step).allocations[-1]
        point, penalty = self._reason(made)
        how_much = self._how_much(made, plan_of(step))
        zero = "" if made.amount else self.phrase("allocate.zero")
        if made.supply == made.demand:  # a lecture's one more sentence goes to the rarer event
            yield from _shortening(point, how_much, penalty, zero)
            if len(made.crosses_out) == 1:
                yield [point, self.phrase("cross.tie.brief")]
        else:
            yield from _shortening(point, zero, penalty, how_much)

    def _reason(self, made: Allocation) -> tuple[str, str]:
        """Why this cell; and under Vogel's rule, how its line's penalty was found."""
        terms, (cell, _, largest) = self.terms, made.choice
        said = {"cell": terms.cell(cell), "amount": made.amount}
        if len(made.crosses_out) == 2:
            return self.phrase("allocate.last", **said), ""
        if largest is None:
            return self.phrase(f"allocate.{self.rule}", **said), ""
        side = "column" if largest.line.is_column else "row"
        point = self.phrase(f"allocate.vogel.{side}", line=terms.line(largest.line), **said)
        worked = terms.gap(largest.least, largest.next_least)
        return point, self.phrase("allocate.penalty", sum=worked)

    def _how_much(self, made: Allocation, plan: PlanState) -> str:
        if len(made.crosses_out) == 2:
            return self.phrase("cross.both")
        side = "column" if made.crosses_out[0].is_column else "row"
        if made.supply == made.demand:
            open_rows = {x for x, _ in cells_left_open(self.table, plan.allocations)}
            if side == "column" and len(open_rows) > 1:  # as a student chose in the quiz
                return self.phrase("cross.tie.brief")
            return self.phrase(f"cross.tie.{side}")
        amounts = self.phrasebook.figures([made.supply, made.demand])
        line = self.terms.line(made.crosses_out[0])
        return self.phrase(f"cross.{side}", line=line, amounts=amounts, amount=made.amount)

    def tell_first_plan(self, step: FlowStep) -> Iterator[Explanation]:
        table, amounts = self.table, plan_of(step).amounts
        total = self.terms.value(table.total_cost(amounts))
        empty = self._cells(cell for cell, amount in amounts.items() if not amount)
        shipped = [(amounts[cell], table.costs[cell]) for cell in sorted(amounts) if amounts[cell]]
        yield from _shortening(
            self.phrase("first.given" if self.rule == "given" else "first", total=total),
            self._on_the_tree("basis"),
            self.phrase("first.degenerate", cells=empty) if empty else "",
            self.phrase("first.basis", m=table.rows, n=table.columns, count=len(amounts)),
            self.phrase("first.sum", sum=self._products(shipped)),
        )

    def _price_sums(self, plan: PlanState) -> list[str]:
        prices, sums = dict(plan.prices), []
        for line, parent in parents_from(FIRST_ROW, both_ways(plan.amounts)).items():
            worked = self.terms.difference(
                self.table.costs[cell_between(line, parent)], prices[parent]
            )
            sums.append(f"{'v' if line.is_column else 'u'}({self.terms.unbroken(line)}) = {worked}")
        return sums

    def tell_potentials(self, step: FlowStep) -> Iterator[Explanation]:
        point = self.phrase("prices" if step.search == 1 else "prices.again")
        sums, row = self._price_sums(plan_of(step)), self.terms.unbroken(FIRST_ROW)
        more = [it for it in [self._on_the_tree("prices")] if it]
        if step.search == 1:
            more.append(self.phrase("prices.dual"))
        for count in range(min(len(sums), _MOST_TERMS), 0, -1):
            key = "prices.all" if count == len(sums) else "prices.some"
            worked = self.phrase(key, row=row, sums=self.say("semicolon").join(sums[:count]))
            yield [point, worked, *more]
        yield [point, worked]

    def _reduced_sum(self, cell: Cell, plan: PlanState) -> str:
        prices = dict(plan.prices)
        return self.terms.difference(self.table.costs[cell], *(prices[it] for it in lines_of(cell)))

    def _reduced_costs(self, plan: PlanState) -> dict[Cell, BigM]:
        """Of the cells outside the basis."""
        reduced, basis = self.table.reduced_costs(dict(plan.prices)), plan.amounts
        return {cell: cost for cell, cost in reduced.items() if cell not in basis}

    def tell_reduced_costs(self, step: FlowStep) -> Iterator[Explanation]:
        plan = plan_of(step)
        reduced = self._reduced_costs(plan)
        if not reduced:
            yield [self.phrase("reduced.all_basic")]
            return
        cell = plan.entering or min(reduced, key=reduced.__getitem__)
        said = {"cell": self.terms.cell(cell), "sum": self._reduced_sum(cell, plan)}
        key = "reduced.enters" if plan.entering else "reduced.none"
        tied = [it for it, cost in reduced.items() if cost == reduced[cell]]
        is_first_of_several = len(tied) > 1 and plan.entering == tied[0]
        yield from _shortening(
            self.phrase(key, **said),
            self.phrase(f"{key}.sum", **said),
            self.phrase("reduced.meaning"),
            self.phrase("reduced.tie") if is_first_of_several else "",
        )

    def _loop_sum(self, plan: PlanState) -> str:
        return self.terms.alternating_sum([self.table.costs[cell] for cell in plan.loop])

    def tell_loop(self, step: FlowStep) -> Iterator[Explanation]:
        plan = plan_of(step)
        yield from _shortening(
            self.phrase("loop", cell=self.terms.cell(plan.loop[0])),
            self._on_the_tree("loop"),
            self.phrase("loop.sum", sum=self._loop_sum(plan)),
            self.phrase("loop.only"),
        )

    def tell_theta(self, step: FlowStep) -> Iterator[Explanation]:
        plan = plan_of(step)
        assert plan.leaving is not None
        amounts, theta, losers = plan.amounts, plan.theta, losing(plan.loop)
        tied = self._cells(it for it in losers if amounts[it] == theta and it != plan.leaving)
        held = self.phrasebook.figures(amounts[cell] for cell in losers)
        cell = self.terms.cell(plan.leaving)
        yield from _shortening(
            self.phrase("theta" if theta else "theta.zero", theta=theta, cell=cell),
            self.phrase("theta.tie", cells=tied) if tied else "",
            self.phrase("theta.least", amounts=held, theta=theta),
        )

    def tell_pivot(self, step: FlowStep) -> Iterator[Explanation]:
        plan, before, terms = plan_of(step), previous_plan(step), self.terms
        assert plan.entering is not None
        assert plan.leaving is not None
        old, new = (self.table.total_cost(it.amounts) for it in (before, plan))
        swap = self.phrase(
            "pivot.swap", entering=terms.cell(plan.entering), leaving=terms.cell(plan.leaving)
        )
        if not before.theta:
            point = self.phrase("pivot.zero", total=terms.value(new))
            yield from _shortening(point, swap, self._on_the_tree("pivot"))
            return
        worked = terms.after_moving(old, before.theta, self._reduced_costs(before)[plan.entering])
        yield from _shortening(
            self.phrase("pivot", theta=before.theta, total=terms.value(new)),
            self._on_the_tree("pivot"),
            self.phrase("pivot.sum", sum=worked),
            swap,
        )

    def tell_other_optimum(self, step: FlowStep) -> Iterator[Explanation]:
        plan = plan_of(step)
        yield [
            self.phrase("other", theta=plan.theta),
            self.phrase("other.sum", sum=self._loop_sum(plan)),
        ]

    def tell_done(self, step: FlowStep) -> Iterator[Explanation]:
        table, plan = self.table, plan_of(step)
        total = self.terms.value(BigM(rest=step.cost))
        stuck = [cell for cell, amount in plan.basis if amount and table.is_forbidden(cell)]
        if stuck:
            wanted = min(table.supply, table.demand)
            yield from _shortening(
                self.phrase("done.unserved", amount=step.amount, wanted=wanted, total=total),
                self.phrase("done.forbidden", cells=self._cells(stuck)),
                self._left_over(plan),
            )
            return
        point = self.phrase("done.tied" if plan.loop else "done.only", total=total)
        left_over, proof = self._left_over(plan), self.phrase("done.proof", total=total)
        terms = [(table.totals[line], price) for line, price in sorted(plan.prices)]
        zeros = self._cells(it for it, cost in self._reduced_costs(plan).items() if cost == ZERO)
        yield from _shortening(
            point,
            left_over,
            proof,
            self.phrase("done.blocked", cells=zeros) if zeros and not plan.loop else "",
            self.phrase("done.sum", sum=self._products(terms)),
            self.phrase("done.dual"),
        )

    def _left_over(self, plan: PlanState) -> str:
        left = self.table.remaining(self.table.shipments(plan.amounts))
        parts = [
            self._left_with(line, amount)
            for line, amount in left.items()
            if amount and line != self.table.dummy
        ]
        return self.phrase("done.left", parts=parts) if parts else ""

    def _left_with(self, line: TableauLine, amount: Number) -> str:
        key = "done.lacks" if line.is_column else "done.keeps"
        return self.phrase(key, line=self.terms.line(line), amount=amount)

    def details(self, step: FlowStep) -> list[str]:
        plan = plan_of(step)
        if step.kind == "potentials":
            return self._price_sums(plan)
        if step.kind not in ("reduced_costs", "done"):
            return []
        colon = self.say("colon")
        return [
            f"{self.terms.cell(cell)}{colon}{self._reduced_sum(cell, plan)}"
            for cell in self._reduced_costs(plan)
        ]
