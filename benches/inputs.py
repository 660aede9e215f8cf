"""Seeded networks, as workbooks and for the solver alone."""

import datetime
import math
import random
from dataclasses import dataclass
from pathlib import Path

import openpyxl

BORES_MM = [50, 70, 82, 100, 125, 150, 207, 259, 309, 408, 514, 614, 700, 800, 1000, 1200, 1400]
LINES = ["п", "о"]
Rows = list[list[object]]


@dataclass
class Network:
    """Node 0 is the source, and pipe `n` leads from `parents[n]` to node `n`."""

    parents: list[int]
    draws: list[float]
    flows: list[float]
    lengths: list[float]
    bores: list[int]
    local_sum: float

    def loss_factor(self, node: int) -> float:
        """λ·L/D + Σξ, by Shifrinson at 0.5 mm."""
        bore = self.bores[node]
        return float(0.11 * (0.5 / bore) ** 0.25 * self.lengths[node] / (bore / 1000) + self.local_sum)


def resistance(loss_factor: float, bore_mm: float) -> float:
    return 8 / (math.pi**2 * 9.80665 * 3600**2) * loss_factor / (bore_mm / 1000) ** 4


def network(size: int, is_chain: bool = False) -> Network:
    """Odd nodes are chambers, and each feeds a house; a chain of any size is 25 km long with 50 houses.

    So two chains differ only in how finely they are cut, and their reports have the same tables.
    """
    chance = random.Random(size)
    if is_chain:
        parents = [max(node - 1, 0) for node in range(size + 1)]
        draws = [25.0 if node and node % (size // 50) == 0 else 0.0 for node in range(size + 1)]
    else:
        parents = [0, 0] + [
            node - 1 if node % 2 == 0 else chance.randrange(node // 4, node // 2) * 2 + 1 for node in range(2, size + 1)
        ]
        draws = [round(chance.uniform(1, 4), 2) if node and node % 2 == 0 else 0.0 for node in range(size + 1)]
    flows = draws.copy()
    for node in range(size, 0, -1):
        flows[parents[node]] += flows[node]
    speed = 0.6 if is_chain else 1.2
    bores = [next((b for b in BORES_MM if flow / (900 * math.pi * (b / 1000) ** 2) < speed), 1400) for flow in flows]
    lengths = [25_000 / size if is_chain else float(chance.randint(40, 200)) for _ in parents]
    return Network(parents, draws, flows, lengths, bores, 0 if is_chain else 1)


def workbook(path: Path, sections: int, is_chain: bool = False, log_rows: int = 0, title: str = "") -> Path:
    """Both lines, with a gauge at one node in seven and a meter at two houses in five, as in annex Д."""
    net, chance = network(sections // 2, is_chain), random.Random(1)
    nodes = range(1, len(net.parents))
    names = ["Котельная"] + [f"Дом {node}" if net.draws[node] else f"ТК-{node}" for node in nodes]
    lost = [0.0]
    for node in nodes:
        loss = resistance(net.loss_factor(node), net.bores[node]) * net.flows[node] ** 2
        lost.append(lost[net.parents[node]] + loss * (1.25 if is_chain else chance.uniform(0.95, 1.35)))
    gauges = [0] + [node for node in nodes if node % (len(nodes) // 10 if is_chain else 7) == 0]
    pressures: Rows = [[names[node], "п", round(13 - lost[node] * 0.0972, 3)] for node in gauges]
    pressures += [[names[node], "о", round(2 + lost[node] * 0.0988, 3)] for node in gauges]
    meters: Rows = [[names[node], "п", net.draws[node]] for node in nodes if net.draws[node] and chance.random() < 0.4]
    sheets: dict[str, Rows] = {
        "Общие сведения": [
            ["Параметр", "Значение"],
            ["Методика", "РД 153-34.1-20.526-00"],
            ["Объект", f"Сеть из {sections} участков {title}"],
            ["Дата испытаний", datetime.date(2026, 10, 6)],
            ["Узел источника", names[0]],
            ["Система теплоснабжения", "закрытая"],
            ["Температура воды в подающей линии, °C", 80],
            ["Температура воды в обратной линии, °C", 50],
            ["Предел измерения манометров, кгс/см²", 16],
        ],
        "Участки": [["Начальный узел", "Конечный узел", "Линия", "Длина, м", "Dвн, мм", "Kэ, мм", "Сумма КМС"]],
        "Абоненты": [["Наименование", "Расчётный расход, м³/ч"]],
        "Контрольные точки": [["Контрольная точка", "Линия", "Поправка на высоту установки манометра, м"]],
        "Расходы": [["Место измерения", "Линия", "Расход, м³/ч"], [names[0], "п", round(net.flows[0], 2)], *meters],
    }
    for node in nodes:
        ends = [names[net.parents[node]], names[node]]
        sheets["Участки"] += [[*ends, line, net.lengths[node], net.bores[node], 0.5, net.local_sum] for line in LINES]
    sheets["Абоненты"] += [[names[node], net.draws[node]] for node in nodes if net.draws[node]]
    sheets["Контрольные точки"] += [[name, line, 0] for name, line, _ in pressures]
    if log_rows:
        sheets["Журнал"] = [["Время", "Место измерения", "Линия", "Давление, кгс/см²"]]
        for row in range(log_rows):
            moment = datetime.datetime(2026, 10, 6, 8) + datetime.timedelta(seconds=30 * (row // len(pressures)))
            sheets["Журнал"].append([moment, *pressures[row % len(pressures)]])
    else:
        sheets["Давления"] = [["Контрольная точка", "Линия", "Давление, кгс/см²"], *pressures]
    book = openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for cells in rows:
            sheet.append(cells)
    book.save(path)
    return path


def district(folder: Path, sample: Path, count: int) -> Path:
    """Copies of the sample, each for an object of its own."""
    folder.mkdir()
    book = openpyxl.load_workbook(sample)
    name = next(row[1] for row in book.worksheets[0].iter_rows() if row[0].value == "Объект")
    for number in range(count):
        name.value = f"Котельная № {number + 1}"
        book.save(folder / f"{number}.xlsx")
    return folder
