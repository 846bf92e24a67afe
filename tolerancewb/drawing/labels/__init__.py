# SPDX-License-Identifier: LGPL-2.1-or-later
"""The content and the text of a dimension."""
