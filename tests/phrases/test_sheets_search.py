"""All that a sheet on Tabourier's algorithm and its key claim: follow the rules, and compare."""

import re
from itertools import product
from typing import NamedTuple

import networkx as nx
import pytest

import tabourier_viz as tv
from tests.phrases import by_hand
from tests.phrases.claims import Claims
from tests.phrases.printed import AWKWARD, Printed, inside
from tests.phrases.reading import as_terms, checker, number, prefixed, terms_of
from tests.pictures.geometry import long_labelled, texts
from tests.teaching.booklets import booklet_on
from tests.teaching.quizzes import seeded_problems

claims = Claims("sheets")
check = checker(claims, "sheet.")
claims.claim_nothing(
    prefixed(
        "sheet.",
        """title key_title sheets keys name page rough draw column_of search first_half second_half
        chain length inverted key.a key.proof heading.fixed heading.free""",
    )
)


class Search(NamedTuple):
    x0: str
    W: dict
    iterations: list
    chain: list
    next_W: dict


class Worked(Printed):
    def __init__(self, problem, language):
        super().__init__("tabourier", problem, language)
        self.first_W = W = by_hand.phase_a(self.v, self.rows)
        self.searches = []
        for x0 in (x for x in self.rows if x not in self.first_W):
            iterations = by_hand.search(self.v, self.rows, W, x0)
            chain = by_hand.traced_chain(iterations[-1], self.rows, W, x0)
            self.searches.append(Search(x0, W, iterations, chain, by_hand.inverted(W, chain)))
            W = self.searches[-1].next_W
        self.W = W

    def grids(self):
        """Each search by hand, with the page and the panel that the key has for it."""
        panels = self.panels("search")
        assert len(panels) >= len(self.searches)
        return [(search, *it) for search, it in zip(self.searches, panels, strict=False)]

    def grid(self, page, panel):
        """The texts in the cells that are filled in, by line and heading."""
        found = [it for it in texts(page, panel) if it.anchor == "middle"]
        shaded = [it.box for it in self.rects(page, panel) if it.fill == "panel"]
        headings = {it.text: box for it in found for box in shaded if inside(box, it.x, it.y)}
        blanked = [it.box for it in self.rects(page, panel) if it.fill == "paper"]
        found = [it for it in found if not any(inside(box, it.x, it.y) for box in blanked)]
        lines = {int(text): box for text, box in headings.items() if text.isdigit()}
        names = [it for it in (*self.rows, *self.columns, "L", "J") if it in headings]
        cells = {}
        for (line, beside), name in product(lines.items(), names):
            box = headings[name]._replace(top=beside.top, height=beside.height)
            if written := [it for it in found if inside(box, it.x, it.y)]:
                cells[line, name] = written
        return cells

    def entries(self, page, panel, headings):
        """Each as a mark, an origin or None, and whether there is a cross."""
        entries = {}
        for (line, name), written in self.grid(page, panel).items():
            if name in headings:
                text = " ".join(it.text for it in written if it.fill != "muted")
                first = text.split()[0]
                mark = first if name == "J" else self.sign * number(first)
                origin = re.search(r"x\d+", text)
                entries[line, name] = mark, origin and origin[0], "×" in text
                for working in (it.text for it in written if it.fill == "muted"):
                    assert self.sign * sum(terms_of(working)) == mark
        return entries

    def outcome(self, page, panel):
        """x₀, the chain, its length, W and V(W), as written in a grid's fields."""
        return [it.text for it in texts(page, panel) if it.bold and it.anchor == "start"][1:]


def matching_in(pairs):
    return dict(pair.split("–") for pair in pairs.split(", ") if pair)


# The problem, and phase A


@check("goal", "at_end", "rule.invert")
def _(sheet):
    assert sheet.answers()[-1] == sheet.W and sheet.W in sheet.optima
    for search, page, panel in sheet.grids():
        *_, pairs, value = sheet.outcome(page, panel)
        if search.next_W:
            assert matching_in(pairs) == search.next_W
        assert sheet.sign * number(value) == by_hand.total(sheet.v, search.next_W)


@check("forbidden")
def _(sheet):
    assert sheet.grey() == set(product(sheet.rows, sheet.columns)) - sheet.v.keys() != set()


@check("drawn")
def _(sheet):
    assert sheet.circled() == sheet.W


@check("rule.a", "after_a")
def _(sheet):
    assert sheet.answers()[0] == sheet.first_W


