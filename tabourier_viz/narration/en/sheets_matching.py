"""Sheets on bipartite matching. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.pairs",
    {
        "goal": "An edge joins a row, on the left, to a column that it may be matched with. The "
        "thick edges are a first matching: W = {pairs}. A hollow vertex is free. Enlarge W by "
        "augmenting paths until it is a maximum matching, and prove that none is larger. You may "
        "not need every line, or every copy of the graph.",
        "edges": "The edges of each row\t",
        "rule.path": "Augmenting path\tIt goes from a free row to a free column, by edges that are "
        "outside W and in W in turn.",
        "rule.search": "1. Search\tTick a free row. Tick each column that has an edge to a ticked "
        "row, and the partner in W of each ticked column, and so on. If you tick a free column, "
        "trace the path back. If you never do, try another free row.",
        "rule.flip": "2. Flip\tThe path's edges in W leave it, and its other edges enter. Draw the "
        "new W on a new copy, and go back to 1. When no free row has a path, W is maximum.",
        "rule.proof": "3. Cover\tTick once more, from all the free rows together. The unticked "
        "rows and the ticked columns are a cover: every edge touches one of them. So no matching "
        "has more pairs than the cover has vertices.",
        "rule.hall": "4. Hall's set\tIf a row is still free, the ticked rows are a set S with too "
        "few neighbours N(S), the ticked columns. So at least |S| − |N(S)| rows stay free in every "
        "matching.",
        "ask.path": "Path {number}:",
        "ask.pairs": "Maximum matching:",
        "ask.size": "Number of pairs:",
        "ask.cover": "Cover:",
        "ask.hall": "If a row stays free, Hall's set S:",
        "ask.reached": "and its neighbours N(S):",
        "copy": "Copy {number}",
        "key.path_title": "W, and path {number} in grey",
        "key.end_title": "Maximum W, and cover ◆",
        "key.path": "Path {number}\t{route}",
        "key.maximum": "Maximum matching\tW = {pairs}, with {size} {size:pair|pairs}.",
        "key.cover": "Cover\t{cover} has {size} {size:vertex|vertices}, and every edge touches it.",
        "key.hall": "Hall's set\tS = {rows}, framed in the last graph, has only the neighbours "
        "N(S) = {columns}. So {left} {left:row stays|rows stay} free.",
        "key.complete": "Hall's set\tThere is none: every row is matched.",
        "key.fixed": "The number of pairs, {size}, and the number of paths, {count}.",
        "key.fixed.path": "The first W has no other augmenting path.",
        "key.fixed.matching": "No other matching is as large.",
        "key.fixed.cover": "No other cover is as small.",
        "key.free.path": "Any augmenting path is right: the first could also be {route}.",
        "key.free.matching": "Any matching with as many pairs is right, such as {pairs}.",
        "key.free.cover": "Any cover of {size} {size:vertex|vertices} is right, such as {cover}.",
        "key.free.hall": "Any set of rows with |S| − |N(S)| = {left} is right as Hall's set.",
    },
)
