# SPDX-License-Identifier: LGPL-2.1-or-later
"""List a model's holes and shafts, and those that mate."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections import Counter
from typing import Any

from tolerancewb.cli import text
from tolerancewb.cli.command import CommandOutput, add_model
from tolerancewb.cli.freecad import run_job
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact

_PARTS = {"hole_part": "Hole in", "shaft_part": "Shaft of"}
_UNEQUAL = {**_PARTS, "hole_diameter": "Hole", "shaft_diameter": "Shaft"}


def configure(parser: ArgumentParser) -> None:
    add_model(parser)


def run(arguments: Namespace) -> CommandOutput:
    found = run_job(f"{__name__}:in_freecad", {"model": arguments.model}, freecad=arguments.freecad)
    features, fits = found["features"], found["fits"]
    holes = sum(feature["kind"] == "hole" for feature in features)
    lines = [
        f"{_counted(holes, 'hole')} and {_counted(len(features) - holes, 'shaft')}",
        *_tally(features, {"part": "Part", "kind": "Kind", "diameter": "Diameter"}),
        "",
        _counted(len(fits), "mating pair"),
        *_tally(fits, {**_PARTS, "diameter": "Diameter"}),
    ]
    if loose := found["clearance_pairs"]:
        lines += ["", f"{_counted(len(loose), 'pair')} modelled with clearance"]
        lines += _tally(loose, _UNEQUAL)
    if misses := found["near_misses"]:
        lines += ["", f"{len(misses)} near {'miss' if len(misses) == 1 else 'misses'}"]
        lines += _tally(misses, {**_UNEQUAL, "reason": "Reason"})
    if notes := found.get("notes"):
        lines += ["", "Notes", *text.table([(note["object"], note["message"]) for note in notes])]
    return CommandOutput(found, lines)


def in_freecad(model: str) -> dict[str, Any]:
    from tolerancewb.model.scan import scan
    from tolerancewb.model.snapshot import ToleranceModel
    from tolerancewb.model.storage.files import opened

    with opened(model) as doc:
        return scan(ToleranceModel(doc))


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _tally(items: list[dict[str, Any]], heads: dict[str, str]) -> list[str]:
    counts = Counter(tuple(_cell(item[key]) for key in heads) for item in items)
    rows = [(*row, str(count)) for row, count in counts.items()]
    return text.table([(*heads.values(), "Count"), *rows]) if rows else []


def _cell(value: str | float) -> str:
    return value if isinstance(value, str) else plain(exact(value))
