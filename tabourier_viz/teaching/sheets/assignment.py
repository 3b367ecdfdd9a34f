"""What the sheets on an assignment table share: the goal, the optimum and its proof."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...algorithms.step import Step
from ...errors import ProblemError
from ...model.exact import plain
from ...model.problem import Problem
from ...model.table import Label
from ...narration import proof
from ...narration.phrasebook import Phrasebook, printable
from ...narration.unabridged import unabridged
from ...pictures.fitting import SMALLEST, short_names
from ...pictures.scene import Box, Shape
from .booklet import Booklet
from .writing import abbreviations, height_of, pairs, pairs_for_csv, prose

_LEAST_NAME = 4  # ems


class AssignmentBooklet(Booklet[Problem, Step]):
    file_stem = "table"

    @abstractmethod
    def name_width(self) -> float: ...

    @abstractmethod
    def effort(self) -> dict[str, int]:
        """How hard it is, by the headings of answers.csv."""

    @cached_property
    def phrasebook(self) -> Phrasebook:
        problem = self.problem
        ems, labels = self.name_width() / SMALLEST, [*problem.rows, *problem.columns]
        names = short_names(labels, min(7, max(2.3, ems)), 1, True)
        if ems < _LEAST_NAME and any(names[label] != printable(label) for label in labels):
            names = {y: f"y{at}" for at, y in enumerate(problem.columns, 1)}
            names |= {
                x: f"{'n' if x in names else 'x'}{at}" for at, x in enumerate(problem.rows, 1)
            }
        return unabridged(Phrasebook(self.language, problem.maximize, names))

    def refuse_unsuitable(self) -> None:
        if not self.problem.edge_count:
            raise ProblemError(
                f"Table {self.number} has no allowed cell, so there is nothing to solve."
            )

    def too_large(self, limit: str) -> ProblemError:
        rows, columns = self.problem.shape
        return ProblemError(
            f"The grids of a {rows} × {columns} table do not fit on a page. Keep rows and columns "
            f"{limit}."
        )

    def answers(self) -> dict[str, int | str]:
        done = self.run[-1]
        matching = pairs_for_csv(self.problem, done.matching)
        return {"size": done.size, "value": plain(done.value), "pairs": matching, **self.effort()}

    def is_unique(self) -> bool:
        return not self.run[-1].tie

    def goal(self, of_sheet: Sequence[str], of_key: Sequence[str]) -> tuple[Box, list[Shape]]:
        """The opening paragraph, from these phrases, in a box that fits both sheet and key."""
        phrasebook, (rows, columns) = self.phrasebook, self.problem.shape
        has_forbidden = self.problem.edge_count < rows * columns
        more = ["forbidden"] if has_forbidden else []
        if self.asks_prices:
            more.append("prices")
            # Decided by the table's shape alone, so that the sheet does not reveal who stays free.
            if rows != columns or has_forbidden:
                more.append("prices.free")
            if has_forbidden:
                more.append("prices.hall")
        names = abbreviations(phrasebook)
        on_sheet, on_key = [
            [" ".join(phrasebook.say(f"sheet.{key}") for key in [*keys, *more]), *names]
            for keys in (of_sheet, of_key)
        ]
        box = self.body._replace(
            height=max(height_of(it, self.body.width) for it in (on_sheet, on_key))
        )
        return box, [*prose(on_key if self.is_key else on_sheet, *box[:3])]

    def conclusion(self) -> Iterator[str]:
        """A key's optimum, and its proof."""
        phrasebook, done = self.phrasebook, self.solved[-1]
        values = [done.table.value(*pair) or 0 for pair in done.matching.items()]
        optimum = phrasebook.say(
            "sheet.key.optimum",
            pairs=pairs(done.matching, phrasebook),
            sum=phrasebook.total(values),
        )
        if done.tie:
            others = phrasebook.say("sheet.key.tied", pairs=pairs(_other_optimum(done), phrasebook))
        else:
            others = phrasebook.say("sheet.key.unique")
        yield f"{optimum} {others}"
        # The narration would mention the tie again, and shorten its list of pairs.
        without_tie = replace(done, state=replace(done.state, tie=()))
        _, *reasons = next(proof.explanations(without_tie, phrasebook))
        yield phrasebook.say("sheet.key.proof") + " ".join(reasons)


def _other_optimum(done: Step) -> dict[Label, Label]:
    """W after inverting `done.tie`, a chain or cycle of length 0."""
    mates = dict(set(done.matching.items()) ^ set(done.tie))
    return {x: mates[x] for x in done.problem.rows if x in mates}
