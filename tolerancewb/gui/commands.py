# SPDX-License-Identifier: LGPL-2.1-or-later
"""The commands. Each loads its panel when it is first used."""

from __future__ import annotations

import runpy
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import FreeCAD
import FreeCADGui

from tolerancewb.gui.application import active_document, icon_path
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.progress import Cancelled

QT_TRANSLATE_NOOP: Callable[[str, str], str] = FreeCAD.Qt.QT_TRANSLATE_NOOP


@dataclass(frozen=True)
class _Command:
    """Registered as ``Tolerance_<name>``, which also names its icon and translation context."""

    name: str
    text: str
    tip: str

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.name), "MenuText": self.text, "ToolTip": self.tip}


@dataclass(frozen=True)
class _PanelCommand(_Command):
    panel: str
    """``module.Class``, under ``panels``."""

    def IsActive(self) -> bool:
        return active_document() is not None and Panel.can_open()

    def Activated(self) -> None:
        module, _, name = self.panel.rpartition(".")
        panel = getattr(import_module(f"tolerancewb.gui.panels.{module}"), name)
        panel.launch(active_document())


class _Check(_Command):
    def GetResources(self) -> dict[str, str]:
        # It is enabled beside a task panel, and is no undo step.
        return {**super().GetResources(), "CmdType": "ForEdit NoTransaction"}

    def IsActive(self) -> bool:
        return active_document() is not None

    def Activated(self) -> None:
        from tolerancewb.gui.panels.results import show_results

        show_results()


class _OpenExample(_Command):
    def IsActive(self) -> bool:
        return Panel.can_open()

    def Activated(self) -> None:

        Panel.close_current()
        _open_example()


class _OpenTutorial(_OpenExample):
    def Activated(self) -> None:
        Panel.close_current()
        runpy.run_path(str(Path(__file__).resolve().parents[2] / "examples/idler.FCMacro"))


_COMMANDS = (
    _PanelCommand(
        "AttachTolerance",
        QT_TRANSLATE_NOOP("Tolerance_AttachTolerance", "Attach tolerance"),
        QT_TRANSLATE_NOOP(
            "Tolerance_AttachTolerance",
            "Gives a tolerance to a hole, a shaft, a radius, or a distance or an angle on a part",
        ),
        "size.SizePanel",
    ),
    _PanelCommand(
        "AttachFit",
        QT_TRANSLATE_NOOP("Tolerance_AttachFit", "Attach fit"),
        QT_TRANSLATE_NOOP("Tolerance_AttachFit", "Gives a hole and its shaft a fit such as H7/g6"),
        "fit.FitPanel",
    ),
    _PanelCommand(
        "ChooseFit",
        QT_TRANSLATE_NOOP("Tolerance_ChooseFit", "Choose fit"),
        QT_TRANSLATE_NOOP(
            "Tolerance_ChooseFit",
            "Finds the fit for a clearance, a torque or a bearing, and looks up the standards",
        ),
        "choose.panel.ChooseFitPanel",
    ),
    _PanelCommand(
        "FindFits",
        QT_TRANSLATE_NOOP("Tolerance_FindFits", "Find fits"),
        QT_TRANSLATE_NOOP(
            "Tolerance_FindFits", "Lists the holes and shafts that mate, and gives many one fit"
        ),
        "find_fits.FindFitsPanel",
    ),
    _PanelCommand(
        "Geometric",
        QT_TRANSLATE_NOOP("Tolerance_Geometric", "Geometric tolerance"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Geometric",
            "Gives a face a feature control frame, a datum, a roughness or an exact dimension",
        ),
        "geometric.panel.GeometricPanel",
    ),
    _PanelCommand(
        "NewStackup",
        QT_TRANSLATE_NOOP("Tolerance_NewStackup", "New stack-up"),
        QT_TRANSLATE_NOOP(
            "Tolerance_NewStackup",
            "Finds and adds up the sizes that decide a gap between two faces",
        ),
        "stack_up.panel.StackUpPanel",
    ),
    _PanelCommand(
        "Temperatures",
        QT_TRANSLATE_NOOP("Tolerance_Temperatures", "Temperatures"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Temperatures", "Sets the operating temperatures, and how each part expands"
        ),
        "temperatures.TemperaturesPanel",
    ),
    _Check(
        "Check",
        QT_TRANSLATE_NOOP("Tolerance_Check", "Check"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Check", "Shows the state of every tolerance, fit and stack-up"
        ),
    ),
    _PanelCommand(
        "Reattach",
        QT_TRANSLATE_NOOP("Tolerance_Reattach", "Re-attach"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Reattach",
            "Gives lost tolerances a new face, or moves a part's tolerances to its next revision",
        ),
        "reattach.ReattachPanel",
    ),
    _PanelCommand(
        "Annotate",
        QT_TRANSLATE_NOOP("Tolerance_Annotate", "Annotate"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Annotate", "Puts the tolerances on a TechDraw page or view, or updates them"
        ),
        "annotate.AnnotatePanel",
    ),
    _PanelCommand(
        "Adopt",
        QT_TRANSLATE_NOOP("Tolerance_Adopt", "Adopt tolerances"),
        QT_TRANSLATE_NOOP(
            "Tolerance_Adopt", "Reads the tolerances on a TechDraw page or view into the model"
        ),
        "adopt.AdoptPanel",
    ),
    _PanelCommand(
        "ExportReport",
        QT_TRANSLATE_NOOP("Tolerance_ExportReport", "Export report"),
        QT_TRANSLATE_NOOP("Tolerance_ExportReport", "Writes the results of a check to a file"),
        "report.ReportPanel",
    ),
    _OpenExample(
        "OpenExample",
        QT_TRANSLATE_NOOP("Tolerance_OpenExample", "Open example"),
        QT_TRANSLATE_NOOP(
            "Tolerance_OpenExample", "Builds a gearbox stage with fits, a stack-up and a drawing"
        ),
    ),
    _OpenTutorial(
        "OpenTutorial",
        QT_TRANSLATE_NOOP("Tolerance_OpenTutorial", "Open tutorial model"),
        QT_TRANSLATE_NOOP(
            "Tolerance_OpenTutorial", "Builds the tutorial's idler roller, without any tolerance"
        ),
    ),
)
MENU_ONLY = tuple(
    f"Tolerance_{name}" for name in ("Temperatures", "Reattach", "Adopt", "OpenTutorial")
)


def register() -> list[str]:
    """Add the commands to FreeCAD, and return their names in the order of the work."""
    named = {f"Tolerance_{command.name}": command for command in _COMMANDS}
    for name, command in named.items():
        FreeCADGui.addCommand(name, command)
    return list(named)


def _open_example() -> None:
    """Build the gearbox stage and its drawing. Cancel closes the unfinished document."""
    from tolerancewb.example import build_example
    from tolerancewb.example.drawing import add_drawing

    before = set(FreeCAD.listDocuments())
    try:
        with showing_progress(translate("Tolerance", "Open example")):
            doc = build_example()
            add_drawing(doc)
    except Cancelled:
        for name in set(FreeCAD.listDocuments()) - before:
            FreeCAD.closeDocument(name)
        return
    FreeCAD.getDocument(doc.Name).clearUndos()
    view = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[0]
    FreeCADGui.getMainWindow().setActiveWindow(view)
