# SPDX-License-Identifier: LGPL-2.1-or-later
"""The report as a workbook with live formulas.

The file is written directly, because openpyxl cannot store a formula together with its value.
Previews, and the reader of stack-up files, calculate nothing and need that value.
"""

from __future__ import annotations

import io
import re
import zipfile
from html import escape

from tolerancewb.engine.chains.sheets.cells import FORMULA_START, column_letters
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.figures import wrapped
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.sheets.book import sheets_of
from tolerancewb.report.sheets.grid import (
    BROKEN,
    CHECK,
    FAIL,
    PASS,
    CellStyle,
    Worksheet,
    WorksheetCell,
    quoted,
)

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FIRST_OWN_FORMAT = 164
_CHARACTER_MM = 2.15
"""A column's unit of width, in the font that ``wrapped`` reckons with."""
_MOST_SHOWN, _MOST_LINES = 2000, 12
_STYLES = {  # the positions of its font, its fill and its border
    CellStyle.PLAIN: (0, 0, 0),
    CellStyle.BOLD: (1, 0, 0),
    CellStyle.TITLE: (2, 0, 0),
    CellStyle.HEADING: (1, 2, 1),
    CellStyle.BOXED: (0, 0, 1),
    CellStyle.INPUT: (0, 3, 1),
}
_COLOURS = {PASS: "FF1A7F37", FAIL: "FFC00000", BROKEN: "FFC00000", CHECK: "FFB35900"}


def render(result: CheckResult, convention: Convention = DEFAULT) -> bytes:
    """Return the XLSX file."""
    sheets, shared = sheets_of(result, convention), _Shared()
    parts = {
        f"worksheets/sheet{number}.xml": ("worksheet", _worksheet(sheet, shared, convention))
        for number, sheet in enumerate(sheets, 1)
    }
    parts["styles.xml"] = "styles", shared.styles()
    parts["sharedStrings.xml"] = "sharedStrings", shared.strings()
    kinds = {name: kind for name, (kind, _) in parts.items()}
    files = {
        "[Content_Types].xml": _content_types({"workbook.xml": "sheet.main", **kinds}),
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": _workbook(sheets),
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        **{f"xl/{name}": xml for name, (_, xml) in parts.items()},
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in files.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    return packed.getvalue()


class _Shared:
    """The texts and the styles that cells name by their positions."""

    def __init__(self) -> None:
        self._texts: dict[str, int] = {}
        self._styles = {(CellStyle.PLAIN, "General", False): 0}

    def cell(self, place: str, cell: WorksheetCell) -> str:
        key = cell.style, cell.pattern, bool(FORMULA_START.match(cell.text))
        start = f'<c r="{place}" s="{self._styles.setdefault(key, len(self._styles))}"'
        formula = cell.formula and f"<f>{escape(cell.formula)}</f>"
        if not (cell.value is None or isinstance(cell.value, str)):
            return f"{start}>{formula}<v>{float(cell.value) + 0.0!r}</v></c>"
        if formula:
            return f'{start} t="str">{formula}<v>{escape(cell.text)}</v></c>'
        if not cell.text:
            return f"{start}/>"
        return f'{start} t="s"><v>{self._texts.setdefault(cell.text, len(self._texts))}</v></c>'

    def strings(self) -> str:
        literal = (re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text) for text in self._texts)
        return f"<sst {_MAIN}>{''.join(f'<si><t>{escape(t)}</t></si>' for t in literal)}</sst>"

    def styles(self) -> str:
        own = dict.fromkeys(pattern for _, pattern, _ in self._styles if pattern != "General")
        ids = {pattern: number for number, pattern in enumerate(own, _FIRST_OWN_FORMAT)}
        formats = [f'<numFmt numFmtId="{ids[each]}" formatCode="{each}"/>' for each in ids]
        fonts = [
            f'<font>{bold}<sz val="{size}"/><name val="Arial"/></font>'
            for bold, size in (("", 10), ("<b/>", 10), ("<b/>", 14))
        ]
        fills = [f'<fill><patternFill patternType="{n}"/></fill>' for n in ("none", "gray125")]
        fills += [
            f'<fill><patternFill patternType="solid"><fgColor rgb="{rgb}"/></patternFill></fill>'
            for rgb in ("FFDDE3EA", "FFFFF9E0")
        ]
        sides = ("left", "right", "top", "bottom")
        lines = "".join(f'<{side} style="thin"><color rgb="FFA0A0A0"/></{side}>' for side in sides)
        cells = []
        for style, pattern, is_quoted in self._styles:
            font, fill, border = _STYLES[style]
            cells.append(
                f'<xf numFmtId="{ids.get(pattern, 0)}" fontId="{font}" fillId="{fill}" '
                f'borderId="{border}" xfId="0" quotePrefix="{is_quoted:d}" applyNumberFormat="1" '
                f'applyAlignment="1"><alignment vertical="top" wrapText="{border}"/></xf>'
            )
        lists = {
            "numFmts": formats,
            "fonts": fonts,
            "fills": fills,
            "borders": ["<border/>", f"<border>{lines}</border>"],
            "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
            "cellXfs": cells,
            "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
            "dxfs": [f'<dxf><font><b/><color rgb="{c}"/></font></dxf>' for c in _COLOURS.values()],
        }
        body = (
            f'<{tag} count="{len(xs)}">{"".join(xs)}</{tag}>' for tag, xs in lists.items() if xs
        )
        return f"<styleSheet {_MAIN}>{''.join(body)}</styleSheet>"


