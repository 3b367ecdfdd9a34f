"""Which runs can be a quiz, and which of their decisions are asked."""

import warnings
from collections.abc import Iterator, Sequence
from typing import get_args

from ..algorithms.base import BaseStep
from ..algorithms.setup import AnyProblem
from ..choices import Function, Questions
from ..errors import ProblemError, one_of
from ..model.exact import plain
from ..narration.phrasebook import Phrasebook
from ..practice.quiz.question import Question
from ..practice.quiz.syllabus import Syllabus
from ..runs.method import AnyMethod
from ..runs.methods import METHODS, kind_of
from ..runs.run import Run
from ..runs.steps import asks_for_default, method_for_start

MOST_STEPS, MOST_CHARACTERS = 100, 7


def quizzed(
    given: object, algorithm: str | Function | None, start: object
) -> tuple[AnyProblem, str | Function | None, object]:
    """The problem, method and start to quiz. A method that has no quiz is refused later."""
    kind = kind_of(given)
    problem = kind.problem(given, None)
    if asks_for_default(algorithm, kind):
        algorithm = method_for_start(problem, start, kind) or kind.quiz_method(problem)
        if notice := notice_for(problem, METHODS[algorithm], Phrasebook()):
            advice = f'To keep this quiz without the warning, give algorithm="{algorithm}".'
            warnings.warn(f"{notice} {advice}", stacklevel=3)
    method = METHODS.get(algorithm) if isinstance(algorithm, str) else None
    if method and method.quiz and method.kind is kind:
        problem, start = method.quiz.prepared(problem, start)
    return problem, algorithm, start


def notice_for(problem: AnyProblem, method: AnyMethod, phrasebook: Phrasebook) -> str:
    """What a quiz on this method leaves out of the problem, if anything."""
    return "" if method.uses_costs else method.kind.costs_left_out(problem, phrasebook)


def syllabus_of(run: Run) -> Syllabus[BaseStep]:
    if run.method.quiz is None:
        offered = [name for name, it in METHODS.items() if it.quiz and it.kind is run.kind]
        raise ProblemError(
            f"The quiz has no questions on {run.method.name}. Choose from: {', '.join(offered)}; "
            "or watch this method without the quiz."
        )
    if run.setup.detail != "half":
        raise ProblemError(
            'The quiz asks about whole half-iterations, which detail="edge" would give away. '
            "Leave it out."
        )
    return run.method.quiz


def steps_for(run: Run, indices: Sequence[int] | None) -> list[BaseStep]:
    """Those of `indices` that a quiz shows or asks about."""
    steps = run.steps if indices is None else [run.steps[index] for index in sorted(indices)]
    unseen = syllabus_of(run).unseen
    return [step for step in steps if step.kind not in unseen]


def questions_for(
    run: Run,
    phrasebook: Phrasebook,
    indices: Sequence[int] | None = None,
    which: str = "key",
    settled: Sequence[Question] = (),
) -> list[Question]:
    """The questions on the steps of `indices`, in order: "all" of them, or the "key" ones.

    `settled` were asked on a run that is the same as far as they go. They are the first here too.
    """
    one_of("questions", which, get_args(Questions))
    syllabus, steps = syllabus_of(run), steps_for(run, indices)
    syllabus.refuse_too_large(run.first)
    if steps:
        _refuse_too_much(syllabus, steps, run.kind.noun)
    asked = [it for step in steps for it in syllabus.questions_on(step, run.steps, phrasebook)]
    if not asked:
        raise ProblemError(
            "These steps hold no decision to ask about. Give the quiz a table with an allowed "
            "cell, and the whole run or a whole search."
        )
    if which == "all":
        return asked
    decisions = {(it.step.index, it.topic) for it in settled}
    first = [at for at, it in enumerate(asked) if (it.step.index, it.topic) in decisions]
    kept = set(first)
    for topic, quota in syllabus.quotas.items():
        kept.update(_most_instructive(asked, first, topic, quota))
    return [asked[at] for at in sorted(kept)]


def stops_for(
    run: Run,
    phrasebook: Phrasebook,
    indices: Sequence[int] | None,
    which: str,
    settled: Sequence[Question] = (),
) -> list[tuple[int, Question | None]]:
    """A stop for each question, and for each step that is only shown, with the step's index."""
    asked = questions_for(run, phrasebook, indices, which, settled)
    stops: list[tuple[int, Question | None]] = []
    for step in steps_for(run, indices):
        here = [(step.index, it) for it in asked if it.step.index == step.index]
        stops += here if here else [(step.index, None)]
    return stops


def _most_instructive(
    asked: Sequence[Question], first: Sequence[int], topic: str, quota: int
) -> Iterator[int]:
    """Pick the first question of a topic, the easiest; then those with the most new cases.

    Those at `first` count towards the quota, and the others are picked after them.
    """
    later = range(max(first, default=-1) + 1, len(asked))
    left = [at for at in later if asked[at].topic == topic]
    earlier = [asked[at] for at in first if asked[at].topic == topic]
    met = {lesson for question in earlier for lesson in question.lessons}
    steps_asked = [question.step.index for question in earlier]

    def merit(at: int) -> tuple[int, ...]:
        index = asked[at].step.index
        apart = min((abs(index - other) for other in steps_asked), default=0)
        return len(asked[at].lessons - met), len(asked[at].lessons), apart

    while left and len(steps_asked) < quota:
        at = left[0] if not steps_asked and quota > 1 else max(left, key=merit)
        left.remove(at)
        met |= asked[at].lessons
        steps_asked.append(asked[at].step.index)
        yield at


def _refuse_too_much(syllabus: Syllabus[BaseStep], steps: Sequence[BaseStep], noun: str) -> None:
    if len(steps) > MOST_STEPS:
        raise ProblemError(
            f"This quiz would have {len(steps)} steps, and the limit is {MOST_STEPS}. Use a "
            f"smaller {noun}, or keep one search, as in search=1."
        )
    for place, number in syllabus.numbers(steps):
        if number is not None and len(plain(number).lstrip("-")) > MOST_CHARACTERS:
            raise ProblemError(
                f"A student must read and type every digit, and {place} is {plain(number)}. The "
                f"quiz takes numbers of up to {MOST_CHARACTERS} characters: round or rescale the "
                "values."
            )
