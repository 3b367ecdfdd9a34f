"""A question and its verdicts. The browser grades an answer by looking up its verdict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from ...algorithms.base import BaseStep
from ...algorithms.setup import Choice
from ...algorithms.state import INFINITY
from ...model.exact import Number, in_terms_of
from ...model.table import Label
from ...narration.phrasebook import Phrasebook, printable
from ...narration.unabridged import unabridged

GIVEN = "\x1a"  # where a verdict quotes what was typed; no printable label holds it
BLANK, NONE = "", "none"


class Verdict(NamedTuple):
    """What is said of an answer. A right one has a `text` only if the walk-through's differs."""

    right: bool
    text: str = ""
    mistake: str | None = None  # one that the syllabus names


RIGHT = Verdict(True)
Guesses = Iterable[tuple[Any, Verdict]]


class Option(NamedTuple):
    key: str
    label: str
    target: Mapping[str, int] | None = None  # its place in the picture: "x", "y" or both


class Fault(NamedTuple):
    """A set of options has this fault if it has all of `has` and none of `lacks`."""

    has: Sequence[str]
    lacks: Sequence[str]
    verdict: Verdict


class Ceiling(NamedTuple):
    """A route gets this verdict if `costs` has all its links, and their sum is at most `most`.

    Links and numbers are written as a `Field`'s keys.
    """

    costs: Mapping[str, str]
    most: str
    verdict: Verdict


@dataclass(frozen=True)
class Field:
    """One part of an answer. What the student gives is turned into a key of `verdicts`.

    A key that is missing gets the verdict `otherwise`. The key depends on `kind`:
    "choice"  The key of the chosen option.
    "number"  A fraction in lowest terms, "inf", "-inf" or BLANK. With M it is like "1M-3".
    "chain"   Several keys, read from the chain's end back to its start: "end A", then "A B" for
              each pair of neighbours, then "start B". The first wrong verdict is shown. A right
              chain that is not the walk-through's gets the verdict "other".
    "cycle"   The keys "A B" of a chain, all the way round from any vertex; or BLANK.
              With `ceilings`, a chain or a cycle that has no fault is also judged by its cost: it
              gets the verdict of the first ceiling that it keeps within, or else "dearer". The
              first ceiling has the true costs, whose sum a verdict quotes.
    "set"     The set gets the verdict of its first fault. With no fault, it gets `otherwise` if
              it is larger than the walk-through's set, and "other" if it only differs from it.
    "circles" A set of zeros. It starts as the circles that the student made for the last cover.
    "cover"   A set of lines. The student's circles and ticks may follow it, after a ";". They are
              not graded, but the browser explains a wrong cover by them (see browser/cover.js).

    `answer` is the walk-through's answer: a key, the chain's vertices from its start, or the set's
    options in order.
    """

    kind: str
    label: str
    answer: str
    verdicts: Mapping[str, Verdict]
    otherwise: Verdict | None = None
    options: Sequence[Option] = ()
    target: Mapping[str, int] | None = None
    faults: Sequence[Fault] = ()
    stamped_as: str | None = None  # `answer` in the quiz's stamp, if a release wrote it otherwise
    zeros: Sequence[Option] = ()  # a cover's: the cells that may be circled
    row_names: Sequence[str] = ()  # a cover's: what to write under a column that a row ticks
    ceilings: Sequence[Ceiling] = ()
    decimal_point: str = "."  # for a sum of their costs
    worked_from: int | None = None  # a number's: the field whose slip would make it wrong too

    def accepted(self, given: str) -> list[Option]:
        """The options of a right choice or set, or of a right chain from its start; else none."""
        options = {option.key: option for option in self.options}
        keys = given.partition(";")[0].split()
        if self.kind == "cycle":
            return [options[key] for key in self._right_cycle(keys)]
        if not keys or len(set(keys)) < len(keys) or not options.keys() >= set(keys):
            return []
        if self.kind == "choice":
            return [options[given]] if self._is_right(given) else []
        if self.kind == "chain" and not self._is_right(f"start {keys[0]}"):
            keys.reverse()
        is_right = self._is_right_chain(keys) if self.kind == "chain" else self._is_right_set(keys)
        return [options[key] for key in keys] if is_right else []

    def _is_right(self, key: str) -> bool:
        return key in self.verdicts and self.verdicts[key].right

    def _is_right_chain(self, keys: Sequence[str]) -> bool:
        has_right_ends = self._is_right(f"start {keys[0]}") and self._is_right(f"end {keys[-1]}")
        return has_right_ends and self._is_right_route(keys)

    def _right_cycle(self, keys: Sequence[str]) -> list[str]:
        """Closed, whether or not the student has closed it; or nothing, if it is wrong."""
        closed = [*dict.fromkeys(keys), *keys[:1]]
        return closed if keys and self._is_right_route(closed) else []

    def _is_right_route(self, keys: Sequence[str]) -> bool:
        links = [f"{after} {before}" for before, after in pairwise(keys)]
        if not all(map(self._is_right, links)):
            return False
        if not self.ceilings:
            return True
        costs, most, verdict = self.ceilings[0]
        return verdict.right and sum(Fraction(costs[link]) for link in links) <= Fraction(most)

    def _is_right_set(self, keys: Sequence[str]) -> bool:
        if self.otherwise and len(keys) > len(self.answer.split()):
            return False
        chosen = set(keys)
        return not any(chosen >= set(has) and chosen.isdisjoint(no) for has, no, _ in self.faults)


