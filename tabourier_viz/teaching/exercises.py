"""Generated exercises: a small problem on which a method does what a teacher asks for."""

from collections.abc import Iterable
from typing import overload

from ..algorithms.setup import AnyProblem
from ..choices import ExerciseAlgorithm, FlowAlgorithm, TableExerciseAlgorithm
from ..errors import ProblemError, one_of, whole
from ..model.network import Network
from ..model.problem import Problem
from ..model.table import Label
from ..practice.generator.exercises import AnyExercises
from ..practice.generator.options import ExerciseOptions
from ..runs.methods import METHODS


def methods_with_start(start: object) -> list[str]:
    """Those whose generated problems take it, such as "modi" for "vogel"."""
    return [name for name, it in _offered().items() if it.offers_start(start)]


def _offered() -> dict[str, AnyExercises]:
    return {name: method.exercises for name, method in METHODS.items() if method.exercises}


def exercises_for(algorithm: object, asked: ExerciseOptions) -> AnyExercises:
    """Those of this method, if it takes every option that is given."""
    offered = _offered()
    exercises = offered[one_of("algorithm for an exercise", algorithm, offered)]
    for option in asked.given():
        if option != "rows" and option not in exercises.options:
            takers = [name for name, it in offered.items() if option in it.options]
            if option == "start":
                takers = methods_with_start(asked.start) or takers
            advice = " or ".join(f'algorithm="{name}"' for name in takers)
            raise ProblemError(
                f"{option} does not apply to an exercise on {algorithm}, which takes: "
                f"{', '.join(exercises.options)}. Leave it out, or use {advice}."
            )
    return exercises


@overload
def exercise(
    rows: int | Iterable[Label],
    columns: int | Iterable[Label] | None = None,
    *,
    algorithm: TableExerciseAlgorithm = "tabourier",
    adjustments: int | None = None,
    seed: int = 0,
    unique: bool | None = True,
    searches: int | None = None,
    chain_length: int | None = None,
    corrected: bool | None = None,
    truncated: bool | None = None,
    fill: float | None = None,
    maximize: bool = False,
    start: object = None,
    augmentations: int | None = None,
    complete: bool | None = None,
) -> Problem: ...
@overload
def exercise(
    rows: int | Iterable[Label],
    columns: int | Iterable[Label] | None = None,
    *,
    algorithm: FlowAlgorithm,
    seed: int = 0,
    unique: bool | None = True,
    fill: float | None = None,
    maximize: bool = False,
    start: object = None,
    augmentations: int | None = None,
    backward: bool | None = None,
    pivots: int | None = None,
    degenerate: bool | None = None,
    unbalanced: bool | None = None,
) -> Network: ...
def exercise(
    rows: int | Iterable[Label],
    columns: int | Iterable[Label] | None = None,
    *,
    algorithm: ExerciseAlgorithm = "tabourier",
    adjustments: int | None = None,
    seed: int = 0,
    unique: bool | None = True,
    searches: int | None = None,
    chain_length: int | None = None,
    corrected: bool | None = None,
    truncated: bool | None = None,
    fill: float | None = None,
    maximize: bool = False,
    start: object = None,
    augmentations: int | None = None,
    backward: bool | None = None,
    pivots: int | None = None,
    degenerate: bool | None = None,
    unbalanced: bool | None = None,
    complete: bool | None = None,
) -> AnyProblem:
    """Make a small problem on which a method does what you ask for.

    A feature left at None is left to the method. docs/exercises.md gives each method's defaults.

    Parameters
    ----------
    rows : int or list of labels
        How many rows, or for a flow how many nodes; or their labels. The most is 12, but 10 for
        "alternating-paths" and 6 for "modi".
    columns : int or list of labels, optional
        The same for columns. By default, as many as rows.
    algorithm : {"tabourier", "hungarian", "alternating-paths", "augmenting-paths", \
"shortest-paths", "cycle-cancelling", "modi"}, default "tabourier"
        The method to practise. A feature that does not apply to it is refused.
    adjustments : int, optional
        How often the Hungarian method adjusts the table. By default, at least once.
    seed : int, default 0
        The same options and seed give the same problem on every machine.
    unique : bool or None, default True
        True for one optimum, False for several. For a maximum flow, it is about the minimum cut.
    searches : int, optional
        For "tabourier": how many searches phase B makes.
    chain_length : int, optional
        How many edges the longest chain has: if odd it is saturating; if even, truncated. For
        "alternating-paths", those of the longest augmenting path.
    corrected : bool, optional
        For "tabourier": whether a finite mark is improved.
    truncated : bool, optional
        For "tabourier": whether some chain pushes a row out.
    fill : float, optional
        The share of cells that are allowed, above 0 and up to 1. By default a table with values is
        full, unless the other features need forbidden cells.
    maximize : bool, default False
        Make the values profits rather than costs.
    start : str or other start, optional
        Where the student starts. For "modi": "northwest" (the default), "least-cost" or "vogel".
        For a flow: "blocking", a flow that no path of forward arcs can increase.
    augmentations : int, optional
        For a flow or a matching: how many paths or cycles the method takes.
    backward : bool, optional
        For a flow: whether the method needs a backward arc. By default it does, if it can.
    pivots : int, optional
        For "modi": how often the first plan is changed.
    degenerate : bool, optional
        For "modi": whether a basic cell holds 0. By default none does.
    unbalanced : bool, optional
        For "modi": whether supply and demand differ in total. By default they are equal.
    complete : bool, optional
        For "alternating-paths": whether every row can be matched.

    Returns
    -------
    Problem or Network
        A Network for a flow method or "modi". It does not remember its method or its `start`, so
        give them to `tv.quiz` or `tv.explore` too. An assignment table's values run from 1 to 9;
        or to 20 for the Hungarian method, and with more than 5 rows and more than 5 columns.

    Raises
    ------
    ProblemError
        If an option is bad, or no problem is found with those features.

    Examples
    --------
    >>> problem = tv.exercise(4, 5, searches=2, chain_length=5)
    >>> problem
    <Problem: 4 × 5, minimise>
    >>> max(len(step.chain) for step in tv.steps(problem))
    5
    """
    asked = ExerciseOptions(
        rows,
        columns,
        maximize=maximize,
        start=start,
        unique=unique,
        fill=fill,
        searches=searches,
        chain_length=chain_length,
        corrected=corrected,
        truncated=truncated,
        adjustments=adjustments,
        augmentations=augmentations,
        backward=backward,
        pivots=pivots,
        degenerate=degenerate,
        unbalanced=unbalanced,
        complete=complete,
    )
    return exercises_for(algorithm, asked).one(asked, whole("seed", seed))
