"""What each command does. Its parameters are the options that `parser` gives it."""

import os
import sys
import warnings
from pathlib import Path
from typing import Any

from .. import examples
from ..errors import ProblemError
from ..model.network import Network
from ..model.printout import counted
from ..model.problem import Problem, as_problem
from ..narration.phrasebook import Phrasebook
from ..readers import FORMATS, ReadingWarning, read_file
from ..runs.method import method_of, trace
from ..runs.methods import kind_of, names_for
from ..runs.networks import NETWORKS
from ..runs.steps import set_up
from .json_text import dumps
from .messages import as_flags
from .reports import REPORTS
from .steering import steered

READING = (
    *("header", "index", "sheet", "cells", "input_format", "forbidden", "decimal", "encoding"),
    "assignment",
)
_OF_NETWORKS = ("source", "sink", "directed")
_READING_FLAGS = {
    *(f"--{name}" for name in (*READING, *_OF_NETWORKS)),
    *("--format", "--no-header", "--no-index", "--no-directed"),
}


def solve(
    json: bool = False, certificate: bool = False, alternatives: bool = False, **options: Any
) -> None:
    problem = _problem(options)
    report = REPORTS[kind_of(problem)]
    for line in report.answer(
        problem, json=json, certificate=certificate, alternatives=alternatives
    ):
        print(line)


def steps(json: bool = False, language: str = "en", **options: Any) -> None:
    problem = _problem(options)
    setup = set_up(problem, **steered(problem, options))
    method = method_of(setup)
    narrator = method.narrator(setup, Phrasebook(language, method.kind.maximizes(setup.problem)))
    for step in trace(setup):
        title, sentences = narrator.title(step), narrator.sentences(step)
        if json:
            fields = REPORTS[method.kind].step_fields(step)
            print(dumps(fields | {"title": title, "narration": sentences}))
        else:
            print(f"{step.index + 1}. {title}", *sentences, sep="\n   ")


def export(out: str, **options: Any) -> None:
    from ..exports import export as exported

    # Messages about the file say --format, which here is also the format of the frames.
    if options.get("format") in FORMATS:
        options["input_format"] = options.pop("format")
    problem = _problem(options)
    paths = exported(problem, out, **steered(problem, options))
    written = (
        f"{counted(len(paths), 'frame')} in {Path(out)}{os.sep}" if Path(out).is_dir() else out
    )
    print(f"Wrote {written}. {REPORTS[kind_of(problem)].summary(problem)}")


def compare(paper: bool = False, chart: str | None = None, **options: Any) -> None:
    from ..exports.safe import replacing
    from ..teaching import claims, comparison

    if paper == ("file" in options):
        raise ProblemError("Give either FILE, to compare the methods on it, or --paper.")
    if paper:
        print(claims.report(language=options.get("language", "en")))
        return
    if chart and Path(chart).suffix not in (".png", ".svg", ".pdf"):
        raise ProblemError(f"The chart is saved as .png, .svg or .pdf, not as {chart!r}.")
    result = comparison.compare(_problem(options), **options)
    print(result)
    if chart:
        with replacing(chart) as temporary:
            result.chart().savefig(temporary, format=Path(chart).suffix[1:])


def exercises(out: str, **options: Any) -> None:
    from ..exports.class_set import exercise_sheets

    names = [name for name in (*READING, *_OF_NETWORKS, "network") if name in options]
    reading = {name: options.pop(name) for name in names}
    if "problem" in options:
        if "count" in options:
            raise ProblemError("Each --problem makes one sheet, to copy. Leave out --count.")
        # As in the other commands, the method settles whether a file is a table or a network.
        reading |= {
            "algorithm": options.get("algorithm"),
            "maximize": options.pop("maximize", None),
        }
        options["problem"] = [_problem({"file": it, **reading}) for it in options["problem"]]
        options = steered(options["problem"][0], options)
    elif reading:
        raise ProblemError("How to read a file applies only with --problem FILE.")
    print(f"Wrote {len(exercise_sheets(out, **options))} files in {out}.")


def marks(folder: str, out: str | None, per_student: bool = False) -> None:
    from ..exports import gradebook

    print(gradebook.marks(folder, out, per_student=per_student))


def _problem(options: dict[str, Any]) -> Problem | Network:
    """Take FILE and the reading options out of `options`, and say how the file was read."""
    file, maximize = options.pop("file"), options.pop("maximize", None)
    names = [name for name in (*READING, *_OF_NETWORKS) if name in options]
    given = {name.removeprefix("input_"): options.pop(name) for name in names}
    as_network = _is_network(options.pop("network", False), given, options.get("algorithm"))
    example = examples.BY_NAME.get(file.replace("-", "_"))
    if example and not Path(file).is_file():
        problem = example()
        if isinstance(problem, Network) or as_network:
            for name in ["maximize"] if maximize else given:
                raise ProblemError(f"--{name} does not apply to this network. Leave it out.")
            return problem if isinstance(problem, Network) else Network.from_table(problem)
    elif file == "-" or Path(file).exists():
        source = sys.stdin.buffer.read() if file == "-" else file
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ReadingWarning)  # the line below says it too
            problem = read_file(source, given | {"maximize": bool(maximize)}, as_network)
        print(f"Read {as_flags(problem.reading or '', _READING_FLAGS)}", file=sys.stderr)
    else:
        raise ProblemError(
            f"There is no file {file!r}, and no example of that name. "
            f"The examples are: {', '.join(examples.BY_NAME)}."
        )
    if isinstance(problem, Network):
        return problem
    if "order" in options:
        options["order"] = _order(options["order"], problem)
    return as_problem(problem, maximize)


def _is_network(is_asked: bool, given: dict[str, Any], algorithm: str | None) -> bool | None:
    """What the flags say that FILE is; None leaves it to the file."""
    if is_asked or given.keys() & _OF_NETWORKS or algorithm in names_for(NETWORKS):
        if "assignment" in given:
            raise ProblemError("--assignment does not go with a network's options. Leave one out.")
        return True
    return False if algorithm else None


def _order(text: str, problem: Problem) -> Any:
    """A heuristic's name, or rows' labels separated by commas."""
    rows = {str(label): label for label in problem.rows}
    names = [name.strip() for name in text.split(",")]
    return [rows.get(name, name) for name in names] if names[1:] or text in rows else text
