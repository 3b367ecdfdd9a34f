"""The quizzes on minimum-cost flow. {path} is the word for a path or for a cycle."""

from ..prefixes import under

_QUIZ = {
    "skill.cheapest_path": "Cheapest paths, and when to stop",
    "skill.negative_cycle": "Negative cycles, and when to stop",
    "skill.flow_cost": "Backward arcs and costs",
    "mistake.fewest_arcs": "taking the path with the fewest arcs for the cheapest",
    "mistake.backward_cost_sign": "not changing the sign of a backward arc's cost",
    "mistake.unit_cost_only": "not multiplying a cost by the amount",
    "mistake.swapped_prices": "swapping the two prices in a reduced cost",
    "mistake.swapped_slackness": "swapping what the two signs of a reduced cost demand",
    "remedy.fewest_arcs": "Add up the costs along each path: one with more arcs may cost less.",
    "remedy.backward_cost_sign": "Taking flow back refunds its cost, so a backward arc costs the "
    "opposite of its arc.",
    "remedy.unit_cost_only": "A cost is for one unit, so multiply it by the amount of flow.",
    "remedy.swapped_prices": "A reduced cost is cost + p(tail) − p(head).",
    "remedy.swapped_slackness": "An arc with a positive reduced cost carries as little as it may, "
    "and one with a negative reduced cost as much.",
    "costs_left_out": "This quiz is on the maximum flow, and leaves out the network's costs. "
    'algorithm="{method}" asks about them.',
    "words.cost": "costs {cost} a unit",
    "words.lower": "must carry at least {bound}",
}

