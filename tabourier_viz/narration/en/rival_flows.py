"""The rival methods in the flow view, where arcs carry reduced costs and only zeros are drawn."""

from ..prefixes import under

_ALL = {
    "start": "Every arc has capacity 1. A complete assignment W is a flow that fills every arc "
    "out of s, and costs V(W).",
    "pad": "With the added arcs, every row reaches every column, so a flow that fills every arc "
    "out of s is sure to exist.",
    "complete": "The flow of {size} fills the network. No residual arc has a negative reduced "
    "cost, so no cycle can improve it.",
    "adjust": "The potentials of the labelled vertices change by δ. The flow does not move, and "
    "its arcs keep a reduced cost of 0.",
}
_DUAL = _ALL | {
    "reduce_rows": "What is taken off a row is its potential. Arcs now carry reduced costs, and "
    "only those of cost 0 are drawn.",
    "reduce_columns": "The columns get potentials too. No reduced cost is negative, so a path of "
    "zeros is a cheapest path.",
    "match_zeros": "One unit runs through each chosen 0, for a flow of {size}. In the residual "
    "graph, those arcs now run backwards.",
    "chain": "The chain is a path from s to t on arcs of reduced cost 0, so no path from s to t "
    "has a lower reduced cost.",
    "invert": "One more unit runs along the path, so the flow is {size}. In the residual graph, "
    "each arc of the path has turned round.",
}
_HUNGARIAN = {
    "no_chain": "The labelled vertices are all that s can reach on zeros. t is not among them: on "
    "these arcs, {size} is a maximum flow.",
    "cover": "Each line stands for a full arc that leaves the cut{if_graph: (shaded)}: the lines "
    "are a minimum cut of the zeros, of capacity {size}, and König's cover of them.",
}
_FORD_FULKERSON = {
    "label_rows": "The labelling looks for a path from s to t on zeros. It starts with the arcs "
    "out of s that carry no flow.",
    "label": "The labels go forwards along empty arcs of reduced cost 0, and backwards along arcs "
    "that carry flow.",
    "stuck": "The labels mark a cut that no 0 leaves. δ is the reduced cost of the cheapest arc "
    "that does leave it.",
}
_BALINSKI_GOMORY = {
    "assign": "The flow is {size}, a maximum, from the outset. From now on it is only rerouted, "
    "along cycles of the residual graph.",
    "price": "The prices are potentials. A cycle that improves the flow must use an arc of "
    "negative reduced cost.",
    "pick": "The target is an arc of negative reduced cost. A path of zeros from its head back to "
    "its tail would close a negative cycle.",
    "pick_again": "Another negative arc enters the same column, and a path of zeros already leads "
    "back to its tail.",
    "label": _FORD_FULKERSON["label"],
    "stuck": "No 0 leaves the labelled vertices, so no path of zeros closes the cycle yet.",
    "chain.cycle": "This is a negative cycle of the residual graph. It passes through neither s "
    "nor t.",
    "invert.cycle": "One unit has gone round the cycle. The flow is still {size}, and its cost is "
    "now {value}.",
    "reprice": "One potential changes, so that every arc that carries flow has a reduced cost of 0 "
    "again.",
}

PHRASES = {
    **under("flow.hungarian", _DUAL | _HUNGARIAN),
    **under("flow.ford-fulkerson", _DUAL | _FORD_FULKERSON),
    **under("flow.balinski-gomory", _ALL | _BALINSKI_GOMORY),
}
