"""From what a user gives to a setup, its steps, or its whole run."""

import reprlib
from collections.abc import Iterable, Iterator
from typing import Any, get_args, overload

from ..algorithms.base import BaseStep
from ..algorithms.flows.step import FlowStep
from ..algorithms.setup import AnyProblem, AnySetup, Setup
from ..algorithms.step import Step
from ..choices import Algorithm, AnyAlgorithm, Detail, FlowAlgorithm, Function, Order, Paths
from ..errors import ProblemError, flag, one_of
from ..model.arcs import read_node
from ..model.network import Network
from ..model.problem import Problem
from ..model.table import Label
from .kind import AnyKind
from .method import AnyMethod, trace
from .methods import METHODS, kind_of, names_for
from .run import Run
from .your_code.method import method_for


@overload
def steps(
    problem: Network,
    *,
    algorithm: FlowAlgorithm | Function | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | None = None,
) -> Iterator[FlowStep]: ...
@overload
def steps(
    problem: Any,
    *,
    algorithm: Algorithm | Function | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | None = None,
) -> Iterator[Step]: ...
def steps(
    problem: Any,
    *,
    algorithm: AnyAlgorithm | Function | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | None = None,
) -> Iterator[BaseStep]:
    """Run a method one step at a time. Each step is made only when it is asked for.

    Parameters
    ----------
    problem : Problem, table or Network
        A `Problem`, or anything that `Problem` takes, such as a list of rows; or a `Network`.
    algorithm : str or function, optional
        For a table: "tabourier" (the default); the paper's "algorithm-1", "algorithm-2",
        "algorithm-3" and "algorithm-4"; the variants "parallel" and "hungarian-start"; or
        "hungarian" (Kuhn–Munkres), "ford-fulkerson" and "balinski-gomory".
        "alternating-paths" ignores the values, and is the default for `Problem.from_pairs`.
        For a network: "augmenting-paths" (Ford–Fulkerson, for a maximum flow), the default with
        no costs; "shortest-paths" (successive shortest paths, for a minimum-cost flow), the
        default with costs; or "cycle-cancelling", the default if a cycle has a negative cost.
        For a transportation problem, also "modi" (the transportation simplex).
        Or a function of your own, as for `tv.check_code`. It is called once, at the start, and
        each answer that it yields or returns is a step.
    order : str or list of row labels, default "table"
        The order in which phase B takes its rows: "table", "best-first", "worst-first",
        "regret" or "fewest-edges"; or the rows to take first. "algorithm-1", "parallel",
        "hungarian", "ford-fulkerson", "balinski-gomory" and "alternating-paths" choose their own.
    detail : {"half", "edge"}, default "half"
        "half" makes a step of each half-iteration. "edge" is slow motion: it adds a step for
        each edge that a first half-iteration examines. Only Tabourier's search has it.
    maximize : bool, optional
        Seek the largest total. By default a `Problem` keeps its own objective, and a plain
        table is minimised.
    proof : bool, default False
        Add steps, before the last, that find the prices (dual variables) which prove the result;
        and one that shows the way to another optimum, if there is one.
    start : list, dict or str, optional
        Where to start: a flow, as one number for each arc or a dict by (tail, head); or
        "blocking", for a flow that no path of forward arcs can increase.
        For a table it is a matching, as {row: column} or a list of pairs. Tabourier's search
        needs the best matching of its rows; "balinski-gomory" and "alternating-paths" take any.
        For "modi" it is the rule for the first plan, "northwest" (the default), "least-cost" or
        "vogel"; or a plan, as a dict by (row, column).
    paths : list of lists, or str, optional
        The augmenting paths or cycles to take first, each as a list of nodes. For
        "augmenting-paths" it may name a rule instead: "fewest-arcs" (the default), "widest" or
        "depth-first". For "alternating-paths", a path lists row, column, row, column…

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
    return trace(
        set_up(problem, algorithm, order, detail, maximize, proof, start=start, paths=paths)
    )


@overload
def set_up(
    given: Problem, algorithm: str | Function | None = None, order: str | Iterable[Label] = "table"
) -> Setup[Problem]: ...
@overload
def set_up(
    given: object,
    algorithm: str | Function | None = None,
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
    proof: bool = False,
    *,
    start: object = None,
    paths: object = None,
) -> AnySetup: ...
def set_up(
    given: object,
    algorithm: str | Function | None = None,
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
    proof: bool = False,
    *,
    start: object = None,
    paths: object = None,
) -> AnySetup:
    """Check the options of a run, against each other too."""
    kind = kind_of(given)
    problem = kind.problem(given, maximize)
    if asks_for_default(algorithm, kind):
        algorithm = method_for_start(problem, start, kind) or kind.default_method(problem)
    method = method_for(algorithm, problem) if callable(algorithm) else _named(algorithm, kind)
    if not isinstance(order, Iterable):
        raise ProblemError(f"order is a list of rows or a heuristic's name, not {order!r}.")
    order = order if isinstance(order, str) else tuple(order)
    if order != "table" and not method.algorithm.takes_order:
        raise ProblemError(f"{method.name} chooses what comes next itself, so it takes no order.")
    detail = one_of("detail", detail, get_args(Detail))
    if detail == "edge" and not method.algorithm.has_slow_motion:
        raise ProblemError(
            f'{method.name} has no half-iterations to open. Leave out detail="edge".'
        )
    if start is not None:
        if not method.algorithm.takes_start:
            raise _not_taken("start", method)
        start = kind.read_start(problem, start, method.algorithm, method.name)
    chosen = _read_paths(paths, method)
    return Setup(problem, method, order, detail, flag("proof", proof), start, chosen)


def _read_paths(given: object, method: AnyMethod) -> str | tuple[tuple[Label, ...], ...]:
    rules = method.algorithm.rules
    if given is None:
        return ()
    if isinstance(given, str):
        if not rules:
            raise _not_taken("rule", method)
        try:
            return () if one_of("rule for paths", given, rules) == rules[0] else given
        except ProblemError as error:
            raise ProblemError(
                f'{error} Or list the paths, as [["s", "a", "t"]]; in a command, as s,a,t.'
            ) from None
    if not method.algorithm.takes_paths:
        raise _not_taken("paths", method)
    paths: list[Any] = list(given) if isinstance(given, Iterable) else [given]
    if any(isinstance(path, str) or not isinstance(path, Iterable) for path in paths):
        raise ProblemError(
            f'paths is a list of lists, such as [["s", "a", "t"]], not {reprlib.repr(given)}.'
        )
    return tuple(
        tuple(read_node(node, f"A node of path {number}") for node in path)
        for number, path in enumerate(paths, 1)
    )


def _not_taken(option: str, method: AnyMethod) -> ProblemError:
    attribute = {"start": "takes_start", "paths": "takes_paths", "rule": "rules"}[option]
    others = [
        name for name in names_for(method.kind) if getattr(METHODS[name].algorithm, attribute)
    ]
    what = "no rule for its paths" if option == "rule" else f"no {option}"
    advice = f", or choose from: {', '.join(others)}" if others else ""
    return ProblemError(f"{method.name} takes {what}. Leave it out{advice}.")


def run_on(
    given: object,
    algorithm: str | Function | None = None,
    order: str | Iterable[Label] = "table",
    detail: str = "half",
    maximize: bool | None = None,
    proof: bool = False,
    *,
    start: object = None,
    paths: object = None,
    most: int | None = None,
) -> Run:
    return Run(
        set_up(given, algorithm, order, detail, maximize, proof, start=start, paths=paths), most
    )


def asks_for_default(algorithm: object, kind: AnyKind) -> bool:
    """The option's default used to be "tabourier", on every kind of problem."""
    return algorithm is None or (algorithm == "tabourier" and algorithm not in names_for(kind))


def method_for_start(problem: AnyProblem, start: object, kind: AnyKind) -> str | None:
    """The method that a start such as "vogel" implies, if any."""
    owners = (it for it in names_for(kind) if METHODS[it].algorithm.is_own_start(problem, start))
    return next(owners, None)


def _named(algorithm: object, kind: AnyKind) -> AnyMethod:
    names = names_for(kind)
    if isinstance(algorithm, str) and algorithm in METHODS and algorithm not in names:
        own = METHODS[algorithm].kind
        raise ProblemError(
            kind.misnomers.get(algorithm)
            or f"{algorithm} works on a {own.noun}, not on a {kind.noun}. {own.how_to_make} Or "
            f"choose from: {', '.join(names)}."
        )
    return METHODS[one_of("algorithm", algorithm, names)]
