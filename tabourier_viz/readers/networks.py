"""`read_network`, and the CSV that saves a network."""

from collections.abc import Iterable
from typing import Any, cast

from ..choices import DecimalMark
from ..errors import ProblemError
from ..model.exact import plain
from ..model.network import Network, positions_of
from ..model.table import Label
from .dispatch import Mark, read_file
from .locate.headings import UNDIRECTED
from .saved import csv_field
from .source import Source
from .wording import quoted


def read_network(
    path: Source,
    *,
    source: Label | list[Any] | None = None,
    sink: Label | list[Any] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    cells: str | None = None,
    header: bool | None = None,
    index: bool | None = None,
    decimal: DecimalMark | None = None,
    forbidden: Mark | Iterable[Mark] = (),
    maximize: bool = False,
    directed: bool = True,
) -> Network:
    r"""Read a flow network from a file. The layout is detected from the content.

    It may be a list of arcs, with or without headings or counts above it; a matrix of capacities,
    which one of costs may follow; a table of costs with supplies and demands; a DIMACS `max` or
    `min` file; or a graph in GML, GraphML or networkx's edge list.

    Parameters
    ----------
    path : path, bytes or open file
        Text, such as CSV, or a workbook.
    source, sink : label or list of labels, optional
        By default, those that the file states; or the nodes named s and t, or source and sink;
        or else the only node that no arc enters, and the only one that no arc leaves.
    sheet : str or int, optional
        A workbook's sheet, by name or by number from 1.
    encoding : str, optional
        The code page of a text, such as "cp1252". By default it is detected.
    cells : str, optional
        The block to read, such as "B3:E6", with its headings, supplies and demands.
    header : bool, optional
        Whether the first row holds headings. Detected by default.
    index : bool, optional
        Whether the first column of a table or a matrix holds labels. Detected by default.
    decimal : {".", ","}, optional
        The decimal mark. Detected by default.
    forbidden : str, number or list of them, optional
        More ways to write that a cell of a table or a matrix has no arc, such as 9999.
    maximize : bool, default False
        Whether a table with supplies and demands holds profits. They become negative costs.
    directed : bool, default True
        With False, each arc is an undirected edge.

    Returns
    -------
    Network
        Its `reading` says how the file was read, and what was left out.

    Raises
    ------
    ProblemError
        If the file is none of these, or a line is bad. The message names the line.

    Warns
    -----
    ReadingWarning
        If the file may mean something else, as when cells are merged or a number can be read in
        two ways. `reading` repeats the warning.

    Examples
    --------
    >>> tv.read_network(b"from,to,capacity\ns,a,6\na,t,3").reading
    '3 nodes, 2 arcs, from s to t, a list of arcs'
    """
    given: dict[str, Any] = {"source": source, "sink": sink, "sheet": sheet, "encoding": encoding}
    given |= {"cells": cells, "header": header, "index": index, "decimal": decimal}
    given |= {"forbidden": forbidden, "maximize": maximize, "directed": directed}
    return cast(Network, read_file(path, given, network=True))


def arcs_csv(network: Network) -> str:
    """CSV text that `read_network` gives back as an equal network: its arcs, then its nodes.

    As in `to_csv`, labels that are neither text nor whole numbers come back as their text.
    """
    fields: dict[str, Label] = {}
    for node in network.nodes:
        if fields.setdefault(csv_field(node), node) != node:
            raise ProblemError(f"Two nodes would both be saved as {quoted(str(node))}. Rename one.")
    lines = [*_arc_lines(network), [], *_node_lines(network)]
    return "".join(",".join(line) + "\n" for line in lines)


def _arc_lines(network: Network) -> list[list[str]]:
    lines = [[*(["from", "to"] if network.directed else UNDIRECTED), "capacity", "cost"]]
    for tail, head, capacity, cost in network.arcs:
        limit = "inf" if capacity is None else plain(capacity)
        lines.append([csv_field(tail), csv_field(head), limit, plain(cost)])
    if any(network.lower):
        for line, bound in zip(lines, ["lower", *map(plain, network.lower)], strict=True):
            line.append(bound)
    return lines


def _node_lines(network: Network) -> list[list[str]]:
    if (supplies := network.supplies) is None:
        heading = "role"
        cells = dict.fromkeys(network.sources, "source") | dict.fromkeys(network.sinks, "sink")
    else:
        heading, cells = "supply", {node: plain(supply) for node, supply in supplies.items()}
    lines = [["node", heading], *([csv_field(it), cells.get(it, "")] for it in network.nodes)]
    if positions := positions_of(network):
        places = [("x", "y"), *(positions[node] for node in network.nodes)]
        for line, place in zip(lines, places, strict=True):
            line.extend(map(str, place))
    return lines
