# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panels for a stack-up, and the widgets that only they use."""
