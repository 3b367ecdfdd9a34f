"""Sheets on the Hungarian method. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.hungarian",
    {
        "goal": "Give as many rows as possible a column each, with the {best} total value V(W), by "
        "the Hungarian (Kuhn–Munkres) method. W is the set of pairs chosen. Write each table of "
        "reduced costs in a grid overleaf; you may not need them all.",
        "drawn": "An optimal W is circled.",
        "rule.pad": "Pad\t{rules} At the end, drop any pair whose value you wrote in yourself.",
        "rule.dummies": "Make the table square with dummy rows or columns (d1, …) of zeros.",
        "rule.forbidden": "Write {value} in each forbidden cell: M is far larger than any other "
        "number.",
        "rule.rows": "1. Rows\tFrom each row, subtract its smallest value.",
        "rule.shortfalls": "1. Rows\tTo maximise, subtract every value from the largest in the "
        "table. Then, from each row, subtract its smallest value.",
        "rule.columns": "2. Columns\tIn the new table, subtract from each column its smallest "
        "value.",
        "rule.cover": "3. Cover\tCover every 0 with as few lines as possible, by eye or in pencil "
        "as follows.",
        "rule.test": "4. Test\tHere n = {side}. If lines = n, go to 6. If lines < n, go to 5.",
        "rule.adjust": "5. Adjust\tLet δ be the least uncovered value. Subtract it from each "
        "uncovered cell, add it where two lines cross, and copy the other cells. Keep the circles, "
        "but not the ticks or the lines, and go back to 3.",
        "rule.assign": "6. Assign\tChoose n zeros, one in each row and each column: your circles, "
        "if you made them. Add up those cells in the table above.",
        "rule.prices": "Prices\tp and q start as what you subtracted in 1 and 2. At each "
        "adjustment, add δ to the p of each row with no line, and subtract it from the q of each "
        "column with a line.",
        "rule.prices_max": "Prices\tp starts as the row's largest value, and q as minus what you "
        "subtracted in 2. At each adjustment, subtract δ from the p of each row with no line, and "
        "add it to the q of each column with a line.",
        "largest": "After subtracting from the largest",
        "rows": "After reducing the rows",
        "columns": "After reducing the columns",
        "adjusted": "After adjustment {number}",
        "subtracted": "Subtracted:",
        "from": "Subtracted from:",
        "lines": "Lines:",
        "tick": "tick",
        "key.adjusted": "Working\t{count} {count:adjustment|adjustments}, with δ = {deltas}: see "
        "overleaf, where δ is boxed. Each grid shows its last circles and ticks.",
        "key.at_once": "Working\tThe two reductions are enough: lines = n at once. See overleaf.",
        "key.path": "{table}, the ticks trace back along {path}, which gives one more circle.",
        "key.fixed": "Fixed\tThe two reductions, the number of lines after them, |W| and V(W). "
        "With lines drawn by rule 3(d), so are the ticks, the lines, each δ and every table, "
        "whichever zeros are circled.",
        "key.may_differ": "May differ\tWhich zeros are circled, the paths, and the rows written "
        "under the columns; W, if another is optimal. Any cover with as few lines is right, and "
        "may lead to other tables and more or fewer adjustments. Any prices that prove the result "
        "are right.",
    },
)
