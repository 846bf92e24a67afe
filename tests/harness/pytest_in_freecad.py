# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run pytest inside FreeCAD: tests marked ``gui`` in the GUI, all others in ``freecadcmd``."""

import os
import sys
import traceback

import FreeCAD

MARKS = {"headless": "not gui", "gui": "gui and not painted", "painted": "painted"}


def main():
    sys.stdout, sys.stderr, status = sys.__stdout__, sys.__stderr__, 1
    try:
        import pytest

        given = os.environ.get("TOLERANCEWB_PYTEST_ARGS", "").splitlines()
        marks = MARKS[os.environ["TOLERANCEWB_STAGE"]]
        status = int(pytest.main(["-q", "-p", "no:cacheprovider", "-m", marks, *given]))
        if given and status == pytest.ExitCode.NO_TESTS_COLLECTED:
            status = 0  # a selection may lie wholly in another stage
    except BaseException:  # noqa: BLE001 - FreeCAD would swallow it and exit with 0
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)  # closing the GUI properly asks about unsaved documents


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(1000, main)  # 26.3 is still arranging its docks at 0
else:
    main()
