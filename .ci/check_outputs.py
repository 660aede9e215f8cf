"""Checks the program's files with other programs: LibreOffice recalculates each results workbook,
openxml-audit validates every kind of workbook, and Poppler and qpdf read each PDF.

Usage: check_outputs.py PROGRAM [WORKBOOK...]
"""

import itertools
import math
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl
from openxml_audit import OpenXmlValidator  # type: ignore[import-untyped]

ROOT = Path(__file__).parent.parent
WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')
PAGE = re.compile(r'<page width="(.*?)" height="(.*?)">(.*?)</page>', re.DOTALL)
# The narrowest margin of any page, less a hanging hyphen, in points.
MARGIN = 24
# Outside these, in points from the edges, stand a page's number and its code.
TOP, FOOT = 56, 44
LEAST_ABOVE_SIGNATURES = 120
SIGNATURE = ("подпись", "підпис", "signature")
PAGE_NUMBER = re.compile(r"Сторінка \d+ з \d+")
NEW_PART = re.compile(r"Приложение|Додаток|Annex|Attachment|Содержание|Зміст|Contents|УТВЕРЖДАЮ|ЗАТВЕРДЖУЮ|APPROVED")
METHODS = "hydraulic jumper thermal norm balancing bare retrofit regime insulation strength".split()


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def is_same(ours: object, theirs: object) -> bool:
    if isinstance(ours, int | float) and isinstance(theirs, int | float):
        return math.isclose(ours, theirs, rel_tol=1e-7, abs_tol=1e-10)
    return ours == theirs


def other_workbooks(program: Path, folder: Path) -> list[Path]:
    """Every method's blank form, a marked copy, a register and a job's workbook."""
    job = folder / "job"
    shutil.copytree(ROOT / "samples/folder", job)

    for method in [*METHODS, "profile"]:
        run(program, "new", method, "--lang", "ru", "-o", folder / f"{method}.xlsx")
    run(program, "check", ROOT / "samples/hydraulic.xlsx", "--marked", folder / "marked.xlsx")
    run(program, "batch", ROOT / "samples/district", "-o", folder.with_name("batch"))
    run(program, "import", job, "--method", "hydraulic", "--yes")
    return [*folder.glob("*.xlsx"), folder.with_name("batch") / "register.xlsx", job / "teplotest-job.xlsx"]


def schema_faults(book: Path) -> list[str]:
    return [f"{book.name}: {error}" for error in OpenXmlValidator().validate(book).errors]


def recalculation_faults(books: list[Path], work: Path) -> Iterator[str]:
    """LibreOffice trusts a stored result, so it is given copies without any."""
    (work / "bare").mkdir()
    for book in books:
        openpyxl.load_workbook(book).save(work / "bare" / book.name)
    profile = f"-env:UserInstallation={(work / 'profile').as_uri()}"
    run(
        "soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", work / "again", *(work / "bare").iterdir()
    )
    count = 0
    for book in books:
        stored = openpyxl.load_workbook(book, data_only=True)
        again = openpyxl.load_workbook(work / "again" / book.name, data_only=True)
        for sheet in openpyxl.load_workbook(book):
            for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
                count += 1
                ours, theirs = (each[sheet.title][cell.coordinate].value for each in (stored, again))
                if not is_same(ours, theirs):
                    yield f"{book.name} {sheet.title}!{cell.coordinate}: stored {ours}, recalculated {theirs}"
    print(f"{count} formulas recalculated in {len(books)} workbooks")
    if count == 0:
        yield "no formulas were found"


def layout_faults(pdf: Path) -> Iterator[str]:
    """Words that overlap or leave the page, and fonts that are not embedded."""
    run("qpdf", "--check", pdf)
    fonts = run("pdffonts", pdf).splitlines()[2:]
    yield from (f"{pdf.name}: {font}" for font in fonts if font.split()[-5] != "yes")
    for number, (width, height, body) in enumerate(PAGE.findall(run("pdftotext", "-bbox", pdf, "-")), 1):
        words = sorted((tuple(map(float, word[:4])), word[4]) for word in WORD.findall(body))
        for index, ((left, top, right, bottom), text) in enumerate(words):
            if min(left, top, float(width) - right) < MARGIN or bottom > float(height) - MARGIN / 2:
                yield f"{pdf.name} page {number}: «{text}» is in the margin"
            for box, other in itertools.islice(words, index + 1, None):
                if box[0] >= right - 1:
                    break
                # Stacked indices and the parts of a formula are short, and meant to come close.
                is_formula = min(len(text), len(other)) < 3 or max(map(ord, text + other)) > 0xFFFF
                if min(bottom, box[3]) - max(top, box[1]) > 2.5 and not is_formula:
                    yield f"{pdf.name} page {number}: «{text}» overlaps «{other}»"


def filling_faults(pdf: Path) -> Iterator[str]:
    """Pages that are over two-thirds empty, unless a new part follows; and signatures with no text above them."""
    pages = PAGE.findall(run("pdftotext", "-bbox", pdf, "-"))
    texts = run("pdftotext", "-layout", pdf, "-").split("\f")
    for number, (_, height, body) in enumerate(pages[1:], 2):
        words = [
            (float(word[3]), word[4]) for word in WORD.findall(body) if TOP < float(word[3]) < float(height) - FOOT
        ]
        room = float(height) - TOP - FOOT
        is_last_of_part = number == len(pages) or NEW_PART.match(PAGE_NUMBER.sub("", texts[number]).strip())
        if max((bottom for bottom, _ in words), default=TOP) - TOP < room / 3 and not is_last_of_part:
            yield f"{pdf.name} page {number}: it is over two-thirds empty"
        signed = [bottom for bottom, word in words if word in SIGNATURE]
        is_approval = re.search("УТВЕРЖДАЮ|ЗАТВЕРДЖУЮ|APPROVED", texts[number - 1])
        if signed and not is_approval and min(signed) - TOP < LEAST_ABOVE_SIGNATURES:
            yield f"{pdf.name} page {number}: the signatures are stranded"


def main() -> None:
    program = Path(sys.argv[1])
    usual = [*(ROOT / "samples").glob("*.xlsx"), *(ROOT / "tests/data/simulated").glob("*.xlsx")]
    books = [Path(name) for name in sys.argv[2:]] or [book for book in usual if len(book.suffixes) == 1]
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        made = work / "made"
        for book, language in itertools.product(books, ["ru", "uk", "en"]):
            copy = work / f"{book.stem}-{language}.xlsx"
            copy.write_bytes(book.read_bytes())
            run(program, "plan" if book.stem.endswith("-plan") else "report", copy, "-o", made, "--lang", language)
        faults = list(recalculation_faults(sorted(made.glob("*.results.xlsx")), work))
        # The languages differ in their words alone, and the validator is slow.
        written = [*sorted(made.glob("*-ru.*xlsx")), *other_workbooks(program, work / "other")]
        faults += [fault for book in written for fault in schema_faults(book)]
        print(f"{len(written)} workbooks validated")
        pdfs = sorted(made.glob("*.pdf"))
        faults += [fault for pdf in pdfs for check in (layout_faults, filling_faults) for fault in check(pdf)]
    print(f"{len(pdfs)} reports read", *faults[:40], sep="\n")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
