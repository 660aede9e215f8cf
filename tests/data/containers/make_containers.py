"""Writes one awkward workbook in every format. Needs openpyxl and LibreOffice.

LibreOffice saves no xlsb and asks for a password by dialogue, so those files are put together here;
it opens each of them with the same cells as the rest.
"""

import hashlib
import struct
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HERE = Path(__file__).parent
# row, column, value, format, struck through, a formula's result
Entry = tuple[int, int, Any, str, bool, Any]
CELLS: list[Entry] = [
    (0, 0, "Сеть № 1", "General", False, None),
    (1, 0, 0.05, "0%", False, None),
    (1, 1, 0.025, "0.0%", False, None),
    (1, 2, 0.25, "0.00_%", False, None),
    (1, 3, 7, '0" %"', False, None),
    (1, 4, "=A2*2", "0.00%", False, 0.1),
    (2, 0, 44839, "dd.mm.yyyy", False, None),
    (2, 1, 44839.4375, "dd.mm.yyyy hh:mm", False, None),
    (2, 2, 0.4375, "hh:mm", False, None),
    (2, 3, 1.0, "[h]:mm", False, None),
    (3, 0, "скрыта", "General", False, None),
    (3, 1, -12.34, "General", False, None),
    (4, 0, "ТК-1", "General", False, None),
    (4, 1, 3.5, "General", True, None),
    (5, 0, '="ТК-"&2', "General", True, "ТК-2"),
    (5, 1, "=1/0", "General", False, 0x07),
    (5, 2, '=""', "General", False, ""),
    (5, 3, "=NA()", "General", False, 0x2A),
    (4999, 250, '="край"&""', "General", False, "край"),
]


def save_with_libreoffice() -> None:
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    sheet = book.worksheets[0]
    sheet.title = "Данные"
    for row, column, value, code, struck, _ in CELLS:
        cell = sheet.cell(row + 1, column + 1, value)
        cell.number_format, cell.font = code, Font(strike=struck)
    sheet.merge_cells("A1:C1")
    sheet.row_dimensions[4].hidden = True
    draft = book.create_sheet("Черновик")
    draft["A1"], draft.sheet_state = 1, "hidden"
    with tempfile.TemporaryDirectory() as folder:
        book.save(f"{folder}/awkward.xlsx")
        for kind in ["xlsx", "xls", "ods", "fods"]:
            subprocess.run(
                ["soffice", "--headless", "--convert-to", kind, "--outdir", HERE, f"{folder}/awkward.xlsx"], check=True
            )


def record(kind: int, body: bytes = b"") -> bytes:
    def varint(number: int) -> bytes:
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)

    return varint(kind) + varint(len(body)) + body


def wide(text: str) -> bytes:
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def listed(begin: int, items: list[bytes]) -> bytes:
    return record(begin, struct.pack("<I", len(items))) + b"".join(items) + record(begin + 1)


def xlsb_sheet(cells: list[Entry], merges: list[bytes]) -> bytes:
    data, last_row = b"", None
    for style, (row, column, value, _, _, result) in enumerate(cells, 1):
        if row != last_row:
            data += record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, 0x10 * (row == 3), 0, 0))
        last_row, head = row, struct.pack("<II", column, style)
        if result is None:
            data += (
                record(6, head + wide(value)) if isinstance(value, str) else record(5, head + struct.pack("<d", value))
            )
            continue
        # Each formula is the constant that it results in.
        if isinstance(result, str):
            kind, stored, tokens = (
                8,
                wide(result),
                b"\x17" + struct.pack("<H", len(result)) + result.encode("utf-16-le"),
            )
        elif isinstance(result, float):
            kind, stored, tokens = 9, struct.pack("<d", result), b"\x1f" + struct.pack("<d", result)
        else:
            kind, stored, tokens = 11, bytes([result]), bytes([0x1C, result])
        data += record(kind, head + stored + struct.pack("<HI", 0, len(tokens)) + tokens + bytes(4))
    extent = record(148, struct.pack("<4I", 0, cells[-1][0], 0, cells[-1][1]))
    return (
        record(129) + extent + record(145) + data + record(146) + (listed(177, merges) if merges else b"") + record(130)
    )