def assert_best_in_row(sheet, x, value, columns):
    row = by_hand.row_of(sheet.v, x)
    assert value == min(row.values()) and columns == [y for y in row if row[y] == value]


@check("key.takes")
def _(sheet, x, value, columns, y):
    assert_best_in_row(sheet, x, value, columns)
    assert sheet.first_W[x] == y


@check("key.waits")
def _(sheet, x, value, columns):
    assert_best_in_row(sheet, x, value, columns)
    earlier = sheet.rows[: sheet.rows.index(x)]
    assert set(columns) <= set(map(sheet.first_W.get, earlier))


# Phase B


@check("rule.b", "start")
def _(sheet):
    for search, page, panel in sheet.grids():
        assert sheet.outcome(page, panel)[0] == search.x0


@check("unused")
def _(sheet):
    note = next(it.text for it in sheet.said if it.key == "sheet.unused")
    noted = [note in [it.text for it in texts(*grid)] for grid in sheet.panels("search")]
    assert noted == [at >= len(sheet.searches) for at in range(len(noted))]


@check("rule.first", "rule.ties")
def assert_first_halves(sheet):
    for search, page, panel in sheet.grids():
        wanted = {}
        for line, now in enumerate(search.iterations, 1):
            for y in (y for y in sheet.columns if now.marks[y] != now.old[y]):
                wanted[line, y] = now.marks[y], now.origins[y], y in now.crossed
            if now.old_L != now.L:
                wanted |= {(line, "L"): (now.L, None, False), (line, "J"): (now.J, None, False)}
        assert sheet.entries(page, panel, [*sheet.columns, "L", "J"]) == wanted


@check("rule.second")
def _(sheet):
    for search, page, panel in sheet.grids():
        assert sheet.entries(page, panel, sheet.rows) == {
            (line, x): (now.after[x], None, True)
            for line, now in enumerate(search.iterations, 1)
            for x, y in search.W.items()
            if y in now.crossed
        }


@check("no_cross", "end")
def _(sheet):
    """It is written on the line of the search's last iteration."""
    for search, page, panel in sheet.grids():
        (note,) = [it.box for it in sheet.rects(page, panel) if it.fill == "paper"]
        last = next(it for it in texts(page, panel) if abs(it.y - note.centre[1]) < 1)
        assert int(last.text) == len(search.iterations)


@check("rule.chain")
def _(sheet):
    for search, page, panel in sheet.grids():
        _, chain, length, *_ = sheet.outcome(page, panel)
        last, end = search.iterations[-1], search.chain[-1]
        assert chain.split(" → ") == search.chain
        true_length = by_hand.chains(sheet.v, search.W, search.x0)[tuple(search.chain)]
        assert sheet.sign * sum(terms_of(length)) == true_length == last.marks[end]


@check("saturating", "truncated", "empty")
def _(sheet):
    for search, page, panel in sheet.grids():
        ticked = [it.fill == "ink" for it in sheet.rects(page, panel)[-3:]]
        has_grown, is_same = len(search.next_W) > len(search.W), search.next_W == search.W
        assert ticked == [has_grown, not has_grown and not is_same, is_same]


@check("key.b")
def _(sheet, count, rows, work):
    assert rows == [search.x0 for search in sheet.searches] and abs(count) == len(rows)
    assert abs(work) == sum(it.sums for search in sheet.searches for it in search.iterations)


@check("key.no_b")
def _(sheet):
    assert not sheet.searches


# The optimum, and its proof


@check("key.optimum")
def _(sheet, pairs, sum):
    W = matching_in(pairs)
    assert W in sheet.optima and as_terms(sum) == [sheet.v[pair] for pair in W.items()]


@check("key.fixed")
def _(sheet):
    """The checks of the rules repeat the working. Other ties are met in another order."""
    cells = [row[::-1] for row in sheet.problem.to_list()[::-1]]
    labels = {"rows": sheet.rows[::-1], "columns": sheet.columns[::-1]}
    *_, done = tv.steps(tv.Problem(cells, maximize=sheet.problem.maximize, **labels))
    assert dict(done.matching) in sheet.optima and sheet.answers()[-1] in sheet.optima


@check("key.unique")
def _(sheet):
    assert len(sheet.optima) == 1


@check("key.tied")
def _(sheet, pairs):
    assert matching_in(pairs) in sheet.optima and matching_in(pairs) != sheet.answers()[-1]


