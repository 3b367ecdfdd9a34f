"""What the questions on a transportation tableau share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from ...algorithms.flows.step import FlowStep
from ...algorithms.setup import Choice
from ...algorithms.transportation.balanced import BalancedTable, TableauLine
from ...algorithms.transportation.big_m import BigM
from ...algorithms.transportation.modi import plan_of
from ...algorithms.transportation.state import PlanState
from ...boards.tableau import Tableau, TableauBoard
from ...model.exact import Number
from ...model.transportation import Cell
from ...narration.phrasebook import Phrasebook
from ...narration.tableau_terms import TableauTerms
from .question import RIGHT, Field, Option, Question, QuestionWriter, Verdict

UNKNOWN = "?"  # in the picture, where a number is asked for
TOPICS = {
    "first_plan": ("balance", "penalties", "cell", "amount", "line"),
    "basis": ("count", "zero"),
    "u_and_v": ("prices",),
    "entering": ("reduced", "entering", "optimal"),
    "loop": ("loop", "signs"),
    "pivot": ("theta", "leaving", "pivot"),
}
_SKILL_OF = {topic: skill for skill, topics in TOPICS.items() for topic in topics}


class TableauQuestionWriter(QuestionWriter):
    """Asks about one step. Its phrases are under "quiz.modi".

    A `BigM` is a cost as the method holds it, negated on a table of profits. Amounts are numbers.
    """

    def __init__(self, step: FlowStep, phrasebook: Phrasebook) -> None:
        self.step, self.plan, self.table = step, plan_of(step), BalancedTable(step.network)
        super().__init__(replace(phrasebook, maximize=self.table.given.maximize))
        self.terms, self.costs = TableauTerms(self.table, self.phrasebook), self.table.costs

    def say(self, key: str, /, **values: object) -> str:
        return super().say(f"modi.{key}", **values)

    def key(self, amount: BigM | Number) -> str:
        if not isinstance(amount, BigM):
            return super().key(amount)
        own = self.terms.own(amount)
        rest = str(Fraction(own.rest.numerator, own.rest.denominator))
        return f"{own.m}M{rest}" if own.m else rest

    def cells(self, cells: Iterable[Cell]) -> list[str]:
        return [self.terms.cell(cell) for cell in cells]

    def line(self, line: TableauLine) -> str:
        """With its noun, as in "row Leeds"."""
        return self.say("column" if line.is_column else "row", name=self.terms.unbroken(line))

    def cell_option(self, cell: Cell) -> Option:
        x, y = cell
        return Option(f"x{x}y{y}", self.terms.cell(cell), {"x": x, "y": y})

    def cell_field(
        self, answer: Cell | None, cells: Iterable[Cell], judge: Callable[[Cell], Verdict]
    ) -> Field:
        """One of `cells` is chosen. `judge` gives the verdict on any but the run's `answer`."""
        verdicts = {self.cell_option(it).key: RIGHT if it == answer else judge(it) for it in cells}
        key = self.cell_option(answer).key if answer else ""
        return Field("choice", "", key, verdicts, options=list(map(self.cell_option, cells)))

    def tie(self, key: str, /, **values: object) -> Verdict:
        return Verdict(True, self.say(key, **values))

    def showing(self, kind: str, plan: PlanState) -> FlowStep:
        """A step of this kind on this plan, which has not just changed."""
        state = self.step.state._replace(plan=plan, path=())
        return replace(self.step, kind=kind, state=state, previous_state=state)

    def ask(
        self,
        topic: str,
        shown: FlowStep,
        fields: Sequence[Field],
        solution: str,
        *,
        retouch: Callable[[Tableau], None] | None = None,
        lessons: frozenset[str] = frozenset(),
        phrases: str = "",
        **said: object,
    ) -> Question:
        """`phrases` begins the keys of the prompt and the hints, if the topic's name does not."""
        phrases = phrases or topic
        prompt = self.say(f"{phrases}.ask", **said)
        if any("M" in field.answer for field in fields):
            prompt += " " + self.say("type_m")
        number = self.step.search
        section = "modi.section.iteration" if number else "modi.section.first"
        return Question(
            topic,
            _SKILL_OF[topic],
            self.step,
            shown,
            prompt,
            [self.say(f"{phrases}.{key}", **said) for key in ("hint", "hint_more")],
            [solution],
            fields,
            lessons=lessons,
            section=self.phrasebook.say(section, number=number),
            action=self.say(f"{topic}.title"),
            retouch=partial(_on_the_tableau, retouch) if retouch else None,
        )


def _on_the_tableau(retouch: Callable[[Tableau], None], board: TableauBoard) -> None:
    retouch(board.tableau)


def target_of(line: TableauLine) -> dict[str, int]:
    return {"y" if line.is_column else "x": line.at}


def choice_of_cell(decision: str, number: int, places: Sequence[Mapping[str, int]]) -> Choice:
    (place,) = places
    return Choice(decision, number, (place["x"], place["y"]))
