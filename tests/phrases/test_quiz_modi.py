"""All that the quiz on MODI claims, against the tableau that stands beside each question."""

import re

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.practice.quiz.in_words import tableau_in_words
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import checker, number, numbers_in, prefixed, terms_of
from tests.phrases.sitting import Moment, sit
from tests.teaching.quizzes import ask
from tests.transportation.seen import Seen, cell_named, line_named
from tests.transportation.tables import RULES, seeded
from tests.transportation.test_modi_quiz import GIVEN_PLAN

claims = Claims("quiz_modi")
check, check_advice = checker(claims, "quiz.modi."), checker(claims, "quiz.")
claims.claim_nothing(prefixed("quiz.skill.", "first_plan basis u_and_v entering loop pivot"))
# A remedy or a first hint states a rule of the method, which `Seen` follows.
claims.claim_nothing(
    prefixed(
        "quiz.remedy.",
        "wrong_dummy crossed_cell crossed_both dropped_zero priced_empty_cell reversed_sign "
        "cheapest_enters empty_corner theta_from_plus",
    )
)
for topic, keys in {
    "": "type_m",
    "balance.": "title ask hint amount",
    "penalties.": "title ask hint hint_more",
    "cell.": "title last_line.hint last_line.hint_more",
    **{f"cell.{rule}.": "ask hint hint_more" for rule in RULES},
    "amount.": "title hint hint_more",
    "line.": "title hint hint_more option.both",
    "count.": "title hint label",
    "zero.": "title hint hint_more",
    "prices.": "title hint",
    "reduced.": "title ask hint hint_more",
    "entering.": "title ask hint hint_more",
    "loop.": "title hint",
    "signs.": "title hint hint_more",
    "theta.": "title ask hint hint_more",
    "leaving.": "title hint hint_more",
    "pivot.": "title hint_more total total.hint",
}.items():
    claims.claim_nothing(prefixed(f"quiz.modi.{topic}", keys))


def rule_of(at):
    return at.question.step.setup.start


def cells_named(names):
    return {cell_named(name) for name in names}


def entries_of(texts):
    """From "x1 → y2: 5" or "u(x2) = 5 − 1 = 4", the name and the rest."""
    return [re.split(r" ?: | = ", text, maxsplit=1) for text in texts]


@check("row")
def _(at, name):
    assert line_named(name) in at.facts.rows


@check("column")
def _(at, name):
    assert line_named(name) in at.facts.columns


@check("words.amount")
def _(at, amount):
    shown = at.facts.entries[at.given].text
    assert amount in (shown, *numbers_in(shown))


@check("balance.hint_more")
def _(at, supply, demand):
    assert supply == sum(map(at.facts.totals.get, at.facts.rows)) == demand + at.facts.spare


@check("balance.option.none", "balance.equal")
def _(at):
    assert at.facts.spare == 0


@check("balance.unequal")
def _(at):
    assert at.facts.spare != 0


@check("balance.option.row", "balance.not_this.row")
def _(at):
    assert at.facts.spare < 0


@check("balance.option.column", "balance.not_this.column")
def _(at):
    assert at.facts.spare > 0


@check("balance.is.none")
def _(at, supply):
    assert not at.facts.spare and supply == sum(map(at.facts.totals.get, at.facts.rows))


@check("balance.is.row")
def _(at, supply, demand, gap):
    assert 0 < gap == demand - supply == -at.facts.spare


@check("balance.is.column")
def _(at, supply, demand, gap):
    assert 0 < gap == supply - demand == at.facts.spare


@check("balance.gap")
def _(at, given):
    assert given != abs(at.facts.spare)


@check("penalties.is")
def _(at, sums):
    seen = at.facts
    for line, worked in entries_of(sums):
        best_two = [seen.sense * it for it in seen.ranked(seen.open_in(line_named(line)))[:2]]
        assert terms_of(worked) == [max(best_two), -min(best_two)]


