# SPDX-License-Identifier: LGPL-2.1-or-later
"""Check the sizes, fits and stack-ups that a model declares."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from tolerancewb.cli import text
from tolerancewb.cli.command import (
    CommandOutput,
    add_model,
    add_reports,
    require_apart,
    write_reports,
)
from tolerancewb.cli.freecad import run_job
from tolerancewb.engine.files import source_of
from tolerancewb.report.export import has_pictures, report_path


def configure(parser: ArgumentParser) -> None:
    add_model(parser)
    add_reports(parser)


def run(arguments: Namespace) -> CommandOutput:
    for report in arguments.report:
        report_path(report, here=False)
    request = {
        "model": arguments.model,
        "reports": arguments.report,
        "language": arguments.language,
    }
    return CommandOutput(**run_job(f"{__name__}:in_freecad", request, freecad=arguments.freecad))


def in_freecad(model: str, reports: list[str], language: str | None = None) -> dict[str, Any]:
    from tolerancewb import api, watch
    from tolerancewb.model.storage.files import opened

    with watch.drawings_as_saved(), opened(model) as doc:
        require_apart(reports, model, "model")
        result = api.check(doc, pictures=any(has_pictures(Path(report)) for report in reports))
    result = replace(result, source=source_of(model))
    lines = [*text.check(result), *write_reports(result, reports, language)]
    return asdict(CommandOutput(result.to_dict(), lines, result.passed))