@dataclass(frozen=True)
class Question:
    """Asks for a decision of `step`. The picture shows `shown`, which does not give it away."""

    topic: str
    skill: str
    step: BaseStep
    shown: BaseStep
    prompt: str
    hints: Sequence[str]
    solution: Sequence[str]
    fields: Sequence[Field]
    nothing: str | None = None  # the label of the button that leaves every field blank
    lessons: frozenset[str] = field(default_factory=frozenset)  # the special cases that it teaches
    # If the step's own title or board would reveal the answer, these replace or edit them.
    section: str | None = None
    action: str | None = None
    retouch: Callable[[Any], None] | None = None
    # If the run can go on with any right answer: the choice that its options' places make.
    steer: Callable[[Sequence[Mapping[str, int]]], Choice] | None = None

    def choice_for(self, given: str) -> Choice | None:
        """The choice that makes the run follow this answer, if it is right and the run can."""
        if self.steer is None or not (options := self.fields[0].accepted(given)):
            return None
        return self.steer([option.target or {} for option in options])


class QuestionWriter:
    """Words and numbers for questions. A subclass may compute in other units than the user's."""

    def __init__(self, phrasebook: Phrasebook) -> None:
        self.phrasebook = unabridged(phrasebook)

    def say(self, key: str, /, **values: object) -> str:
        return self.phrasebook.say(f"quiz.{key}", **values)

    def wrong(self, key: str, /, mistake: str | None = None, **values: object) -> Verdict:
        return Verdict(False, self.say(key, **values), mistake)

    def label(self, label: Label) -> str:
        """As the picture writes it."""
        return self.phrasebook.short_names.get(label) or printable(label)

    def number(self, amount: Any) -> Number | None:
        return None if amount == INFINITY else amount

    def key(self, amount: Any) -> str:
        if (number := self.number(amount)) is None:
            return "-inf" if self.phrasebook.maximize else "inf"
        times, rest = in_terms_of(number, self.phrasebook.big_m)
        fraction = str(Fraction(rest.numerator, rest.denominator))
        return f"{times}M{fraction}" if times else fraction

    def written(self, amount: Any) -> str:
        return self.phrasebook.number(self.number(amount))

    def number_field(
        self,
        label: str,
        answer: Any,
        guesses: Guesses,
        otherwise: Verdict,
        target: Mapping[str, int] | None = None,
    ) -> Field:
        """If several guesses are the same number, the first has priority. None is a blank."""
        verdicts = {self.key(answer): RIGHT}
        for guess, verdict in guesses:
            verdicts.setdefault(BLANK if guess is None else self.key(guess), verdict)
        return Field("number", label, self.key(answer), verdicts, otherwise, target=target)


def set_field(
    options: Sequence[Option],
    answer: Iterable[str],
    faults: Iterable[Fault],
    *,
    label: str = "",
    other: str = "",
    too_many: Verdict | None = None,
) -> Field:
    """`other` is the text for a right set that is not the walk-through's."""
    chosen = set(answer)
    keys = " ".join(option.key for option in options if option.key in chosen)
    usual_first = sorted(faults, key=lambda fault: not fault.verdict.mistake)
    verdicts = {"other": Verdict(True, other)}
    return Field("set", label, keys, verdicts, too_many, options, faults=usual_first)


def lessons(**found: object) -> frozenset[str]:
    return frozenset(name for name, present in found.items() if present)
