"""Sheets on flows, and their keys. {s} is the source and {t} the sink. A tab ends a heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.flow",
    {
        "goal.maximum": "Send as much as possible from the source {s} to the sink {t}.",
        "goal.cheapest": "Send as much as possible from the source {s} to the sink {t}, at the "
        "least total cost.",
        "goal.supplies": "These two were added: their dashed arcs carry the supplies and the "
        "demands, which are met when those arcs are full.",
        "goal.added": "The dashed {nodes:node|nodes} {nodes} {nodes:was|were} added, with arcs of "
        "no limit, to leave one source and one sink.",
        "arcs.capacity": "Each arc shows its capacity.",
        "arcs.capacity.costs": "Each arc shows its capacity, and (in brackets) its unit cost.",
        "arcs.flow": "A flow is given: each arc shows flow/capacity.",
        "arcs.flow.costs": "A flow is given: each arc shows flow/capacity (unit cost).",
        "arcs.lower": "An arc with a lower bound shows [lower bound, capacity].",
        "ask.shaded": "The shaded nodes, {nodes}, are the source's side of a cut. Find its "
        "capacity.",
        "ask.from_nothing": "Start from no flow.",
        "ask.from_given": "Start from the given flow.",
        "ask.opening": "Take the path {route} first.",
        "ask.is_maximum": "Its value is already the maximum.",
        "ask.maximise": "First make it maximum, along any augmenting paths.",
        "ask.maximum": "Find a maximum flow by augmenting paths.",
        "ask.cheapest": "Find a minimum-cost flow by successive shortest paths.",
        "ask.cycles": "Find a minimum-cost flow by cancelling negative cycles.",
        "ask.copies": "Write each new flow on a copy of the network. You may not need every line "
        "or copy.",
        "ask.cut": "Find a minimum cut, to prove that no flow is larger.",
        "ask.prices": "Find prices and reduced costs, to prove that no flow as large is cheaper.",
        "unasked_prices": "Not asked on the sheet: prices that prove that no flow as large is "
        "cheaper.",
        "field.capacity": "Capacity:",
        "field.value": "Value of the maximum flow:",
        "field.cost": "Least total cost:",
        "field.side": "Source's side:",
        "column.path": "Path",
        "column.cycle": "Cycle",
        "column.path_or_cycle": "Path or cycle",
        "column.amount": "Amount",
        "column.unit_cost": "Unit cost",
        "column.value": "Flow's value",
        "column.cost": "Total cost",
        "column.price": "Price p",
        "column.reduced": "Reduced cost",
        "given": "the given flow",
        "copy": "Copy {number}",
        "copy.final": "Final flow",
        "copy.proved": "Final flow, and a minimum cut (shaded)",
        "copy.path": "After path {number}",
        "copy.cycle": "After cycle {number}",
        "copy.costs": "{caption}; unit cost {sum}",
        "rule.residual": "Residual arcs\tYou may follow an arc forwards (u\u00a0→\u00a0w) by up to "
        "its capacity less its flow, or backwards (w\u00a0←\u00a0u) by up to its flow.",
        "rule.residual.lower": "Residual arcs\tYou may follow an arc forwards (u\u00a0→\u00a0w) by "
        "up to its capacity less its flow, or backwards (w\u00a0←\u00a0u) by up to its flow less "
        "its lower bound.",
        "rule.send": "Send the least of these amounts, the bottleneck: add it on forward arcs, and "
        "subtract it on backward ones.",
        "rule.costs": "Backwards, an arc's cost is subtracted.",
        "rule.maximum": "Paths\tSend along any path of residual arcs from {s} to {t}, until there "
        "is none.",
        "rule.cheapest": "Paths\tSend along a cheapest path of residual arcs from {s} to {t}, "
        "until there is none. To find it, mark {s} with M = 0 and the rest with ∞. Whenever a "
        "residual arc from u to w gives M(u) + cost < M(w), that sum is the new M(w), with "
        "predecessor u. When the marks settle, trace the path back from {t}.",
        "rule.cycles": "Cycles\tSend round any cycle of residual arcs whose cost is negative, "
        "until there is none. To find one, mark every node with M = 0. Whenever a residual arc "
        "from u to w gives M(u) + cost < M(w), that sum is the new M(w), with predecessor u. If "
        "the predecessors close a cycle, it is negative; if the marks settle, none is.",
        "rule.cut": "Cuts\tA cut's capacity is the total capacity of the arcs that leave the "
        "source's side.",
        "rule.cut.lower": "Cuts\tA cut's capacity is the total capacity of the arcs that leave the "
        "source's side, less the lower bounds of those that enter it.",
        "rule.minimum_cut": "At the end, the nodes that residual arcs reach from {s} give a "
        "minimum cut.",
        "rule.prices": "Prices\tAt the end, mark every node with 0, and lower the marks as above: "
        "they settle on prices p. The reduced cost of u → w is its cost + p(u) − p(w).",
        "rule.slackness": "An arc must be empty if its reduced cost is positive, and full if it is "
        "negative.",
        "rule.slackness.lower": "An arc must be at its lower bound if its reduced cost is "
        "positive, and full if it is negative.",
        "key.value": "Every right answer ends on this value.",
        "key.totals": "Every right answer ends on this value and this total cost.",
        "key.capacities": "The capacities of both cuts are fixed too.",
        "key.already": "The given flow is already optimal, so there is nothing to send.",
        "key.table": "The method never has a choice, so the whole table is fixed.",
        "key.flow": "No other flow is optimal.",
        "key.cut": "There is no other minimum cut.",
        "key.other.maximum": "Other paths can be taken, so the table's lines may differ.",
        "key.other.cheapest": "At some point several paths are the cheapest, so the table's lines "
        "may differ.",
        "key.other.cycles": "The method has a choice at some point, so the table's lines may "
        "differ.",
        "key.other.flows": "Other optimal flows differ on {arcs}, and on no other arc.",
        "key.other.cut": "Any cut of capacity {value} is a minimum cut; another is {nodes}.",
        "key.other.prices": "Accept any prices, with their reduced costs, that pass this test.",
        "key.watch": "Watch for\t",
        "key.entering": "In question 1, {arcs} {arcs:enters|enter} the source's side, so {arcs:its "
        "capacity does|their capacities do} not count.",
        "key.backward": "Path {number} takes flow back from {arcs}.",
        "key.forced": "No student can reach the maximum without a backward arc.",
    },
)
