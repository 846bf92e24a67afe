# SPDX-License-Identifier: LGPL-2.1-or-later
import sys

import FreeCADGui
import pytest

from support.gui import pump
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.results import results_dock


@pytest.fixture(autouse=True)
def clean_window(doc, monkeypatch):
    """Closes a panel that is left open, and fails on a traceback from one of Qt's slots."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda *info: raised.append(info[1]))
    yield
    Panel.close_current()
    results_dock().hide()
    FreeCADGui.Selection.clearSelection()
    pump()
    assert not raised
