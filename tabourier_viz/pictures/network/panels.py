"""A network's flow, and its residual graph."""

from collections import Counter

from ...boards.network import FlowBoard
from ..panels.pens import BACKWARDS
from .drawing import NetworkPicture, Strand

_TWIN_GAP = 0.38  # ems, from an arc's course to each of its two residual arcs


class RoomPanel(NetworkPicture):
    is_residual = True

    def heading(self, board: FlowBoard) -> str:
        kind = ".prices" if board.has_prices else ".costs" * bool(self.spread.cost)
        return self.voice.say(f"net.heading.residual{kind}")

    def strands(self, board: FlowBoard) -> list[Strand]:
        strands, twins = [], Counter(move.arc for move in board.moves)
        for move in board.moves:
            course, ends, way = self.courses[move.arc], self.ends[move.arc], move[:2]
            look, colour, dash = (
                ("room", "ink", None) if move.forwards else ("refund", "match", BACKWARDS)
            )
            if not move.forwards:
                course, ends = course.reversed(), (ends[1], ends[0])
            if has_twin := twins[move.arc] == 2:
                course = course.shifted(_TWIN_GAP * self.font)
            turn, weight = 0 if board.is_sent else board.path.get(way, 0), 1.5
            if turn:
                weight = 2.8
            elif way in board.origins:
                look, colour, weight = "reaches", "accent", 3.4 if board.origins[way] else 2.4
            tag = (
                "changed"
                if move.arc in board.changed
                else "bottleneck" * (way in board.bottlenecks)
            )
            text = self.written(
                [move.room], move.cost if board.has_prices else self.cost_to_show(move)
            )
            strands.append(
                Strand(course, ends, look, colour, weight, text, dash, turn, tag, has_twin)
            )
        return strands


class FlowPanel(RoomPanel):
    """With no room for two pictures, it gives way to the residual graph during a search."""

    is_residual = False

    def _gives_way(self, board: FlowBoard) -> bool:
        return "graph" in self.context.folded and bool(board.notes) and board.cut is None

    def heading(self, board: FlowBoard) -> str:
        if self._gives_way(board):
            return super().heading(board)
        return self.voice.say("net.heading.flow" + ".costs" * bool(self.spread.cost))

    def strands(self, board: FlowBoard) -> list[Strand]:
        if self._gives_way(board):
            return super().strands(board)
        strands, cut = [], board.cut or frozenset()
        for at, (arc, load) in enumerate(zip(self.network.arcs, board.loads, strict=True)):
            look, colour, weight = ("carries", "match", 3.6) if load else ("idle", "heat0", 1.4)
            if arc.tail in cut and arc.head not in cut:
                look, colour, weight = "severed", "hall", 5.5
            text = self.written([load, arc.capacity], self.cost_to_show(arc))
            ways = (at, True), (at, False)
            turn = max(board.path.get(way, 0) for way in ways)
            tag = (
                "changed"
                if at in board.changed
                else "bottleneck" * bool(board.bottlenecks & {*ways})
            )
            strands.append(
                Strand(self.courses[at], self.ends[at], look, colour, weight, text, None, turn, tag)
            )
        return strands
