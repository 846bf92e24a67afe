# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the path of a stack-up between two faces of an assembly."""
