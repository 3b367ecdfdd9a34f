"""Time `solve` against its peers, from the array to the answer, and compare the answers.

    python tests/benchmarks/solve.py [--repeats N] [WORD ...]

Words pick the cases whose names contain them. Runs are interleaved; each figure is the least
CPU time of its repeats.
"""

import argparse
import math
import platform
import time
import tracemalloc
from importlib.metadata import version

import lap
import networkx as nx
import numpy as np
from munkres import Munkres
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

from tabourier_viz.solver import check_certificate, solve

MILLION = 10**6
PEERS = ("numpy", "scipy", "networkx", "munkres", "lap")


def rng():
    return np.random.default_rng(1972)


def integers(height, width=None, top=MILLION):
    return rng().integers(1, top + 1, (height, width or height))


def floats(size):
    return rng().random((size, size))


def holes(table, share, filler=math.inf):
    return np.where(np.random.default_rng(1).random(table.shape) < share, filler, table)


def products(size):
    return np.outer(np.arange(1, size + 1), np.arange(1, size + 1))


def distances(size):
    a, b = rng().random((2, size, 2))
    return np.linalg.norm(a[:, None] - b[None], axis=2)


def crowded(size):
    """Half the rows can use only a quarter of the columns."""
    table = integers(size).astype(float)
    table[size // 2 :, size // 4 :] = math.inf
    return table


def edges(height, width, degree, *, top=MILLION, complete=True, decimals=False):
    """`degree` random edges a row. If `complete`, one of them lies on a hidden assignment."""
    random = rng()
    columns = random.integers(0, width, (height, degree))
    if complete:
        columns[:, 0] = random.permutation(width)[:height]
    keys = np.unique(np.arange(height)[:, None] * width + columns)
    values = random.random(len(keys)) + 1 if decimals else random.integers(1, top + 1, len(keys))
    return sparse.csr_array((values, np.divmod(keys, width)), shape=(height, width))


def band(size):
    offsets = range(-3, 4)
    diagonals = [integers(7, size)[k, : size - abs(k)].astype(float) for k in offsets]
    return sparse.diags_array(diagonals, offsets=offsets).tocsr()


def ours(table, maximize=False):
    return float(solve(table, maximize=maximize).value)


def scipy_dense(table, maximize=False):
    table = np.asarray(table, dtype=float)
    return table[linear_sum_assignment(table, maximize)].sum()


def scipy_sparse(table):
    return table[min_weight_full_bipartite_matching(table)].sum()


def scipy_dense_padded(table):
    """scipy refuses a table with no complete assignment, so a large value stands in."""
    large = MILLION * len(table)
    return scipy_dense(np.minimum(table, large)) % large


def scipy_sparse_padded(table):
    """The same on lists: each row gets a dear column of its own."""
    large = MILLION * table.shape[0]
    spare = sparse.eye_array(table.shape[0], dtype=np.int64) * large
    return scipy_sparse(sparse.hstack([table, spare], format="csr")) % large


def graph_of(table):
    graph = nx.Graph()
    cells = np.ndenumerate(table)
    graph.add_weighted_edges_from((x, len(table) + y, int(value)) for (x, y), value in cells)
    return graph


def networkx_bipartite(table):
    graph = graph_of(table)
    mates = nx.bipartite.minimum_weight_full_matching(graph, range(len(table)))
    return sum(graph[x][mates[x]]["weight"] for x in range(len(table)))


def networkx_general(table):
    graph = graph_of(table)
    return sum(graph.edges[edge]["weight"] for edge in nx.min_weight_matching(graph))


def lapjv(table):
    return lap.lapjv(table.astype(float))[0]


def munkres(table):
    return sum(table[cell] for cell in Munkres().compute(table.tolist()))


# name: (the table, its peer, options)
CASES = {
    "full 800, integers": (lambda: integers(800), scipy_dense),
    "full 200, integers": (lambda: integers(200), scipy_dense),
    "full 2,000, integers": (lambda: integers(2000), scipy_dense),
    "full 800, maximising": (lambda: integers(800), scipy_dense, {"maximize": True}),
    "full 800, values 1 to 10": (lambda: integers(800, top=10), scipy_dense),
    "full 800, values 1 to 1,000": (lambda: integers(800, top=1000), scipy_dense),
    "full 800, multiplication table": (lambda: products(800), scipy_dense),
    "full 800, random floats": (lambda: floats(800), scipy_dense),
    "full 800, random float32": (lambda: floats(800).astype(np.float32), scipy_dense),
    "full 800, floats, distances": (lambda: distances(800), scipy_dense),
    "full 800, floats, sevenths": (lambda: integers(800, top=1000) / 7, scipy_dense),
    "full 800, floats, all tied": (lambda: np.add.outer(*rng().random((2, 800))), scipy_dense),
    "full 800, floats and 1e18": (lambda: holes(floats(800), 0.3, 1e18), scipy_dense),
    "full 800, floats and a few -1e12": (lambda: holes(floats(800), 0.0005, -1e12), scipy_dense),
    "full 800, integers to 1e18": (lambda: integers(800, top=10**18), scipy_dense),
    "full 800, integers to 1e36": (lambda: integers(800).astype(object) ** 6, scipy_dense),
    "full 800, a tenth forbidden": (lambda: holes(integers(800), 0.1), scipy_dense),
    "full 800, incomplete": (lambda: crowded(800), scipy_dense_padded),
    "tall 4,000 × 400": (lambda: integers(4000, 400), scipy_dense),
    "wide 400 × 4,000": (lambda: integers(400, 4000), scipy_dense),
    "sparse 20,000 × 100,000": (lambda: edges(20_000, 100_000, 10), scipy_sparse),
    "sparse wide, floats": (lambda: edges(20_000, 100_000, 10, decimals=True), scipy_sparse),
    "sparse tall 100,000 × 20,000": (lambda: edges(20_000, 100_000, 10).T.tocsr(), scipy_sparse),
    "sparse square 2,000": (lambda: edges(2000, 2000, 10), scipy_sparse),
    "sparse square 20,000": (lambda: edges(20_000, 20_000, 10), scipy_sparse),
    "sparse square 20,000, 1 to 10": (lambda: edges(20_000, 20_000, 10, top=10), scipy_sparse),
    "sparse 20,000 × 20,100": (lambda: edges(20_000, 20_100, 10), scipy_sparse),
    "sparse band 20,000": (lambda: band(20_000), scipy_sparse),
    "sparse 5,000, incomplete": (lambda: edges(5000, 5000, 3, complete=False), scipy_sparse_padded),
    "networkx bipartite, 200": (lambda: integers(200), networkx_bipartite),
    "networkx bipartite, 800": (lambda: integers(800), networkx_bipartite),
    "networkx general, 200": (lambda: integers(200), networkx_general),
    "lapjv, 200": (lambda: integers(200), lapjv),
    "lapjv, 800": (lambda: integers(800), lapjv),
    "lapjv, 2,000": (lambda: integers(2000), lapjv),
    "munkres, 200": (lambda: integers(200), munkres),
    "munkres, 800": (lambda: integers(800), munkres),
}
PATIENCE = 5  # seconds; a peer that takes longer is not run again


def race(name, repeats):
    make, peer, *rest = CASES[name]
    table, options = make(), rest[0] if rest else {}
    best, answers = {ours: math.inf, peer: math.inf}, {}
    for _ in range(repeats):
        for runner in best:
            if runner not in answers or best[runner] < PATIENCE:
                start = time.process_time()
                answers[runner] = runner(table, **options)
                best[runner] = min(best[runner], time.process_time() - start)
    assert math.isclose(answers[ours], answers[peer], rel_tol=1e-6), (name, answers)
    assert check_certificate(solve(table, **options))
    mine, theirs = best[ours], best[peer]
    print(f"| {name} | {mine * 1e3:,.1f} | {theirs * 1e3:,.1f} | {mine / theirs:.2g} |", flush=True)


def memory():
    print("\n| sparse table | edges | peak MB | bytes an edge |\n|---|--:|--:|--:|")
    for height, degree in ((5_000, 10), (20_000, 10), (80_000, 10), (20_000, 40)):
        table = edges(height, 5 * height, degree)
        tracemalloc.start()
        solve(table)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        shape = f"{height:,} × {5 * height:,}"
        print(f"| {shape} | {table.nnz:,} | {peak / 1e6:.1f} | {peak / table.nnz:.0f} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("words", nargs="*", default=[""])
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    versions = (f"{name} {version(name)}" for name in PEERS)
    print(f"Python {platform.python_version()}, {', '.join(versions)}\n")
    print("| table | solve, ms | peer, ms | ratio |\n|---|--:|--:|--:|")
    for name in CASES:
        if any(word in name for word in arguments.words):
            race(name, arguments.repeats)
    if any(word in "memory" for word in arguments.words):
        memory()


if __name__ == "__main__":
    main()
