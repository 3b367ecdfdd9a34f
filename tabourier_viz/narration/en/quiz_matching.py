"""The quiz on maximum matching. A {pair} or an {edge} is written "(row, column)"."""

from ..prefixes import under

_SCORE = {
    "skill.free": "First pairs, and free vertices",
    "skill.flip": "Flipping a path",
    "skill.hall": "Hall's set",
    "skill.konig": "König's cover",
    "mistake.not_alternating": "a path that does not alternate",
    "mistake.matched_end": "ending a path at a matched vertex",
    "mistake.maximal_for_maximum": "taking a maximal matching for a maximum one",
    "mistake.kept_edge": "keeping an edge of W that is on the path",
    "mistake.forgot_holder": "leaving a neighbour's partner out of Hall's set",
    "mistake.both_ends": "covering both ends of a pair",
    "remedy.not_alternating": "Go to a column by an edge outside W, and back to a row by an edge "
    "of W.",
    "remedy.matched_end": "An augmenting path joins a free row to a free column.",
    "remedy.maximal_for_maximum": "W is maximum only if no augmenting path is left, however long.",
    "remedy.kept_edge": "Along the path, the edges of W leave it and the others enter.",
    "remedy.forgot_holder": "Take every row that an alternating path reaches from a free row.",
    "remedy.both_ends": "A cover as small as W has exactly one end of each pair.",
}

