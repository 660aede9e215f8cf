"""Drives the local page in Chromium through each of its six uses.

Usage: check_page.py PROGRAM [PICTURES]    PICTURES is a folder for a screenshot of each use
"""

import base64
import json
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import openpyxl
from playwright.sync_api import Locator, Page, expect, sync_playwright

SAMPLES = Path(__file__).parent.parent / "samples"
JOB = SAMPLES.parent / "tests" / "data" / "jobs" / "boiler-7"
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
MARKUP = '<img src=x onerror="document.title=1">'
DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(text), letter => letter.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def drop(page: Page, *files: Path) -> None:
    page.evaluate(DROP, [[file.name, base64.b64encode(file.read_bytes()).decode()] for file in files])


def download(link: Locator, folder: Path) -> Path:
    with link.page.expect_download() as started:
        link.click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def take_workbooks(page: Page, work: Path) -> None:
    for language, first, foreign in [("ru", "Бланк", "[іїє]"), ("uk", "Бланк", "[ыэъ]"), ("en", "Blank", "[а-я]")]:
        page.select_option("#language", language)
        expect(page.locator("html")).to_have_attribute("lang", language)
        expect(page.locator("#methods a").first).to_contain_text(first)
        expect(page.locator("#methods li")).to_have_count(11)
        expect(page.locator("#methods")).not_to_contain_text(re.compile(foreign + "|[{}]|undefined"))
        expect(page.locator("[data-word]:empty")).to_have_count(0)
    blank, example = (download(page.locator("#methods li").first.locator("a").nth(index), work) for index in (0, 1))
    sizes = [sum(bool(row[0]) for row in openpyxl.load_workbook(book)["Sections"].values) for book in (blank, example)]
    assert sizes[0] < 10 < sizes[1], sizes


def see_problems(page: Page, work: Path) -> None:
    book = openpyxl.load_workbook(SAMPLES / "regime.xlsx")
    book["Участки"]["F9"] = MARKUP
    book["Абоненты"]["C7"] = -15
    book.save(work / "faulty.xlsx")
    drop(page, work / "faulty.xlsx")
    expect(page.locator("#book-answer h3")).to_contain_text(["Абоненты", "Участки"])
    expect(page.locator(".problem .at")).to_have_text(["-15", MARKUP])
    expect(page.locator(".problem table").first).to_contain_text("Квартал 2")
    expect(page.locator("#book-answer img")).to_have_count(0)
    marked = download(page.locator("#book-answer a"), work)
    assert openpyxl.load_workbook(marked)["Участки"]["F9"].fill.patternType == "solid"


def read_report(page: Page, work: Path) -> None:
    page.set_input_files("#book-files", SAMPLES / "hydraulic-plan.xlsx")
    expect(page.locator("#book-answer li")).to_contain_text("test programme")
    page.check("input[value=plan]")
    assert download(page.locator("a[download$='.programme.pdf']"), work).read_bytes().startswith(b"%PDF")
    page.check("input[value=report]")
    drop(page, work / "hydraulic-example.xlsx")
    expect(page.locator("#book-answer .verdict:not(.bad)")).to_contain_text(re.compile("stage 2", re.IGNORECASE))
    assert download(page.locator("a[download$='example.report.pdf']"), work).read_bytes().startswith(b"%PDF")
    assert len(openpyxl.load_workbook(download(page.locator("a[download$='.results.xlsx']"), work)).sheetnames) > 5
    page.locator(".pager button").last.click()
    expect(page.locator("img.sheet")).to_have_attribute("src", re.compile("/pages/1$"))
    assert page.locator("img.sheet").evaluate("image => image.decode().then(() => image.naturalWidth)") > 500


