# SPDX-License-Identifier: LGPL-2.1-or-later
"""What datums, feature control frames, roughness and basic dimensions share. It is no kind."""
