"""Maximum bipartite matching by alternating trees, whatever the values."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..model.problem import Problem
from .listed_paths import Cell, chain_through, listed_chains
from .setup import Setup
from .state import FREE, State
from .step import Step
from .table_algorithm import TableAlgorithm


@dataclass(frozen=True)
class TreeState(State):
    """The tree's columns are those with an origin. The crosses are on its newest level."""

    tree_rows: tuple[int, ...] = ()
    is_listed: bool = False  # the chain is one of the user's paths
    left_out: tuple[int, ...] = ()  # the rows whose search has failed
    hall_rows: frozenset[int] = frozenset()  # the rows of those searches' trees
    hall_columns: frozenset[int] = frozenset()  # and their columns


def tree_state(step: Step) -> TreeState:
    assert isinstance(step.state, TreeState)
    return step.state


class AlternatingPaths(TableAlgorithm):
    """The augmenting path method for a maximum matching (Kuhn's algorithm), breadth first.

    It searches once from each free row, in O(n m) time for n rows and m allowed cells. No later
    path can enter the tree of a failed search, so those trees together are Hall's set.

    See Also
    --------
    Algorithm2 : The same searches, for the best path rather than for any.
    """

    uses_costs = False
    takes_start = True
    takes_paths = True

    def __init__(self, setup: Setup[Problem]) -> None:
        super().__init__(setup)
        self.listed = listed_chains(self.table, self.start, setup.paths)
        self.searches = 0
        self.between_searches = TreeState(self.table, ())
        self.shown = self.between_searches

    def run(self) -> Iterator[str]:
        yield "start"
        for chain in self.listed:
            self.searches += 1
            self.plant_path(chain, is_listed=True)
            yield from self.flip(chain)
        yield from self.take_free_neighbours()
        for x0 in self.free_rows():
            if self.mate_x[x0] == FREE:  # a chosen path may have matched it meanwhile
                yield from self.search_from(x0)
        self.shown = self.between_searches
        if self.shown.left_out:
            yield "hall_set"
        yield "done"

    def take_free_neighbours(self) -> Iterator[str]:
        """A path of one edge needs no tree."""
        taken = set(self.mate_x)
        for x in self.free_rows():
            self.work.edges_examined += len(self.table.edges[x])
            y = next((y for y, _ in self.table.edges[x] if y not in taken), FREE)
            if y != FREE:
                self.mate_x[x] = y
                taken.add(y)
                self.shown = replace(self.between_searches, row=x)
                yield "take"

    def plant(self, x0: int) -> None:
        self.shown = replace(
            self.between_searches,
            search=self.searches,
            roots=(x0,),
            tree_rows=(x0,),
            crosses_x=(x0,),
            origins=(FREE,) * len(self.table.columns),
        )

    def plant_path(self, chain: Sequence[Cell], *, is_listed: bool) -> None:
        """The tree is the path alone."""
        self.plant(chain[0][0])
        origins = {y: x for x, y in chain[::2]}
        self.shown = replace(
            self.shown,
            is_listed=is_listed,
            tree_rows=tuple(origins.values()),
            origins=tuple(origins.get(y, FREE) for y in range(len(self.table.columns))),
        )

    def search_from(self, x0: int) -> Iterator[str]:
        mate_y = {y: x for x, y in enumerate(self.mate_x) if y != FREE}
        self.searches += 1
        self.plant(x0)
        yield "search_start"
        while columns := self.reach_columns():
            yield "reach"
            if free := [y for y in columns if y not in mate_y]:
                yield from self.flip(self.chosen_path() or self.path_to(free[0]))
                if self.mate_x[x0] == FREE:  # the chosen path began at another row
                    yield from self.search_from(x0)
                return
            rows = tuple(sorted(mate_y[y] for y in columns))
            self.shown = replace(
                self.shown, crosses_x=rows, crosses_y=(), tree_rows=self.shown.tree_rows + rows
            )
            yield "follow"
        self.leave_out(x0)
        yield "stuck"

    def reach_columns(self) -> tuple[int, ...]:
        """Add the columns that the newest rows reach, and that are not in the tree yet."""
        origins, columns = list(self.shown.origins), []
        for x in self.shown.crosses_x:
            self.work.edges_examined += len(self.table.edges[x])
            for y, _ in self.table.edges[x]:
                if origins[y] == FREE:
                    origins[y] = x
                    columns.append(y)
        self.shown = replace(
            self.shown, origins=tuple(origins), crosses_x=(), crosses_y=tuple(sorted(columns))
        )
        return self.shown.crosses_y

    def chosen_path(self) -> tuple[Cell, ...]:
        """The setup's path in place of this search's. It may start at another free row."""
        vertices = self.setup.chosen("path", self.searches)
        if not vertices:
            return ()
        chain = chain_through(vertices[::2], vertices[1::2])
        self.plant_path(chain, is_listed=False)
        return chain

    def path_to(self, y: int) -> tuple[Cell, ...]:
        origins = self.shown.origins
        backwards = [(origins[y], y)]
        while (held := self.mate_x[x := origins[y]]) != FREE:
            y = held
            backwards += [(x, y), (origins[y], y)]
        return tuple(reversed(backwards))

    def flip(self, chain: tuple[Cell, ...]) -> Iterator[str]:
        self.shown = replace(
            self.shown, chain=chain, chain_kind="saturating", crosses_x=(), crosses_y=()
        )
        yield "chain"
        self.invert(chain)
        yield "invert"

    def leave_out(self, x0: int) -> None:
        self.work.fruitless_searches += 1
        old, columns = self.between_searches, enumerate(self.shown.origins)
        self.between_searches = replace(
            old,
            left_out=(*old.left_out, x0),
            hall_rows=old.hall_rows.union(self.shown.tree_rows),
            hall_columns=old.hall_columns.union(y for y, x in columns if x != FREE),
        )
        self.shown = replace(self.shown, left_out=self.between_searches.left_out)

    def state(self) -> TreeState:
        return replace(self.shown, mate_x=tuple(self.mate_x))
