"""The stage, the player and the exports ask a run for nothing that only a table has."""

from types import SimpleNamespace

import pytest

from tabourier_viz.exports.formats import FILES
from tabourier_viz.exports.job import Job
from tabourier_viz.narration.narrator import CodeLine, Narrator
from tabourier_viz.pictures.options import frame_options
from tabourier_viz.pictures.stage import Stage
from tabourier_viz.player.feed import Feed
from tabourier_viz.runs.run import Run


class Counter(Narrator):
    def section(self, step):
        return "Counting"

    def action(self, step):
        return str(step.index)

    def code(self, step):
        return [CodeLine(0, "count", True)]

    def tellings(self, step):
        yield [f"It is {step.index}."]


class Counting(Run):
    algorithm, labels, total = "parallel", (), 3
    steps = tuple(
        SimpleNamespace(kind=kind, index=at, search=0)
        for at, kind in enumerate(("start", "count", "done"))
    )
    first, last = steps[0], steps[-1]

    def narrator(self, voice):
        return Counter(self.algorithm, voice)

    def boards(self, voice):
        return SimpleNamespace(board=lambda step: SimpleNamespace(tiles=[]), legend={})


OPTIONS = frame_options(panels="title,words,code")


def test_the_player_is_fed():
    frames = Feed(Counting(), OPTIONS).part("frames/graph/0")["frames"]
    assert [frame["tellings"][0] for frame in frames] == [[f"It is {at}."] for at in range(3)]


@pytest.mark.parametrize("suffix", ["pdf", "html", "gif", "tex"])
def test_it_is_exported(suffix, tmp_path):
    run = Counting()
    job = Job(Stage(run, OPTIONS), run.steps, (320, 180), iter, None, None, None, None, False)
    assert FILES[suffix].write(job, tmp_path / f"run.{suffix}")[0].stat().st_size > 500