def _worksheet(sheet: Worksheet, shared: _Shared, convention: Convention) -> str:
    rows = []
    for number, row in enumerate(sheet.rows, 1):
        cells = (shared.cell(f"{column_letters(i)}{number}", cell) for i, cell in enumerate(row))
        height = f'ht="{_height(row, sheet.widths)}" customHeight="1"'
        rows.append(f'<row r="{number}" {height}>{"".join(cells)}</row>')
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, width in enumerate(sheet.widths, 1)
    )
    rules = "".join(
        f'<cfRule type="cellIs" dxfId="{index}" priority="{index + 1}" operator="equal">'
        f"<formula>{escape(quoted(word.shown(convention)), quote=False)}</formula></cfRule>"
        for index, word in enumerate(_COLOURS)
    )
    top = sheet.repeated_row
    pane = f'<pane ySplit="{top}" topLeftCell="A{top + 1}" activePane="bottomLeft" state="frozen"/>'
    extent = f"A1:{column_letters(max(map(len, sheet.rows)) - 1)}{len(sheet.rows)}"
    return (
        f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        f'<dimension ref="{extent}"/><sheetViews><sheetView showGridLines="0" workbookViewId="0">'
        f"{pane if top else ''}</sheetView></sheetViews>"
        f"<cols>{columns}</cols><sheetData>{''.join(rows)}</sheetData>"
        f'<conditionalFormatting sqref="{extent}">{rules}</conditionalFormatting>'
        '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>'
        '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
        "<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>"
        "</worksheet>"
    )


def _height(row: list[WorksheetCell], widths: tuple[int, ...]) -> int:
    """In points. Not every viewer fits a row to its wrapped text."""
    lines = [
        len(wrapped(cell.text[:_MOST_SHOWN], width * _CHARACTER_MM))
        for cell, width in zip(row, widths, strict=False)
        if _STYLES[cell.style][2]
    ]
    is_title = any(cell.style is CellStyle.TITLE for cell in row)
    return 22 if is_title else 3 + 13 * min(max(lines, default=1), _MOST_LINES)


def _workbook(sheets: list[Worksheet]) -> str:
    listed = "".join(
        f'<sheet name="{escape(sheet.title)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, sheet in enumerate(sheets, 1)
    )
    repeated = "".join(
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'
        f"{_reference(sheet.title)}!${sheet.repeated_row}:${sheet.repeated_row}</definedName>"
        for index, sheet in enumerate(sheets)
        if sheet.repeated_row
    )
    return (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{listed}</sheets>{repeated and f'<definedNames>{repeated}</definedNames>'}"
        '<calcPr fullCalcOnLoad="1"/></workbook>'
    )


def _reference(title: str) -> str:
    """Write a sheet's title as a formula names it."""
    is_plain = title.isascii() and title.isalpha()
    return title if is_plain else escape("'" + title.replace("'", "''") + "'", quote=False)


def _relationships(kinds: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{name}"/>'
        for number, (name, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _content_types(kinds: dict[str, str]) -> str:
    listed = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{kind}+xml"/>'
        for name, kind in kinds.items()
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{listed}</Types>'
    )
