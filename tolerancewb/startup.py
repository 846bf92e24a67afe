# SPDX-License-Identifier: LGPL-2.1-or-later
"""Start the workbench inside FreeCAD, or say why it cannot start. This must run on Python 3.8."""

from __future__ import annotations

import FreeCAD

from tolerancewb.engine import host

_SETTINGS = "User parameter:BaseApp/Preferences/Mod/Tolerance"
_WARNED_OF = "WarnedOfRelease"


def start() -> None:
    """Follow documents, with or without the GUI."""
    if FreeCAD.ConfigGet("RunMode") != "Gui":  # the Report view does not exist yet
        report_on_host(FreeCAD.Version())
    if not host.python_refusal():
        from tolerancewb import watch

        watch.start()


def start_gui() -> None:
    """Add the workbench."""
    report_on_host(FreeCAD.Version())
    if not host.python_refusal():
        from tolerancewb.gui import workbench

        workbench.install()


def report_on_host(version: list[str]) -> None:
    """Refuse a Python that is too old. Warn of a FreeCAD that is too new, once for each release."""
    if refusal := host.python_refusal():
        FreeCAD.Console.PrintError(f"{refusal}\n")
    settings, release = FreeCAD.ParamGet(_SETTINGS), ".".join(version[:2])
    if (notice := host.untested_notice(version)) and settings.GetString(_WARNED_OF) != release:
        FreeCAD.Console.PrintWarning(f"{notice}\n")
        settings.SetString(_WARNED_OF, release)
