"""All that the quiz on the Hungarian method claims, against the tables worked out by hand."""

import re
from collections import Counter

import tabourier_viz as tv
from tests.phrases import by_hand
from tests.phrases.claims import Claims
from tests.phrases.reading import as_terms, checker, numbers_in, prefixed
from tests.phrases.sitting import sit
from tests.teaching.quizzes import seeded_problems

claims = Claims("quiz_hungarian")
check, check_advice = checker(claims, "quiz.hungarian."), checker(claims, "quiz.")
claims.claim_nothing(prefixed("quiz.skill.", "reduce cover adjust assign"))
claims.claim_nothing(
    prefixed(
        "quiz.hungarian.",
        """the_lines rows.ask columns.ask columns.nothing cover.ask least.ask
        total.ask column_prices.hint test.is""",
    )
)


class Working:
    """Follows a quiz by hand. Only the padding and the choice of each cover come from the quiz."""

    sign = 1  # reduced costs are never negated

    def __init__(self, problem):
        self.problem, self.real = problem, by_hand.costs_of(problem)
        self.objective = by_hand.sign_of(problem)
        self.previous_topic, self.rounds = None, []

    def __call__(self, question):
        topic, previous = question.topic, self.previous_topic
        if previous is None:
            self._pad(question.shown.table)
        elif previous in ("rows", "shortfalls"):
            self.table = by_hand.reduced(self.table, 0)
        elif previous == "columns":
            self.reductions = by_hand.minima(self.table, 1)
            self.table = by_hand.reduced(self.table, 1)
        elif previous == "adjust":
            self.rounds.append((self.delta, self.lines))
            self.table = by_hand.adjusted(self.table, self.lines)
        if topic in ("cover", "assign"):
            (field,) = question.fields
            chosen = [it.label for it in field.options if it.key in field.answer.split()]
            if topic == "cover":
                self.lines, self.covers = set(chosen), by_hand.smallest_covers(self.table)
            else:
                self.assigned = cells(chosen)
        self.previous_topic, self.zeros = topic, by_hand.zeros_of(self.table)
        self.numbers = set(self.table.values())
        return None if topic.startswith("price_") else self

    def _pad(self, table):
        self.rows, self.columns = table.rows, table.columns
        self.table = self.padded = {
            (x, y): self.objective * table.value(x, y) for x in self.rows for y in self.columns
        }
        assert self.real.items() <= self.padded.items() and len(self.rows) == len(self.columns)

    def row(self, x):
        """In the user's values."""
        return [self.objective * self.padded[x, y] for y in self.columns]

    def best(self, x):
        return self.objective * min(self.padded[x, y] for y in self.columns)

    def column(self, y):
        return [self.table[x, y] for x in self.rows]

    @property
    def fewest(self):
        return len(self.covers[0])

    @property
    def delta(self):
        return by_hand.least_uncovered(self.table, self.lines)

    def uncovered(self):
        return [it for cell, it in self.table.items() if not by_hand.lines_over(self.lines, cell)]

    def assignments(self):
        return [W for W in by_hand.matchings(self.zeros) if len(W) == len(self.rows)]

    def terms(self):
        return [self.objective * self.real[cell] for cell in self.assigned if cell in self.real]

    def column_prices(self):
        """In the user's values."""
        for y in self.problem.columns:
            lost = sum(delta for delta, lines in self.rounds if y in lines)
            yield self.objective * (self.reductions[y] - lost)

    def __str__(self):
        return f"{self.problem!r} {self.problem.to_list()}"


def cells(labels):
    return [tuple(re.match(r"\((\w+), (\w+)\)", label).groups()) for label in labels]


def figures(listed):
    return numbers_in(listed) if isinstance(listed, str) else [listed]


# Reducing


@check("rows.hint", "shortfalls.hint")
def _(at):
    facts = at.facts
    for x, amount in zip(facts.rows, at.accepted(), strict=True):
        assert min(facts.objective * (value - amount) for value in facts.row(x)) == 0


@check("rows.is")
def _(at, amounts):
    assert figures(amounts) == at.accepted() == [min(at.facts.row(x)) for x in at.facts.rows]


@check("shortfalls.ask")
def _(at, largest):
    facts = at.facts
    assert largest == max(max(facts.row(x)) for x in facts.rows)
    for x, amount in zip(facts.rows, at.accepted(), strict=True):
        costs = [largest - value for value in facts.row(x)]
        assert [cost - min(costs) for cost in costs] == [amount - it for it in facts.row(x)]


