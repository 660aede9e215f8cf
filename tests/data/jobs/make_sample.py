"""Simulates the test of samples/folder, and writes its files as an engineer and the instruments would.

Run from the project's root. The true losses go to sample.truth.json, beside this file.
"""

import json
import math
import random
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl

FOLDER = Path("samples/folder")
DAY = datetime(2026, 11, 17)
LINES = ("supply", "return")
DENSITY = (971.9, 987.2)  # at 80 and 52 °C
BORES = {200: 0.207, 150: 0.150, 125: 0.125, 100: 0.100, 80: 0.082}
# from, to, Ду, length, year, Σξ, true roughness in mm
SECTIONS = [
    ("Котельная", "ТК-1", 200, 180, 2009, 3.2, 0.5),
    ("ТК-1", "ТК-2", 200, 340, 2009, 4.6, 0.5),
    ("ТК-2", "ТК-3", 150, 210, 1988, 5.1, 4.0),
    ("ТК-3", "ТК-4", 125, 160, 2012, 3.8, 0.5),
    ("ТК-4", "Школа", 80, 90, 2012, 4.4, 0.5),
    ("ТК-1", "Заречная, 2", 80, 45, 2009, 3.0, 0.5),
    ("ТК-2", "ЦТП-1", 125, 80, 2009, 3.5, 0.5),
    ("ТК-3", "Заречная, 14", 80, 60, 1988, 3.0, 0.5),
    ("ТК-4", "Заречная, 20", 100, 55, 2012, 3.0, 0.5),
]
# load in Gcal/h at 95/70 °C, true flow in t/h, heat meter's number
CONSUMERS = {
    "Заречная, 2": (0.55, 22.5, ""),
    "ЦТП-1": (1.45, 60.0, "218734"),
    "Заречная, 14": (0.62, 25.5, "219051"),
    "Заречная, 20": (0.98, 40.0, "207716"),
    "Школа": (0.58, 24.0, "231480"),
}
# ground level, logger's number, its clock's error in minutes
POINTS = {
    "Котельная": (142.0, 4101, 0),
    "ТК-2": (144.6, 4102, 0),
    "ТК-3": (147.1, 4107, -60),
    "Школа": (145.3, 4110, 0),
}
GAUGE_HEIGHT = 1.2
SOURCE_HEADS = (228.0, 172.0)


def flow(node: str) -> float:
    return CONSUMERS[node][1] if node in CONSUMERS else sum(flow(own[1]) for own in SECTIONS if own[0] == node)


def loss_to(node: str, line: int) -> float:
    """From the source, by Darcy-Weisbach with the friction factor of fully rough flow (Nikuradse)."""
    for start, end, nominal, length, _, zeta, roughness in SECTIONS:
        if end == node:
            bore = BORES[nominal]
            velocity = flow(end) / 3.6 / DENSITY[line] / (math.pi * bore**2 / 4)
            friction = 1 / (1.14 + 2 * math.log10(bore * 1000 / roughness)) ** 2
            return loss_to(start, line) + (friction * length / bore + zeta) * velocity**2 / (2 * 9.81)
    return 0.0


def share(moment: datetime) -> float:
    """Of the test's flow: the second pump starts at 09:20."""
    return 1.0 if moment >= DAY.replace(hour=9, minute=20) else 0.75


def pressure_mpa(node: str, line: int, moment: datetime) -> float:
    supply = SOURCE_HEADS[1] + (SOURCE_HEADS[0] - SOURCE_HEADS[1]) * share(moment) ** 2
    loss = loss_to(node, line) * share(moment) ** 2
    head = SOURCE_HEADS[1] + loss if line else supply - loss
    return (head - POINTS[node][0] - GAUGE_HEIGHT) * DENSITY[line] * 9.80665e-6 + random.gauss(0, 0.0004)


def write(name: str, lines: list[str]) -> None:
    (FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
    (FOLDER / name).write_bytes("\r\n".join([*lines, ""]).encode("cp1251"))


def figure(value: float, digits: int) -> str:
    return f"{value:.{digits}f}".replace(".", ",")


def write_instruments() -> None:
    moments = [DAY + timedelta(hours=8.5, minutes=minute) for minute in range(0, 270, 2)]
    for node, (_, number, error) in POINTS.items():
        rows = [
            f"{moment + timedelta(minutes=error):%d.%m.%Y;%H:%M};"
            + ";".join(figure(pressure_mpa(node, line, moment), 4) for line in (0, 1))
            for moment in moments
        ]
        write(f"Регистраторы/LOG{number}.csv", [f"Регистратор давления №{number}", "Дата;Время;P1, МПа;P2, МПа", *rows])
    rows = [
        f"{moment:%d.%m.%Y %H:%M};80,0;52,0;"
        + ";".join(figure(flow("Котельная") * share(moment) * random.gauss(1, 0.003), 1) for _ in LINES)
        for moment in moments
    ]
    write("Теплосчётчики/Котельная.csv", ["Время;t1, °C;t2, °C;G1, т/ч;G2, т/ч", *rows])
    for _, true_flow, serial in CONSUMERS.values():
        if serial:
            rows = ["Часовой архив", f"Заводской номер {serial}", "", "Дата            M1, т   M2, т   ВНР, ч"]
            for hour in range(7, 17):
                mean = sum(share(DAY + timedelta(hours=hour, minutes=-minute)) for minute in range(1, 61)) / 60
                masses = (figure(true_flow * mean * random.gauss(1, 0.003), 2) for _ in LINES)
                rows.append(f"17.11.26 {hour:02}:00  {'   '.join(masses)}   1,00")
            write(f"Теплосчётчики/{serial}.txt", rows)


def write_workbook() -> None:
    sheets: dict[str, list[list[object]]] = {
        "Сеть": [
            ["Тепловая сеть котельной, испытания 17.11.2026"],
            ["от", "до", "Ду, мм", "Длина в двухтрубном исчислении, м", "Год прокладки", "Сумма КМС"],
            *([*own[:6]] for own in SECTIONS),
        ],
        "Нагрузки": [
            ["Температурный график 95/70 °С, система закрытая"],
            ["Потребитель", "Отопление, Гкал/ч", "Прибор учёта"],
            *([name, load, f"ВКТ-7 №{serial}" if serial else "нет"] for name, (load, _, serial) in CONSUMERS.items()),
        ],
        "Регистраторы": [
            ["Прибор", "Место установки", "Зав. №", "Класс", "Предел, МПа", "Отметка земли, м", "Высота над землёй, м"],
            *(["манометр", node, own[1], 0.25, 1, own[0], GAUGE_HEIGHT] for node, own in POINTS.items()),
        ],
    }
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for letter in "ABCDEFG":
            sheet.column_dimensions[letter].width = 22
    book.save(FOLDER / "Исходные данные.xlsx")


def main() -> None:
    random.seed(15)
    write_instruments()
    write_workbook()
    nodes = list(POINTS)
    branches = [
        {"from": start, "to": end, "line": name, "loss_m": round(loss_to(end, line) - loss_to(start, line), 3)}
        for start, end in zip(nodes, nodes[1:], strict=False)
        for line, name in enumerate(LINES)
    ]
    truth = json.dumps({"branches": branches}, ensure_ascii=False, indent=1)
    Path(__file__).with_name("sample.truth.json").write_text(truth + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
