"""A file's content, whatever problem it holds: how it is stored, and its cells."""

import re
from functools import cached_property

from ..errors import ProblemError
from .formats import dimacs, json_text, latex, markdown
from .formats.archive import is_workbook
from .formats.delimited import split_text
from .formats.workbook import sheet_grid
from .grid import Grid
from .locate.names import has_numbers_in_a_row
from .options import LAYOUTS, Options, ReadingReport
from .saved import is_saved
from .source import as_text

_DETECTED = {
    "json": json_text.is_json,
    "dimacs": dimacs.is_dimacs,
    "latex": latex.is_latex,
    "markdown": markdown.is_markdown,
}
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_SAVED_NETWORK = re.compile(
    r"(?:from([,;\t])to|between([,;\t])and)[,;\t]capacity[,;\t]cost\b"
    r"|(?:minimize cost|maximize profit)[,;\t]"
)


class FileContent:
    """`storage` is a format's name, or None for text with separators or a program's text.

    It `is_open` if neither an option nor a saved file's first line rules out other kinds of text.
    """

    def __init__(self, data: bytes | str, options: Options, report: ReadingReport) -> None:
        self._options, self.text, self.sheet, self.is_open = options, "", "", False
        self.storage = None if options.format in LAYOUTS else options.format
        if isinstance(data, bytes) and is_workbook(data):
            if self.storage not in (None, "xlsx"):
                raise ProblemError(f'This is a workbook. Leave out format="{self.storage}".')
            self.sheet, grid = sheet_grid(data, options, report)
            self.storage, self._split = "xlsx", (grid, ReadingReport())
            return
        if self.storage == "xlsx" or options.sheet is not None:
            option = 'format="xlsx"' if self.storage == "xlsx" else "the sheet"
            raise ProblemError(f"This is not a workbook. Leave out {option}, or pass the workbook.")
        self.text = as_text(data, options.encoding, report)
        # In a saved file, a label may hold anything, even a code fence or a DIMACS line.
        if not (is_saved(self.text) or _SAVED_NETWORK.match(self.text)):
            self.text = markdown.unfenced(_COLOUR_CODE.sub("", self.text), report)
            self.is_open = self.storage is None
        if self.is_open:
            self.storage = next((name for name, test in _DETECTED.items() if test(self.text)), None)
        if options.cells and self.storage in ("json", "dimacs"):
            name = self.storage.upper()
            raise ProblemError(f"{name} has no rows and columns to pick. Leave out cells.")

    def grid_of_words(self, report: ReadingReport) -> Grid:
        """As `grid`, for a file that may have no values by which to detect its separator.

        Spaces are what split "Ann Lee,Room 1" into a row of values, but a comma is meant.
        """
        if not self._split[0].spaced or not self.is_open or self._options.cells:
            return self.grid(report)
        lines = [line for line in self.text[:5000].splitlines() if line.strip()]
        if not any(map(has_numbers_in_a_row, lines)):
            for separator in "\t;,":
                tight = re.compile(rf"{separator}[^ ]")
                if 2 * sum(1 for line in lines if tight.search(line)) > len(lines):
                    return split_text(self.text, self._options, report, separator)
        return self.grid(report)

    def grid(self, report: ReadingReport) -> Grid:
        """The cells, or those of the block that the option `cells` names."""
        grid, found = self._split
        report.extend(found)
        area = self._options.cells
        if area and not (grid := grid.cropped(area.columns, area.lines)).rows:
            raise ProblemError("The block that cells names is empty. Check its corners and sheet.")
        return grid

    @cached_property
    def _split(self) -> tuple[Grid, ReadingReport]:
        report = ReadingReport()
        if self.storage == "markdown":
            return markdown.split_markdown(self.text), report
        if self.storage == "latex":
            return latex.split_latex(self.text), report
        saved = _SAVED_NETWORK.match(self.text)
        separator = saved[1] or saved[2] if saved else None
        return split_text(self.text, self._options, report, separator), report
