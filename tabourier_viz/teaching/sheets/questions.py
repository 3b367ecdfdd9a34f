"""Questions, and the fields and tables in which they are answered."""

from collections.abc import Sequence

from ...pictures.scene import Box, Shape
from .booklet import GAP
from .pagination import PageBlock, paragraph
from .writing import FIELD, SIZE, cell, field, number_text, split

_SPACE = 3  # above a field or a table


def question(number: int, text: str, spaces: Sequence[PageBlock], width: float) -> PageBlock:
    """One block, so that no page ends between the question and its answer."""
    parts = [paragraph("", f"{number}.\t{text}", width), *spaces]

    def draw(box: Box) -> list[Shape]:
        shapes, top = list[Shape](), box.top
        for part in parts:
            shapes += part.draw(box._replace(top=top, height=part.height))
            top += part.height + _SPACE
        return shapes

    height = sum(part.height + _SPACE for part in parts) - _SPACE
    return PageBlock(f"question {number}", height, draw)


def fields(entries: Sequence[tuple[str, str]]) -> PageBlock:
    """Side by side, each with its label and its answer, if that is to be shown."""

    def draw(box: Box) -> list[Shape]:
        slots = split(box._replace(width=box.width + GAP), [1] * len(entries))
        return [
            shape
            for (label, answer), slot in zip(entries, slots, strict=True)
            for shape in field(label, slot.left, slot.right - GAP, slot.centre[1], answer)
        ]

    return PageBlock("fields", FIELD, draw)


def lines_to_fill(name: str, questions: Sequence[str]) -> PageBlock:
    def draw(box: Box) -> list[Shape]:
        shapes = []
        for at, question in enumerate(questions):
            shapes += field(question, box.left, box.right, box.top + GAP + (at + 0.4) * FIELD)
        return shapes

    return PageBlock(name, len(questions) * FIELD + 2 * GAP, draw)


def table(lines: Sequence[Sequence[str]], shares: Sequence[float], pitch: float) -> PageBlock:
    """The first line and the first column are headings. A line may stop short of the last cells."""

    def draw(box: Box) -> list[Shape]:
        shapes: list[Shape] = []
        for down, line in enumerate(lines):
            slots = split(box._replace(top=box.top + down * pitch, height=pitch), shares)
            for across, (slot, text) in enumerate(zip(slots, line, strict=False)):
                is_heading = not (down and across)
                shapes += cell(slot, fill="panel" if is_heading else None)
                if text:
                    shapes.append(number_text(slot.grown(-2), text, SIZE, bold=not is_heading))
        return shapes

    return PageBlock("table", len(lines) * pitch, draw)
