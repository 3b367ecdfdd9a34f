"""Finds a draft that meets a request, by small random changes that never take it further away."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import ClassVar, Generic, TypeVar

from ...errors import ProblemError
from .seeded_random import SeededRandom

_TRIES_FOR_A_NEW_ANSWER, _TRIES_FOR_A_SHEET = 4, 60

Draft = TypeVar("Draft", bound=Hashable)


class DraftRequest(ABC, Generic[Draft]):
    """Its `str` describes it in a message."""

    # Effort is counted in drafts and never in seconds, which would differ between machines.
    attempts: ClassVar[int] = 30
    most_idle_changes: ClassVar[int] = 150

    @abstractmethod
    def random_draft(self, rng: SeededRandom) -> Draft: ...

    @abstractmethod
    def changed(self, draft: Draft, rng: SeededRandom) -> Draft: ...

    @abstractmethod
    def distance(self, draft: Draft) -> int:
        """0 if the draft meets the request."""

    @abstractmethod
    def answer(self, draft: Draft) -> Hashable:
        """What a student could copy from a neighbour."""

    def untidiness(self, draft: Draft) -> int:
        """What is better avoided, but is accepted if it must be."""
        return 0

    def relaxed(self) -> "DraftRequest[Draft] | None":
        """Without features that were not asked for, to be tried if nothing meets this one."""
        return None

    def is_new(self, draft: Draft, earlier: Mapping[Draft, Hashable], tries: int) -> bool:
        """`earlier` has the answer to each sheet so far. One is repeated if new ones are rare."""
        if tries >= _TRIES_FOR_A_NEW_ANSWER:
            return draft not in earlier
        return self.answer(draft) not in earlier.values()


def _climbed(
    draft: Draft, request: DraftRequest[Draft], score: Callable[[Draft], float], rng: SeededRandom
) -> tuple[Draft, float]:
    """The draft, changed until its score is 0 or the search stalls; and that score."""
    best, idle = score(draft), 0
    while best and idle < request.most_idle_changes:
        changed = request.changed(draft, rng)
        after = best if changed == draft else score(changed)
        idle = 0 if after < best else idle + 1
        if after <= best:
            draft, best = changed, after
    return draft, best


def find_draft(request: DraftRequest[Draft], rng: SeededRandom) -> Draft:
    def untidiness(draft: Draft) -> float:
        return math.inf if request.distance(draft) else request.untidiness(draft)

    for _ in range(request.attempts):
        draft, distance = _climbed(request.random_draft(rng), request, request.distance, rng)
        if not distance:
            return _climbed(draft, request, untidiness, rng)[0]
    if relaxed := request.relaxed():
        return find_draft(relaxed, rng)
    raise ProblemError(
        f"Found no {request}: these features together are impossible, or very rare. "
        "Leave one of them out, or try another size or seed."
    )


def different_drafts(
    request: DraftRequest[Draft], numbers: Iterable[int], seed: int
) -> Iterator[Draft]:
    """One for each sheet's number."""
    earlier: dict[Draft, Hashable] = {}
    for number in numbers:
        rng = SeededRandom(seed, "sheet", number)
        for tries in range(_TRIES_FOR_A_SHEET):
            draft = find_draft(request, rng)
            if request.is_new(draft, earlier, tries):
                break
        else:
            raise ProblemError(
                f"A {request} gave only {len(earlier)} different sheets. "
                f"Use count={len(earlier)}, or a larger size."
            )
        earlier[draft] = request.answer(draft)
        yield draft
