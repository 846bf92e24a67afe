# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run by FreeCAD when its GUI starts."""

from tolerancewb import startup

startup.start_gui()
