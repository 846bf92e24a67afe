# SPDX-License-Identifier: LGPL-2.1-or-later
"""The report for other programs."""

from __future__ import annotations

import json

from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.results import CheckResult


def render(result: CheckResult, convention: Convention = DEFAULT) -> bytes:
    """Return the value that ``check --json`` prints, as UTF-8. No convention changes it."""
    return (json.dumps(result.to_dict(), indent=2, ensure_ascii=False) + "\n").encode()
