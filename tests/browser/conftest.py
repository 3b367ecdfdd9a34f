"""Chromium, and Jupyter servers on loopback."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tabourier_viz.player.page import page as page_text
from tests.browser.hosts import Server
from tests.support import unavailable

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def browser():
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        reason = "no Chromium on PATH; install it, or set CHROMIUM to its path"
        unavailable(reason)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A page that can reach nothing but files and loopback. `page.refused` lists other tries."""
    context = browser.new_context(viewport={"width": 1400, "height": 1000}, reduced_motion="reduce")
    opened = context.new_page()
    opened.refused = []

    def refuse(route):
        opened.refused.append(route.request.url)
        route.abort()

    context.route(lambda url: not url.startswith(("file:", "http://127.0.0.1:")), refuse)
    yield opened
    context.close()


@pytest.fixture
def show(page, tmp_path):
    """Opens a run's page. The test fails if the page raises an error or asks for anything."""
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    path = tmp_path / "run é.html"

    def opened(stage, address="", **options):
        path.write_text(page_text(stage.run, stage.options, **options), encoding="utf-8")
        page.goto("about:blank")
        page.goto(path.as_uri() + address)
        return page.locator(".tabourier-player")

    yield opened
    assert all(url.startswith(tmp_path.as_uri()) for url in requests)
    assert (errors, page.refused) == ([], [])


@pytest.fixture(scope="package")
def jupyter(browser, tmp_path_factory):
    """One server, which serves JupyterLab, Notebook and Voilà."""
    with Server(tmp_path_factory.mktemp("jupyter")) as server:
        yield server


@pytest.fixture
def lab(jupyter, page):
    """`lab(*cells)` opens a new notebook in JupyterLab and runs it."""
    yield lambda *cells, **options: jupyter.open(page, cells, **options)
    jupyter.end_kernels()


def pytest_itemcollected(item):
    if "jupyter" in item.fixturenames:
        item.add_marker("slow")
