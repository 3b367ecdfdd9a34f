"""How every method on a table ends: on prices, and on a way to another optimum if there is one."""

from collections.abc import Iterator
from dataclasses import replace

from ..algorithms.pricing import pricing
from ..algorithms.state import FREE, State
from ..algorithms.walk import Setup
from ..solver.ties import zero_chain


def ending(final: State, setup: Setup) -> Iterator[tuple[str, State]]:
    """The steps of the proof, if they are wanted; then "done"."""
    if set(final.mate_x) <= {FREE}:
        yield "done", final
        return
    # A method that has built prices of its own keeps them.
    for kind, state in [("prices", final)] if final.u else pricing(final, setup.problem.table):
        if setup.proof:
            yield kind, state
    last = replace(state, iteration=0, tie=zero_chain(state))
    if setup.proof and last.tie:
        yield "tie", last
    yield "done", last
