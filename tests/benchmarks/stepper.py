"""Key press to new frame in JupyterLab, against the usual recipe; and a run of 10,000 steps.

    python -m tests.benchmarks.stepper

Both are timed in the browser, in one notebook, from the key event until the new picture is in the
page and laid out (for an image: decoded). The next screen refresh shows it.
"""

import random
import shutil
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.browser.hosts import Server, expect_step

RECIPE_PRESSES, REFRESH_MS = 20, 1000 / 60
STEPPER = "import tabourier_viz as tv\nw = tv.explore(tv.examples.hard({side})); w"
RECIPE = """
import ipywidgets, matplotlib.pyplot as plt, networkx as nx
graph = w.problem.to_networkx()
places = nx.bipartite_layout(graph, w.problem.rows)
labels = nx.get_edge_attributes(graph, "weight")

def draw(index):
    matching = w.steps[index].matching
    colours = ["r" if matching.get(x) == y else "k" for x, y in graph.edges]
    _, ax = plt.subplots(figsize=(12.8, 7.2), dpi=100)
    nx.draw_networkx(graph, places, ax=ax, edge_color=colours)
    nx.draw_networkx_edge_labels(graph, places, labels, ax=ax)
    ax.set_title(index)
    plt.show()

slider = ipywidgets.IntSlider(max=len(w.steps) - 1)
ipywidgets.VBox([slider, ipywidgets.interactive_output(draw, {"index": slider})])
"""
ARM = """([selector, attribute]) => {
    const read = () => document.querySelector(selector)?.getAttribute(attribute);
    const old = read();
    let pressed;
    addEventListener("keydown", () => (pressed = performance.now()), {capture: true, once: true});
    window.latency = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`${selector} did not change`)), 20000);
        const observer = new MutationObserver(async () => {
            if (!read() || read() === old) return;
            observer.disconnect();
            const shown = document.querySelector(selector);
            await shown.decode?.();
            shown.getBoundingClientRect();
            resolve(performance.now() - pressed);
        });
        observer.observe(document.body, {subtree: true, childList: true, attributes: true});
    });
}"""
PEAK_MB = "import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6)"


def latencies(page, selector, attribute, presses):
    times = []
    for _ in range(presses):
        page.evaluate(ARM, [selector, attribute])
        page.keyboard.press("ArrowRight")
        times.append(page.evaluate("latency"))
        page.wait_for_timeout(150)
    return times


def key_to_frame(server, page):
    print("| Table | Steps | Median ms | Slowest | Over one refresh | Recipe, median ms | Ratio |")
    print("|---" * 7 + "|")
    for side in (5, 8, 12):
        notebook = server.open(page, [STEPPER.format(side=side), RECIPE])
        page.locator(".widget-output img").wait_for(timeout=90_000)
        total = int(notebook.python("print(len(w.steps))"))
        expect_step(notebook.players.first, 1)
        notebook.players.first.focus()
        ours = latencies(page, ".tabourier-player", "data-step", total - 1)
        page.locator(".noUi-handle").focus()
        theirs = median(latencies(page, ".widget-output img", "src", RECIPE_PRESSES))
        late = sum(time > REFRESH_MS for time in ours)
        print(
            f"| {side} × {side} | {len(ours)} | {median(ours):.1f} | {max(ours):.1f} | {late} "
            f"| {theirs:.0f} | {theirs / median(ours):.0f} |"
        )
        server.end_kernels()


def long_run(server, page):
    notebook = server.open(page, ["import tabourier_viz as tv"])
    notebook.python("problem = tv.examples.multiplication(100)")
    source = "jupyterapp.shell.currentWidget.content.widgets[0].model.sharedModel.setSource"
    page.evaluate(f"{source}('w = tv.explore(problem); w')")
    started = page.evaluate("performance.now()")
    notebook.command("notebook:run-all-cells")
    page.wait_for_function("document.querySelector('.tabourier-player[data-step]')")
    first = page.evaluate("performance.now()") - started

    total, rng, jumps = int(notebook.python("print(len(w.steps))")), random.Random(0), []
    for index in rng.sample(range(1, total), 100):
        started = page.evaluate("performance.now()")
        notebook.players.first.get_by_role("slider").fill(str(index))
        page.wait_for_function(f"document.querySelector('[data-step=\"{index + 1}\"]')")
        jumps.append(page.evaluate("performance.now()") - started)
    heap = page.evaluate("performance.memory.usedJSHeapSize") / 1e6
    print(f"\n{total} steps: first frame after {first / 1000:.1f} s")
    print(f"100 random jumps: median {median(jumps):.0f} ms, slowest {max(jumps):.0f} ms")
    print(f"kernel's peak {float(notebook.python(PEAK_MB)):.0f} MB, page's heap {heap:.0f} MB")


if __name__ == "__main__":
    with TemporaryDirectory() as home, Server(Path(home)) as server, sync_playwright() as driver:
        options = {"executable_path": shutil.which("chromium")}
        browser = driver.chromium.launch(args=["--enable-precise-memory-info"], **options)
        page = browser.new_page(viewport={"width": 1400, "height": 1000})
        key_to_frame(server, page)
        long_run(server, page)
