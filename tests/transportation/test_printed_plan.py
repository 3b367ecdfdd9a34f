"""A transportation problem's answer is printed as a plan, and its key steps show how it began."""

import tabourier_viz as tv
from tabourier_viz.runs.steps import run_on


def test_only_the_cells_in_use_are_listed_with_what_is_left():
    network = tv.Network.from_table([[1, None], [5, None]], supply=[2, 4], demand=[3, 1])
    assert str(tv.solve(network)).splitlines() == [
        "A plan that ships 3, at the minimum cost 7",
        "from  to  amount",
        "----  --  ------",
        "x1    y1       2",
        "x2    y1       1",
        "Supply left over: 3 at x2",
        "Demand not met: 1 at y2",
    ]


def test_a_network_with_supplies_is_a_plan_too_and_its_names_stay_text():
    network = tv.Network([("<b>", "c", None, 2)], supplies={"<b>": 3, "c": -3})
    html = tv.solve(network)._repr_html_()
    assert "A plan that ships 3, at the minimum cost 6" in html and "&lt;b&gt;" in html


def test_the_key_steps_keep_vogels_penalties():
    run = run_on(tv.examples.three_first_plans(), "modi", start="vogel")
    assert [run.steps[at].kind for at in run.key_moments()].count("allocate") == 6
