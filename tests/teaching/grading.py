"""What a field accepts, read as player/grading.js reads it."""

from fractions import Fraction
from itertools import combinations, pairwise


def subsets(items):
    return [set(it) for size in range(len(items) + 1) for it in combinations(items, size)]


def set_verdict(field, keys):
    for has, lacks, verdict in field.faults:
        if keys >= set(has) and not keys & set(lacks):
            return verdict
    if field.otherwise and len(keys) > len(field.answer.split()):
        return field.otherwise
    return field.verdicts["other"]


def chain_verdict(field, traced):
    """The verdict on these keys, with the key that gave it. A blank is [""]."""
    start = field.verdicts.get(f"start {traced[0]}")
    back = traced[::-1] if start and start.right else traced
    keys = [f"end {back[0]}", *map(" ".join, pairwise(back)), f"start {back[-1]}"]
    return _route_verdict(field, keys, keys[1:-1], " ".join(reversed(back)) == field.answer)


def cycle_verdict(field, traced):
    """The same for a cycle, whose last key is its first."""
    links, expected = links_of(traced), links_of(field.answer.split())
    return _route_verdict(field, links, links, set(links) == set(expected))


def links_of(keys):
    return [f"{after} {before}" for before, after in pairwise(keys)]


def route_cost(ceiling, links):
    """None if the ceiling has no cost for one of the links."""
    if set(links) <= set(ceiling.costs):
        return sum(Fraction(ceiling.costs[link]) for link in links)
    return None


def _route_verdict(field, keys, links, is_expected):
    verdicts = [(key, field.verdicts.get(key, field.otherwise)) for key in keys]
    if links and field.ceilings:
        costs = [(it, route_cost(it, links)) for it in field.ceilings]
        met = (it.verdict for it, cost in costs if cost is not None and cost <= Fraction(it.most))
        verdicts.append(("cost", next(met, field.verdicts["dearer"])))
    if not is_expected:
        verdicts.append(("other", field.verdicts.get("other", field.otherwise)))
    return next((it for it in verdicts if not it[1].right), verdicts[-1])


def right_sets(field):
    """Every set of options that is right, by label."""
    labels = {option.key: option.label for option in field.options}
    return [
        set(map(labels.get, keys)) for keys in subsets(labels) if set_verdict(field, keys).right
    ]


def right_numbers(field):
    return {key for key, verdict in field.verdicts.items() if verdict.right}
