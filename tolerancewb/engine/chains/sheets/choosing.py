# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which of a file's sheets holds the chain."""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.engine.chains.sheets.cells import Row
from tolerancewb.engine.chains.sheets.columns import header_index
from tolerancewb.engine.chains.sheets.settings import NAME, setting_of
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

REPORT_TITLE = "Tolerance report"


def choose_sheet(titles: list[str], top: Callable[[str], list[Row]], wanted: str | None) -> str:
    """Return the wanted title, or that of the only sheet whose ``top`` rows have headings.

    A report's other tables have such headings too, so there a chain's sheet starts with its name.
    """
    if wanted is not None:
        for title in titles:
            if title.strip().casefold() == wanted.strip().casefold():
                return title
        raise FileError(
            Message("it has no sheet {!r}, only {}", wanted, ", ".join(map(repr, titles)))
        )
    tops = {title: rows for title in titles if (rows := top(title))}
    found = [title for title, rows in tops.items() if header_index(rows) is not None]
    if any(rows[0][0].text.startswith(f"{REPORT_TITLE}:") for rows in tops.values()):
        found = [title for title in found if any(setting_of(r[0]) == NAME for r in tops[title])]
        if not found:
            raise FileError(Message("it is a report without a chain"))
    if len(found) > 1:
        raise FileError(
            Message("several sheets may hold the chain: choose {}", " or ".join(map(repr, found)))
        )
    return (found or titles)[0]
