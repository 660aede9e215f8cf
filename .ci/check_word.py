"""Checks the Word copies with other programs: openxml-audit validates each, LibreOffice sets it, and
all the words of the PDF must be on the pages that it makes.

Usage: check_word.py PROGRAM [WORKBOOK...]
"""

import itertools
import re
import sys
import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

from check_outputs import ROOT, run, schema_faults

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# Only the PDF has these: the lines at a page's foot, and the headings of a table that goes on.
PAGE_LINES = re.compile(
    r"^(Контрольн\w+ код|Control code): .*|^(Страница|Сторінка|Page) \d+ \w+ \d+$"
    r"|^(Продолжение|Окончание|Продовження|Кінець) табл.*|^.*Table \S+ \((continued|end|concluded)\)$",
    re.MULTILINE,
)
# LibreOffice and our foresight of its pages may part by one where a line just fits.
LEAST_EXACT = 0.9


def squeezed(text: str) -> str:
    return re.sub(r"[^0-9a-zа-яёіїєґα-ω]", "", text.lower())


def paragraphs(copy: Path) -> list[tuple[str, str]]:
    """The style and the text of each."""
    body = ElementTree.fromstring(zipfile.ZipFile(copy).read("word/document.xml"))

    def text(paragraph: ElementTree.Element) -> str:
        shown = (own for run in paragraph.iter(f"{W}r") for own in run if own.tag in (f"{W}t", f"{W}tab", f"{W}br"))
        return "".join(own.text or ("" if own.tag == f"{W}t" else "\t") for own in shown)

    return [
        ("".join(own.attrib[f"{W}val"] for own in each.iter(f"{W}pStyle")), text(each)) for each in body.iter(f"{W}p")
    ]


def prose(pdf: Path) -> str:
    return PAGE_LINES.sub("", run("pdftotext", "-raw", pdf, "-").replace("\f", "\n"))


def text_faults(copy: Path, converted: Path) -> Iterator[str]:
    """Each paragraph and cell of the copy is in the PDF and in what LibreOffice made; the PDF has no word more."""
    ours, theirs = (squeezed(prose(pdf)) for pdf in (copy.with_suffix(".pdf"), converted))
    own = [text for style, text in paragraphs(copy) if not style.startswith("Toc")]
    for text in dict.fromkeys(own):
        if squeezed(text) not in theirs:
            yield f"{copy.name}: LibreOffice lost «{text[:70]}»"
        elif squeezed(text) not in ours:
            yield f"{copy.name}: the PDF lacks «{text[:70]}»"
    lacking = set(words_outside_drawings(copy.with_suffix(".pdf")))
    yield from (f"{copy.name}: the copy lacks «{word}»" for word in lacking if squeezed(word) not in theirs)


def words_outside_drawings(pdf: Path) -> list[str]:
    """Running text is of 12 pt and more; a figure's is smaller, and a formula's has its own font."""
    pages = ElementTree.fromstring(run("pdftohtml", "-xml", "-zoom", "1", "-i", "-stdout", pdf))
    fonts = {
        own.attrib["id"]
        for own in pages.iter("fontspec")
        if int(own.attrib["size"]) >= 12 and "Liberation" in own.attrib["family"]
    }
    lines = ("".join(own.itertext()).strip() for own in pages.iter("text") if own.attrib["font"] in fonts)
    return re.findall(r"[^\W\d_]{3,}", PAGE_LINES.sub("", "\n".join(lines)).lower())


def contents_offsets(copy: Path, converted: Path) -> list[int]:
    """How far from the page that the contents give each heading is."""
    pages = [squeezed(page) for page in run("pdftotext", "-raw", converted, "-").split("\f")]
    entries = [text.rsplit("\t", 1) for style, text in paragraphs(copy) if style in ("Toc1", "Toc2")]
    offsets = []
    for heading, page in entries:
        # The contents hold the heading once, and a certificate's own has a number after its first word.
        words = squeezed(
            heading.split(maxsplit=1)[1] if heading.startswith("Акт") else heading.replace("Certificate", "")
        )
        found = [
            number for number, text in enumerate(pages, 1) if words in text.replace(squeezed(heading) + page, "", 1)
        ]
        offsets.append(min((abs(number - int(page)) for number in found), default=len(pages)))
    return offsets


def main() -> None:
    program = Path(sys.argv[1])
    books = [Path(name) for name in sys.argv[2:]] or [
        own for own in (ROOT / "samples").glob("*.xlsx") if len(own.suffixes) == 1
    ]
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        for book, language in itertools.product(books, ["ru", "uk", "en"]):
            own = work / f"{book.stem}-{language}.xlsx"
            own.write_bytes(book.read_bytes())
            formats = "pdf,docx,act,act-docx" if book.stem in ("hydraulic", "jumper", "thermal-order") else "pdf,docx"
            run(
                program,
                "plan" if book.stem.endswith("-plan") else "report",
                own,
                "--format",
                formats,
                "--lang",
                language,
            )
        run(program, "batch", ROOT / "samples/district", "-o", work, "--format", "docx")
        # Any Word document will do as a firm's reference.
        (work / "firm").mkdir()
        (work / "firm/reference.docx").write_bytes((work / "register.docx").read_bytes())
        (work / "firms.xlsx").write_bytes((ROOT / "samples/bare.xlsx").read_bytes())
        run(program, "report", work / "firms.xlsx", "--format", "pdf,docx", "--templates", work / "firm")
        copies = sorted(work.glob("*.docx"))
        with ProcessPoolExecutor() as pool:
            validated = pool.map(schema_faults, copies)
            profile = f"-env:UserInstallation={(work / 'profile').as_uri()}"
            run("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", work / "set", *copies)
            faults = [fault for own in validated for fault in own]
        offsets = []
        for copy in copies:
            converted = work / "set" / copy.with_suffix(".pdf").name
            faults += text_faults(copy, converted)
            offsets += contents_offsets(copy, converted)
    print(f"{len(copies)} copies read; {offsets.count(0)} of {len(offsets)} pages in their contents are exact")
    if offsets.count(0) < LEAST_EXACT * len(offsets) or max(offsets) > 1:
        faults.append(f"the contents are off by {Counter(offsets)}")
    print(*faults[:40], sep="\n")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
