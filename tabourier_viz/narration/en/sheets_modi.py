"""Sheets on the transportation simplex. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.modi",
    {
        "goal": "Each row has a supply and each column a demand. A cell gives the {cost} c of one "
        "unit shipped from its row to its column. Make a first plan, and improve it by the "
        "transportation simplex (MODI) until its total {cost} is the {best} possible. Use one "
        "tableau for each plan; you may not need them all.",
        "goal.given": "Each row has a supply and each column a demand. A cell gives the {cost} c "
        "of one unit shipped from its row to its column. Tableau 1 has a first plan, whose filled "
        "cells are called basic. Improve it by the transportation simplex (MODI) until its total "
        "{cost} is the {best} possible. Use one tableau for each plan; you may not need them all.",
        "forbidden": "A dash is a forbidden route. Its {cost} is {forbidding}, where M is larger "
        "than any number.",
        "spare": "Dashed cells are spare.",
        "proof": "Prove the result: check that the last u and v (dual variables) give "
        "Σ\u00a0supply × u + Σ\u00a0demand × v = the total {cost}.",
        "rule.balance": "Balance\tIf the supplies and the demands differ in total, add a last, "
        "dummy row or column for the difference. Its {costs} are 0, and its cells count like any "
        "others.",
        "rule.first": "First plan\t{choice} Ship all that you can there, and cross out the row or "
        "the column that runs out. If both do, cross out only the row (the column, if no other row "
        "is open), so that a later cell takes 0. Repeat. The filled cells, 0 included, are basic: "
        "there are rows + columns − 1.",
        "rule.northwest": "Take the top left open cell (north-west corner).",
        "rule.least-cost": "Take the {cheapest_one} open cell.",
        "rule.vogel": "The penalty of a row or column is the gap between its two best open {costs} "
        "(Vogel's rule): write each round's under P1, P2… Take the {cheapest_one} open cell of the "
        "line with the largest penalty. With one row or column left, no penalty is needed.",
        "rule.prices": "1. Prices\tSet u = 0 in the first row. Find the other u and v from "
        "u + v = c in each basic cell.",
        "rule.test": "2. Test\tWrite c − u − v in the top left corner of each other cell. If none "
        "is {improving}, the plan is optimal. If not, the most {improving} cell enters.",
        "rule.loop": "3. Loop\tFrom that cell, go along rows and columns, turning only at basic "
        "cells, until you are back. Mark it +θ, and the other corners −θ and +θ in turn. θ is the "
        "least amount in a −θ cell.",
        "rule.pivot": "4. New plan\tAdd and subtract θ, even if it is 0. One −θ cell that is now "
        "empty leaves; any other stays basic, with 0. Write the plan in the next tableau, and go "
        "back to 1.",
        "rule.ties": "Ties\tTake the first in reading order, and a row before a column. Any one of "
        "the emptied cells may leave.",
        "ask.first": "Total {cost} of the first plan:",
        "ask.best": "Optimal total {cost}:",
        "ask.plan": "Optimal plan:",
        "ask.left": "Supply left over or demand unmet, if any:",
        "ask.only": "Is it the only optimal plan? Why?",
        "ask.bound": "Σ supply × u + Σ demand × v:",
        "first.northwest": "First plan: north-west corner",
        "first.least-cost": "First plan: {best} {cost} first",
        "first.vogel": "First plan: Vogel's penalties",
        "tableau": "Tableau {number}",
        "total": "Total:",
        "enters": "Enters:",
        "leaves": "Leaves:",
        "optimal": "none: optimal",
        "key.working": "Working\tThe first plan has a total {cost} of {total}, and takes {count} "
        "{count:pivot|pivots} to pass the test.",
        "key.order": "Its cells are filled in the order (1), (2)…",
        "key.penalties": "Each round's largest penalty is boxed.",
        "key.corners": "In the numbered tableaux, c is at the top right of a cell and c − u − v at "
        "the top left; the loop is grey.",
        "key.optimum": "Optimum\tThe total {cost} is {total}, with {plan}.",
        "key.fixed.total": "The optimal total.",
        "key.fixed.plan": "The optimal total, and the optimal plan.",
        "key.fixed.first": "What the first plan ships, and its total.",
        "key.fixed.tableaux": "Each tableau's amounts, c − u − v, loop, θ and total, since the "
        "rules meet no tie.",
        "key.free.constant": "Starting from another u or v adds one constant to every u and "
        "subtracts it from every v. No c − u − v changes.",
        "key.free.prices": "The last basis has a cell that holds 0, so another basis may give "
        "other u and v. They are right if c {ge} u + v in every cell, with equality wherever "
        "something is shipped.",
        "key.free.plan": "Any plan with the optimal total is right, such as {plan}.",
        "key.ties": "Ties\tAnother choice at these points is sound. It may change all that "
        "follows, and the number of pivots, but no fixed answer.",
        "key.tie.first": "• First plan, cell ({number}): {cell} ties with {cells}.",
        "key.tie.zero": "• First plan: {cells} {cells:holds|hold} 0. A 0 may go in any empty cell "
        "that closes no loop with the other basic cells.",
        "key.tie.enters": "• Tableau {number}: {cells} could enter instead.",
        "key.tie.leaves": "• Tableau {number}: {cells} could leave instead.",
    },
)
