# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run by FreeCAD at every start, with or without its GUI."""

from tolerancewb import startup

startup.start()
