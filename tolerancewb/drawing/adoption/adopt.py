# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read the tolerances that a page already has into the model."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from tolerancewb.drawing.adoption import doubts, leftovers
from tolerancewb.drawing.adoption.claims import (
    AgainstStandardError,
    Claim,
    claims_of,
    claims_of_edit,
)
from tolerancewb.drawing.annotation import page_and_views, update
from tolerancewb.drawing.objects import (
    DimensionView,
    DrawPage,
    PartView,
    dimensions_on,
    view_of,
)
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_marked,
    shows_tolerance,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.pages import annotated_views
from tolerancewb.drawing.techdraw import writing
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, joined, sentences
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.fit.edits import plan_fit, save_fit
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.size.edits import SizePlan
from tolerancewb.model.objects import Document, DocumentObject, finding
from tolerancewb.model.progress import tick
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


@dataclass(frozen=True)
class Adoption:
    """What became of each dimension, balloon and note, by its label."""

    adopted: list[Finding] = field(default_factory=list)
    """The user's dimensions whose tolerance the model has now."""
    updated: list[Finding] = field(default_factory=list)
    """Edited annotations, whose tolerance has replaced the model's."""
    against_standard: list[Finding] = field(default_factory=list)
    """Left alone: the printed deviations are not those of the class in ISO 286."""
    differing: list[Finding] = field(default_factory=list)
    """Left alone: the model, or another dimension, gives that size another tolerance."""
    unread: list[Finding] = field(default_factory=list)
    """Left alone: the text cannot be read, or tied to faces."""
    unused: list[Finding] = field(default_factory=list, compare=False)
    """Left alone: the text states no tolerance, or the one that the model has."""


def adopt(page_or_view: DocumentObject) -> Adoption:
    """Attach the tolerances on a page or a view to the model's faces, in one undo step."""
    page, targets = page_and_views(page_or_view)
    doc, result = page.Document, Adoption()
    toleranced_dimensions(page)  # refuses a later format before anything changes
    with store.transaction(doc, "Adopt tolerances"):
        settle(doc)
        model = ToleranceModel(doc)
        claims = _read(model, page, targets, page is page_or_view, result)
        claims = _undisputed(_in_agreement(model, claims, result), result)
        remarks = {dimension: leftovers.remarks_on(dimension) for dimension in claims}
        edited = {d: _change(model, claims[d][0]) for d in claims if shows_tolerance(d)}
        for done, claim in enumerate(claim for each in claims.values() for claim in each):
            tick(done, sum(map(len, claims.values())), page.Label)
            _save(doc, claim)
        if claims:
            update(page, ToleranceModel(doc), annotated_views(page), asked=False)
            for dimension in filter(shows_tolerance, claims.keys() - edited.keys()):
                writing.forget_own_tolerance(dimension)
            settle(doc)
    for dimension, each in claims.items():
        if dimension in edited:
            result.updated.append(finding(dimension, edited[dimension]))
        else:
            result.adopted.append(finding(dimension, _adopted(dimension, each, remarks[dimension])))
    return result


_Claims = dict[DimensionView, list[Claim]]


def _read(
    model: ToleranceModel, page: DrawPage, targets: list[PartView], whole: bool, result: Adoption
) -> _Claims:
    views: dict[PartView | None, ProjectedView] = {view: ProjectedView(view) for view in targets}
    known = SizeIndex(model)
    claims, left, on_page = {}, {}, dimensions_on(page)
    for done, dimension in enumerate(on_page):
        tick(done, len(on_page), page.Label)
        view = views.get(view_of(dimension))
        try:
            if (view or whole) and (found := _claims(model, known, view, dimension)):
                claims[dimension] = found
            elif view or whole:
                left[dimension] = leftovers.of_dimension(dimension)
        except AgainstStandardError as error:
            result.against_standard.append(finding(dimension, error.message))
        except ToleranceError as error:
            result.unread.append(finding(dimension, error.message))
    for obj, each in (left | leftovers.of_notes(page, None if whole else targets)).items():
        findings = result.unread if each.may_be_tolerance else result.unused
        findings.append(finding(obj, each.reason))
    return claims


