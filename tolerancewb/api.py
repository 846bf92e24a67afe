# SPDX-License-Identifier: LGPL-2.1-or-later
"""The scripting interface inside FreeCAD.

A face is FreeCAD's usual pair: ``(obj, "Face3")``, or ``(assembly, "Shaft.Face3")`` for one
occurrence of a part. Lengths are millimetres. Every refusal is a ``ToleranceError`` and leaves the
document as it was; every change is one undo step.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from FreeCAD import Console, Vector

from tolerancewb import watch
from tolerancewb.engine.chains import building
from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT
from tolerancewb.engine.chains.chain import DEFAULT_PPM, Chain, Criterion
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.cones.tolerance import ConeSpec
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.model import check as checking
from tolerancewb.model import reattach as reattaching
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.assembly.picks import split_face
from tolerancewb.model.kinds import angle, radius
from tolerancewb.model.kinds.basic_dimension import save_exact
from tolerancewb.model.kinds.cone import edits as cone_edits
from tolerancewb.model.kinds.cone_fit.edits import measure_cones, plan_cone_fit, save_cone_fit
from tolerancewb.model.kinds.contact import save_contact
from tolerancewb.model.kinds.datum import save_datum
from tolerancewb.model.kinds.fit import edits as fit_edits
from tolerancewb.model.kinds.fit.design_cases import plan_matched, save_chosen_fit, save_matched
from tolerancewb.model.kinds.fit.edits import measure_mates, plan_fit, save_fit
from tolerancewb.model.kinds.frame.edits import completed, save_frame
from tolerancewb.model.kinds.geometric import edits as controls
from tolerancewb.model.kinds.part import thermal
from tolerancewb.model.kinds.part.general import set_general
from tolerancewb.model.kinds.roughness import save_roughness
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.stack_up import changes, stored
from tolerancewb.model.kinds.stack_up import edits as chain_edits
from tolerancewb.model.kinds.stack_up.tracing.no_path import NoPathError
from tolerancewb.model.kinds.stack_up.tracing.tracer import Tracer
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.progress import tick
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import part_settings

__all__ = [
    "NoPathError",
    "add_balloons",
    "add_bolt_pattern",
    "add_chain",
    "add_chain_diagram",
    "add_contact",
    "add_fit_table",
    "add_link",
    "add_typed_chain",
    "adopt",
    "annotate",
    "apply_suggestion",
    "attach",
    "attach_angle",
    "attach_bearing_seat",
    "attach_cone",
    "attach_cone_fit",
    "attach_datum",
    "attach_distance",
    "attach_exact",
    "attach_fit",
    "attach_fits",
    "attach_geometric",
    "attach_matched_fit",
    "attach_press_fit",
    "attach_radius",
    "attach_roughness",
    "check",
    "declare_link",
    "export_page",
    "export_report",
    "find_fits",
    "get_chain",
    "make_drawing",
    "pin_path",
    "reattach",
    "remove_balloons",
    "remove_link",
    "set_criterion",
    "set_distribution",
    "set_expansion",
    "set_general_tolerance",
    "set_style",
    "set_temperatures",
    "transfer",
    "treat_as_one_part",
]

watch.start()


def attach(face: Face, designation: str) -> Any:
    """Give a hole or a shaft a tolerance such as ``52H7``; a bare ``H7`` follows the model.

    ``Ⓔ`` or ``(E)`` may follow. Returns the stored size, which replaces what the feature had.
    """
    plan = edits.plan_size(edits.measure_faces(face), parse_size(designation))
    return edits.save_size(_model(face), plan, keeps_envelope=False)


def attach_distance(face_a: Face, face_b: Face, designation: str) -> Any:
    """Give the distance between two faces or axes of one part a tolerance such as ``40 ±0.1``."""
    plan = edits.plan_size(edits.measure_faces(face_a, face_b), parse_size(designation))
    return edits.save_size(_model(face_a), plan, keeps_envelope=False)


def attach_angle(face_a: Face, face_b: Face, designation: str) -> StoredObject:
    """Give the angle between two flat faces of one part a tolerance such as ``45° ±0.5°``."""
    return angle.HANDLER.attach(_model(face_a), (face_a, face_b), designation)


def attach_radius(face: Face, designation: str) -> StoredObject:
    """Give a fillet, an arc or a spherical face a tolerance such as ``R6 ±0.1``."""
    return radius.HANDLER.attach(_model(face), (face,), designation)


def attach_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str | None = None,
    min_clearance: float | None = None,
    max_clearance: float | None = None,
    *,
    clear_duty: bool = False,
) -> Any:
    """Give a hole and its shaft a fit such as ``52H7/g6``, and optionally a required clearance.

    Without a designation each side keeps the tolerance that it has. Interference is negative
    clearance. ``clear_duty`` drops what the pair's fit was chosen for. Returns the stored fit.
    """
    requirement = Requirement.between(min_clearance, max_clearance)
    hole, shaft = measure_mates(hole_face, shaft_face)
    model = _model(hole_face)
    plan = plan_fit(model, hole, shaft, designation)
    if clear_duty:
        return save_chosen_fit(model, plan, requirement, None)
    return save_fit(model, plan, requirement)


def attach_matched_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str,
    measured: float | None = None,
    *,
    first: str | None = None,
    first_class: str | None = None,
    matched_class: str | None = None,
) -> Any:
    """Give a pair a fit such as ``H6/f6 MF``, whose second part is made to the measured first."""
    model = _model(hole_face)
    plan = plan_matched(model, *measure_mates(hole_face, shaft_face), designation)
    inputs = {"first": first, "first_class": first_class, "matched_class": matched_class}
    return save_matched(model, plan, {**inputs, "measured": measured})


def attach_fits(
    pairs: Iterable[Pair | tuple[Face, Face]],
    designation: str | None = None,
    min_clearance: float | None = None,
    max_clearance: float | None = None,
) -> list[Any]:
    """Give many pairs one fit, in one undo step. If one pair is refused, none is changed."""
    requirement, pairs = Requirement.between(min_clearance, max_clearance), list(pairs)
    if not pairs:
        return []
    hole = pairs[0].hole if isinstance(pairs[0], Pair) else pairs[0][0]
    return fit_edits.attach_fits(_model(hole).doc, pairs, designation, requirement)


def attach_bearing_seat(
    ring_face: Face,
    seat_face: Face,
    *,
    both: bool = False,
    finish: bool = False,
    shaft_class: str | None = None,
    housing_class: str | None = None,
    **conditions: Any,
) -> list[Any]:
    """Give a bearing's ring its ISO 492 deviations, and its seat the class for the load.

    The conditions are those of ``tolerancewb.handbook.bearing_seats``. With ``both``, the other
    ring and its seat get theirs too. With ``finish``, a seat also gets its cylindricity and
    roughness, and its shoulder a run-out; what is left out is named in the report view.
    Returns the stored fits, that of these faces first.
    """
    from tolerancewb.engine.fits.bearings.service import Service
    from tolerancewb.model.kinds.fit import bearings
    from tolerancewb.model.kinds.frame import seats

    service, model = Service.read(conditions), _model(seat_face)
    bearing = bearings.find_bearing(model, ring_face, seat_face)
    classes = {"shaft": shaft_class, "housing": housing_class}
    plan = bearings.plan_seats(model, bearing, service, classes, both)
    finished = seats.plan_finish(model, plan) if finish else seats.FinishPlan()
    saved = seats.save_finished_seats(model, plan, finished)
    for note in finished.notes:
        Console.PrintWarning(f"{note}\n")
    return saved


def attach_press_fit(
    hole_face: Face,
    shaft_face: Face,
    designation: str | None = None,
    *,
    torque: float = 0,
    axial_force: float = 0,
    **options: Any,
) -> Any:
    """Attach the interference fit that carries a torque in N·m and a force in N, or a named one.

    Every check verifies it against the model's sizes and materials. The options are those of
    ``tolerancewb.handbook.press_fit``. Returns the stored fit.
    """
    from tolerancewb.model.kinds.fit import design_cases

    hole, shaft = measure_mates(hole_face, shaft_face)
    loads = {"torque": torque, "axial_force": axial_force}
    return design_cases.attach_press_fit(
        _model(hole_face), hole, shaft, designation, {**loads, **options}
    )


def attach_cone(face: Face, designation: str) -> Any:
    """Give a cone a class for its large diameter, an angle grade, or both: ``H8 AT7``."""
    plan = cone_edits.plan_cone(cone_edits.measure_cone(face), ConeSpec.parse(designation))
    return cone_edits.save_cone(_model(face), plan)


def attach_cone_fit(
    inner_face: Face,
    outer_face: Face,
    designation: str | None = None,
    min_clearance: float | None = None,
    max_clearance: float | None = None,
    fixed_by: str = "construction",
) -> Any:
    """Give two cones a fit such as ``H8/h7``, fixed by ``construction`` or ``displacement``."""
    requirement, model = Requirement.between(min_clearance, max_clearance), _model(inner_face)
    cones = measure_cones(inner_face, outer_face)
    plan = plan_cone_fit(model, cones, designation, requirement, fixed_by)
    return save_cone_fit(model, plan)


def attach_datum(face: Face, letter: str, *, opposite: Face | None = None) -> Any:
    """Make a plane or an axis a datum of its part; with the ``opposite`` wall, a median plane."""
    return save_datum(_model(face), controls.pick_target(face, opposite), letter)


def attach_geometric(
    face: Face,
    characteristic: str,
    value: float | str,
    datums: Iterable[str] = (),
    modifier: str | None = None,
    *,
    diameter: bool | None = None,
    opposite: Face | None = None,
) -> Any:
    """Give a feature a frame, such as ``"position", 0.1, datums=["A", "B"], modifier="M"``.

    The zone of an axis is a cylinder unless ``diameter`` is false. With the ``opposite`` wall the
    feature is a slot or a tab. A frame that makes no sense is stored, and fails the check.
    """
    frame = GeometricTolerance.of(characteristic, value, datums, modifier)
    target, frame = completed(controls.pick_target(face, opposite), frame, diameter)
    return save_frame(_model(face), target, frame)


def attach_roughness(face: Face, roughness: float | str) -> Any:
    """Give a surface its largest roughness in µm: ``0.8``, ``"Ra 0.8"`` or ``"Rz 6.3"``."""
    target = controls.pick_target(face)
    return save_roughness(_model(face), target, Roughness.read(roughness))


def attach_exact(face_a: Face, face_b: Face) -> Any:
    """Declare the distance between two faces or axes of one part theoretically exact."""
    return save_exact(_model(face_a), controls.pick_target(face_a, face_b))


def add_bolt_pattern(face_a: Face, face_b: Face, fastener: str, *, fixed: bool = False) -> Any:
    """State the fastener, such as ``M6``, of all holes like these two between their two parts.

    A ``fixed`` one is screwed or pressed into the second hole.
    """
    from tolerancewb.model.kinds.bolt_pattern import edits

    model = _model(face_a)
    plan = edits.plan_bolts(model, face_a, face_b, fastener, fixed)
    return edits.save_bolts(model, plan)


def find_fits(doc: Document) -> list[Pair]:
    """Return the mating pairs, each with ``.hole``, ``.shaft`` (faces) and ``.diameter``."""
    return ToleranceModel(doc).pairs


def treat_as_one_part(obj: DocumentObject, bought: bool = True) -> Any:
    """Treat the solids of a part or a container as one bought part, such as a bearing."""
    return part_settings.set_bought(obj, bought)


def add_chain(
    face_a: Face,
    face_b: Face,
    minimum: float | None = None,
    maximum: float | None = None,
    name: str = "Stack-up",
    *,
    direction: Vector | tuple[float, float, float] | None = None,
    surfaces: bool | None = None,
) -> Any:
    """Add a stack-up for the gap between two faces. It finds its own links at every check.

    A round face stands for its axis, or with ``surfaces`` for its nearest flank. Between two axes
    the gap runs from centre to centre unless a global ``direction`` is given.
    """
    requirement = Requirement.between(minimum, maximum)
    model = _model(face_a)
    towards = None if direction is None else _vector(direction)
    spec = chain_edits.plan_chain(model, face_a, face_b, towards, surfaces)
    return chain_edits.save_chain(Tracer(model, spec), requirement, Criterion(), name)


def add_typed_chain(doc: Document, chain: Chain) -> Any:
    """Keep a chain from ``tolerancewb.chains`` in a document, so that it is checked with it."""
    return chain_edits.save_typed_chain(ToleranceModel(doc).doc, chain)


def get_chain(chain: StoredObject) -> Chain:
    """Return a stored chain as the functions of ``tolerancewb.chains`` take it."""
    stored.require_kind(chain, *stored.CHAIN_KINDS)
    return stored.read_chain(ToleranceModel(chain.Document), chain).chain


def set_criterion(
    chain: StoredObject, method: str, max_ppm: float = DEFAULT_PPM, drift: float = DEFAULT_DRIFT
) -> None:
    """Judge a chain by ``worst case``, ``rss``, ``statistical``, ``mean shift`` or ``ppm``."""
    chain_edits.set_criterion(chain, building.criterion(method, max_ppm, drift))


def set_distribution(
    size: Any,
    distribution: str | None = None,
    *,
    cpk: float = 1,
    shift: float = 0,
    measurements: Iterable[float] = (),
) -> None:
    """Say how the parts made to a stored size or distance spread over its zone."""
    chain_edits.set_distribution(size, building.process(distribution, cpk, shift, measurements))


def apply_suggestion(chain: StoredObject, suggestion: Suggestion | int = 0) -> None:
    """Write tolerances to the model: one of a failing chain's suggestions, or an allocation's."""
    changes.apply_suggestion(chain, suggestion)


def set_temperatures(doc: Document, temperatures: Iterable[float]) -> None:
    """Give the operating temperatures in °C at which fits and chains must pass, beside 20 °C."""
    thermal.set_temperatures(doc, temperatures)


def set_expansion(obj: DocumentObject, expansion: float | None, rise: float = 0) -> Any:
    """Give a part its expansion in 10⁻⁶/K (``None``: its material's), and its warming in K."""
    return thermal.set_expansion(obj, expansion, rise)


def set_general_tolerance(target: Any, grade: str | None, thickness: float | None = None) -> Any:
    """Give a document a class such as ``m`` or ``mK``, or a part a class or a grade (``ST7``).

    A stamping's grade needs the sheet's ``thickness``. With ``None`` a part follows its document.
    """
    return set_general(target, grade, thickness)


def declare_link(chain: StoredObject, name: str, designation: str | None = None) -> Any:
    """Give a chain's link a tolerance on its part; by default the one that it assumes."""
    return chain_edits.declare_link(chain, name, designation)


def pin_path(chain: StoredObject, rival: int | None) -> None:
    """Make a chain take the rival path with this index in its check; ``None`` unpins it."""
    chain_edits.pin_path(chain, rival)


def add_link(
    chain: StoredObject, name: str, designation: str, direction: str | float = "+", **options: Any
) -> None:
    """Add a link that is not in the model, such as a coating, to a chain.

    The options are those of ``tolerancewb.chains.link``.
    """
    chain_edits.add_link(chain, building.link(name, designation, direction, **options))


def remove_link(chain: StoredObject, name: str) -> None:
    """Remove a link that ``add_link`` added."""
    chain_edits.remove_link(chain, name)


def add_contact(face_a: Face, face_b: Face, designation: str = "±0") -> Any:
    """Let chains pass the gap between two facing faces. The gap becomes a link of its own."""
    return save_contact(_model(face_a), face_a, face_b, designation)


def reattach(obj: DocumentObject, face: Face, end: int | None = None) -> None:
    """Point a stored object at another face. ``end`` is 1 or 2 unless just one face is lost."""
    reattaching.reattach(obj, face, end)


def transfer(objects: Iterable[Any], new_part: Any) -> list[Any]:
    """Move stored objects to a part's next revision, and return those that found no face."""
    return reattaching.transfer(list(objects), new_part)


def check(doc: Document, *, pictures: bool = False) -> CheckResult:
    """Check every size, fit, chain and drawing. The result has ``.passed`` and ``.to_dict()``.

    With ``pictures`` it also cuts the parts of each chain, for a report.
    """
    model = ToleranceModel(doc)
    result = checking.check(model, pictures=pictures)
    if not watch.has_annotations(doc):
        return result
    from tolerancewb.drawing import audit

    return replace(result, problems=(*result.problems, *audit.problems(model)))


def annotate(page_or_view: Any) -> list[Any]:
    """Create or update the tolerances on a TechDraw page or view, and return the annotations."""
    from tolerancewb.drawing import annotation

    return annotation.annotate(page_or_view).annotations


def set_style(annotation: Any, style: str | None = None, fit_style: str | None = None) -> None:
    """Write one annotation in a style of its own, or again ``"as preferred"``.

    ``style`` is ``"class"``, ``"deviations"``, ``"class with deviations"`` or ``"limits"``;
    ``fit_style`` is ``"in line"`` or ``"stacked"``.
    """
    from tolerancewb.drawing.annotation import set_style as restyle

    restyle(annotation, style, fit_style)


def make_drawing(doc: Document) -> list[Any]:
    """Add annotated pages with the views that the model's tolerances need, and return them."""
    from tolerancewb.drawing.sheets import automatic

    return list(automatic.make_drawing(doc))


def add_fit_table(page: Any) -> Any:
    """Put a table of a page's ISO classes, with their deviations and limits, on it."""
    from tolerancewb.drawing import insets

    return insets.add_fit_table(page)


def add_chain_diagram(page: Any, chain: StoredObject) -> Any:
    """Put a stack-up's loop diagram and result on a page."""
    from tolerancewb.drawing import insets

    return insets.add_chain_diagram(page, chain)


def add_balloons(page: Any) -> list[Any]:
    """Put the inspection sheet's numbers beside a page's annotations, and return the balloons."""
    from tolerancewb.drawing import annotation
    from tolerancewb.drawing.stored.symbols import balloons_on

    annotation.show_balloons(page)
    return balloons_on(annotation.page_and_views(page)[0])


def remove_balloons(page: Any) -> None:
    """Take a page's balloons off. The numbers stay with the model."""
    from tolerancewb.drawing import annotation

    annotation.show_balloons(page, wanted=False)


def adopt(page_or_view: Any) -> Any:
    """Read the tolerances on a TechDraw page or view into the model.

    The result lists them under ``adopted``, ``updated``, ``against_standard``, ``differing`` and
    ``unread``, each with the dimension's label as ``.object`` and a ``.message``.
    """
    from tolerancewb.drawing.adoption import adopt as adopting

    return adopting.adopt(page_or_view)


def export_page(page: Any, path: str | PathLike[str]) -> Path:
    """Write a TechDraw page as PDF, SVG or DXF, by the suffix. The first two need the GUI."""
    from tolerancewb.drawing.files import export

    return export.export_page(page, path)


def export_report(doc: Document, path: str | PathLike[str]) -> Path:
    """Check a document and write the report. The format follows the suffix."""
    from tolerancewb.report.export import has_pictures, report_path, write_report

    target = report_path(path)
    result = check(doc, pictures=has_pictures(target))
    return write_report(
        result, target, lambda done, total: tick(done, total, Message("Writing the report"))
    )


def _model(face: Face) -> ToleranceModel:
    return ToleranceModel(split_face(face)[0].Document)


def _vector(direction: Any) -> Vector:
    try:
        x, y, z = direction
    except (TypeError, ValueError):
        raise ToleranceError(Message("A direction is three numbers, not {!r}", direction)) from None
    return Vector(*(float(exact(value, Message("A direction"))) for value in (x, y, z)))
