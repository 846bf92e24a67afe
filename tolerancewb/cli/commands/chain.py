# SPDX-License-Identifier: LGPL-2.1-or-later
"""Analyse a stack-up from a CSV or XLSX sheet."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tolerancewb.cli import text
from tolerancewb.cli.chain_input import add_chain_arguments, chain_from
from tolerancewb.cli.command import CommandOutput, add_reports, require_apart, whole, write_reports
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.monte_carlo import DEFAULT_SAMPLES
from tolerancewb.engine.files import source_of
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.export import report_path


def configure(parser: ArgumentParser) -> None:
    add_chain_arguments(parser)
    parser.add_argument(
        "--samples",
        metavar="N",
        type=whole,
        default=DEFAULT_SAMPLES,
        help="assemblies that Monte Carlo draws (default: %(default)s)",
    )
    parser.add_argument("--seed", metavar="S", type=whole, default=0, help="(default: 0)")
    add_reports(parser)


def run(arguments: Namespace) -> CommandOutput:
    for path in arguments.report:
        report_path(path)
    chain = chain_from(arguments)
    require_apart(arguments.report, arguments.file, "stack-up file")
    result = evaluate(chain, arguments.samples, arguments.seed)
    report = CheckResult(Path(arguments.file).name, (result,), source=source_of(arguments.file))
    lines = [*text.chain(result), *write_reports(report, arguments.report, arguments.language)]
    return CommandOutput(result.to_dict(), lines, result.passed)
