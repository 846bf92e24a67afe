# SPDX-License-Identifier: LGPL-2.1-or-later
"""The PDF report, as Poppler reads it."""

import hashlib
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal

import pytest

from tolerancewb.cli.main import main
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.files import source_of
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.status import Finding
from tolerancewb.report.export import report_path, write_report

pytest.importorskip("matplotlib")
pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")


def poppler(*command):
    done = subprocess.run(command, capture_output=True, check=True, encoding="utf-8")
    assert not done.stderr
    return done.stdout


def pages_in(path):
    pages = poppler("pdftotext", "-layout", path, "-").split("\f")[:-1]
    return [" ".join(page.split()) for page in pages]


@pytest.fixture
def pages(tmp_path):
    return lambda result: pages_in(write_report(result, tmp_path / "r.pdf"))


def test_pages_are_numbered_a4_and_begin_with_the_failures(make_result, pages, tmp_path):
    found = pages(make_result())
    assert "(A4)" in poppler("pdfinfo", tmp_path / "r.pdf")
    assert all(page.endswith(f"Page {n} of {len(found)}") for n, page in enumerate(found, 1))
    assert "End play: Worst case 0.82 is above the required 0.6" in found[0].partition(" File ")[0]
    for shown in ("52 g6 −0.010 −0.029 51.971 51.990", "Spacer (assumed) 24.6 ±0.2", "Approved by"):
        assert shown in " ".join(found)


def test_labels_stay_text_in_every_script(make_result, pages, tmp_path):
    mark = " =1+1 <b> $x$ {0} \\) 轴承 вал ⌀ Ⓜ"
    text = "".join(pages(make_result(mark))).replace(" ", "")
    assert f"Gearbox{mark}".replace(" ", "") in text
    assert "U+" not in text
    poppler("pdftoppm", "-r", "20", "-l", "1", "-png", tmp_path / "r.pdf", tmp_path / "page")


def test_a_character_that_no_font_has_is_named(pages):
    text = pages(CheckResult("Lid", notes=(Finding("a\U000e0fffb\0\ud800", "note"),)))[0]
    assert "a[U+E0FFF]b" in text
    assert "No font on this computer has some characters" in text.partition(" File ")[0]


def test_a_long_table_repeats_its_head_and_loses_no_row(pages):
    items = [
        InspectionItem(str(n), "", "Lid", "hole", f"⌀{n} +1/0", Decimal(n), Decimal(n + 1))
        for n in range(1, 91)
    ]
    sheets = pages(CheckResult("Lid", inspection=tuple(items)))[1:]
    assert len(sheets) > 1
    assert all("Maximum Unit Note Measured" in sheet for sheet in sheets)
    assert re.findall(r"(\d+) Lid hole", " ".join(sheets)) == [item.number for item in items]


def test_endless_labels_stay_on_the_paper(make_result, tmp_path):
    result = replace(make_result("W" * 150), notes=(Finding("Lid", "word " * 2500),))
    words = poppler("pdftotext", "-bbox", write_report(result, tmp_path / "r.pdf"), "-")
    corners = re.findall(r'xMax="([\d.]+)" yMax="([\d.]+)"', words)
    assert all(float(x) < 560 and float(y) < 815 for x, y in corners)
    assert words.count(">word<") == 2500


def test_unsaved_changes_are_on_every_page(make_result, pages):
    found = pages(replace(make_result(), source=source_of(__file__, unsaved=True)))
    assert all("with unsaved changes" in page for page in found)


def test_a_chain_file_is_named_with_its_hash(tmp_path):
    sheet = tmp_path / "gap.csv"
    sheet.write_text("name,size,direction\nBox,40 ±0.1,+\nBlock,39 ±0.1,-\n", encoding="utf-8")
    reports = [tmp_path / "r.pdf", tmp_path / "r.html"]
    assert main(["chain", str(sheet), *(f"--report={path}" for path in reports)]) == 0
    for text in (pages_in(reports[0])[0], reports[1].read_text(encoding="utf-8")):
        assert hashlib.sha256(sheet.read_bytes()).hexdigest() in text


def test_without_matplotlib_it_is_refused_before_any_work(tmp_path, monkeypatch):
    for name in [name for name in sys.modules if re.search(r"\.typesetting|formats\.pdf", name)]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(FileError, match="pip install matplotlib"):
        report_path(tmp_path / "r.pdf")