def read_folder(page: Page, work: Path) -> None:
    page.click("a[href='#folder']")
    page.set_input_files("#folder-files", JOB)
    answer = page.locator("#folder-answer")
    expect(answer.locator(".verdict.bad")).to_contain_text("method")
    page.select_option("#method", "hydraulic")
    expect(answer.locator(".verdict.bad")).to_contain_text("Open questions")
    assert 1 <= answer.locator(".reading > .asked").count() <= 15
    expect(answer.locator("a[download$='.pdf']")).to_have_count(0)

    answer.get_by_text("General settings", exact=True).click()
    answer.locator("input[name='setting | setting-object']").fill(MARKUP)
    answer.get_by_text("How the tables were read").click()
    answer.locator("summary", has_text="xlsx: Участки").click()
    table = answer.locator(".grid").first
    expect(table).to_contain_text("ТК-1")
    assert table.locator("select").count() == table.locator("tr").last.locator("td").count()
    table.locator("select.open").select_option(index=1)
    for folder in sys.argv[2:]:
        page.screenshot(path=Path(folder) / "questions.png", full_page=True)
    page.click(".accept")
    expect(answer.locator(".verdict:not(.bad)")).to_be_visible()
    expect(table.locator("select.open")).to_have_count(0)

    results = json.loads(download(answer.locator("a[download$='.json']"), work).read_text())["results"]
    assert results["test"]["object"] == MARKUP and len(results["branches"]) > 20
    assert download(answer.locator("a[download='boiler-7.report.pdf']"), work).read_bytes().startswith(b"%PDF")
    for name in ("job", "profile"):
        book = openpyxl.load_workbook(download(answer.locator(f"a[download='teplotest-{name}.xlsx']"), work))
        assert any("отв. 90" in str(row[3]) and row[5] == "не использовать" for row in book["Вопросы"].values)


def run_district(page: Page, work: Path) -> None:
    page.click("a[href='#district']")
    books = [*SAMPLES.glob("[hjt]*[lrc].xlsx"), work / "faulty.xlsx"]
    page.set_input_files("#district-files", books)
    expect(page.locator(f"#district-answer progress[max='{len(books)}']")).to_be_visible()
    expect(page.locator("#district-answer tr.bad")).to_contain_text("faulty.xlsx")
    names = zipfile.ZipFile(download(page.locator("#district-answer a"), work)).namelist()
    assert {"register.pdf", "register.xlsx", *(f"{book.stem}.report.pdf" for book in books[:-1])} <= set(names), names


def verify_report(page: Page, work: Path) -> None:
    report = work / "hydraulic-example.report.pdf"
    drop(page, report)
    expect(page.locator("#verify-answer .verdict:not(.bad)")).to_be_visible()
    subprocess.run(["qpdf", report, "--pages", ".", "1-3", "--", work / "cut.pdf"], check=True)
    drop(page, work / "cut.pdf")
    expect(page.locator("#verify-answer .verdict.bad")).to_be_visible()


def main() -> None:
    expect.set_options(timeout=120_000)
    server = subprocess.Popen([sys.argv[1], "serve", "--no-browser"], stdout=subprocess.PIPE, text=True)
    try:
        assert server.stdout is not None
        address = re.findall(r"http://\S+/", server.stdout.readline())[0]
        with sync_playwright() as driver, tempfile.TemporaryDirectory() as work:
            browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
            page = browser.new_page(viewport={"width": 1100, "height": 820})
            faults: list[str] = []
            page.on("pageerror", lambda error: faults.append(error.message))
            page.on("console", lambda said: faults.append(said.text) if said.type == "error" else None)
            page.on("request", lambda sent: None if sent.url.startswith(address) else faults.append(sent.url))
            page.goto(address)
            for use in (take_workbooks, see_problems, read_report, read_folder, run_district, verify_report):
                use(page, Path(work))
                for folder in sys.argv[2:]:
                    page.screenshot(path=Path(folder) / f"{use.__name__}.png")
            page.click("#quit")
            assert server.wait(60) == 0 and not faults, faults
    finally:
        server.kill()
    print("the page serves its six uses")


if __name__ == "__main__":
    main()
