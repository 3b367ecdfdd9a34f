"""A different exercise sheet for each student of a class, with worked keys."""

import csv
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from io import StringIO
from pathlib import Path

from ..algorithms.setup import AnySetup
from ..choices import ExerciseAlgorithm, Language, Paper
from ..errors import ProblemError, flag, one_of, whole
from ..model.network import Network
from ..model.problem import Problem
from ..model.table import Label
from ..narration.phrasebook import LANGUAGES, Phrasebook, printable
from ..pictures.fonts import warn_of_missing
from ..practice.generator.options import ExerciseOptions
from ..readers import to_csv
from ..runs.methods import METHODS, kind_of
from ..runs.steps import set_up
from ..teaching.exercises import exercises_for, methods_with_start
from ..teaching.sheets.booklet import AnyBooklet
from ..teaching.sheets.layouts import BOOKLETS
from .binding import bind
from .job import progress_bar
from .safe import replacing_folder

PAPERS = {"a4": (210 / 25.4, 297 / 25.4), "letter": (8.5, 11.0)}  # in inches
MOST_SHEETS = 500
_USUAL_COUNT = 30
_BOOKS = {"sheets": False, "keys": True}
_ANSWERS = "answers.csv"
_MANIFEST = ".tabourier-viz-sheets.json"


