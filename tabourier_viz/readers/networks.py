"""`read_network`: a list of arcs, a table with supplies and demands, or a DIMACS file."""

import re
from collections.abc import Sequence
from itertools import dropwhile

from ..errors import ProblemError
from ..model.arcs import Arc, read_arc
from ..model.exact import Number, plain
from ..model.network import Network, read_as, with_supplies, with_terminals
from ..model.problem import Problem
from ..model.table import Label
from .block import extent
from .cells import Forbidden, Kind, kind, parse_cell
from .formats.archive import is_workbook
from .formats.delimited import split_text
from .formats.markdown import unfenced
from .formats.workbook import sheet_grid
from .grid import Grid, Row
from .label_text import label_of
from .limits import MAX_CELLS
from .locate.names import CAPACITY_WORDS, names
from .options import Account, Options
from .saved import csv_field
from .source import Source, as_text, load, name_of, split_lines
from .values import values_for
from .wording import quoted, some

_DIMACS = re.compile(r"(?:^|[\r\n])[ \t]*p\s+(max|min)\s")
_HEADINGS = {
    "tail": "tail from source start origin u de origine départ",
    "head": "head to target end destination v vers à arrivée extrémité",
    "capacity": "capacity cap upper capacité capacite",
    "cost": "cost weight price coût cout prix",
}
_HEAD_LINES = 50  # enough to find the headings under any title
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(?:\.\d{3})+")
_NO_LIMIT = ("", "inf", "+inf", "infinity", "∞", "none")


def read_network(
    path: Source,
    *,
    source: Label | None = None,
    sink: Label | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
) -> Network:
    r"""The network in a file, whose kind is told by its content.

    It may be a list of arcs (tail, head, capacity and perhaps cost, with or without headings);
    a table with a last column "Supply" and a last row "Demand"; or a DIMACS `max` or `min` file.
    For `min`, flows, amounts and costs are given in the file's own terms.

    Parameters
    ----------
    path : path, bytes or open file
        Text, such as CSV, or a workbook.
    source, sink : label, optional
        For a list of arcs. By default the nodes named s and t, or source and sink; or else the
        only node that no arc enters, and the only one that no arc leaves.
    sheet : str or int, optional
        A workbook's sheet, by name or by number from 1.
    encoding : str, optional
        The code page of a text, such as "cp1252". By default it is detected.

    Returns
    -------
    Network
        Its `reading` says how the file was read.

    Raises
    ------
    ProblemError
        If the file is none of these, or a line is bad. The message names the line.

    Examples
    --------
    >>> tv.read_network(b"from,to,capacity\ns,a,6\na,t,3").reading
    '3 nodes, 2 arcs, from s to t, a list of arcs'
    """
    try:
        content, account = _content(path, sheet, encoding)
        is_list = isinstance(content, Grid) and not _has_margins(content)
        if isinstance(content, Grid) and is_list:
            network, what = _from_arcs(content, source, sink), "a list of arcs"
        elif source is not None or sink is not None:
            raise ProblemError("This file sets its own source and sink. Leave those out.")
        elif isinstance(content, Grid):
            network, what = _from_margins(content), "a table of supplies and demands"
        else:
            network, what = _from_dimacs(content), "DIMACS"
    except ProblemError as error:
        name = name_of(path)
        raise ProblemError(f"{name}: {error}" if name else str(error)) from None
    account.facts += _loose_ends(network) if is_list else []
    return read_as(
        network, " ".join([", ".join([what, *account.facts]), *(it.text for it in account.doubts)])
    )


def arcs_csv(network: Network) -> str:
    lines = ["from,to,capacity,cost"]
    for tail, head, capacity, cost in network.arcs:
        limit = "inf" if capacity is None else plain(capacity)
        lines.append(f"{csv_field(tail)},{csv_field(head)},{limit},{plain(cost)}")
    return "\n".join([*lines, ""])


def _loose_ends(network: Network) -> list[str]:
    """A misspelt name makes two nodes, through which nothing can flow."""
    passed = {arc.tail for arc in network.arcs} & {arc.head for arc in network.arcs}
    loose = [str(node) for node in network.nodes[1:-1] if node not in passed]
    return [f"in which no flow can pass {some(loose)} (misspelt?)"] * bool(loose)


