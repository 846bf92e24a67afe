# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerances as plain values: what is specified, and on which feature of which part."""
