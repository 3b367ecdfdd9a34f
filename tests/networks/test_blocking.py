"""start="blocking": a flow that no path of forward arcs can increase."""

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.model.network import standard_form
from tabourier_viz.readers.networks import arcs_csv
from tests.networks.test_general_networks import SOLVABLE, assert_is_optimal

BAD = tv.examples.bad_choices()


def test_on_any_network_no_forward_path_is_left_and_the_run_still_ends_on_an_optimum():
    for network, optimum in SOLVABLE[:20]:
        first, *_, done = tv.steps(network, algorithm="cycle-cancelling", start="blocking")
        form, graph = standard_form(network), nx.DiGraph()
        graph.add_nodes_from(form.nodes)
        for at, (arc, flow) in enumerate(zip(form.arcs, first.state.flows, strict=True)):
            if flow >= 0 and flow != arc.capacity:
                graph.add_edge(arc.tail, arc.head)
            if form.is_edge(at) and flow <= 0 and -flow != arc.capacity:
                graph.add_edge(arc.head, arc.tail)
        assert not nx.has_path(graph, form.source, form.sink)
        assert_is_optimal(done, network, optimum)


def test_one_that_is_not_maximum_is_preferred():
    assert next(tv.steps(BAD, start="blocking")).flows == (10, 9, 1, 9, 10)
    assert next(tv.steps(tv.Network([("s", "t", 3)]), start="blocking")).flows == (3,)


def test_an_unbounded_flow_is_refused():
    with pytest.raises(tv.ProblemError, match="The flow is unbounded"):
        tv.steps(tv.Network([("s", "t", None)]), start="blocking")


def test_the_widgets_and_the_commands_take_it(tmp_path, capsys):
    assert tv.explore(BAD, start="blocking").steps[0].amount == 19
    assert tv.try_it(BAD, start="blocking").flows == (10, 9, 1, 9, 10)
    (file := tmp_path / "network.csv").write_text(arcs_csv(BAD))
    assert main(["steps", str(file), "--start", "blocking"]) == 0
    assert "a given flow, of value 19" in capsys.readouterr().out
