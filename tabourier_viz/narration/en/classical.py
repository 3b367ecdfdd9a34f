"""The Hungarian, Ford–Fulkerson and Balinski–Gomory methods.

A phrase "METHOD.KEY" replaces the shared "classical.KEY".
"""

from ..prefixes import under

_SHARED = {
    "section.opening": "Preparation",
    "section.round": "Round {number}",
    "section.end": "Conclusion",
    "action.pad": "pad the table",
    "action.match_zeros": "match zeros",
    "action.label": "the labels spread",
    "action.stuck": "the labels are stuck",
    "action.adjust": "change the prices",
    "action.chain": "a chain of zeros",
    "action.invert": "the inversion",
    "action.complete": "a complete assignment of zeros",
    "cell": "({x}, {y})",
    "amount.row": "{amount} for {line:row}",
    "amount.column": "{amount} for {line:column}",
    "will_pad": "It needs a full square table, so it will pad this one first.",
    "pad.rows": "To make the table square, add {count} dummy {count:row|rows} of zeros. A column "
    "that gets a dummy row is really left free.",
    "pad.columns": "To make the table square, add {count} dummy {count:column|columns} of zeros. "
    "A row that gets a dummy column is really unassigned.",
    "pad.forbidden": "To fill the table, write {value} in {count:the|each} forbidden cell. "
    "This value is so bad that the best assignment uses it as seldom as it can.",
    "pad.cost": "The method now stores {stored} {stored:value|values}, for {given} given.",
    "pad.brief": "Any dummy row or column is all zeros, and any forbidden cell gets a value too "
    "bad to be chosen willingly.",
    "point.pad": "The method needs a full square table, so it pads this one.",
    "point.reduce_rows": "Every row now has a 0 where it does best, and the best assignment is "
    "still the best.",
    "point.reduce_columns": "Every column now has a 0 too, so the aim is a complete assignment of "
    "zeros.",
    "point.match_zeros": "A first pass over the zeros makes {size} {size:pair|pairs}, with no "
    "search.",
    "point.label": "The labels spread along zeros, where a row can move at no reduced cost.",
    "point.stuck": "No 0 leads from a labelled row to an unlabelled column, so the prices must "
    "change.",
    "point.adjust": "The prices move by δ, which makes a new 0 and spoils none that is in use.",
    "point.chain": "A chain of zeros (an augmenting path) reaches a free column, so W can grow.",
    "point.complete": "W is complete and all zeros, and no cell is negative, so W is optimal.",
    "point.invert": "Inverting the chain adds a pair, and W is still made of zeros.",
    "reduce_rows.amounts": "That is {amounts}.",
    "reduce_columns.amounts": "That is {amounts}.",
    "match.lead": "Only zeros may enter W, so each row in turn takes its first 0 in a free column.",
    "match.left": "That makes {size} {size:pair|pairs}. {rows:Row} {rows:finds|find} no such 0.",
    "match.all": "Every row finds one, so there is nothing left to search for.",
    "label.link": "{y:column} from {x:row}",
    "label.lead": "Follow the zeros of the labelled rows to new columns: label {links}.",
    "label.brief": "The zeros of the labelled rows lead to {columns:column}.",
    "label.mates": "Then go back along W and label {rows:row}, which would have to move.",
    "adjust": "p {rises} by δ = {delta} on the labelled rows, and q {falls} by {delta} on "
    "the labelled columns.",
    "adjust.why": "Reduced costs fall by {delta} on those rows and rise by it on those columns. "
    "Where they meet nothing changes, so W and the labels keep their zeros.",
    "adjust.zeros": "New {count:zero|zeros}: {cells}.",
    "chain.single": "The free row {x} has a 0 in the free column {y}: a chain of one edge.",
    "chain.long": "A chain of zeros, outside W and in W by turns, leads from the free row {x} to "
    "the free column {y}.",
    "chain.effect": "Inverting it will take |W| from {size} to {new_size}, on zeros only.",
    "invert.lead": "The chain's edges in W leave it, and the others enter.",
    "invert.sum": "In the original values, its length is {sum} = {length}.",
    "invert.single": "The chain's one edge enters W.",
    "invert.length": "In the original values, its length is {length}.",
    "complete.why": "Each pair of W has a reduced cost of 0 (complementary slackness), while V(W) "
    "counts the original values.",
    "complete.next": "The prices that the method has built will prove the result.",
    "complete.sum": "In the original values, V(W) = {sum} = {value}.",
    "complete.total": "In the original values, V(W) = {value}.",
    "complete.drop": "{cells} {count:is|are} only padding, so {count:it is|they are} dropped.",
    "detail.change": "({x}, {y}): {sum} = {reduced}.",
    "detail.read": "({x}, {y}): reduced cost {reduced}, original value {value}.",
    "detail.link": "({x}, {y}) is 0 and {x:row} is labelled, so {y:column} is labelled.",
    "code.pad": "pad the table until it is square and full",
    "code.match": "each row takes its first 0 in a free column",
    "code.label": "from labelled rows: label by zeros, then by W",
    "code.adjust": "labelled rows: p {plus} δ;  labelled columns: q {minus} δ",
    "code.complete": "read the original values;  drop any padding",
    "tile.lines": "lines",
    "tile.negatives": "negative cells",
}

