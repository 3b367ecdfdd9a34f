"""What calamine does not tell of a workbook: its size before it is built, and its failed cells."""

import html
import io
import posixpath
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

from ...errors import ProblemError
from ..grid import column_at
from ..limits import MAX_BYTES, MAX_CELLS, check_limit

SHEET_ROWS = 1_048_576
# Workbooks unpack to some 5 to 20 times their size.
MAX_RATIO = 100
SMALL = 2 * 2**20
_XLSX_FORMULA = re.compile(
    r"<c\b([^>/]*)>\s*(?:<f\b[^>]*?(?:/>|>([^<]*)</f>)\s*(?:<v>([^<]*))?|<v>(#[^<]*))"
)
_ODS_CELL = re.compile(r"<table:(?:covered-)?table-cell\b([^>]*)>(?:\s*<text:p>([^<]*))?")
# The records of an error in a .xls file: a constant, and a formula's result.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\0.{6}[\0\x07\x0f\x17\x1d\x24]\x01"
    rb"|\x06\0.\0.{6}\x02\0[\0\x07\x0f\x17\x1d\x24]\0\0\0\xff\xff",
    re.S,
)


class Formulas(NamedTuple):
    """Of one sheet. Calamine gives a blank for an error, and for a formula with no result."""

    unseen: dict[tuple[int, int], str]  # by row and column, from 0
    results: set[str]


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0"))


def hides_errors(data: bytes) -> bool:
    return not data.startswith(b"PK") and bool(_XLS_ERROR.search(data))


def survey(data: bytes) -> dict[str, Formulas]:
    """Refuse what is too large, and give each sheet's formulas by its title."""
    if not data.startswith(b"PK"):
        return {}  # a .xls sheet has at most 65,536 × 256 cells
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never unpacks more than an entry declares.
        unpacked = sum(entry.file_size for entry in archive.infolist())
        check_limit(unpacked, min(MAX_BYTES, SMALL + MAX_RATIO * len(data)), "bytes when unpacked")
        if "xl/workbook.xml" in (names := archive.namelist()):
            return {
                title: _xlsx_sheet(archive.read(path).decode("utf-8", "replace"))
                for title, path in _sheet_paths(archive).items()
                if path in names
            }
        if "mimetype" in names and b"spreadsheet" in archive.read("mimetype"):
            tables = re.split(r"<table:table\s", archive.read("content.xml").decode())[1:]
            return {_attribute(text, "table:name"): _ods_sheet(text) for text in tables}
    raise ProblemError(
        "This is an archive, but no XLSX workbook, nor ODS. Unpack it, or save the table as XLSX "
        "or CSV."
    )


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf"""(?<![\w:-]){name}=(["'])(.*?)\1""", tag)
    return html.unescape(found[2]) if found else ""


def _sheet_paths(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    paths = {it.get("Id"): posixpath.join("/xl", it.get("Target", ""))[1:] for it in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {
        sheet.attrib["name"]: paths[link]
        for sheet in sheets
        for name, link in sheet.attrib.items()
        if name.endswith("}id") and link in paths
    }


def _check_area(rows: int, columns: int) -> None:
    """Calamine holds every cell from the first to the last that is filled."""
    check_limit(rows, SHEET_ROWS, "rows")
    check_limit(rows * columns, MAX_CELLS, "cells")


def _xlsx_sheet(text: str) -> Formulas:
    if ":sheetData" in text:
        text = re.sub(r"<(/?)\w+:", r"<\1", text)
    if len(re.findall(r"<row\b[^>]*(?<!/)>", text)) != text.count("</row>"):
        raise ValueError("a row is not closed")  # which calamine would pass over
    # Only a reference past column ZZ or row 9999 can make the area too large.
    if re.search(r""" r=["'](?:[A-Z]{3,}\d+|[A-Z]*\d{5,})["'][^>/]*>""", text):
        filled = re.findall(r""" r=["']([A-Z]*)(\d+)["'][^>/]*>""", text)
        width = max(column_at(letters[:9]) + 1 for letters in {letters for letters, _ in filled})
        _check_area(max(int(row[:12]) for _, row in filled), width)
    formulas = Formulas({}, set())
    for cell in _XLSX_FORMULA.finditer(text) if "<f" in text or "<v>#" in text else ():
        tag, formula, result, error = cell.groups("")
        if result or error or _attribute(tag, "t") != "str":
            shown = html.unescape(error or result or f"={formula or '(shared)'}")
            place = re.fullmatch(r"([A-Z]+)(\d+)", _attribute(tag, "r"))
            if place:
                formulas.unseen[int(place[2]) - 1, column_at(place[1])] = shown
            elif shown[0] in "=#":
                raise ProblemError(f"Some cell holds {shown[:40]!r} and no number. Mend it.")
            formulas.results.add(shown)
    return formulas


def _repeats(tag: str, what: str) -> int:
    return int(_attribute(tag, f"table:number-{what}-repeated") or 1) if "-rep" in tag else 1


def _ods_sheet(text: str) -> Formulas:
    formulas, row = Formulas({}, set()), 0
    for line in re.split(r"<table:table-row\b", text)[1:]:
        height, column = _repeats(line.partition(">")[0], "rows"), 0
        for tag, shown in _ODS_CELL.findall(line):
            width = _repeats(tag, "columns")
            if "value-type" in tag:
                _check_area(row + height, column + width)
            if 'value-type="error"' in tag:
                formulas.unseen[row, column] = shown if shown.startswith("#") else "#VALUE!"
            elif "table:formula" in tag and "value-type" not in tag and not shown:
                formulas.unseen[row, column] = (
                    "=" + _attribute(tag, "table:formula").partition("=")[2]
                )
            column += width
        row += height
    return formulas
