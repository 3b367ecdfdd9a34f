"""Finds a draft that meets a request, by small random changes that never take it further away."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Generic, TypeVar

from ...errors import ProblemError
from .seeded_random import SeededRandom

# Effort is counted in drafts and never in seconds, which would differ between machines.
_ATTEMPTS, _MOST_IDLE_CHANGES = 30, 150
_TRIES_FOR_A_NEW_ANSWER, _TRIES_FOR_A_NEW_DRAFT = 4, 60

Draft = TypeVar("Draft", bound=Hashable)


class DraftRequest(ABC, Generic[Draft]):
    """Its `str` describes it in a message."""

    @abstractmethod
    def random_draft(self, rng: SeededRandom) -> Draft: ...

    @abstractmethod
    def changed(self, draft: Draft, rng: SeededRandom) -> Draft: ...

    @abstractmethod
    def distance(self, draft: Draft) -> int:
        """0 if the draft meets the request."""

    def untidiness(self, draft: Draft) -> int:
        """What is better avoided, but is accepted if it must be."""
        return 0


def _climbed(
    draft: Draft, request: DraftRequest[Draft], score: Callable[[Draft], float], rng: SeededRandom
) -> Draft:
    """The draft, changed until its score is 0 or the search stalls."""
    best, idle = score(draft), 0
    while best and idle < _MOST_IDLE_CHANGES:
        changed = request.changed(draft, rng)
        after = best if changed == draft else score(changed)
        idle = 0 if after < best else idle + 1
        if after <= best:
            draft, best = changed, after
    return draft


def find_draft(request: DraftRequest[Draft], rng: SeededRandom) -> Draft:
    def untidiness(draft: Draft) -> float:
        return math.inf if request.distance(draft) else request.untidiness(draft)

    for _ in range(_ATTEMPTS):
        draft = _climbed(request.random_draft(rng), request, request.distance, rng)
        if not request.distance(draft):
            return _climbed(draft, request, untidiness, rng)
    raise ProblemError(
        f"Found no {request}: these features together are impossible, or very rare. "
        "Leave one of them out, or try another size or seed."
    )


def different_drafts(
    request: DraftRequest[Draft],
    answer_to: Callable[[Draft], Hashable],
    numbers: Iterable[int],
    seed: int,
) -> Iterator[Draft]:
    """One for each sheet's number. An answer is repeated only if new ones have become rare."""
    drafts, answers = set[Draft](), set[Hashable]()
    for number in numbers:
        rng = SeededRandom(seed, "sheet", number)
        for tried in range(_TRIES_FOR_A_NEW_DRAFT):
            draft = find_draft(request, rng)
            answer = answer_to(draft)
            if answer not in answers or (tried >= _TRIES_FOR_A_NEW_ANSWER and draft not in drafts):
                break
        else:
            raise ProblemError(
                f"A {request} gave only {len(drafts)} different sheets. "
                f"Use count={len(drafts)}, or more rows and columns."
            )
        drafts.add(draft)
        answers.add(answer)
        yield draft
