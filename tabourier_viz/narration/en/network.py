"""The methods on a network. In a phrase "net.KEY", {s} and {t} are its source and its sink."""

PHRASES = {
    "method.augmenting-paths": "Augmenting paths",
    "method.shortest-paths": "Shortest paths",
    "method.cycle-cancelling": "Cycle cancelling",
    "plan.augmenting-paths": "Find a path that still has room, send what it can carry, and repeat "
    "until there is none.",
    "plan.shortest-paths": "Always send along a cheapest path that has room, so the flow is "
    "always the cheapest of its amount.",
    "plan.cycle-cancelling": "Take any largest flow, then reroute it round cycles of negative "
    "cost until there is none.",
    "net.tile.flow": "flow",
    "net.tile.cost": "cost",
    "net.section.search": "Search {number}",
    "net.section.prices": "Prices",
    "net.section.first": "First flow",
    "net.send": "Sending {amount} along the path brings the flow to {total}.",
    "net.send.back": "Sending {amount} takes as much back from {arcs}, and brings the flow to "
    "{total}.",
    "net.send.round": "Sending {amount} round the cycle keeps the flow at {total}, and lowers its "
    "cost to {cost}.",
    "net.send.residual": "A dashed arc of the residual graph is flow that can be taken back later.",
    "net.send.residual.costs": "A dashed arc of the residual graph is flow that can be taken "
    "back, which refunds its cost.",
    "net.send.cost": "The cost is now {old} + {amount} × {unit} = {cost}.",
    "net.send.full": "{arcs} {arcs:is|are} now full.",
    "net.send.empty": "{arcs} {arcs:is|are} now empty.",
    "net.start.largest": "Send as much as possible from {s} to {t}.",
    "net.start.lower": "Each lower bound is sent already: the cost counts it, and the arcs show "
    "only the rest.",
    "net.start.cheapest": "Send as much as possible from {s} to {t}, at the least total cost.",
    "net.start.rules": "No arc may carry more than its capacity, and at every other node, all "
    "that comes in goes out.",
    "net.start.ignored": "This method ignores the costs.",
    "net.start.supplies": "{s} and {t} were added, to feed the supplies and to drain the demands.",
    "net.action.search_start": "the start",
    "net.action.send": "send",
    "net.action.label": "round {round}",
    "net.action.largest": "any largest flow",
    "net.action.path": "a path and its bottleneck",
    "net.action.cycle": "a negative cycle",
    "net.action.cut": "the minimum cut",
    "net.largest": "Augmenting paths, blind to cost, give a largest flow of {amount}, which costs "
    "{cost}.",
    "net.largest.next": "From now on the amount stays the same, and only the routes change.",
    "net.label.more": "More flow could get as far as {nodes}.",
    "net.label.sink": "{t} is labelled, so more flow can get through.",
    "net.label.stuck": "No new node can be labelled, so {t} is out of reach.",
    "net.label.stuck.why": "From {nodes}, no arc of the residual graph leads to an unlabelled "
    "node.",
    "net.label.stale": "{offer} ({tail}'s mark as the round began)",
    "net.label.settled": "No mark falls, so no cross is left and the marks are final.",
    "net.label.settled.why": "No arc of the residual graph that leaves {nodes} offers less than "
    "the mark at its head.",
    "net.label.link": "{head} from {tail}",
    "net.label.links": "Label {links}.",
    "net.label.back": "{arc} is a backward arc: {head} could send less to {tail}, and send that "
    "elsewhere.",
    "net.label.first": "The search reaches {nodes} for the first time.",
    "net.label.cheaper": "A cheaper way to {nodes} is found, so {nodes:its mark falls|their marks "
    "fall}.",
    "net.label.offer": "{head} from {tail}: {sum} = {total} < {old}",
    "net.label.refused": "{head} from {tail}: {sum} = {total} ≥ {old}",
    "net.begin.label": "Can any more get from {s} to {t}?",
    "net.begin.label.how": "Label {s}, then every node that an arc of the residual graph leads to.",
    "net.begin.mark": "What is the cheapest way to send more from {s} to {t}?",
    "net.begin.mark.how": "A node's mark M is the least cost found to reach it, so {s} gets 0, "
    "and a cross to explore it next.",
    "net.begin.cycle": "Is there a cycle round which flow could be moved at a saving?",
    "net.begin.cycle.how": "Every node gets the mark 0 and a cross, and only a negative cycle "
    "could make the marks fall for ever.",
    "net.begin.prices": "One more search finds the prices, which will prove that no flow as large "
    "is cheaper.",
    "net.begin.prices.how": "The rule is the same, but every node starts with the mark 0 and a "
    "cross.",
    "net.residual": "The residual graph has a forward arc where there is room, and a backward arc "
    "where flow can be taken back.",
    "net.residual.costs": "The residual graph has a forward arc where there is room, and a "
    "backward arc, at the opposite cost, where flow can be taken back.",
    "net.path": "This augmenting path can carry {amount} more, which is its bottleneck.",
    "net.path.cheapest": "The cheapest path from {s} to {t} costs {cost} a unit, and can carry "
    "{amount}.",
    "net.path.costs": "{route} costs {sum}.",
    "net.path.rooms": "Along {route}, the least room is min({rooms}) = {amount}.",
    "net.path.narrowest": "It is narrowest at {arcs}.",
    "net.path.bottleneck": "Its bottleneck is its least room, min({rooms}) = {amount}, at {arcs}.",
    "net.path.back": "It goes against {arcs}, so flow will be taken back there.",
    "net.cycle": "The search has closed a negative cycle: it saves {saving} a unit, and can carry "
    "{amount}.",
    "net.cut": "No path is left, so the flow of {amount} is the largest.",
    "net.cut.sum": "The {count:arc that leaves|arcs that leave} the cut S{if_drawn: (shaded)} "
    "{count:is|are} full, and {count:its|their} capacity is {sum}.",
    "net.cut.side": "S is all that {s} can still reach: {nodes}.",
    "net.cut.no_arc": "No arc leaves the cut S{if_drawn: (shaded)}, so nothing can get out of it.",
    "net.cut.why": "Every flow must get out of S, so none exceeds {amount}: this cut is a minimum "
    "cut.",
    "net.code.empty": "start with no flow",
    "net.code.explore": "uncross each u; for each residual arc u → w:",
    "net.code.repeat": "repeat:",
    "net.code.repeat_from_empty": "start with no flow, and repeat:",
    "net.code.label_source": "label {s}",
    "net.code.label": "label outwards, along residual arcs",
    "net.code.largest": "take any largest flow",
    "net.code.no_sink": "if {t} has no label: stop, at a minimum cut",
    "net.code.no_mark": "if {t} has no mark: leave, at a minimum cut",
    "net.code.no_cycle": "if no cross is left: stop; M gives the prices",
    "net.code.trace": "trace the path back; find its bottleneck",
    "net.code.send": "send that much along it",
    "net.code.send_round": "send its bottleneck round it",
    "net.code.mark_source": "M({s}) = 0;  cross {s}",
    "net.code.mark_all": "M = 0 and a cross on every node",
    "net.code.improve": "if M(u) + cost < M(w): mark and cross w",
    "net.code.prices": "search again from M = 0 everywhere: prices",
    "net.code.cycle": "if the origins close a cycle:",
    "net.done": "The flow of {amount} is the largest, and no flow as large costs less than {cost}.",
    "net.done.supplies": "Every supply is met, and no way of doing so costs less than {cost}.",
    "net.done.prices": "With the last marks as prices p, no residual arc has a negative reduced "
    "cost, so no cycle is negative.",
    "net.done.why": "A reduced cost is cost + p(tail) − p(head), and round a cycle the prices "
    "cancel.",
    "net.done.check": "{arc}: {sum} ≥ 0",
    "net.heading.flow": "flow / capacity",
    "net.heading.flow.costs": "flow / capacity (cost)",
    "net.heading.residual": "residual graph: the room left",
    "net.heading.residual.costs": "residual graph: room (cost)",
    "net.heading.residual.prices": "prices, and room (reduced cost)",
    "legend.path": "the path or cycle",
    "legend.carries": "carries flow",
    "legend.idle": "empty",
    "legend.room": "room left",
    "legend.refund": "can be taken back",
    "legend.reaches": "origin: how a node was reached",
    "legend.bottleneck": "bottleneck",
    "legend.side": "S, the source's side of the cut",
    "legend.severed": "leaves S",
}
