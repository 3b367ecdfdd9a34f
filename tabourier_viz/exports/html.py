"""The player and its frames as one web page."""

from pathlib import Path

from ..player.page import page
from .job import Job
from .safe import save


def write(job: Job, path: Path) -> list[Path]:
    return save(path, page_of(job))


def page_of(job: Job, scorm: bool = False) -> bytes:
    text = page(
        job.stage.run,
        job.stage.options,
        [step.index for step in job.steps],
        theme=job.given_theme,
        pace=None if job.pace is None else job.seconds,
        quiz=job.quiz,
        scorm=scorm,
        track=job.track,
    )
    return text.encode()
