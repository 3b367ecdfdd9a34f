"""`steps`, which turns any method into a generator of steps."""

from collections.abc import Iterable, Iterator
from typing import Any, get_args

from ..algorithms.step import Step
from ..algorithms.walk import Setup, Walk
from ..choices import Algorithm, Detail, Order
from ..errors import ProblemError, one_of
from ..model.problem import as_problem
from ..model.table import Label
from .methods import METHODS


def steps(
    problem: Any,
    *,
    algorithm: Algorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
) -> Iterator[Step]:
    """Yield each step of a method, lazily.

    `problem` is a `Problem` or a raw table. `order` is the order of phase B: a list of rows or
    a heuristic's name. `detail="edge"` adds a step for each edge that a first half-iteration
    examines. A bad option, or a table that the method refuses, raises ProblemError at once.

    >>> [step.kind for step in steps([[1, 2], [2, 1]])]
    ['start', 'phase_a', 'phase_a', 'done']
    """
    return trace(set_up(problem, algorithm, order, detail, maximize))


def set_up(
    problem: Any,
    algorithm: str = "tabourier",
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
) -> Setup:
    """Check the options of a run, against each other too."""
    method = METHODS[one_of("algorithm", algorithm, METHODS)].walk
    if not isinstance(order, Iterable):
        raise ProblemError(f"order is a list of rows or a heuristic's name, not {order!r}.")
    order = order if isinstance(order, str) else tuple(order)
    if order != "table" and not method.takes_order:
        raise ProblemError(f"{algorithm} chooses its rows itself, so it takes no order.")
    if one_of("detail", detail, get_args(Detail)) == "edge" and not method.has_slow_motion:
        raise ProblemError(f'{algorithm} has no half-iterations to open. Leave out detail="edge".')
    return Setup(as_problem(problem, maximize), algorithm, order, detail)


def trace(setup: Setup) -> Iterator[Step]:
    """The steps of a run. The method is built first, so that it refuses a table at once."""
    return _numbered(METHODS[setup.algorithm].walk(setup))


def _numbered(walk: Walk) -> Iterator[Step]:
    previous = last_whole = walk.state()
    for index, kind in enumerate(walk.run()):
        state = walk.state()
        # A half-iteration sums up its edges, so it looks back past them.
        yield Step(kind, index, walk.setup, state, previous if kind == "edge" else last_whole)
        previous = state
        if kind != "edge":
            last_whole = state
