"""The commands and their options. An option that is not given is left to the library's default."""

import re
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction
from collections.abc import Callable
from functools import cache, partial
from importlib.metadata import version
from typing import Any, get_args

from .. import examples
from ..algorithms.orders import HEURISTICS
from ..choices import ExerciseAlgorithm, PanelName, PathRule
from ..readers import FORMATS
from ..runs.methods import METHODS
from . import commands
from .lab import lab

Add = Callable[..., None]
Group = Callable[[str], Add]
_READING = "how to read FILE"


def parser() -> tuple[ArgumentParser, set[str]]:
    """The parser, and every flag that it knows."""
    root = ArgumentParser(
        "tabourier-viz",
        description="Learn and teach the linear assignment problem, maximum flow and "
        "minimum-cost flow.",
    )
    root.add_argument("--version", action="version", version=version("tabourier-viz"))
    subparsers = root.add_subparsers(required=True, metavar="COMMAND")
    flags: set[str] = set()
    for action, summary, declarations in (
        (lab, "put the course notebooks in a folder and open JupyterLab", [_lab]),
        (
            commands.solve,
            "print an optimal assignment, or a maximum flow of minimum cost",
            [_file, _network, _solve],
        ),
        (commands.steps, "explain each step in words", [_file, _network, _run, _steps]),
        (
            commands.export,
            "write frames, a PDF, a GIF, slides or a page",
            [_file, _network, _run, _export],
        ),
        (commands.compare, "compare the methods' work and time", [_compare]),
        (
            commands.exercises,
            "write a sheet for each student, and the keys",
            [_exercises, _reading, _network],
        ),
        (commands.marks, "gather a class's quiz results into one CSV", [_marks]),
    ):
        command = subparsers.add_parser(
            action.__name__, help=summary, description=summary, argument_default=SUPPRESS
        )
        command.set_defaults(command=action)

        group = _grouping(command, flags)
        for declare in declarations:
            declare(group)
    return root, flags


def _grouping(command: ArgumentParser, flags: set[str]) -> Group:
    """Make functions that add arguments under a heading of `--help`, and record their flags."""
    headed = cache(command.add_argument_group)

    def add(title: str, *names: str, **settings: Any) -> None:
        flags.update(headed(title).add_argument(*names, **settings).option_strings)

    return lambda title: partial(add, title)


def _lab(group: Group) -> None:
    add = group("the notebooks")
    where = "where to put them (default: %(default)s)"
    add("folder", nargs="?", default="tabourier-notebooks", metavar="FOLDER", help=where)
    add("--copy-only", action="store_true", default=False, help="do not start JupyterLab")
    add = group("JupyterLab")
    add("--no-browser", action="store_true", default=False, help="print the address instead")
    add("--port", type=int, default=None, help="the port to listen on, at 127.0.0.1")


def _file(group: Group, **settings: Any) -> None:
    add = group("the problem")
    named = ", ".join(examples.BY_NAME)
    where = f"a file, - for standard input, or an example: {named}"
    add("file", metavar="FILE", help=where, **settings)
    add("--maximize", action=BooleanOptionalAction, help="seek the largest total")
    _reading(group)


def _reading(group: Group) -> None:
    add = group(_READING)
    add("--header", action=BooleanOptionalAction, help="whether the first row holds labels")
    add("--index", action=BooleanOptionalAction, help="whether the first column holds labels")
    add("--sheet", type=_number_or_name, help="a workbook's sheet, by name or number")
    add("--cells", metavar="B3:E6", help="the table's block, with its labels; all else is ignored")
    add("--forbidden", action="append", metavar="MARK", help="marks a forbidden cell; repeatable")
    add("--decimal", metavar="SIGN", help="the decimal sign, . or ,")
    add("--encoding", help="the code page, such as cp1252")
    add("--assignment", action="store_true", help="read a table, even if it looks like a network")
    add("--input-format", metavar="NAME", help=f"the format of FILE: {', '.join(FORMATS)}")


def _network(group: Group) -> None:
    add = group("a network in place of a table")
    add("--network", action="store_true", help="read a network, even if it looks like a table")
    add("--source", action="append", metavar="NODE", help="where the flow starts; may repeat")
    add("--sink", action="append", metavar="NODE", help="where it ends; may repeat")
    add("--directed", action=BooleanOptionalAction, help="whether arcs go one way only (default)")


def _input_format(group: Group) -> None:
    add = group(_READING)
    add("--format", dest="input_format", metavar="NAME", help="the same as --input-format")


def _language(add: Add) -> None:
    add("--language", help="en (default) or fr")


def _solve(group: Group) -> None:
    _input_format(group)
    add = group("the output")
    add("--json", action="store_true", help="print JSON")
    add("--certificate", action="store_true", help="add the proof of optimality")
    add("--alternatives", action="store_true", help="also print every other optimal matching")


def _run(group: Group) -> None:
    add = group("the run")
    add(
        "--algorithm",
        help=f"the method: {', '.join(METHODS)}. hungarian is the Kuhn-Munkres method. The default "
        "is tabourier for a table; for a network, augmenting-paths (maximum flow), or "
        "shortest-paths (minimum-cost flow) if it has costs",
    )
    add("--order", help=f"of phase B: rows separated by commas, or {', '.join(HEURISTICS)}")
    add("--detail", help="half (default), or edge for slow motion")
    add(
        "--start",
        help="a flow such as 1,0,1 or 's>a=1,a>t=1', or blocking; a matching such as x1=y2,x2=y1; "
        "for modi, northwest (default), least-cost, vogel, or a plan such as 'x1>y1=5'",
    )
    rules = ", ".join(get_args(PathRule))
    add("--paths", help=f"to take first, such as 's,a,t;s,b,t'; or a rule: {rules}")
    add("--proof", action="store_true", help="add the steps that find the prices (dual variables)")