_QUESTIONS = {
    "section.path": "Search {number}",
    "section.without": "Without {edge}",
    "without": "Suppose now that {edge} is not allowed.",
    "section.proof": "The proof",
    "words.neighbours": "can use {columns}",
    "words.isolated": "has no neighbour",
    "words.framed": "framed",
    "greedy.title": "a first matching",
    "greedy.ask": "Start greedily. In the table's order, give each row its first neighbour that is "
    "still free, if it has one. Choose the pairs that this makes.",
    "greedy.hint": "Go down the table. In each row, take the leftmost tick whose column is free.",
    "greedy.hint_more": "No pair is undone yet: a row whose neighbours are all taken stays free.",
    "greedy.is": "The greedy matching has {pairs}.",
    "greedy.taken": "{x:Row} cannot have {y:column}, which {holder:row} has already taken.",
    "greedy.first": "When its turn comes, the first free neighbour of {x:row} is {y:column}.",
    "greedy.one": "{x:Row} takes only one column: its first free neighbour.",
    "tree.title": "the alternating tree",
    "tree.ask": "Grow the whole alternating tree of {root:row}, which is free. Choose every vertex "
    "that an alternating path from it reaches.",
    "tree.hint": "From a row, follow every edge outside W. From a column, follow only its edge of "
    "W.",
    "tree.hint_more": "Go on until nothing is new, even after you have met a free column.",
    "tree.is": "The tree reaches {names}.",
    "tree.column": "{x:Row} is in the tree and can use {y:column}, so that is reached too.",
    "tree.row": "{y:Column} is in the tree, and its edge of W leads on to {x:row}.",
    "tree.other": "No alternating path from {root:row} reaches {name}. From a column, only its "
    "edge of W may be followed.",
    "free.title": "the free vertices",
    "free.ask": "The thick edges are the matching W. Choose all the free vertices.",
    "free.hint": "A vertex is free if no edge of W touches it.",
    "free.hint_more": "Look at both sides: the rows and the columns.",
    "free.is": "Free: {names}.",
    "free.matched": "{name} is matched: {pair} is in W.",
    "free.missing": "No edge of W touches {name}, so it is free too.",
    "path.title": "is W maximum?",
    "path.ask": "Is W a maximum matching? If not, choose the vertices of an augmenting path, in "
    "order.",
    "path.hint": "An augmenting path goes from a free row to a free column, by edges that are "
    "outside W and in W by turns.",
    "path.hint_more": "Grow a tree from each free row: to its neighbours, then to the rows that "
    "hold them, and so on. Does one reach a free column?",
    "path.nothing": "W is maximum",
    "path.is": "{route}.",
    "path.is_none": "There is no augmenting path, so W is maximum (Berge's theorem).",
    "path.tie": "Yours is an augmenting path too, so both are right. The quiz continues with this "
    "one:",
    "path.no_edge": "Two consecutive vertices of your path are not joined by an edge.",
    "path.ends": "One end must be a free row, and the other a free column.",
    "path.matched_end": "{name} is an end of your path, but {pair} is in W, so it is not free.",
    "path.outside": "{edge} is outside W, and so is the edge next to it in your path.",
    "path.single": "An edge joins two free vertices, and that is an augmenting path already.",
    "path.maximal": "No edge can simply be added, so W is maximal. But it can still grow if some "
    "rows move.",
    "flip.title": "flip the path",
    "flip.ask": "Flip the highlighted path. Choose all the pairs that W has afterwards.",
    "flip.hint": "Along the path, the edges of W leave it and the others enter. The other pairs "
    "stay.",
    "flip.hint_more": "W gains one pair, so it will have {size}.",
    "flip.is": "W has {pairs}.",
    "flip.leaves": "{edge} is in W and on the path, so it leaves.",
    "flip.enters": "{edge} is on the path and outside W, so it enters.",
    "flip.stays": "{edge} is in W and not on the path, so it stays.",
    "hall.title": "Hall's set",
    "hall.ask": "W leaves out {left} {left:row|rows}. Show that every matching must: choose a set "
    "of rows that outnumber their neighbours by {left}.",
    "hall.hint": "Start from the free rows. Which columns can they use, and which rows hold those?",
    "hall.hint_more": "Add those rows, and go on until nothing is new.",
    "hall.is": "Hall's set is {rows}.",
    "hall.tie": "Your rows outnumber their neighbours by as many, so both are right. The quiz "
    "continues with the smallest such set:",
    "hall.free": "{x:Row} is free, so it belongs in the set: a matched row always brings a "
    "neighbour of its own.",
    "hall.spare": "{x:Row} can use {y:column}, which is free. That adds a neighbour, and no row.",
    "hall.holder": "{x:Row} can use {y:column}, so that neighbour counts. But its partner, "
    "{holder:row}, is not in your set.",
    "neighbours.title": "its neighbours",
    "neighbours.ask": "Hall's set is {rows}. Choose all its neighbours.",
    "neighbours.hint": "A neighbour is a column that at least one of these rows can use.",
    "neighbours.hint_more": "Count the edges of W too.",
    "neighbours.is": "It can use {columns}: only {count} for {size} rows.",
    "neighbours.missing": "{x:Row} can use {y:column}, so it is a neighbour too.",
    "neighbours.other": "No row of the set can use {y:column}.",
    "konig.title": "König's cover",
    "konig.ask": "Prove that no matching has more than {size} {size:pair|pairs}: choose a cover of "
    "{size} {size:vertex|vertices}, so that every edge touches it.",
    "konig.hint": "Take exactly one end of each pair of W, and no free vertex.",
    "konig.hint_more": "If an edge has a free end, its other end must be in the cover.",
    "konig.from_hall": "Take the neighbours of Hall's set, and any rows outside that set.",
    "konig.all_rows": "Every row is matched, and every edge touches a row.",
    "konig.is": "The cover is {names}.",
    "konig.tie": "Yours is a minimum cover too, so both are right. The quiz continues with this "
    "one:",
    "konig.both": "You have both ends of {pair}. Each pair of W needs a vertex, so there is none "
    "to spare.",
    "konig.uncovered": "The edge {edge} touches none of your vertices.",
    "konig.too_many": "That is a cover, but the proof needs one with just {size} "
    "{size:vertex|vertices}.",
}

PHRASES = under("quiz", _SCORE) | under("quiz.pairs", _QUESTIONS)