@check("penalties.crossed")
def _(at, line, given):
    whole = at.facts.ranked(cell for cell in at.facts.c if line_named(line) in cell)
    assert whole[1] - whole[0] == given != at.facts.penalties[line_named(line)]


@check("penalties.range")
def _(at, line, given):
    ranked = at.facts.ranked(at.facts.open_in(line_named(line)))
    assert ranked[-1] - ranked[0] == given


@check("penalties.other")
def _(at, line, given):
    assert given != at.facts.penalties[line_named(line)]


@check("cell.last_line.ask")
def _(at):
    assert 1 in (len(set(side)) for side in zip(*at.facts.open, strict=True))


@check("cell.is", "cell.tie")
def _(at, cell):
    assert cell_named(cell) in at.facts.next_cells(rule_of(at))


@check("cell.crossed")
def _(at, cell, line):
    assert line_named(line) in cell_named(cell) and not at.facts.open_in(line_named(line))


@check("cell.not_corner")
def _(at, cell):
    assert cell_named(cell) in at.facts.open[1:]


@check("cell.dearer")
def _(at, cell, c, least):
    seen = at.facts
    assert seen.c[cell_named(cell)] == c != least == seen.best(map(seen.c.get, seen.open))


@check("cell.dearer_in_line")
def _(at, cell, line, c, least):
    seen, line = at.facts, line_named(line)
    assert line in cell_named(cell) and seen.penalties[line] == max(seen.penalties.values())
    assert seen.c[cell_named(cell)] == c != least == seen.best(map(seen.c.get, seen.open_in(line)))


@check("cell.penalty")
def _(at, cell, of_row, of_column, largest):
    assert [of_row, of_column] == [at.facts.penalties[line] for line in cell_named(cell)]
    assert max(of_row, of_column) < largest == max(at.facts.penalties.values())


@check("amount.ask", "loop.ask", "signs.ask")
def _(at, cell):
    assert cell_named(cell) == at.facts.marked


@check("amount.is")
def _(at, amounts, amount):
    assert numbers_in(amounts) == [at.facts.totals[line] for line in at.facts.marked]
    assert amount == min(numbers_in(amounts))


@check("amount.larger")
def _(at, line, given):
    assert line_named(line) in at.facts.marked and given > at.facts.totals[line_named(line)]


@check("amount.whole")
def _(at, line, given, left):
    used = sum(amount for cell, amount in at.facts.held.items() if line_named(line) in cell)
    assert given - used == left == at.facts.totals[line_named(line)] and used


@check("amount.other")
def _(at, given):
    assert given not in map(at.facts.totals.get, at.facts.marked)


@check("line.ask")
def _(at, cell, amount):
    assert cell_named(cell) == at.facts.marked and at.facts.held[at.facts.marked] == amount


@check("line.is")
def _(at, line):
    assert line_named(line) in at.facts.may_be_crossed_out()


@check("line.tie")
def _(at):
    assert at.facts.may_be_crossed_out() == set(at.facts.marked)
    assert line_named(at.walk_through()[0]) in at.facts.rows


@check("line.left")
def _(at, line, left):
    assert 0 < left == at.facts.totals[line_named(line)]


@check("line.both")
@check_advice("mistake.crossed_both")
def _(at):
    assert not any(map(at.facts.totals.get, at.facts.marked)) and len(at.facts.open) > 1


@check("line.last.row", "line.last.column")
def _(at):
    assert at.facts.open_in(line_named(at.given)) == at.facts.open


@check("count.ask")
def _(at):
    assert all(at.facts.held.values())


@check("count.hint_more")
def _(at, m, n):
    assert (m, n) == (len(at.facts.rows), len(at.facts.columns))


@check("count.option.degenerate")
def _(at):
    assert at.facts.shipping < at.facts.needed


@check("count.option.not_degenerate")
def _(at):
    assert at.facts.shipping == at.facts.needed


