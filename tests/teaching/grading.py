"""What a field accepts, read as player/grading.js reads it."""

from itertools import combinations


def subsets(items):
    return [set(it) for size in range(len(items) + 1) for it in combinations(items, size)]


def set_verdict(field, keys):
    for has, lacks, verdict in field.faults:
        if keys >= set(has) and not keys & set(lacks):
            return verdict
    if field.otherwise and len(keys) > len(field.answer.split()):
        return field.otherwise
    return field.verdicts["other"]


def right_sets(field):
    """Every set of options that is right, by label."""
    labels = {option.key: option.label for option in field.options}
    return [
        set(map(labels.get, keys)) for keys in subsets(labels) if set_verdict(field, keys).right
    ]


def right_numbers(field):
    return {key for key, verdict in field.verdicts.items() if verdict.right}
