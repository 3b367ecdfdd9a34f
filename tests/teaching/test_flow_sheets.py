"""A class's sheets on flows: the files, and the teacher's own networks."""

import csv
from itertools import permutations

import networkx as nx
import pytest
from pypdf import PdfReader

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.cli.steering import start_in
from tabourier_viz.readers.networks import arcs_csv
from tests.networks.test_flow_exercises import graph_of, least_cost, minimum_cuts
from tests.phrases.printed_flows import PrintedFlows
from tests.pictures.geometry import texts


def answers_in(folder):
    return list(csv.DictReader((folder / "answers.csv").read_text("utf-8").splitlines()))


def test_the_answers_agree_with_networkx_on_the_saved_networks(tmp_path):
    files = tv.exercise_sheets(tmp_path, algorithm="cycle-cancelling", count=2, rows=4)
    assert [it.name for it in files[3:]] == ["network-01.csv", "network-02.csv"]
    assert len(PdfReader(files[0]).pages) == 4
    for file, line in zip(files[3:], answers_in(tmp_path), strict=True):
        network = tv.read_network(file)
        graph = graph_of(network)
        assert int(line["value"]) == nx.maximum_flow_value(graph, "s", "t")
        assert set(line["minimum_cut"].split(", ")) in minimum_cuts(network)
        start, final = (
            next(tv.steps(network, algorithm="cycle-cancelling", start=start_in(it, network.nodes)))
            for it in (line["start"], line["flows"])
        )
        assert start.cost > final.cost == int(line["cost"]) == least_cost(graph)


@pytest.mark.slow
def test_the_command_takes_a_file_and_a_start(tmp_path):
    network, folder = tv.examples.bad_choices(), tmp_path / "exam"
    (file := tmp_path / "pipes.csv").write_text(arcs_csv(network))
    assert main(["exercises", str(folder), "--problem", str(file), "--start", "blocking"]) == 0
    (line,) = answers_in(folder)
    assert (line["value"], line["augmentations"], line["unique_cut"]) == ("20", "1", "no")
    assert tv.read_network(folder / "network-01.csv") == network


def test_long_labels_are_lettered_and_explained():
    arcs = [("The old waterworks", "=Town hall", 2.5), ("=Town hall", "Harbour", 1.25)]
    printed = PrintedFlows(tv.Network(arcs, arcs[0][0], "Harbour"), "augmenting-paths")
    printed.assert_key_is_right()
    (names,) = texts(printed.sheet[0], "goal 2")
    assert names.text == "s = The old waterworks; a = =Town hall; t = Harbour"


def test_cycle_cancelling_gets_a_cycle_even_if_its_first_maximum_flow_is_the_cheapest():
    network = tv.Network([("s", "a", 2, 1), ("a", "t", 2, 1), ("a", "b", 2, 3), ("b", "t", 2, 3)])
    printed = PrintedFlows(network, "cycle-cancelling")
    printed.assert_key_is_right()
    assert printed.start == [2, 0, 2, 2]


LINE = [("s", "a", 2), ("a", "t", 3)]


@pytest.mark.parametrize(
    ("network", "algorithm", "message"),
    [
        (tv.Network(LINE, directed=False), None, "is undirected"),
        (tv.Network([*LINE, ("a", "a", 1)]), None, "has a loop at a"),
        (tv.Network([*LINE, ("s", "a", 1)]), None, "has two arcs s → a"),
        (tv.Network(LINE, supplies={"s": 2, "t": -2}, lower=[1, 0]), None, "supplies and lower"),
        (tv.Network(LINE), "shortest-paths", "has no costs"),
        (tv.Network([("t", "s", 2)]), None, "can carry no flow"),
        (tv.Network([(at, at + 1, 1) for at in range(14)], 0, 14), None, "15 nodes and 14 arcs"),
        pytest.param(
            tv.Network([(*it, 10**14) for it in permutations("sabcdt", 2)]),
            None,
            "cannot be drawn",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_an_unsuitable_network_is_refused_with_the_cause(tmp_path, network, algorithm, message):
    with pytest.raises(tv.ProblemError, match=f"Network 2 .*{message}"):
        own = [tv.examples.cheapest_path_undone() if algorithm else tv.Network(LINE), network]
        tv.exercise_sheets(tmp_path / "exam", problem=own, algorithm=algorithm)
    assert not (tmp_path / "exam").exists()
