"""PowerPoint slides: a picture a step, with its narration as speaker notes and as alt text."""

from io import BytesIO
from pathlib import Path
from typing import Any

from ..errors import optional_module
from .job import Job
from .png import encoded
from .safe import replacing

_INCH = 914_400  # in the format's own unit
_TITLE_ONLY = 5  # among the layouts of python-pptx's template


def write(job: Job, path: Path) -> list[Path]:
    pptx = optional_module("pptx", package="python-pptx", purpose="Writing .pptx slides")
    deck = pptx.Presentation()
    # PowerPoint's own 7.5 inches of height, within the 1 to 56 inches that it allows a side.
    aspect = job.stage.options.aspect
    width = max(_INCH, min(round(7.5 * _INCH * aspect), 56 * _INCH))
    height = max(_INCH, min(round(width / aspect), 56 * _INCH))
    _resize(deck, width, height)
    about = deck.core_properties
    about.title, about.language = job.title, job.stage.options.language
    about.author = about.last_modified_by = about.comments = ""

    with replacing(path) as draft:
        for scene, image in job.images():
            slide = deck.slides.add_slide(deck.slide_layouts[_TITLE_ONLY])
            # The picture covers the title, which serves the outline and screen readers.
            slide.shapes.title.text = scene.title
            file = BytesIO(encoded(image, scene.caption))
            picture = slide.shapes.add_picture(file, 0, 0, width, height)
            picture.element.xpath(".//p:cNvPr")[0].set("descr", scene.caption)
            slide.notes_slide.notes_text_frame.text = "\n".join(scene.sentences)
        deck.save(str(draft))
    return [path]


def _resize(deck: Any, width: int, height: int) -> None:
    """Stretch the 4:3 template too, so that slides added later fit the page."""
    across, down = width / deck.slide_width, height / deck.slide_height
    for template in (deck.slide_master, *deck.slide_layouts):
        for frame in template.element.xpath(".//p:sp/p:spPr/a:xfrm"):
            frame.x, frame.cx = round(frame.x * across), round(frame.cx * across)
            frame.y, frame.cy = round(frame.y * down), round(frame.cy * down)
    deck.slide_width, deck.slide_height = width, height
    deck.element.sldSz.attrib.pop("type", None)