@check("shortfalls.is")
def _(at, amounts):
    assert figures(amounts) == at.accepted() == [max(at.facts.row(x)) for x in at.facts.rows]


@check("rows.beaten")
def _(at, x, given):
    assert x == at.subject and given in at.facts.row(x) and given != at.facts.best(x)


@check("rows.absent")
def _(at, x, given):
    assert x == at.subject and given not in at.facts.row(x)


@check("rows.padding")
def _(at, x, given):
    facts = at.facts
    padding = [facts.padded[x, y] for y in facts.columns if (x, y) not in facts.real]
    assert x == at.subject and min(padding) < facts.objective * given


@check("columns.hint")
@check_advice("remedy.original_column")
def _(at):
    assert at.accepted() == [min(at.facts.column(y)) for y in at.facts.columns]


@check("columns.is")
def _(at, amounts):
    assert figures(amounts) == [min(at.facts.column(y)) for y in at.facts.columns]


@check("columns.missed")
def _(at, y):
    assert y == at.subject and not at.given and min(at.facts.column(y)) > 0


@check("columns.zero")
def _(at, y):
    assert y == at.subject and at.given and 0 in at.facts.column(y)


@check("columns.other")
def _(at, y, given):
    assert y == at.subject and given != min(at.facts.column(y))


@check("columns.original")
@check_advice("mistake.original_column")
def _(at):
    problem, y = at.facts.problem, at.subject
    assert at.given in [problem.value(x, y) for x in problem.rows]
    assert at.given not in at.facts.column(y)


# Covering, and the test


@check("test.ask")
def _(at, count):
    assert count == at.facts.fewest


@check("cover.is")
def _(at, count, lines_named):
    assert set(lines_named) in at.facts.covers and count == len(lines_named)


@check("cover.uncovered")
def _(at, cell):
    (zero,) = cells([cell])
    assert zero in at.facts.zeros and not by_hand.covers(at.given, [zero])


@check("cover.too_many")
@check_advice("mistake.spare_line")
def _(at):
    assert by_hand.covers(at.given, at.facts.zeros) and len(at.given) > at.facts.fewest


@check("cover.tie")
def _(at):
    assert at.given in at.facts.covers and at.given != at.facts.lines


@check("test.hint")
@check_advice("remedy.spare_line")
def _(at):
    assert bool(at.facts.assignments()) == (at.facts.fewest == len(at.facts.rows))


@check("test.adjust")
def _(at):
    assert not at.facts.assignments()


@check("test.assign")
def _(at):
    assert at.facts.assignments()


@check("test.why_adjust")
def _(at, count, side):
    assert at.facts.fewest == count < side == len(at.facts.rows) and not at.facts.assignments()


@check("test.why_assign")
def _(at, count):
    assert at.facts.fewest == count == len(at.facts.rows) and at.facts.assignments()


# Adjusting


@check("least.hint")
@check_advice("remedy.covered_delta")
def _(at):
    assert at.accepted() == [min(at.facts.uncovered())]


@check("least.is", "adjust.ask")
def _(at, delta):
    assert delta == min(at.facts.uncovered())


@check("least.beaten")
def _(at, given):
    assert given in at.facts.uncovered() and min(at.facts.uncovered()) < given


@check("least.covered")
@check_advice("mistake.covered_delta")
def _(at):
    assert at.given in at.facts.table.values() and at.given not in at.facts.uncovered()


@check("least.absent")
def _(at, given):
    assert given not in at.facts.table.values()


@check("adjust.hint", "adjust.hint_more")
@check_advice("remedy.changed_covered", "remedy.forgot_crossings")
def _(at):
    after = by_hand.adjusted(at.facts.table, at.facts.lines)
    assert at.accepted() == [after[it] for it in cells(field.label for field in at.question.fields)]


@check("adjust.is")
def _(at, results):
    after = by_hand.adjusted(at.facts.table, at.facts.lines)
    assert [numbers_in(it)[0] for it in results] == [after[it] for it in cells(results)]
    assert len(results) == len(at.question.fields)


def lines_and_value(at):
    (cell,) = cells([at.field.label])
    return by_hand.lines_over(at.facts.lines, cell), at.facts.table[cell]


@check("adjust.under_0")
def _(at, cell, old):
    assert cell == at.field.label and lines_and_value(at) == (0, old)
    assert at.given != old - at.facts.delta


