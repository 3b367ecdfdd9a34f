"""The flow view."""

PHRASES = {
    "flow.heading": "the flow, and the {costs}",
    "flow.heading_reduced": "the flow, on the zeros",
    "flow.residual": "residual graph",
    "flow.state": "The flow is {size}: one unit runs from s to t through each pair of W.",
    "flow.start": "Every arc has capacity 1. A matching W is a flow of |W| units from s to t, "
    "which costs V(W). With no flow yet, the residual graph is the network itself.",
    "flow.hungarian-start.reduce_columns": "A complete flow passes once through every vertex, so "
    "shifting the costs at a vertex does not change which flow is best.",
    "flow.hungarian-start.reduce_rows": "A complete flow passes once through every vertex, so "
    "shifting the costs at a vertex does not change which flow is best.",
    "flow.phase_a": "A pair of W carries one unit. In the residual graph its arc runs backwards, "
    "at the opposite cost: using it would cancel that unit.",
    "flow.search_start": "The search uses only the arcs from s to its start, and none into s or "
    "out of t. Bellman-Ford now looks for the {shortest} path from s.",
    "flow.edge": "Bellman-Ford relaxes one forward arc: is this a better way to its head?",
    "flow.first_half": "Bellman-Ford relaxes the forward arcs, from x to y. The marks are "
    "distances from s so far, and L is the distance to t.",
    "flow.second_half": "Bellman-Ford relaxes the backward arcs, from y to x. They have the "
    "opposite cost, which is why a mark can be corrected later.",
    "flow.chain": "The marks are now true distances from s. The chain is a {shortest} path from s "
    "to t in the residual graph.",
    "flow.chain.truncated": "This search does not reach t. But the chain closes into a cycle "
    "through s, which hands one row's unit to another at a better cost.",
    "flow.chain.empty": "This search does not reach t, and handing over a unit would gain nothing.",
    "flow.chain.none": "No path leads from s to t: the flow is a maximum flow.",
    "flow.invert": "One more unit runs along the path, so the flow is {size}. Each of its "
    "residual arcs has turned round, and its cost has changed sign.",
    "flow.invert.truncated": "The flow is still {size}, at a better cost. Each residual arc of "
    "the chain has turned round, and its cost has changed sign.",
    "flow.done": "No path leads from s to t and no cycle of the residual graph improves V(W), so "
    "this flow of {size} is the largest and the best.",
}
