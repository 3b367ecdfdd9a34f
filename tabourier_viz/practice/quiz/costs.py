"""Minimum-cost flow: backward arcs, a cheapest path or a negative cycle, and what sending costs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from math import lcm
from typing import Any, ClassVar

from ...algorithms.flows.residual import (
    BellmanFord,
    ResidualArc,
    bottleneck,
    is_cycle,
    negative_cycle,
    residual_arcs,
)
from ...algorithms.flows.step import FlowState
from ...boards.network import FlowBoard
from ...model.arcs import Arc
from ...model.exact import Number
from ...model.network import in_given_terms
from .question import GIVEN, RIGHT, Ceiling, Field, Question, Verdict, lessons
from .sending import SendingQuestions, show_flow


class CostQuestions(SendingQuestions):
    skills: ClassVar[dict[str, str]] = {
        "cheapest": "cheapest_path",
        "cycle": "negative_cycle",
        "backward": "flow_cost",
        "unit_cost": "flow_cost",
        "total_cost": "flow_cost",
        "bottleneck": "send",
        "send": "send",
        "potentials": "prices",
        "slackness": "prices",
        "reduced_cost": "prices",
    }

    def questions(self) -> list[Question]:
        """Those that do not depend on how the method finds its path or cycle."""
        if self.step.kind in ("path", "cycle"):
            return [self._unit_cost(), self.bottleneck()]
        if self.step.kind == "send":
            return [self._send_at_a_cost(), *self._backward_arc()]
        if self.step.kind == "largest":
            section = self.phrasebook.say("net.section.first")
            asked = [*self._backward_arc(), *self._total_cost()]
            return [replace(question, section=section) for question in asked]
        return []

    def cheapest_path(self) -> list[Question]:
        """Nothing is asked about a listed path that the method could not have chosen."""
        least = self._least_cost(self.residual)
        if self.path and (is_cycle(self.path) or _cost(self.path) != least):
            return []
        forwards = [it for it in self.residual if it.forwards]
        same_sign = [it._replace(cost=self.form.arcs[it.arc_index].cost) for it in self.residual]
        counted = [it._replace(cost=1) for it in self.residual]
        ceilings = [] if least is None else [self._ceiling(self.residual, least, RIGHT)]
        # Each usual mistake finds the cheapest path of another graph.
        for mistake, arcs in (
            ("forgot_backward", forwards),
            ("backward_cost_sign", same_sign),
            ("fewest_arcs", counted),
        ):
            if (most := self._least_cost(arcs)) is not None:
                wrong = self.wrong(f"flow.cheapest.{mistake}", mistake, given=GIVEN)
                ceilings.append(self._ceiling(arcs, most, wrong))
        verdicts = dict([*self.ends(), *self.links()]) | {
            "end ": self.no_path(),
            "dearer": self.wrong("flow.cheapest.dearer", given=GIVEN),
            "other": Verdict(True, self.say("flow.cheapest.tie")),
        }
        field = self._route_field("chain", verdicts, ceilings, self.wrong("flow.path.no_arc"))
        question = self.traced(self.ask("cheapest", [field], self.route_or_none("path")))
        question = self.noting_free_arcs(question, self.form.arcs)
        is_longer = self.path and len(self.path) != self._least_cost(counted)
        return [replace(question, lessons=question.lessons | lessons(longer=is_longer))]

    def negative_cycle(self) -> list[Question]:
        """Nothing is asked about a listed path or cycle that the method could not have chosen."""
        if self.path and not (is_cycle(self.path) and _cost(self.path) < 0):
            return []
        if not self.path:
            blank = RIGHT
        elif negative_cycle(self.form.nodes, [it for it in self.residual if it.forwards]):
            blank = self.wrong("flow.cycle.exists")
        else:
            blank = self.wrong("flow.cycle.backwards", "forgot_backward")
        verdicts = dict(self.links()) | {
            "": blank,
            "dearer": self.wrong("flow.cycle.saves_nothing", given=GIVEN),
            "other": Verdict(True, self.say("flow.cycle.tie")),
        }
        least_saving = Fraction(1, lcm(*(it.cost.denominator for it in self.residual)))
        ceilings = [self._ceiling(self.residual, -least_saving, RIGHT)]
        field = self._route_field("cycle", verdicts, ceilings, self.wrong("flow.cycle.no_arc"))
        question = self.traced(self.ask("cycle", [field], self.route_or_none("cycle")))
        return [self.noting_free_arcs(question, self.form.arcs)]

    def _route_field(
        self, kind: str, verdicts: dict[str, Verdict], ceilings: Sequence[Ceiling], no_arc: Verdict
    ) -> Field:
        answer = " ".join(self.keys[node] for node in self.step.path)
        field = Field(kind, "", answer, verdicts, no_arc, self.options)
        return replace(field, ceilings=ceilings, decimal_point=self.phrasebook.say("decimal_point"))

    def _least_cost(self, arcs: Sequence[ResidualArc]) -> Number | None:
        """From the source to the sink; None if no path leads there, or a cycle is negative."""
        if negative_cycle(self.form.nodes, arcs):
            return None
        search = BellmanFord(arcs, [self.form.source])
        while search.crosses:
            search.explore()
        return search.marks.get(self.form.sink)

    def _ceiling(self, arcs: Iterable[ResidualArc], most: Number, verdict: Verdict) -> Ceiling:
        """Of parallel arcs, a student is taken to mean the cheapest."""
        dearest_first = sorted(arcs, key=lambda arc: -arc.cost)
        costs = {self.link(arc): self.key(arc.cost) for arc in dearest_first}
        return Ceiling(costs, self.key(most), verdict)

    def noting_free_arcs(self, question: Question, arcs: Iterable[Arc | ResidualArc]) -> Question:
        """The picture may write no cost on the arcs at the source and at the sink."""
        ends = {self.form.source, self.form.sink}
        if all(arc.cost or ends.isdisjoint((arc.tail, arc.head)) for arc in arcs):
            return question
        return replace(question, prompt=f"{question.prompt} {self.say('flow.free_arcs')}")

    def _unit_cost(self) -> Question:
        unit, route = _cost(self.path), self.phrasebook.route(self.step.path)
        guesses = []
        if refunds := [it for it in self.path if not it.forwards and it.cost]:
            said = {"arcs": self._against(refunds), "given": GIVEN}
            unsigned = self.wrong("flow.refund_added", "backward_cost_sign", **said)
            left_out = self.wrong("flow.unit_cost.left_out", "forgot_backward", **said)
            guesses = [(unit - 2 * _cost(refunds), unsigned), (unit - _cost(refunds), left_out)]
        for_all = self.wrong("flow.unit_cost.for_all", given=GIVEN)
        guesses.append((unit * bottleneck(self.path), for_all))
        other = self.wrong("flow.unit_cost.other", given=GIVEN)
        field = self.number_field(self.say("flow.unit_cost.title"), unit, guesses, other)
        worked = self.phrasebook.total([it.cost for it in self.path])
        solution = self.say("flow.unit_cost.is", sum=worked)
        question = self.ask("unit_cost", [field], solution, self.with_path, route=route)
        return self.noting_free_arcs(question, self.path)

    def _against(self, backward: Iterable[ResidualArc]) -> list[str]:
        return [self.arc(self.form.arcs[it.arc_index]) for it in backward]

    def _send_at_a_cost(self) -> Question:
        """The new flows, and with them the new total cost."""
        amount, unit = bottleneck(self.path), _cost(self.path)
        old = in_given_terms(self.step.network, self.flows)[2]
        said: dict[str, Any] = {"old": old, "amount": amount, "given": GIVEN}
        guesses = [(old + unit, self.wrong("flow.new_cost.one_unit", "unit_cost_only", **said))]
        if refunds := [it for it in self.path if not it.forwards and it.cost]:
            arcs = self._against(refunds)
            unsigned = self.wrong("flow.refund_added", "backward_cost_sign", arcs=arcs, **said)
            guesses.append((old + amount * (unit - 2 * _cost(refunds)), unsigned))
        guesses.append((amount * unit, self.wrong("flow.new_cost.change", **said)))
        other = self.wrong("flow.new_cost.other", **said)
        label, new = self.say("flow.total_cost.title"), old + amount * unit
        solution = self.say(
            "flow.new_cost.is", old=old, amount=amount, unit=self.phrasebook.operand(unit), new=new
        )
        send = self.send()
        return replace(
            send,
            prompt=f"{send.prompt} {self.say('flow.new_cost.ask')}",
            hints=[send.hints[0], f"{send.hints[1]} {self.say('flow.new_cost.hint', **said)}"],
            solution=[*send.solution, solution],
            fields=[*send.fields, self.number_field(label, new, guesses, other)],
        )

    def _total_cost(self) -> list[Question]:
        flows = self.step.state.flows
        carried = zip(self.form.arcs, flows, strict=True)
        paid = [(arc, flow) for arc, flow in carried if arc.cost and flow]
        if not paid:
            return []
        one_each = self.wrong("flow.total_cost.one_each", "unit_cost_only", given=GIVEN)
        guesses = [(sum(arc.cost for arc, _ in paid), one_each)]
        other = self.wrong("flow.total_cost.other", given=GIVEN)
        total = self.step.cost
        field = self.number_field(self.say("flow.total_cost.title"), total, guesses, other)
        products = (f"{self.written(it)} × {self.phrasebook.operand(arc.cost)}" for arc, it in paid)
        solution = self.say("flow.total_cost.is", products=" + ".join(products), total=total)
        arcs = [self.arc(arc) for arc, _ in paid]
        return [self.ask("total_cost", [field], solution, FlowState(flows), _hide_cost, arcs=arcs)]

    def _backward_arc(self) -> list[Question]:
        """One that this step makes, so that no earlier picture has shown it."""
        flows, had = self.step.state.flows, {it[:2] for it in self.residual}
        new = [
            it
            for it in residual_arcs(self.form, flows)
            if not it.forwards and it.cost and it[:2] not in had and self.has_own_name(it.arc_index)
        ]
        if not new:
            return []
        # On a full arc, the flow and the capacity could be confused without harm.
        not_full = (it for it in new if self.form.arcs[it.arc_index].capacity != it.capacity)
        back = next(not_full, new[0])
        arc, flow = self.form.arcs[back.arc_index], flows[back.arc_index]
        said = {"arc": self.arc(arc), "back": self.arc(back), "given": GIVEN}

        guesses = [(flow, self.must_keep(back.arc_index))]
        if arc.capacity is not None:
            whole = self.wrong("flow.backward.capacity", "capacity_for_room", **said)
            left = self.wrong("flow.backward.forward", **said)
            guesses += [(arc.capacity, whole), (arc.capacity - flow, left)]
        other = self.wrong("flow.backward.other_amount", flow=flow, **said)
        amount = self.number_field(self.say("flow.backward.amount"), back.capacity, guesses, other)

        unsigned = self.wrong("flow.backward.sign", "backward_cost_sign", **said)
        other = self.wrong("flow.backward.other_cost", cost=arc.cost, **said)
        label = self.say("flow.backward.cost")
        cost = self.number_field(label, back.cost, [(arc.cost, unsigned)], other)

        solution = self.say("flow.backward.is", amount=back.capacity, cost=back.cost, **said)
        shown = FlowState(flows)
        question = self.ask("backward", [amount, cost], solution, shown, _hide_backward, **said)
        return [replace(question, lessons=frozenset())]  # so that the first is asked

    def has_own_name(self, arc_index: int) -> bool:
        """Whether its two ends tell it from every other arc, and from its own backward arc."""
        tail, head, *_ = self.form.arcs[arc_index]
        return tail != head and [arc[:2] for arc in self.form.arcs].count((tail, head)) == 1


def _cost(path: Iterable[ResidualArc]) -> Number:
    return sum(arc.cost for arc in path)


def _hide_cost(board: FlowBoard) -> None:
    show_flow(board)
    board.tiles.pop()


def _hide_backward(board: FlowBoard) -> None:
    """The next question may ask for the cost."""
    _hide_cost(board)
    board.residual_arcs = [arc for arc in board.residual_arcs if arc.forwards]