def write_xlsb() -> None:
    def relations(targets: list[tuple[str, str]]) -> str:
        root = "http://schemas.openxmlformats.org"
        items = "".join(
            f'<Relationship Id="rId{n}" Type="{root}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
            for n, (kind, target) in enumerate(targets)
        )
        return f'<Relationships xmlns="{root}/package/2006/relationships">{items}</Relationships>'

    def style(parent: int, code: int, font: int) -> bytes:
        return record(47, struct.pack("<5H6B", parent, code, font, 0, 0, 0, 0, 0, 0x10, 3, 0))

    codes = {"General": 0, "0%": 9, "0.00%": 10}
    formats: list[bytes] = []
    for code in dict.fromkeys(cell[3] for cell in CELLS if cell[3] not in codes):
        codes[code] = 164 + len(formats)
        formats.append(record(44, struct.pack("<H", codes[code]) + wide(code)))
    fonts = [record(43, struct.pack("<4H", 220, flags, 400, 0) + bytes(13) + wide("Arial")) for flags in (0, 8)]
    styles = [style(0, 0, 0)] + [style(0, codes[cell[3]], cell[4]) for cell in CELLS]
    sheets = [
        record(156, struct.pack("<II", n, n + 1) + wide(f"rId{n}") + wide(name))
        for n, name in enumerate(["Данные", "Черновик"])
    ]
    parts: dict[str, str | bytes] = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/></Types>',
        "_rels/.rels": relations([("officeDocument", "xl/workbook.bin")]),
        "xl/_rels/workbook.bin.rels": relations(
            [("worksheet", "worksheets/sheet1.bin"), ("worksheet", "worksheets/sheet2.bin"), ("styles", "styles.bin")]
        ),
        "xl/workbook.bin": record(131)
        + record(153, struct.pack("<II", 1, 0) + wide(""))
        + record(143)
        + b"".join(sheets)
        + record(144)
        + record(132),
        "xl/styles.bin": record(278)
        + listed(615, formats)
        + listed(611, fonts)
        + listed(626, [style(0xFFFF, 0, 0)])
        + listed(617, styles)
        + record(279),
        "xl/worksheets/sheet1.bin": xlsb_sheet(CELLS, [record(176, struct.pack("<4I", 0, 0, 0, 2))]),
        "xl/worksheets/sheet2.bin": xlsb_sheet([(0, 0, 1, "General", False, None)], []),
    }
    with zipfile.ZipFile(HERE / "awkward.xlsb", "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in parts.items():
            file.writestr(name, content)


def rc4(key: bytes, data: bytes) -> bytes:
    state, j, out = list(range(256)), 0, bytearray()
    for i in range(256):
        j = (j + state[i] + key[i % len(key)]) % 256
        state[i], state[j] = state[j], state[i]
    j = 0
    for n, byte in enumerate(data, 1):
        i = n % 256
        j = (j + state[i]) % 256
        state[i], state[j] = state[j], state[i]
        out.append(byte ^ state[(state[i] + state[j]) % 256])
    return bytes(out)


def write_enciphered(name: str, password: str, crypto_api: bool) -> None:
    """A bare stream of records, with the numbers 0 to 99 down column A."""
    secret, salt, verifier = password.encode("utf-16-le"), bytes(range(16)), bytes(range(16, 32))

    def key(block: int) -> bytes:
        if crypto_api:
            return hashlib.sha1(hashlib.sha1(salt + secret).digest() + struct.pack("<I", block)).digest()[:16]
        return hashlib.md5(
            hashlib.md5((hashlib.md5(secret).digest()[:5] + salt) * 16).digest()[:5] + struct.pack("<I", block)
        ).digest()

    check = rc4(key(0), verifier + (hashlib.sha1 if crypto_api else hashlib.md5)(verifier).digest())
    header = struct.pack("<3H", 1, 1, 1) + salt + check
    if crypto_api:
        provider = struct.pack("<8I", 4, 0, 0x6801, 0x8004, 128, 1, 0, 0) + bytes(2)
        header = (
            struct.pack("<3H2I", 1, 4, 2, 4, len(provider))
            + provider
            + struct.pack("<I", 16)
            + salt
            + check[:16]
            + struct.pack("<I", 20)
            + check[16:]
        )
    head = [(0x809, struct.pack("<2H12x", 0x600, 5)), (0x2F, header)]
    offset = sum(4 + len(body) for _, body in head) + 13 + 4
    records = head + [
        (0x85, struct.pack("<I4B", offset, 0, 0, 1, 0) + b"A"),
        (0x0A, b""),
        (0x809, struct.pack("<2H12x", 0x600, 0x10)),
    ]
    records += [(0x203, struct.pack("<3Hd", row, 0, 0, row)) for row in range(100)] + [(0x0A, b"")]
    mask, stream = b"".join(rc4(key(block), bytes(1024)) for block in range(3)), b""
    for kind, body in records:
        clear = {0x809: len(body), 0x2F: len(body), 0x85: 4}.get(kind, 0)
        stream += struct.pack("<2H", kind, len(body)) + body[:clear]
        stream += bytes(a ^ b for a, b in zip(body[clear:], mask[len(stream) :], strict=False))
    (HERE / name).write_bytes(stream)


save_with_libreoffice()
write_xlsb()
write_enciphered("default-key-md5.xls", "VelvetSweatshop", False)
write_enciphered("default-key-sha1.xls", "VelvetSweatshop", True)
write_enciphered("password.xls", "secret", True)
