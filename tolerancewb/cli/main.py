# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose the command, print its outcome and give the exit status."""

from __future__ import annotations

import json
import pkgutil
import re
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from tolerancewb.cli import commands, text
from tolerancewb.cli.command import CommandOutput
from tolerancewb.engine import host
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import verbatim

_PASSED, _FAILED, _REFUSED, _INTERRUPTED = 0, 1, 2, 130
_MODULES = {
    module.name.replace("_", "-"): f"{commands.__name__}.{module.name}"
    for module in pkgutil.iter_modules(commands.__path__)
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ToleranceError(verbatim(f"{message}. See {self.prog} --help"))


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. The status is 0 if it passed, 1 if a check failed and 2 for bad input."""
    words = list(sys.argv[1:] if argv is None else argv)
    try:
        outcome = _run([word for word in words if word != "--json"])
        status = _PASSED if outcome.passed else _FAILED
    except ToleranceError as error:
        _complain(str(error))
        outcome, status = CommandOutput({"error": str(error)}, []), _REFUSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    lines = json.dumps(outcome.data, indent=2).splitlines() if "--json" in words else outcome.lines
    try:
        text.show(lines, sys.stdout)
    except OSError as error:
        _complain(f"Cannot write the output: {error.strerror}")
        return _REFUSED
    return status


def _complain(message: str) -> None:
    with suppress(OSError):  # the exit status is all that is left to say it
        text.show(f"tolerancewb: {message}".splitlines(), sys.stderr)


def _run(words: list[str]) -> CommandOutput:
    if "--version" in words:
        version = host.version()
        return CommandOutput({"version": version}, [f"tolerancewb {version}"])
    wants_help = "-h" in words or "--help" in words
    name = next((word for word in words if word in _MODULES), None)
    if name is None:
        if wants_help:
            return _help(_overview())
        wrong = f"{words[0]!r} is not a command" if words else "A command is needed"
        raise ToleranceError(
            verbatim(f"{wrong}: choose {', '.join(_MODULES)}, or see tolerancewb --help")
        )
    command = import_module(_MODULES[name])
    parser = _Parser(prog=f"tolerancewb {name}", description=command.__doc__, allow_abbrev=False)
    command.configure(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON value and nothing else")
    if wants_help:
        return _help(parser.format_help().splitlines())
    words.remove(name)
    arguments = parser.parse_intermixed_args(list(map(_as_value, words)))
    try:
        outcome: CommandOutput = command.run(arguments)
    except ToleranceError as error:
        if "system" in arguments:
            raise
        # The engine's advice for an OST field names an option that this command lacks.
        advice = str(error).replace("with --system ost", "with tolerancewb limits --system ost")
        raise ToleranceError(verbatim(advice)) from error
    return outcome


def _as_value(word: str) -> str:
    """Keep ``-0.1/-0.2`` from being read as an option: argparse takes a word with a space."""
    return f" {word}" if re.match(r"-[^-A-Za-z]|-[a-z]+\d", word) else word


def _help(lines: list[str]) -> CommandOutput:
    return CommandOutput({"help": "\n".join(lines)}, lines)


def _overview() -> list[str]:
    rows = [(name, import_module(module).__doc__ or "") for name, module in _MODULES.items()]
    return [
        "usage: tolerancewb COMMAND ... [--json]",
        "       tolerancewb COMMAND --help",
        "       tolerancewb --version",
        "",
        *text.table(rows),
        "",
        "Lengths are in millimetres. Exit status: 0 passed, 1 a check failed, 2 bad input.",
    ]
