"""A different exercise sheet for each student of a class, with worked keys."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..choices import Language, Paper
from ..errors import ProblemError, one_of, whole
from ..narration.voice import LANGUAGES, Voice
from ..readers import to_csv
from ..solver import solve
from ..teaching.generator.classes import Assignment, assignments
from ..teaching.generator.request import checked
from ..teaching.sheets.booklet import Booklet
from .binding import bind
from .job import progress_bar
from .safe import replacing_folder

PAPERS = {"a4": (210 / 25.4, 297 / 25.4), "letter": (8.5, 11.0)}  # in inches
MOST_SHEETS = 500
MOST_VERTICES = 16  # a line of a grid has a cell for each, which must be wide enough to write in
_BOOKS = {"sheets": False, "keys": True}
_ANSWERS = "answers.csv"
_MANIFEST = ".tabourier-viz-sheets.json"


def exercise_sheets(
    folder: str | os.PathLike[str],
    *,
    count: int = 30,
    rows: int = 4,
    columns: int | None = None,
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
) -> list[Path]:
    """Write a different exercise sheet for each student, with worked keys.

    The tables are of like difficulty. A feature left at None is chosen once for the whole class,
    and each sheet's work is within a tenth of a typical table's.

    Parameters
    ----------
    folder : str or path
        Where to write. A new set replaces the last one, but never a file that you wrote or edited.
    count : int, default 30
        How many sheets, up to 500.
    rows : int, default 4
        How many rows, up to 12.
    columns : int, optional
        How many columns, up to 12, and 16 with the rows. By default, as many as rows.
    seed : int, default 0
        Another seed gives another set.
    language : {"en", "fr"}, default "en"
        English or French.
    paper : {"a4", "letter"}, default "a4"
        The size of the pages.
    progress : bool, optional
        Force the progress bar on or off. By default it shows in a terminal or a notebook.
    unique : bool or None, default True
        True for one optimal matching, False for several.
    searches : int, optional
        How many searches phase B makes.
    chain_length : int, optional
        How many edges the longest chain has. Odd is saturating, and even is truncated.
    corrected : bool, optional
        Whether a finite mark is improved.
    truncated : bool, optional
        Whether some chain pushes a row out.
    fill : float, optional
        The share of cells that are allowed, above 0 and up to 1. By default the table is full,
        unless the other features need forbidden cells.
    maximize : bool, default False
        Make the values profits rather than costs.

    Returns
    -------
    list of Path
        sheets.pdf, keys.pdf, answers.csv, then table-01.csv and so on.

    Raises
    ------
    ProblemError
        If an option is bad, no table is found with those features, or the folder cannot be
        written. A failure leaves the folder as it was.

    Examples
    --------
    >>> [path.name for path in tv.exercise_sheets("week-3", count=1, rows=2)]
    ['sheets.pdf', 'keys.pdf', 'answers.csv', 'table-01.csv']
    """
    request = checked(
        rows,
        columns,
        unique=unique,
        searches=searches,
        chain_length=chain_length,
        corrected=corrected,
        truncated=truncated,
        fill=fill,
    )
    if request.rows + request.columns > MOST_VERTICES:
        raise ProblemError(
            f"The grids of a {request.rows} × {request.columns} table do not fit on a page. Keep "
            f"rows and columns to {MOST_VERTICES} together, such as 8 × 8 or 4 × 12."
        )
    if not isinstance(folder, str | os.PathLike) or not os.fspath(folder):
        raise ProblemError(f'folder is where to write, such as "week-3", not {folder!r}.')
    if progress is not None and not isinstance(progress, bool):
        raise ProblemError(f"progress is True or False, not {progress!r}.")
    numbers = range(1, whole("count", count, 1, MOST_SHEETS) + 1)
    seed, inches = whole("seed", seed), PAPERS[one_of("paper", paper, PAPERS)]
    voice = Voice(one_of("language", language, LANGUAGES))

    target = Path(folder).expanduser()
    if target.suffix == ".pdf":
        raise ProblemError(f"Give a folder, not {target}: it will hold sheets.pdf and keys.pdf.")
    tables = [f"table-{number:0{max(2, len(str(count)))}}.csv" for number in numbers]
    names = [*(f"{book}.pdf" for book in _BOOKS), _ANSWERS, *tables]
    with replacing_folder(target, names, _MANIFEST) as draft:
        with progress_bar("tables", progress) as track:
            made = list(assignments(request, track(numbers), seed, maximize))
        for name, assignment in zip(tables, made, strict=True):
            (draft / name).write_bytes(to_csv(assignment.problem).encode())
        (draft / _ANSWERS).write_bytes(_answers(made).encode())
        for book, is_key in _BOOKS.items():
            path, title = draft / f"{book}.pdf", voice.say(f"sheet.{book}")
            with progress_bar(path.name, progress) as track:
                booklets = (Booklet(each, is_key, language, inches) for each in track(made))
                bind(path, booklets, title=title, language=language, inches=inches)
    return [target / name for name in names]


def _answers(made: Sequence[Assignment]) -> str:
    """A line for each sheet, to mark from."""
    lines = ["sheet,size,value,pairs,searches,chain_length,work\n"]
    for number, problem, found, _ in made:
        best = solve(problem)
        pairs = " ".join(f"{x}-{y}" for x, y in best.pairs)
        facts = number, best.size, best.value, pairs, found.searches, found.chain_length, found.work
        lines.append(",".join(map(str, facts)) + "\n")
    return "".join(lines)
