"""Networks from files, in Python and at the command line."""

import json
import re
from random import Random

import openpyxl
import pytest
from pytest import approx
from scipy.optimize import linprog

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.readers import is_network
from tabourier_viz.runs.methods import FLOW_METHODS
from tests.networks.samples import incidence
from tests.support import DATA, needs_data

TWO_ARCS = tv.Network([("s", "a", 6), ("a", "t", 2.5, 2)])
MARGINS = ",A,B,C,Supply\nNorth,2,3,8,5\nSouth,3,7,10,6\nDemand,4,4,3,"


@needs_data
@pytest.mark.parametrize("algorithm", FLOW_METHODS)
def test_the_samples_of_glpk(algorithm):
    largest, cheapest = (
        tv.read_network(DATA / "networks" / f"sample.{kind}") for kind in ("max", "min")
    )
    assert tv.solve(largest).amount == list(tv.steps(largest, algorithm=algorithm))[-1].amount == 29
    assert tv.solve(cheapest).cost == 213
    last = list(tv.steps(cheapest, algorithm=algorithm))[-1]
    assert (last.amount, len(last.flows)) == (20, 14)
    assert last.cost == 213 or algorithm == "augmenting-paths"


def test_supplies_and_lower_bounds_are_answered_in_the_terms_of_the_file():
    outcomes = []
    for seed in range(120):
        dice, nodes = Random(seed), range(1, 6)
        supplies = [dice.randint(-3, 3) for _ in nodes[1:]]
        supplies.append(-sum(supplies))
        arcs = [
            (*dice.sample(nodes, 2), dice.choice([0, 0, 1, 2]), dice.randint(2, 9), cost)
            for cost in dice.choices(range(-2, 9), k=11)
        ]
        lines = ["p min 5 11", *(f"n {at} {supply}" for at, supply in enumerate(supplies, 1))]
        lines += ["a " + " ".join(map(str, arc)) for arc in arcs]
        network, net_out = tv.read_network("\n".join(lines).encode()), incidence(nodes, arcs)
        best = linprog(
            [arc[4] for arc in arcs], A_eq=net_out, b_eq=supplies, bounds=[it[2:4] for it in arcs]
        )
        outcomes.append(best.success)
        if not best.success:
            with pytest.raises(tv.ProblemError, match="cannot be met") as error:
                tv.steps(network)
            needed, room = re.findall(r"(?:out|carry) (\d+)|no arc", str(error.value))
            assert int(needed) > int(room or 0)
            continue
        for end in (tv.solve(network), list(tv.steps(network))[-1]):
            assert (net_out @ end.flows).tolist() == supplies and end.cost == approx(best.fun)
            assert all(it[2] <= flow <= it[3] for it, flow in zip(arcs, end.flows, strict=True))
    assert 20 < sum(outcomes) < 100


@pytest.mark.parametrize(
    "text",
    [
        "from,to,capacity,cost\ns,a,6,0\na,t,2.5,2",
        "s,a,6\na,t,2.5,2\n",
        "\ufeffCoût;De;Vers;Capacité\r\n;s;a;6\r\n2;a;t;2,5\r\n",
        "tail\thead\tcap\tweight\ns\ta\t6\t0\n\na\tt\t2.5\t2",
    ],
)
def test_a_list_of_arcs(text):
    assert tv.read_network(text.encode()) == TWO_ARCS


def test_one_decimal_mark_holds_for_the_whole_file_and_a_misspelt_node_is_told():
    network = tv.read_network(b"Roads\ns;a;2,5\nA;t;1.200\ns;t;1")
    assert [arc.capacity for arc in network.arcs] == [2.5, 1200, 1]
    assert "no flow can pass 'a', 'A'" in network.reading


def test_the_ends_are_found_or_named():
    text = b"mill,town,4\ntown,port,3"
    assert tv.read_network(text).nodes == ("mill", "town", "port")
    assert tv.solve(tv.read_network(text, sink="town")).amount == 4


def test_a_table_with_margins_in_text_and_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for line in MARGINS.splitlines():
        book.active.append([int(it) if it.isdigit() else it or None for it in line.split(",")])
    book.save(tmp_path / "t.xlsx")
    for source in (MARGINS.encode(), tmp_path / "t.xlsx"):
        assert tv.read_network(source) == tv.examples.transportation()
    with pytest.warns(tv.ReadingWarning, match="tv.read_network"):
        tv.read(MARGINS.encode())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("from,to,capacity\ns,t,many", "Line 2, the capacity"),
        ("from,to,capacity,colour\ns,t,1,red", "colour"),
        ("s,a,1\na,t,-1", "Line 2, a → t"),
        ("a,c,1\nb,c,1", "which node is the source"),
        (MARGINS.replace("8,5", "8,"), "Line 2, cell 5"),
        ("p max 2 1\nn 1 s\nn 2 t\na 1 3 4", "Line 4"),
        ("p max 2 2\nn 1 s\nn 2 t\na 1 2 4", "promises 2 arcs"),
        ("p max 2 1\nn 1 s\na 1 2 4", "n ID t"),
        ("p min 2 1\nn 1 5\nn 2 -4\na 1 2 0 9 1", "supplies exceed the demands by 1"),
        ("p min 2 1\na 1 2 5 3 1", "1 → 2 has the lower bound 5"),
    ],
)
def test_a_bad_file_is_refused_at_its_place(text, words):
    with pytest.raises(tv.ProblemError, match=words):
        tv.read_network(text.encode())


def test_the_commands(tmp_path, capsys):
    def output(*arguments):
        assert not main([*map(str, arguments)])
        return capsys.readouterr().out

    (arcs := tmp_path / "arcs.csv").write_text("from,to,capacity,cost\ns,a,6,0\na,t,3,2")
    (table := tmp_path / "table.csv").write_text(MARGINS)
    assert json.loads(output("solve", arcs, "--json"))["flows"] == [3, 3]
    assert "at the least cost 52" in output("solve", table, "--network", "--certificate")
    assert "A largest flow of 6" in output("solve", arcs, "--sink", "a")
    lines = output("steps", arcs, "--algorithm", "cycle-cancelling", "--json").splitlines()
    assert [json.loads(line)["kind"] for line in lines][:2] == ["start", "largest"]
    assert "coupe" in output("steps", "cut-in-the-middle", "--language", "fr")
    assert "least cost 6" in output("export", arcs, tmp_path / "flow.html")
    assert main(["compare", str(arcs)]) and "etwork" in capsys.readouterr().err


def test_a_line_that_groups_the_headings_does_not_hide_a_network():
    arcs = b"from,to,capacity,cost\n" + b"s,t,1,2\n" * 80
    assert is_network(b"Ends,,Limits,\n" + arcs)
    assert tv.read_network(b"Ends,,Limits,\n" + arcs) == tv.read_network(arcs)
