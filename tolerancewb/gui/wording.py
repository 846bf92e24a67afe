# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results in words. Numbers keep every digit, whatever FreeCAD's decimals and locale are."""

from __future__ import annotations

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from tolerancewb.engine.chains.analysis import ClosingRange
from tolerancewb.engine.chains.outcomes import Sampled
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import decimals_of, plain
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import Status
from tolerancewb.gui.messages import localised
from tolerancewb.gui.qt import translate
from tolerancewb.gui.units import MM_PER_INCH, length_text, length_unit, range_text

_RSS_DECIMALS = 4
_FINEST_MM = Decimal("0.00001")
_LEAST_PPM = 0.001


def span_text(span: ClosingRange) -> str:
    """Write the range of a closing link. The endless digits of a formula are rounded outwards."""
    low, high = span.minimum_mm, span.maximum_mm
    if decimals_of(low, high) > decimals_of(_FINEST_MM):
        low, high = low.quantize(_FINEST_MM, ROUND_FLOOR), high.quantize(_FINEST_MM, ROUND_CEILING)
    return range_text(low, high)


def totals_text(result: ChainResult) -> str:
    """Write what the links of a chain add up to, by each method and at each temperature."""
    found, outcome = result.analysis, result.outcome
    if found is None or outcome is None:
        return ""
    text = translate(
        "Tolerance", "Nominal {}\nWorst case {}\nRSS {}\nStatistical {}\nMean shift {}"
    )
    likely = map(_likely_text, (found.rss, found.statistical, found.mean_shift))
    lines = [
        text.format(length_text(round(found.nominal_mm, 6)), span_text(found.worst_case), *likely)
    ]
    if result.requirement:
        indices = zip(("Cp", "Cpk"), outcome.capability(result.requirement), strict=True)
        words = [f"{name} {value:.2f}" for name, value in indices if value is not None]
        if isinstance(outcome, Sampled):
            words.append(_outside_text(outcome))
        else:
            words.append(translate("Tolerance", "{} ppm outside").format(_ppm(outcome.ppm)))
        lines.append(", ".join(words))
    for degrees, warm in result.operating:
        span = result.criterion.span(warm)
        if span is None or span is warm.worst_case:
            text = translate("Tolerance", "At {} °C, worst case {}")
            lines.append(text.format(plain(degrees), span_text(warm.worst_case)))
        else:
            text = translate("Tolerance", "At {} °C, {} {}")
            method = localised(str(result.criterion))
            lines.append(text.format(plain(degrees), method, _likely_text(span)))
    return "\n".join(lines)


def sampled_text(found: Sampled, requirement: Requirement) -> str:
    """Write a Monte Carlo result with its confidence intervals."""
    text = translate("Tolerance", "Mean {} {unit} (95 %: {} … {})\nSigma {} {unit} (95 %: {} … {})")
    values = found.mean, *found.mean_interval, found.sigma, *found.sigma_interval
    unit = length_unit()
    numbers = (f"{mm:.5f}" if unit == "mm" else f"{mm / float(MM_PER_INCH):.6f}" for mm in values)
    lines = [text.format(*numbers, unit=unit)]
    return "\n".join([*lines, _outside_text(found)] if requirement else lines)


def count_text(count: int) -> str:
    """Write ``100 000``."""
    return f"{count:,}".replace(",", " ")


def limits_text(limits: Limits) -> str:
    """Write the limits of size and the deviations."""
    deviations = "/".join(limits.deviation_texts())
    unit = "" if length_unit() == "mm" else " mm"  # as in the designation
    return f"{range_text(limits.minimum_mm, limits.maximum_mm)} ({deviations}{unit})"


def fit_text(fit: Fit) -> str:
    """Write the kind of a fit and its extremes."""
    low, high = fit.min_clearance_mm, fit.max_clearance_mm
    if fit.kind is FitKind.CLEARANCE:
        return translate("Tolerance", "Clearance {}").format(range_text(low, high))
    if fit.kind is FitKind.INTERFERENCE:
        return translate("Tolerance", "Interference {}").format(range_text(abs(high), abs(low)))
    text = translate("Tolerance", "Transition: {} interference to {} clearance")
    return text.format(length_text(-low), length_text(high))


def status_text(status: Status) -> str:
    """Write a verdict."""
    return {
        Status.PASS: translate("Tolerance", "Passes"),
        Status.FAIL: translate("Tolerance", "Fails"),
        Status.BROKEN: translate("Tolerance", "Broken"),
    }[status]


def _likely_text(span: ClosingRange) -> str:
    return range_text(*(round(end, _RSS_DECIMALS) for end in (span.minimum_mm, span.maximum_mm)))


def _outside_text(found: Sampled) -> str:
    text = translate("Tolerance", "{} ppm outside (95 %: {} … {})")
    return text.format(_ppm(found.ppm), *(_ppm(end * 1e6) for end in found.outside_interval))


def _ppm(value: float) -> str:
    return f"< {_LEAST_PPM}" if 0 < value < _LEAST_PPM else plain(Decimal(f"{value:.4g}"))