def is_network(path: Source, sheet: str | int | None = None, encoding: str | None = None) -> bool:
    """Whether a file says that it holds one: as DIMACS, or by its headings."""
    try:
        content, _ = _content(path, sheet, encoding, _HEAD_LINES)
    except ProblemError:
        return False
    return not isinstance(content, Grid) or _heads_arcs(content.rows[0])


def _heads_arcs(row: Row) -> bool:
    return {"tail", "head", "capacity"} <= set(_roles(row))


def _content(
    path: Source, sheet: str | int | None, encoding: str | None, lines: int | None = None
) -> tuple[Grid | str, Account]:
    """The cells, perhaps of the first `lines` alone; or the text, if it is DIMACS."""
    content, account = load(path), Account()
    options = Options(sheet=sheet)
    if isinstance(content, bytes) and is_workbook(content):
        _, grid = sheet_grid(content, options, account)
    elif _DIMACS.search(text := as_text(content, encoding, account)):
        return text, account
    else:
        head = unfenced(text, account).split("\n", lines or 0)[:lines]
        grid = split_text("\n".join(head), options, account)
    if not grid.rows:
        raise ProblemError("The file is empty.")
    if values_for(grid, grid.rows, None, options, Account()).decimal == ",":
        for row in grid.rows:  # beside 2,5, the point of 1.200 parts thousands
            row.cells[:] = [
                it.replace(".", "") if type(it) is str and _THOUSANDS.fullmatch(it) else it
                for it in row.cells
            ]
    # An arc or a header has two cells at least, so a line with one is a title.
    rows = list(dropwhile(lambda row: sum(map(bool, row.cells)) < 2, grid.rows)) or grid.rows
    if rows[1:] and _heads_arcs(rows[1]) and not any(map(str.isdigit, rows[0].joined())):
        rows = rows[1:]  # the first only groups the headings
    blank = min(next(at for at, cell in enumerate(row.cells) if cell) for row in rows)
    return grid.cropped(range(blank, MAX_CELLS), range(rows[0].line, rows[-1].line + 1)), account


def _cells(row: Row) -> list[str]:
    return row.cells[: extent(row)]


def _number(text: str, place: str) -> Number:
    try:
        number = parse_cell(text)
    except ProblemError as error:
        raise ProblemError(f"{place}: {error}") from None
    if number is None:
        raise ProblemError(f"{place} needs a number, not {quoted(text)}.")
    return number


def _limit(text: str, place: str) -> Number | None:
    return None if text.lower() in _NO_LIMIT else _number(text, place)


def _roles(row: Row) -> list[str | None]:
    roles = {word: role for role, words in _HEADINGS.items() for word in words.split()}
    return [roles.get(cell.lower()) for cell in _cells(row)]


def _from_arcs(grid: Grid, source: Label | None, sink: Label | None) -> Network:
    rows, roles = grid.rows, _roles(grid.rows[0])
    if "tail" in roles and "head" in roles and ("capacity" in roles or "cost" in roles):
        for cell, role in zip(rows[0].cells, roles, strict=False):
            if role is None or roles.count(role) > 1:
                raise ProblemError(
                    f"The heading {quoted(cell)} is unknown or repeats another. A list of arcs has "
                    "only from, to, capacity and cost."
                )
        rows, least = rows[1:], 2
    else:
        roles, least = list(_HEADINGS), 3
    arcs = []
    for row in rows:
        place, given = grid.where(row).capitalize(), dict(zip(roles, row.cells, strict=False))
        is_worded = least == 3 and kind(given.get("capacity", ""), Forbidden()) is Kind.WORD
        has_ends = given.get("tail") and given.get("head") and len(row.cells) >= least
        if not has_ends or is_worded or len(_cells(row)) > len(roles):
            raise ProblemError(
                f"{place}, {quoted(row.joined())}, is no arc, which has: "
                f"{', '.join(map(str, roles))}. If this is a table, it needs a last column "
                '"Supply" and a last row "Demand".'
            )
        capacity = _limit(given.get("capacity", ""), f"{place}, the capacity")
        cost = _number(given.get("cost") or "0", f"{place}, the cost")
        arcs.append(
            read_arc((label_of(given["tail"]), label_of(given["head"]), capacity, cost), place)
        )
    ends = (_terminal(arcs, role, given) for role, given in (("source", source), ("sink", sink)))
    return Network(arcs, *ends)


