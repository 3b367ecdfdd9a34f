"""Exercise sheets and their keys. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet",
    {
        "title": "{method} · sheet {number}",
        "key_title": "{method} · key to sheet {number}",
        "sheets": "{method}: exercise sheets",
        "keys": "{method}: keys",
        "name": "Name",
        "page": "page {page} of {pages}",
        "prices": "Prove the result with prices p and q (dual variables), in the table's margins: "
        "check that every allowed cell is worth {at_least} p + q, and that the prices of W's rows "
        "and columns add up to V(W).",
        "prices.free": "Any free row must have the {highest} p, and any free column the {highest} "
        "q.",
        "prices.hall": "If both a row and a column stay free, show by Hall's condition that no "
        "matching is larger.",
        "rough": "For rough work",
        "goal": "Match as many rows x to columns y as possible, with the {best} total value. "
        "v(x, y) is the value of a cell, and the matching W is the set of pairs chosen, empty at "
        "first. A row or column in W is saturated; any other is free.",
        "forbidden": "A grey cell is forbidden.",
        "draw": "Pencil W on the graph as you go.",
        "drawn": "An optimal W is circled and drawn thick.",
        "column_of": "Column given to",
        "after_a": "after phase A",
        "at_end": "at the end",
        "rule.a": "Phase A\tTake the rows in order. Find the {best} value of the whole row. If a "
        "free column has that value, put the pair in W (the first such column). If not, the row "
        "waits: do not settle for another value.",
        "rule.b": "Phase B\tSearch once from each waiting row x₀, in order, each time in a new "
        "grid. Start with M(x₀) = 0 and a cross on x₀; all other marks M, and L, are {infinity}. "
        "Use one line for each iteration, and write only what changes. You may not need every "
        "line or grid.",
        "rule.base": "Base\tIf rows are left out, give each the {highest} p so far, on a new "
        "line, and go on as before.",
        "rule.first": "First half\tTake each crossed x in order, use up its cross, and try each "
        "of its edges (x, y) outside W in order. If M(x) + v(x, y) {lt} M(y), that sum is the new "
        "M(y) and x is its origin: write both, as in 5 (x2). Then, if y is saturated, cross it "
        "(×); if y is free and M(y) {lt} L, set L = M(y) and J = y. If a cell changes twice on one "
        "line, keep the last.",
        "rule.second": "Second half\tIf no y is crossed, the search is over (and only then). "
        "Otherwise use up the cross of each y: its partner x in W gets M(x) = M(y) − v(x, y) and a "
        "cross. Go on to the next line.",
        "rule.chain": "Chain\tIf there is a J, the chain ends there: it is saturating, of length "
        "L. If not, it ends on the x with the {best} mark, which is its length: it is truncated, "
        "or empty if that x is x₀. Trace it back to x₀: from a y to its latest origin, from an x "
        "to its partner in W.",
        "rule.invert": "Inversion\tThe chain's edges in W leave W, and its other edges enter. A "
        "row that is pushed out gets no new search. After the last search, W is optimal; V(W) is "
        "its total value and |W| its number of pairs.",
        "rule.ties": "Ties\t“In order” means from the top, and from the left. An equal sum "
        "changes nothing. If rows tie to end a chain, choose x₀ if it is one of them, or else the "
        "first.",
        "rule.prices": "Prices\tStart with q = 0 on every column. On each line, first give each "
        "row of W the price p(x) = v(x, y) − q(y), where y is its column. Then, wherever v(x, y) − "
        "p(x) {lt} q(y), that is the new q(y). Write only what changes, and go on until no q does. "
        "In the end every allowed cell is worth {at_least} p + q, with equality on W "
        "(complementary slackness).",
        "search": "Search {number}",
        "start": "M(x₀) = 0, cross on x₀. Other marks and L: {infinity}",
        "unused": "Not needed: no row is waiting.",
        "first_half": "First half: M(y) (origin) ×",
        "second_half": "Second half: M(x) ×",
        "no_cross": "No y is crossed: the end",
        "end": "End",
        "chain": "Chain from x₀:",
        "length": "Length:",
        "saturating": "saturating",
        "truncated": "truncated",
        "empty": "empty",
        "inverted": "W after inversion:",
        "key.a": "Phase A\t",
        "key.takes": "{x:Row}: the {best} value is {value}, in {columns:column}; it takes "
        "{y:column}.",
        "key.waits": "{x:Row}: the {best} value is {value}, in {columns:column}, already "
        "saturated; it waits.",
        "key.b": "Phase B\t{count} {count:search|searches}, from {rows:row}: see the grids. The "
        "work is {work} {work:addition or subtraction|additions and subtractions}.",
        "key.no_b": "Phase B\tNo row is waiting, so there is no search.",
        "key.optimum": "Optimum\tW = {pairs}, with V(W) = {sum}.",
        "key.unique": "No other matching is optimal.",
        "key.tied": "Another optimal matching is {pairs}.",
        "key.fixed": "Fixed\t|W|, V(W) and, by the rule for ties, all the working. What may "
        "differ: the prices; and, if ties are settled otherwise, the working and which optimal W "
        "it finds.",
        "heading.fixed": "Fixed\t",
        "heading.free": "May differ\t",
        "key.proof": "Certificate\t",
    },
)
