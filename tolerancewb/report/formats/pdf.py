# SPDX-License-Identifier: LGPL-2.1-or-later
"""The report to sign: numbered A4 pages, with text that can be selected."""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import (
    Message,
)
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.content.outline import report_of

try:
    from tolerancewb.report.typesetting.file import pdf_file
    from tolerancewb.report.typesetting.ink import Pen
    from tolerancewb.report.typesetting.layout import A4, pages_of
except ImportError as error:
    raise FileError(
        Message(
            "A PDF report needs matplotlib and its fontTools ({}). Install them with "
            "'pip install matplotlib', or write an HTML report and print that",
            error,
        )
    ) from error


def render(
    result: CheckResult,
    convention: Convention = DEFAULT,
    tick: Callable[[int, int], None] = lambda done, total: None,
) -> bytes:
    """Return the file. A language that no font on this computer can set is refused."""
    report, pen = report_of(result, convention), Pen()
    own_words = report.subtitle + report.verdict + report.scope
    if not all(map(pen.faces[0].has, own_words)):
        raise FileError(
            Message(
                "No font on this computer has the characters of a report in {!r}. Install one, "
                "such as Noto Sans CJK for Chinese, or write an HTML report",
                convention.language,
            )
        )
    pages = pages_of(report, pen, tick)
    return pdf_file(report.file_title, A4, *pages, pen.faces)
