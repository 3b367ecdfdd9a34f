"""Which runs can be a quiz, and which of their decisions are asked."""

from collections.abc import Iterator, Sequence
from typing import get_args

from ...algorithms.step import Step
from ...choices import Questions
from ...errors import ProblemError, one_of
from ...model.exact import plain
from ...narration.voice import Voice
from ...runs.methods import METHODS
from ...runs.table_run import TableRun
from .chain import Chain
from .marks import ColumnMarks, RowMarks
from .outcome import Outcome
from .phase_a import PhaseA
from .question import Question

MOST_A_SIDE, MOST_STEPS, MOST_CHARACTERS = 10, 100, 7
# How often the usual quiz asks about each topic, which keeps it near ten minutes.
_QUOTAS = {
    "phase_a": 5,
    "marks": 4,
    "origin": 1,
    "crosses": 2,
    "L_and_J": 2,
    "next": 2,
    "back": 3,
    "chain": 3,
    "kind": 2,
}


def questions_for(
    run: TableRun, voice: Voice, indices: Sequence[int] | None = None, which: str = "key"
) -> list[Question]:
    """The questions on the steps of `indices`, in order: "all" of them, or the "key" ones."""
    one_of("questions", which, get_args(Questions))
    _refuse_method(run)
    steps = run.steps if indices is None else [run.steps[index] for index in sorted(indices)]
    _refuse_table(run, steps)
    asked = [question for step in steps for question in _questions_on(step, run, voice)]
    if not asked or not run.setup.problem.edge_count:
        raise ProblemError(
            "These steps hold no decision to ask about. Give the quiz a table with an allowed "
            "cell, and the whole run or a whole search."
        )
    if which == "all":
        return asked
    kept = {at for topic in _QUOTAS for at in _most_telling(asked, topic)}
    return [asked[at] for at in sorted(kept)]


def _questions_on(step: Step, run: TableRun, voice: Voice) -> list[Question]:
    search = [each for each in run.steps[: step.index + 1] if each.search == step.search]
    if step.kind == "phase_a":
        return PhaseA(step, voice).questions()
    if step.kind == "first_half":
        return ColumnMarks(step, voice).questions() + Outcome(search, voice).questions()
    if step.kind == "second_half":
        return RowMarks(step, voice).questions()
    if step.kind == "chain":
        return Chain(search, voice).questions()
    return []


def _most_telling(asked: Sequence[Question], topic: str) -> Iterator[int]:
    """The first of a topic, which is the easiest; then those that bring the most that is new."""
    left = [at for at, question in enumerate(asked) if question.topic == topic]
    met: set[str] = set()
    steps_asked: list[int] = []

    def merit(at: int) -> tuple[int, ...]:
        index = asked[at].step.index
        apart = min((abs(index - other) for other in steps_asked), default=0)
        return len(asked[at].lessons - met), len(asked[at].lessons), apart

    for turn in range(min(_QUOTAS[topic], len(left))):
        at = left[0] if turn == 0 and _QUOTAS[topic] > 1 else max(left, key=merit)
        left.remove(at)
        met |= asked[at].lessons
        steps_asked.append(asked[at].step.index)
        yield at


def _refuse_method(run: TableRun) -> None:
    asked = [name for name, method in METHODS.items() if method.has_quiz]
    if run.algorithm not in asked:
        raise ProblemError(
            f"The quiz has no questions on {run.setup.algorithm}. Choose from: "
            f"{', '.join(asked)}; or watch this method without the quiz."
        )
    if run.setup.detail != "half":
        raise ProblemError(
            'The quiz asks about whole half-iterations, which detail="edge" would give away. '
            "Leave it out."
        )


def _refuse_table(run: TableRun, steps: Sequence[Step]) -> None:
    problem = run.setup.problem
    if max(problem.shape) > MOST_A_SIDE:
        raise ProblemError(
            f"A {problem.shape[0]} × {problem.shape[1]} table is too large to work by hand: the "
            f"quiz takes up to {MOST_A_SIDE} a side. Use a smaller one, or watch it with "
            "tv.explore."
        )
    if len(steps) > MOST_STEPS:
        raise ProblemError(
            f"This quiz would have {len(steps)} steps, and the limit is {MOST_STEPS}. Use a "
            "smaller table, or keep one search, as in search=1."
        )
    numbers = [
        (f"the value in row {x}, column {y}", problem.value(x, y))
        for x in problem.rows
        for y in problem.columns
    ]
    numbers += [
        (f"the mark of {label} in step {step.index + 1}", mark)
        for step in steps
        for label, mark in [*step.marks_x.items(), *step.marks_y.items()]
    ]
    for place, number in numbers:
        if number is not None and len(plain(number).lstrip("-")) > MOST_CHARACTERS:
            raise ProblemError(
                f"A student must read and type every digit, and {place} is {plain(number)}. The "
                f"quiz takes numbers of up to {MOST_CHARACTERS} characters: round or rescale the "
                "table."
            )
