# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stack-ups, which the textbooks also call dimension chains."""
