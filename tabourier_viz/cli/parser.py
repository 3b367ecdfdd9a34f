"""The commands and their options. An option that is not given is left to the library's default."""

import re
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

from .. import examples
from ..algorithms.orders import HEURISTICS
from ..readers import FORMATS
from ..runs.methods import METHODS
from . import commands
from .lab import lab

Add = Callable[..., Any]


def parser() -> tuple[ArgumentParser, set[str]]:
    """The parser, and every flag that it knows."""
    root = ArgumentParser(
        "tabourier-viz", description="Learn and teach the assignment problem, step by step."
    )
    root.add_argument("--version", action="version", version=version("tabourier-viz"))
    subparsers = root.add_subparsers(required=True, metavar="COMMAND")
    flags: set[str] = set()
    for action, summary, declarations in (
        (lab, "put the course notebooks in a folder and open JupyterLab", [_lab]),
        (commands.solve, "print the best assignment", [_file, _solve]),
        (commands.steps, "tell each step in words", [_file, _run, _steps]),
        (commands.export, "write frames, a PDF, a GIF, slides or a page", [_file, _run, _export]),
        (commands.compare, "compare the methods' work and time", [_compare]),
        (commands.exercises, "write a sheet for each student, and the keys", [_exercises]),
    ):
        command = subparsers.add_parser(
            action.__name__, help=summary, description=summary, argument_default=SUPPRESS
        )
        command.set_defaults(command=action)

        def add(*names: str, to: ArgumentParser = command, **settings: Any) -> None:
            flags.update(to.add_argument(*names, **settings).option_strings)

        for declare in declarations:
            declare(add)
    return root, flags


def _lab(add: Add) -> None:
    add("folder", nargs="?", default="tabourier-notebooks", metavar="FOLDER")
    add("--copy-only", action="store_true", default=False, help="do not start JupyterLab")
    add("--no-browser", action="store_true", default=False, help="print the address instead")
    add("--port", type=int, default=None)


def _file(add: Add, **settings: Any) -> None:
    where = f"a file, - for standard input, or an example: {', '.join(examples.NAMED)}"
    add("file", metavar="FILE", help=where, **settings)
    add("--maximize", action=BooleanOptionalAction, help="seek the largest total")
    add("--header", action=BooleanOptionalAction, help="whether the first row holds labels")
    add("--index", action=BooleanOptionalAction, help="whether the first column holds labels")
    add("--sheet", type=_number_or_name, help="a workbook's sheet, by name or number")
    add("--input-format", metavar="NAME", help=f"how to read FILE: {', '.join(FORMATS)}")
    add("--forbidden", action="append", metavar="MARK", help="also means forbidden; may repeat")
    add("--decimal", metavar="SIGN", help="the decimal sign, . or ,")
    add("--encoding", help="such as cp1252")


def _input_format(add: Add) -> None:
    add("--format", dest="input_format", metavar="NAME", help="the same as --input-format")


def _language(add: Add) -> None:
    add("--language", help="en or fr")


def _solve(add: Add) -> None:
    _input_format(add)
    add("--json", action="store_true", help="print JSON")
    add("--certificate", action="store_true", help="add the proof of optimality")


def _run(add: Add) -> None:
    add("--algorithm", help=", ".join(METHODS))
    add("--order", help=f"of phase B: rows separated by commas, or {', '.join(HEURISTICS)}")
    add("--detail", help="half, or edge for slow motion")
    _language(add)


def _steps(add: Add) -> None:
    _input_format(add)
    add("--json", action="store_true", help="print one JSON object a step")


def _export(add: Add) -> None:
    add("out", metavar="OUT", help="a folder, or a .pdf .gif .mp4 .pptx .tex .html .png .svg file")
    add("--format", help="of the frames in a folder: png, svg or pdf")
    add("--steps", help="key, or the numbers that frames show, such as 7-14 or 3,9-12")
    add("--search", type=_number_or_name, help="one search, by its number or its row")
    add("--view", help="graph or flow")
    add("--panels", help="such as graph, or graph,table")
    add("--theme", help="light, dark or print")
    add("--size", type=_size, metavar="WxH", help="in pixels, such as 1920x1080")
    add("--dpi", type=float)
    add("--pace", type=float, metavar="SECONDS", help="for each step of a film or a page")
    add("--per-page", type=int, metavar="N", help="make the PDF a handout")
    add("--quiz", action="store_true", help="make the HTML page a quiz")
    add("--progress", action=BooleanOptionalAction, help="show or hide the progress bar")


def _compare(add: Add) -> None:
    _file(add, nargs="?")
    _input_format(add)
    add("--algorithms", type=lambda text: text.split(","), help="names, separated by commas")
    add("--chart", metavar="PATH", help="also save the chart, as .png, .svg or .pdf")
    add("--paper", action="store_true", help="test the paper's claims, in place of FILE")
    _language(add)


def _exercises(add: Add) -> None:
    add("out", metavar="OUT", help="the folder to write")
    add("--count", type=int, help="how many students")
    add("--rows", type=int)
    add("--columns", type=int)
    add("--seed", type=int, help="another seed gives other tables")
    add("--searches", type=int, help="how many searches phase B makes")
    add("--chain-length", type=int, metavar="EDGES", help="the length of the longest chain")
    add("--fill", type=float, help="the share of cells that are allowed, from 0 to 1")
    add("--unique", action=BooleanOptionalAction, help="a single optimum")
    add("--corrected", action=BooleanOptionalAction, help="a mark that is corrected")
    add("--truncated", action=BooleanOptionalAction, help="a truncated chain")
    add("--maximize", action="store_true")
    add("--paper", help="a4 or letter")
    _language(add)


def _number_or_name(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def _size(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"(\d+)\s*[x×X,]\s*(\d+)", text)):
        raise ArgumentTypeError(f"{text!r} is not a size such as 1920x1080")
    return int(match[1]), int(match[2])
