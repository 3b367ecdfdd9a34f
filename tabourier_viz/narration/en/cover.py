"""How to build a cover with circles and ticks: the rule, and what the quiz says of a student's."""

from ..prefixes import under

# The quiz's hints and the sheets give the rule in these same words.
_RULE = {
    "circle": "Circle a 0 in each row where you can, no two in a column.",
    "tick": "Tick each row that has no circle. Then tick each column that has a 0 in a ticked "
    "row, and write that row under it. Tick each row whose circle is in a ticked column. Repeat "
    "until nothing new gets a tick. A column is ticked only once.",
    "trace": "If a column with no circle gets a tick, you can circle one more 0. Trace the ticks "
    "back: go to the row written under the column, then to the column of that row's circle, and so "
    "on to a row with no circle. On this path, circle the uncircled zeros and rub out the circles. "
    "Rub out the ticks, and tick again.",
    "draw": "When the ticking ends and every ticked column has a circle, draw a line through each "
    "row without a tick, and each column with one.",
}

# The browser fills these. Those from "shared_line" on are the findings of browser/cover.js.
_UI = {
    "marks": "Marks to make",
    "circles": "Circles",
    "ticks": "Ticks",
    "lines": "Lines",
    "rub_out": "Rub out the ticks",
    "from": "from",
    "none": "none",
    "in_words": "Circles: {circles}. Ticks: {ticks}. Lines: {lines}.",
    "kept": "Your circles have been kept.",
    "no_lines": "Circles and ticks are your working, and the lines are the answer. Click the name "
    "of a row or a column to draw one, or press “Hint” to have your working checked.",
    "same_lines": "These are the lines that you have just tried. Change them first.",
    "rule": "The rule:",
    "your_working": "Your working:",
    "or_press": "“Another hint” does it for you.",
    "shared_line": "The circles at {first} and {second} are both in {line}. Rub out the second.",
    "can_circle": "You can still circle {cells}.",
    "can_exchange": "You can circle one more 0, by the path {path}: circle {gained}, and rub out "
    "{lost}.",
    "stray_row": "Rub out the tick of {row}: its circle is in {column}, which the rule does not "
    "tick.",
    "stray_column": "Rub out the tick of {column}: it has no 0 in a row that the rule ticks.",
    "free_row": "Tick {row}, which has no circle.",
    "next_column": "Tick {column}, which has a 0 in {row}.",
    "next_row": "Tick {row}, whose circle is in {column}.",
    "ready": "Your circles and ticks are complete. It takes as many lines as circles: {count}.",
    "rows_swapped": "Your circles and ticks are right, but your lines go through the ticked rows. "
    "Draw them through the rows without a tick.",
    "columns_swapped": "Your circles and ticks are right, but your lines go through the columns "
    "without a tick. Draw them through the ticked columns.",
    "row_ticked": "Your circles and ticks are right, but {line} has a tick, so it gets no line.",
    "row_unticked": "Your circles and ticks are right, but {line} has no tick, so it needs a line.",
    "column_ticked": "Your circles and ticks are right, but {line} has a tick, so it needs a line.",
    "column_unticked": "Your circles and ticks are right, but {line} has no tick, so it gets no "
    "line.",
}

PHRASES = under("cover_rule", _RULE) | under("quiz.ui.cover", _UI)
