# SPDX-License-Identifier: LGPL-2.1-or-later
"""Surface roughness: its text, its series and sampling lengths (GB/T 1031-1995), and a choice."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.characters import folded
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import Numeric, exact
from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.general.result import positive
from tolerancewb.engine.geometric.frames import MAX_TEXT
from tolerancewb.engine.messages import Message, Number, verbatim
from tolerancewb.engine.sizes.designation import read_limits
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.tables import load_rows
from tolerancewb.engine.working import Working, WorkingLine, length_text, micrometre_text

_LARGEST_UM = 1600
_TEXT = re.compile(r"(r[az])?\s*[=≤]?\s*([0-9]{0,9}[.,]?[0-9]{1,9})\s*(?:[μu]m|мкм)?")


@dataclass(frozen=True)
class Roughness:
    """An upper limit of roughness."""

    value_um: Decimal
    parameter: str = "Ra"

    def __str__(self) -> str:
        return f"{self.parameter} {plain(self.value_um)}"

    @classmethod
    def read(cls, value: float | str | Decimal) -> Roughness:
        """Read ``0.8``, ``Ra 0,8`` or ``Rz 6.3 µm``."""
        text = value if isinstance(value, str) else plain(exact(value, Message("A roughness")))
        match = (
            _TEXT.fullmatch(folded(text).lower().replace("а", "a"))
            if len(text) <= MAX_TEXT
            else None
        )
        number = Decimal(match[2].replace(",", ".")) if match else Decimal(0)
        if match is None or not 0 < number <= _LARGEST_UM:
            raise DesignationError(
                Message(
                    "“{}” is not a roughness such as Ra 0.8, above 0 and up to {} µm",
                    text[:40],
                    _LARGEST_UM,
                )
            )
        return cls(number, (match[1] or "Ra").capitalize())


STANDARD = verbatim("GB/T 1031-1995")
_SERIES_WORDS = {
    "preferred": Message("preferred"),
    "supplementary": Message("supplementary"),
    None: Message("none"),
}
_OF_SIZE = (("0.6", "0.05", "0.2"), ("0.4", "0.025", "0.1"), ("0.25", "0.012", "0.05"))
"""From this share of form in the size tolerance, Ra and Rz are these shares of the latter."""
_OF_FORM = ("0.15", "0.6")
_PARAMETERS = ("Ra", "Rz")


@dataclass(frozen=True)
class Finish:
    """A roughness, and how it is measured. Lengths are in mm, and ``None`` beyond their table."""

    roughness: Roughness
    sampling_length: float | None
    evaluation_length: float | None
    working: Working

    def __str__(self) -> str:
        return str(self.roughness)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "parameter": self.roughness.parameter,
            "value_um": float(self.roughness.value_um),
            "series": series_of(self.roughness),
            "sampling_length": self.sampling_length,
            "evaluation_length": self.evaluation_length,
            **self.working.to_dict(),
        }


def preferred_values(parameter: str = "Ra") -> list[Decimal]:
    """Return the first-choice values in µm, the finest first."""
    return [value for value, series in _series(parameter).items() if series == "preferred"]


def series_of(roughness: Roughness) -> str | None:
    """Return ``preferred``, ``supplementary``, or ``None`` for a value in neither series."""
    return _series(roughness.parameter).get(roughness.value_um)


def surface_roughness(value: Numeric | str) -> Finish:
    """Return the series and the sampling length of a roughness (GB/T 1031-1995).

    Args:
        value: Ra in µm, or a text such as ``Rz 6.3``.

    Returns:
        The ``roughness``, with ``sampling_length`` and ``evaluation_length`` in mm.

    >>> found = surface_roughness("Ra 0.8")
    >>> found.sampling_length, found.evaluation_length
    (0.8, 4.0)
    """
    roughness = Roughness.read(value)
    known = list(_series(roughness.parameter))
    if not known[0] <= roughness.value_um <= known[-1]:
        raise OutOfScopeError(
            Message(
                "{} covers {} from {} to {} µm, not {} µm",
                STANDARD,
                roughness.parameter,
                known[0],
                known[-1],
                Number(roughness.value_um),
            )
        )
    return _finish(
        roughness, (WorkingLine(Message("Series"), _SERIES_WORDS[series_of(roughness)]),), ()
    )


def suggest_roughness(
    size: str | StatedLimits, *, form: Numeric | None = None, parameter: str = "Ra"
) -> Finish:
    """Suggest a roughness of GB/T 1031-1995 for a size, by a textbook's rule of thumb.

    Args:
        size: The limits of size in mm, such as ``40 H7``.
        form: The form tolerance of the surface, in mm.
        parameter: ``Ra`` or ``Rz``.

    Returns:
        The ``roughness`` in µm, with ``sampling_length`` and ``evaluation_length`` in mm.

    >>> print(suggest_roughness("40 H7"))  # at most 0.05 × 25 µm
    Ra 0.8
    """
    limits = read_limits(size)
    parameter = str(parameter).capitalize()
    if parameter not in _PARAMETERS:
        raise ToleranceError(Message("The parameter is Ra or Rz, not “{}”", parameter[:40]))
    whole_um = (
        positive(limits.maximum_mm - limits.minimum_mm, Message("The size's tolerance")) * 1000
    )
    steps = [WorkingLine(Message("Size tolerance T"), micrometre_text(whole_um), verbatim(limits))]
    form_um = whole_um if form is None else positive(form, Message("A form tolerance")) * 1000
    if form is not None:
        steps.append(
            WorkingLine(
                Message("Form tolerance t"),
                micrometre_text(form_um),
                verbatim(f"{form_um / whole_um:.2f}·T"),
            )
        )
    row = next((row[1:] for row in _OF_SIZE if form_um >= Decimal(row[0]) * whole_um), None)
    factor = Decimal((row or _OF_FORM)[_PARAMETERS.index(parameter)])
    most_um = factor * (whole_um if row else form_um)
    finer = [value for value in preferred_values(parameter) if value <= most_um]
    if not finer:
        raise OutOfScopeError(
            Message(
                "{} {} µm is finer than any preferred value of {}",
                parameter,
                Number(most_um),
                STANDARD,
            )
        )
    found = Roughness(finer[-1], parameter)
    steps.append(
        WorkingLine(
            Message("At most"),
            micrometre_text(most_um),
            verbatim(f"{factor}·{'T' if row else 't'}"),
        )
    )
    steps.append(
        WorkingLine(Message("Rounded down"), verbatim(f"{found} µm"), Message("preferred values"))
    )
    return _finish(
        found, tuple(steps), (Message("The factor is a textbook's rule, not a standard's"),)
    )


def _finish(
    roughness: Roughness, steps: tuple[WorkingLine, ...], warnings: tuple[Message, ...]
) -> Finish:
    rows = [r for r in load_rows("gbt1031_sampling").rows if r["parameter"] == roughness.parameter]
    row = next((row for row in rows if roughness.value_um <= Decimal(row["up_to_um"])), None)
    if row is None:
        beyond = Message(
            "No sampling length is given above {} {}", roughness.parameter, rows[-1]["up_to_um"]
        )
        return Finish(roughness, None, None, Working(STANDARD, steps, (*warnings, beyond)))
    sampling, evaluation = row["sampling_length_mm"], row["evaluation_length_mm"]
    ends = row["over_um"], row["up_to_um"]
    step = (
        Message("from {} up to {} µm", *ends)
        if row is rows[0]
        else Message("over {} up to {} µm", *ends)
    )
    lengths = (
        WorkingLine(Message("Sampling length"), _as_printed(sampling), step),
        WorkingLine(
            Message("Evaluation length"), _as_printed(evaluation), Message("5 sampling lengths")
        ),
    )
    working = Working(STANDARD, (*steps, *lengths), warnings)
    return Finish(roughness, float(sampling), float(evaluation), working)


def _as_printed(length_mm: str) -> Message:
    return length_text(Decimal(length_mm), len(length_mm.partition(".")[2]))


def _series(parameter: str) -> dict[Decimal, str]:
    rows = load_rows("gbt1031_series").rows
    return {
        Decimal(row["value_um"]): row["series"] for row in rows if row["parameter"] == parameter
    }