_FLOW = {
    "free_arcs": "An arc with no cost written costs 0.",
    "refund_added": "{given} adds the cost of {arcs}. The {path} takes flow back there, so "
    "subtract it.",
    "cheapest.title": "a cheapest path",
    "cheapest.ask": "Find a cheapest path from {s} to {t} in the residual graph, if there is a "
    "path. Choose its nodes in order.",
    "cheapest.hint": "Add up the costs, in brackets, along each path. Follow the dashed arcs too: "
    "they refund a cost.",
    "cheapest.hint_more": "Mark {s} with 0. Wherever a mark plus an arc's cost is less than the "
    "mark at its head, lower that mark. When none falls, trace back from {t}, if it is marked.",
    "cheapest.dearer": "Your path costs {given}, and another costs less.",
    "cheapest.fewest_arcs": "No path has fewer arcs than yours, but it costs {given}, and another "
    "costs less.",
    "cheapest.forgot_backward": "Your path costs {given}. No path of forward arcs costs less, but "
    "one that takes flow back does.",
    "cheapest.backward_cost_sign": "Your path costs {given}. It would be a cheapest one if taking "
    "flow back were paid for, but it is refunded, and another path costs less.",
    "cheapest.tie": "Yours is a cheapest path too, so both are right. The quiz continues with:",
    "cycle.title": "a negative cycle",
    "cycle.ask": "Find a cycle of negative cost in the residual graph, if there is one. Choose its "
    "nodes in the direction of the arrows.",
    "cycle.hint": "Start with an arc of negative cost, and look for a way back to its tail that "
    "costs less than that arc saves.",
    "cycle.hint_more": "Mark every node with 0. Wherever a mark plus an arc's cost is less than "
    "the mark at its head, lower that mark. The marks fall for ever only if a cycle is negative.",
    "cycle.no_arc": "Two consecutive nodes of your cycle, or its last and its first, are not "
    "joined by any arc.",
    "cycle.saves_nothing": "Your cycle costs {given}, which is not negative, so it saves nothing.",
    "cycle.exists": "The residual graph still has a negative cycle.",
    "cycle.backwards": "No cycle of forward arcs is negative, but one that takes flow back along "
    "a dashed arc is.",
    "cycle.tie": "Yours is a negative cycle too, so both are right. The quiz continues with:",
    "cycle.is": "{route}.",
    "cycle.is_none": "No cycle of the residual graph is negative, so no flow of this value costs "
    "less.",
    "unit_cost.title": "cost of one unit",
    "unit_cost.ask": "What does it cost to send one unit along the highlighted {path} {route}?",
    "unit_cost.hint": "Add up the costs of its arcs.",
    "unit_cost.hint_more": "Going along an arc, add its cost. Going against it, subtract.",
    "unit_cost.is": "One unit costs {sum}.",
    "unit_cost.left_out": "{given} leaves out {arcs}. The {path} takes flow back there, which "
    "refunds its cost.",
    "unit_cost.for_all": "{given} is the cost of all that the {path} can carry, not of one unit.",
    "unit_cost.other": "The costs along the {path} do not add up to {given}.",
    "new_cost.ask": "What is the total cost then?",
    "new_cost.hint": "To the cost so far, {old}, add {amount} times the cost of one unit.",
    "new_cost.is": "The total cost is {old} + {amount} × {unit} = {new}.",
    "new_cost.one_unit": "{given} counts one unit along the {path}, but the amount sent is "
    "{amount}.",
    "new_cost.change": "{given} is only the change in cost. Add it to the cost so far, {old}.",
    "new_cost.other": "{given} is not the cost so far, {old}, plus {amount} times the cost of one "
    "unit along the {path}.",
    "total_cost.title": "total cost",
    "total_cost.ask": "This maximum flow was found with the costs ignored. What does it cost?",
    "total_cost.hint": "Multiply each arc's flow by its cost, and add up the products.",
    "total_cost.hint_more": "Only {arcs} {arcs:counts|count}.",
    "total_cost.is": "It costs {products} = {total}.",
    "total_cost.one_each": "{given} counts one unit on each arc that is used. Multiply each cost "
    "by the arc's flow.",
    "total_cost.other": "The flows times their costs do not add up to {given}.",
    "backward.title": "a backward arc",
    "backward.ask": "{arc} has just gained flow. The backward arcs are not drawn yet: what are the "
    "residual capacity and the cost of {back}?",
    "backward.amount": "residual capacity",
    "backward.cost": "cost",
    "backward.hint": "To follow {back} is to take flow back from {arc}.",
    "backward.hint_more": "How much can be taken back? And what does each unit taken back add to "
    "the total cost?",
    "backward.is": "{back} can take back {amount}, at a cost of {cost} a unit.",
    "backward.capacity": "{given} is the capacity of {arc}. Going against it can take back no "
    "more than it carries.",
    "backward.forward": "{given} is how much more {arc} can carry, not how much can be taken back.",
    "backward.other_amount": "{arc} carries {flow}, so {given} is not what can be taken back.",
    "backward.other_amount.lower": "{arc} carries {flow}, and {given} is not the part of that "
    "above its lower bound.",
    "backward.sign": "{given} is what a unit pays on {arc}. Taking the unit back refunds that.",
    "backward.other_cost": "A unit on {arc} costs {cost}, so taking one back does not change the "
    "total by {given}.",
    "potentials.section": "The proof",
    "potentials.title": "prices",
    "potentials.ask": "Prices (potentials) will prove this flow optimal. Give each node the least "
    "cost of a residual path that ends there. It may start anywhere, and an empty path costs 0.",
    "potentials.hint": "Start with 0 at every node. Only a path with an arc of negative cost can "
    "do better.",
    "potentials.hint_more": "Wherever p(tail) + cost is less than p(head) on a residual arc, lower "
    "p(head) to that. Repeat until no price falls.",
    "potentials.is": "{prices}.",
    "potentials.positive": "p({node}) cannot be {given}: the path with no arc costs 0, so no price "
    "is above 0.",
    "potentials.forwards": "With forward arcs alone, p({node}) would be {given}. A path with a "
    "dashed arc gets there for less.",
    "potentials.dearer": "{given} is a cost of reaching {node} by {arc}, but it is not the least.",
    "potentials.other": "p({node}) is not {given}. Take the least of 0 and of p(tail) + cost, over "
    "the residual arcs that enter {node}.",
    "slackness.title": "complementary slackness",
    "slackness.ask": "For the proof, what must an arc carry if its reduced cost, cost + p(tail) − "
    "p(head), is…",
    "slackness.positive": "positive",
    "slackness.negative": "negative",
    "slackness.zero": "zero",
    "slackness.empty": "nothing",
    "slackness.empty.lower": "its lower bound",
    "slackness.full": "its capacity",
    "slackness.any": "any amount",
    "slackness.hint": "No arc of the residual graph may have a negative reduced cost.",
    "slackness.hint_more": "A backward arc has the opposite reduced cost of its arc. When is the "
    "forward arc missing, and when the backward one?",
    "slackness.is": "Positive: the arc is empty. Negative: it is full. Zero: it may carry any "
    "amount.",
    "slackness.is.lower": "Positive: the arc is at its lower bound. Negative: it is full. Zero: it "
    "may carry any amount between them.",
    "slackness.positive.why": "If the reduced cost is positive, that of the backward arc is "
    "negative, so there must be no backward arc.",
    "slackness.negative.why": "If the reduced cost is negative, the forward arc must not be in the "
    "residual graph.",
    "slackness.zero.why": "If the reduced cost is 0, so is that of the backward arc, and both may "
    "be in the residual graph.",
    "reduced_cost.title": "reduced costs",
    "reduced_cost.ask": "Check the proof, with the prices that are written at the nodes. What is "
    "the reduced cost, cost + p(tail) − p(head), of each arc below?",
    "reduced_cost.hint": "The tail is where the arc starts, and the head where it ends.",
    "reduced_cost.hint_more": "Mind the signs: to subtract a negative price is to add.",
    "reduced_cost.positive": "{arc}: {sum}, so it must be empty, and it is.",
    "reduced_cost.positive.lower": "{arc}: {sum}, so it must be at its lower bound, and it is.",
    "reduced_cost.negative": "{arc}: {sum}, so it must be full, and it is.",
    "reduced_cost.zero": "{arc}: {sum}, so it may carry any amount.",
    "reduced_cost.plain": "{given} is the cost of {arc}, without the prices at its ends.",
    "reduced_cost.swapped": "For {arc}, {given} adds the price at the head, {head}, and subtracts "
    "that at the tail, {tail}. It is the other way round.",
    "reduced_cost.other": "{arc} costs {cost}, with the price {tail} at its tail and {head} at its "
    "head. That does not give {given}.",
}

PHRASES = under("quiz", _QUIZ) | under("quiz.flow", _FLOW)
