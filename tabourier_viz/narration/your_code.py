"""The narrators of a user's function. They say what changed, and cannot know why."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from ..algorithms.base import StepType
from ..algorithms.flows.residual import is_cycle
from ..algorithms.flows.step import FlowStep
from ..algorithms.recorded import Answer, BrokenRule, Failure, Recording, recording_of
from ..algorithms.setup import Setup
from ..algorithms.step import Step
from ..model.network import Network, in_given_terms
from ..model.problem import Problem
from ..model.table import Pair
from .alternating import AlternatingNarrator
from .narrator import CodeLine, Explanation, Narrator, TableNarrator
from .network import FlowNarrator
from .phrasebook import Phrasebook, printable


class RecordedNarrator(Narrator[StepType]):
    """Goes before the narrator of a kind of problem, which tells the start and the verdict."""

    recording: Recording

    def follow(self, recording: Recording) -> None:
        self.recording, self.method = recording, recording.name or self.method

    @abstractmethod
    def tell_answer(self, step: StepType) -> Iterator[Explanation]:
        """How an answer differs from the one before."""

    @abstractmethod
    def broken(self, answer: Answer, broken: BrokenRule) -> Explanation:
        """The fault, then the rule."""

    def section(self, step: StepType) -> str:
        return self.method

    def action(self, step: StepType) -> str:
        if step.kind == "invalid":
            return self.say("yours.title.invalid")
        if self.recording.is_generator:
            return self.say("yours.title.numbered", number=step.index)
        return self.say("yours.title.answer")

    def code(self, step: StepType) -> list[CodeLine]:
        return []

    def _failure_at(self, step: StepType) -> Failure | None:
        return self.recording.failure if step.kind == "done" else None

    def title(self, step: StepType) -> str:
        if failure := self._failure_at(step):
            return f"{self.method} · {self.say(f'yours.title.failed.{failure.kind}')}"
        if step.stopped_short:
            return f"{self.method} · {self.say('yours.title.better')}"
        return super().title(step)

    def explanations(self, step: StepType) -> Iterator[Explanation]:
        if self._failure_at(step):
            told = self.failure()
            if self.recording.invalid:
                told = [told[0], self.say("yours.see_invalid")]
            if self.recording.answers:
                yield [*told, self.say("yours.last_valid")]
            yield told
        elif step.kind == "invalid":
            yield self.failure()
        else:
            printed = self.recording.printed_before[step.index - 1] if step.kind == "answer" else ""
            for told in super().explanations(step):
                if printed:
                    yield [*told, self.say("yours.printed", text=printable(printed))]
                yield told

    def briefs(self, step: StepType) -> Iterator[Explanation]:
        if self._failure_at(step) or step.kind == "invalid":
            point, *rest = self.sentences(step)
            yield [point, *rest[:1]]
            yield [point]
        else:
            yield from super().briefs(step)

    def details(self, step: StepType) -> list[str]:
        return [] if self._failure_at(step) else super().details(step)

    def detail_count(self, step: StepType) -> int:
        return 0 if self._failure_at(step) else super().detail_count(step)

    def failure(self) -> Explanation:
        """What went wrong, and where. It is empty if nothing did."""
        recording, failure = self.recording, self.recording.failure
        if recording.invalid:
            return self.broken(*recording.invalid)
        if failure is None:
            return []
        values = {key: printable(it) if isinstance(it, str) else it for key, it in failure.values}
        if failure.kind == "unreadable":
            return [
                self.say("yours.unreadable", answer=printable(recording.last_written)),
                self.say(f"yours.unreadable.{failure.reason}", **values),
            ]
        told = [self.say(f"yours.{failure.kind}", **values)]
        if line := failure.line:
            key = "yours.line" if line.text else "yours.line.number"
            text = printable(line.text)
            told.append(self.say(key, number=line.number, function=line.function, text=text))
        if failure.is_asleep:
            told.append(self.say("yours.asleep"))
        if failure.kind == "changed":
            told.append(self.say("yours.changed.advice"))
        return told


class RecordedTableNarrator(RecordedNarrator[Step], TableNarrator):
    def __init__(self, setup: Setup[Problem], phrasebook: Phrasebook) -> None:
        TableNarrator.__init__(self, setup, phrasebook)
        self.follow(recording_of(setup))

    def _pairs(self, pairs: Iterable[Pair]) -> list[str]:
        return [f"({self.name(x)},\u00a0{self.name(y)})" for x, y in pairs]

    def _missed(self, step: Step) -> Explanation:
        values, total = step.chain_values, partial(self.phrasebook.total, longest=8)
        if step.state.missed == "add":
            point = self.say("yours.better.size", size=step.size)
        else:
            point = self.say(
                "yours.better.value", value=step.value, better=step.value + sum(values)
            )
        how = self.say(
            "yours.better.exchange" if len(values) > 1 else "yours.better.add",
            entering=self._pairs(step.chain[::2]),
            leaving=self._pairs(step.chain[1::2]),
            gained=total(values[::2]),
            lost=total([-value for value in values[1::2]]),
        )
        return [point, how]

    def standing(self, step: Step) -> str:
        return self.say("yours.standing", size=step.size, value=step.value)

    def tell_answer(self, step: Step) -> Iterator[Explanation]:
        now, before = step.matching.items(), step.before.matching.items()
        entering = self._pairs(pair for pair in now if pair not in before)
        leaving = self._pairs(pair for pair in before if pair not in now)
        standing = self.standing(step)
        if entering and leaving:
            key = "yours.exchanged"
        elif entering:
            key = "yours.entered"
        elif leaving:
            key = "yours.left"
        else:
            yield [self.say("yours.same"), standing] if step.index > 1 else [standing]
            return
        short = replace(self.phrasebook, longest_list=5)
        yield [short.say(key, entering=entering, leaving=leaving), standing]

    def broken(self, answer: Answer, broken: BrokenRule) -> Explanation:
        table = self.setup.problem.table
        pairs = [(table.rows[x], table.columns[y]) for x, y in broken.places]
        x, y = pairs[0]
        key = f"yours.broken.{broken.rule}"
        fault = self.say(key, x=self.name(x), y=self.name(y), pairs=self._pairs(pairs))
        return [fault, self.say("yours.rule.matching")]


class RecordedPairsNarrator(RecordedTableNarrator, AlternatingNarrator):
    """Speaks of no value, and ends on König's cover."""

    def standing(self, step: Step) -> str:
        return self.say("yours.standing.pairs", size=step.size)

    def _missed(self, step: Step) -> Explanation:
        if len(step.chain) == 1:
            return super()._missed(step)
        entering, leaving = self._pairs(step.chain[::2]), self._pairs(step.chain[1::2])
        return [
            self.say("yours.better.size", size=step.size),
            self.say("yours.better.flip", entering=entering, leaving=leaving),
        ]

    def in_flow_terms(self, step: Step) -> str:
        if step.kind in ("start", "done"):
            return super().in_flow_terms(step)
        return TableNarrator.in_flow_terms(self, step)


