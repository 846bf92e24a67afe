# SPDX-License-Identifier: LGPL-2.1-or-later
"""Point at a face, and find it again after an edit."""
