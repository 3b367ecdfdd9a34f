"""Solutions and steps as JSON, with every digit of their numbers."""

import json
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from ..algorithms.flows.step import FlowStep
from ..algorithms.step import Step
from ..model.exact import plain
from ..narration.narrator import Narrator
from ..solver import Solution
from ..solver.flow import Flow

_STEP_FIELDS = (
    *("kind", "index", "matching", "size", "value", "row", "x0", "marks_x", "marks_y", "origins"),
    *("crosses_x", "crosses_y", "L", "J", "chain", "chain_kind", "prices_x", "prices_y", "tie"),
)
_FLOW_STEP_FIELDS = (
    *("kind", "index", "flows", "amount", "cost", "marks", "origins", "crosses", "path"),
    "bottleneck",
)
_CERTIFICATE_FIELDS = (
    *("cover_x", "cover_y", "base", "price_x", "price_y", "hall_rows", "hall_columns"),
)


def solution_json(solution: Solution, certificate: bool) -> str:
    fields = _fields(solution, ("size", "value", "pairs", "unassigned_rows", "unassigned_columns"))
    fields |= _fields(solution.problem, ("shape", "maximize", "reading"))
    if certificate:
        fields["certificate"] = _fields(solution.certificate, _CERTIFICATE_FIELDS)
    return _dumps(fields)


def flow_json(flow: Flow) -> str:
    network = flow.network
    arcs = [arc[:2] for arc in network.arcs[: len(flow.flows)]]
    fields = _fields(flow, ("amount", "cost", "flows", "prices"))
    cut = [node for node in network.nodes if node in flow.cut]
    return _dumps(fields | {"arcs": arcs, "cut": cut, "reading": network.reading})


def step_json(step: Step | FlowStep, narrator: Narrator[Any]) -> str:
    words = {"title": narrator.title(step), "narration": narrator.sentences(step)}
    if isinstance(step, FlowStep):
        cut = step.cut and [node for node in step.network.nodes if node in step.cut]
        return _dumps(_fields(step, _FLOW_STEP_FIELDS) | {"cut": cut} | words)
    return _dumps(_fields(step, _STEP_FIELDS) | words)


def _fields(source: object, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: getattr(source, name) for name in names}


def _dumps(value: Any) -> str:
    """As `json.dumps`, which cannot write a decimal in full. A fraction like 1/3 is a string."""
    if isinstance(value, Mapping):
        members = (f"{json.dumps(str(key))}: {_dumps(item)}" for key, item in value.items())
        return "{" + ", ".join(members) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_dumps, value)) + "]"
    if isinstance(value, Fraction) or type(value) is int:
        text = plain(value)
        return json.dumps(text) if "/" in text else text
    return json.dumps(value, default=str)
