# SPDX-License-Identifier: LGPL-2.1-or-later
"""One module for each report format, named after its suffix.

Each has ``render(result, convention) -> bytes``, and is imported only when it is asked for.
"""
