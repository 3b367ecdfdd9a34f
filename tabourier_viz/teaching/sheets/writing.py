"""Paragraphs, fields and cells for a page. A unit is 1/96 inch, so size 12 is 9 points."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise

from ...errors import ProblemError
from ...model.problem import Problem
from ...model.table import Label
from ...narration.phrasebook import Phrasebook, printable
from ...pictures.fitting import clipped, shrunk, wrapped
from ...pictures.fonts import text_width
from ...pictures.scene import Box, Line, Rect, Shape, Text, around
from ...readers.label_text import escape

SIZE, LEADING = 12, 15.5
FIELD, TITLE = 23, 20  # the heights of a line to write on, and of a figure's title
_BETWEEN_PARAGRAPHS = 5
_LONGEST_LABEL = 30  # ems


def prose(paragraphs: Iterable[str], left: float, top: float, width: float) -> list[Text]:
    """Wrapped paragraphs. Text before a tab becomes a bold heading on the first line."""
    texts, y = [], top + LEADING / 2
    for paragraph in paragraphs:
        heading, _, body = paragraph.rpartition("\t")
        indent = 0.0
        if heading:
            y += _BETWEEN_PARAGRAPHS
            texts.append(Text(left, y, heading, SIZE, anchor="start", bold=True))
            indent = text_width(heading, SIZE, True) + 10
        first = wrapped(body, width - indent, SIZE)[0]
        rest = body[len(first) :].strip()
        for line in [first, *(wrapped(rest, width, SIZE) if rest else [])]:
            if line:
                texts.append(Text(left + indent, y, line, SIZE, anchor="start"))
            y, indent = y + LEADING, 0
    return texts


def height_of(paragraphs: Iterable[str], width: float) -> float:
    return prose(paragraphs, 0, 0, width)[-1].y + LEADING / 2


def title(text: str, box: Box) -> Text:
    heading = Text(box.left, box.top + TITLE * 0.6, text, SIZE + 1, anchor="start", bold=True)
    return shrunk(heading, box.width)


def abbreviations(phrasebook: Phrasebook) -> list[str]:
    """A paragraph that says what each shortened name stands for; or none."""
    cut = [
        f"{name} = {clipped(printable(label), _LONGEST_LABEL, 1)}"
        for label, name in phrasebook.short_names.items()
        if name != printable(label)
    ]
    return [phrasebook.say("semicolon").join(cut)] if cut else []


def fixed_and_free(phrasebook: Phrasebook, fixed: Iterable[str], free: Iterable[str]) -> list[str]:
    """A key's paragraphs on the answers that are fixed, and on any that may differ."""
    texts = {"fixed": " ".join(fixed), "free": " ".join(free)}
    return [phrasebook.say(f"sheet.heading.{key}") + text for key, text in texts.items() if text]


def field(label: str, left: float, right: float, y: float, answer: str = "") -> list[Shape]:
    """A label, and a line to write on."""
    start = left + text_width(label, SIZE) + 6
    shapes: list[Shape] = [
        Text(left, y, label, SIZE, anchor="start"),
        Line((start, y + 9), (right, y + 9), "trace", 0.7),
    ]
    if answer:
        text = Text(start + 4, y, answer, SIZE, anchor="start", bold=True)
        shapes.append(fitted_whole(text, right - text.x))
    return shapes


def tick_box(label: str, x: float, y: float, ticked: bool) -> list[Shape]:
    square = Rect(around(x, y, 11, 11), "ink" if ticked else None, "ink")
    return [square, Text(x + 11, y, label, SIZE, anchor="start")]


def split(line: Box, shares: Sequence[float]) -> list[Box]:
    """The line cut into cells, with widths in these proportions."""
    cuts = [line.left + line.width * total / sum(shares) for total in accumulate([0, *shares])]
    return [line._replace(left=left, width=right - left) for left, right in pairwise(cuts)]


def cell(box: Box, text: str = "", *, fill: str | None = None, bold: bool = False) -> list[Shape]:
    outline = Rect(box, fill, "muted", 0.7)
    if not text:
        return [outline]
    return [outline, shrunk(Text(*box.centre, text, SIZE + 1, bold=bold), box.width - 4)]


def number_text(box: Box, number: str, size: float = SIZE, *, bold: bool = False) -> Text:
    return fitted_whole(Text(*box.centre, number, size, bold=bold), box.width - 2)


def fitted_whole(text: Text, width: float) -> Text:
    """An answer is set smaller if need be, but never cut short: that would make it wrong."""
    fitted = shrunk(text, width)
    if fitted.text != text.text:
        raise ProblemError(
            f"{text.text} is too long for its place on the sheet. Round or rescale the table's "
            "values."
        )
    return fitted


def pairs(matching: Mapping[Label, Label], phrasebook: Phrasebook) -> str:
    return ", ".join(f"{phrasebook.name(x)}–{phrasebook.name(y)}" for x, y in matching.items())


def pairs_for_csv(problem: Problem, matching: Mapping[Label, Label]) -> str:
    labels = "".join(map(str, [*problem.rows, *problem.columns]))
    within, between = (": ", "; ") if {" ", "-"} & set(labels) else ("-", " ")
    return escape(between.join(f"{x}{within}{y}" for x, y in matching.items()))
