# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read what a page already has. Nothing here changes a document."""
