"""All that a sheet on the Hungarian method and its key claim: follow the rules, and compare."""

import random
from itertools import pairwise, product
from typing import NamedTuple

import tabourier_viz as tv
from tabourier_viz.pictures.scene import Line
from tests.phrases import by_hand
from tests.phrases.claims import Claims
from tests.phrases.printed import AWKWARD, Printed, inside
from tests.phrases.reading import checker, number, numbers_in
from tests.phrases.test_cover_rule import by_the_rule, ticking
from tests.pictures.geometry import texts
from tests.teaching.quizzes import seeded_problems

claims = Claims("sheets_hungarian")
check = checker(claims, "sheet.hungarian.")


class Grid(NamedTuple):
    """One table of the key, as it is printed."""

    title: str
    table: dict
    lines: set
    circled: list
    boxed: list
    fields: list
    ticked: list
    ticks: set
    under: dict  # the row that is written under each column


class Worked(Printed):
    def __init__(self, problem, language):
        super().__init__("hungarian", problem, language)
        self.side = max(problem.shape)
        dummies = [f"d{at}" for at in range(1, self.side)]
        self.all_rows = [*self.rows, *dummies][: self.side]
        self.all_columns = [*self.columns, *dummies][: self.side]
        self.padded = self._padded_as_told()
        self.grids = [self._read(*panel) for panel in self.panels("table ")]
        self.subtracted = self.grids.pop(0) if problem.maximize else None
        self.adjusted = self.grids[1:-1]

    def _padded_as_told(self):
        padded = dict(self.v)
        for said in self.said:
            if said.key == "sheet.hungarian.rule.forbidden":
                cells = product(self.rows, self.columns)
                padded = dict.fromkeys(cells, self.sign * said.values["value"]) | padded
        if self.says("sheet.hungarian.rule.dummies"):
            for x, y in product(self.all_rows, self.all_columns):
                if x not in self.rows or y not in self.columns:
                    padded[x, y] = 0
        return {cell: padded[cell] for cell in product(self.all_rows, self.all_columns)}

    def _read(self, page, panel):
        found, rects = texts(page, panel), self.rects(page, panel)
        places = dict(zip(self.padded, (it for it in found if it.size == 15), strict=True))

        def within(rect):
            return [cell for cell, it in places.items() if inside(rect.box, it.x, it.y)]

        lines = set()
        for band in (it for it in rects if it.fill == "cover"):
            x, y = within(band)[0]
            lines.add(x if band.box.width > band.box.height else y)
        rings = [it for it in rects if it.stroke == "ink" and within(it)]
        margins = [it.box for it in rects if it.dash]
        strokes = [it for it in page.foreground[panel] if isinstance(it, Line)]
        ticks, under = set(), {}
        for x, y, at in zip(
            self.all_rows, self.all_columns, range(0, len(margins), 3), strict=False
        ):
            beside, below, lowest = margins[at : at + 3]
            for line, box in ((x, beside), (y, below)):
                if any(inside(box, *it.start) for it in strokes):
                    ticks.add(line)
            for text in found:
                if inside(lowest, text.x, text.y):
                    under[y] = text.text
        title, *fields = (it.text for it in found if it.bold and it.anchor == "start")
        return Grid(
            title,
            {cell: number(it.text) for cell, it in places.items()},
            lines,
            [cell for it in rings if it.radius for cell in within(it)],
            [cell for it in rings if not it.radius for cell in within(it)],
            fields,
            [it.fill == "ink" for it in rects if it.stroke == "ink" and not within(it)],
            ticks,
            under,
        )

    def kept(self, cells):
        return {x: y for x, y in cells if (x, y) in self.v}

    def assignments(self, table):
        return [W for W in by_hand.matchings(by_hand.zeros_of(table)) if len(W) == self.side]


@check("goal", "drawn")
def _(sheet):
    assert sheet.circled() == sheet.answers()[-1] and sheet.circled() in sheet.optima


@check("rule.pad", "rule.dummies", "rule.forbidden")
def _(sheet):
    """Every optimum of the padded table gives an optimum of the real one."""
    assert sheet.padded != sheet.v
    assert all(sheet.kept(W.items()) in sheet.optima for W in by_hand.optima(sheet.padded))


@check("rule.rows", "rule.shortfalls", "rows")
def _(sheet):
    assert sheet.grids[0].table == by_hand.reduced(sheet.padded, 0)
    assert sheet.says("sheet.hungarian.rule.shortfalls") == sheet.problem.maximize


@check("rule.columns", "columns")
def _(sheet):
    assert sheet.grids[1].table == by_hand.reduced(sheet.grids[0].table, 1)


@check("largest", "from")
def _(sheet):
    profits = {cell: -cost for cell, cost in sheet.padded.items()}
    largest = max(profits.values())
    assert numbers_in(sheet.subtracted.fields[0]) == [largest]
    assert sheet.subtracted.table == {cell: largest - it for cell, it in profits.items()}


@check("subtracted")
def _(sheet):
    first, second, *_ = sheet.grids
    before = sheet.subtracted.table if sheet.subtracted else sheet.padded
    assert numbers_in(first.fields[0]) == list(by_hand.minima(before, 0).values())
    assert numbers_in(second.fields[0]) == list(by_hand.minima(first.table, 1).values())


