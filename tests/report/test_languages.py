# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reports in German and Chinese say what the English one says."""

import re
from collections import Counter

import openpyxl
import pytest

from support.reports import FORMATS, text_of
from tolerancewb.cli.main import main
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.errors import FileError
from tolerancewb.report.export import write_report

GERMAN, CHINESE = Convention(language="de"), Convention(language="zh-CN")


@pytest.mark.parametrize("convention", [GERMAN, CHINESE], ids=["de", "zh-CN"])
@pytest.mark.parametrize("suffix", FORMATS[1:])
def test_a_translation_has_the_same_numbers(make_result, tmp_path, suffix, convention):
    english, translated = (
        text_of(make_result(), tmp_path / f"r{suffix}", each) for each in (Convention(), convention)
    )
    assert "The check covers" not in translated
    numbers = [Counter(re.findall(r"[-+−±]?\d+\.\d+", text)) for text in (english, translated)]
    assert numbers[0] == numbers[1]


def test_json_is_english_in_any_language(make_result, tmp_path):
    english = write_report(make_result(), tmp_path / "a.json").read_bytes()
    assert (
        write_report(make_result(), tmp_path / "b.json", convention=GERMAN).read_bytes() == english
    )


def test_a_formula_gives_the_verdict_that_is_stored_and_coloured(make_result, tmp_path):
    path = write_report(make_result(), tmp_path / "r.xlsx", convention=CHINESE)
    live, stored = (openpyxl.load_workbook(path, data_only=flag)["配合"] for flag in (False, True))
    assert stored["O5"].value == "合格"
    assert live["O5"].value.endswith('"合格","不合格"))')
    assert live.print_title_rows == "$4:$4"
    [colours] = live.conditional_formatting
    assert {'"合格"', '"不合格"'} <= {rule.formula[0] for rule in colours.rules}


def test_inches_reach_a_page_and_leave_a_workbook_in_millimetres(make_result, tmp_path):
    inches = Convention(unit=Unit.INCH)
    page = text_of(make_result(), tmp_path / "r.html", inches)
    assert "≈0.00039 … 0.00232 in (0.010 … 0.059 mm)" in page
    assert "≈2.04843 in (52.03 mm)" in page
    assert "Lengths without a unit are in millimetres" in page
    path = tmp_path / "r.csv"
    assert text_of(make_result(), path, inches) == text_of(make_result(), path)


@pytest.mark.skipif(".pdf" not in FORMATS, reason="needs matplotlib")
def test_a_pdf_is_refused_if_no_font_has_its_language(make_result, tmp_path, monkeypatch):
    from tolerancewb.report.typesetting import fonts

    monkeypatch.setattr(fonts, "_system_fonts", list)
    monkeypatch.setattr(fonts, "_glyph", fonts._glyph.__wrapped__)
    with pytest.raises(FileError, match=r"No font .* in 'zh-CN'"):
        write_report(make_result(), tmp_path / "r.pdf", convention=CHINESE)
    assert not list(tmp_path.iterdir())


def test_the_command_line_translates_its_reports_and_nothing_else(tmp_path, capsys):
    sheet, page = tmp_path / "gap.csv", tmp_path / "r.html"
    sheet.write_text("name,size,direction\nBox,40 ±0.1,+\nBlock,39 ±0.1,-\n", encoding="utf-8")
    command = ["chain", str(sheet), "--samples", "100", "--report", str(page), "--language"]
    assert main([*command, "fr"]) == 2
    assert "choose en, de, zh-CN" in capsys.readouterr().err
    assert not page.exists()
    assert main([*command, "zh_cn"]) == 0
    assert "Stack-up gap: PASS" in capsys.readouterr().out
    assert all(each in page.read_text("utf-8") for each in ('<html lang="zh-CN">', "公差报告"))
