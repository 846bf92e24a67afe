# SPDX-License-Identifier: LGPL-2.1-or-later
"""The reports that a command also writes."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterable

from tolerancewb.cli.command import add_language
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.export import SUFFIXES, report_path, write_report


def add_reports(parser: ArgumentParser) -> None:
    """Take the files to write."""
    parser.add_argument(
        "--report",
        metavar="FILE",
        action="append",
        default=[],
        help=f"also write a report ({', '.join(SUFFIXES)}); may be repeated",
    )
    add_language(parser, "of the reports; JSON is always English (default: en)")


def require_apart(reports: Iterable[str], source: str, what: str) -> None:
    """Refuse a report that would replace the file that it is about."""
    for path in map(report_path, reports):
        if path.exists() and path.samefile(source):
            raise FileError(verbatim(f"Cannot write {path}: it is the {what} itself"))


def write_reports(result: CheckResult, reports: Iterable[str], language: str | None) -> list[str]:
    """Write the reports, and return the lines that end the command's output."""
    convention = convention_for(language)
    written = [f"Wrote {write_report(result, each, convention=convention)}" for each in reports]
    return ["", *written] if written else []
