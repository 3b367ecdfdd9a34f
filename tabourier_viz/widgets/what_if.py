"""After an edit: the same moment in the new run, and how the result has changed."""

from collections.abc import Sequence
from typing import Any

from ..model.network import Network
from ..model.problem import Problem
from ..narration.voice import Voice
from ..solver import solve

_MOST_MOVES = 4


def same_moment(old: Sequence[Any], index: int, new: Sequence[Any]) -> int:
    """The same step of the same row's turn; failing that, the nearest that is left of it."""

    def turn(step: Any) -> object:
        row = getattr(step, "x0", None) or getattr(step, "row", None)
        return (step.kind == "phase_a", row) if row is not None else step.search

    step = old[index]
    if step.kind in ("start", "done"):
        return 0 if step.kind == "start" else len(new) - 1
    within = [it for it in new if turn(it) == turn(step)]
    if not within:  # phase A may now match the row, which then needs no search
        within = [it for it in new if turn(it) == (True, getattr(step, "x0", None))]
    alike = [it.index for it in within if it.kind == step.kind]
    count = sum(it.kind == step.kind and turn(it) == turn(step) for it in old[: index + 1])
    found = alike[:count] or [it.index for it in within] or [min(index, len(new) - 1)]
    return int(found[-1])


def result_of(now: Problem | Network, before: Problem | Network | None, voice: Voice) -> list[str]:
    """The result; what it was, if that differs; and which pairs have changed."""

    is_priced = any(isinstance(it, Network) and it.has_costs for it in (now, before))

    def told(problem: Problem | Network) -> tuple[Any, Any, dict[Any, Any]]:
        if isinstance(problem, Network):
            flow = solve(problem)
            return (flow.amount, flow.cost, {}) if is_priced else (None, flow.amount, {})
        solution = solve(problem)
        return solution.size, solution.value, dict(solution.pairs)

    size, value, pairs = told(now)
    kind = "" if isinstance(now, Problem) else ".flow" if is_priced else ".amount"
    result = voice.say(f"bench.result{kind}", size=size, value=value)
    if before is None or before == now:
        return [result, "", ""]
    old_size, old_value, old_pairs = told(before)
    key = "bench.was" + (kind or ".pairs") * (old_size != size)
    was = voice.say(key, size=old_size, value=old_value)
    moves = [
        voice.say("bench.takes", row=voice.name(x), column=voice.name(pairs[x]))
        if x in pairs
        else voice.say("bench.loses", row=voice.name(x))
        for x in (now.rows if isinstance(now, Problem) else ())
        if pairs.get(x) != old_pairs.get(x)
    ]
    listed = ", ".join([*moves[:_MOST_MOVES], *["…"] * (len(moves) > _MOST_MOVES)])
    change = voice.say("bench.moved", moves=listed) if moves else voice.say("bench.same")
    return [result, was * ((size, value) != (old_size, old_value)), change * bool(pairs)]
