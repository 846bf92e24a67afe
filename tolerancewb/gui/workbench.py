# SPDX-License-Identifier: LGPL-2.1-or-later
"""The entry in FreeCAD's list of workbenches. Imported at start-up, so it loads next to nothing."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import FreeCAD
import FreeCADGui

from tolerancewb.gui import tree
from tolerancewb.gui.application import icon_path

QT_TRANSLATE_NOOP: Callable[[str, str], str] = FreeCAD.Qt.QT_TRANSLATE_NOOP


class ToleranceWorkbench(FreeCADGui.Workbench):
    """One toolbar and one menu, both in the order of the work."""

    Icon = icon_path("Workbench")

    def __init__(self) -> None:
        self.MenuText = FreeCAD.Qt.translate("Workbench", "Tolerance")
        self.ToolTip = FreeCAD.Qt.translate(
            "Workbench", "Fits, stack-ups, drawing tolerances and reports"
        )

    def Initialize(self) -> None:
        from tolerancewb.gui import commands, preferences

        preferences.register_page()
        names = commands.register()
        buttons = [name for name in names if name not in commands.MENU_ONLY]
        self.appendToolbar(QT_TRANSLATE_NOOP("Workbench", "Tolerance"), buttons)
        self.appendMenu(QT_TRANSLATE_NOOP("Workbench", "T&olerance"), names)  # type: ignore[no-untyped-call]

    def Activated(self) -> None:
        from tolerancewb.gui.results.monitor import monitor

        monitor().set_in_workbench(True)

    def Deactivated(self) -> None:
        from tolerancewb.gui.results.monitor import monitor

        monitor().set_in_workbench(False)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def install() -> None:
    """Offer the workbench, and show stored tolerances in the tree whichever one is active."""
    FreeCADGui.addLanguagePath(str(Path(__file__).resolve().parent.parent / "translations"))
    if FreeCADGui.getLocale() != "English":
        FreeCADGui.updateLocale()
    FreeCADGui.addWorkbench(ToleranceWorkbench())
    tree.start()
