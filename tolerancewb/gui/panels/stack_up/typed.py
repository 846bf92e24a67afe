# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up without faces: its links are typed, or come from a spreadsheet."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

from tolerancewb.engine.chains.analysis import analyse
from tolerancewb.engine.chains.building import require_distinct
from tolerancewb.engine.chains.chain import Chain, at_temperatures
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.chains.sheets.reading import read_chain
from tolerancewb.engine.chains.sheets.workbook import sheet_names
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.stack_up.draft import stored_links
from tolerancewb.gui.panels.stack_up.editor import StackUpEditor, retyped, with_suggestion
from tolerancewb.gui.panels.stack_up.links import LinkKind
from tolerancewb.gui.panels.stack_up.sheet_options import SheetOptionFields
from tolerancewb.gui.qt import QtWidgets, button, lay_out, translate
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, TextLabel
from tolerancewb.model.kinds.part.thermal import operating_temperatures
from tolerancewb.model.kinds.stack_up.edits import save_typed_chain
from tolerancewb.model.kinds.stack_up.stored import StoredStackUp
from tolerancewb.model.objects import Document, DocumentObject, StoredObject

_LIST_PX = 100


class TypedStackUpPanel(StackUpEditor):
    """Adds the links up, or puts them into a formula."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        super().__init__(doc, translate("Tolerance", "Typed stack-up"), "NewStackup")
        self.stored = stored
        self._links = stored_links(stored) if stored else ()
        self.formula = QtWidgets.QLineEdit(cast(StoredStackUp, stored).Formula if stored else "")
        self.formula.setPlaceholderText(translate("Tolerance", "Formula, if not the sum"))
        self.formula.setToolTip(
            translate("Tolerance", "Such as sqrt(X^2 + Y^2), for links X and Y")
        )
        self.formula.textEdited.connect(lambda _: self.refresh())
        self.formula_refusal = Refusal()
        tip = translate("Tolerance", "Replace the links with those of a CSV or XLSX file")
        self.browse = button(translate("Tolerance", "Import…"), self._browse, tip)
        self.link_form.name.setPlaceholderText(translate("Tolerance", "Name of a link"))
        self.link_form.add.setToolTip("")
        line = QtWidgets.QWidget()
        lay_out(line, self.formula, self.browse)
        self._path = ""
        self._file_warnings: tuple[Message, ...] = ()
        self.sheet, self.unit = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.sheet.setToolTip(translate("Tolerance", "The sheet that holds the links"))
        self.unit.setToolTip(translate("Tolerance", "The unit of the numbers that state none"))
        self.unit.addItem(translate("Tolerance", "Unit of the file, else mm"), None)
        for unit in ("mm", "in"):
            self.unit.addItem(unit, unit)
        for box in (self.sheet, self.unit):
            box.setMinimumWidth(_LIST_PX)
            box.activated.connect(lambda _: self._read())
        self.source = QtWidgets.QWidget()
        lay_out(self.source, self.sheet, self.unit)
        self.source.hide()
        self.options, self.file_notes = SheetOptionFields(self._read), TextLabel()
        below = line, self.source, self.options, self.formula_refusal, self.file_notes
        self.add_chain_rows(stored, *below)

    def preview(self) -> Action:
        links, rows = self._links, [LinkKind.ADDED] * len(self._links)
        self.file_notes.say(*(Message("{}.", text) for text in self._file_warnings))
        self.details.show_links(links, rows)
        self.show_tabs(visible=bool(links))
        if not links:
            self.links.hide()
            with self.link_refusal.guard():
                raise MissingInputError(Message("Add links, or import a file"))
        analysis = None
        try:
            chain = self.with_input(Chain(links, formula=self.formula.text().strip()))
            problem = NOTHING
            try:
                chain = at_temperatures(chain, operating_temperatures(self.doc))
            except ToleranceError as error:
                problem = error.message
            with self.formula_refusal.guard():
                analysis = self.show_chain(chain, problem).analysis
        finally:  # the links stay in view while the formula is half typed
            self.links.show_links(analysis or analyse(links), rows)
        return lambda: save_typed_chain(
            self.doc, replace(chain, name=self.name.text()), self.stored
        )

    def add_link(self, link: Link) -> None:
        self._take((*self._links, link))

    def resize_link(self, index: int, designation: str | None) -> None:
        with suppress(ToleranceError), self.link_refusal.guard():
            self.change_link(index, retyped(self._links[index], designation or ""))

    def change_link(self, index: int, link: Link) -> None:
        self._take((*self._links[:index], link, *self._links[index + 1 :]))

    def remove_link(self, index: int) -> None:
        self._take(self._links[:index] + self._links[index + 1 :])

    def apply(self, suggestion: Suggestion) -> None:
        with suppress(ToleranceError), self.link_refusal.guard():
            self._take(with_suggestion(self._links, suggestion))

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj is self.stored:
            self.reject()

    def _take(self, links: Sequence[Link]) -> None:
        require_distinct(links)
        self._links = Chain(tuple(links)).links if links else ()  # refuses too many
        self.refresh()

    def _browse(self) -> None:
        folder = str(Path(self.doc.FileName).parent) if self.doc.FileName else ""
        kinds = translate("Tolerance", "Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)")
        title = self.form.windowTitle()
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self.form, title, folder, kinds)
        if path:
            self.load(path)

    def load(self, path: str) -> None:
        """Take the links and the formula of a file. A file that is refused changes nothing."""
        self._path, names = path, sheet_names(path)
        self.sheet.clear()
        self.sheet.addItem(translate("Tolerance", "Sheet with the links"), None)
        for name in names:
            self.sheet.addItem(name, name)
        self.sheet.setVisible(len(names) > 1)
        self.unit.setCurrentIndex(0)
        self.source.show()
        self.options.reset()
        self._read()

    def _read(self) -> None:
        with suppress(ToleranceError), self.link_refusal.guard():
            unit, sheet = self.unit.currentData(), self.sheet.currentData()
            try:
                # The panel has fields for the limits, so an unclear one is only warned of.
                chain = read_chain(
                    self._path, unit=unit, sheet=sheet, strict_limits=False, **self.options.values()
                )
            except ToleranceError as error:
                self.options.offer(error.message)
                raise
            self.options.offer(*chain.warnings)
            self._file_warnings = chain.warnings
            self.formula.setText(chain.formula)
            if not (self.stored or self.name.isModified()):
                self.name.setText(chain.name)
            if chain.requirement:
                self.required.offer(chain.requirement)
                self.criterion.offer(chain.criterion)
            self._take(chain.links)
