"""Writes rings.json: looped networks with the flows that EPANET finds in them.

Run it with `pip install wntr`. Each pipe's resistance, by Shifrinson's formula, goes to EPANET
as a minor loss, so that both programs solve the same square-law network.
"""

import json
import math
import random
import tempfile
from pathlib import Path
from typing import Any

import wntr


def network(seed: int, size: int, rings: int) -> dict[str, Any]:
    chance = random.Random(seed)
    parents = [max(0, node - chance.randint(1, 6)) for node in range(size)]
    draws = [0.0] + [chance.choice([0, 0, 3, 5, 8, 12]) for _ in range(size - 1)]
    beyond = draws.copy()
    for node in range(size - 1, 0, -1):
        beyond[parents[node]] += beyond[node]
    bores = [50, 70, 82, 100, 125, 150, 207, 259, 309, 408, 514]
    pipes = []
    for node in range(1, size):
        bore = next(b for b in bores if beyond[node] / (900 * math.pi * (b / 1000) ** 2) < 1.3)
        pipes.append([parents[node], node, chance.randint(20, 200), bore, chance.randint(0, 6)])
    while len(pipes) < size - 1 + rings:
        a, b = chance.sample(range(size), 2)
        if all({a, b} != set(pipe[:2]) for pipe in pipes):
            pipes.append([a, b, chance.randint(50, 400), chance.choice(bores[:6]), 2])
    return {"draws_m3h": draws, "pipes": pipes, "flows_m3h": solve(draws, pipes)}


def solve(draws: list[float], pipes: list[list[int]]) -> list[float]:
    model = wntr.network.WaterNetworkModel()
    model.options.hydraulic.accuracy = 1e-8
    model.options.hydraulic.trials = 500
    model.options.hydraulic.inpfile_units = "CMH"
    model.add_reservoir("0", base_head=200)
    for node, draw in enumerate(draws[1:], 1):
        model.add_junction(str(node), base_demand=draw / 3600)
    for index, (a, b, length, bore, local) in enumerate(pipes):
        loss = 0.11 * (0.5 / bore) ** 0.25 * length / (bore / 1000) + local
        model.add_pipe(f"p{index}", str(a), str(b), 1e-3, bore / 1000, 150, minor_loss=loss)
    with tempfile.TemporaryDirectory() as folder:
        flows = wntr.sim.EpanetSimulator(model).run_sim(f"{folder}/run").link["flowrate"]
    return [round(float(flows[f"p{index}"].iloc[0]) * 3600, 4) for index in range(len(pipes))]


if __name__ == "__main__":
    cases = [network(*case) for case in [(1, 8, 1), (2, 25, 4), (3, 60, 15), (4, 200, 40)]]
    Path(__file__).with_name("rings.json").write_text(json.dumps(cases) + "\n")
