"""The notebook's widgets, and `explore`, which opens the right one."""

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any, cast, get_args, overload

from ..algorithms.transportation.first_plans import STARTING_RULES
from ..choices import (
    Algorithm,
    AnyAlgorithm,
    Arrangement,
    Detail,
    Function,
    Language,
    Layout,
    Order,
    Panels,
    PathRule,
    Paths,
    View,
    WidgetTheme,
)
from ..errors import ProblemError, one_of, positive
from ..narration.phrasebook import Phrasebook
from ..pictures.options import frame_options
from ..pictures.stage import Stage
from ..runs.methods import kind_of, names_for
from ..runs.steps import run_on
from ..runs.tables import TABLES
from .pair import SideBySide
from .stepper import Stepper
from .workbench import Workbench

TwoAlgorithms = Sequence[AnyAlgorithm | Function]


@overload
def explore(
    problem: None = None,
    *,
    algorithm: Algorithm | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | Sequence[Paths] | None = None,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Workbench: ...
@overload
def explore(
    problem: object,
    *,
    algorithm: AnyAlgorithm | Function | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | Sequence[Paths] | None = None,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Stepper: ...
@overload
def explore(
    problem: object,
    *,
    algorithm: TwoAlgorithms,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | Sequence[Paths] | None = None,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> SideBySide: ...
def explore(
    problem: object = None,
    *,
    algorithm: AnyAlgorithm | Function | TwoAlgorithms | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | Sequence[Paths] | None = None,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    panels: Panels | None = None,
    theme: WidgetTheme | None = None,
    language: Language = "en",
    pace: float | None = None,
) -> Stepper | SideBySide | Workbench:
    """Step through a linear assignment or network flow algorithm in a notebook.

    With no problem, open a workbench in which to make one.

    Parameters
    ----------
    problem : Problem, table or Network, optional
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
        With a table, a list of two names shows both methods side by side.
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
        "vogel"; or a plan, as a dict by (row, column). Two rules in a list run side by side.
    paths : list of lists, or str, optional
        The augmenting paths or cycles to take first, each as a list of nodes. For
        "augmenting-paths" it may name a rule instead: "fewest-arcs" (the default), "widest" or
        "depth-first". Two rules, or a rule and a list of paths, are shown side by side.
        For "alternating-paths", a path lists row, column, row, column…
    view : {"graph", "table", "tree", "flow"}, default "graph"
        The bipartite graph beside the table; the table alone, as one works on paper; the
        origins as a tree; or the same run as a flow in a network.
    layout : {"study", "lecture"}, optional
        "study" also shows the sums, the pseudocode and the legend. "lecture" has one or two
        large pictures and a sentence or two. By default, "study".
    arrange : {"untangled", "fixed"}, default "untangled"
        "untangled" moves the vertices so that W and a chain do not cross. "fixed" keeps them in
        table order.
    panels : list of str, optional
        The parts of the picture to keep, among "title", "status", "network", "graph", "table",
        "tree", "chart", "chain", "words", "code" and "legend". By default, those of the view
        and the layout that fit.
    theme : {"auto", "light", "dark", "print"}, optional
        The colours. By default, as with "auto", they follow the notebook's.
    language : {"en", "fr"}, default "en"
        English or French.
    pace : float, optional
        The seconds that Play gives a step. By default, 2.

    Returns
    -------
    Stepper
        With a table. Its `index` can be set, and `step` is the step on show.
    SideBySide
        With a table and two methods. It holds two `steppers`.
    Workbench
        With no table. Pick, upload or edit one there, and read it as `problem`.

    Raises
    ------
    ProblemError
        If the table or an option is bad, or the method refuses the table. Also if the run is
        too large to draw: more than 150 rows or columns, or 50,000 steps.

    Examples
    --------
    End a cell with the widget to show it.

    >>> stepper = tv.explore([[1, 2], [1, 3]], view="flow", language="fr")
    >>> stepper.index = -1
    >>> stepper.step.kind, stepper.step.value
    ('done', 3)
    """
    chosen = frame_options(view, language, panels, layout=layout, arrange=arrange)
    variants = _variants(algorithm, paths, start)
    if problem is None and (len(variants) == 2 or start is not None or paths is not None):
        raise ProblemError("Two methods, start and paths each need a table or a network. Give one.")
    if pace is not None:
        pace = positive("pace", pace, "seconds a step")

    def stage(given: object, name: str | None, paths: object = None, start: object = None) -> Stage:
        run = run_on(given, name, order, detail, None, proof, start=start, paths=paths)
        main_picture = run.method.boards.main_picture
        # Each half of the widget is wide enough for only one picture.
        if len(variants) == 2 and view == "graph" and panels is None:
            return Stage(run, replace(chosen, view=main_picture))
        return Stage(run, chosen)

    if problem is None:
        ((name, _, _),) = variants
        first = None if name is None else one_of("algorithm", name, names_for(TABLES))
        return Workbench(stage, first, Phrasebook(language, bool(maximize)), theme or "auto", pace)
    checked = kind_of(problem).problem(problem, maximize)
    size = "half" if len(variants) == 2 else None
    steppers = [Stepper(stage(checked, *each), theme or "auto", pace, size) for each in variants]
    return steppers[0] if len(steppers) == 1 else SideBySide(steppers)


def _variants(
    algorithm: Any, paths: object, start: object
) -> list[tuple[str | None, object, object]]:
    """The method, the paths and the start of each run to show: one, or two side by side."""
    names = list(algorithm) if isinstance(algorithm, list | tuple) else [algorithm]
    if len(names) not in (1, 2):
        raise ProblemError("algorithm is one name or, with a table, a list of two names.")
    options = names, _one_or_two(paths, get_args(PathRule)), _one_or_two(start, STARTING_RULES)
    first, last = ((options[0][at], options[1][at], options[2][at]) for at in (0, -1))
    return [first, last] if any(len(option) == 2 for option in options) else [first]


def _one_or_two(given: object, rules: Container[str]) -> list[object]:
    """A list of two is one for each run only if it names a rule."""
    is_pair = isinstance(given, list | tuple) and len(given) == 2
    both = list(cast(Sequence[object], given)) if is_pair else []
    return both if any(isinstance(each, str) and each in rules for each in both) else [given]