@check("count.is.degenerate")
def _(at, m, n, count, shipping):
    assert at.facts.shipping == shipping < count == m + n - 1 == at.facts.needed


@check("count.is.not_degenerate")
def _(at, m, n, count):
    assert at.facts.shipping == count == m + n - 1 == at.facts.needed


@check("count.shipping")
def _(at, given):
    assert given == at.facts.shipping < at.facts.needed


@check("count.dummy")
def _(at, given):
    assert given == at.facts.needed - 1 and {"dummy", "fictive"} & at.facts.totals.keys()


@check("count.other")
def _(at, given):
    assert given != at.facts.needed


@check("count.degenerate")
def _(at, shipping):
    assert shipping == at.facts.shipping < at.facts.needed


@check("count.not_degenerate")
def _(at, shipping):
    assert shipping == at.facts.shipping == at.facts.needed


@check("zero.ask")
def _(at):
    assert len(at.facts.held) == at.facts.needed - 1


@check("zero.is", "zero.tie")
def _(at, cell):
    assert not at.facts.loop_of(cell_named(cell))


@check("zero.loop")
def _(at, cell, cells):
    assert at.facts.loop_of(cell_named(cell)) == cells_named([cell, *cells])


@check("prices.ask")
def _(at, first):
    assert at.facts.last_margin[line_named(first)] == 0


@check("prices.hint_more")
def _(at, order):
    known = {at.facts.rows[0]}
    for line in map(line_named, order):
        assert known & set(at.facts.graph()[line])
        known.add(line)
    assert known == set(at.facts.totals)


@check("prices.is")
def _(at, sums):
    for name, worked in entries_of(sums):
        assert sum(terms_of(worked)) == at.facts.prices[line_named(name)]
        assert (name[0] == "u") == (line_named(name) in at.facts.rows)


@check("prices.empty")
def _(at, name, given, cell):
    seen, cell = at.facts, cell_named(cell)
    (other,) = set(cell) - {line_named(name)}
    assert cell in seen.empty and given + seen.prices[other] == seen.c[cell]


@check("prices.other")
def _(at, name, other, given, cell, c):
    assert {line_named(name), line_named(other)} == set(cell_named(cell))
    assert cell_named(cell) in at.facts.held and at.facts.c[cell_named(cell)] == c
    assert given != at.facts.prices[line_named(name)]


@check("reduced.is")
def _(at, sums):
    for name, worked in entries_of(sums):
        (x, y), prices = cell_named(name), at.facts.prices
        assert terms_of(worked) == [at.facts.c[x, y], -prices[x], -prices[y]]


@check("reduced.reversed")
def _(at, cell, given):
    assert 0 != given == -at.facts.reduced[cell_named(cell)]


@check("reduced.negative")
def _(at, cell, given, price):
    assert price < 0 and price in map(at.facts.prices.get, cell_named(cell))
    assert given == at.facts.reduced[cell_named(cell)] + price - abs(price)


@check("reduced.other")
def _(at, cell, given, c, u, v):
    assert [c, u, v] == [at.facts.c[cell_named(cell)], *map(at.facts.prices.get, cell_named(cell))]
    assert given != c - u - v


@check("entering.option.none", "entering.is_none")
def _(at):
    assert not at.facts.may_enter


@check("entering.not_optimal")
def _(at):
    assert at.facts.may_enter


@check("entering.is", "entering.tie")
def _(at, cell, reduced):
    assert cell_named(cell) in at.facts.may_enter and at.facts.reduced[cell_named(cell)] == reduced


@check("entering.cheapest")
def _(at, cell, c, reduced):
    seen, cell = at.facts, cell_named(cell)
    assert cell in seen.cheapest(seen.empty) and (c, reduced) == (seen.c[cell], seen.reduced[cell])


@check("entering.lesser")
def _(at, cell, reduced):
    assert at.facts.reduced[cell_named(cell)] == reduced and at.facts.sense * reduced < 0
    assert cell_named(cell) not in at.facts.may_enter


