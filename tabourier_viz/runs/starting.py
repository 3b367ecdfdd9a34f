"""From what a user gives to the run that shows it."""

from typing import Any

from ..algorithms.flows.step import FlowSetup
from ..algorithms.walk import Setup
from ..model.network import Network
from .network_run import NetworkRun
from .run import Run
from .steps import set_up, set_up_flow
from .table_run import TableRun


def run_of(setup: Setup | FlowSetup, most: int | None = None) -> Run[Any]:
    return NetworkRun(setup) if isinstance(setup, FlowSetup) else TableRun(setup, most)


def run_on(problem: Any, *options: Any, most: int | None = None) -> Run[Any]:
    """`options` are the algorithm, the order, the detail, `maximize` and `proof`."""
    return run_of(
        (set_up_flow if isinstance(problem, Network) else set_up)(problem, *options), most
    )
