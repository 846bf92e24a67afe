# SPDX-License-Identifier: LGPL-2.1-or-later
"""The content and the picture of datums, frames, surface texture symbols and leader notes."""
