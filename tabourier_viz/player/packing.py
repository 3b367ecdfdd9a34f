"""Frames, layouts and phrases in the form that the browser reads (see browser/feed.js)."""

import json
from collections.abc import Hashable, Iterable, Mapping
from html import escape
from typing import Any

from ..narration.narrator import Explanation
from ..narration.phrasebook import phrases
from ..pictures.panels.legend import LegendEntry, entries
from ..pictures.panels.panel import FrameContent, Picture
from ..pictures.scene import Point, Shape, batches
from ..pictures.stage import PicturesStage
from ..pictures.svg import markup

Json = dict[str, Any]

# The size of the pictures' area, in units, in a player of 934 × 520 pixels or in half of one.
PICTURE_SIZES = {
    "study": (1030, 335),
    "lecture": (860, 275),
    "half": (490, 295),
    "practice": (1030, 285),
}
PICTURE_SIZES["practice, alone"] = 440, 285  # one picture, which a phone then shows whole
# The browser has an explanation of about each of these lengths to choose from.
_LENGTHS = (700, 420, 330, 260, 190)


def words_for(language: str, *prefixes: str) -> dict[str, str]:
    """The phrases under each prefix, without it and unfilled. A later prefix wins."""
    return {
        key.removeprefix(prefix): phrase
        for prefix in prefixes
        for key, phrase in phrases(language).items()
        if key.startswith(prefix)
    }


def within(explanations: Iterable[Explanation], length: int) -> Explanation:
    """The first explanation that has at most this many characters, or else the last."""
    for explanation in explanations:
        if sum(map(len, explanation)) <= length:
            break
    return explanation


class Packer:
    """Frames point into `pieces`, so what several of them share is stored once."""

    def __init__(self, stage: PicturesStage, first: FrameContent) -> None:
        self.stage, self._first = stage, stage.compose(first).backdrop
        self._places: dict[Hashable, int] = {}
        self._pieces: list[str] = []
        self._backdrops: dict[str, tuple[list[Shape], int]] = {}

    def layout(self) -> Json:
        """What every frame of the view shares."""
        stage = self.stage
        code = stage.narrator.code(stage.run.first) if "code" in stage.captions else []
        return {
            "width": stage.plan.width,
            "height": stage.plan.height,
            "pictures": {
                name: {
                    "box": list(panel.box),
                    "backdrop": markup(self._first[name]),
                    **panel.targets(),
                }
                for name, panel in stage.panels.items()
                if isinstance(panel, Picture)
            },
            "captions": stage.captions,
            "isLecture": stage.options.layout == "lecture",
            "method": stage.narrator.method,
            "code": [[line.depth, line.text] for line in code],
            **stage.run.kind.cells(stage.run.first, stage.full_narrator.phrasebook),
        }

    def frame(self, content: FrameContent) -> Json:
        stage, scene = self.stage, self.stage.compose(content)
        say = stage.narrator.say
        code = stage.narrator.code(content.step) if "code" in stage.captions else []
        return {
            "title": content.title,
            "explanations": _choice(content.explanations()),
            "status": [
                [f"{tile.heading} = {tile.text}", tile.was and say("picture.was", old=tile.was)]
                for tile in content.board.tiles
            ],
            "lit": [at for at, line in enumerate(code) if line.lit],
            "legend": [self._piece(_item(it)) for it in entries(scene.looks, stage.plan.context)],
            "pictures": {
                name: {
                    "under": self._backdrop(name, scene.backdrop[name]),
                    "over": [self._shapes(tuple(batch)) for batch in batches(shapes)],
                    "places": self._piece(_rounded(scene.places.get(name, {}))),
                }
                for name, shapes in scene.foreground.items()
            },
        }

    def pieces(self) -> list[str]:
        """Return and forget the pieces of the frames packed since the last call."""
        pieces, self._pieces, self._places, self._backdrops = self._pieces, [], {}, {}
        return pieces

    def _piece(self, text: str, key: Hashable = None) -> int:
        if (key := key or text) not in self._places:
            self._places[key] = len(self._pieces)
            self._pieces.append(text)
        return self._places[key]

    def _shapes(self, shapes: tuple[Shape, ...]) -> int:
        known = self._places.get(shapes)
        return self._piece(markup(shapes), shapes) if known is None else known

    def _backdrop(self, name: str, shapes: list[Shape]) -> int | None:
        if shapes == self._first[name]:
            return None
        if name not in self._backdrops or self._backdrops[name][0] is not shapes:
            self._backdrops[name] = shapes, self._piece(markup(shapes))
        return self._backdrops[name][1]


def _choice(explanations: Iterable[Explanation]) -> list[Explanation]:
    """The explanations that may fit where no earlier one does; then the opening sentence.

    Such an explanation is within a shorter length, or has fewer paragraphs.
    """
    chosen: dict[tuple[int, int], Explanation] = {}
    for explanation in explanations:
        length, count = sum(map(len, explanation)), len(explanation)
        if length > max(_LENGTHS):
            continue
        limit = min(most for most in _LENGTHS if length <= most)
        if all(limit < other_limit or count < other_count for other_limit, other_count in chosen):
            chosen[limit, count] = explanation
        if limit == min(_LENGTHS) and count <= 2:
            break
    return [*chosen.values(), explanation[:1]]


def _item(entry: LegendEntry) -> str:
    box = (
        f'viewBox="0 0 {entry.width} 20" style="width:{entry.width / 15:.2f}em" aria-hidden="true"'
    )
    return f"<li><svg {box}>{markup(entry.drawn(1, 10))}</svg>{escape(entry.words)}</li>"


def _rounded(places: Mapping[str, Point]) -> str:
    rounded = {key: [round(x, 1), round(y, 1)] for key, (x, y) in places.items()}
    return json.dumps(rounded, separators=(",", ":"))
