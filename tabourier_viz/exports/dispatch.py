"""`export`: from a table and a path to the module that writes that format."""

import os
from pathlib import Path
from typing import Any

from ..algorithms.step import Step
from ..choices import Algorithm, Detail, ExportFormat, Language, Order, Panels, Theme, View
from ..errors import ProblemError
from ..pictures.layout import frame_options
from ..pictures.stage import Stage
from ..runs.steps import set_up
from ..runs.table_run import TableRun
from . import options
from .formats import destination
from .job import Job, progress_bar
from .selection import Steps, selected

_RUN_DEFAULTS = {"algorithm": "tabourier", "order": "table", "detail": "half"}


def export(
    problem: Any,
    path: str | os.PathLike[str],
    *,
    format: ExportFormat | None = None,
    algorithm: Algorithm = "tabourier",
    order: Order = "table",
    detail: Detail = "half",
    maximize: bool | None = None,
    view: View = "graph",
    language: Language = "en",
    theme: Theme | None = None,
    panels: Panels | None = None,
    steps: Steps = None,
    search: Any = None,
    size: tuple[int, int] | None = None,
    dpi: float | None = None,
    pace: float | None = None,
    per_page: int | None = None,
    quiz: bool = False,
    progress: bool | None = None,
) -> list[Path]:
    """Write a run, or one step, and return the paths written.

    The suffix of `path` picks the format: .pdf, .html, .pptx, .tex, .gif or .mp4, and .png or
    .svg for a single step. Without one it is a folder of frames, in `format` "png", "svg" or
    "pdf"; the frames are returned in order, and captions.txt stands beside them.

    `steps` keeps some steps: "key" for the key moments, an index or several as in `step.index`,
    or the numbers that frames show, as in "3,9-12". `search` keeps one search, by its number or
    its x₀. `panels` keeps part of the picture. `size` is (width, height) in pixels, `dpi` scales
    the usual 12.8 × 7.2 inches, and `pace` is seconds a step. `per_page` makes a PDF a handout.
    `quiz` makes a web page ask before it shows. `progress` forces the bar on or off.

    An option that the format cannot use raises ProblemError. An export that fails leaves the
    previous output whole.
    """
    target, kind = destination(path, format)
    given = {"size": size, "dpi": dpi, "pace": pace, "per_page": per_page, "quiz": quiz or None}
    options.refuse_unused(kind, [name for name, value in given.items() if value is not None])
    options.check(theme=theme, dpi=dpi, pace=pace, per_page=per_page, quiz=quiz, progress=progress)
    width, height = options.pixels(size, dpi, kind.size)
    framing = frame_options(view, language, panels, width / height)

    chosen: tuple[Step, ...]
    if isinstance(problem, Step):
        _refuse_run_options(
            algorithm=algorithm,
            order=order,
            detail=detail,
            maximize=maximize,
            steps=steps,
            search=search,
        )
        run, chosen = TableRun(problem.setup), (problem,)
    else:
        run = TableRun(set_up(problem, algorithm, order, detail, maximize))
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
                "Leave it out, or export step.problem."
            )
