"""Redraw the manual's pictures: the gallery, the annotated frame and the README's animation.

    python tools/illustrate.py

It needs Chromium and poppler's pdftoppm on the PATH.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path
from string import ascii_lowercase
from tempfile import TemporaryDirectory

from matplotlib.figure import Figure
from PIL import Image
from playwright.sync_api import sync_playwright

import tabourier_viz as tv
from tabourier_viz.pictures.figure import to_figure
from tabourier_viz.pictures.options import FrameOptions
from tabourier_viz.pictures.scene import Text, flat
from tabourier_viz.pictures.stage import Stage
from tabourier_viz.runs.steps import run_on

DOCS = Path(__file__).resolve().parents[1] / "docs"
INK = "#7a1fa2"


def gallery(folder: Path) -> None:
    """Run the page's code, and picture the file that has each picture's name: a-b is a/b."""
    text = (DOCS / "gallery.md").read_text("utf-8")
    exec("\n".join(re.findall(r"^```python\n(.*?)^```", text, re.M | re.S)), {})
    for name in re.findall(r"\(pictures/([\w-]+)\.png\)", text):
        made = next(folder.glob(f"{name.replace('-', '/')}.*"))
        save({".png": Image.open, ".pdf": printed, ".html": browsed}[made.suffix](made), name)


def printed(pdf: Path) -> Image.Image:
    subprocess.run(
        ["pdftoppm", "-r", "70", "-l", "2", "-png", pdf, pdf.with_suffix("")], check=True
    )
    pages = [Image.open(path) for path in sorted(pdf.parent.glob(f"{pdf.stem}-*.png"))]
    spread = Image.new("RGB", ((pages[0].width + 4) * len(pages) + 4, pages[0].height + 8), "grey")
    for at, page in enumerate(pages):
        spread.paste(page, (4 + at * (page.width + 4), 4))
    return spread


def browsed(html: Path) -> Image.Image:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1100, "height": 612})
        page.goto(html.as_uri() + "#step=20")
        page.wait_for_selector("[data-step]")
        page.wait_for_timeout(500)
        page.screenshot(path=html.with_suffix(".shot.png"))
    return Image.open(html.with_suffix(".shot.png"))


def annotated(folder: Path) -> None:
    run = run_on(tv.examples.classroom())
    scene = Stage(run, FrameOptions(panels=("title", "status", "graph", "table", "words"))).scene(
        run.steps[19]
    )

    # Each note's badge stands at this offset from the nth text of a panel that starts so.
    notes = [
        ("graph", "x1", 0, (-24, -22), "A halo: this vertex is explored in this step."),
        ("graph", "x3", 0, (-24, -22), "Filled: saturated. Its solid edge is in W."),
        ("graph", "x5", 0, (-24, -22), "Hollow: free. The search began here, at x₀."),
        ("graph", "+3", 0, (0, -19), "A dashed edge gives its column a mark."),
        ("graph", "x3", 1, (-32, 0), "A mark, and the row that gave it: its origin."),
        ("graph", "5→", 0, (2, -23), "Yellow: just changed, here from 5 to 3."),
        ("graph", "x1", 2, (37, -22), "A cross: to be explored next."),
        ("status", "L", 0, (-20, -6), "The best length to a free column, which is J."),
        ("table", "7", 0, (-26, -22), "A cell looks like its edge. Dotted: tried in vain."),
        ("words", "A", 0, (-16, -14), "The step's point, and then its sums."),
    ]
    figure = Figure((12.8, 9.1), 100)
    ax = figure.add_axes((0, 1.9 / 9.1, 1, 7.2 / 9.1))
    to_figure(scene, ax=ax)
    badge = {"color": "white", "weight": "bold", "ha": "center", "va": "center", "size": 11}
    badge["bbox"] = {"boxstyle": "circle,pad=0.25", "fc": INK, "ec": "white"}
    for number, (panel, start, nth, (right, down), words) in enumerate(notes, 1):
        shapes = flat(scene.foreground[panel])
        text = [it for it in shapes if isinstance(it, Text) and it.text.startswith(start)][nth]
        ax.text(text.x + right, text.y + down, ascii_lowercase[number - 1], **badge)
        column, line = divmod(number - 1, 5)
        x, y = 0.03 + 0.48 * column, 0.185 - 0.039 * line
        figure.text(x, y, ascii_lowercase[number - 1], **badge)
        figure.text(x + 0.02, y, words, size=15, va="center")
    figure.savefig(folder / "annotated.png")
    save(Image.open(folder / "annotated.png"), "annotated")


def save(image: Image.Image, name: str) -> None:
    palette = image.convert("RGB").quantize(
        255, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE
    )
    palette.save(DOCS / "pictures" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    (DOCS / "pictures").mkdir(exist_ok=True)
    with TemporaryDirectory() as scratch:
        os.chdir(scratch)
        gallery(Path(scratch))
        annotated(Path(scratch))
        os.chdir(DOCS)
    tv.export(tv.examples.classroom(), DOCS / "search.gif", search=2, pace=2.5)
