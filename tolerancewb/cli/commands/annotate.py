# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write a copy of a model with its tolerances on its drawing, which is made if there is none."""

from __future__ import annotations

import os
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, add_language, add_model
from tolerancewb.cli.freecad import run_job
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.files import replace_file, require_writable
from tolerancewb.engine.messages import verbatim

if TYPE_CHECKING:
    from tolerancewb.drawing.objects import DrawPage
    from tolerancewb.drawing.sheets.whole import Drawing

_SUFFIXES = {"output": ".FCStd", "pdf": ".pdf", "svg": ".svg", "dxf": ".dxf"}
_ONE_PAGE_EACH = ("svg", "dxf")


def configure(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("--output", metavar="COPY", required=True, help="the FCStd file to write")
    parser.add_argument("--pdf", metavar="FILE", help="also print all pages to one PDF file")
    for kind in _ONE_PAGE_EACH:
        about = f"also write {kind.upper()}; several pages are numbered NAME-1.{kind}, ..."
        parser.add_argument(f"--{kind}", metavar="FILE", help=about)
    parser.add_argument("--style", help="class, deviations, class-with-deviations or limits")
    parser.add_argument("--fit-style", metavar="STYLE", help="in-line or stacked")
    about = "number the annotations as the inspection sheet does"
    parser.add_argument("--balloons", action="store_true", help=about)
    add_language(parser, "of notes and tables (default: each page's own, and en for a new one)")


def run(arguments: Namespace) -> CommandOutput:
    asked = {kind: getattr(arguments, kind) for kind in _SUFFIXES}
    outputs = {kind: name for kind, name in asked.items() if name is not None}
    _require_free([Path(name) for name in outputs.values()], Path(arguments.model))
    for kind, name in outputs.items():
        if Path(name).suffix.lower() != _SUFFIXES[kind].lower():
            raise FileError(
                verbatim(f"Cannot write {name}: the name for --{kind} ends in {_SUFFIXES[kind]}")
            )
    request = {
        "model": arguments.model,
        "outputs": outputs,
        "style": arguments.style,
        "fit_style": arguments.fit_style,
        "balloons": arguments.balloons,
        "language": arguments.language,
    }
    answer = run_job(f"{__name__}:in_freecad", request, freecad=arguments.freecad, gui=True)
    return CommandOutput(**answer)


def in_freecad(
    model: str,
    outputs: dict[str, str],
    style: str | None,
    fit_style: str | None,
    balloons: bool = False,
    language: str | None = None,
) -> dict[str, Any]:
    from tolerancewb import watch
    from tolerancewb.drawing.labels import styles
    from tolerancewb.drawing.sheets.whole import annotate_all
    from tolerancewb.model.storage.copies import copy_for, show_as_saved
    from tolerancewb.model.storage.files import opened

    if style is not None:
        styles.set_preferred_style(style)
    if fit_style is not None:
        styles.set_preferred_fit_style(fit_style)
    with watch.drawings_as_saved(), opened(model) as doc:
        loaded = [each for each in doc.getDependentDocuments(False) if each.FileName]
        linked = [Path(each.FileName) for each in loaded if each is not doc]
        _require_free([Path(name) for name in outputs.values()], Path(model), linked)
        for each in loaded:
            show_as_saved(each)
        drawing = annotate_all(doc, with_balloons=balloons, language=language)
        files = list(_printed(list(drawing.pages), outputs))
        copy = Path(outputs["output"])
        files.insert(0, (copy, copy_for(doc, Path(os.path.realpath(copy)).parent)))
        paths = [path for path, _ in files]
        _require_free(paths, Path(model), linked)  # the numbered names are known only now
        outcome = _outcome(drawing, paths)
    for path, content in files:
        replace_file(path, content)
    return asdict(outcome)


def _require_free(outputs: list[Path], model: Path, linked: Sequence[Path] = ()) -> None:
    taken = [(model, "the model itself"), *((file, "a file the model links to") for file in linked)]
    for output in outputs:
        require_writable(output)
        for other, what in taken:
            if _is_same_file(output, other):
                raise FileError(verbatim(f"Cannot write {output}: it is {what}"))
        taken.append((output, f"the same file as {output}"))


def _is_same_file(a: Path, b: Path) -> bool:
    """Names that differ only in case are one file on Windows and macOS."""
    if os.path.realpath(a).casefold() == os.path.realpath(b).casefold():
        return True
    return os.path.exists(a) and os.path.exists(b) and a.samefile(b)  # noqa: PTH110 - never raises


def _printed(pages: list[DrawPage], outputs: dict[str, str]) -> Iterator[tuple[Path, bytes]]:
    from tolerancewb.drawing.files import export
    from tolerancewb.drawing.files.binding import bind

    open_before = {page: page.Visibility for page in pages}
    for kind in [kind for kind in outputs if kind != "output"]:
        path, write = Path(outputs[kind]), getattr(export, f"export_{kind}")
        with tempfile.TemporaryDirectory() as folder:
            contents = [write(page, Path(folder, f"page.{kind}")).read_bytes() for page in pages]
        if kind not in _ONE_PAGE_EACH:
            contents = [bind(contents)]
        for number, content in enumerate(contents, 1):
            yield path.with_stem(f"{path.stem}-{number}") if len(contents) > 1 else path, content
    for page, was_open in open_before.items():
        page.Visibility = was_open


def _outcome(drawing: Drawing, files: list[Path]) -> CommandOutput:
    counts = [(page.Label, len(outcome.annotations)) for page, outcome in drawing.pages.items()]
    data: dict[str, Any] = {
        "passed": not drawing.problems,
        "pages": [{"name": n, "made": drawing.is_new, "annotations": count} for n, count in counts],
        "files": list(map(str, files)),
    }
    verb = "Made" if drawing.is_new else "Annotated"
    lines = [f"{verb} {name}: {count} tolerance{'s' * (count != 1)}" for name, count in counts]
    for key, heading, findings in [
        ("problems", "FAILED: lost or broken", drawing.problems),
        ("unshown", "Not shown", drawing.unshown),
        ("notices", "Notices", drawing.notices),
    ]:
        data[key] = [{"object": finding.object, "message": finding.message} for finding in findings]
        if findings:
            lines += ["", heading, *text.table([(f.object, f.message) for f in findings])]
    return CommandOutput(
        data, [*lines, "", *(f"Wrote {file}" for file in files)], not drawing.problems
    )