def _terminal(arcs: Sequence[Arc], role: str, given: Label | None) -> Label:
    if given is not None:
        return str(given)
    tails, heads = ([arc[end] for arc in arcs] for end in (0, 1))
    nodes = list(dict.fromkeys(tails + heads))
    named = [
        node for node in nodes if str(node).lower() in (role, "s" if role == "source" else "t")
    ]
    alone = [node for node in nodes if node not in (heads if role == "source" else tails)]
    if len(named) == 1 and (named[0] in alone or len(alone) != 1):
        return named[0]
    if len(alone) == 1 and not named:
        return alone[0]
    raise ProblemError(f"Cannot tell which node is the {role}. Name it with {role}=.")


def _has_margins(grid: Grid) -> bool:
    labels = _cells(grid.rows[0])[-1], grid.rows[-1].cells[0]
    return all(names(label, CAPACITY_WORDS) for label in labels)


def _from_margins(grid: Grid) -> Network:
    top, *body, bottom = grid.rows
    count = max(len(_cells(row)) for row in [top, *body]) - 2
    columns = _cells(top)[-1 - count : -1]

    def cells(row: Row) -> list[tuple[str, str]]:
        padded = [*row.cells[1:], *[""] * (count + 1)]
        return [
            (text, f"{grid.where(row).capitalize()}, cell {at}")
            for at, text in enumerate(padded[: count + 1], 2)
        ]

    costs = []
    for row in body:
        try:
            costs.append([parse_cell(text) for text, _ in cells(row)[:-1]])
        except ProblemError as error:
            raise ProblemError(f"{grid.where(row).capitalize()}: {error}") from None
    problem = Problem(costs, rows=[row.cells[0] for row in body], columns=columns)
    supply = [_number(*cells(row)[-1]) for row in body]
    return Network.from_table(problem, supply, [_number(*cell) for cell in cells(bottom)[:-1]])


def _from_dimacs(text: str) -> Network:
    lines = [(f"Line {at}", line.split()) for at, line in enumerate(split_lines(text), 1)]
    (place, first), *rest = [line for line in lines if line[1] and line[1][0][0] != "c"]
    if len(first) != 4 or first[0] != "p" or not all(map(str.isdecimal, first[2:])):
        raise ProblemError(f"{place} should be: p max NODES ARCS, or p min NODES ARCS.")
    is_min, count = first[1] == "min", int(first[2])
    forms = {"n": "n ID SUPPLY", "a": "a FROM TO LOW CAP COST"}
    forms = forms if is_min else {"n": "n ID s|t", "a": "a FROM TO CAP"}

    def node(text: str, place: str) -> int:
        if not text.isdecimal() or not 1 <= int(text) <= count:
            raise ProblemError(f"{place}: {quoted(text)} is no node. They go from 1 to {count}.")
        return int(text)

    arcs, lower = [], []
    declared: dict[Label, tuple[str, str]] = {}
    for place, (sort, *words) in rest:
        if sort not in forms or len(words) != forms[sort].count(" "):
            raise ProblemError(f"{place} should be: {', or '.join(forms.values())}.")
        if (
            sort == "n"
            and declared.setdefault(node(words[0], place), (words[1], place))[1] != place
        ):
            raise ProblemError(f"{place} declares the node {words[0]} a second time.")
        if sort == "a":
            low, capacity, cost = words[2:] if is_min else ("0", words[2], "0")
            ends = node(words[0], place), node(words[1], place)
            arcs.append(read_arc((*ends, _limit(capacity, place), _number(cost, place)), place))
            lower.append(_number(low, place))
    if len(arcs) != int(first[3]):
        raise ProblemError(f"The problem line promises {first[3]} arcs, but there are {len(arcs)}.")
    if is_min:
        return with_supplies(arcs, lower, {at: _number(*given) for at, given in declared.items()})
    terminals = {role: at for at, (role, _) in declared.items()}
    if sorted(role for role, _ in declared.values()) != ["s", "t"]:
        raise ProblemError('A max file needs one line "n ID s" and one line "n ID t".')
    return with_terminals(arcs, terminals["s"], terminals["t"])
