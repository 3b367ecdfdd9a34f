"""The last step: the certificate, in words that a student can verify."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from ..algorithms.step import Step
from ..model.exact import Number
from ..model.table import Label
from ..solver import Certificate, certify
from .voice import Voice


@lru_cache(maxsize=8)
def final_certificate(done: Step) -> Certificate:
    """The proof that the pairs on which a run ends are optimal."""
    return certify(done.problem, done.matching)


def prices(step: Step) -> tuple[Number | None, Mapping[Label, Number], Mapping[Label, Number]]:
    """The base and the prices of rows and columns. The textbook form u + v has no base."""
    certificate = final_certificate(step)
    if certificate.u is None or certificate.v is None:
        return certificate.base, certificate.price_x, certificate.price_y
    return None, certificate.u, certificate.v


def tellings(step: Step, voice: Voice) -> Iterator[list[str]]:
    if not step.size:
        yield [voice.say("done.nothing")]
        return
    result = voice.say("done.result", size=step.size, value=step.value)
    base, of_x, of_y = prices(step)
    totals = [sum(of_x.values()), sum(of_y.values())]
    if base is None:
        rule = voice.say("done.prices")
        sample = voice.say(
            "done.sample", check=_checker(step, voice)(*next(iter(step.matching.items())))
        )
        bound = voice.say("done.bound", sum=voice.sum(totals), value=step.value)
        yield [result, f"{rule} {sample}", bound]
        yield [result, rule, bound]
        yield [result, rule]
        return
    rule = voice.say("done.base", base=base)
    total = voice.sum([step.size * base, sum(totals)])
    bound = voice.say("done.base_bound", size=step.size, sum=total, value=step.value)
    yield [result, _hall(step, voice), f"{rule} {bound}"]
    yield [result, _hall(step, replace(voice, longest_list=3)), f"{rule} {bound}"]
    yield [result, _hall(step, voice, named=False), f"{rule} {bound}"]
    yield [result, _hall(step, voice, named=False), rule]


def brief(step: Step, voice: Voice) -> list[str]:
    is_square = step.size == len(step.problem.columns)
    key = "base" if prices(step)[0] is not None else "square" if is_square else "wide"
    result = voice.say("done.result", size=step.size, value=step.value)
    return [result, voice.say(f"done.brief.{key}", value=step.value)]


def _hall(step: Step, voice: Voice, named: bool = True) -> str:
    certificate = final_certificate(step)
    rows = voice.names(x for x in step.table.rows if x in certificate.hall_rows)
    columns = voice.names(y for y in step.table.columns if y in certificate.hall_columns)
    key = "done.hall_isolated" if not columns else "done.hall" if named else "done.hall_counted"
    return voice.say(
        key,
        rows=rows,
        columns=columns,
        row_count=len(rows),
        column_count=len(columns),
        left=len(rows) - len(columns),
    )


def checks(step: Step, voice: Voice) -> list[str]:
    """The certificate's inequality on every allowed cell."""
    table, check = step.problem.table, _checker(step, voice)
    return [
        check(table.rows[x], table.columns[y])
        for x, edges in enumerate(table.edges)
        for y, _ in edges
    ]


def _checker(step: Step, voice: Voice) -> Callable[[Label, Label], str]:
    base, of_x, of_y = prices(step)

    def check(x: Label, y: Label) -> str:
        terms = [of_x[x], of_y[y]] if base is None else [base, of_x[x], of_y[y]]
        value = step.problem.table.value(x, y)
        return voice.say(
            "done.check_tight" if sum(terms) == value else "done.check_slack",
            x=voice.name(x),
            y=voice.name(y),
            sum=voice.sum(terms),
            total=sum(terms),
            value=value,
        )

    return check
