"""Doubts and errors in words. A remedy is tried on the file first, and its outcome is told."""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..errors import ProblemError
from ..model.exact import pretty
from ..model.problem import Problem
from .options import CONFIRM, Account, Remedy

LARGEST_TRIED = 1_000_000  # bytes: past this, a second reading would keep the user waiting
NAME_THE_BLOCK = 'name the table\'s block, as in cells="B3:E6"'

Trial = Callable[[dict[str, Any]], Problem]


def advised(
    text: str, remedies: Sequence[Remedy], trial: Trial | None, taken: Problem | None = None
) -> str:
    """`taken` is the table that was read, if any. With no `trial`, remedies go untried."""
    advice = "; ".join(_that_work(remedies, trial, taken))
    if remedies and not advice and taken:
        advice = f"to settle it, {NAME_THE_BLOCK}"
    return f"{text.rstrip('.')}; {advice}." if advice else text


def refused(error: ProblemError, account: Account, trial: Trial | None) -> str:
    text = advised(str(error), getattr(error, "remedies", ()), trial)
    if account.corner and (text == str(error) or trial is None):
        text += f" The table was taken to begin {account.corner}; if not, {NAME_THE_BLOCK}."
    return text


def _that_work(
    remedies: Sequence[Remedy], trial: Trial | None, taken: Problem | None
) -> Iterator[str]:
    for remedy in remedies:
        try:
            other = trial(remedy.options) if trial else taken
        except ProblemError:
            continue
        if remedy.when == CONFIRM and other != taken:
            continue
        settings = (
            f"{name}={json.dumps(value, ensure_ascii=False) if isinstance(value, str) else value}"
            for name, value in remedy.options.items()
        )
        outcome = f" (which reads {_glimpse(other)})" if other and other != taken else ""
        yield f"{remedy.when}, pass {' and '.join(settings)}{outcome}"


def _glimpse(problem: Problem) -> str:
    values = (problem.value(problem.rows[0], y) for y in problem.columns[:3] if problem.rows)
    first = " ".join("x" if value is None else pretty(value, 10) for value in values)
    return "{} × {}".format(*problem.shape) + f", from {first}" * bool(first)
