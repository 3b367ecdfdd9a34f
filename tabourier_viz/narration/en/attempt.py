"""A matching built by hand, and how good it is."""

from ..prefixes import under

PHRASES = under(
    "try",
    {
        "ui.name": "Try it yourself",
        "ui.picture": "The table",
        "ui.prompt": "Click cells of the table, or edges, to build a matching. Click again to take "
        "one out. Then ask how good it is.",
        "ui.keys": "Keys: in the picture, arrows to move over the table, Space to choose a cell",
        "ui.check": "How good is it?",
        "ui.apply": "Apply this improvement",
        "ui.clear": "Clear",
        "still": "Run this cell in Jupyter to build a matching by clicking cells.",
        "title.building": "Your matching",
        "title.larger": "Your matching · a larger one exists",
        "title.better": "Your matching · a better one exists",
        "title.inverted": "Your matching · improved",
        "title.optimal": "Your matching is optimal · here is the proof",
        "empty": "W is empty. Match as many rows as possible, with the {best} total value.",
        "standing": "W has {size} {size:pair|pairs}, with total value {value}.",
        "pairs.empty": "The matching W is empty. Match as many rows as possible.",
        "pairs.standing": "W has {size} {size:pair|pairs}.",
        "pairs.add": "One more pair fits: an augmenting path goes from the free row {x0} to the "
        "free column {y}.",
        "forbidden": "The cell ({x}, {y}) is forbidden, so no matching may use it.",
        "added": "({x}, {y}) enters W.",
        "removed": "({x}, {y}) leaves W.",
        "replaced": "({x}, {y}) enters W and {pairs} {pairs:leaves|leave} it: a row or a column "
        "serves only once.",
        "add": "One more pair fits. This alternating chain goes from the free row {x0} to the "
        "free column {y}: it is saturating (an augmenting path).",
        "swap_row": "No matching is larger, but this truncated chain does better: it brings in "
        "{x0:row} and pushes out {x:row}.",
        "swap_column": "No matching is larger, but this alternating chain does better: it uses "
        "the free column {y0} and frees {y:column}.",
        "cycle": "No matching is larger, but this alternating cycle pairs the same rows and "
        "columns better.",
        "length": "Edges that enter W add their value, and those that leave subtract it: {sum}.",
        "grows": "Inverting it takes |W| from {size} to {new_size}, and V(W) from {value} to "
        "{new_value}. Size comes before value.",
        "gains": "Inverting it takes V(W) from {value} to {new_value}.",
        "inverted": "The edges that were in W have left it, and the others have entered.",
        "again": "Is it optimal now? Go on by hand, or ask again.",
    },
)
