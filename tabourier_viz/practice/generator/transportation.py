"""Exercises for the transportation simplex: small costs, round amounts, and no tie to break."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ...algorithms.setup import Setup
from ...algorithms.transportation.big_m import ZERO
from ...algorithms.transportation.first_plans import STARTING_RULES
from ...errors import ProblemError, one_of, whole
from ...model.network import Network
from ...model.problem import Problem
from .exercises import Exercises
from .hill_climbing import DraftRequest, different_drafts, find_draft
from .options import Dimension, ExerciseOptions
from .seeded_random import SeededRandom
from .worked_plan import WorkedPlan, empty_cells, work_plan

_USUAL_SHAPE, _LARGEST_SIDE = (3, 4), 6
_USUAL_PIVOTS, _MOST_PIVOTS = 2, 8
_UNIT, _LEAST_UNITS, _USUAL_UNITS = 5, 2, 7  # an amount is a number of units
_PIVOT_PENALTY = 2  # a pivot too many or too few outweighs a tie
_SAMPLES = 5


class TransportationDraft(NamedTuple):
    values: tuple[int | None, ...]  # in reading order. None is a forbidden route
    supplies: tuple[int, ...]  # in units
    demands: tuple[int, ...]


@dataclass(frozen=True)
class TransportationRequest(DraftRequest[TransportationDraft]):
    rows: Dimension
    columns: Dimension
    start: str
    pivots: int
    degenerate: bool
    unbalanced: bool
    unique: bool | None
    maximize: bool
    routes: int  # how many cells are allowed
    loop_cells: int | None = None  # in all the pivots' loops together

    @property
    def area(self) -> int:
        return self.rows.size * self.columns.size

    def why_impossible(self) -> str:
        basis = self.rows.size + self.columns.size - 1
        if self.routes < basis:
            return f"it takes {basis} routes to connect its rows and columns"
        if self.unbalanced:
            return ""
        if self.routes == basis and (self.pivots or self.unique is False):
            return f"{basis} routes form no loop, so it has only one plan"
        if self.area == 4 and self.start == "vogel" and self.pivots:
            return "Vogel's first plan of a 2 × 2 table is always optimal"
        if self.routes == basis + 1 and self.pivots > 1:
            return "its routes form only one loop, so one pivot is enough"
        return ""

    def network(self, draft: TransportationDraft) -> Network:
        width = self.columns.size
        values = [list(draft.values[at : at + width]) for at in range(0, self.area, width)]
        table = Problem(
            values, rows=self.rows.labels, columns=self.columns.labels, maximize=self.maximize
        )
        supplies, demands = ([_UNIT * units for units in side] for side in draft[1:])
        return Network.from_table(table, supplies, demands)

    def worked(self, draft: TransportationDraft) -> WorkedPlan:
        return work_plan(Setup(self.network(draft), start=self.start))

    def random_draft(self, rng: SeededRandom) -> TransportationDraft:
        allowed = set(rng.shuffled(range(self.area))[: self.routes])
        values = tuple(self._value(rng) if at in allowed else None for at in range(self.area))
        total = _USUAL_UNITS * max(self.rows.size, self.columns.size) + rng.between(-4, 4)
        excess = rng.between(2, 6) if self.unbalanced else 0
        supply, demand = rng.shuffled([total, total + excess])
        return TransportationDraft(
            values, _shares(supply, self.rows.size, rng), _shares(demand, self.columns.size, rng)
        )

    def _value(self, rng: SeededRandom) -> int:
        """A larger table needs a wider range, if it is to have no tie."""
        return rng.between(1, 12 if self.area <= 12 else 20)

    def changed(self, draft: TransportationDraft, rng: SeededRandom) -> TransportationDraft:
        move = rng.between(0, 7)
        if move == 0:
            return draft._replace(supplies=_moved(draft.supplies, rng))
        if move == 1:
            return draft._replace(demands=_moved(draft.demands, rng))
        values = list(draft.values)
        one, other = (rng.between(0, self.area - 1) for _ in range(2))
        if move == 2 or values[one] is None:
            values[one], values[other] = values[other], values[one]
        else:
            values[one] = self._value(rng)
        return draft._replace(values=tuple(values))

    def distance(self, draft: TransportationDraft) -> int:
        worked = self.worked(draft)
        table, optimum = worked.table, worked.optimum
        distance = _PIVOT_PENALTY * abs(len(worked.pivots) - self.pivots) + _ties(worked)
        # With no forbidden cell in a basis, u and v are plain numbers.
        basic = {cell for plan in worked.plans for cell in plan.amounts}
        distance += _PIVOT_PENALTY * sum(map(table.is_forbidden, basic))
        # A 0 can only come from the first plan, since no cells tie to leave.
        if len(empty_cells(worked.plans[0])) != (1 if self.degenerate else 0):
            distance += _PIVOT_PENALTY
        if worked.pivots and not any(plan.theta for plan in worked.pivots):
            distance += 1
        # A reduced cost of 0 would suggest another optimum, even where nothing can be moved.
        if self.unique and ZERO in worked.reduced_costs(optimum).values():
            distance += 1
        if self.unique is False and not optimum.loop:
            distance += 1
        if self.loop_cells is not None and _loop_cells(worked) != self.loop_cells:
            distance += 1
        # A supply or a demand that is most of the total leaves little to decide.
        sides = [side for side in (draft.supplies, draft.demands) if len(side) > 2]
        return distance + sum(2 * max(side) > sum(side) for side in sides)

    def answer(self, draft: TransportationDraft) -> frozenset[object]:
        return frozenset((at, amount) for at, amount in self.worked(draft).optimum.basis if amount)

    def __str__(self) -> str:
        asked = [f'start="{self.start}"', f"pivots={self.pivots}"]
        asked += [f"{name}=True" for name in ("degenerate", "unbalanced") if getattr(self, name)]
        if self.unique is False:
            asked.append("unique=False")
        if self.routes < self.area:
            asked.append(f"{self.routes} routes (fill)")
        size = f"{self.rows.size} × {self.columns.size}"
        return f"{size} transportation table with {', '.join(asked)}"


def _shares(total: int, count: int, rng: SeededRandom) -> tuple[int, ...]:
    spare = total - count * _LEAST_UNITS
    cuts = sorted(rng.between(0, spare) for _ in range(count - 1))
    return tuple(_LEAST_UNITS + high - low for low, high in pairwise([0, *cuts, spare]))


def _moved(amounts: tuple[int, ...], rng: SeededRandom) -> tuple[int, ...]:
    """The same total, shared out anew between two lines."""
    one, other, *_ = rng.shuffled(range(len(amounts)))
    moved = list(amounts)
    moved[one], moved[other] = _shares(amounts[one] + amounts[other], 2, rng)
    return tuple(moved)


def _ties(worked: WorkedPlan) -> int:
    """By least cost, a dummy's zeros always tie. The sheet's rule takes them in table order."""
    ties = [*worked.tied_allocations().values()]
    if worked.rule == "least-cost":
        ties = [cells for cells in ties if not all(map(worked.table.is_dummy, cells))]
    ties += [worked.tied_to_enter(plan) + worked.tied_to_leave(plan) for plan in worked.pivots]
    return sum(map(len, ties))


def _loop_cells(worked: WorkedPlan) -> int:
    return sum(len(plan.loop) for plan in worked.pivots)


class TransportationExercises(Exercises[Network]):
    options = (
        "columns",
        "start",
        "pivots",
        "degenerate",
        "unbalanced",
        "unique",
        "maximize",
        "fill",
    )
    starts = tuple(STARTING_RULES)
    booklet = "transportation"

    def one(self, asked: ExerciseOptions, seed: int) -> Network:
        request = _request(asked)
        return request.network(find_draft(request, SeededRandom(seed)))

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Network]:
        request = _request(asked)
        drafts = (find_draft(request, SeededRandom(seed, "sample", at)) for at in range(_SAMPLES))
        typical = sorted(map(request.worked, drafts), key=_loop_cells)[_SAMPLES // 2]
        like = replace(request, loop_cells=_loop_cells(typical), unique=not typical.optimum.loop)
        return map(like.network, different_drafts(like, numbers, seed))


def _request(asked: ExerciseOptions) -> TransportationRequest:
    if asked.rows is None and asked.columns is None:
        asked = replace(asked, columns=_USUAL_SHAPE[1])
    rows, columns = asked.sides(_USUAL_SHAPE[0], 2, _LARGEST_SIDE)
    start = "northwest" if asked.start is None else asked.start
    # With two rows or columns, Vogel's first plan is seldom further from the optimum.
    usual = 1 if start == "vogel" and 2 in (rows.size, columns.size) else _USUAL_PIVOTS
    request = TransportationRequest(
        rows,
        columns,
        one_of("start of a generated table", start, STARTING_RULES),
        whole("pivots", usual if asked.pivots is None else asked.pivots, 0, _MOST_PIVOTS),
        bool(asked.degenerate),
        bool(asked.unbalanced),
        asked.unique,
        asked.maximize,
        round((asked.fill or 1) * rows.size * columns.size),
    )
    while asked.pivots is None and request.pivots and request.why_impossible():
        request = replace(request, pivots=request.pivots - 1)
    if reason := request.why_impossible():
        raise ProblemError(f"There is no {request}: {reason}.")
    return request
