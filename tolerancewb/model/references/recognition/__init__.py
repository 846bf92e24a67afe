# SPDX-License-Identifier: LGPL-2.1-or-later
"""Know a face again after its part was edited."""
