# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCADGui
import pytest

from support.gui import Button, choose, console_text, press, run, type_into
from support.parts import rod, solid
from tolerancewb import api
from tolerancewb.report.export import SUFFIXES

pytestmark = pytest.mark.gui


def test_format_and_name_follow_each_other(doc, tmp_path):
    panel = run("ExportReport")
    assert sorted(map(panel.format.itemData, range(panel.format.count()))) == list(SUFFIXES)
    type_into(panel.path, str(tmp_path / "v1.2.HTML"))
    assert panel.format.currentData() == ".html"
    panel.format.setCurrentIndex(panel.format.findData(".pdf"))
    press(Button.Ok)
    assert (tmp_path / "v1.2.pdf").read_bytes().startswith(b"%PDF")


def test_the_report_is_written_in_the_chosen_language(doc, tmp_path):
    panel = run("ExportReport")
    assert panel.language.currentText() == "English"
    type_into(panel.path, str(tmp_path / "a.html"))
    choose(panel.language, "Deutsch")
    press(Button.Ok)
    assert 'lang="de"' in (tmp_path / "a.html").read_text("utf-8")
    assert console_text().rstrip("> \n").endswith("language='de')")


def test_unsaved_changes_are_known(doc, tmp_path):
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCADGui.SendMsgToActiveView("Save")
    assert api.check(doc).source.unsaved is False
    solid(doc, "Pin", rod(5, 10))
    assert api.check(doc).source.unsaved is True