def exercise_sheets(
    folder: str | os.PathLike[str],
    *,
    problem: object = None,
    algorithm: ExerciseAlgorithm | None = None,
    adjustments: int | None = None,
    proof: bool = False,
    count: int = _USUAL_COUNT,
    rows: int | Iterable[Label] | None = None,
    columns: int | Iterable[Label] | None = None,
    seed: int = 0,
    language: Language = "en",
    paper: Paper = "a4",
    progress: bool | None = None,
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
) -> list[Path]:
    """Write a different exercise sheet for each student, with worked keys.

    The problems are of like difficulty: a feature left at None is chosen once for the whole class.
    docs/exercises.md says what each method's sheet asks, and how large its problem may be.

    Parameters
    ----------
    folder : str or path
        Where to write. A new set replaces the last one, but never a file that you wrote or edited.
    problem : Problem, Network, table or list of them, optional
        Your own problem, or several: each makes one sheet. None is then generated, so leave out
        `count`, `rows`, `columns`, `seed` and the features.
    algorithm : {"tabourier", "hungarian", "alternating-paths", "augmenting-paths", \
"shortest-paths", "cycle-cancelling", "modi"}, optional
        The method to practise. By default it is Tabourier's, or the usual one for your own
        problem or for `start`. A feature that does not apply to it is refused.
    adjustments : int, optional
        How often the Hungarian method adjusts the table. By default, at least once.
    proof : bool, default False
        Ask for the prices (dual variables) too, and give their rule. A key always has them.
    count : int, default 30
        How many sheets, up to 500.
    rows : int or list of labels, optional
        How many rows, or for a flow how many nodes; or their labels. By default an assignment
        table is 4 × 4, a matching 5 × 5 and a transportation table 3 × 4, and a flow has 6 nodes.
    columns : int or list of labels, optional
        The same for columns. If only `rows` is given, there are as many.
    seed : int, default 0
        Another seed gives another set.
    language : {"en", "fr"}, default "en"
        English or French.
    paper : {"a4", "letter"}, default "a4"
        The size of the pages.
    progress : bool, optional
        Force the progress bar on or off. By default it shows in a terminal or a notebook.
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
        For a flow: "blocking", a flow that no path of forward arcs can increase. On your own
        problem it may also be a flow, a plan or a matching, as in `tv.steps`.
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
    list of Path
        sheets.pdf, keys.pdf, answers.csv, then each problem: table-01.csv, network-01.csv or
        graph-01.csv, and so on.

    Raises
    ------
    ProblemError
        If an option is bad, no problem is found with those features, or the folder cannot be
        written. A failure leaves the folder as it was.

    Examples
    --------
    >>> [path.name for path in tv.exercise_sheets("week-3", count=1, rows=2)]
    ['sheets.pdf', 'keys.pdf', 'answers.csv', 'table-01.csv']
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
    own = [] if problem is None else _own_problems(problem)
    if own:
        _refuse_generating(asked, count, seed)
    method = _usual_method(own, start) if algorithm is None else algorithm
    exercises = exercises_for(method, asked)
    target = _folder(folder)
    if progress is not None:
        flag("progress", progress)
    numbers = range(1, whole("count", len(own) if own else count, 1, MOST_SHEETS) + 1)
    seed, inches = whole("seed", seed), PAPERS[one_of("paper", paper, PAPERS)]
    phrasebook, proof = Phrasebook(one_of("language", language, LANGUAGES)), flag("proof", proof)

    objective = True if own and maximize else None  # otherwise the problem's own
    layout, digits = BOOKLETS[exercises.booklet], max(2, len(str(len(numbers))))
    files = [f"{layout.file_stem}-{number:0{digits}}.csv" for number in numbers]
    names = [*(f"{book}.pdf" for book in _BOOKS), _ANSWERS, *files]
    with replacing_folder(target, names, _MANIFEST) as draft:
        sheets: list[AnyBooklet] = []
        with progress_bar("problems", progress) as track:
            for number, it in enumerate(own or exercises.many(asked, track(numbers), seed), 1):
                setup = set_up(it, method, maximize=objective, proof=True, start=start)
                sheets.append(layout(number, setup, False, language, inches, proof))
                sheets[-1].refuse_unsuitable()
        warn_of_missing("".join(_labels(sheet.setup) for sheet in sheets))
        for name, sheet in zip(files, sheets, strict=True):
            (draft / name).write_bytes(to_csv(sheet.problem).encode())
        (draft / _ANSWERS).write_bytes(_answers(sheets, bool(own)).encode())
        subject = phrasebook.say(f"method.{method}")
        for book, is_key in _BOOKS.items():
            path, title = draft / f"{book}.pdf", phrasebook.say(f"sheet.{book}", method=subject)
            with progress_bar(path.name, progress) as track:
                booklets = (replace(sheet, is_key=is_key) for sheet in track(sheets))
                bind(path, booklets, title=title, language=language, inches=inches)
    return [target / name for name in names]


def _usual_method(own: Sequence[object], start: object) -> str:
    """One set is on one method, so a problem is never set without its costs by chance."""
    if not own:
        return next(iter(methods_with_start(start)), "tabourier")
    methods = [kind_of(it).taught_method(kind_of(it).problem(it, None)) for it in own]
    for number, method in enumerate(methods, 1):
        if method != methods[0]:
            raise ProblemError(
                f'Problem 1 would be set on "{methods[0]}", and problem {number} on "{method}". '
                "Name one algorithm for them all, or make a set for each method."
            )
    return methods[0]


def _folder(given: object) -> Path:
    if not isinstance(given, str | os.PathLike) or not os.fspath(given):
        raise ProblemError(f'folder is where to write, such as "week-3", not {given!r}.')
    folder = Path(given).expanduser()
    if folder.suffix == ".pdf":
        raise ProblemError(f"Give a folder, not {folder}: it will hold sheets.pdf and keys.pdf.")
    return folder


def _own_problems(given: object) -> list[object]:
    """A list of lists of numbers is one table. A list of tables or of networks is several."""
    if not isinstance(given, list | tuple) or not given:
        return [given]
    first = given[0]
    is_nested = isinstance(first, list) and bool(first) and isinstance(first[0], list)
    return list(given) if is_nested or isinstance(first, Problem | Network) else [given]


def _refuse_generating(asked: ExerciseOptions, count: object, seed: object) -> None:
    given = [name for name in asked.given() if name not in ("maximize", "start")]
    if isinstance(asked.rows, int) and asked.rows == 4:  # the default of earlier releases
        given.remove("rows")
    if count != _USUAL_COUNT:
        given.append("count")
    if seed != 0:
        given.append("seed")
    if given:
        raise ProblemError(
            f"{given[0]} is for generated problems, and each of your own makes one sheet as it is. "
            "Leave it out. Labels for your own go in tv.Problem(table, rows=…, columns=…)."
        )


def _labels(setup: AnySetup) -> str:
    return "".join(map(printable, METHODS[setup.algorithm].kind.own_labels(setup.problem)))


def _answers(sheets: Sequence[AnyBooklet], are_own: bool) -> str:
    """The text of answers.csv: one line for each sheet, for the teacher to mark from."""
    lines = []
    for sheet in sheets:
        line = {"sheet": sheet.number, **sheet.answers()}
        if are_own:
            line["unique"] = "yes" if sheet.is_unique() else "no"
        lines.append(line)
    text = StringIO()
    writer = csv.DictWriter(text, list(lines[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(lines)
    return text.getvalue()
