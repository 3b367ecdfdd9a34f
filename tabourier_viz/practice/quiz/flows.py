"""Maximum flow: an augmenting path, its bottleneck, the new flows, and a minimum cut."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import ClassVar

from ...model.arcs import Arc
from ...model.exact import Number
from ...model.table import Label
from .question import GIVEN, Fault, Field, Question, Verdict, set_field
from .sending import SendingQuestions, show_flow


class FlowQuestions(SendingQuestions):
    skills: ClassVar[dict[str, str]] = {
        "path": "path",
        "bottleneck": "send",
        "send": "send",
        "capacity": "cut",
        "cut": "cut",
    }

    def questions(self) -> list[Question]:
        if self.step.kind == "path":
            return [self._path(), self.bottleneck()]
        if self.step.kind == "send":
            return [self.send()]
        return [self._path(), *self._capacity(), self._cut()] if self.step.kind == "done" else []

    def _path(self) -> Question:
        """Any path of the residual graph is right. A blank says that there is none."""
        rule = self.step.state.rule or "fewest-arcs"
        verdicts = dict([*self.ends(), *self.links()]) | {
            "end ": self.no_path(),
            "other": Verdict(True, self.say(f"flow.path.tie.{rule}")),
        }
        answer = " ".join(self.keys[node] for node in self.step.path)
        field = Field("chain", "", answer, verdicts, self.wrong("flow.path.no_arc"), self.options)
        return self.traced(self.ask("path", [field], self.route_or_none("path")))

    def _crossing(self, inside: Collection[Label], *, leaving: bool) -> list[Arc]:
        return [
            arc
            for arc in self.form.arcs
            if (arc.tail in inside, arc.head in inside) == (leaving, not leaving)
        ]

    def _capacity(self) -> list[Question]:
        """Asks for the capacity of a cut that is not minimum, preferably one that an arc enters."""
        network = self.form
        if any(network.lower):  # its capacity would not be a plain sum
            return []
        inner = [node for node in network.nodes if node not in (network.source, network.sink)]
        cuts = [
            (network.source, *it)
            for size in range(len(inner) + 1)
            for it in combinations(inner, size)
        ]

        def capacity(inside: Collection[Label], leaving: bool = True) -> Number | None:
            limits = [arc.capacity for arc in self._crossing(inside, leaving=leaving)]
            return None if None in limits else sum(limit or 0 for limit in limits)

        least = capacity(self.step.state.cut or ())
        cuts = [cut for cut in cuts if capacity(cut) not in (None, least)]
        if not cuts:
            return []
        cut = next((cut for cut in cuts if capacity(cut, False)), cuts[0])
        total, back = capacity(cut) or 0, capacity(cut, False) or 0
        entering = [self.arc(arc) for arc in self._crossing(cut, leaving=False)]
        counted = self.wrong("flow.capacity.entering", "counted_entering", arcs=entering)
        guesses = [(total + back, counted), (total - back, counted)]
        guesses.insert(0, (least or 0, self.wrong("flow.capacity.flow", given=GIVEN)))
        leaving = self._crossing(cut, leaving=True)
        worked = self.phrasebook.total([arc.capacity or 0 for arc in leaving])
        said = {
            "nodes": ", ".join(self.phrasebook.names(cut)),
            "arcs": list(map(self.arc, leaving)),
        }
        other = self.wrong("flow.capacity.other", given=GIVEN)
        field = self.number_field(self.say("flow.capacity.title"), total, guesses, other)
        solution = self.say("flow.capacity.is", sum=worked, **said)
        return [self.ask("capacity", [field], solution, None, show_flow, **said)]

    def _cut(self) -> Question:
        """A cut is minimum exactly when no arc of the residual graph leaves it."""
        network, keys = self.form, self.keys
        wrong_ends = self.wrong("flow.cut.ends")
        faults = [
            Fault([], [keys[network.source]], wrong_ends),
            Fault([keys[network.sink]], [], wrong_ends),
        ]
        for arc in self.residual:
            key = "flow.cut." + ("not_full" if arc.forwards else "enters")
            wrong = self.wrong(key, arc=self.arc(network.arcs[arc.arc_index]))
            faults.append(Fault([keys[arc.tail]], [keys[arc.head]], wrong))
        inside = [node for node in network.nodes if node in (self.step.state.cut or ())]
        field = set_field(
            self.options, map(keys.__getitem__, inside), faults, other=self.say("flow.cut.tie")
        )
        solution = self.say("flow.cut.is", nodes=", ".join(self.phrasebook.names(inside)))
        return replace(self.ask("cut", [field], solution), steer=partial(self.choice, "cut", 0))
