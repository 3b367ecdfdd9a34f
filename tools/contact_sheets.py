"""Draw every kind of step of every method and view, for a person to look over.

    python tools/contact_sheets.py FOLDER

Each method and view gets sheets of six frames. Tables, themes and languages take turns.
"""

import sys
from itertools import cycle
from pathlib import Path

from PIL import Image

import tabourier_viz as tv
from tabourier_viz.narration.voice import LANGUAGES
from tabourier_viz.pictures.catalogue import VIEWS
from tabourier_viz.pictures.figure import Rasteriser
from tabourier_viz.pictures.layout import frame_options
from tabourier_viz.pictures.stage import Stage
from tabourier_viz.pictures.themes import THEMES
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.runs.steps import set_up
from tabourier_viz.runs.table_run import TableRun

FRAME, ACROSS, DOWN, GAP = (1000, 562), 2, 3, 6
LONG_LABELLED = tv.Problem(
    tv.examples.random(9, high=99, seed=3).to_list(),
    rows=[f"Distribution centre North-East {number}" for number in range(1, 10)],
    columns=[f"{letter}-side delivery district" for letter in "ABCDEFGHI"],
)
TABLES = [
    tv.examples.classroom(),
    tv.examples.wide_and_sparse(),
    tv.examples.too_few_columns(),
    LONG_LABELLED,
    tv.examples.maximizing(),
]


def samples(algorithm: str) -> dict[tuple, list[tuple[TableRun, tv.Step]]]:
    """For each kind of step, its last instance on each table that has one."""
    found: dict[tuple, dict[TableRun, tv.Step]] = {}
    for table in TABLES:
        for detail in ("half", "edge")[: 1 + METHODS[algorithm].walk.has_slow_motion]:
            try:
                run = TableRun(set_up(table, algorithm, detail=detail))
            except tv.ProblemError:
                continue
            for step in run.steps:
                if (step.kind == "edge") == (detail == "edge"):
                    found.setdefault((step.kind, step.chain_kind), {})[run] = step
    return {kind: list(steps.items()) for kind, steps in found.items()}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    themes, languages, turns = cycle(THEMES), cycle(LANGUAGES), cycle(range(59))
    for algorithm in METHODS:
        for view in VIEWS:
            frames = []
            for choices in samples(algorithm).values():
                run, step = choices[next(turns) % len(choices)]
                scene = Stage(run, frame_options(view, next(languages))).scene(step)
                frames.append(Rasteriser(FRAME, next(themes)).image(scene))
            for number, start in enumerate(range(0, len(frames), ACROSS * DOWN), 1):
                width, height = FRAME[0] + GAP, FRAME[1] + GAP
                sheet = Image.new("RGB", (ACROSS * width, DOWN * height), "grey")
                for at, frame in enumerate(frames[start : start + ACROSS * DOWN]):
                    sheet.paste(frame, (at % ACROSS * width, at // ACROSS * height))
                sheet.save(folder / f"{algorithm}-{view}-{number}.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
