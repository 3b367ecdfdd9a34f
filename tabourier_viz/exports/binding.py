"""Booklets bound into one PDF, with a bookmark for each."""

from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from ..pictures.scene import Box
from ..teaching.sheets.booklet import AnyBooklet
from .pdf import Page, describe, write_pages


def bind(
    path: Path,
    booklets: Iterable[AnyBooklet],
    *,
    title: str,
    language: str,
    inches: tuple[float, float],
) -> None:
    titles: list[str] = []

    def pages() -> Iterator[Page]:
        for booklet in booklets:
            for scene in booklet.pages():
                titles.append(scene.title)
                yield [(scene, Box(0, 0, *inches))]

    drawn = BytesIO()
    write_pages(drawn, pages(), theme="print", size_inches=inches)
    document = PdfWriter(clone_from=PdfReader(drawn))
    for heading in dict.fromkeys(titles):
        document.add_outline_item(title=heading, page_number=titles.index(heading))
    describe(document, title, language)
    document.write(path)
