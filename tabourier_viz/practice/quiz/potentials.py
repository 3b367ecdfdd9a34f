"""The proof of a minimum-cost flow: prices, what a reduced cost demands, and a check on arcs."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...algorithms.flows.residual import prices_for, reduced_cost
from ...algorithms.flows.step import FlowState, FlowStep
from ...model.exact import Number
from ...model.table import Label
from ...narration.phrasebook import Phrasebook
from .costs import CostQuestions
from .question import GIVEN, RIGHT, Field, Option, Question, Verdict
from .sending import show_flow

# Complementary slackness: what each sign of a reduced cost demands of the arc.
_DEMANDS = {"positive": "empty", "negative": "full", "zero": "any"}


class PotentialQuestions(CostQuestions):
    """On the last step, whose marks are the prices."""

    def __init__(self, step: FlowStep, search: int, phrasebook: Phrasebook) -> None:
        super().__init__(step, search, phrasebook)
        self.section = self.say("flow.potentials.section")
        self.prices = dict(step.state.marks)
        self.with_prices = FlowState(self.flows, marks=step.state.marks)

    def questions(self) -> list[Question]:
        return [self._prices(), self._slackness(), *self._reduced_costs()]

    def _prices(self) -> Question:
        fields, sources = [], self._price_sources()
        for node, option in zip(self.form.nodes, self.options, strict=True):
            other = self.wrong("flow.potentials.other", node=option.label, given=GIVEN)
            label, price = f"p({option.label})", self.prices[node]
            guesses = self._wrong_prices(node)
            field = self.number_field(label, price, guesses, other, option.target)
            fields.append(replace(field, worked_from=sources.get(node)))
        listed = [f"p({self.label(node)}) = {self.written(it)}" for node, it in self.prices.items()]
        return self.ask("potentials", fields, self.say("flow.potentials.is", prices=listed))

    def _price_sources(self) -> dict[Label, int]:
        """For each price below 0, the position of the node before it on a cheapest path."""
        known, sources = [node for node, price in self.prices.items() if price == 0], {}
        for tail in known:
            for arc in self.residual:
                is_tight = reduced_cost(arc, self.prices) == 0
                if arc.tail == tail and is_tight and arc.head not in known:
                    known.append(arc.head)
                    sources[arc.head] = self.form.nodes.index(tail)
        return sources

    def _wrong_prices(self, node: Label) -> Iterator[tuple[Number, Verdict]]:
        price, said = self.prices[node], {"node": self.label(node), "given": GIVEN}
        yield -price, self.wrong("flow.potentials.positive", **said)
        forwards = [arc for arc in self.residual if arc.forwards]
        without = prices_for(self.form.nodes, forwards)[node]
        yield without, self.wrong("flow.potentials.forwards", "forgot_backward", **said)
        for arc in self.residual:
            if arc.head == node:
                dearer = self.wrong("flow.potentials.dearer", arc=self.arc(arc), **said)
                yield arc.cost, dearer
                yield self.prices[arc.tail] + arc.cost, dearer

    def _slackness(self) -> Question:
        """No arc is named, since the picture shows what each one carries."""
        options = [Option(it, self.say(f"flow.slackness.{it}")) for it in _DEMANDS.values()]
        fields = []
        for sign, demand in _DEMANDS.items():
            why = self.say(f"flow.slackness.{sign}.why")
            verdicts = {option.key: Verdict(False, why) for option in options}
            if sign != "zero":
                swapped = Verdict(False, why, "swapped_slackness")
                verdicts |= {"empty": swapped, "full": swapped}
            verdicts[demand] = RIGHT
            label = self.say(f"flow.slackness.{sign}")
            fields.append(Field("choice", label, demand, verdicts, options=options))
        solution = self.say("flow.slackness.is")
        return self.ask("slackness", fields, solution, self.with_prices, show_flow)

    def _reduced_costs(self) -> list[Question]:
        """Of one arc for each sign. Those with a cost and two different prices teach the most."""
        arcs = [
            arc
            for at, arc in enumerate(self.form.arcs)
            if self.has_own_name(at)
            and not self.form.is_added(arc)
            and arc.capacity != self.form.lower[at]
        ]
        arcs.sort(key=lambda arc: (self.prices[arc.tail] == self.prices[arc.head], not arc.cost))
        by_sign = {_sign(reduced_cost(arc, self.prices)): arc for arc in reversed(arcs)}
        if not by_sign:
            return []
        fields, results, operand = [], [], self.phrasebook.operand
        # In the order of the arcs, so that a field's place does not tell its sign.
        for arc in sorted(by_sign.values(), key=self.form.arcs.index):
            tail, head = self.prices[arc.tail], self.prices[arc.head]
            reduced, name = reduced_cost(arc, self.prices), self.arc(arc)
            said: dict[str, Any] = {"arc": name, "given": GIVEN}
            said |= {"cost": arc.cost, "tail": tail, "head": head}
            swapped = self.wrong("flow.reduced_cost.swapped", "swapped_prices", **said)
            guesses = [
                (arc.cost, self.wrong("flow.reduced_cost.plain", **said)),
                (arc.cost - tail + head, swapped),
            ]
            other = self.wrong("flow.reduced_cost.other", **said)
            fields.append(self.number_field(name, reduced, guesses, other))
            worked = f"{self.written(arc.cost)} + {operand(tail)} − {operand(head)}"
            key = f"flow.reduced_cost.{_sign(reduced)}"
            results.append(self.say(key, arc=name, sum=f"{worked} = {self.written(reduced)}"))
        question = self.ask("reduced_cost", fields, "", self.with_prices, show_flow)
        return [self.noting_free_arcs(replace(question, solution=results), by_sign.values())]


def _sign(number: Number) -> str:
    if number == 0:
        return "zero"
    return "positive" if number > 0 else "negative"
