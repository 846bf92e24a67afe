# SPDX-License-Identifier: LGPL-2.1-or-later
"""The occurrences of parts in a document, the faces picked on them, and those that mate."""
