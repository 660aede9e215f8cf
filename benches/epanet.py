"""Our solver and EPANET's C core on one network."""

import json
import random
import subprocess
import time
from pathlib import Path

import inputs
from wntr.epanet.toolkit import ENepanet

EN_FLOW = 8


def seconds(solver: Path, work: Path, pipes: int, rings: int) -> tuple[float, float]:
    """Ours, then EPANET's: each the best of seven, from the network in memory to its flows."""
    net, chance = inputs.network(pipes - rings), random.Random(2)
    nodes = range(1, len(net.parents))
    links = [(net.parents[node], node, net.bores[node], net.loss_factor(node)) for node in nodes]
    links += [(first, second, 100, 50.0) for first, second in (chance.sample(nodes, 2) for _ in range(rings))]

    # EPANET has no square law of ours, so each pipe is all minor loss.
    lines = ["[RESERVOIRS]", "0 500", "[JUNCTIONS]", *(f"{node} 0 {net.draws[node]}" for node in nodes), "[PIPES]"]
    lines += [f"{index} {a} {b} 0.001 {bore} 150 {factor}" for index, (a, b, bore, factor) in enumerate(links)]
    (work / "net.inp").write_text("\n".join([*lines, "[OPTIONS]", "Units CMH", "[END]", ""]))
    epanet, theirs = ENepanet(), []
    epanet.ENopen(str(work / "net.inp"), str(work / "net.rpt"), "")
    for _ in range(7):
        start = time.perf_counter()
        epanet.ENopenH()
        epanet.ENinitH(10)
        epanet.ENrunH()
        theirs.append(time.perf_counter() - start)
        flows = [epanet.ENgetlinkvalue(index + 1, EN_FLOW) for index in range(len(links))]
        epanet.ENcloseH()
    epanet.ENclose()

    resistances = [inputs.resistance(factor, bore) for _, _, bore, factor in links]
    given = {"draws": net.draws, "edges": [link[:2] for link in links], "resistances": resistances}
    (work / "net.json").write_text(json.dumps(given))
    ours = json.loads(subprocess.run([solver, work / "net.json"], check=True, capture_output=True).stdout)
    misfit = sum(abs(a - b) for a, b in zip(ours["flows"], flows, strict=True)) / sum(map(abs, flows))
    if misfit > 0.005:
        raise ValueError(f"the two programs' flows differ by {misfit:.2%}")
    return ours["seconds"], min(theirs)
