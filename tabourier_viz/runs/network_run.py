"""A whole run on a network, held in memory to be shown, and its limits."""

from itertools import islice
from typing import Any

from ..algorithms.flows.step import FlowSetup, FlowStep
from ..boards.network import FlowBoards
from ..errors import ProblemError
from ..narration.network import FlowNarrator
from ..narration.voice import Voice, printable
from .methods import FLOW_METHODS, flow_narrator_for
from .run import Run
from .steps import trace_flow

MOST_NODES, MOST_ARCS, MOST_STEPS = 24, 60, 5_000
_WITHOUT_PICTURES = (
    "tv.solve (the solve command) gives its answer, and tv.steps (the steps command) its steps "
    "without pictures."
)


class NetworkRun(Run[FlowStep]):
    views = ("flow",)
    key_kinds = ("path", "cycle")

    def __init__(self, setup: FlowSetup) -> None:
        network = setup.network
        if len(network.nodes) > MOST_NODES or len(network.arcs) > MOST_ARCS:
            raise ProblemError(
                f"A network of {len(network.nodes):,} nodes and {len(network.arcs):,} arcs is too "
                f"large to draw: the limits are {MOST_NODES} and {MOST_ARCS}. {_WITHOUT_PICTURES}"
            )
        self._steps = tuple(islice(trace_flow(setup), MOST_STEPS + 1))
        if len(self._steps) > MOST_STEPS:
            raise ProblemError(
                f"{setup.algorithm} takes more than {MOST_STEPS:,} steps on this network, which "
                f"is the limit. {_WITHOUT_PICTURES}"
            )
        self.setup, self.algorithm, self.total = setup, setup.algorithm, len(self._steps)
        self.first, self.last = self._steps[0], self._steps[-1]
        self.labels, self.reading = network.nodes, network.reading

    @property
    def steps(self) -> tuple[FlowStep, ...]:
        return self._steps

    def pictured(self, view: str) -> str:
        if view not in ("graph", "flow"):
            raise ProblemError(f'A network has only the flow view. Leave out view="{view}".')
        return "network"

    def narrator(self, voice: Voice) -> FlowNarrator:
        return flow_narrator_for(self.setup, voice)

    def cells(self, voice: Voice) -> dict[str, Any]:
        """To a pointer, each node is a row."""
        return {"rows": list(map(printable, self.labels)), "columns": [], "values": []}

    def written_out(self, voice: Voice) -> list[list[str]]:
        arcs = self.setup.network.arcs
        return [[printable(it.tail), printable(it.head), voice.number(it.capacity)] for it in arcs]

    def boards(self, voice: Voice) -> FlowBoards:
        return FlowBoards(voice, FLOW_METHODS[self.algorithm].walk.uses_costs)
