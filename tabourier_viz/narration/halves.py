"""The two half-iterations in words, with their arithmetic.

The explanations that give each sum a line of its own come first. Running text is for a frame that
has too few lines.
"""

from collections.abc import Iterator
from dataclasses import replace

from ..algorithms.step import Comparison, Step
from .narrator import Explanation
from .phrasebook import Phrasebook

_MOST_LINES = 12  # more comparisons than this are never told one by one
_MOST_REPLAYED = 200
_SAMPLES = 3


def comparison(compared: Comparison, phrasebook: Phrasebook, *, brief: bool = False) -> str:
    """One comparison and what follows from it: "y3: 0 + 3 = 3 < 5, so …"."""
    values = {
        "x": phrasebook.name(compared.x),
        "y": phrasebook.name(compared.y),
        "sum": f"{phrasebook.number(compared.mark_x)} + {phrasebook.operand(compared.value)}",
        "total": compared.total,
        "old": compared.old_mark,
        "L": compared.old_L,
    }
    return phrasebook.say("compare.brief" if brief else f"compare.{compared.outcome}", **values)


def edge(step: Step, phrasebook: Phrasebook) -> Iterator[Explanation]:
    (compared,) = step.comparisons
    values = {
        "x": phrasebook.name(compared.x),
        "y": phrasebook.name(compared.y),
        "mark": compared.mark_x,
        "value": phrasebook.operand(compared.value),
        "total": compared.total,
        "old": compared.old_mark,
        "L": compared.old_L,
    }
    is_better = compared.outcome != "kept"
    point = phrasebook.say("edge.point.better" if is_better else "edge.point.kept", **values)
    told = [point, phrasebook.say("edge.offer", **values)]
    if is_better:
        told.append(phrasebook.say("edge.better", **values))
    yield [*told, phrasebook.say(f"edge.{compared.outcome}", **values)]
    yield [point, comparison(compared, phrasebook)]


def first_point(step: Step, phrasebook: Phrasebook) -> str:
    """What matters most: a new L, then a corrected mark, then a column that is reached at all."""
    before, phrasebook = step.before, replace(phrasebook, longest_list=3)
    old = before.marks_y
    improved = [y for y, mark in step.marks_y.items() if mark != old.get(y)]
    if step.L != before.L:
        if before.L is not None:
            key = "better_L"
        elif step.crosses_y:
            key = "first_L"
        else:
            key = "last_L"
        return phrasebook.say(
            f"first.point.{key}", J=phrasebook.name(step.J), L=step.L, old=before.L
        )
    if corrected := [y for y in improved if y in old]:
        return phrasebook.say("first.point.corrected", columns=phrasebook.names(corrected))
    if improved:
        key = "first.point.reached" if step.L is None else "first.point.no_better"
        return phrasebook.say(key, columns=phrasebook.names(improved), L=step.L)
    return phrasebook.say("first.point.none")


def gains(step: Step, phrasebook: Phrasebook) -> list[str]:
    """The sum behind each new mark of a column. The one that gave L makes the best sample."""
    old, marks_x, origins = step.before.marks_y, step.marks_x, step.origins
    improved = {y: mark for y, mark in step.marks_y.items() if mark != old.get(y)}
    return [
        phrasebook.say(
            "compare.brief",
            y=phrasebook.name(y),
            x=phrasebook.name(origins[y]),
            sum=f"{phrasebook.number(marks_x[origins[y]])} + "
            f"{phrasebook.operand(improved[y] - marks_x[origins[y]])}",
            total=improved[y],
            old=old.get(y),
        )
        for y in sorted(improved, key=lambda y: y != step.J)[:_MOST_LINES]
    ]


def briefs(point: str, sums: list[str], phrasebook: Phrasebook) -> Iterator[Explanation]:
    """For a lecture: a line for each sum, then one sentence with fewer and fewer of them."""
    if 1 < len(sums) <= _SAMPLES:
        yield [point, *_listed(sums, phrasebook)]
    for shown in range(min(len(sums), 2 * _SAMPLES), 0, -1):
        key = "first.all_of_them" if shown == len(sums) else "first.such_as"
        yield [point, phrasebook.say(key, sums=_running(sums[:shown], phrasebook))]


def _listed(sums: list[str], phrasebook: Phrasebook) -> list[str]:
    """The sums as one sentence, of which each is a paragraph."""
    semicolon = phrasebook.say("semicolon").rstrip()
    return [*(text.removesuffix(".") + semicolon for text in sums[:-1]), sums[-1]]


def _running(sums: list[str], phrasebook: Phrasebook) -> str:
    return " ".join(_listed(sums, phrasebook))