def _steps(group: Group) -> None:
    _input_format(group)
    add = group("the output")
    add("--json", action="store_true", help="print one JSON object a step")
    _language(add)


def _export(group: Group) -> None:
    add = group("which steps to keep")
    add("--steps", help="key, or the numbers that frames show, such as 7-14 or 3,9-12")
    add("--search", type=_number_or_name, help="one search, by its number or its row")
    add = group("the picture")
    add("--view", help="graph (default), table, tree or flow")
    add("--layout", help="study, or lecture: the default for .pptx .tex .gif and .mp4")
    add("--arrange", help="untangled (default), or fixed to keep the vertices in table order")
    add("--panels", help=f"those to keep, separated by commas: {', '.join(get_args(PanelName))}")
    add("--theme", help="light, dark or print")
    _language(add)
    add("--size", type=_size, metavar="WxH", help="in pixels, such as 1920x1080")
    add("--dpi", type=float, help="pixels to the inch, for .png .gif .mp4 and .pptx")
    add = group("the output")
    add("out", metavar="OUT", help="a folder, or a .pdf .gif .mp4 .pptx .tex .html .zip .png .svg")
    add("--format", help="of the frames in a folder: png (default), svg or pdf")
    add("--pace", type=float, metavar="SECONDS", help="for each step of a film or a page")
    add("--per-page", type=int, metavar="N", help="make the PDF a handout, N frames a page")
    add("--quiz", action="store_true", help="make the page a quiz; a .zip is one for SCORM")
    add("--progress", action=BooleanOptionalAction, help="show or hide the progress bar")


def _compare(group: Group) -> None:
    _file(group, nargs="?")
    _input_format(group)
    add = group("what to compare")
    names = "methods, separated by commas (default: all)"
    add("--algorithms", type=lambda text: text.split(","), help=names)
    add("--paper", action="store_true", help="test the paper's claims, in place of FILE")
    add = group("the output")
    add("--chart", metavar="PATH", help="also save the chart, as .png, .svg or .pdf")
    _language(add)


def _exercises(group: Group) -> None:
    add = group("the sheets")
    add("out", metavar="OUT", help="the folder to write")
    methods = ", ".join(get_args(ExerciseAlgorithm))
    add("--algorithm", help=f"{methods} (default: the first, or the usual one for --problem)")
    add("--start", help="a first plan such as vogel; blocking, for a flow; or your own")
    add("--proof", action="store_true", help="ask for the prices (dual variables) too")
    add("--count", type=int, help="how many students (default: 30)")
    add("--paper", help="a4 (default) or letter")
    _language(add)
    add = group("the problems")
    add("--problem", action="append", metavar="FILE", help="a problem of your own; may repeat")
    add("--rows", type=_count_or_labels, help="how many, or labels such as Ann,Bo,Cy")
    add("--nodes", type=_count_or_labels, dest="rows", help="the same, for a network")
    add("--columns", type=_count_or_labels, help="a count or labels (default: as many as rows)")
    add("--fill", type=float, help="the share of cells that are allowed, from 0 to 1")
    add("--maximize", action="store_true", help="profits rather than costs")
    add("--seed", type=int, help="another seed gives other problems")
    add = group("what the algorithm meets")
    add("--searches", type=int, help="how many searches phase B makes")
    add("--chain-length", type=int, metavar="EDGES", help="the length of the longest chain")
    add("--adjustments", type=int, help="how often the Hungarian method adjusts the table")
    add("--unique", action=BooleanOptionalAction, help="a single optimum (default), or several")
    add("--corrected", action=BooleanOptionalAction, help="a mark that is corrected")
    add("--truncated", action=BooleanOptionalAction, help="a truncated chain")
    add("--augmentations", type=int, help="how many paths or cycles a flow or a matching needs")
    add("--backward", action=BooleanOptionalAction, help="a flow needs a backward arc (default)")
    add("--pivots", type=int, help="how often MODI changes the first plan")
    add("--degenerate", action=BooleanOptionalAction, help="a basic cell that holds 0")
    add("--unbalanced", action=BooleanOptionalAction, help="supply and demand that differ in total")
    add("--complete", action=BooleanOptionalAction, help="a matching that leaves no row free")


def _marks(group: Group) -> None:
    add = group("the submissions")
    add("folder", metavar="FOLDER", help="results files and saved notebooks, at any depth")
    add = group("the output")
    add("out", nargs="?", default=None, metavar="OUT", help="the CSV (default: FOLDER/marks.csv)")
    add("--per-student", action="store_true", help="a row for each student, a column for each quiz")


def _number_or_name(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def _count_or_labels(text: str) -> int | list[str]:
    if "," in text:
        return [label.strip() for label in text.split(",")]
    if not re.fullmatch(r"\s*[-+]?\d+\s*", text):
        raise ArgumentTypeError(f"{text!r} is neither a count nor labels such as Ann,Bo,Cy")
    return int(text)


def _size(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"(\d+)\s*[x×X,]\s*(\d+)", text)):
        raise ArgumentTypeError(f"{text!r} is not a size such as 1920x1080")
    return int(match[1]), int(match[2])
