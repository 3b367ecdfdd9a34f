"""What is said of a transportation plan that a student makes by hand, against a linear program."""

from random import Random

import pytest

from tabourier_viz.player.packing import PICTURE_SIZES
from tabourier_viz.teaching.plan_attempt import PlanPictures, moved_round, open_cell
from tests.networks.samples import by_linear_program
from tests.phrases import test_modi_phrases
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import prefixed
from tests.phrases.table_explanations import shown_among
from tests.phrases.test_modi_phrases import HUGE, value, worked
from tests.transportation.tables import seeded

CLAIMS = Claims("plan_attempt")
CLAIMS.claim_nothing(prefixed("try_plan.", "ui.picture ui.prompt still title.building"))


def check(keys):
    return CLAIMS.check(*(f"try_plan.{key}" for key in keys.split()))


class Move:
    """From one plan to the next, by label. Costs are those of the arcs, with a huge M."""

    def __init__(self, network, old, new):
        arcs, self.network = network.arcs, network
        self.supply = {arc.head: arc.capacity for arc in arcs if arc.tail == "s"}
        self.demand = {arc.tail: arc.capacity for arc in arcs if arc.head == "t"}
        self.costs = {arc[:2]: arc.cost for arc in arcs if arc.capacity is None}
        rows, columns = list(self.supply), list(self.demand)
        self.old, self.new = (
            {(rows[x], columns[y]): amount for (x, y), amount in plan.items()}
            for plan in (old, new)
        )
        self.wanted = min(sum(self.supply.values()), sum(self.demand.values()))

    def left(self, line, plan):
        total = (self.supply | self.demand)[line]
        return total - sum(amount for cell, amount in plan.items() if line in cell)

    def cost(self, plan):
        return sum(amount * self.costs.get(cell, HUGE) for cell, amount in plan.items())

    def is_complete(self, plan):
        lines = [*self.supply, *self.demand]
        is_within = all(self.left(line, plan) >= 0 for line in lines)
        return is_within and sum(plan.values()) == self.wanted and min(plan.values(), default=1) > 0


class WithGivenPrices(test_modi_phrases.ByHand):
    """A plan made by hand need not be a basis, so its cells may not decide its prices."""

    def prices(self):
        prices = {
            (self.columns if line.is_column else self.rows)[line.at]: self.sign
            * (price.m * HUGE + price.rest)
            for line, price in self.plan.prices
        }
        assert all(self.c[x, y] == prices[x] + prices[y] for x, y in self.held)
        return prices


def cell_in(said):
    return tuple(said.values["cell"].replace("\u00a0", " ").split(" → "))


def as_cost(said, text):
    return -value(text) if said.phrasebook.maximize else value(text)


def test_every_claim_holds():
    for seed in range(40):
        network, dice, plan = seeded(seed, largest=4), Random(seed), {}
        with recording() as said:
            pictures = PlanPictures(network, ("en", "fr")[seed % 2], PICTURE_SIZES["practice"])
            cells = list(pictures.table.costs)
            for turn in range(100):
                cell = dice.choice(cells) if turn < 25 else open_cell(pictures.table, plan)
                if cell is None:
                    break
                said.clear()
                old, (plan, news) = plan, pictures.toggled(plan, cell)
                pictures.building(plan, news)
                if open_cell(pictures.table, plan):
                    pictures.judged(plan)
                CLAIMS.verify(said, Move(network, old, plan))
            improve(pictures, network, plan, said)
    CLAIMS.assert_complete()


def improve(pictures, network, plan, said):
    while True:
        said.clear()
        content, loop = pictures.judged(plan)
        if not loop:
            break
        pictures.applied(plan, loop)
        move = Move(network, plan, plan := moved_round(pictures.table, plan, loop))
        CLAIMS.verify(said, move)
        unit, least, moved = (
            next(it for it in said if it.key == f"modi.{key}")
            for key in ("loop.sum", "theta.least", "pivot")
        )
        change = least.values["theta"] * worked(unit.values["sum"])
        assert abs(change) == move.cost(move.old) - move.cost(move.new)
        assert as_cost(moved, moved.values["total"]) == move.cost(move.new)
    CLAIMS.verify(said, Move(network, plan, plan))
    (proof,) = content.explanations()
    phrasebook = pictures.phrasebook
    by_hand = WithGivenPrices(content.step, phrasebook.maximize, phrasebook.say("modi.dummy"))
    test_modi_phrases.claims.verify(shown_among(said, proof), by_hand)


@check("filled filled.forbidden")
def the_cell_takes_all_it_can(said, move):
    cell = cell_in(said)
    amounts = [move.left(line, move.old) for line in cell]
    assert said.values["amounts"] == said.phrasebook.figures(amounts)
    assert move.new == move.old | {cell: said.values["amount"]}
    assert said.values["amount"] == min(amounts) > 0
    assert (cell in move.costs) == (said.key == "try_plan.filled")


@check("emptied")
def the_cell_is_emptied(said, move):
    assert move.old.items() - move.new.items() == {(cell_in(said), said.values["amount"])}


@check("no_supply no_demand")
def the_line_has_run_out(said, move):
    line = said.values["line"]
    assert move.left(line, move.old) == 0 and move.new == move.old
    assert (line in move.supply) == (said.key == "try_plan.no_supply")


@check("dummy")
def the_totals_differ_and_nothing_changes(said, move):
    assert sum(move.supply.values()) != sum(move.demand.values()) and move.new == move.old


@check("partial")
def how_much_is_shipped(said, move):
    assert said.values["amount"] == sum(move.new.values()) < said.values["wanted"] == move.wanted


@check("complete")
def the_total(said, move):
    assert move.is_complete(move.new)
    assert as_cost(said, said.values["total"]) == move.cost(move.new)


@check("title.unfinished")
def more_can_be_shipped(said, move):
    assert sum(move.new.values()) < move.wanted


@check("unfinished")
def both_lines_are_open(said, move):
    assert said.values["supply"] == move.left(said.values["row"], move.new) > 0
    assert said.values["demand"] == move.left(said.values["column"], move.new) > 0


@check("top_up")
def the_cell_holds_less_than_it_could(said, move):
    assert cell_in(said) in move.new and all(move.left(it, move.new) for it in cell_in(said))


@check("loop title.better title.improved")
def the_loop_gives_a_better_plan(said, move):
    assert move.is_complete(move.old) and move.is_complete(move.new)
    assert move.cost(move.new) < move.cost(move.old)
    if "total" in said.values:
        assert as_cost(said, said.values["total"]) == move.cost(move.old)


@check("title.optimal")
def no_plan_is_better(said, move):
    real = {cell: amount for cell, amount in move.new.items() if cell in move.costs}
    found = float(sum(real.values())), float(move.cost(real))
    assert found == pytest.approx(by_linear_program(move.network))
