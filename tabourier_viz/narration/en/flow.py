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
    "flow.hall": "The rows inside it are Hall's set.",
    "flow.phase_a": "A pair of W carries one unit. In the residual graph its arc runs backwards, "
    "at the opposite cost: using it would cancel that unit.",
    "flow.proof": "The prices are potentials: once they are right, no arc of the residual graph "
    "has a reduced cost that could improve the flow.",
    "flow.search_start": "This search enters only by the {roots:arc|arcs} from s to {roots}, and "
    "never returns through s or t. Bellman-Ford looks for the {shortest} such path.",
    "flow.edge": "Bellman-Ford relaxes one forward arc: is this a better way to its head?",
    "flow.first_half": "Bellman-Ford relaxes the forward arcs, from x to y. Each mark is the best "
    "length found so far by way of {roots}, and L is that of t.",
    "flow.second_half": "Bellman-Ford relaxes the backward arcs, from y to x. They have the "
    "opposite cost, which is why a mark can be corrected later.",
    "flow.chain": "The chain is a {shortest} path from s to t among those that begin with "
    "{roots}. A free row that this search left out might have a {shorter} one.",
    "flow.chain.truncated": "The chain closes into a cycle through s, which hands one row's unit "
    "to another and improves V(W).",
    "flow.chain.empty": "This search does not reach t, and handing over a unit would gain nothing.",
    "flow.chain.none": "No path leads from s to t: the {size} full {size:arc|arcs} out of the "
    "cut{if_graph: (shaded)} {size:shows|show} that the flow is a maximum.",
    "flow.cover": "Its arcs pick out {cover}, which {cover:touches|touch} every edge: König's "
    "cover.",
    "flow.invert": "One more unit runs along the path, so the flow is {size}. Each of its "
    "residual arcs has turned round, and its cost has changed sign.",
    "flow.invert.truncated": "The flow is still {size}, at a better cost. Each residual arc of "
    "the chain has turned round, and its cost has changed sign.",
    "flow.done": "A cut{if_graph: (shaded)} of capacity {size} shows that no flow is larger, and "
    "no cycle of the residual graph improves V(W).",
    "flow.chain.from_all": "The search began at every free row, so the chain is a {shortest} "
    "path from s to t in the whole residual graph.",
    "flow.tie": "This is a cycle of cost 0 in the residual graph, through s or t if it changes "
    "who is left out.",
}
