# SPDX-License-Identifier: LGPL-2.1-or-later
"""Step 1: decide what a page says, as frozen values. Nothing here changes a document."""
