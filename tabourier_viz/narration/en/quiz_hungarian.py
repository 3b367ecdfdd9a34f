"""The quiz on the Hungarian (Kuhn–Munkres) method."""

from ..prefixes import under

PHRASES = under(
    "quiz",
    {
        "skill.reduce": "Reducing",
        "skill.cover": "Covering, and the test",
        "skill.adjust": "Adjusting",
        "skill.assign": "Assigning",
        "mistake.original_column": "reducing a column by its original values",
        "mistake.spare_line": "using more lines than needed",
        "mistake.covered_delta": "taking δ from a covered cell",
        "mistake.changed_covered": "changing a cell under one line",
        "mistake.forgot_crossings": "not adding δ where lines cross",
        "mistake.reduced_total": "adding up the reduced costs",
        "remedy.original_column": "Reduce the columns in the table whose rows are already reduced.",
        "remedy.spare_line": "The test lines = n is valid only with as few lines as possible.",
        "remedy.covered_delta": "δ is the least value that no line covers.",
        "remedy.changed_covered": "A cell under exactly one line stays as it is.",
        "remedy.forgot_crossings": "A cell under two lines gains δ.",
        "remedy.reduced_total": "Read the total off the table as it was given.",
        "hungarian.the_lines": "the lines",
        "hungarian.rows.ask": "Reduce the rows: which number do you subtract from each?",
        "hungarian.rows.hint": "Each row must get a 0, and no cell may turn negative.",
        "hungarian.rows.is": "Subtract each row's smallest value: {amounts}.",
        "hungarian.shortfalls.ask": "To maximise, subtract every value from the largest, "
        "{largest}, then reduce the rows. Together, these subtract each row's cells from one "
        "number: which?",
        "hungarian.shortfalls.hint": "The best cell of each row must become 0, and no cell may "
        "turn negative.",
        "hungarian.shortfalls.is": "From each row's largest value: {amounts}.",
        "hungarian.rows.beaten": "{given} is in row {x}, but is not its {best} value.",
        "hungarian.rows.absent": "{given} is not in row {x}. Look for its {best} value.",
        "hungarian.rows.padding": "In row {x}, a value that was written to pad the table beats "
        "{given}. It counts like any other.",
        "hungarian.columns.ask": "Now reduce the columns: which number do you subtract from each? "
        "A blank is 0.",
        "hungarian.columns.hint": "Take the smallest value of each column in this table. A column "
        "that has a 0 stays as it is.",
        "hungarian.columns.is": "Subtract each column's smallest value: {amounts}.",
        "hungarian.columns.nothing": "Nothing from any",
        "hungarian.columns.missed": "{y:Column} has no 0 yet, so something can be taken off it.",
        "hungarian.columns.zero": "{y:Column} has a 0 already, so nothing can be taken off it.",
        "hungarian.columns.other": "{given} is not the smallest value of {y:column}.",
        "hungarian.columns.original": "{y:Column}: {given} comes from the table as it was given. "
        "Use the table whose rows are reduced.",
        "hungarian.column_prices.ask": "Give each column its price q, a dual variable. The columns "
        "were reduced by {amounts}{rounds}.",
        "hungarian.column_prices.round": "; then δ = {delta}, with {names:a line|lines} on {names}",
        "hungarian.column_prices.hint": "{rule}",
        "hungarian.column_prices.min": "q starts as the reduction, and loses δ whenever the "
        "column has a line.",
        "hungarian.column_prices.max": "For profits, q starts as minus the reduction, and gains δ "
        "whenever the column has a line.",
        "hungarian.column_prices.is": "q = {prices}.",
        "hungarian.column_prices.wrong": "q({y}) is not {given}. {rule}",
        "hungarian.cover.ask": "Cover every 0 with as few lines as you can. Click a 0 to circle "
        "it, a box to tick it, and a name to draw a line.",
        "hungarian.cover.is": "{count} {count:line|lines}: {lines_named}.",
        "hungarian.cover.uncovered": "No line covers the 0 at {cell}.",
        "hungarian.cover.too_many": "These lines cover every 0, but fewer would do.",
        "hungarian.cover.tie": "Your cover is just as good, so both are right. The quiz continues "
        "with this one:",
        "hungarian.test.ask": "It takes {count} {count:line|lines} to cover every 0, and no fewer "
        "will do. What comes next?",
        "hungarian.test.hint": "Compare the number of lines with n, the number of rows.",
        "hungarian.test.is": "{why}",
        "hungarian.test.adjust": "Adjust the table",
        "hungarian.test.assign": "Assign on the zeros",
        "hungarian.test.why_adjust": "Lines = {count} < n = {side}, so the zeros cannot serve "
        "every row, and the table must change.",
        "hungarian.test.why_assign": "Lines = {count} = n, so one 0 can be chosen in each row, "
        "with no two in the same column.",
        "hungarian.least.ask": "By which amount δ do you adjust the table?",
        "hungarian.least.hint": "Look only at the cells that no line covers.",
        "hungarian.least.is": "The least uncovered reduced cost is δ = {delta}.",
        "hungarian.least.beaten": "{given} is uncovered, but another uncovered cell is smaller, "
        "and would turn negative.",
        "hungarian.least.covered": "Every {given} here is under a line.",
        "hungarian.least.absent": "No cell is {given}. Look for the least uncovered value.",
        "hungarian.adjust.ask": "Adjust the table by δ = {delta}. What do the outlined cells "
        "become?",
        "hungarian.adjust.hint": "Count the lines over each cell: none, one or two.",
        "hungarian.adjust.hint_more": "Subtract δ from an uncovered cell, and add it where two "
        "lines cross.",
        "hungarian.adjust.is": "{results}.",
        "hungarian.adjust.under_0": "No line covers {cell}, so δ is subtracted from its {old}.",
        "hungarian.adjust.under_1": "One line covers {cell}, so it keeps its {old}.",
        "hungarian.adjust.under_2": "Two lines cross at {cell}, so δ is added to its {old}.",
        "hungarian.assign.ask": "Assign: choose {side} {side:zero|zeros}, one in each row and "
        "each column.",
        "hungarian.assign.hint": "If a row or a column has only one 0, that 0 must be chosen. Each "
        "0 that you choose rules out the rest of its row and column.",
        "hungarian.assign.is": "{pairs}.",
        "hungarian.assign.twice": "{name} is used twice.",
        "hungarian.assign.left": "{x:Row} has no 0 chosen. Another row may have to give up its "
        "column.",
        "hungarian.assign.tie": "Your assignment is optimal too, so both are right. The quiz "
        "continues with this one:",
        "hungarian.total.ask": "What is the total value of this assignment?",
        "hungarian.total.hint": "Add up its cells in the table as it was given.",
        "hungarian.total.is": "V(W) = {sum}.",
        "hungarian.total.reduced": "0 is the total in the reduced table, which only showed which "
        "cells to take.",
        "hungarian.total.padded": "That counts a forbidden cell, whose value was only padding. Its "
        "pair is dropped.",
        "hungarian.total.other": "The cells of W do not add up to {given}.",
    },
)
