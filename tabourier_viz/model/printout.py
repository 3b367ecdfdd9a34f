"""Plain output for a notebook or a terminal: counts, and lines of text set in columns."""

import unicodedata
from collections.abc import Sequence
from html import escape

GAP = "…"
TICK = "✓"  # an allowed cell that has no value
Lines = Sequence[Sequence[str]]


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def shown(count: int, limit: int) -> list[int | None]:
    """The positions to show of `count`: all, or both ends around a None."""
    if count <= limit:
        return list(range(count))
    end = limit // 3
    return [*range(end), None, *range(count - end, count)]


def html_table(caption: str, head: Sequence[str], body: Lines, notes: Sequence[str] = ()) -> str:
    """Each line of `body` begins with its heading. All text is escaped."""
    top = "".join(f'<th scope="col">{html_text(text)}</th>' for text in head)
    lines = "".join(
        f'<tr><th scope="row">{html_text(first)}</th>'
        + "".join(f"<td>{html_text(text)}</td>" for text in rest)
        + "</tr>"
        for first, *rest in body
    )
    table = (
        '<table style="margin-left:0;text-align:right;font-variant-numeric:tabular-nums">'
        f"<thead><tr>{top}</tr></thead><tbody>{lines}</tbody></table>"
    )
    return (
        '<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">'
        f"<p><b>{html_text(caption)}</b></p>{table if body else ''}"
        + "".join(f"<p>{html_text(note)}</p>" for note in notes)
        + "</div>"
    )


def html_text(text: str) -> str:
    # Notebooks typeset whatever lies between two dollar signs in one run of text.
    return escape(text).replace("$", "<span>$</span>")


def text_table(head: Sequence[str], body: Lines, has_numbers: bool = True) -> list[str]:
    """Aligned lines under a rule. The last column is right-aligned if it holds the numbers."""
    grid = [[spelled_out(text) for text in line] for line in (head, *body)]
    widths = [max(map(_width, column)) for column in zip(*grid, strict=True)]
    grid.insert(1, ["-" * width for width in widths])
    lines = []
    for line in grid:
        gaps = [" " * (width - _width(text)) for text, width in zip(line, widths, strict=True)]
        left = [text + gap for text, gap in zip(line[:-1], gaps, strict=False)]
        last = gaps[-1] + line[-1] if has_numbers else line[-1]
        lines.append("  ".join([*left, last]).rstrip())
    return lines


def spelled_out(text: str) -> str:
    """Spell out line breaks and control codes, which a terminal would act on."""
    if text.isprintable():
        return text
    return "".join(repr(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    visible = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)