class RecordedFlowNarrator(RecordedNarrator[FlowStep], FlowNarrator):
    def __init__(self, setup: Setup[Network], phrasebook: Phrasebook) -> None:
        FlowNarrator.__init__(self, setup, phrasebook)
        self.follow(recording_of(setup))

    def _tell_missed(self, step: FlowStep) -> Iterator[Explanation]:
        for told in super()._tell_missed(step):
            if arcs := self._taken_back(step.state.path):
                yield [*told, self.say("yours.better.backward", arcs=arcs)]
            yield told

    def tell_answer(self, step: FlowStep) -> Iterator[Explanation]:
        before, after, path = step.previous_state.flows, step.state.flows, step.state.path
        standing = self.say(
            "yours.flow.cost" if self.uses_costs else "yours.flow",
            amount=self.network.value(after),
            cost=in_given_terms(self.given, after)[2],
        )
        if before == after:
            yield [self.say("yours.same"), standing] if step.index > 1 else [standing]
            return
        if path:
            at = path[0].arc_index
            point = self.say(
                "yours.sent.cycle" if is_cycle(path) else "yours.sent",
                amount=max(after[at] - before[at], before[at] - after[at]),
                route=self.phrasebook.route(step.path),
            )
            if arcs := self._taken_back(path):
                yield [point, self.say("yours.taken_back", arcs=arcs), standing]
        else:
            changes = [
                self.say("yours.arc", arc=self._arc(arc), old=old, new=new)
                for arc, old, new in zip(self.network.arcs, before, after, strict=True)
                if old != new
            ]
            point = self.say("yours.arcs", count=len(changes))
            yield [point, standing, f"{self.phrasebook.listing(changes)}."]
        yield [point, standing]

    def broken(self, answer: Answer, broken: BrokenRule) -> Explanation:
        key, arcs = f"yours.broken.{broken.rule}", self.network.arcs
        if broken.node is None:
            (at,) = broken.places
            arc = arcs[at]
            fault = self.say(key, arc=self._arc(arc), flow=answer[at], capacity=arc.capacity)
            return [fault, self.say("yours.rule.capacity")]
        fault = self.say(
            key,
            node=self.name(broken.node),
            entering=sum(answer[at] for at in broken.places if arcs[at].head == broken.node),
            leaving=sum(answer[at] for at in broken.places if arcs[at].tail == broken.node),
        )
        return [fault, self.say("yours.rule.conservation")]
