# SPDX-License-Identifier: LGPL-2.1-or-later
"""Step 2: place what is planned, with one placer on one obstacle map. Nothing here changes a
document.
"""
