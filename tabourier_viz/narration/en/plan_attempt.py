"""A transportation plan made by hand. A {cell} is written "row → column"."""

from ..prefixes import under

PHRASES = under(
    "try_plan",
    {
        "ui.picture": "The tableau",
        "ui.prompt": "Click a cell to ship all you can through it. Click again to empty it. When "
        "the plan is complete, ask how good it is.",
        "still": "Run this cell in Jupyter to make a plan by clicking cells.",
        "title.building": "Your plan",
        "title.unfinished": "Your plan · not complete yet",
        "title.better": "Your plan · a better one exists",
        "title.improved": "Your plan · improved",
        "title.optimal": "Your plan is optimal · here is the proof",
        "filled": "{cell} takes min({amounts}) = {amount}.",
        "filled.forbidden": "{cell} takes min({amounts}) = {amount}, but it is forbidden, so each "
        "unit counts as {forbidding}.",
        "emptied": "{cell} gives back its {amount}.",
        "dummy": "Fill the other cells: the dummy then takes what is left.",
        "no_supply": "Row {line} has nothing left to ship.",
        "no_demand": "Column {line} needs nothing more.",
        "partial": "So far you ship {amount} of {wanted}.",
        "complete": "Your plan is complete, with a total {cost} of {total}.",
        "unfinished": "Row {row} still has {supply}, and column {column} still needs {demand}.",
        "top_up": "To add to {cell}, empty it and fill it again.",
        "loop": "You can do better than {total}: move θ round this loop, which keeps the total of "
        "every row and column.",
    },
)