def _samples(sums: list[str], total: int, phrasebook: Phrasebook) -> Iterator[list[str]]:
    """A few of `total` sums, as paragraphs: a line for each, then fewer and fewer in one."""
    few = sums[:_SAMPLES]
    if len(few) > 1:
        first, *others = _listed(few, phrasebook)
        yield [first if len(few) == total else phrasebook.say("first.such_as", sums=first), *others]
    for shown in range(len(few), 0, -1):
        key = "first.all_of_them" if shown == total else "first.such_as"
        yield [phrasebook.say(key, sums=_running(few[:shown], phrasebook))]


def first_half(step: Step, phrasebook: Phrasebook) -> Iterator[Explanation]:
    count, point = step.comparison_count, first_point(step, phrasebook)
    rows = phrasebook.names(step.before.crosses_x)
    if not count:
        yield [point, phrasebook.say("first.no_edge", rows=rows)]
        return
    sums = gains(step, phrasebook)
    ending = [phrasebook.say("first.over")] if sums and not step.crosses_y else []
    lead = phrasebook.say("first.lead", rows=rows)
    if count <= _MOST_REPLAYED:
        compared = step.comparisons
        better = [each for each in compared if each.outcome != "kept"]
        if count <= _MOST_LINES:
            yield [point, lead, *(comparison(each, phrasebook) for each in compared), *ending]
        if not better and count > _SAMPLES:
            samples = [comparison(each, phrasebook) for each in compared[:_SAMPLES]]
            yield [point, lead, *samples, phrasebook.say("first.rest", count=count - _SAMPLES)]
        if 0 < len(better) <= _MOST_LINES:
            kept = count - len(better)
            rest = [phrasebook.say("first.rest", count=kept), *ending] if kept else ending
            lines = [comparison(each, phrasebook) for each in better]
            brief = [comparison(each, phrasebook, brief=True) for each in better]
            outcome = _paragraph(_consequences(step, phrasebook) + rest)
            yield [point, lead, *lines, *_paragraph(rest)]
            yield [point, *lines, *_paragraph(rest)]
            yield [point, *_listed(brief, phrasebook), *outcome]
            yield [point, *lines, *ending]
            yield [point, _running(brief, phrasebook), *outcome]
    old = step.before.marks_y
    improved = sum(mark != old.get(y) for y, mark in step.marks_y.items())
    key = "first.tally" if improved else "first.tally_none"
    tally = phrasebook.say(key, rows=len(rows), count=count, improved=improved)
    outcome = _paragraph(_consequences(step, replace(phrasebook, longest_list=_SAMPLES)) + ending)
    for samples in _samples(sums, improved, phrasebook):
        yield [point, tally, *samples, *outcome]
    yield [point, tally, *ending]


def _paragraph(sentences: list[str]) -> list[str]:
    """The sentences as one paragraph, or no paragraph if there are none."""
    return [" ".join(sentences)] if sentences else []


def _consequences(step: Step, phrasebook: Phrasebook) -> list[str]:
    told = []
    if step.crosses_y:
        told.append(phrasebook.say("first.crosses", columns=phrasebook.names(step.crosses_y)))
    if step.L != step.before.L:
        told.append(
            phrasebook.say("first.new_L", J=phrasebook.name(step.J), L=step.L, old=step.before.L)
        )
    return told


def returns(step: Step, phrasebook: Phrasebook, key: str = "second.line") -> list[str]:
    """Each mark that a second half-iteration sets, with its subtraction."""
    old, marks_x, marks_y = step.before.marks_x, step.marks_x, step.marks_y
    mates = {y: x for x, y in step.matching.items()}
    return [
        phrasebook.say(
            key,
            x=phrasebook.name(mates[y]),
            y=phrasebook.name(y),
            mark=marks_y[y],
            value=phrasebook.operand(marks_y[y] - marks_x[mates[y]]),
            total=marks_x[mates[y]],
            old=old.get(mates[y]),
        )
        for y in step.before.crosses_y
    ]


def second_point(step: Step, phrasebook: Phrasebook) -> str:
    phrasebook = replace(phrasebook, longest_list=3)
    return phrasebook.say("second.point", rows=phrasebook.names(step.crosses_x))


def second_half(step: Step, phrasebook: Phrasebook) -> Iterator[Explanation]:
    point, lead, count = (
        second_point(step, phrasebook),
        phrasebook.say("second.lead"),
        len(step.crosses_x),
    )
    crosses = phrasebook.say("second.tally", count=count)
    sums = returns(step, phrasebook, "second.brief")
    if count <= _MOST_LINES:
        lines = returns(step, phrasebook)
        yield [point, lead, *lines, crosses]
        yield [point, *lines, crosses]
        yield [point, *lines]
        yield [point, *_listed(sums, phrasebook)]
        yield [point, _running(sums, phrasebook), crosses]
    for samples in _samples(sums[: count - 1], count, phrasebook):
        yield [point, lead, *samples, crosses]
    yield [point, lead, crosses]
