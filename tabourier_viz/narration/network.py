"""The narrator of the methods on a network."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..algorithms.flows.moves import Move, is_cycle, moves
from ..algorithms.flows.step import FlowSetup, FlowStep, sent
from ..model.arcs import Arc
from ..model.exact import Number
from ..model.network import in_given_terms, reduction_of
from .narrator import CodeLine, Narrator, Telling
from .voice import Voice

Listing = Sequence[tuple[int, str, str]]  # depth, phrase, and the kinds of step that light it

# A kind ends in "*" during a search that starts from every node.
AUGMENTING: Listing = (
    (0, "empty", "start"),
    (0, "repeat", ""),
    (1, "label_source", "search_start"),
    (1, "label", "label"),
    (1, "no_sink", "done"),
    (1, "trace", "path"),
    (1, "send", "send"),
)
SHORTEST: Listing = (
    (0, "repeat_from_empty", "start"),
    (1, "mark_source", "search_start"),
    (1, "explore", "label label*"),
    (2, "improve", "label label*"),
    (1, "no_mark", "cut"),
    (1, "trace", "path"),
    (1, "send", "send"),
    (0, "prices", "search_start* label* done*"),
)
CANCELLING: Listing = (
    (0, "largest", "largest"),
    (0, "repeat", ""),
    (1, "mark_all", "search_start*"),
    (1, "explore", "label*"),
    (2, "improve", "label*"),
    (1, "cycle", "cycle*"),
    (2, "send_round", "send"),
    (1, "no_cycle", "done*"),
)
_MOST_SUMS = 4


class FlowNarrator(Narrator[FlowStep]):
    def __init__(self, setup: FlowSetup, voice: Voice, listing: Listing, uses_costs: bool) -> None:
        super().__init__(setup.algorithm, replace(voice, longest_list=6))
        self.network, self.algorithm = setup.network, setup.algorithm
        self.listing, self.uses_costs = listing, uses_costs

    def own(self, key: str, /, **values: Any) -> str:
        """A phrase "net.KEY", in which {s} and {t} are at hand."""
        ends = {"s": self.name(self.network.source), "t": self.name(self.network.sink)}
        return self.voice.say(f"net.{key}", **ends, **values)

    def section(self, step: FlowStep) -> str:
        if step.state.is_from_all and self.algorithm == "shortest-paths":
            return self.own("section.prices")
        return (
            self.own("section.search", number=step.search)
            if step.search
            else self.own("section.first")
        )

    def action(self, step: FlowStep) -> str:
        return self.own(f"action.{step.kind}", round=step.state.round)

    def code(self, step: FlowStep) -> list[CodeLine]:
        kind = step.kind + "*" * step.state.is_from_all
        return [
            CodeLine(depth, self.own(f"code.{key}"), kind in lit.split())
            for depth, key, lit in self.listing
        ]

    def _arc(self, arc: Arc | Move) -> str:
        return self.voice.arc(arc.tail, arc.head)

    def _total(self, terms: Sequence[Number]) -> str:
        return self.voice.total(terms, longest=12)

    def tell_start(self, step: FlowStep) -> Iterator[Telling]:
        goal = self.own("start.cheapest" if self.uses_costs else "start.largest")
        plan = self.say(f"plan.{self.algorithm}")
        notes = [self.own("start.ignored")] * (self.network.has_costs and not self.uses_costs)
        if reduction := reduction_of(self.network):
            notes += [self.own("start.supplies"), *[self.own("start.lower")] * any(reduction.lower)]
        yield [goal, *notes, plan, self.own("start.rules")]
        yield [goal, *notes, plan]
        yield [goal, *(notes or [plan])]

    def tell_largest(self, step: FlowStep) -> Iterator[Telling]:
        point = self.own("largest", amount=sent(self.network, step.state), cost=step.cost)
        yield [point, self.own("largest.next"), self._cut_sum(step)]
        yield [point, self.own("largest.next")]

    def tell_search_start(self, step: FlowStep) -> Iterator[Telling]:
        key = "label" if not self.uses_costs else "mark"
        if step.state.is_from_all:
            key = "prices" if self.algorithm == "shortest-paths" else "cycle"
        told = [self.own(f"begin.{key}"), self.own(f"begin.{key}.how")]
        yield [*told, self.own("residual.costs" if self.uses_costs else "residual")]
        yield told

    def _gains(self, step: FlowStep) -> list[Move]:
        by_head = {move.head: move for move in step.state.origins}
        return [by_head[node] for node in step.crosses]

    def tell_label(self, step: FlowStep) -> Iterator[Telling]:
        gains, old = self._gains(step), dict(step.previous_state.marks)
        explored = self.voice.names(step.previous_state.crosses)
        if not gains:
            key = "label.settled" if self.uses_costs else "label.stuck"
            yield [self.own(key), self.own(f"{key}.why", nodes=explored)]
            return
        back = [move for move in gains if not move.forwards]
        taken_back = [
            self.own(
                "label.back",
                arc=self._arc(move),
                head=self.name(move.head),
                tail=self.name(move.tail),
            )
            for move in back[:1]
        ]
        nodes = self.voice.names(step.crosses)
        if not self.uses_costs:
            key = "label.sink" if self.network.sink in step.crosses else "label.more"
            links = [
                self.own("label.link", head=self.name(it.head), tail=self.name(it.tail))
                for it in gains
            ]
            yield [self.own(key, nodes=nodes), *taken_back, self.own("label.links", links=links)]
            yield [self.own(key, nodes=nodes), self.own("label.links", links=links)]
            return
        better = self.voice.names(node for node in step.crosses if node in old)
        point = (
            self.own("label.cheaper", nodes=better)
            if better
            else self.own("label.first", nodes=nodes)
        )
        sums = [self._offer(move, step) for move in gains]
        for shown in range(min(len(sums), 2 * _MOST_SUMS), 0, -1):
            joined = self.say("semicolon").join(sums[:shown]) + "."
            told = joined if shown == len(sums) else self.say("first.such_as", sums=joined)
            if taken_back:
                yield [point, told, *taken_back]
            yield [point, told]

    def _offer(self, move: Move, step: FlowStep) -> str:
        old = dict(step.previous_state.marks)
        total, was = old[move.tail] + move.cost, old.get(move.head)
        offer = self.own(
            "label.offer" if was is None or total < was else "label.refused",
            head=self.name(move.head),
            tail=self.name(move.tail),
            sum=self.voice.sum([old[move.tail], move.cost]),
            total=total,
            old=was,
        )
        is_stale = move.tail in step.crosses
        return (
            self.own("label.stale", offer=offer, tail=self.name(move.tail)) if is_stale else offer
        )

    def tell_path(self, step: FlowStep) -> Iterator[Telling]:
        path = step.state.path
        values = {"amount": step.bottleneck, "cost": sum(move.cost for move in path)}
        key = "cycle" if is_cycle(path) else "path.cheapest" if self.uses_costs else "path"
        point = self.own(key, saving=-sum(move.cost for move in path), **values)
        route = self.voice.route(step.path)
        rooms = self.voice.figures(move.room for move in path)
        tightest = [self._arc(move) for move in path if move.room == step.bottleneck]
        narrow = self.own("path.bottleneck", rooms=rooms, arcs=tightest, **values)
        if self.uses_costs:
            way = self.own("path.costs", route=route, sum=self._total([it.cost for it in path]))
        else:
            way = self.own("path.rooms", route=route, rooms=rooms, **values)
            narrow = self.own("path.narrowest", arcs=tightest)
        back = [self._arc(self.network.arcs[move.arc]) for move in path if not move.forwards]
        yield [point, way, narrow, *[self.own("path.back", arcs=back)] * bool(back)]
        yield [point, way, narrow]
        yield [point, narrow]

    tell_cycle = tell_path

    def tell_send(self, step: FlowStep) -> Iterator[Telling]:
        path, amount, arcs = step.state.path, step.bottleneck or 0, self.network.arcs
        old_cost = in_given_terms(self.network, step.previous_state.loads)[2]
        back = [self._arc(arcs[move.arc]) for move in path if not move.forwards]
        key = "send.round" if is_cycle(path) else "send.back" if back else "send"
        point = self.own(
            key, amount=amount, total=sent(self.network, step.state), arcs=back, cost=step.cost
        )
        told = []
        if self.uses_costs:
            unit = self.voice.operand(sum(move.cost for move in path))
            told.append(
                self.own("send.cost", old=old_cost, amount=amount, unit=unit, cost=step.cost)
            )
        used_up = [move for move in path if move.room == amount]
        for state, forwards in (("full", True), ("empty", False)):
            if names := [
                self._arc(arcs[move.arc]) for move in used_up if move.forwards == forwards
            ]:
                told.append(self.own(f"send.{state}", arcs=names))
        dashes = self.own("send.residual" + ".costs" * self.uses_costs)
        # A lecture keeps only the second sentence, and has no legend.
        yield [point, dashes, *told] if step.search == 1 else [point, *told, dashes]
        yield [point, *told]

    def _leaving(self, step: FlowStep) -> list[Arc]:
        inside = step.cut or frozenset()
        return [arc for arc in self.network.arcs if arc.tail in inside and arc.head not in inside]

    def _cut_sum(self, step: FlowStep) -> str:
        if not (leaving := self._leaving(step)):
            return self.own("cut.no_arc")
        return self.own(
            "cut.sum", count=len(leaving), sum=self._total([it.capacity or 0 for it in leaving])
        )

    def tell_cut(self, step: FlowStep) -> Iterator[Telling]:
        amount = sent(self.network, step.state)
        inside = self.voice.names(node for node in self.network.nodes if node in (step.cut or ()))
        point, why = self.own("cut", amount=amount), self.own("cut.why", amount=amount)
        yield [point, self._cut_sum(step), self.own("cut.side", nodes=inside), why]
        yield [point, self._cut_sum(step), why]
        yield [point, self._cut_sum(step)]

    def tell_done(self, step: FlowStep) -> Iterator[Telling]:
        if not self.uses_costs:
            yield from self.tell_cut(step)
            return
        key = "done.supplies" if reduction_of(self.network) else "done"
        told = [self.own(key, amount=step.amount, cost=step.cost), self.own("done.prices")]
        yield [*told, self.own("done.why"), self._cut_sum(step)]
        yield [*told, self.own("done.why")]
        yield told

    def details(self, step: FlowStep) -> list[str]:
        residual, marks = moves(self.network, step.state.loads), dict(step.state.marks)
        if not self.uses_costs:
            return []
        if step.kind == "label":
            return [
                self._offer(it, step) for it in residual if it.tail in step.previous_state.crosses
            ]
        return [
            self.own(
                "done.check",
                arc=self._arc(it),
                sum=self._total([it.cost, marks[it.tail], -marks[it.head]]),
            )
            for it in residual
            if step.kind == "done"
        ]
