# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results as rows of a table, for every format. The default row serves a result of any kind."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from tolerancewb.engine.messages import NOTHING, Message, sentences, verbatim
from tolerancewb.engine.pmi.results import ControlResult, ToleranceResult
from tolerancewb.engine.status import Result, Status

_R = TypeVar("_R", bound=Result)
_HEADS = (
    Message("Name"),
    Message("Part"),
    Message("Feature"),
    Message("Designation"),
    Message("Result"),
)

Row = tuple[Sequence[str], Status]


def default_rows(
    results: Iterable[Result], numbers: Callable[[object], Message] = verbatim
) -> tuple[list[Message], list[Row]]:
    """Return the headings and the rows, without the columns that no result fills.

    ``numbers`` sets the designation and the summary, which are not the user's texts.
    """
    found = [(_cells(each, numbers), each.status) for each in one_per_owner(results)]
    used = [n for n in range(len(_HEADS)) if any(cells[n] for cells, _ in found)]
    return [_HEADS[n] for n in used], [([cells[n] for n in used], state) for cells, state in found]


def one_per_owner(results: Iterable[_R]) -> list[_R]:
    """Keep one of an object's results that say the same, such as those of a pattern's holes."""
    keyed = {(e.owner or place, e.status, *_cells(e)): e for place, e in enumerate(results)}
    return list(keyed.values())


def control_rows(controls: Iterable[ControlResult]) -> list[Row]:
    """Return the part, the feature and the text of each control. Equal ones share a row."""
    rows = Counter(
        (each.part, each.feature, _control_text(each), each.status)
        for each in sorted(controls, key=lambda each: each.part)
    )
    return [
        ((part, Message("{}× {}", times, feature) if times > 1 else feature, text), status)
        for (part, feature, text, status), times in rows.items()
    ]


def _control_text(control: ControlResult) -> Message:
    if control.kind == "datum":
        return Message("Datum {}", control.text)
    return Message("Exact {}", control.text) if control.kind == "exact" else verbatim(control.text)


def _cells(item: Result, numbers: Callable[[object], Message] = verbatim) -> tuple[str, ...]:
    said = sentences([numbers(item.summary), item.message])
    if not isinstance(item, ToleranceResult):
        return item.name, "", "", "", said
    designation = numbers(item.tolerance.specification) if item.tolerance else NOTHING
    return item.name, item.part, item.feature, designation, said
