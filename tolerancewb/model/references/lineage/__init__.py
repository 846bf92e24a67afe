# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where each face of a part comes from: its modelling step, sketch curve and pattern index."""
