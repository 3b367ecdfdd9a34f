"""Which problem a file holds: a matching, an assignment or transportation table, or a network.

Only the layout is looked at here. Each layout gives its evidence, and the strongest wins.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ..errors import ProblemError
from ..model.network import Network
from ..model.problem import Problem
from .assignment import LONG_PROGRAM, read_table
from .content import FileContent
from .formats.amounts import find_amounts, mentions_amounts, read_with_amounts
from .formats.arc_list import read_arc_list
from .formats.capacity_matrix import read_matrices
from .formats.dimacs_flow import is_dimacs_flow, read_dimacs_flow
from .formats.graphs import graph_format, read_graph
from .formats.json_text import records_in
from .formats.matching import read_allowed
from .formats.program import may_be_program, program_grid
from .formats.tokens import tokenize
from .formats.transportation import find_transportation, read_transportation
from .grid import Grid
from .locate.allowed import find_allowed
from .locate.arcs import arc_evidence, find_arcs
from .locate.evidence import Evidence, Strength
from .locate.headings import heads_arcs
from .locate.matrices import find_matrices, matrix_evidence
from .locate.pairs import find_edges
from .locate.supplies import is_named_row
from .options import LAYOUTS, Options, ReadingReport
from .saved import is_saved, saved_allowed, stated_objective
from .saved_tableau import is_saved_tableau, read_saved_tableau

TRANSPORTATION = "a table of supplies and demands"
_TALLEST_TABLE = 5000  # rows: anything longer is a list


class Candidate(NamedTuple):
    """One way to read the file as a network. `report` says how it was found."""

    evidence: Evidence
    what: str
    read: Callable[[Options, ReadingReport], Network]
    report: ReadingReport


def identify_matching(
    content: FileContent, options: Options, report: ReadingReport
) -> Problem | None:
    """The problem of a file that has pairs or ticks, and no values. No other kind lacks them."""
    is_forced = options.format == "matching"
    is_long_program = len(content.text) > LONG_PROGRAM and may_be_program(content.text)
    has_no_grid = content.storage in ("json", "dimacs") or is_long_program
    if not is_forced and (has_no_grid or options.format in LAYOUTS):
        return None
    found = ReadingReport()
    try:
        grid = content.grid_of_words(found)
    except ProblemError:
        if is_forced:
            raise
        return None  # the reader of tables knows what else the text may be
    allowed = saved_allowed(grid, found)
    if not allowed and (is_forced or stated_objective(grid) is None):
        allowed = find_allowed(grid, options, found)
    if not allowed:
        return None
    report.extend(found)
    return read_allowed(allowed)


def identify(content: FileContent, options: Options) -> Candidate:
    """The likeliest way to read a network, however weak. If there is none, an error says why."""
    candidates: list[Candidate] = []
    try:
        for candidate in _candidates(content, options):
            if candidate.evidence.strength is Strength.CERTAIN:
                return candidate
            candidates.append(candidate)
    except ProblemError:
        if not any(it.evidence.strength for it in candidates):
            raise
    if not candidates:
        raise ProblemError(
            "There is no network here. Write a line for each arc, with its tail, head and "
            'capacity; or a table of costs with a column "Supply" and a row "Demand"; or a square '
            "matrix of capacities."
        )
    return max(candidates, key=lambda it: it.evidence.strength)


def _candidates(content: FileContent, options: Options) -> Iterator[Candidate]:
    text, report = content.text, ReadingReport()
    if is_saved(text):
        return
    if content.is_open and not options.cells:
        if is_dimacs_flow(text):
            evidence = Evidence(Strength.CERTAIN, "its problem line says max or min")
            yield Candidate(evidence, "DIMACS", partial(read_dimacs_flow, text), report)
        if name := graph_format(text):
            has_limits = "capacity" in text or "demand" in text
            strength = Strength.CERTAIN if has_limits else Strength.NONE
            evidence = Evidence(strength, "it is a graph with capacities or demands")
            yield Candidate(evidence, name, partial(read_graph, name, text), report)
            return
        if content.storage == "dimacs":
            return
        if content.storage != "latex" and (content.storage == "json" or may_be_program(text)):
            if len(text) > LONG_PROGRAM and not mentions_amounts(text):
                return
            if found := [*_in_program(content, options)]:
                yield from found
                return
    if content.storage not in ("json", "dimacs"):
        grid = content.grid(report)
        if not grid.rows:
            raise ProblemError("The file is empty.")
        yield from _in_grid(grid, options, report)


def _in_program(content: FileContent, options: Options) -> Iterator[Candidate]:
    tokens = tokenize(content.text)
    if amounts := find_amounts(tokens):
        read = partial(read_with_amounts, partial(read_table, content), amounts)
        yield Candidate(amounts.evidence, TRANSPORTATION, read, ReadingReport())
    grid, report = None, ReadingReport()
    if content.storage == "json":
        with suppress(ProblemError):  # it may still be a program
            grid = records_in(content.text)
    if grid and re.search(r'"(?:supply|demand|directed)"', content.text):
        report.doubt("Only the arcs were read, as one-way, and no node's supply or demand.")
    if grid := grid or program_grid(tokens):
        yield from _in_grid(grid, options, report)


def _in_grid(grid: Grid, options: Options, so_far: ReadingReport) -> Iterator[Candidate]:
    """In the order in which they are tried if nothing speaks for any."""
    if is_saved_tableau(grid):
        evidence = Evidence(Strength.CERTAIN, "it is a saved table of supplies and demands")
        yield Candidate(evidence, TRANSPORTATION, partial(read_saved_tableau, grid), so_far)
    as_list, as_matrix, as_table = so_far.copy(), so_far.copy(), so_far.copy()
    listed = None
    if arcs := find_arcs(grid, options, as_list):
        read_arcs = partial(read_arc_list, arcs)
        listed = Candidate(arc_evidence(arcs), "a list of arcs", read_arcs, as_list)
        # "Source, Destination" may also stand over a table that ends with its demands.
        has_demands = any(is_named_row(row, options) for row in arcs.rows[-3:])
        is_headed = arcs.header is not None and heads_arcs(arcs.header.cells)
        if arcs.node_list or (is_headed and not has_demands) or len(grid.rows) > _TALLEST_TABLE:
            yield listed
            return
    margins = find_transportation(grid, options, as_table)
    if margins and (margins.are_clear or not find_edges(grid, options, ReadingReport())):
        read_margins = partial(read_transportation, margins)
        yield Candidate(margins.evidence, TRANSPORTATION, read_margins, as_table)
    if matrices := find_matrices(grid, options, as_matrix):
        evidence = matrix_evidence(matrices)
        # A few rows of three or four numbers are arcs, unless their zeros say otherwise.
        if evidence.strength or matrices.is_labelled or len(matrices.nodes) > 4:
            what = "matrices of capacities and costs" if matrices.costs else "a capacity matrix"
            yield Candidate(evidence, what, partial(read_matrices, matrices), as_matrix)
    if listed:
        yield listed
