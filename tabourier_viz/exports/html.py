"""The player and its frames as one web page."""

from pathlib import Path

from ..player.page import page
from .job import Job
from .safe import save


def write(job: Job, path: Path) -> list[Path]:
    indices = [step.index for step in job.steps]
    pace = None if job.pace is None else job.seconds
    text = page(
        job.stage.run,
        job.stage.options,
        indices,
        theme=job.given_theme,
        pace=pace,
        quiz=job.quiz,
        track=job.track,
    )
    return save(path, text.encode())