@check("adjust.under_1")
def _(at, cell, old):
    assert cell == at.field.label and lines_and_value(at) == (1, old) and at.given != old


@check("adjust.under_2")
def _(at, cell, old):
    assert cell == at.field.label and lines_and_value(at) == (2, old)
    assert at.given != old + at.facts.delta


@check_advice("mistake.changed_covered")
def _(at):
    lines, old = lines_and_value(at)
    assert lines == 1 and at.given != old


@check_advice("mistake.forgot_crossings")
def _(at):
    lines, old = lines_and_value(at)
    assert lines == 2 and at.given <= old


# Assigning


def assert_optimal(facts, assigned):
    assert dict(assigned) in facts.assignments() and len(assigned) == len(facts.rows)
    assert {x: y for x, y in assigned if (x, y) in facts.real} in by_hand.optima(facts.real)


@check("assign.ask")
def _(at, side):
    assert side == len(at.facts.rows) and at.facts.assignments()
    assert cells(option.label for option in at.question.fields[0].options) == at.facts.zeros


@check("assign.hint")
def _(at):
    zeros_in = Counter(line for zero in at.facts.zeros for line in zero)
    alone = {(x, y) for x, y in at.facts.zeros if 1 in (zeros_in[x], zeros_in[y])}
    assert all(alone <= W.items() for W in at.facts.assignments())


@check("assign.is")
def _(at, pairs):
    assert_optimal(at.facts, cells(pairs))


@check("assign.tie")
def _(at):
    assert_optimal(at.facts, cells(at.given))
    assert set(cells(at.given)) != set(at.facts.assigned)


@check("assign.twice")
def _(at, name):
    assert sum(name in cell for cell in cells(at.given)) > 1


@check("assign.left")
def _(at, x):
    assert x in at.facts.rows and x not in dict(cells(at.given))


@check("total.hint")
@check_advice("remedy.reduced_total")
def _(at):
    assert at.accepted() == [sum(at.facts.terms())]


@check("total.is")
def _(at, sum):
    assert as_terms(sum) == at.facts.terms()


@check("total.reduced")
@check_advice("mistake.reduced_total")
def _(at):
    assert at.given == sum(at.facts.table[cell] for cell in at.facts.assigned)
    assert at.given != sum(at.facts.terms())


@check("total.padded")
def _(at):
    facts, problem = at.facts, at.facts.problem
    dropped = [(x, y) for x, y in facts.assigned if (x, y) not in facts.real]
    assert any(x in problem.rows and y in problem.columns for x, y in dropped)
    assert at.given == facts.objective * sum(facts.padded[cell] for cell in facts.assigned)


@check("total.other")
def _(at, given):
    assert given != sum(at.facts.terms())


# The prices of the columns


@check("column_prices.ask")
def _(at, amounts, rounds):
    facts = at.facts
    assert figures(amounts) == [facts.reductions[y] for y in facts.problem.columns]
    told = [(*numbers_in(it), set(re.findall(r"[xyd]\d", it))) for it in rounds.split("δ")[1:]]
    assert told == facts.rounds


@check("column_prices.round")
def _(at, delta, names):
    assert (delta, set(names)) in at.facts.rounds


@check("column_prices.min")
def _(at):
    assert not at.facts.problem.maximize and at.accepted() == list(at.facts.column_prices())


@check("column_prices.max")
def _(at):
    assert at.facts.problem.maximize and at.accepted() == list(at.facts.column_prices())


@check("column_prices.is")
def _(at, prices):
    assert figures(prices) == list(at.facts.column_prices())


@check("column_prices.wrong")
def _(at, y, given):
    prices = dict(zip(at.facts.problem.columns, at.facts.column_prices(), strict=True))
    assert y == at.subject and given != prices[y]


AWKWARD = [
    tv.Problem([[3]]),
    tv.Problem([[1, 1], [1, 1]]),  # no row or column has only one 0
    tv.Problem([[1, None, 4], [2, None, 3], [5, None, 9]]),  # a column of padding alone
    tv.Problem([[None, None], [4, -0.5], [1, 2]], maximize=True),
]


def test_every_claim_holds_for_the_answer_that_it_is_shown_for():
    for problem, language in [*seeded_problems(20), *((it, "fr") for it in AWKWARD)]:
        sit(claims, problem, "hungarian", language, Working(problem), proof=True)
    claims.assert_complete()
