"""A function that the user wrote: its answers as steps, its failures, and the report of a check."""

from ..prefixes import under

_STEPS = {
    "title.better": "a better answer exists",
    "title.answer": "its answer",
    "title.numbered": "answer {number}",
    "title.invalid": "an answer that breaks a rule",
    "title.failed.invalid": "stopped at an invalid answer",
    "title.failed.unreadable": "an answer in the wrong form",
    "title.failed.raised": "an exception",
    "title.failed.time": "out of time",
    "title.failed.memory": "too much memory",
    "title.failed.endless": "too many answers",
    "title.failed.changed": "it changes its input",
    "same": "This answer is the same as the one before.",
    "printed": "It printed: {text}",
    "see_invalid": "The step before this one shows the invalid answer.",
    "last_valid": "The picture shows its last valid answer.",
    "standing": "W has {size} {size:pair|pairs}, with total value {value}.",
    "standing.pairs": "W has {size} {size:pair|pairs}.",
    "entered": "{entering} {entering:enters|enter} W.",
    "left": "{leaving} {leaving:leaves|leave} W.",
    "exchanged": "{entering} {entering:enters|enter} W, and {leaving} {leaving:leaves|leave} it.",
    "better.size": "This answer is not optimal: it has {size} {size:pair|pairs}, and a larger "
    "matching exists.",
    "better.value": "This answer is not optimal: its total value is {value}, and one exchange "
    "gives {better}.",
    "better.add": "Add {entering}, whose row and column are both free.",
    "better.exchange": "Take {entering}, worth {gained}, in place of {leaving}, worth {lost}.",
    "better.flip": "Take {entering} in place of {leaving}.",
    "better.backward": "It uses {arcs:a backward arc|backward arcs}, to take flow back from "
    "{arcs}.",
    "flow": "The flow's value is {amount}.",
    "flow.cost": "The flow's value is {amount}, and its cost is {cost}.",
    "sent": "It sends {amount} along {route}.",
    "sent.cycle": "It sends {amount} round the cycle {route}.",
    "taken_back": "That takes flow back from {arcs}.",
    "arcs": "The flow changes on {count} {count:arc|arcs}.",
    "arc": "{arc} from {old} to {new}",
}

_FAILURES = {
    "broken.row": "This answer is not a matching: {x:row} is used more than once, in {pairs}.",
    "broken.column": "This answer is not a matching: {y:column} is used more than once, in "
    "{pairs}.",
    "broken.forbidden": "This answer is not a matching: the cell ({x}, {y}) is forbidden.",
    "broken.negative": "This answer is not a flow: {arc} carries {flow}, which is below 0.",
    "broken.capacity": "This answer is not a flow: {arc} carries {flow}, which exceeds its "
    "capacity of {capacity}.",
    "broken.conservation": "This answer is not a flow: {entering} enters node {node}, but "
    "{leaving} leaves it.",
    "rule.matching": "A matching takes only allowed cells, and at most one in each row and each "
    "column.",
    "rule.capacity": "Each arc carries at least 0, and at most its capacity.",
    "rule.conservation": "At each node but the source and the sink, as much must leave as enters "
    "(flow conservation).",
    "unreadable": "The function's answer cannot be read: {answer}",
    "unreadable.form": "Give a column index for each row, or (row, column) pairs of indices, or "
    "scipy's (row_ind, col_ind).",
    "unreadable.rows": "Its length is {given}, and the table has {wanted} {wanted:row|rows}. Give "
    "a column for each, with None or -1 for a row that is left out.",
    "unreadable.row": "There is no row {index}: the indices go from 0 to {last}.",
    "unreadable.column": "There is no column {index}: the indices go from 0 to {last}.",
    "unreadable.flow": "Give a list with one finite number for each arc, in the order of the "
    "arcs; or a dict by (tail, head).",
    "unreadable.arcs": "Its length is {given}, and the network has {wanted} {wanted:arc|arcs}. "
    "Give one number for each, in the order of the arcs.",
    "raised": "The function raised {error}",
    "time": "The function was still running after {seconds} s, so it was stopped.",
    "asleep": "It is waiting outside Python, and will end only when that wait does.",
    "memory": "The function took more than {megabytes} MB of memory, so it was stopped.",
    "endless": "The function gave more than {count} answers, so it was stopped.",
    "changed": "The function changed its input: {parameter} is now {now}",
    "changed.advice": "The caller still needs it. Work on a copy, such as copy.deepcopy makes.",
    "line": "It was at line {number}, in {function}: {text}",
    "line.number": "It was at line {number}, in {function}.",
}

_REPORT = {
    "passed": "{name} passed on all {count} inputs.",
    "passed.tried": "They were {families}.",
    "passed.no_proof": "That is evidence, and no proof: it may still fail on another input.",
    "failed.table": "{name} fails on this {rows} × {columns} table.",
    "failed.network": "{name} fails on this network of {nodes} nodes and {arcs} {arcs:arc|arcs}.",
    "answer": "Its answer: {answer}",
    "optimum": "An optimal answer: {answer}",
    "found": "The first failure was on input {number}, among {family}. This is the smallest "
    "failing input found from there.",
    "before": "Before that, it passed on {families}.",
    "sides": "In the graph, rows are on the left and columns on the right.",
    "printed": "The last lines that it printed:",
    "family.square": "square tables",
    "family.greedy": "tables that punish a greedy choice",
    "family.ties": "tables with many ties",
    "family.cover": "tables whose zeros are hard to cover",
    "family.large": "tables of large values",
    "family.negative": "tables with negative values",
    "family.wide": "wide tables",
    "family.tall": "tall tables",
    "family.acyclic": "networks with no cycle",
    "family.backward": "networks that invite a path which must be undone",
    "family.cyclic": "networks with cycles",
    "family.opposite": "networks with opposite arcs",
    "family.unreachable": "networks whose sink cannot be reached",
    "family.large_network": "networks with large numbers",
    "family.negative_costs": "networks with negative costs",
}

PHRASES = {
    "method.your-code": "Your function",
    "plan.your-code": "Each step shows an answer that your function gave. The last step checks it.",
    "your-code.missed.path": "This answer is not optimal: a flow of {amount} is not a maximum "
    "flow.",
    "your-code.missed.cycle": "This answer is not optimal: a flow of {amount} can cost less than "
    "{cost}.",
    "legend.answer": "in the answer, W",
    "legend.broken": "breaks the rule",
    **under("yours", _STEPS | _FAILURES),
    **under("report", _REPORT),
}
