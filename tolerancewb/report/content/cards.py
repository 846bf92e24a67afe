# SPDX-License-Identifier: LGPL-2.1-or-later
"""The results that have more to show than fits a row: fits, stack-ups, cones and patterns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import singledispatch

from tolerancewb.engine import texts
from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.messages import (
    NOTHING,
    Length,
    Message,
    WrittenLength,
    listing,
    verbatim,
)
from tolerancewb.engine.results import FitResult
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import Result, Status
from tolerancewb.engine.working import Working
from tolerancewb.report import overview, wording
from tolerancewb.report.content.blocks import (
    Beside,
    Block,
    Card,
    Facts,
    Picture,
    Table,
    TableCell,
    Text,
    listed,
)
from tolerancewb.report.diagrams import zone_diagram
from tolerancewb.report.plots import distribution_plot
from tolerancewb.report.views import loop_diagram, model_picture

LIMIT_HEADS = (
    Message("Size"),
    Message("Upper"),
    Message("Lower"),
    Message("Minimum"),
    Message("Maximum"),
)


@singledispatch
def card_of(item: Result, convention: Convention) -> Card | None:
    """Return a result's card. By default only a result with a calculation to show has one."""
    return _summary_card(item, convention) if overview.working_of(item) else None


@card_of.register
def _fit_card(item: FitResult, convention: Convention) -> Card:
    """The classes of a matched fit only name its clearance."""
    fit = item.fit
    parts = [(Message("Hole"), item.hole_part), (Message("Shaft"), item.shaft_part)]
    if fit is None:
        return _card(item, [Facts([*parts, (wording.REQUIRED, wording.minus(item.requirement))])])
    name = listing([f"{fit}{' MF' * item.is_matched}", fit.kind])
    blocks: list[Block] = [_numbers({Message("Fit"): name, **wording.fit_facts(item)})]
    caption = NOTHING
    if item.is_matched:
        warning = Message(
            "A matched fit: do not make the parts to the limits of {}. See the working.", fit
        )
        blocks += [Facts(parts), Text(warning, Status.BROKEN)]
        caption = Message("The ordinary fit whose clearance is to be met")
    else:
        sides = zip(parts, (fit.hole, fit.shaft), strict=True)
        rows = [(*side, *limit_cells(limits)) for side, limits in sides]
        blocks.append(Table(("", Message("Part"), *LIMIT_HEADS), rows, range(3, 7)))
    zones = Picture(zone_diagram([fit.hole, fit.shaft], convention=convention), caption)
    return _card(item, [Beside(blocks, zones), *_working(item.working)])


@card_of.register(ConeResult)
@card_of.register(PatternResult)
def _summary_card(item: Result, convention: Convention) -> Card:
    summary = [Text(item.summary)] if item.summary else []
    return _card(item, [*summary, *_working(overview.working_of(item))])


@card_of.register
def _chain_card(item: ChainResult, convention: Convention) -> Card:
    """Its result, where it runs, its links, and what to do about it."""
    facts = _numbers(wording.chain_facts(item))
    if item.analysis is None:
        return _card(item, [facts])
    blocks: list[Block] = [facts]
    if item.formula:
        blocks.insert(0, Facts([(Message("Closing link"), item.formula)]))
    if item.outcome:
        caption = Message("Distribution at 20 °C")
        if item.requirement:
            caption = Message("Distribution at 20 °C, and the limits")
        blocks = [Beside(blocks, Picture(distribution_plot(item, convention=convention), caption))]
    if not item.requirement:
        warning = Message("No limits are required of it, so it cannot fail.")
        blocks.append(Text(warning, Status.BROKEN))
    if item.view:
        caption = Message("Section along the stack-up. The numbers are those of the links.")
        if len(item.view.links) < len(item.analysis.links):
            caption = Message("{} Added links are not in the model.", caption)
        blocks.append(Picture(model_picture(item.view, item.name, convention), caption))
    blocks.append(_links(item.analysis))
    if not item.formula:
        caption = Message("Loop diagram, not to scale")
        blocks.append(Picture(loop_diagram(item, convention), caption))
    blocks += listed(map(verbatim, item.suggestions), Message("What would make it pass"))
    blocks += listed(item.warnings, Message("Warnings"))
    blocks += listed(map(wording.rival, item.rivals), Message("Worst case on other paths"))
    return _card(item, blocks)


def limit_cells(limits: StatedLimits, designation: object = None) -> list[Message]:
    """Return a size's texts under ``LIMIT_HEADS``."""
    if not isinstance(limits, Limits):
        ends = limits.minimum_mm, limits.maximum_mm
        cells = (NOTHING if end is None else verbatim(Length(end, bare=True)) for end in ends)
        return [verbatim(designation or limits), NOTHING, NOTHING, *cells]
    numbers = map(WrittenLength, (*limits.deviation_texts(), *texts.limit_texts(limits)))
    return [wording.minus(each) for each in (designation or limits, *numbers)]


def _card(item: Result, blocks: Sequence[Block]) -> Card:
    message = [Text(item.message, item.status)] if item.message else []
    verdict, continued = wording.VERDICTS[item.status], Message("{}, continued", item.name)
    return Card(item.name, item.status, verdict, [*message, *blocks], continued)


def _working(found: Working | None) -> list[Block]:
    if found is None:
        return []
    heads = found.standard, Message("Value"), Message("From", sense="source")
    rows = [(step.label, wording.minus(step.value), step.formula) for step in found.steps]
    return [Table(heads, rows), *listed(found.warnings, Message("Warnings"))]


def _links(found: Analysis) -> Table:
    rows: list[list[str | TableCell]] = []
    for number, (link, share) in enumerate(zip(found.links, found.contributions, strict=True), 1):
        marks: list[object] = [Message("assumed")] if link.assumed else []
        marks += [link.distribution] * (link.distribution != Distribution())
        name = Message("{} ({})", link.name, listing(marks)) if marks else link.name
        rows.append(
            [
                str(number),
                wording.minus(texts.direction(link)),
                TableCell(name, Status.BROKEN if link.assumed else None),
                *limit_cells(link.size),
                TableCell(f"{share:.1%}", share=share),
            ]
        )
    heads = Message("No."), "", Message("Link"), *LIMIT_HEADS, Message("Contribution")
    return Table(heads, rows, range(4, 9))


def _numbers(facts: Mapping[Message, Message]) -> Facts:
    return Facts([(heading, wording.minus(value)) for heading, value in facts.items()])
