"""The words of a sheet on flows, and of its key."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ...algorithms.flows.residual import bottleneck, is_cycle
from ...model.exact import Number
from ...model.standard_form import crossing
from ...model.table import Label
from ...narration.phrasebook import Phrasebook
from ...pictures.network.notes import paired
from ...practice.generator.flow_features import (
    Augmentation,
    Flows,
    cost_of,
    is_maximum,
    needs_backward_arc,
)
from .flow_working import FlowWorking
from .writing import fixed_and_free


@dataclass(frozen=True)
class FlowWords:
    working: FlowWorking
    phrasebook: Phrasebook

    def say(self, key: str, /, **values: object) -> str:
        form, name = self.working.form, self.phrasebook.name
        ends = {"s": name(form.source), "t": name(form.sink)}
        return self.phrasebook.say(f"sheet.flow.{key}", **ends, **values)

    def limits(self, at: int) -> str:
        """What is written on an arc, after its flow: 5, or [2, 5] (3) with a bound and a cost."""
        arc, lower = self.working.form.arcs[at], self.working.form.lower[at]
        text = self.amount(arc.capacity)
        if lower:
            least, most = map(self.phrasebook.number, (lower, arc.capacity))
            text = f"[{paired(least, most, self.phrasebook)}]"
        return f"{text} ({self.phrasebook.number(arc.cost)})" if self.working.uses_costs else text

    def on_arcs(self, flows: Flows) -> list[str]:
        return [f"{self.amount(flow)}/{self.limits(at)}" for at, flow in enumerate(flows)]

    def amount(self, amount: Number | None) -> str:
        """A fraction is bracketed, to set its stroke apart."""
        text = self.phrasebook.number(amount)
        return f"[{text}]" if "/" in text else text

    def route(self, augmentation: Augmentation) -> str:
        """s → b ← a → t goes against the arc from a to b."""
        name, path = self.phrasebook.name, augmentation.path
        return name(path[0].tail) + "".join(
            f" {'→' if arc.forwards else '←'} {name(arc.head)}" for arc in path
        )

    def members(self, nodes: Collection[Label]) -> str:
        ordered = (node for node in self.working.form.nodes if node in nodes)
        return "{" + ", ".join(self.phrasebook.names(ordered)) + "}"

    def arcs(self, indices: Collection[int]) -> list[str]:
        return [self.phrasebook.arc(*self.working.form.arcs[at][:2]) for at in indices]

    def headings(self) -> list[str]:
        """Of the table of paths."""
        working = self.working
        route = "path"
        if working.topic == "cycles":
            route = "cycle" if is_maximum(working.form, working.start) else "path_or_cycle"
        keys = (
            ["amount", "unit_cost", "value", "cost"] if working.uses_costs else ["amount", "value"]
        )
        return [self.say(f"column.{key}") for key in (route, *keys)]

    def totals(self, flows: Flows) -> list[str]:
        form, number = self.working.form, self.phrasebook.number
        value = number(form.value(flows))
        return [value, number(cost_of(form, flows))] if self.working.uses_costs else [value]

    def line(self, augmentation: Augmentation) -> list[str]:
        cells = [self.route(augmentation), self.phrasebook.number(bottleneck(augmentation.path))]
        if self.working.uses_costs:
            cells.append(self.phrasebook.number(sum(self.working.unit_costs(augmentation))))
        return [*cells, *self.totals(augmentation.after)]

    def goal(self) -> str:
        working, form = self.working, self.working.form
        sentences = [self.say("goal.cheapest" if working.uses_costs else "goal.maximum")]
        if form.has_supplies:
            sentences.append(self.say("goal.supplies"))
        elif form.added:
            added = self.phrasebook.names(it for it in form.nodes if it in form.added)
            sentences.append(self.say("goal.added", nodes=added))
        shown = "arcs.flow" if any(working.start) else "arcs.capacity"
        sentences.append(self.say(f"{shown}.costs" if working.uses_costs else shown))
        if any(form.lower):
            sentences.append(self.say("arcs.lower"))
        return " ".join(sentences)

    def task(self) -> str:
        working = self.working
        sentences = [self.say("ask.from_given" if any(working.start) else "ask.from_nothing")]
        if working.opening:
            sentences.append(self.say("ask.opening", route=self.route(working.opening)))
        if working.topic == "cycles":
            is_done = is_maximum(working.form, working.start)
            sentences.append(self.say("ask.is_maximum" if is_done else "ask.maximise"))
        return " ".join([*sentences, self.say(f"ask.{working.topic}"), self.say("ask.copies")])

    def rules(self, asks_prices: bool) -> Iterator[str]:
        working, form = self.working, self.working.form
        bounds = ".lower" if any(form.lower) else ""
        residual = [self.say(f"rule.residual{bounds}"), self.say("rule.send")]
        if working.uses_costs:
            residual.append(self.say("rule.costs"))
        yield " ".join(residual)
        yield self.say(f"rule.{working.topic}")
        if not form.has_supplies:
            yield f"{self.say(f'rule.cut{bounds}')} {self.say('rule.minimum_cut')}"
        if asks_prices and working.uses_costs:
            yield f"{self.say('rule.prices')} {self.say(f'rule.slackness{bounds}')}"

    def marking(self, marked_cut: set[Label] | None) -> Iterator[str]:
        """For the teacher: what is fixed, what may differ, and where mistakes are likely."""
        fixed = [self.say("key.totals" if self.working.uses_costs else "key.value")]
        free: list[str] = []
        if marked_cut:
            fixed.append(self.say("key.capacities"))
        for is_fixed, sentence in self._verdicts():
            (fixed if is_fixed else free).append(sentence)
        yield from fixed_and_free(self.phrasebook, fixed, free)
        if pitfalls := list(self._pitfalls(marked_cut)):
            yield self.say("key.watch") + " ".join(pitfalls)

    def _verdicts(self) -> Iterator[tuple[bool, str]]:
        working, form = self.working, self.working.form
        if not working.augmentations:
            yield True, self.say("key.already")
        elif all(map(working.is_only_choice, working.augmentations)):
            yield True, self.say("key.table")
        else:
            yield False, self.say(f"key.other.{working.topic}")
        if working.arcs_that_vary:
            yield False, self.say("key.other.flows", arcs=self.arcs(working.arcs_that_vary))
        else:
            yield True, self.say("key.flow")
        if not form.has_supplies:
            smallest, largest = working.minimum_cuts
            if smallest == largest:
                yield True, self.say("key.cut")
            else:
                value = form.value(working.optimum)
                yield False, self.say("key.other.cut", nodes=self.members(largest), value=value)
        if working.uses_costs:
            bounds = ".lower" if any(form.lower) else ""
            yield False, f"{self.say('key.other.prices')} {self.say(f'rule.slackness{bounds}')}"

    def _pitfalls(self, marked_cut: set[Label] | None) -> Iterator[str]:
        working, form = self.working, self.working.form
        entering = crossing(form, marked_cut)[1] if marked_cut else []
        if entering:
            yield self.say("key.entering", arcs=self.arcs(entering))
        for number, it in enumerate(working.augmentations, 1):
            if it.goes_backward and not is_cycle(it.path):
                against = [arc.arc_index for arc in it.path if not arc.forwards]
                yield self.say("key.backward", number=number, arcs=self.arcs(against))
        if needs_backward_arc(form, working.opening.after if working.opening else working.start):
            yield self.say("key.forced")