_HUNGARIAN = {
    "action.reduce_rows": "reduce the rows",
    "action.reduce_columns": "reduce the columns",
    "action.no_chain": "a fruitless search",
    "action.cover": "cover the zeros",
    "action.adjust": "adjust the table",
    "heading.from": "from",
    "action.subtract": "subtract from the largest, reduce the rows",
    "pad.forbidden": "To fill the table, write {value} in {count:the|each} forbidden cell. M is "
    "far larger than any other number, so the best assignment uses it as seldom as it can.",
    "pad.brief.big_m": "A forbidden cell gets {value}, where M is far larger than any other "
    "number, and any dummy row or column is all zeros.",
    "point.subtract": "To maximise, subtract every value from the largest, {largest}, and "
    "minimise the results.",
    "subtract.rows": "Then, from each row of results{in_corners: (in the cells' corners)}, "
    "subtract its smallest.",
    "subtract.why": "The more an assignment is worth, the less it totals in the new table, so the "
    "best one stays the best.",
    "amount.least": "{amount} for {line:row}",
    "detail.subtract": "({x}, {y}): {first}, then {second} = {reduced}.",
    "no_chain.rule": "A labelled row labels each new column where it has a 0, and that column "
    "labels its row in W.",
    "no_chain.link": "{x:row} labels {y:column}, which labels {mate:row}",
    "no_chain.links": "Starting from the free {count:row|rows}, {links}.",
    "chain.back": "Trace it back: the free column {y} was labelled from {x:row}{links}, which is "
    "free.",
    "chain.back.link": ", which holds {y:column}, labelled from {x:row}",
    "cover.big_m": "The least uncovered value, δ = {delta} at {cells}, contains M: no complete "
    "assignment avoids every forbidden cell.",
    "reduce_rows.min": "From each row, subtract its smallest value.",
    "reduce_rows.why": "Every row is used exactly once, so all assignments change "
    "alike.{if_graph: From now on the graph shows only the zeros.}",
    "reduce_columns": "From each column, subtract its smallest value.",
    "reduce_columns.why": "Every column is used exactly once too, and no cell is negative.",
    "no_chain.lead": "To look for a chain of zeros, label (tick) the free {rows:row|rows} {rows}.",
    "no_chain.spread": "Then, as long as you can, label each column ({columns:column}) that has a "
    "0 in a labelled row, and the row that holds it ({rows:row}).",
    "no_chain.outcome": "No free column is reached.",
    "no_chain.brief": "Labels spread from the free rows along zeros, and reach no free column.",
    "cover.lines": "The {size:line is|lines are} on {lines}.",
    "cover.count": "No fewer would do, since each pair of W needs its own; and a complete "
    "assignment has {side} pairs.",
    "cover.least": "A new 0 must come from the uncovered cells, whose least value is δ = {delta}, "
    "at {cells}.",
    "adjust": "Subtract δ = {delta} from each uncovered cell, and add it where two lines cross.",
    "adjust.why": "This is the same as changing whole rows and columns{if_drawn:, by the amounts "
    "beside them}, so the best assignment stays the best.",
    "adjust.outcome": "The next search keeps W, but starts with no line and no label.",
    "code.reduce": "reduce each row, then each column",
    "code.while": "while a row is free:",
    "code.search": "label afresh from the free rows, along zeros",
    "code.invert": "if a free column is reached: invert the chain",
    "code.cover": "else: cover the zeros with the fewest lines",
    "code.least": "δ = the least uncovered value",
    "code.subtract": "subtract δ from the uncovered cells",
    "code.add": "add δ where two lines cross",
    "point.no_chain": "These zeros allow only {size} {size:pair|pairs}, so the table must change.",
    "point.cover": "{size} {size:line covers|lines cover} every 0: {size:it goes|they go} through "
    "the unlabelled rows and the labelled columns.",
    "point.cover.chosen": "Your {size:line covers|lines cover} every 0.",
    "point.adjust": "The least uncovered value becomes a new 0, and every 0 of W is kept.",
}

