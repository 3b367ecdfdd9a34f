"""Every method, declared once. Their order is that of menus and messages, and decides nothing."""

from collections.abc import Callable
from functools import partial

from ..algorithms.alternating import AlternatingPaths
from ..algorithms.classical.dual import FordFulkerson, Hungarian
from ..algorithms.classical.primal import BalinskiGomory
from ..algorithms.flows.methods import AugmentingPaths, CycleCancelling, ShortestPaths
from ..algorithms.ladder import Algorithm1, Algorithm2, Algorithm3, Algorithm4
from ..algorithms.setup import Setup
from ..algorithms.tabourier import Tabourier
from ..algorithms.transportation.modi import Modi
from ..algorithms.variants import HungarianStart, Parallel
from ..boards.alternating import AlternatingBoards
from ..boards.classical import BalinskiGomoryBoards, FordFulkersonBoards, HungarianBoards
from ..boards.modi import ModiBoards
from ..boards.network import FlowBoards
from ..boards.search import ReducingBoards, SearchBoards
from ..model.network import Network
from ..model.problem import Problem
from ..narration import flow_pseudocode
from ..narration.alternating import AlternatingNarrator
from ..narration.classical.dual import FordFulkersonNarrator, HungarianNarrator
from ..narration.classical.primal import BalinskiGomoryNarrator
from ..narration.modi import ModiNarrator
from ..narration.network import FlowNarrator
from ..narration.phrasebook import Phrasebook
from ..narration.search import SearchNarrator
from ..practice.generator.flow_requests import (
    CycleCancellingRequest,
    MaximumFlowRequest,
    ShortestPathsRequest,
)
from ..practice.generator.flows import FlowExercises
from ..practice.generator.matching import MatchingExercises
from ..practice.generator.tables import HungarianExercises, SearchExercises
from ..practice.generator.transportation import TransportationExercises
from ..practice.quiz.flow_syllabus import (
    CycleCancellingSyllabus,
    MaximumFlowSyllabus,
    ShortestPathsSyllabus,
)
from ..practice.quiz.matching_syllabus import MatchingSyllabus
from ..practice.quiz.syllabus import HungarianSyllabus, SearchSyllabus
from ..practice.quiz.tableau_syllabus import TransportationSyllabus
from .kind import AnyKind
from .method import AnyMethod, Method
from .networks import NETWORKS
from .tables import TABLES

_REDUCING = ("pad", "reduce_rows", "reduce_columns", "chain")


def _search_narrator(listing: str) -> Callable[[Setup[Problem], Phrasebook], SearchNarrator]:
    """The narrator of Tabourier's search, with these lines of narration/pseudocode.py."""
    return partial(SearchNarrator, listing=listing.split())


_DECLARED: list[AnyMethod] = [
    Method(
        "tabourier",
        TABLES,
        Tabourier,
        _search_narrator("clear each_left begin search truncate invert"),
        SearchBoards,
        key_kinds=("chain",),
        quiz=SearchSyllabus(),
        exercises=SearchExercises(),
    ),
    Method(
        "algorithm-1",
        TABLES,
        Algorithm1,
        _search_narrator("repeat begin_all search stop invert"),
        SearchBoards,
        key_kinds=("chain",),
    ),
    Method(
        "algorithm-2",
        TABLES,
        Algorithm2,
        _search_narrator("each_row begin search invert"),
        SearchBoards,
        key_kinds=("chain",),
        quiz=SearchSyllabus(),
    ),
    Method(
        "algorithm-3",
        TABLES,
        Algorithm3,
        _search_narrator("clear each_left begin search invert"),
        SearchBoards,
        key_kinds=("chain",),
        quiz=SearchSyllabus(),
    ),
    Method(
        "algorithm-4",
        TABLES,
        Algorithm4,
        _search_narrator("star clear each_left begin search invert"),
        SearchBoards,
        key_kinds=("chain",),
    ),
    Method(
        "parallel",
        TABLES,
        Parallel,
        _search_narrator("clear while_left begin_all search truncate invert"),
        SearchBoards,
        key_kinds=("chain",),
    ),
    Method(
        "hungarian-start",
        TABLES,
        HungarianStart,
        _search_narrator("reduce clear each_left begin search invert"),
        ReducingBoards,
        key_kinds=_REDUCING,
    ),
    Method(
        "hungarian",
        TABLES,
        Hungarian,
        HungarianNarrator,
        HungarianBoards,
        key_kinds=(*_REDUCING, "cover", "adjust"),
        quiz=HungarianSyllabus(),
        exercises=HungarianExercises(),
    ),
    Method(
        "ford-fulkerson",
        TABLES,
        FordFulkerson,
        FordFulkersonNarrator,
        FordFulkersonBoards,
        key_kinds=(*_REDUCING, "stuck", "adjust"),
    ),
    Method(
        "balinski-gomory",
        TABLES,
        BalinskiGomory,
        BalinskiGomoryNarrator,
        BalinskiGomoryBoards,
        key_kinds=("pad", "assign", "pick", "adjust", "chain"),
    ),
    Method(
        "alternating-paths",
        TABLES,
        AlternatingPaths,
        AlternatingNarrator,
        AlternatingBoards,
        key_kinds=("chain", "stuck"),
        quiz=MatchingSyllabus(),
        exercises=MatchingExercises(),
    ),
    Method(
        "augmenting-paths",
        NETWORKS,
        AugmentingPaths,
        partial(FlowNarrator, listing=flow_pseudocode.AUGMENTING_PATHS),
        FlowBoards,
        key_kinds=("path",),
        quiz=MaximumFlowSyllabus(),
        exercises=FlowExercises(MaximumFlowRequest),
    ),
    Method(
        "shortest-paths",
        NETWORKS,
        ShortestPaths,
        partial(FlowNarrator, listing=flow_pseudocode.SHORTEST_PATHS),
        FlowBoards,
        key_kinds=("path",),
        quiz=ShortestPathsSyllabus(),
        exercises=FlowExercises(ShortestPathsRequest),
    ),
    Method(
        "cycle-cancelling",
        NETWORKS,
        CycleCancelling,
        partial(FlowNarrator, listing=flow_pseudocode.CYCLE_CANCELLING),
        FlowBoards,
        key_kinds=("cycle",),
        quiz=CycleCancellingSyllabus(),
        exercises=FlowExercises(CycleCancellingRequest),
    ),
    Method(
        "modi",
        NETWORKS,
        Modi,
        ModiNarrator,
        ModiBoards,
        key_kinds=("balance", "allocate", "reduced_costs", "theta"),
        exercises=TransportationExercises(),
        quiz=TransportationSyllabus(),
        views={"table": "tableau", "tree": "basis", "flow": "shipments"},
    ),
]
METHODS = {method.name: method for method in _DECLARED}


def kind_of(given: object) -> AnyKind:
    """Anything but a network is taken for a table."""
    return NETWORKS if isinstance(given, Network) else TABLES


def names_for(kind: AnyKind) -> list[str]:
    return [name for name, method in METHODS.items() if method.kind is kind]
