"""`steps`, which turns any method into a generator of steps."""

from collections.abc import Iterable, Iterator
from typing import Any, get_args, overload

from ..algorithms.flows.moves import moves, negative_cycle
from ..algorithms.flows.step import FlowSetup, FlowStep
from ..algorithms.state import State
from ..algorithms.step import Step
from ..algorithms.walk import Setup, Walk
from ..choices import Algorithm, AnyAlgorithm, Detail, FlowAlgorithm, Order
from ..errors import ProblemError, flag, one_of
from ..model.network import Network
from ..model.problem import as_problem
from ..model.table import Label
from .ending import ending
from .methods import FLOW_METHODS, METHODS


@overload
def steps(
    problem: Network, *, algorithm: FlowAlgorithm = ..., proof: bool = False
) -> Iterator[FlowStep]: ...
@overload
def steps(
    problem: Any,
    *,
    algorithm: Algorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
) -> Iterator[Step]: ...
def steps(
    problem: Any,
    *,
    algorithm: AnyAlgorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
) -> Iterator[Step] | Iterator[FlowStep]:
    """Run a method one step at a time. Each step is made only when it is asked for.

    Parameters
    ----------
    problem : Problem, table or Network
        A `Problem`, or anything that `Problem` takes, such as a list of rows; or a `Network`.
    algorithm : str, default "tabourier"
        The method: "tabourier"; the paper's "algorithm-1", "algorithm-2", "algorithm-3" and
        "algorithm-4"; the variants "parallel" and "hungarian-start"; or the rivals "hungarian",
        "ford-fulkerson" and "balinski-gomory". For a network: "augmenting-paths",
        "shortest-paths" or "cycle-cancelling"; by default, the first that can minimise its cost.
    order : str or list of row labels, default "table"
        The order in which phase B takes its rows: "table", "best-first", "worst-first",
        "regret" or "fewest-edges"; or the rows to take first. "algorithm-1", "parallel" and
        the rivals choose their own.
    detail : {"half", "edge"}, default "half"
        "half" makes a step of each half-iteration. "edge" is slow motion: it adds a step for
        each edge that a first half-iteration examines. The rivals have no slow motion.
    maximize : bool, optional
        Seek the largest total. By default a `Problem` keeps its own objective, and a plain
        table is minimised.
    proof : bool, default False
        Add steps, before the last, that find the prices which prove the result; and one that
        shows the way to another optimum, if there is one.

    Yields
    ------
    Step, or FlowStep for a network
        The state after each action, from "start" to "done". A notebook shows it as a picture.

    Raises
    ------
    ProblemError
        If the table or an option is bad, or the method refuses the table. It is raised at
        once, before the first step.

    Examples
    --------
    >>> [step.kind for step in tv.steps([[1, 2], [2, 1]])]
    ['start', 'phase_a', 'phase_a', 'done']
    >>> *_, last = tv.steps(tv.examples.classroom(), algorithm="hungarian")
    >>> last.size, last.value
    (5, 15)
    """
    if isinstance(problem, Network):
        return trace_flow(set_up_flow(problem, algorithm, order, detail, maximize, proof))
    return trace(set_up(problem, algorithm, order, detail, maximize, proof))


def set_up(
    problem: Any,
    algorithm: str = "tabourier",
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
    proof: bool = False,
) -> Setup:
    """Check the options of a run, against each other too."""
    if (
        isinstance(algorithm, str)
        and algorithm in FLOW_METHODS
        and not isinstance(problem, Network)
    ):
        raise ProblemError(f"{algorithm} works on a network. Make one with tv.Network.from_table.")
    method = METHODS[one_of("algorithm", algorithm, METHODS)].walk
    if not isinstance(order, Iterable):
        raise ProblemError(f"order is a list of rows or a heuristic's name, not {order!r}.")
    order = order if isinstance(order, str) else tuple(order)
    if order != "table" and not method.takes_order:
        raise ProblemError(f"{algorithm} chooses its rows itself, so it takes no order.")
    if one_of("detail", detail, get_args(Detail)) == "edge" and not method.has_slow_motion:
        raise ProblemError(f'{algorithm} has no half-iterations to open. Leave out detail="edge".')
    return Setup(as_problem(problem, maximize), algorithm, order, detail, flag("proof", proof))


def trace(setup: Setup) -> Iterator[Step]:
    """The steps of a run. The method is built first, so that it refuses a table at once."""
    return _numbered(METHODS[setup.algorithm].walk(setup))


def _pauses(walk: Walk) -> Iterator[tuple[str, State]]:
    for kind in walk.run():
        yield from ending(walk.state(), walk.setup) if kind == "done" else [(kind, walk.state())]


def _numbered(walk: Walk) -> Iterator[Step]:
    walk.is_shown = True
    previous = last_whole = walk.state()
    for index, (kind, state) in enumerate(_pauses(walk)):
        # A half-iteration sums up its edges, so it looks back past them.
        yield Step(kind, index, walk.setup, state, previous if kind == "edge" else last_whole)
        previous = state
        if kind != "edge":
            last_whole = state


def set_up_flow(
    network: Network,
    algorithm: str = "tabourier",
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
    proof: bool = False,
) -> FlowSetup:
    """The same options as for a table. "tabourier", their default, leaves the choice open.

    These methods always work out their proof, so `proof` changes nothing.
    """
    flag("proof", proof)
    for name, is_given in {
        "order": order != "table",
        "detail": detail != "half",
        "maximize": maximize,
    }.items():
        if is_given:
            raise ProblemError(f"{name} applies to a table, not to a network. Leave it out.")
    if algorithm == "ford-fulkerson":
        raise ProblemError('On a network, Ford and Fulkerson\'s method is "augmenting-paths".')
    if algorithm == "tabourier":
        has_cycle = negative_cycle(network.nodes, moves(network, [0] * len(network.arcs)))
        algorithm = list(FLOW_METHODS)[network.has_costs + bool(has_cycle)]
    return FlowSetup(network, one_of("algorithm for a network", algorithm, FLOW_METHODS))


def trace_flow(setup: FlowSetup) -> Iterator[FlowStep]:
    walk = FLOW_METHODS[setup.algorithm].walk(setup.network)
    walk.check()

    def numbered() -> Iterator[FlowStep]:
        previous = walk.state()
        for index, kind in enumerate(walk.run()):
            state = walk.state()._replace(search=0) if kind == "done" else walk.state()
            yield FlowStep(kind, index, setup, state, previous)
            previous = state

    return numbered()
