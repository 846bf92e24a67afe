# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD shapes as planes, cylinders and cones, and what can be measured on them."""