_FORD_FULKERSON = {
    "section.round": "Search {number}",
    "action.reduce_rows": "price the rows",
    "action.reduce_columns": "price the columns",
    "action.label_rows": "label the free rows",
    "reduce_rows.min": "Each row's price p is its smallest value.",
    "reduce_rows.max": "Each row's price p is its largest value.",
    "reduce_rows.brief": "Each row's price p is its {best} value, and a cell now shows {gap}.",
    "reduce_rows.why": "From now on a cell counts for its reduced cost, {gap}.{if_graph: The "
    "graph shows only the zeros.}",
    "reduce_columns": "Each column's price q {rises} from 0 by the least reduced cost in it.",
    "reduce_columns.why": "No reduced cost is negative, so no complete assignment totals {less} "
    "than all the prices together: {bound}. One made of zeros would reach that bound.",
    "label_rows": "Label the free {rows:row|rows} {rows}.",
    "label_rows.why": "A label means that a chain of zeros comes this far. The search goes on "
    "until it labels a free column, changing prices on the way if it must.",
    "label.through": "{y:Column} is free: the search has broken through.",
    "stuck.least": "Where those rows and columns meet{if_table: (shaded)}, the least cell is δ = "
    "{delta}, at {cells}.",
    "stuck.why": "So the prices can move by δ, and no further, before a cell turns negative.",
    "adjust.outcome": "The bound goes from {old} to {bound}. The labels are kept: the search "
    "goes on from where it stopped.",
    "code.reduce": "set prices p and q;  reduced cost = {gap}",
    "code.while": "while a row is free: label the free rows",
    "code.until": "until a free column is labelled:",
    "code.stuck": "if stuck: δ = least in labelled rows × other columns",
    "code.keep": "keep the labels, and go on",
    "code.invert": "invert the chain;  erase the labels",
    "point.label_rows": "W is not complete, so a search begins from all the free rows.",
}