@check("entering.zero")
def _(at, cell, reduced):
    assert at.facts.reduced[cell_named(cell)] == reduced == 0


@check("entering.worse")
def _(at, cell, reduced):
    assert at.facts.reduced[cell_named(cell)] == reduced and at.facts.sense * reduced > 0


@check("loop.hint_more")
def _(at, count):
    assert count == len(at.facts.loop)


@check("loop.is")
def _(at, cells):
    assert cells_named(cells) == at.facts.loop - {at.facts.marked}


@check("loop.empty")
def _(at, cell):
    assert cell in at.given and cell_named(cell) in set(at.facts.empty) - {at.facts.marked}


@check("loop.off")
def _(at, cell):
    assert cell in at.given and cell_named(cell) in at.facts.held.keys() - at.facts.loop


def assert_is_alone_in(at, cell, line):
    chosen = cells_named(at.given) | {at.facts.marked}
    assert [it for it in chosen if line in it] == [cell]


@check("loop.open.row")
def _(at, cell):
    assert_is_alone_in(at, cell_named(cell), cell_named(cell)[0])


@check("loop.open.column")
def _(at, cell):
    assert_is_alone_in(at, cell_named(cell), cell_named(cell)[1])


@check("signs.is")
def _(at, cells):
    assert cells_named(cells) == at.facts.losers


@check("signs.loses")
def _(at, before, cell):
    assert cell_named(before) in at.facts.loop - at.facts.losers
    assert cell_named(cell) in at.facts.losers and cell_named(cell)[0] == cell_named(before)[0]


@check("signs.gains")
def _(at, before, cell):
    assert cell_named(cell) in at.facts.loop - at.facts.losers
    assert cell_named(before) in at.facts.losers and cell_named(cell)[1] == cell_named(before)[1]


@check("theta.is")
def _(at, amounts, theta):
    assert sorted(numbers_in(amounts)) == sorted(map(at.facts.held.get, at.facts.losers))
    assert theta == at.facts.theta


@check("theta.larger")
def _(at, cell, given):
    assert cell_named(cell) in at.facts.losers and at.facts.held[cell_named(cell)] < given


@check("theta.zero")
def _(at, cell, given):
    assert cell_named(cell) in at.facts.losers and at.facts.held[cell_named(cell)] == 0 < given


@check("theta.plus")
def _(at, cell, given):
    assert cell_named(cell) in at.facts.loop - at.facts.losers
    assert at.facts.held[cell_named(cell)] == given


@check("theta.other")
def _(at, given):
    assert given not in map(at.facts.held.get, at.facts.losers)


@check("leaving.ask", "pivot.ask", "pivot.hint")
def _(at, theta):
    assert theta == at.facts.theta


@check("leaving.is", "leaving.tie")
def _(at, cell):
    assert cell_named(cell) in at.facts.may_leave


@check("leaving.keeps")
def _(at, cell, left):
    assert 0 < left == at.facts.after[cell_named(cell)]


@check("leaving.gains")
def _(at, cell):
    assert cell_named(cell) in at.facts.loop - at.facts.losers


@check("pivot.is")
def _(at, amounts):
    told = {cell_named(name): number(amount) for name, amount in entries_of(amounts)}
    assert told == {cell: at.facts.after[cell] for cell in at.facts.loop - {at.facts.leaving}}


@check("pivot.gains")
def _(at, cell, old, theta):
    assert cell_named(cell) not in at.facts.losers
    assert old + theta == at.facts.after[cell_named(cell)] != at.given


@check("pivot.loses")
def _(at, cell, old, theta):
    assert cell_named(cell) in at.facts.losers
    assert old - theta == at.facts.after[cell_named(cell)] != at.given


@check("pivot.stays")
def _(at, cell):
    assert at.facts.after[cell_named(cell)] == 0 and cell_named(cell) != at.facts.leaving


