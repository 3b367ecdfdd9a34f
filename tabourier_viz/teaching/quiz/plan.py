"""Which runs can be a quiz, and which of their decisions are asked."""

from collections.abc import Iterator, Sequence
from typing import Any, get_args

from ...choices import Questions
from ...errors import ProblemError, one_of
from ...model.arcs import arrow
from ...model.exact import Number, plain
from ...model.network import Network
from ...narration.voice import Voice
from ...runs.run import Run
from ...runs.table_run import TableRun
from .question import Question
from .syllabus import SYLLABUSES, Syllabus

MOST_A_SIDE, MOST_NODES, MOST_STEPS, MOST_CHARACTERS = 10, 12, 100, 7


def quizzed(problem: object, algorithm: str) -> str:
    """On a network the default is the method that has a quiz, even if there are costs."""
    is_open = isinstance(problem, Network) and algorithm == "tabourier"
    return "augmenting-paths" if is_open else algorithm


def syllabus_of(run: Run[Any]) -> Syllabus:
    if run.algorithm not in SYLLABUSES:
        raise ProblemError(
            f"The quiz has no questions on {run.algorithm}. Choose from: "
            f"{', '.join(SYLLABUSES)}; or watch this method without the quiz."
        )
    if isinstance(run, TableRun) and run.setup.detail != "half":
        raise ProblemError(
            'The quiz asks about whole half-iterations, which detail="edge" would give away. '
            "Leave it out."
        )
    return SYLLABUSES[run.algorithm]


def steps_for(run: Run[Any], indices: Sequence[int] | None) -> list[Any]:
    """Those of `indices` that a quiz shows or asks about."""
    steps = run.steps if indices is None else [run.steps[index] for index in sorted(indices)]
    unseen = syllabus_of(run).unseen
    return [step for step in steps if step.kind not in unseen]


def questions_for(
    run: Run[Any], voice: Voice, indices: Sequence[int] | None = None, which: str = "key"
) -> list[Question]:
    """The questions on the steps of `indices`, in order: "all" of them, or the "key" ones."""
    one_of("questions", which, get_args(Questions))
    syllabus, steps = syllabus_of(run), steps_for(run, indices)
    _refuse_too_much(run, steps)
    is_blank = isinstance(run, TableRun) and not run.setup.problem.edge_count
    asked = [
        question
        for step in (() if is_blank else steps)
        for question in syllabus.questions_on(step, run, voice)
    ]
    if not asked:
        raise ProblemError(
            "These steps hold no decision to ask about. Give the quiz a table with an allowed "
            "cell, and the whole run or a whole search."
        )
    if which == "all":
        return asked
    kept = {at for quota in syllabus.quotas.items() for at in _most_telling(asked, *quota)}
    return [asked[at] for at in sorted(kept)]


def _most_telling(asked: Sequence[Question], topic: str, quota: int) -> Iterator[int]:
    """The first of a topic, which is the easiest; then those that bring the most that is new."""
    left = [at for at, question in enumerate(asked) if question.topic == topic]
    met: set[str] = set()
    steps_asked: list[int] = []

    def merit(at: int) -> tuple[int, ...]:
        index = asked[at].step.index
        apart = min((abs(index - other) for other in steps_asked), default=0)
        return len(asked[at].lessons - met), len(asked[at].lessons), apart

    for turn in range(min(quota, len(left))):
        at = left[0] if turn == 0 and quota > 1 else max(left, key=merit)
        left.remove(at)
        met |= asked[at].lessons
        steps_asked.append(asked[at].step.index)
        yield at


def _refuse_too_much(run: Run[Any], steps: Sequence[Any]) -> None:
    if isinstance(run, TableRun):
        rows, columns = run.setup.problem.shape
        is_large, what = max(rows, columns) > MOST_A_SIDE, f"{rows} × {columns} table"
        limit = f"{MOST_A_SIDE} a side"
    else:
        is_large, what = len(run.labels) > MOST_NODES, f"network of {len(run.labels)} nodes"
        limit = f"{MOST_NODES} nodes"
    if is_large:
        raise ProblemError(
            f"A {what} is too large to work by hand: the quiz takes up to {limit}. Use a smaller "
            "one, or watch it with tv.explore."
        )
    if len(steps) > MOST_STEPS:
        raise ProblemError(
            f"This quiz would have {len(steps)} steps, and the limit is {MOST_STEPS}. Use a "
            "smaller table, or keep one search, as in search=1."
        )
    for place, number in _numbers(run, steps):
        if number is not None and len(plain(number).lstrip("-")) > MOST_CHARACTERS:
            raise ProblemError(
                f"A student must read and type every digit, and {place} is {plain(number)}. The "
                f"quiz takes numbers of up to {MOST_CHARACTERS} characters: round or rescale the "
                "values."
            )


def _numbers(run: Run[Any], steps: Sequence[Any]) -> Iterator[tuple[str, Number | None]]:
    if not isinstance(run, TableRun):
        for step in steps:
            for arc, load in zip(step.network.arcs, step.state.loads, strict=True):
                yield f"the capacity of {arrow(arc.tail, arc.head)}", arc.capacity
                yield f"the flow on {arrow(arc.tail, arc.head)} in step {step.index + 1}", load
        return
    problem = run.setup.problem
    for x in problem.rows:
        for y in problem.columns:
            yield f"the value in row {x}, column {y}", problem.value(x, y)
    for step in steps:
        for label, mark in [*step.marks_x.items(), *step.marks_y.items()]:
            yield f"the mark of {label} in step {step.index + 1}", mark
        if step.kind != "done":
            for label, price in [*step.prices_x.items(), *step.prices_y.items()]:
                yield f"the price of {label} in step {step.index + 1}", price
