"""What a question is. Grading is a look-up in its verdicts (player/grading.js)."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, NamedTuple

from ...algorithms.state import FREE, INFINITY, Mark
from ...algorithms.step import Step
from ...model.exact import Number
from ...narration.voice import Voice, printable

SKILLS = ("phase_a", "marks", "crosses", "L_and_J", "chain")
MISTAKES = ("cheapest_free", "added_matched_edge", "first_free")
GIVEN = "\x1a"  # where a verdict quotes what was typed; no printable label holds it
BLANK, TICKED, NONE = "", "yes", "none"


class Verdict(NamedTuple):
    """A right answer has a `text` only if the walk-through follows another."""

    right: bool
    text: str = ""
    mistake: str | None = None  # one of MISTAKES


RIGHT = Verdict(True)


class Option(NamedTuple):
    key: str
    label: str
    target: Mapping[str, int] | None = None  # its place in the picture: "x", "y" or both


@dataclass(frozen=True)
class Field:
    """One part of an answer, which comes to a key of `verdicts`, or else gets `otherwise`.

    By `kind`, the key is:
    "choice"  that of an option;
    "tick"    TICKED or BLANK;
    "number"  a fraction in lowest terms, "inf", "-inf" or BLANK;
    "chain"   several keys, from the chain's end back to x₀: "end A", "A B" for each pair of
              neighbours, "start B", and "other" if it is not the walk-through's.
    `answer` is the walk-through's key, or its vertices from x₀.
    """

    kind: str
    label: str
    answer: str
    verdicts: Mapping[str, Verdict]
    otherwise: Verdict | None = None
    options: Sequence[Option] = ()
    target: Mapping[str, int] | None = None


@dataclass(frozen=True)
class Question:
    """A decision of `step`. The picture shows `shown`, which holds nothing of the answer."""

    topic: str
    skill: str
    step: Step
    shown: Step
    prompt: str
    hints: Sequence[str]
    solution: Sequence[str]
    fields: Sequence[Field]
    nothing: str | None = None  # the label of the button that leaves every field blank
    lessons: frozenset[str] = field(default_factory=frozenset)  # what sets it apart from its like


class Asker:
    """Words and numbers for the questions on one step, by position and in weights."""

    def __init__(self, step: Step, voice: Voice) -> None:
        self.step, self.voice, self.table = step, voice, step.table
        self.now, self.old = step.state, step.previous_state
        self.weights = self.table.weights
        self.rows, self.columns = range(len(self.table.rows)), range(len(self.table.columns))
        self.mate_y = {y: x for x, y in enumerate(self.old.mate_x) if y != FREE}

    def say(self, key: str, /, **values: Any) -> str:
        return self.voice.say(f"quiz.{key}", **values)

    def wrong(self, key: str, /, mistake: str | None = None, **values: Any) -> Verdict:
        return Verdict(False, self.say(key, **values), mistake)

    def x(self, at: int) -> str:
        return self.voice.name(self.table.rows[at])

    def y(self, at: int) -> str:
        return self.voice.name(self.table.columns[at])

    def number(self, mark: Mark) -> Number | None:
        return None if mark == INFINITY else self.table.number(int(mark))

    def key(self, mark: Mark) -> str:
        if (number := self.number(mark)) is None:
            return "-inf" if self.table.maximize else "inf"
        return str(Fraction(number.numerator, number.denominator))

    def written(self, mark: Mark) -> str:
        return self.voice.number(self.number(mark))

    def worked(self, mark: Mark, sign: str, weight: int) -> str:
        """A mark and an edge's value, worked out: "2 + (−3) = −1"."""
        total = mark + weight if sign == "+" else mark - weight
        value = self.voice.operand(self.table.number(weight))
        return f"{self.written(mark)} {sign} {value} = {self.written(total)}"

    def options(self, side: str, **fixed: int) -> list[Option]:
        labels = self.table.rows if side == "x" else self.table.columns
        return [
            Option(
                f"{side}{at}",
                self.voice.short_names.get(label) or printable(label),
                {**fixed, side: at},
            )
            for at, label in enumerate(labels)
        ]

    def number_field(
        self,
        label: str,
        mark: Mark,
        guesses: Iterable[tuple[Mark | None, Verdict]],
        otherwise: Verdict,
        target: Mapping[str, int] | None = None,
    ) -> Field:
        """Of the guesses that come to the same number, the first counts. None is a blank."""
        verdicts = {self.key(mark): RIGHT}
        for guess, verdict in guesses:
            verdicts.setdefault(BLANK if guess is None else self.key(guess), verdict)
        return Field("number", label, self.key(mark), verdicts, otherwise, target=target)

    def at_rest(self) -> Step:
        """The search as it stood before this step, with nothing picked out as just changed."""
        return replace(self.step, kind="search_start", state=self.old)

    def withholding(self, **fields: Any) -> Step:
        """This step, with some of what it wrote put back."""
        return replace(self.step, state=replace(self.now, **fields))


def lessons(**found: object) -> frozenset[str]:
    return frozenset(name for name, present in found.items() if present)


def first_free(search: Sequence[Step]) -> tuple[int, int, Mark] | None:
    """The edge by which a search first met a free column, and the length found there."""
    for step in search:
        for compared in step.comparisons:
            if compared.outcome == "best":
                x, y = step.table.row_at[compared.x], step.table.column_at[compared.y]
                return x, y, step.previous_state.marks_x[x] + step.table.weights[x][y]
    return None