@check("rule.cover")
def _(sheet):
    for grid in sheet.grids[1:]:
        zeros = by_hand.zeros_of(grid.table)
        assert by_hand.covers(grid.lines, zeros)
        assert len(grid.lines) == max(map(len, by_hand.matchings(zeros)))


@check("tick")
def _(sheet):
    assert not sheet.grids[0].ticks and not sheet.grids[0].circled
    for grid in sheet.grids[1:]:
        zeros, circles = by_hand.zeros_of(grid.table), dict(grid.circled)
        assert set(grid.circled) <= set(zeros)
        assert len(set(circles.values())) == len(grid.circled) == len(circles) == len(grid.lines)
        rows, under = ticking(sheet.all_rows, zeros, circles)
        assert (grid.ticks, grid.under) == ({*rows, *under}, under)
        assert grid.lines == set(sheet.all_rows) ^ grid.ticks


@check("key.path")
def _(sheet, table, path):
    """From a row's first 0 in a free column, the key's paths give each grid's circles in turn."""
    paths = {it.text: it.values for it in sheet.said if it.key == "sheet.hungarian.key.path"}
    assert table in [grid.title for grid in sheet.grids[1:]]
    circles = {}
    for x, y in by_hand.zeros_of(sheet.grids[1].table):
        if x not in circles and y not in circles.values():
            circles[x] = y
    for grid in sheet.grids[1:]:
        for told in (it["path"].split(", ") for it in paths.values() if it["table"] == grid.title):
            columns, rows = told[::2], told[1::2]
            _, under = ticking(sheet.all_rows, by_hand.zeros_of(grid.table), circles)
            assert columns[0] not in circles.values() and [under[y] for y in columns] == rows
            assert [circles.get(x) for x in rows] == [*columns[1:], None]
            circles |= zip(rows, columns, strict=True)
        assert circles == dict(grid.circled)


@check("key.fixed")
def _(sheet):
    rng = random.Random(0)
    for grid in sheet.grids[1:] * 3:
        assert by_the_rule(sheet.all_rows, by_hand.zeros_of(grid.table), rng) == grid.lines


@check("rule.test")
def _(sheet, side):
    assert abs(side) == sheet.side
    for grid in sheet.grids[1:]:
        is_last = grid is sheet.grids[-1]
        assert bool(sheet.assignments(grid.table)) == (len(grid.lines) == sheet.side) == is_last
        assert grid.ticked == [is_last, not is_last]


@check("lines")
def _(sheet):
    for grid in sheet.grids[1:]:
        count = grid.fields[-1] if grid is sheet.grids[-1] else grid.fields[-2]
        assert int(count) == len(grid.lines)


@check("rule.adjust", "adjusted")
def _(sheet):
    for count, (before, after) in enumerate(pairwise(sheet.grids[1:]), 1):
        assert after.table == by_hand.adjusted(before.table, before.lines)
        assert numbers_in(after.title) == [count]


@check("rule.assign")
def _(sheet):
    last = sheet.grids[-1]
    assert dict(last.circled) in sheet.assignments(last.table)
    assert sheet.kept(last.circled) == sheet.circled()


@check("rule.prices", "rule.prices_max")
def _(sheet):
    prices = by_hand.minima(sheet.padded, 0) | by_hand.minima(sheet.grids[0].table, 1)
    for grid in sheet.adjusted:
        delta = by_hand.least_uncovered(grid.table, grid.lines)
        for x in set(sheet.all_rows) - grid.lines:
            prices[x] += delta
        for y in set(sheet.all_columns) & grid.lines:
            prices[y] -= delta
    assert sheet.prices().items() <= prices.items()
    assert sheet.says("sheet.hungarian.rule.prices_max") == sheet.problem.maximize


@check("key.adjusted")
def _(sheet, count, deltas):
    wanted = [by_hand.least_uncovered(it.table, it.lines) for it in sheet.adjusted]
    listed = numbers_in(deltas) if isinstance(deltas, str) else [abs(deltas)]
    assert listed == wanted and abs(count) == len(wanted)
    for grid, delta in zip(sheet.adjusted, wanted, strict=True):
        assert number(grid.fields[-1]) == delta
        uncovered = [cell for cell in grid.table if not by_hand.lines_over(grid.lines, cell)]
        assert grid.boxed == [cell for cell in uncovered if grid.table[cell] == delta]


@check("key.may_differ")
def _(sheet):
    """Any other smallest cover leads to an optimum too."""
    table, rng = sheet.grids[1].table, random.Random(0)
    while not sheet.assignments(table):
        table = by_hand.adjusted(table, rng.choice(by_hand.smallest_covers(table)))
    assert all(sheet.kept(W.items()) in sheet.optima for W in sheet.assignments(table))


@check("key.at_once")
def _(sheet):
    assert sheet.assignments(by_hand.reduced(by_hand.reduced(sheet.padded, 0), 1))


def test_every_claim_holds():
    generated = tv.exercise(5, algorithm="hungarian", adjustments=3, maximize=True)
    for problem, language in [*seeded_problems(12), *((it, "fr") for it in (*AWKWARD, generated))]:
        Worked(problem, language).verify(claims)
    claims.assert_complete()
