"""A transportation plan made by hand, in a real JupyterLab on a laptop's screen."""

from playwright.sync_api import expect

from tests.browser.hosts import assert_fits, press, serious_findings, snapshot


def test_a_plan_with_a_dummy_by_clicks(lab, page):
    page.set_viewport_size({"width": 1366, "height": 768})
    notebook = lab(
        "import tabourier_viz as tv\n"
        "mine = tv.try_it(tv.Network.from_table([[4, 1], [2, 3]], [5, 7], [5, 5])); mine"
    )
    widget = notebook.players.first
    expect(widget).to_have_attribute("aria-busy", "false", timeout=90_000)
    told, tableau = widget.get_by_role("status"), widget.locator("[data-panel=table]")

    def click(row, column):
        down, across = (tableau.get_by_text(it, exact=True).bounding_box() for it in (row, column))
        page.mouse.click(across["x"] + across["width"] / 2, down["y"] + down["height"] / 2)

    click("x1", "dummy")
    expect(told).to_contain_text("the dummy then takes what is left")
    click("x1", "y1")
    expect(told).to_contain_text("So far you ship 5 of 10")
    click("x2", "y2")
    expect(told).to_contain_text("complete, with a total cost of 35")
    press(widget, "How good is it?")
    press(widget, "Apply this improvement")
    press(widget, "How good is it?")
    expect(told).to_contain_text("only optimal plan, with a total cost of 15")
    snapshot(page, "try-plan-optimal")
    assert_fits(widget, width=1366, height=530)
    assert serious_findings(page) == []
    notebook.eventually("mine.plan", "{('x1', 'y2'): 5, ('x2', 'y1'): 5}")
