"""The quiz on maximum flow, and what those on costs share. {path} may be the word for a cycle."""

from ..prefixes import under

PHRASES = under(
    "quiz",
    {
        "skill.path": "Augmenting paths",
        "skill.send": "Bottlenecks, and sending flow",
        "skill.cut": "Cuts",
        "mistake.forgot_backward": "forgetting the backward arcs",
        "mistake.capacity_for_room": "taking an arc's capacity for its residual capacity",
        "mistake.added_backwards": "adding flow on a backward arc",
        "mistake.counted_entering": "counting an arc that enters the cut",
        "remedy.forgot_backward": "A path may go against any arc that carries flow, beyond any "
        "lower bound.",
        "remedy.capacity_for_room": "Along an arc, the residual capacity is its capacity minus its "
        "flow. Against the arc, it is its flow, less any lower bound.",
        "remedy.added_backwards": "Going against an arc takes flow off it.",
        "remedy.counted_entering": "A cut's capacity counts only the arcs that leave the source's "
        "side.",
        "flow.noun.path": "path",
        "flow.noun.cycle": "cycle",
        "flow.must_keep": "{arc} carries {given}, but must keep its lower bound of {bound}.",
        "flow.path.title": "an augmenting path",
        "flow.path.ask": "Find an augmenting path, if there is one: a path from {s} to {t} that "
        "can carry more. Choose its nodes in order.",
        "flow.path.hint": "Follow the arrows of the residual graph, the dashed ones too.",
        "flow.path.hint_more": "Label {s}, then every node that an arrow leads to from a labelled "
        "one. Does {t} get a label?",
        "flow.path.nothing": "There is none",
        "flow.path.is": "{route}.",
        "flow.path.is_none": "No path of the residual graph leads from {s} to {t}.",
        "flow.path.no_arc": "Two consecutive nodes of your path are not joined by any arc.",
        "flow.path.ends": "The path must start at {s} and end at {t}.",
        "flow.path.empty": "That goes against {arc}, which carries no flow to take back.",
        "flow.path.lowest": "That goes against {arc}, which is at its lower bound.",
        "flow.path.full": "{arc} is full.",
        "flow.path.exists": "{t} can still be reached from {s}.",
        "flow.path.backwards": "No augmenting path uses forward arcs alone, but there is one that "
        "takes flow back along a dashed arc.",
        "flow.path.tie.fewest-arcs": "Yours is an augmenting path too, so both are right. The quiz "
        "continues with the one that breadth-first search finds first:",
        "flow.path.tie.widest": "Yours is an augmenting path too, so both are right. The quiz "
        "continues with a widest one:",
        "flow.path.tie.depth-first": "Yours is an augmenting path too, so both are right. The quiz "
        "continues with the one that depth-first search finds first:",
        "flow.path.tie.listed": "Yours is an augmenting path too, so both are right. The quiz "
        "continues with the one that was set for it:",
        "flow.bottleneck.title": "bottleneck",
        "flow.bottleneck.ask": "How much more can the highlighted {path} {route} carry?",
        "flow.bottleneck.hint": "Find the residual capacity of each of its arcs, and take the "
        "least.",
        "flow.bottleneck.hint_more": "Along an arc, that is its capacity minus its flow. Against "
        "the arc, it is its flow.",
        "flow.bottleneck.hint_more.lower": "Along an arc, that is its capacity minus its flow. "
        "Against the arc, it is its flow minus its lower bound.",
        "flow.bottleneck.is": "min({capacities}) = {amount}.",
        "flow.bottleneck.wider": "One arc of the {path} has a residual capacity of {given}, but "
        "another has less.",
        "flow.bottleneck.capacity": "{given} is the capacity of {arc}, which carries some flow "
        "already.",
        "flow.bottleneck.backwards": "{given} is the capacity of {arc}. Going against it can take "
        "back only what it carries.",
        "flow.bottleneck.other": "No arc of the {path} has a residual capacity of {given}.",
        "flow.send.title": "send",
        "flow.send.ask": "Send {amount} along {route}. What does each of these arcs carry "
        "afterwards?",
        "flow.send.hint": "Does the {path} go along the arc, or against it?",
        "flow.send.hint_more": "Along an arc, add {amount} to its flow. Against it, subtract.",
        "flow.send.is": "{flows}.",
        "flow.send.forwards": "The {path} goes along {arc}, so {amount} is added to its {old}.",
        "flow.send.backwards": "The {path} goes against {arc}, so {amount} is taken off its {old}.",
        "flow.capacity.title": "capacity",
        "flow.capacity.ask": "The value of a flow never exceeds the capacity of a cut. What is the "
        "capacity of the cut {S} = {{{nodes}}}?",
        "flow.capacity.hint": "Add up the capacities of the arcs that go from a node in {S} to a "
        "node outside it.",
        "flow.capacity.hint_more": "That is {arcs}.",
        "flow.capacity.is": "From {arcs}: {sum}.",
        "flow.capacity.entering": "{arcs} {arcs:enters|enter} {S}, and only the arcs that leave it "
        "count.",
        "flow.capacity.flow": "{given} is the value of the flow: what leaves {S}, minus what "
        "enters it. The cut's capacity adds up the capacities of the arcs that leave {S}.",
        "flow.capacity.other": "The capacities of the arcs that leave {S} do not add up to "
        "{given}.",
        "flow.cut.title": "a minimum cut",
        "flow.cut.ask": "Prove that this is a maximum flow: choose the nodes of a cut {S} whose "
        "capacity equals the flow's value.",
        "flow.cut.ask.lower": "Prove that this is a maximum flow: choose the nodes of a cut {S} "
        "whose capacity, less the lower bounds that enter it, equals the flow's value.",
        "flow.cut.hint": "Every arc that leaves {S} must be full, and every arc that enters it "
        "empty.",
        "flow.cut.hint.lower": "Every arc that leaves {S} must be full, and every arc that enters "
        "it at its lower bound.",
        "flow.cut.hint_more": "Take all the nodes that {s} can still reach in the residual graph.",
        "flow.cut.is": "{S} = {{{nodes}}}.",
        "flow.cut.ends": "{S} must contain {s}, and not {t}.",
        "flow.cut.not_full": "{arc} leaves your {S} and is not full, so that cut's capacity is "
        "more than the flow's value.",
        "flow.cut.not_full.lower": "{arc} leaves your {S} and is not full, so more could cross "
        "that cut.",
        "flow.cut.enters.lower": "{arc} enters your {S} with more than its lower bound, and that "
        "flow could be taken back.",
        "flow.cut.enters": "{arc} carries flow into your {S}, so more than the flow's value leaves "
        "it, and its capacity is too large.",
        "flow.cut.tie": "Yours is a minimum cut too, so both are right. The quiz continues with "
        "the one that has the fewest nodes:",
    },
)
