"""Every method, declared once: what does its work, what tells it and what it shows."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..algorithms.flows.step import FlowSetup
from ..algorithms.flows.walks import AugmentingPaths, CycleCancelling, FlowWalk, ShortestPaths
from ..algorithms.ladder import Algorithm1, Algorithm2, Algorithm3, Algorithm4
from ..algorithms.rivals.dual import FordFulkerson, Hungarian
from ..algorithms.rivals.primal import BalinskiGomory
from ..algorithms.tabourier import Tabourier
from ..algorithms.variants import HungarianStart, Parallel
from ..algorithms.walk import Setup, Walk
from ..boards.board import BoardMaker
from ..boards.rivals import BalinskiGomoryBoards, FordFulkersonBoards, HungarianBoards
from ..boards.search import ReducingBoards, SearchBoards
from ..narration.narrator import TableNarrator
from ..narration.network import AUGMENTING, CANCELLING, SHORTEST, FlowNarrator, Listing
from ..narration.rivals.dual import FordFulkersonNarrator, HungarianNarrator
from ..narration.rivals.primal import BalinskiGomoryNarrator
from ..narration.search import SearchNarrator
from ..narration.voice import Voice

NarratorMaker = Callable[[Setup, Voice], TableNarrator]


@dataclass(frozen=True)
class Method:
    walk: type[Walk]
    narrator: NarratorMaker
    boards: type[BoardMaker] = SearchBoards
    key_kinds: tuple[str, ...] = ("chain",)  # the steps without which it cannot be followed


_REDUCING = ("pad", "reduce_rows", "reduce_columns", "chain")


def _told(listing: str) -> NarratorMaker:
    """The narrator of Tabourier's search, with these lines of pseudocode (narration/pseudocode)."""
    return partial(SearchNarrator, listing=listing.split())


METHODS = {
    "tabourier": Method(Tabourier, _told("clear each_left begin search truncate invert")),
    "algorithm-1": Method(Algorithm1, _told("repeat begin_all search stop invert")),
    "algorithm-2": Method(Algorithm2, _told("each_row begin search invert")),
    "algorithm-3": Method(Algorithm3, _told("clear each_left begin search invert")),
    "algorithm-4": Method(Algorithm4, _told("star clear each_left begin search invert")),
    "parallel": Method(Parallel, _told("clear while_left begin_all search truncate invert")),
    "hungarian-start": Method(
        HungarianStart,
        _told("reduce clear each_left begin search invert"),
        ReducingBoards,
        key_kinds=_REDUCING,
    ),
    "hungarian": Method(
        Hungarian, HungarianNarrator, HungarianBoards, key_kinds=(*_REDUCING, "cover", "adjust")
    ),
    "ford-fulkerson": Method(
        FordFulkerson,
        FordFulkersonNarrator,
        FordFulkersonBoards,
        key_kinds=(*_REDUCING, "stuck", "adjust"),
    ),
    "balinski-gomory": Method(
        BalinskiGomory,
        BalinskiGomoryNarrator,
        BalinskiGomoryBoards,
        key_kinds=("pad", "assign", "pick", "adjust", "chain"),
    ),
}


@dataclass(frozen=True)
class FlowMethod:
    walk: type[FlowWalk]
    listing: Listing  # its pseudocode


FLOW_METHODS = {
    "augmenting-paths": FlowMethod(AugmentingPaths, AUGMENTING),
    "shortest-paths": FlowMethod(ShortestPaths, SHORTEST),
    "cycle-cancelling": FlowMethod(CycleCancelling, CANCELLING),
}


def narrator_for(setup: Setup, voice: Voice) -> TableNarrator:
    return METHODS[setup.algorithm].narrator(setup, voice)


def flow_narrator_for(setup: FlowSetup, voice: Voice) -> FlowNarrator:
    method = FLOW_METHODS[setup.algorithm]
    return FlowNarrator(setup, voice, method.listing, method.walk.uses_costs)
