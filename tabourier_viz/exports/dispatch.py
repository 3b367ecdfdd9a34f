"""`export`, which checks its options and calls the module that writes the chosen format."""

import os
from dataclasses import replace
from pathlib import Path

from ..algorithms.base import BaseStep
from ..choices import (
    AnyAlgorithm,
    Arrangement,
    Detail,
    ExportFormat,
    Function,
    Language,
    Layout,
    Order,
    Panels,
    Paths,
    Theme,
    View,
)
from ..errors import ProblemError
from ..pictures.options import frame_options
from ..pictures.stage import Stage
from ..runs.run import Run
from ..runs.steps import run_on
from ..teaching.quiz_plan import quizzed
from . import options, pdf
from .formats import destination
from .job import Job, progress_bar
from .selection import Steps, frame_limit, selected

_RUN_DEFAULTS = {"order": "table", "detail": "half", "proof": False}


def export(
    problem: object,
    path: str | os.PathLike[str],
    *,
    format: ExportFormat | None = None,
    algorithm: AnyAlgorithm | Function | None = None,
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | None = None,
    view: View = "graph",
    layout: Layout | None = None,
    arrange: Arrangement = "untangled",
    language: Language = "en",
    theme: Theme | None = None,
    panels: Panels | None = None,
    steps: Steps = None,
    search: object = None,
    size: tuple[int, int] | None = None,
    dpi: float | None = None,
    pace: float | None = None,
    per_page: int | None = None,
    quiz: bool = False,
    progress: bool | None = None,
) -> list[Path]:
    """Write a run, or one step, as frames, a PDF, slides, a film or a web page.

    An export that fails leaves the previous output whole.

    Parameters
    ----------
    problem : Problem, table, Network or step
        What to run the method on, or one step to draw. A step's run is already decided,
        so it takes none of the options from `algorithm` to `paths`, nor `steps` or `search`.
    path : str or path
        Its suffix picks the format: .pdf, .html, .pptx, .tex (Beamer), .gif or .mp4; or .png or
        .svg for a single step. With `quiz`, .zip is a SCORM 1.2 package. With no suffix, or a
        final /, it is a folder of frames.
    format : str, optional
        Of the frames in a folder: "png" (the default), "svg" or "pdf". For a file, it may only
        repeat the suffix.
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
    view : {"graph", "table", "tree", "flow"}, default "graph"
        The bipartite graph beside the table; the table alone, as one works on paper; the
        origins as a tree; or the same run as a flow in a network.
    layout : {"study", "lecture"}, optional
        "study" also shows the sums, the pseudocode and the legend. "lecture" has one or two
        large pictures and a sentence or two. By default, "lecture" for .pptx, .tex, .gif
        and .mp4, else "study".
    arrange : {"untangled", "fixed"}, default "untangled"
        "untangled" moves the vertices so that W and a chain do not cross. "fixed" keeps them in
        table order.
    language : {"en", "fr"}, default "en"
        English or French.
    theme : {"light", "dark", "print"}, optional
        By default "light"; but a handout is "print", and a web page follows its reader's system.
    panels : list of str, optional
        The parts of the picture to keep, among "title", "status", "network", "graph", "table",
        "tree", "chart", "chain", "words", "code" and "legend". By default, those of the view
        and the layout that fit.
    steps : str, int, slice or list of int, optional
        The steps to keep; by default, all. "key" keeps the key moments. Other text lists step
        numbers as they are printed on the frames, from 1, as in "3,9-12" or "last". Integers are
        values of `step.index`, which counts from 0; -1 is the last.
    search : int or row label, optional
        Keep one search only, by its number from 1 or by the row x₀ that it starts from. For a
        row whose label is a number, write "#5".
    size : (int, int), optional
        Width and height in pixels, each from 100 to 8,000. By default (1280, 720), or
        (1920, 1080) for .pptx. Not for .html.
    dpi : float, optional
        Scales a frame of 12.8 × 7.2 inches, from 20 to 600. For PNG, .gif, .mp4 and .pptx.
        Only PNG accepts both `dpi` and `size`; `dpi` then sets the image's printed size.
    pace : float, optional
        Seconds a step, from 0.05 to 600. By default 3 for .gif and .mp4, and 2 for .html.
    per_page : int, optional
        Make a .pdf a handout, with 1 to 12 frames on each A4 page.
    quiz : bool, default False
        Make a .html page a quiz, which asks for a decision before showing it.
    progress : bool, optional
        Force the progress bar on or off. By default it shows in a terminal or a notebook.

    Returns
    -------
    list of Path
        The file written; for .tex, the deck and then its frames. For a folder, the frames in
        order. The folder also gets captions.txt, which is not listed.

    Raises
    ------
    ProblemError
        If the table or an option is bad, the format cannot use an option, or the output cannot
        be written. Also for more than 2,000 frames or 150 rows or columns, for .pptx without
        python-pptx, and for .mp4 without ffmpeg.

    Examples
    --------
    >>> problem = tv.examples.greedy_is_wrong()
    >>> [path.name for path in tv.export(problem, "run.html")]
    ['run.html']
    >>> [path.name for path in tv.export(problem, "frames/", format="svg", steps="2-3")]
    ['frame-002.svg', 'frame-003.svg']
    """
    target, kind = destination(path, format)
    given = {"size": size, "dpi": dpi, "pace": pace, "per_page": per_page, "quiz": quiz or None}
    options.refuse_unused(kind, [name for name, value in given.items() if value is not None])
    options.check(theme=theme, dpi=dpi, pace=pace, per_page=per_page, quiz=quiz, progress=progress)
    width, height = options.pixels(size, dpi, kind.size)
    layout = kind.layout if layout is None else layout
    framing = frame_options(view, language, panels, width / height, layout, arrange)
    if per_page:
        cell = pdf.handout(per_page, framing.aspect if size else None)[1][0]
        framing = replace(framing, aspect=cell.width / cell.height, inches=cell.width)

    chosen: tuple[BaseStep, ...]
    if isinstance(problem, BaseStep):
        _refuse_run_options(
            algorithm=None if algorithm == "tabourier" else algorithm,  # the former default
            order=order,
            detail=detail,
            maximize=maximize,
            proof=proof,
            start=start,
            paths=paths,
            steps=steps,
            search=search,
        )
        run, chosen = Run(problem.setup), (problem,)
    else:
        asked = problem, algorithm, start
        problem, method, start = quizzed(*asked) if quiz else asked
        with frame_limit(steps, search) as most:
            run = run_on(
                problem, method, order, detail, maximize, proof, start=start, paths=paths, most=most
            )
        chosen = selected(run, steps, search)
    if kind.one_step and len(chosen) > 1:
        raise ProblemError(
            f"{target} can hold one step, not {len(chosen):,}. Choose one, as in "
            f'steps="{chosen[-1].index + 1}", or give a folder with format="{kind.suffix}".'
        )

    stage = Stage(run, framing)
    if kind.needs_fonts:
        stage.warn_of_missing_fonts()
    with progress_bar(target.name, progress) as track:
        job = Job(stage, chosen, (width, height), track, theme, dpi, pace, per_page, quiz)
        return kind.write(job, target)


def _refuse_run_options(**given: object) -> None:
    for name, value in given.items():
        default = _RUN_DEFAULTS.get(name)
        if not (isinstance(value, type(default)) and value == default):
            raise ProblemError(
                f"{name} does not apply to one step, whose run is already decided. "
                "Leave it out, or export the problem itself."
            )