_BALINSKI_GOMORY = {
    "section.column": "Column {y}",
    "action.assign": "a first assignment",
    "action.price": "prices that fit it",
    "action.pick": "the most negative cell",
    "action.pick_again": "a new target",
    "action.chain": "an improving cycle",
    "action.reprice": "a new price for the column",
    "action.complete": "no negative cell is left",
    "assign": "Any complete assignment will do, so take the diagonal: V(W) = {value}.",
    "assign.why": "From now on W is always complete, and its value never gets worse.",
    "price": "Set every p to 0, and each q to the value of its column's pair. From now on a cell "
    "counts for its reduced cost, {gap}.{if_graph: The graph shows the zeros.}",
    "price.brief": "With p = 0, and q the value of the column's pair, a cell now shows {gap}.",
    "price.some": "{count} {count:cell is|cells are} negative: a better W may use "
    "{count:it|them}. With no negative cell, the prices would prove W optimal.",
    "price.none": "No cell is negative: the diagonal was a lucky guess.",
    "pick": "The target is ({x}, {y}), at {reduced}: the most negative cell of the first column "
    "that has one.",
    "pick.why": "If {x:row} took {y:column}, then {holder:row} would have to move, and so on, "
    "until a row took {own:column} in place of {x:row}.",
    "pick.labels": "Label {y:column} and its row {holder}. Can zeros lead from there to {x:row}?",
    "pick_again": "The target is now ({x}, {y}), at {reduced}, and its row is labelled already: a "
    "cycle is at hand.",
    "point.assign": "W is complete from the very start, though it may not be the best.",
    "point.adjust": "The prices move by δ, which raises the target and turns no other cell "
    "negative.",
    "point.price": "Prices bring every pair of W to 0, so a negative cell shows where W might "
    "improve.",
    "point.pick": "A negative cell might improve W, if other rows can make way for it along zeros.",
    "point.pick_again": "The change of prices has left another cell as the column's worst.",
    "point.chain": "The zeros close a cycle through the target, so an exchange improves W.",
    "point.invert": "Inverting the cycle keeps W complete, and improves its value to {value}.",
    "point.reprice": "One price changes, so that W is all zeros again and this column is clear.",
    "label.closed": "{x:Row} is the target's row: the cycle closes.",
    "stuck.least": "Where those rows and columns meet{if_table: (shaded)}, the least positive "
    "cell is δ = {delta}, at {cells}. Prices can move that far without making a new negative cell.",
    "stuck.capped": "The target is {reduced}, and no cell where those rows and columns "
    "meet{if_table: (shaded)} lies between 0 and {gain}, so δ = {delta}. That lifts it to 0 "
    "without making a new negative cell.",
    "adjust.outcome": "The target goes from {old} to {reduced}.",
    "adjust.clean": "The target is now 0 and {y:column} has no negative cell: no cycle was needed.",
    "adjust.zeros": "New {count:zero|zeros} in the labelled rows: {cells}.",
    "cycle": "The target ({x}, {y}) and the zeros followed make a cycle, outside W and in W by "
    "turns, from {x:row} back to {x:row}.",
    "cycle.effect": "Its reduced length is {reduced}, so inverting it improves V(W) by {gain}.",
    "invert.lead": "The cycle's edges in W leave it, and the others enter.",
    "reprice": "The new pair ({x}, {y}) must be a 0, so q({y}) {falls} by {gain}, which adds "
    "{gain} to the whole column.",
    "reprice.why": "That cell was its most negative, so {y:column} is now clear for good.",
    "reprice.left": "The table still has {count} negative {count:cell|cells}.",
    "reprice.none": "No negative cell is left in the table.",
    "code.assign": "W = the diagonal;  prices make {gap} = 0 on W",
    "code.each": "for each column y with a negative cell:",
    "code.pick": "target its most negative cell (x, y);  label y, its row",
    "code.until": "until x is labelled, or y has no negative cell:",
    "code.stuck": "if stuck: δ = least positive cell ahead, or |target|",
    "code.invert": "if x is labelled: invert the cycle,",
    "code.reprice": "and change q(y) to bring (x, y) to 0",
}

PHRASES = {
    "method.hungarian": "The Hungarian method",
    "method.ford-fulkerson": "Ford–Fulkerson",
    "method.balinski-gomory": "Balinski–Gomory",
    "plan.hungarian": "The Hungarian (Kuhn–Munkres) method changes whole rows and columns, which "
    "never changes the best assignment, until a complete one can be made of zeros alone.",
    "plan.ford-fulkerson": "Rows and columns get prices (dual variables), and W grows on the "
    "cells that are worth just their two prices. When a search is stuck, the prices change and it "
    "goes on.",
    "plan.balinski-gomory": "This primal method takes a complete assignment at once, then "
    "improves it by cycles of exchanges until prices (dual variables) prove it the best.",
    "min.gap": "value − p − q",
    "max.gap": "p + q − value",
    "min.rises": "rises",
    "max.rises": "falls",
    "min.falls": "falls",
    "max.falls": "rises",
    "min.plus": "+",
    "max.plus": "−",
    "min.minus": "−",
    "max.minus": "+",
    "legend.zero": "a 0",
    "legend.corner": "largest value − value",
    "legend.shaded": "where δ is sought",
    "legend.cycle": "the cycle",
    "legend.covered": "covering line",
    "legend.tick": "labelled",
    "legend.target": "the target",
    "legend.labels": "gives a label",
    "legend.labelled_earlier": "gave a label",
    "legend.least": "the cell of δ",
    **under("classical", _SHARED),
    **under("hungarian", _HUNGARIAN),
    **under("ford-fulkerson", _FORD_FULKERSON),
    **under("balinski-gomory", _BALINSKI_GOMORY),
}