def has_prices(sheet, W):
    """Whether any prices pass the sheet's checks for W. They bound differences of p and −q."""
    bounds = nx.MultiDiGraph()
    bounds.add_weighted_edges_from((y, x, cost) for (x, y), cost in sheet.v.items())
    bounds.add_weighted_edges_from((x, y, -sheet.v[x, y]) for x, y in W.items())
    if sheet.says("sheet.prices.free"):
        free_columns = set(sheet.columns) - set(W.values())
        bounds.add_edges_from(product(set(sheet.rows) - set(W), sheet.rows), weight=0)
        bounds.add_edges_from(product(sheet.columns, free_columns), weight=0)
    return not nx.negative_edge_cycle(bounds)


@check("prices")
def _(sheet):
    """The key's prices pass the checks, and no prices would let a worse matching pass."""
    prices, W = sheet.prices(), sheet.answers()[-1]
    assert all(cost >= prices[x] + prices[y] for (x, y), cost in sheet.v.items())
    assert sum(prices[x] + prices[y] for x, y in W.items()) == by_hand.total(sheet.v, W)
    as_large = [it for it in by_hand.matchings(sheet.v) if len(it) == len(W)]
    worse = [it for it in as_large if it not in sheet.optima]
    worse.sort(key=lambda it: by_hand.total(sheet.v, it))
    assert has_prices(sheet, W) and not any(has_prices(sheet, it) for it in worse[:8])
    assert len(W) == min(sheet.problem.shape) or sheet.says("sheet.prices.hall")


@check("prices.free")
def _(sheet):
    prices, W = sheet.prices(), sheet.answers()[-1]
    for side, saturated in ((sheet.rows, W), (sheet.columns, W.values())):
        highest = max(map(prices.get, side))
        assert all(prices[it] == highest for it in side if it not in saturated)


@check("prices.hall")
def _(sheet):
    """The rows that the key frames have too few columns, by as many rows as stay free."""
    frames = [it for it in sheet.rects(sheet.key[0], "table") if it.stroke == "ink"]
    framed = {
        text.text
        for text in texts(sheet.key[0], "table")
        if any(inside(it.box, text.x, text.y) for it in frames if not it.radius)
    }
    columns = {y for x, y in sheet.v if x in framed}
    assert len(framed) - len(columns) == len(sheet.rows) - len(sheet.optima[0])


@check("rule.prices", "rule.base")
def _(sheet):
    lines = list(by_hand.price_lines(sheet.v, sheet.rows, sheet.columns, sheet.W))
    before, wanted = dict.fromkeys(sheet.columns, 0), {}
    for line, prices in enumerate(lines, 1):
        wanted |= {(line, at): (it, None, False) for at, it in prices.items() - before.items()}
        before = prices
    (grid,) = sheet.panels("prices")
    assert sheet.entries(*grid, [*sheet.rows, *sheet.columns]) == wanted
    assert lines[-1] == sheet.prices()


def test_every_claim_holds():
    for problem, language in [*seeded_problems(12), *((it, "en") for it in AWKWARD)]:
        Worked(problem, language).verify(claims)
    claims.assert_complete()


def test_the_phrases_that_a_hungarian_sheet_shares_hold_there_too():
    shared = "forbidden prices prices.free prices.hall key.optimum key.unique key.tied"
    proof = Claims()
    proof.checks = {key: claims.checks[key] for key in prefixed("sheet.", shared).split()}
    for problem, language in [*seeded_problems(4), *((it, "fr") for it in AWKWARD)]:
        Printed("hungarian", problem, language).verify(proof)
    assert set(proof.times_checked) == set(proof.checks)


def test_a_narrow_cell_keeps_a_long_mark_whole_with_its_cross():
    problem = tv.examples.random(12, 4, low=-9999, high=9999, seed=1)
    assert_first_halves(Worked(problem, "en"))


@pytest.mark.parametrize("method", ["tabourier", "hungarian"])
@pytest.mark.parametrize("shape", [(12, 1), (6, 2), (4, 4), (3, 7), (8, 8)])
def test_a_key_shortens_a_name_in_one_way_only(method, shape):
    """A name that is cut again to fit a cell could be taken for another."""
    if method == "hungarian":
        shape = [min(side, 8) for side in shape]
    key = booklet_on(method, long_labelled(*shape), True)
    names = sorted(key.phrasebook.short_names.values(), key=len, reverse=True)
    for page in key.pages():
        for panel in set(page.boxes) - {"goal", "words"}:
            for text in texts(page, panel):
                assert "…" not in re.sub("|".join(map(re.escape, names)), "", text.text)
