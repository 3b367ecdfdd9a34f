"""A LaTeX tabular, array or matrix, as copied from lecture notes."""

import re

from ..grid import Grid, Row, without_blanks

BEGIN = re.compile(
    r"\\begin\{(?:(tabular|array)|[bBpvV]?matrix)\}(?(1)(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\})"
)
SKIPPED = re.compile(r"(?<!\\)%.*|\\(?:hline|(?:top|mid|bottom)rule|cline\{[\d-]*\})|(?<!\\)\$")
ROW_END = re.compile(r"\\\\(?:\[[\w.]*\])?")
REWRITES = (
    (r"\\(?:text|math)(?:bf|it|rm|sf)?\{([^{}]*)\}", r"\1"),
    (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1/\2"),
    (r"\\infty", "∞"),
    (r"\\(?:times|cdot)\b", "x"),
    (r"\{,\}", ","),
    (r"(?<!\\)_\{?(\w+)\}?", r"\1"),
    (r"\\([&%$#_])", r"\1"),
    (r"\\[, ]|~", " "),
)


def is_latex(text: str) -> bool:
    return BEGIN.search(text, 0, 20_000) is not None


def split_latex(text: str) -> Grid:
    """The first environment; without one, the whole text as rows that end in two backslashes."""
    begin = BEGIN.search(text)
    body = SKIPPED.sub("", text[begin.end() if begin else 0 :]).partition("\\end{")[0]
    rows = [
        Row(at, [_plain(cell.strip()) for cell in re.split(r"(?<!\\)&", row)])
        for at, row in enumerate(ROW_END.split(body), 1)
    ]
    return Grid(*without_blanks(rows), separator="&", unit="row")


def _plain(cell: str) -> str:
    if not cell.isalnum():
        for pattern, replacement in REWRITES:
            cell = re.sub(pattern, replacement, cell)
    return cell.strip()