def _claims(
    model: ToleranceModel, known: SizeIndex, view: ProjectedView | None, dimension: DimensionView
) -> list[Claim]:
    content, said = None, reading.read(dimension)
    if shows_tolerance(dimension):
        content = known.content(dimension)
        if content is None or is_marked(dimension):
            raise ModelError(Message("The tolerance that it showed is lost. Use Re-attach"))
        if not reading.disagreement(dimension, content):
            return []
        if content.callout:
            raise ModelError(
                Message("An angle or a radius is changed in the model. Use Attach tolerance")
            )
        if content.bare:
            raise ModelError(
                Message("It stands for a control. Attach a tolerance to the model instead")
            )
        if said is None:
            raise ModelError(Message("It shows no tolerance any more, and the model keeps its own"))
    if said is None:
        return []
    if said.unreadable:
        if content is None and (left := leftovers.of_other_kind(dimension)):
            raise ModelError(left.reason)
        raise ModelError(Message("'{}' cannot be read as a tolerance", said.unreadable))
    if content is not None:
        doubts.require_plausible(dimension, said)
        return claims_of_edit(content, said)
    if view is None:
        raise ModelError(Message("It is not attached to a view of a part"))
    if dimension.Type.startswith(("Diameter", "Distance")) and dimension.getRawValue():
        doubts.require_plausible(dimension, said)
    return claims_of(model, view, dimension, said)


def _in_agreement(model: ToleranceModel, claims: _Claims, result: Adoption) -> _Claims:
    """Only an edit of an annotation may replace what the model has."""
    kept = {}
    for dimension, each in claims.items():
        others = [
            Message(
                "It says {}, but the model gives {} {}",
                plan.limits,
                plan.measure,
                old.limits or old.obj.Designation,
            )
            for claim in each
            for plan in claim
            if (old := size_of(model, plan.measure)) and not _states(plan, old.limits)
        ]
        if others and not shows_tolerance(dimension):
            result.differing.append(finding(dimension, others[0]))
        else:
            kept[dimension] = each
    return kept


def _undisputed(claims: _Claims, result: Adoption) -> _Claims:
    about: dict[Hashable, list[tuple[DimensionView, SizePlan]]] = defaultdict(list)
    for dimension, each in claims.items():
        for plan in (plan for claim in each for plan in claim):
            about[plan.measure.key].append((dimension, plan))
    disputes = {
        dimension: Message(
            "It says {}, but {} gives {} {}", plan.limits, rival.Label, plan.measure, other.limits
        )
        for same in about.values()
        for dimension, plan in same
        for rival, other in same
        if not (_states(plan, other.limits) or _states(other, plan.limits))
    }
    result.differing.extend(finding(d, message) for d, message in disputes.items())
    return {dimension: each for dimension, each in claims.items() if dimension not in disputes}


def _states(plan: SizePlan, limits: StatedLimits | None) -> bool:
    """Deviations alone agree with the class that has them."""
    own = plan.limits
    return (
        limits is not None
        and (own.minimum_mm, own.maximum_mm) == (limits.minimum_mm, limits.maximum_mm)
        and own.tolerance_class in (None, limits.tolerance_class)
    )


def _save(doc: Document, claim: Claim) -> None:
    for plan in claim:
        model = ToleranceModel(doc)
        old = size_of(model, plan.measure)
        if old is None or not _states(plan, old.limits):
            edits.save_size(model, plan)
    if len(claim) == 2:
        model, hole, shaft = ToleranceModel(doc), claim[0].measure, claim[1].measure
        if fit_of(model, hole, shaft) is None:
            save_fit(model, plan_fit(model, hole, shaft), Requirement())


def _change(model: ToleranceModel, claim: Claim) -> Message:
    changes = [
        Message(
            "The model now gives {} {}, in place of {}",
            plan.measure,
            plan.limits,
            old.limits or old.obj.Designation,
        )
        for plan in claim
        if (old := size_of(model, plan.measure)) and not _states(plan, old.limits)
    ]
    return sentences(changes) or Message("Its tolerance is the model's, which stays as it was")


def _adopted(dimension: DimensionView, claims: list[Claim], remarks: list[Message]) -> Message:
    sides = (Message("{} on {}", plan.limits, plan.measure, sense="a face") for plan in claims[0])
    text = joined(Message(" with "), sides)
    if len(claims) > 1:
        text = Message("{}, and on {} more like it", text, len(claims) - 1)
    kept = Message("This dimension keeps its own text, which does not follow the model")
    return sentences([text, *remarks, NOTHING if shows_tolerance(dimension) else kept])
