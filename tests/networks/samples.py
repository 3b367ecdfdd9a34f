"""Seeded networks, and a linear program as their oracle."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import numpy as np
from scipy.optimize import linprog

import tabourier_viz as tv

EXAMPLES = [make() for make in tv.examples.NETWORKS.values()]


def awkward(seed, lowest_cost=0):
    """Parallel and opposite arcs, arcs into s and out of t, zeros, fractions and no limits."""
    dice = Random(seed)
    nodes = ["s", "t", *range(dice.randint(0, 5))]
    unit = dice.choice([1, 1, Fraction(1, 3), Fraction(1, 10)])
    arcs = [("s", dice.choice(nodes[1:])), (dice.choice(["s", *nodes[2:]]), "t")]
    arcs += [dice.sample(nodes, 2) for _ in range(dice.randint(0, 14))]
    return tv.Network(
        (tail, head, None, dice.randint(0, 5))
        if tail != "s" and dice.random() < 0.1
        else (tail, head, dice.randint(0, 7) * unit, dice.randint(lowest_cost, 6) * unit)
        for tail, head in arcs
    )


def layered(count, seed, has_costs):
    """As a teacher would draw one: layers, and a few arcs across them."""
    dice, inner = Random(seed), list("abcdefghijklmnopqruvwx"[: count - 2])
    depth = max(2, round(len(inner) ** 0.5))
    layers, pairs = [["s"], *(inner[at::depth] for at in range(depth)), ["t"]], set()
    for tails, heads in pairwise(layers):
        pairs |= {(tail, dice.choice(heads)) for tail in tails}
        pairs |= {(dice.choice(tails), head) for head in heads}
    pairs |= {tuple(dice.sample(inner, 2)) for _ in range(count // 4)}
    return tv.Network(
        (*pair, dice.randint(1, 12), dice.randint(1, 9) * has_costs) for pair in sorted(pairs)
    )


def incidence(nodes, arcs):
    return np.array([[(arc[0] == node) - (arc[1] == node) for arc in arcs] for node in nodes])


def by_linear_program(network, amount=None):
    """The largest amount, unless one is given; and the least cost of sending it."""
    net_out = incidence(network.nodes[:-1], network.arcs)
    bounds = [(0, None if arc.capacity is None else float(arc.capacity)) for arc in network.arcs]
    zeros = [0] * (len(net_out) - 1)
    if amount is None:
        balanced = {"A_eq": net_out[1:], "b_eq": zeros} if zeros else {}
        amount = -linprog(-net_out[0], bounds=bounds, **balanced).fun
    costs = [float(arc.cost) for arc in network.arcs]
    return amount, linprog(costs, A_eq=net_out, b_eq=[float(amount), *zeros], bounds=bounds).fun
