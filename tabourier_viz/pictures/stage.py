"""A run's layout, decided once, and the Scene of each of its steps."""

from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from ..algorithms.base import BaseStep
from ..boards.board import BoardMaker
from ..narration.narrator import Narrator
from ..narration.phrasebook import printable
from ..runs.run import Run
from .catalogue import PANELS, panel_class, wanted
from .fitting import LEGIBLE
from .folding import best_context
from .fonts import warn_of_missing
from .layout import GAP, Placer, in_a_row
from .options import HEIGHT, WIDTH, FrameOptions
from .panels.canvas import Canvas
from .panels.panel import FrameContent, Panel, PanelContext, Picture
from .scene import Box, Layer, Scene

_LEAST_PIXELS = {"study": 15, "lecture": 22}  # of LEGIBLE text, in a frame 1280 wide
_LEAST_POINTS = 9
_NARROWEST, _ZOOM_STEP = 420, 1.03


class Plan(NamedTuple):
    context: PanelContext
    name_ems: float
    width: float
    height: float
    boxes: dict[str, Box]


class Stage:
    """A whole frame, for a file. If every panel has space to spare, the frame is scaled up."""

    def __init__(self, run: Run, options: FrameOptions, name_ems: float | None = None) -> None:
        """`name_ems` is given where another stage of the run has already shortened its labels."""
        run.pictured(options.view)  # which refuses a view that it cannot have
        self.run, self._name_ems = run, name_ems
        self.options = options if options.view in run.views else replace(options, view=run.views[0])
        self._backdrops: dict[str, tuple[object, Canvas]] = {}
        self._backdrop: Layer = {}

    @cached_property
    def plan(self) -> Plan:
        options = self.options
        widest = WIDTH * LEGIBLE / _LEAST_PIXELS[options.layout] * 0.999
        if options.inches:
            widest = min(widest, options.inches * 72 * LEGIBLE / _LEAST_POINTS * 0.999)

        def fit_of(context: PanelContext) -> float:
            return Placer(context).placed(widest, widest / options.aspect).fit

        context, ems = best_context(
            self.run,
            options,
            wanted(self.run, options, self.run.method.boards.main_picture),
            self._name_ems,
            fit_of,
        )
        placer, width, fit = Placer(context), widest, fit_of(context)
        while fit < 0:  # the requested panels fit only in smaller type
            width *= _ZOOM_STEP
            fit = placer.placed(width, width / options.aspect).fit
        while (less := width / _ZOOM_STEP) >= _NARROWEST:
            if placer.placed(less, less / options.aspect).fit < 1:
                break
            width = less
        height = width / options.aspect
        return Plan(placer.context, ems, width, height, placer.placed(width, height).boxes)

    @cached_property
    def panels(self) -> dict[str, Panel]:
        context, boxes = self.plan.context, self.plan.boxes
        return {name: panel_class(name, context.view)(box, context) for name, box in boxes.items()}

    @cached_property
    def narrator(self) -> Narrator[BaseStep]:
        """The narrator that uses the short names shown in the frame."""
        return self.plan.context.narrator()

    @cached_property
    def full_narrator(self) -> Narrator[BaseStep]:
        """With whole labels and every digit, for a caption or a screen reader."""
        return self.run.narrator(replace(self.plan.context.phrasebook, short_names={}, digits=None))

    @cached_property
    def maker(self) -> BoardMaker[BaseStep]:
        return self.run.boards(self.plan.context.phrasebook)

    def content(self, step: BaseStep) -> FrameContent:
        narrator, is_brief = self.narrator, self.plan.context.is_brief
        return FrameContent(
            step,
            self.maker.board(step),
            narrator.title(step),
            lambda: chain(() if is_brief else narrator.explanations(step), narrator.briefs(step)),
        )

    def scene(self, step: BaseStep) -> Scene:
        title, sentences = self.full_narrator.title(step), self.full_narrator.sentences(step)
        return replace(self.compose(self.content(step)), title=title, sentences=tuple(sentences))

    def compose(self, content: FrameContent) -> Scene:
        plan, backdrop = self.plan, self._backdrop_for(content)
        canvases = {name: Canvas() for name in self.panels}
        looks = {look for _, canvas in self._backdrops.values() for look in canvas.looks}
        for name, panel in self.panels.items():  # a legend comes after the pictures
            panel.draw(canvases[name], replace(content, looks=frozenset(looks)))
            looks |= canvases[name].looks
        return Scene(
            plan.width,
            plan.height,
            plan.boxes,
            backdrop,
            {name: canvas.shapes for name, canvas in canvases.items()},
            content.title,
            (),
            max(WIDTH, HEIGHT * plan.width / plan.height) / plan.width,
            {name: canvas.places for name, canvas in canvases.items() if canvas.places},
            frozenset(looks),
        )

    def warn_of_missing_fonts(self) -> None:
        """To be called once before drawing through matplotlib."""
        warn_of_missing("".join(map(printable, self.run.labels)))

    def _backdrop_for(self, content: FrameContent) -> Layer:
        for name, panel in self.panels.items():
            backdrop_key = panel.backdrop_key(content)
            if name not in self._backdrops or self._backdrops[name][0] != backdrop_key:
                self._backdrops[name] = backdrop_key, Canvas()
                panel.backdrop(self._backdrops[name][1], content)
                self._backdrop = {**self._backdrop, name: self._backdrops[name][1].shapes}
        return self._backdrop


class PicturesStage(Stage):
    """The pictures alone, in a row, for the player: it sets the words itself."""

    def __init__(
        self,
        run: Run,
        options: FrameOptions,
        space: tuple[float, float],
        name_ems: float | None = None,
    ) -> None:
        super().__init__(run, options, name_ems)
        self._space = space
        importances = wanted(run, self.options, "graph")  # the player has a button for the table
        self._pictures = {
            name: it for name, it in importances.items() if issubclass(PANELS[name].draws, Picture)
        }
        self.captions = [name for name in importances if name not in self._pictures]

    @cached_property
    def plan(self) -> Plan:
        width, height = self._space
        space = Box(0, 0, width, height)

        def fit_of(context: PanelContext) -> float:
            return in_a_row(Placer(context).needs, space).fit if context.shown else 1

        context, ems = best_context(self.run, self.options, self._pictures, self._name_ems, fit_of)
        if not (needs := Placer(context).needs):
            return Plan(context, ems, width, height, {})
        gaps = GAP * (len(needs) - 1)
        width = max(width, gaps + sum(each.least_width for each in needs.values()))
        height = max(height, *(each.least_height for each in needs.values()))
        # Width that the pictures do not need is left to the pseudocode.
        width = min(width, gaps + 1.4 * sum(each.width for each in needs.values()))
        return Plan(context, ems, width, height, in_a_row(needs, Box(0, 0, width, height)).boxes)


def standing_alone(stage: Stage, content: FrameContent, *more: str) -> Scene:
    """A whole frame for content that the player shows, with the sentences `more` under it."""
    told = [*next(iter(content.explanations())), *more]
    panels = "title", "status", *stage.plan.boxes, *stage.plan.context.folded, "words", "legend"
    whole = Stage(stage.run, replace(stage.options, panels=panels), stage.plan.name_ems)
    shorter = ([*told[:count], *more] for count in range(len(told) - len(more), 0, -1))
    scene = whole.compose(replace(content, explanations=lambda: shorter, is_counted=False))
    return replace(scene, sentences=tuple(told))
