# SPDX-License-Identifier: LGPL-2.1-or-later
"""The command line. It speaks English only, so its own texts are not marked for translation."""
