"""What the quizzes on a residual graph share: tracing a path, its bottleneck, the new flows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, ClassVar

from ...algorithms.flows.residual import ResidualArc, bottleneck, is_cycle, reached, residual_arcs
from ...algorithms.flows.step import FlowState, FlowStep, form_of
from ...algorithms.setup import Choice
from ...boards.network import FlowBoard
from ...model.arcs import Arc
from ...narration.cuts import cut_name
from ...narration.phrasebook import Phrasebook
from .question import GIVEN, RIGHT, Field, Option, Question, QuestionWriter, Verdict, lessons


def show_residual(board: FlowBoard) -> None:
    board.bottlenecks = set()


def show_flow(board: FlowBoard) -> None:
    """Where only one picture fits, it is that of the flows and capacities."""
    board.bottlenecks, board.is_about_residual = set(), False


class SendingQuestions(QuestionWriter):
    """`search` is the number of the search that the step belongs to, or ends."""

    skills: ClassVar[Mapping[str, str]]  # of each topic

    def __init__(self, step: FlowStep, search: int, phrasebook: Phrasebook) -> None:
        super().__init__(phrasebook)
        self.step, self.form, self.path = step, form_of(step.setup), step.state.path
        self.section = phrasebook.say("net.section.search", number=search)
        self.flows = step.previous_state.flows
        self.residual = residual_arcs(self.form, self.flows)
        self.keys = {node: f"x{at}" for at, node in enumerate(self.form.nodes)}
        self.options = [
            Option(f"x{at}", self.label(node), {"x": at}) for at, node in enumerate(self.form.nodes)
        ]
        self.names = {
            "s": phrasebook.name(self.form.source),
            "t": phrasebook.name(self.form.sink),
            "S": cut_name(self.form.nodes),
            "path": phrasebook.say(f"quiz.flow.noun.{'cycle' if is_cycle(self.path) else 'path'}"),
        }

    def say(self, key: str, /, **values: Any) -> str:
        """Any phrase may name the source `s`, the sink `t` and the cut `S`. `path` may say "cycle".

        A phrase that lower bounds would make false has a twin, "KEY.lower".
        """
        if any(self.form.lower) and self.phrasebook.knows(f"quiz.{key}.lower"):
            key = f"{key}.lower"
        return super().say(key, **self.names, **values)

    def ask(
        self,
        topic: str,
        fields: Sequence[Field],
        solution: str,
        state: FlowState | None = None,
        retouch: Callable[[FlowBoard], None] = show_residual,
        **said: object,
    ) -> Question:
        """The picture shows `state`, or the flow before the step. Phrases are "flow.TOPIC.…"."""
        state = state or FlowState(self.flows)
        return Question(
            topic,
            self.skills[topic],
            self.step,
            replace(self.step, kind="path", state=state, previous_state=state),
            self.say(f"flow.{topic}.ask", **said),
            [self.say(f"flow.{topic}.{key}", **said) for key in ("hint", "hint_more")],
            [solution],
            fields,
            lessons=lessons(last=not self.path, back=any(not it.forwards for it in self.path)),
            section=self.section,
            action=self.say(f"flow.{topic}.title"),
            retouch=retouch,
        )

    @property
    def with_path(self) -> FlowState:
        return FlowState(self.flows, path=self.path)

    def arc(self, arc: Arc | ResidualArc) -> str:
        return self.phrasebook.arc(arc.tail, arc.head)

    def link(self, arc: Arc | ResidualArc) -> str:
        """The key of a move from its tail to its head."""
        return f"{self.keys[arc.head]} {self.keys[arc.tail]}"

    def ends(self) -> Iterator[tuple[str, Verdict]]:
        wrong = self.wrong("flow.path.ends")
        for node, key in self.keys.items():
            yield f"end {key}", RIGHT if node == self.form.sink else wrong
            yield f"start {key}", RIGHT if node == self.form.source else wrong
        yield "start ", RIGHT

    def links(self) -> Iterator[tuple[str, Verdict]]:
        """Any arc of the residual graph is right. Of two verdicts on a link, the later stands."""
        for arc, bound in zip(self.form.arcs, self.form.lower, strict=True):
            key = "flow.path.lowest" if bound else "flow.path.empty"
            yield f"{self.keys[arc.tail]} {self.keys[arc.head]}", self.wrong(key, arc=self.arc(arc))
        for arc in self.form.arcs:
            yield self.link(arc), self.wrong("flow.path.full", arc=self.arc(arc))
        for residual_arc in self.residual:
            yield self.link(residual_arc), RIGHT

    def no_path(self) -> Verdict:
        """On the answer that no augmenting path is left."""
        if not self.path:
            return RIGHT
        forwards = [arc for arc in self.residual if arc.forwards]
        if self.form.sink in reached(self.form.source, forwards):
            return self.wrong("flow.path.exists")
        return self.wrong("flow.path.backwards", "forgot_backward")

    def route_or_none(self, topic: str) -> str:
        if not self.path:
            return self.say(f"flow.{topic}.is_none")
        return self.say(f"flow.{topic}.is", route=self.phrasebook.route(self.step.path))

    def traced(self, question: Question) -> Question:
        """The student may say that there is none, and the run may go on with their own."""
        # A path that the teacher listed is kept: the lesson, and the next listed path, need it.
        can_steer = self.path and self.step.state.rule != "listed"
        return replace(
            question,
            nothing=self.say("flow.path.nothing"),
            steer=partial(self.choice, "path", self.step.search) if can_steer else None,
        )

    def choice(self, decision: str, search: int, places: Sequence[Mapping[str, int]]) -> Choice:
        return Choice(decision, search, tuple(self.form.nodes[it["x"]] for it in places))

    def bottleneck(self) -> Question:
        least, arcs = bottleneck(self.path), [self.form.arcs[it.arc_index] for it in self.path]
        residual_capacities = [it.capacity for it in self.path]
        wider = self.wrong("flow.bottleneck.wider", given=GIVEN)
        guesses = [(it, wider) for it in residual_capacities if it is not None]
        for used, arc in zip(self.path, arcs, strict=True):
            if arc.capacity is not None and arc.capacity != used.capacity:
                key = "flow.bottleneck." + ("capacity" if used.forwards else "backwards")
                is_least = arc.capacity == min(
                    it.capacity for it in arcs if it.capacity is not None
                )
                wrong = self.wrong(key, "capacity_for_room", arc=self.arc(arc), given=GIVEN)
                guesses.insert(0 if is_least else len(guesses), (arc.capacity, wrong))
            if not used.forwards and self.form.lower[used.arc_index]:
                guesses.append((self.flows[used.arc_index], self.must_keep(used.arc_index)))
        other = self.wrong("flow.bottleneck.other", given=GIVEN)
        field = self.number_field(self.say("flow.bottleneck.title"), least, guesses, other)
        listed = self.phrasebook.figures(residual_capacities)
        route = self.phrasebook.route(self.step.path)
        solution = self.say("flow.bottleneck.is", capacities=listed, amount=least)
        return self.ask("bottleneck", [field], solution, self.with_path, route=route)

    def must_keep(self, arc_index: int) -> Verdict:
        """For a student who would take back all of an arc's flow, despite its lower bound."""
        arc, bound = self.arc(self.form.arcs[arc_index]), self.form.lower[arc_index]
        return self.wrong("flow.must_keep", arc=arc, given=GIVEN, bound=bound)

    def send(self) -> Question:
        amount, fields, results = bottleneck(self.path), [], []
        arcs = [self.form.arcs[used.arc_index] for used in self.path]
        # A cycle may move flow between two parallel arcs, which only their costs tell apart.
        are_parallel = len({arc[:2] for arc in arcs}) < len(arcs)
        for used, arc in zip(self.path, arcs, strict=True):
            name, old = self.arc(arc), self.flows[used.arc_index]
            label = f"{name} ({self.written(arc.cost)})" if are_parallel else name
            new = old + amount if used.forwards else old - amount
            key = "flow.send." + ("forwards" if used.forwards else "backwards")
            rule = self.say(key, arc=name, old=old, amount=amount)
            guesses = [(old + amount, Verdict(False, rule, "added_backwards"))]
            fields.append(self.number_field(label, new, guesses, Verdict(False, rule)))
            results.append(f"{label}{self.phrasebook.say('colon')}{self.written(new)}")
        solution = self.say("flow.send.is", flows=results)
        # The flow's picture does not show which way a cycle goes, so the prompt does.
        said = {"amount": amount, "route": self.phrasebook.route(self.step.path)}
        return self.ask("send", fields, solution, self.with_path, show_flow, **said)