@check("pivot.total.is")
def _(at, sum):
    seen = at.facts
    old, theta, unit, new = numbers_in(sum)
    assert (old, theta, unit) == (seen.total(seen.held), seen.theta, seen.reduced[seen.marked])
    assert old + theta * unit == new == seen.total(seen.after)


@check("pivot.total.one_unit")
def _(at, given, old, theta):
    assert given == old + at.facts.reduced[at.facts.marked] and 1 != theta == at.facts.theta


@check("pivot.total.worse")
def _(at, given, old):
    assert at.facts.sense * (given - old) > 0 and given - old == old - at.facts.total(
        at.facts.after
    )


@check("pivot.total.other")
def _(at, given, old):
    assert old == at.facts.total(at.facts.held) and given != at.facts.total(at.facts.after)


@check_advice("mistake.wrong_dummy")
def _(at):
    assert at.facts.spare and bool(re.search("row|ligne", at.given)) == (at.facts.spare > 0)


@check_advice("mistake.crossed_cell")
def _(at):
    if at.question.topic == "cell":
        assert cell_named(at.given) not in at.facts.open
    else:
        assert any(at.field.label in cell and cell not in at.facts.open for cell in at.facts.c)


@check_advice("mistake.dropped_zero")
def _(at):
    seen = at.facts
    if at.question.topic == "count":
        assert at.given == seen.shipping < seen.needed
    elif at.question.topic == "theta":
        assert seen.theta == 0 and at.given in map(seen.held.get, seen.losers)
    else:
        assert at.given is None and seen.after[cell_named(at.field.label)] == 0


@check_advice("mistake.priced_empty_cell")
def _(at):
    seen, line = at.facts, line_named(at.field.label)
    assert at.given in [seen.prices[line] + it for cell, it in seen.reduced.items() if line in cell]


@check_advice("mistake.reversed_sign")
def _(at):
    assert at.given == -at.facts.reduced[cell_named(at.field.label)]


@check_advice("mistake.cheapest_enters")
def _(at):
    assert cell_named(at.given) in at.facts.cheapest(at.facts.empty) - at.facts.may_enter


@check_advice("mistake.empty_corner")
def _(at):
    assert cells_named(at.given) & set(at.facts.empty) - {at.facts.marked}


@check_advice("mistake.theta_from_plus")
def _(at):
    assert at.given in map(at.facts.held.get, at.facts.loop - at.facts.losers)


def quizzes():
    yield tv.examples.forbidden_route(), "vogel"
    yield tv.examples.degenerate_plan(), GIVEN_PLAN
    yield tv.examples.unequal_totals(), "least-cost"
    yield tv.Network.from_table([[1], [2]], [3, 0], [3]), "northwest"
    yield tv.Network.from_table([[1, 2]], [3], [2, 2]), "northwest"
    yield seeded(12, largest=4), "northwest"
    for seed in (1, 2, 3, 4, 5, 7, 8, 16):
        yield seeded(seed, largest=4), RULES[seed // 3 % 3]


def test_every_claim_holds():
    for at, (network, start) in enumerate(quizzes()):
        language = ("en", "fr")[at % 2]
        sit(
            claims, network, "modi", language, lambda it, told=language: Seen(it, told), start=start
        )
    for question in ask(tv.examples.degenerate_plan(), "modi", which="key"):
        assert_the_words_are_the_picture(question)
    claims.assert_complete()


def assert_the_words_are_the_picture(question):
    seen = Seen(question)
    names = [*seen.totals, *seen.c]
    with recording() as said:
        for name, text in zip(names, tableau_in_words(seen.board, Phrasebook()), strict=False):
            claims.verify(said, Moment(question, seen, given=name))
            said.clear()
            if name in seen.c:
                assert text.startswith(f"{' → '.join(name)}: c = {seen.c[name]}")
                assert ("crossed out" in text) == (name not in seen.open)
                assert ("amount" in text) == bool(seen.entries[name].text)
            else:
                assert str(seen.totals[name]) in text
