# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write a report in the format that its suffix names."""

from __future__ import annotations

import os
import pkgutil
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from types import ModuleType

from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.files import replace_file, require_writable
from tolerancewb.engine.messages import (
    Message,
    listing,
)
from tolerancewb.engine.results import CheckResult
from tolerancewb.report import formats

SUFFIXES = tuple(sorted(f".{module.name}" for module in pkgutil.iter_modules(formats.__path__)))


def report_path(path: str | os.PathLike[str], *, here: bool = True) -> Path:
    """Refuse a path that no report can be written to, before the work of making one.

    Without ``here`` another Python will write it, which has its own libraries.
    """
    target = Path(path)
    if target.suffix.lower() not in SUFFIXES:
        known = Message("{} or {}", listing(SUFFIXES[:-1]), SUFFIXES[-1])
        raise FileError(Message("Cannot write {}: a report's name ends in {}", target, known))
    if here:
        _format(target)  # refuses one whose library is missing
    return require_writable(target)


def write_report(
    result: CheckResult,
    path: str | os.PathLike[str],
    tick: Callable[[int, int], None] = lambda done, total: None,
    convention: Convention = DEFAULT,
) -> Path:
    """Write the report and return its path. If that fails, an earlier file stays whole.

    ``tick`` is told of the progress, and may raise to stop it. Only a PDF has steps between.
    """
    target = report_path(path)
    tick(0, 1)
    render = _format(target).render
    is_pdf = target.suffix.lower() == ".pdf"
    content = render(result, convention, tick) if is_pdf else render(result, convention)
    tick(1, 1)
    return replace_file(target, content)


def has_pictures(path: Path) -> bool:
    """Whether a report of this name shows where its stack-ups run."""
    return path.suffix.lower() in (".html", ".pdf")


def _format(path: Path) -> ModuleType:
    return import_module(formats.__name__ + path.suffix.lower())
