# SPDX-License-Identifier: LGPL-2.1-or-later
"""Export report."""

from __future__ import annotations

import os
from pathlib import Path

import FreeCADGui

from tolerancewb import api
from tolerancewb.engine.messages import Message
from tolerancewb.gui import macro
from tolerancewb.gui.messages import localised, user_convention
from tolerancewb.gui.panels.base import Action, InputPanel
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, translate
from tolerancewb.gui.widgets.fields import LanguageField
from tolerancewb.gui.widgets.labels import Refusal, TextLabel
from tolerancewb.model.objects import Document
from tolerancewb.report.export import SUFFIXES, report_path


class ReportPanel(InputPanel):
    """Asks for a format and a file. The file's suffix and the chosen format follow each other."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Tolerance", "Export report"), "ExportReport")
        model = Path(doc.FileName) if doc.FileName else Path.home() / doc.Name
        self.path = QtWidgets.QLineEdit(str(model.with_name(f"{model.stem}-tolerances.pdf")))
        self.format = QtWidgets.QComboBox()
        for suffix, name in _formats().items():
            self.format.addItem(name, suffix)
        self.format.setToolTip(translate("Tolerance", "Sets the ending of the file's name"))
        self.format.currentIndexChanged.connect(lambda _: self._follow_format())
        self.path.textChanged.connect(lambda _: self._follow_path())
        self.path.textChanged.connect(lambda _: self.refresh())
        browse = QtWidgets.QToolButton()
        browse.setText("…")
        browse.clicked.connect(lambda: self._browse())
        field = QtWidgets.QWidget()
        row = QtWidgets.QHBoxLayout(field)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.path)
        row.addWidget(browse)
        self.path_refusal, self.note = Refusal(), TextLabel()
        browse.setToolTip(translate("Tolerance", "Choose the file in a dialog"))
        self.path.setToolTip(
            translate("Tolerance", "A name without a folder goes beside the model")
        )
        self.open_after = QtWidgets.QCheckBox(translate("Tolerance", "Open it afterwards"))
        self.open_after.setToolTip(translate("Tolerance", "In the program for that kind of file"))
        self.rows.addRow(translate("Tolerance", "Format"), self.format)
        self.language = LanguageField(user_convention().language)
        self.language.setToolTip(
            translate("Tolerance", "That of the report. JSON is always English")
        )
        self.rows.addRow(translate("Tolerance", "Language"), self.language)
        self.add_field(translate("Tolerance", "File"), field, self.path_refusal)
        self.rows.addRow(self.note)
        self.rows.addRow(self.open_after)

    def preview(self) -> Action:
        # Unlike Path's, this expanduser does not raise for a half-typed ~name.
        path = Path(os.path.expanduser(self.path.text().strip()))  # noqa: PTH111
        if self.doc.FileName:
            path = Path(self.doc.FileName).parent / path
        with self.path_refusal.guard():
            report_path(path)
        self.language.setEnabled(path.suffix.lower() != ".json")
        if path.exists():
            self.note.say(Message("This file exists, and will be replaced."))
        return lambda: self._export(path.absolute())

    def _follow_format(self) -> None:
        name, wanted = self.path.text().strip(), self.format.currentData()
        suffix = Path(name).suffix
        if name and suffix.lower() != wanted:
            self.path.setText(name.removesuffix(suffix * (suffix.lower() in SUFFIXES)) + wanted)

    def _follow_path(self) -> None:
        index = self.format.findData(Path(self.path.text().strip()).suffix.lower())
        if index >= 0:
            self.format.setCurrentIndex(index)

    def _browse(self) -> None:
        filters = {f"{name} (*{suffix})": suffix for suffix, name in _formats().items()}
        name, chosen = QtWidgets.QFileDialog.getSaveFileName(
            self.form,
            self.form.windowTitle(),
            self.path.text(),
            ";;".join(filters),
            list(filters)[self.format.currentIndex()],
        )
        if name:
            known = Path(name).suffix.lower() in SUFFIXES
            self.path.setText(name if known else name + filters.get(chosen, ""))

    def _export(self, path: Path) -> None:
        code = self.language.code()
        macro.call(api.export_report, self.doc, str(path), language=None if code == "en" else code)
        message = Message("Report written to {}", path)
        FreeCADGui.getMainWindow().statusBar().showMessage(localised(message))
        if self.open_after.isChecked():
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


def _formats() -> dict[str, str]:
    return {
        ".pdf": translate("Tolerance", "PDF, to print and sign"),
        ".html": translate("Tolerance", "HTML, to read in a browser"),
        ".xlsx": translate("Tolerance", "XLSX, a workbook with formulas"),
        ".csv": translate("Tolerance", "CSV, plain tables"),
        ".json": translate("Tolerance", "JSON, for other programs"),
    }
