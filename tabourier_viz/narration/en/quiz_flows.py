"""The quiz on a largest flow."""

from ..prefixes import under

PHRASES = under(
    "quiz",
    {
        "skill.path": "Augmenting paths",
        "skill.send": "Bottlenecks, and sending",
        "skill.cut": "Cuts",
        "mistake.forgot_backward": "forgetting the backward arcs",
        "mistake.capacity_for_room": "taking an arc's capacity for its room",
        "mistake.added_backwards": "adding flow on a backward arc",
        "mistake.counted_entering": "counting an arc that enters the cut",
        "remedy.forgot_backward": "A path may go against any arc that carries flow.",
        "remedy.capacity_for_room": "Room is capacity less flow; against an arc, it is the flow.",
        "remedy.added_backwards": "Going against an arc takes flow off it.",
        "remedy.counted_entering": "Only the arcs that leave S count.",
        "flow.path.title": "a path",
        "flow.path.ask": "Find a path from {s} to {t} that can carry more, if there is one. "
        "Choose its nodes in order.",
        "flow.path.hint": "Follow the arrows of the residual graph, the dashed ones too.",
        "flow.path.hint_more": "Label {s}, then every node that an arrow leads to from a labelled "
        "one. Does {t} get a label?",
        "flow.path.nothing": "There is none",
        "flow.path.is_none": "No path of the residual graph leads from {s} to {t}.",
        "flow.path.no_arc": "No arc joins two of those nodes, one after the other.",
        "flow.path.ends": "The path must start at {s} and end at {t}.",
        "flow.path.empty": "That goes against {arc}, which carries no flow to take back.",
        "flow.path.full": "{arc} is full.",
        "flow.path.exists": "{t} can still be reached from {s}.",
        "flow.path.backwards": "No path has room on forward arcs alone, but one can take flow "
        "back along a dashed arc.",
        "flow.path.tie": "Your path would do too, but we go on with this one, which has the "
        "fewest arcs:",
        "flow.bottleneck.title": "bottleneck",
        "flow.bottleneck.ask": "How much more can the path {route} carry?",
        "flow.bottleneck.hint": "Find the room on each of its arcs, and take the least.",
        "flow.bottleneck.hint_more": "Forwards, the room is capacity less flow. Backwards, it is "
        "the flow.",
        "flow.bottleneck.wider": "One arc has room for {given}, but another has less.",
        "flow.bottleneck.capacity": "{given} is the capacity of {arc}, which carries some flow "
        "already.",
        "flow.bottleneck.backwards": "{given} is the capacity of {arc}. Going against it can take "
        "back only what it carries.",
        "flow.bottleneck.other": "No arc of the path has a room of {given}.",
        "flow.send.title": "send",
        "flow.send.ask": "Send {amount} along the path. What does each of these arcs carry "
        "afterwards?",
        "flow.send.hint": "Does the path go along the arc, or against it?",
        "flow.send.hint_more": "Along an arc, add {amount} to its flow. Against it, subtract.",
        "flow.send.forwards": "The path goes along {arc}, so {amount} is added to its {old}.",
        "flow.send.backwards": "The path goes against {arc}, so {amount} is taken off its {old}.",
        "flow.capacity.title": "capacity",
        "flow.capacity.ask": "No flow can exceed any cut. What is the capacity of the cut S = "
        "{{{nodes}}}?",
        "flow.capacity.hint": "Add up the capacities of the arcs that go from a node in S to a "
        "node outside it.",
        "flow.capacity.hint_more": "That is {arcs}.",
        "flow.capacity.is": "From {arcs}: {sum}.",
        "flow.capacity.entering": "{arcs} {arcs:enters|enter} S, and only the arcs that leave it "
        "count.",
        "flow.capacity.flow": "{given} is the flow that gets out of S. Its capacity is what could "
        "get out.",
        "flow.capacity.other": "The arcs that leave S do not add up to {given}.",
        "flow.cut.title": "the minimum cut",
        "flow.cut.ask": "Prove that this flow is the largest: choose the nodes of a cut S whose "
        "capacity equals it.",
        "flow.cut.hint": "Every arc that leaves S must be full, and every arc that enters it "
        "empty.",
        "flow.cut.hint_more": "Take all the nodes that {s} can still reach in the residual graph.",
        "flow.cut.ends": "S must hold {s}, and not {t}.",
        "flow.cut.room": "{arc} leaves your S and is not full, so that cut's capacity is more "
        "than the flow.",
        "flow.cut.enters": "{arc} carries flow into your S, so more leaves it than the amount of "
        "the flow.",
        "flow.cut.tie": "Your cut is a minimum too. The walk-through takes the smallest such S:",
    },
)
