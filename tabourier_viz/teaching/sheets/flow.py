"""A sheet on maximum flow or minimum-cost flow, in the form of an exam question."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from string import ascii_lowercase

from ...algorithms.flows.residual import is_cycle, reduced_cost
from ...algorithms.flows.step import FlowStep
from ...errors import ProblemError
from ...model.arcs import arrow
from ...model.exact import plain
from ...model.network import Network
from ...model.table import Label
from ...narration.phrasebook import Phrasebook, printable
from ...narration.unabridged import unabridged
from ...pictures.fitting import SMALLEST, widest
from ...pictures.fonts import text_width
from ...pictures.network.placing import Layout, layout_of
from ...pictures.scene import Box, Shape
from ...practice.generator.flow_features import Flows, cost_of
from ...readers.label_text import escape
from .booklet import GAP
from .flow_words import FlowWords
from .flow_working import WORKINGS, FlowWorking
from .network_copy import NetworkCopy
from .pagination import FlowingBooklet, PageBlock, paragraphs, share_of
from .questions import fields, question, table
from .writing import SIZE, TITLE, abbreviations, title

MOST_NODES, MOST_ARCS, MOST_AUGMENTATIONS = 14, 30, 20
_LONGEST_NAME, _LEAST_BLANK = 6, 1.7  # ems
_ROUTE_SHARE = 0.46  # of the table of paths
_LINE = 23
_MOST_COVERED = 0.15  # the share of a picture that its numbers may cover
_PICTURE_HEIGHTS = 190, 250, 330, 420, 560
_COPIES = (2, 4), (2, 3), (1, 4), (1, 3), (1, 2), (1, 1)  # across and down a page


class FlowBooklet(FlowingBooklet[Network, FlowStep]):
    file_stem = "network"

    @cached_property
    def working(self) -> FlowWorking:
        return WORKINGS[self.setup.algorithm](self.setup)

    @cached_property
    def words(self) -> FlowWords:
        return FlowWords(self.working, self.phrasebook)

    @cached_property
    def phrasebook(self) -> Phrasebook:
        """The nodes are lettered if their own names would not fit, or could not be told apart."""
        nodes = self.working.form.nodes
        names = {node: printable(node) for node in nodes}
        own = unabridged(Phrasebook(self.language, short_names=names))
        routes = map(FlowWords(self.working, own).route, self.working.augmentations)
        if (
            len(set(names.values())) == len(nodes)
            and widest(names.values(), 1, True) <= _LONGEST_NAME
            and widest(routes, SMALLEST + 1, True) <= _ROUTE_SHARE * self.body.width
        ):
            return own
        letters = dict(zip(nodes, ["s", *ascii_lowercase[: len(nodes) - 2], "t"], strict=True))
        return unabridged(Phrasebook(self.language, short_names=letters))

    def refuse_unsuitable(self) -> None:
        if fault := next(self._faults(), None):
            raise ProblemError(f"Network {self.number} {fault}")

    def _faults(self) -> Iterator[str]:
        network, form = self.problem, self.working.form
        if len(form.nodes) > MOST_NODES or len(form.arcs) > MOST_ARCS:
            added = ", with the source or sink that is added" if form.added else ""
            yield (
                f"has {len(form.nodes)} nodes and {len(form.arcs)} arcs{added}. A sheet takes up "
                f"to {MOST_NODES} and {MOST_ARCS}."
            )
        if not network.directed:
            yield "is undirected, and a sheet's rules are for arcs. Give each edge as two arcs."
        ends = [arc[:2] for arc in network.arcs]
        for at, (tail, head) in enumerate(ends):
            if tail == head:
                yield f"has a loop at {tail}, which no path can use. Leave it out."
            if (tail, head) in ends[:at]:
                yield (
                    f"has two arcs {arrow(tail, head)}, which a path written by its nodes cannot "
                    "tell apart. Merge them, or put a node on one."
                )
        if form.has_supplies and any(form.lower):
            yield (
                "has both supplies and lower bounds, which a sheet cannot draw together. Give the "
                "supplies as arcs from a source and to a sink."
            )
        if self.working.uses_costs and not network.has_costs:
            yield 'has no costs. Use algorithm="augmenting-paths".'
        count = len(self.working.augmentations)
        if not count and not any(self.working.start):
            yield "can carry no flow from its source to its sink, so there is nothing to solve."
        if count > MOST_AUGMENTATIONS:
            yield f"needs {count} augmentations, and a sheet has lines for {MOST_AUGMENTATIONS}."
        if self.picture is None or self.figure is None:
            yield (
                "cannot be drawn on a page with each number clear of the other arcs. Use fewer "
                "arcs or shorter numbers, or place the nodes with positions=."
            )

    def is_unique(self) -> bool:
        return not self.working.arcs_that_vary

    def answers(self) -> dict[str, int | str]:
        """In the user's own terms, with no added source or sink."""
        working, form = self.working, self.working.form
        smallest, largest = working.minimum_cuts

        def on_arcs(flows: Flows) -> str:
            carried = zip(self.problem.arcs, flows, strict=False)
            return escape(", ".join(f"{it.tail}>{it.head}={plain(x)}" for it, x in carried if x))

        line: dict[str, int | str] = {"value": plain(form.value(working.optimum))}
        if working.uses_costs:
            line["cost"] = plain(cost_of(form, working.optimum))
        line |= dict.fromkeys(["shaded_cut_capacity", "minimum_cut", "unique_cut"], "")
        if self.marked_cut:
            line["shaded_cut_capacity"] = plain(sum(working.capacity_terms(self.marked_cut) or ()))
        if not form.has_supplies:
            inside = (str(node) for node in self.problem.nodes if node in smallest)
            line["minimum_cut"] = escape(", ".join(inside))
            line["unique_cut"] = "yes" if smallest == largest else "no"
        return line | {
            "start": on_arcs(working.start) if any(working.start) else "",
            "augmentations": len(working.augmentations),
            "flows": on_arcs(working.optimum),
            "unique": "yes" if self.is_unique() else "no",
        }

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.working.form)

    @cached_property
    def marked_cut(self) -> set[Label] | None:
        """With supplies, the cuts of the added source would teach nothing."""
        if self.working.form.has_supplies:
            return None
        return self.working.cut_to_mark(self.layout.points)

    def _arranged(
        self, widths: Sequence[float], areas: Sequence[tuple[float, float]], size: float
    ) -> NetworkCopy | None:
        """In the first area in which it is easy to read; failing that, the last if it is clean."""
        names, least_height = self.phrasebook.short_names, 6 * size * self.layout.rows
        least_area = sum(width + 0.5 for width in widths) * 1.5 * size**2 / _MOST_COVERED
        likely = [(w, h) for w, h in areas[:-1] if h >= least_height and w * h >= least_area]
        for area in [*likely, areas[-1]]:
            copy = NetworkCopy(self.working.form, self.layout, names, widths, area, size)
            if copy.is_clean() and (copy.is_roomy() or area == areas[-1]):
                return copy
        return None

    @cached_property
    def _as_set(self) -> list[str]:
        start = self.working.start
        return (
            self.words.on_arcs(start)
            if any(start)
            else [*map(self.words.limits, range(len(start)))]
        )

    @cached_property
    def picture(self) -> NetworkCopy | None:
        # With costs there is more to ask, and the questions should stay on one page.
        heights = _PICTURE_HEIGHTS if self.working.uses_costs else _PICTURE_HEIGHTS[1:]
        areas = [(self.body.width, height) for height in heights]
        return self._arranged([text_width(it, 1) for it in self._as_set], areas, SIZE + 1)

    @cached_property
    def figure(self) -> NetworkCopy | None:
        """Of the copies. Every arc has the same space for its flow, so as to give no hint."""
        body, working, words = self.body, self.working, self.words
        flows = {flow for it in working.augmentations for flow in it.after} | {*working.start}
        blank = max(_LEAST_BLANK, widest(map(words.amount, flows), 1, True))
        widths = [blank + text_width(it, 1, True) for it in self._blanks]
        areas = [
            (share_of(body.width, across), body.height / down - TITLE - GAP / 2)
            for across, down in _COPIES
        ]
        return self._arranged(widths, areas, SIZE - 1)

    @property
    def _blanks(self) -> list[str]:
        return [f"/{self.words.limits(at)}" for at in range(len(self.working.form.arcs))]

    def blocks(self) -> Iterator[PageBlock]:
        words, width, picture = self.words, self.body.width, self.picture
        assert picture is not None

        def draw(box: Box) -> list[Shape]:
            return picture.draw(box.left, box.top, self._as_set, cut=self.marked_cut or ())

        yield from paragraphs("goal", [words.goal(), *abbreviations(self.phrasebook)], width)
        yield PageBlock("network", picture.height, draw)
        for number, (text, spaces) in enumerate(self._questions(), 1):
            yield question(number, text, spaces, width)
        if self.is_key:
            yield from paragraphs("marking", words.marking(self.marked_cut), width)
            yield from self._worked_copies()
        else:
            yield from paragraphs("rule", words.rules(self.asks_prices), width)

    def _questions(self) -> Iterator[tuple[str, list[PageBlock]]]:
        working, words, say = self.working, self.words, self.words.say

        def asked(*entries: tuple[str, str]) -> PageBlock:
            shown = [(say(f"field.{key}"), it if self.is_key else "") for key, it in entries]
            return fields(shown)

        def capacity(cut: set[Label], longest: int) -> tuple[str, str]:
            return "capacity", self.phrasebook.total(working.capacity_terms(cut) or (), longest)

        if self.marked_cut:
            text = say("ask.shaded", nodes=words.members(self.marked_cut))
            yield text, [asked(capacity(self.marked_cut, 12))]
        totals = zip(["value", "cost"], words.totals(working.optimum), strict=False)
        yield words.task(), [self._table_of_paths(), asked(*totals)]
        if not working.form.has_supplies:
            cut = working.minimum_cuts[0]
            entries = ("side", words.members(cut)), capacity(cut, 6)
            yield say("ask.cut"), [asked(*entries)]
        if working.uses_costs and (self.asks_prices or self.is_key):
            yield (
                say("ask.prices" if self.asks_prices else "unasked_prices"),
                list(self._tables_of_prices()),
            )

    def _table_of_paths(self) -> PageBlock:
        """A sheet has spare lines, in a number that many answers share."""
        working, words = self.working, self.words
        headings = words.headings()
        lines = [words.line(it) for it in working.augmentations]
        if not self.is_key:
            least = 6 if self.asks_prices and working.uses_costs else 8
            lines = [[""] * len(headings)] * max(least, 2 * math.ceil(len(lines) / 2) + 2)
        numbered = [[str(number), *line] for number, line in enumerate(lines, 1)]
        if any(working.start):
            totals = [it if self.is_key else "" for it in words.totals(working.start)]
            dashes = ["–"] * (len(headings) - len(totals) - 1)
            numbered.insert(0, ["0", words.say("given"), *dashes, *totals])
        number_share = (0.96 - _ROUTE_SHARE) / (len(headings) - 1)
        shares = [0.04, _ROUTE_SHARE, *[number_share] * (len(headings) - 1)]
        return table([["", *headings], *numbered], shares, _LINE)

    def _tables_of_prices(self) -> Iterator[PageBlock]:
        form, prices, phrasebook = self.working.form, self.working.prices, self.phrasebook
        of_nodes = [(phrasebook.name(node), prices[node]) for node in form.nodes]
        of_arcs = [(phrasebook.arc(*arc[:2]), reduced_cost(arc, prices)) for arc in form.arcs]
        for key, entries in (("price", of_nodes), ("reduced", of_arcs)):
            heading = self.words.say(f"column.{key}")
            texts = [(name, phrasebook.number(number)) for name, number in entries]
            side, wide = 96, max(44, widest((it for pair in texts for it in pair), SIZE - 1) + 8)
            strips = math.ceil(len(texts) / ((self.body.width - side) // wide))
            each = math.ceil(len(texts) / strips)
            shares = [side, *[(self.body.width - side) / each] * each]
            for start in range(0, len(texts), each):
                names, numbers = zip(*texts[start : start + each], strict=True)
                shown = numbers if self.is_key else [""] * len(numbers)
                lines = [["", *names], [heading, *shown]]
                yield table(lines, shares, _LINE - 2)

    def least_copies(self) -> int:
        return len(self.working.augmentations) + 2

    def copy(self, number: int) -> PageBlock:
        caption = self.words.say("copy", number=number)
        return self._copy(f"copy {number}", caption, self._blanks, is_blank=True)

    def _worked_copies(self) -> Iterator[PageBlock]:
        working, words = self.working, self.words
        for number, it in enumerate(working.augmentations, 1):
            caption = words.say("copy.cycle" if is_cycle(it.path) else "copy.path", number=number)
            if working.uses_costs:
                costs = self.phrasebook.total(working.unit_costs(it), 8)
                caption = words.say("copy.costs", caption=caption, sum=costs)
            thick = {arc.arc_index for arc in it.path}
            yield self._copy(f"copy {number}", caption, words.on_arcs(it.after), thick=thick)
        cut = set() if working.form.has_supplies else working.minimum_cuts[0]
        caption = words.say("copy.proved" if cut else "copy.final")
        yield self._copy("final flow", caption, words.on_arcs(working.optimum), cut=cut)

    def _copy(
        self,
        name: str,
        caption: str,
        texts: Sequence[str],
        *,
        is_blank: bool = False,
        thick: Collection[int] = (),
        cut: Collection[Label] = (),
    ) -> PageBlock:
        figure = self.figure
        assert figure is not None

        def draw(box: Box) -> list[Shape]:
            top = box.top + TITLE
            drawn = figure.draw(box.left, top, texts, is_blank=is_blank, thick=thick, cut=cut)
            return [title(caption, box), *drawn]

        return PageBlock(name, TITLE + figure.height, draw, round(self.body.width / figure.width))
