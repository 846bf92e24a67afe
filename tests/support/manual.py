# SPDX-License-Identifier: LGPL-2.1-or-later
"""The README and the pages of the manual, as text."""

import re
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
DOCS = CHECKOUT / "docs"
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in [
        CHECKOUT / "README.md",
        CHECKOUT / "benchmarks/README.md",
        *sorted(DOCS.glob("*.md")),
    ]
}
FENCE = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def blocks(language):
    """Returns the page and the text of each example in a language."""
    return [
        (path.stem, code)
        for path, text in PAGES.items()
        for marked, code in FENCE.findall(text)
        if marked == language
    ]
