"""SciPy's SLSQP on the benchmark's instances, as a stand-in for a Solver-style workflow. Excel's Solver is not run.

Reads instances as JSON from standard input, and prints the seconds taken and each instance's cost. As a planner would,
it solves once from the economic order quantity with m free, then again with m rounded down and up.
"""
import json
import math
import sys
import time

from scipy.optimize import minimize


def cost(p, Q, k, L, m, S):
    D, mean, normal = p["D"], p["Ymax"] / 2, sum(part[0] for part in p["leadTime"])
    M = -math.log1p(-p["Ymax"]) / p["Ymax"]
    crash, cut = 0, normal - L
    for longest, shortest, per_day in sorted(p["leadTime"], key=lambda part: part[2]):
        days = max(0, min(cut, longest - shortest))
        crash, cut = crash + days * per_day, cut - days
    s = p["sigma"] * math.sqrt(L / 7)
    short = s * (math.exp(-k * k / 2) / math.sqrt(2 * math.pi) - k * math.erfc(k / math.sqrt(2)) / 2)
    lost, load = 1 - p["beta"], D * M / p["P"]
    order = p["A0"] * (1 - p["tau"] * math.log(L / normal)) + crash + (p["pi"] + lost * p["pi0"]) * short + S / m
    stock = (M - 1) * Q * D / p["gamma"] + (1 - mean) * Q / 2 + k * s + lost * short
    vendor_stock = Q / 2 * (m * (1 - load) - 1 + 2 * load)
    capital = p["alphaS"] * p["Cs"] * math.log(p["S0"] / S) if p["Cs"] else 0
    quality = p["u"] * D * M + (M - 1) * p["v"] * D
    return D * M / Q * order + p["rb"] * p["Cb"] * stock + p["rv"] * p["Cv"] * vendor_stock + capital + quality


def solve(p):
    normal, shortest = (sum(part[i] for part in p["leadTime"]) for i in (0, 1))
    start = [math.sqrt(2 * p["D"] * p["A0"] / (p["rb"] * p["Cb"])), 1, normal, 1, p["S0"]]
    unit = cost(p, *start)

    def run(guess, shipments):
        # Every variable, and the cost, is scaled to 1 at the start.
        bounds = [(1e-3, None), (0, 8), (shortest / normal, 1), shipments, (1e-6 if p["Cs"] else 1, 1)]
        scaled = lambda x: cost(p, *(a * b for a, b in zip(x, start))) / unit
        return minimize(scaled, guess, method="SLSQP", bounds=bounds, options={"ftol": 1e-12, "maxiter": 300})

    free = run([1] * 5, (1, None)).x
    whole = {max(1, math.floor(free[3])), math.ceil(free[3])}
    return unit * min(run([*free[:3], m, free[4]], (m, m)).fun for m in whole)


instances = json.load(sys.stdin)
began = time.perf_counter()
costs = [solve(instance) for instance in instances]
print(json.dumps({"seconds": time.perf_counter() - began, "costs": costs}))
