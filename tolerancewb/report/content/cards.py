# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a report says of each fit, chain, cone and pattern."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from tolerancewb.engine import texts
from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.results import FitResult
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.specs import with_envelope
from tolerancewb.engine.status import Status
from tolerancewb.engine.working import Working
from tolerancewb.report import wording
from tolerancewb.report.content.blocks import (
    Beside,
    Block,
    Card,
    Cell,
    Facts,
    Picture,
    Table,
    Text,
    listed,
)
from tolerancewb.report.diagrams import zone_diagram
from tolerancewb.report.loops import loop_diagram
from tolerancewb.report.plots import distribution_plot
from tolerancewb.report.views import model_picture

LIMIT_HEADS = ("Size", "Upper", "Lower", "Minimum", "Maximum")


def fit_card(item: FitResult) -> Card:
    """Describe a fit. The classes of a matched one only name its clearance."""
    fit = item.fit
    parts = {"Hole": item.hole_part, "Shaft": item.shaft_part}
    if fit is None:
        return _card(item, [Facts({**parts, "Required": wording.minus(str(item.requirement))})])
    name = f"{fit}{' MF' * item.is_matched}, {fit.kind}"
    blocks: list[Block] = [_numbers({"Fit": name, **wording.fit_facts(item)})]
    caption = ""
    if item.is_matched:
        warning = f"A matched fit: do not make the parts to the limits of {fit}. See the working."
        blocks += [Facts(parts), Text(warning, Status.BROKEN)]
        caption = "The ordinary fit whose clearance is to be met"
    else:
        sides = zip(parts.items(), (fit.hole, fit.shaft), strict=True)
        rows = [(*side, *limit_cells(limits)) for side, limits in sides]
        blocks.append(Table(("", "Part", *LIMIT_HEADS), rows, range(3, 7)))
    zones = Picture(zone_diagram([fit.hole, fit.shaft]), caption)
    return _card(item, [Beside(blocks, zones), *_working(item.working)])


def cone_card(item: ConeResult) -> Card:
    """Describe a cone or a cone fit."""
    return _card(item, [Text(item.summary), *_working(item.found.working)] if item.found else [])


def pattern_card(item: PatternResult) -> Card:
    """Describe a pattern of pins or bolts."""
    return _card(item, [Text(item.summary), *_working(item.working)])


def chain_card(item: ChainResult) -> Card:
    """Describe a chain: its result, where it runs, its links, and what to do about it."""
    facts = _numbers(wording.chain_facts(item))
    if item.analysis is None:
        return _card(item, [facts])
    blocks: list[Block] = (
        [Facts({"Closing link": item.formula}), facts] if item.formula else [facts]
    )
    if item.outcome:
        caption = "Distribution at 20 °C" + ", and the limits" * bool(item.requirement)
        blocks = [Beside(blocks, Picture(distribution_plot(item), caption))]
    if not item.requirement:
        blocks.append(Text("No limits are required of it, so it cannot fail.", Status.BROKEN))
    if item.view:
        caption = "Section along the chain. The numbers are those of the links."
        if len(item.view.links) < len(item.analysis.links):
            caption += " Added links are not in the model."
        blocks.append(Picture(model_picture(item.view, item.name), caption))
    blocks.append(_links(item.analysis))
    if not item.formula:
        blocks.append(Picture(loop_diagram(item), "Loop diagram, not to scale"))
    blocks += listed(map(str, item.suggestions), "What would make it pass")
    blocks += listed(item.warnings, "Warnings")
    blocks += listed(map(wording.rival, item.rivals), "Worst case on other paths")
    return _card(item, blocks)


def limit_cells(limits: Limits, prefix: str = "", envelope: bool = False) -> list[str]:
    """Return a size's texts under ``LIMIT_HEADS``."""
    size = prefix + with_envelope(limits, envelope)
    return [
        wording.minus(text)
        for text in (size, *limits.deviation_texts(), *texts.limit_texts(limits))
    ]


def _card(
    item: FitResult | ChainResult | ConeResult | PatternResult, blocks: Sequence[Block]
) -> Card:
    message = [Text(item.message, item.status)] if item.message else []
    return Card(item.name, item.status, [*message, *blocks])


def _working(found: Working | None) -> list[Block]:
    if found is None:
        return []
    rows = [(step.label, wording.minus(step.value), step.formula) for step in found.steps]
    return [Table((found.standard, "Value", "From"), rows), *listed(found.warnings, "Warnings")]


def _links(found: Analysis) -> Table:
    rows: list[list[str | Cell]] = []
    for number, (link, share) in enumerate(zip(found.links, found.contributions, strict=True), 1):
        marks = ["assumed"] * link.assumed
        marks += [str(link.distribution)] * (link.distribution != Distribution())
        name = f"{link.name} ({', '.join(marks)})" if marks else link.name
        rows.append(
            [
                str(number),
                wording.minus(texts.direction(link)),
                Cell(name, Status.BROKEN if link.assumed else None),
                *limit_cells(link.size),
                Cell(f"{share:.1%}", share=share),
            ]
        )
    return Table(("No.", "", "Link", *LIMIT_HEADS, "Contribution"), rows, range(4, 9))


def _numbers(facts: Mapping[str, str]) -> Facts:
    return Facts({heading: wording.minus(value) for heading, value in facts.items()})
