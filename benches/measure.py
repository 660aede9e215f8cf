"""Prints the table of docs/performance.md. Usage: measure.py PROGRAM SOLVER [SMALL.xlsx LARGE.xlsx]"""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import epanet
import inputs

SAMPLE = Path(__file__).parent.parent / "samples/hydraulic.xlsx"


@dataclass(order=True)
class Cost:
    seconds: float
    mib: float


def cost(*command: str | Path, runs: int = 1, before: Callable[[], None] = lambda: None) -> Cost:
    """The fastest run's time, and the greatest peak memory. GNU time keeps Python's own out of it."""
    costs = []
    for _ in range(runs):
        before()
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(f"{command} failed:\n{done.stdout[:2000]}{done.stderr[:2000]}")
        costs.append(Cost(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024))
    return Cost(min(costs).seconds, max(one.mib for one in costs))


def row(work: str, measured: str, value: float, unit: str, least: float = 0, most: float = 0) -> None:
    target = f"≥ {least:g}" if least else f"≤ {most:g}"
    is_met = value >= least if least else value <= most
    shown = f"{value:.0f}" if value >= 100 else f"{value:.1f}"
    print(f"| {work} | {measured} | {shown}{unit} | {target} | {'met' if is_met else 'MISSED'} |", flush=True)


def against_office(name: str, program: Path, book: Path, work: Path, times: float, mib: float, runs: int) -> Cost:
    ours = cost(program, "report", book, "-o", work, runs=runs)
    profile = f"-env:UserInstallation={(work / 'profile').as_uri()}"
    results = work / f"{book.stem}.results.xlsx"
    office = cost("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", work, results, runs=runs - 1)
    measured = f"{ours.seconds:.2f} s against {office.seconds:.2f} s"
    row(f"{name}: faster than LibreOffice", measured, office.seconds / ours.seconds, "×", least=times)
    row(f"{name}: peak memory", "", ours.mib, " MiB", most=mib)
    return ours


def growth(name: str, small: Cost, large: Cost) -> None:
    row(f"{name}: time", f"{small.seconds:.2f} s to {large.seconds:.2f} s", large.seconds / small.seconds, "×", most=12)
    row(f"{name}: memory", f"{small.mib:.0f} to {large.mib:.0f} MiB", large.mib / small.mib, "×", most=12)


def batches(program: Path, work: Path) -> None:
    out = work / "batch"
    few, many = (inputs.district(work / f"district-{count}", SAMPLE, count) for count in (20, 200))

    def first(folder: Path, cores: str) -> Cost:
        shutil.rmtree(out, ignore_errors=True)
        return cost("taskset", "-c", cores, program, "batch", folder, "-o", out)

    small, one, two = first(few, "0,1"), first(many, "0"), first(many, "0,1")
    again = cost("taskset", "-c", "0,1", program, "batch", many, "-o", out, runs=3)
    measured = f"{one.seconds:.1f} s to {two.seconds:.1f} s"
    row("`batch` of 200: two cores against one", measured, one.seconds / two.seconds, "×", least=1.7)
    row("`batch`, 20 to 200: memory", f"{small.mib:.0f} to {two.mib:.0f} MiB", two.mib / small.mib, "×", most=1.5)
    row("`batch` of 200: second run faster", f"{again.seconds:.2f} s", two.seconds / again.seconds, "×", least=20)


def main(work: Path) -> None:
    program, solver, *given = map(Path, sys.argv[1:])
    small, large = given or [inputs.workbook(work / f"net-{size}.xlsx", size) for size in (1000, 10_000)]
    print("| Work | Measured | Result | Target | |\n|---|---|---|---|---|")
    against_office("The sample", program, SAMPLE, work, 3, 150, runs=4)
    city = against_office("10,000 sections", program, large, work, 2, 1024, runs=2)
    growth("1,000 to 10,000 sections", cost(program, "report", small, "-o", work, runs=3), city)
    pdf, word = (cost(program, "report", large, "-o", work, "--format", own, runs=2) for own in ("pdf", "docx"))
    measured = f"{word.seconds:.2f} s against {pdf.seconds:.2f} s"
    row("10,000 sections: the Word copy faster than the PDF", measured, pdf.seconds / word.seconds, "×", least=1)
    for name, rings in [("as a tree", 0), ("with 100 rings", 100)]:
        ours, theirs = epanet.seconds(solver, work, 10_000, rings)
        measured = f"{ours * 1000:.1f} ms against {theirs * 1000:.1f} ms"
        row(f"10,000 pipes {name}: faster than EPANET", measured, theirs / ours, "×", least=1)
    chains = [inputs.workbook(work / f"chain-{size}.xlsx", size, is_chain=True) for size in (5000, 50_000)]
    logs = [inputs.workbook(work / f"log-{rows}.xlsx", 140, log_rows=rows) for rows in (10_000, 100_000)]
    for name, books in [("chain of 5,000 to 50,000", chains), ("log of 10,000 to 100,000", logs)]:
        growth(f"`check`, {name}", *(cost(program, "check", book, runs=2) for book in books))
        growth(f"`report`, {name}", *(cost(program, "report", book, "-o", work, runs=2) for book in books))
    batches(program, work)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
