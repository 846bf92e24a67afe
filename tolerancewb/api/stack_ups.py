# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stack-ups, their links and their contacts."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from typing import TYPE_CHECKING, TypedDict

from FreeCAD import Vector

from tolerancewb.engine.chains import building
from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT
from tolerancewb.engine.chains.chain import DEFAULT_PPM, Chain, Criterion
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.ends import model_of
from tolerancewb.model.kinds.contact import save_contact
from tolerancewb.model.kinds.stack_up import changes, stored
from tolerancewb.model.kinds.stack_up import edits as chain_edits
from tolerancewb.model.kinds.stack_up.tracing.tracer import Tracer
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.geometry import coordinates
from tolerancewb.model.snapshot import ToleranceModel

if TYPE_CHECKING:
    from typing_extensions import Unpack


class LinkOptions(TypedDict, total=False):
    """The keyword arguments of ``tolerancewb.chains.link``, which explains them."""

    distribution: str | None
    cpk: float
    shift: float
    measurements: Iterable[float]
    fixed: bool
    side: str | None
    cost: float
    expansion: float | None
    temperature_rise: float


def add_chain(
    face_a: Face,
    face_b: Face,
    minimum: float | Decimal | None = None,
    maximum: float | Decimal | None = None,
    name: str = "Stack-up",
    *,
    direction: Vector | tuple[float, float, float] | None = None,
    surfaces: bool | None = None,
) -> StoredObject:
    """Add a stack-up for the gap between two faces. It finds its own links at every check.

    Without a path between the faces it raises ``NoPathError``.

    Args:
        face_a: Where the gap starts. A round face stands for its axis.
        face_b: Where the gap ends.
        minimum: The smallest gap that passes, in mm.
        maximum: The largest gap that passes, in mm.
        name: Its label.
        direction: A global direction for the gap between two axes, which otherwise runs from centre
            to centre.
        surfaces: Whether a round face stands for its nearest flank instead.

    Returns:
        The stored stack-up.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> chain.NominalValue.Value
    0.5
    """
    requirement = Requirement.between(minimum, maximum)
    model = model_of(face_a)
    towards = None if direction is None else _vector(direction)
    spec = chain_edits.plan_chain(model, face_a, face_b, towards, surfaces)
    return chain_edits.save_chain(Tracer(model, spec), requirement, Criterion(), name)


def add_typed_chain(doc: Document, chain: Chain) -> StoredObject:
    """Keep a stack-up whose links are typed in a document, so that it is checked with it.

    Args:
        doc: The document.
        chain: From ``tolerancewb.chains``.

    Returns:
        The stored stack-up.

    >>> links = [chains.link("Slot", "10 +0.2/0"), chains.link("Key", "9.9 0/-0.1", "-")]
    >>> api.add_typed_chain(doc, chains.chain(links, minimum=0)).Maximum.Value
    0.4
    """
    return chain_edits.save_typed_chain(ToleranceModel(doc).doc, chain)


def get_chain(chain: StoredObject) -> Chain:
    """Read a stored stack-up against the model as it is now.

    Args:
        chain: A stored stack-up.

    Returns:
        What the functions of ``tolerancewb.chains`` take.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> len(api.get_chain(chain).links)
    2
    """
    stored.require_kind(chain, *stored.CHAIN_KINDS)
    return stored.read_chain(ToleranceModel(chain.Document), chain).chain


def set_criterion(
    chain: StoredObject, method: str, max_ppm: float = DEFAULT_PPM, drift: float = DEFAULT_DRIFT
) -> None:
    """Say how a stack-up is judged.

    Args:
        chain: A stored stack-up.
        method: ``worst case``, ``rss``, ``statistical``, ``mean shift`` or ``ppm``.
        max_ppm: For ``ppm``: how many assemblies in a million may be outside the limits.
        drift: For ``mean shift``: how far a link's mean may wander, as a share of half its zone.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> api.set_criterion(chain, "rss")
    >>> chain.Method
    'rss'
    """
    chain_edits.set_criterion(chain, building.criterion(method, max_ppm, drift))


def set_distribution(
    size: StoredObject,
    distribution: str | None = None,
    *,
    cpk: float = 1,
    shift: float = 0,
    measurements: Iterable[float] = (),
) -> None:
    """Say how the parts made to a stored size or distance spread over its zone.

    Args:
        size: The stored size or distance.
        distribution: ``normal``, ``uniform``, ``triangular`` or ``measured``.
        cpk: The capability of a normal process. At 1 the zone is ±3σ.
        shift: How far a normal process's mean lies above the middle, in half zones.
        measurements: The sizes of a measured distribution, in mm.

    >>> size = api.attach(bore, "H7")
    >>> api.set_distribution(size, cpk=1.33)
    >>> size.Cpk
    1.33
    """
    chain_edits.set_distribution(size, building.process(distribution, cpk, shift, measurements))


def apply_suggestion(chain: StoredObject, suggestion: Suggestion | int = 0) -> None:
    """Write suggested tolerances to the model.

    Args:
        chain: A stored stack-up.
        suggestion: One of its result's suggestions or the index of one, or a design's
            ``.suggestion``.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> chain.Status
    'fail'
    >>> api.apply_suggestion(chain)
    >>> chain.Status
    'pass'
    """
    changes.apply_suggestion(chain, suggestion)


def declare_link(chain: StoredObject, name: str, designation: str | None = None) -> StoredObject:
    """Give a stack-up's link a tolerance on its part.

    Args:
        chain: A stored stack-up.
        name: The name of the link, in English.
        designation: Such as ``±0.05``, in mm. With ``None`` it gets the one that was assumed.

    Returns:
        The stored size or fit.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> name = api.get_chain(chain).links[0].name
    >>> api.declare_link(chain, name, "±0.05").UpperTolerance.Value
    0.05
    """
    return chain_edits.declare_link(chain, name, designation)


def pin_path(chain: StoredObject, rival: int | None) -> None:
    """Make a stack-up take another path through the model.

    Args:
        chain: A stored stack-up.
        rival: The index of the path among its result's ``rivals``. ``None`` unpins it.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> api.pin_path(chain, None)
    >>> chain.PinnedPath
    ''
    """
    chain_edits.pin_path(chain, rival)


def add_link(
    chain: StoredObject,
    name: str,
    designation: str,
    direction: str | float = "+",
    **options: Unpack[LinkOptions],
) -> None:
    """Add a link that is not in the model, such as a coating, to a stack-up.

    Args:
        chain: A stored stack-up.
        name: The name of the link.
        designation: Its size and tolerance, in mm unless it names a unit.
        direction: ``+`` if it widens the gap, ``-`` if it narrows it, or a factor.
        **options: Those of ``tolerancewb.chains.link``.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> api.add_link(chain, "Paint", "0.02 ±0.01", "-")
    >>> chain.NominalValue.Value
    0.48
    """
    chain_edits.add_link(chain, building.link(name, designation, direction, **options))


def remove_link(chain: StoredObject, name: str) -> None:
    """Remove a link that ``add_link`` added.

    Args:
        chain: A stored stack-up.
        name: The name of the link.

    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> api.add_link(chain, "Paint", "0.02 ±0.01", "-")
    >>> api.remove_link(chain, "Paint")
    >>> chain.NominalValue.Value
    0.5
    """
    chain_edits.remove_link(chain, name)


def add_contact(face_a: Face, face_b: Face, designation: str = "±0") -> StoredObject:
    """Let stack-ups pass the gap between two facing faces. The gap becomes a link of its own.

    Args:
        face_a: A flat face.
        face_b: The flat face of another part that looks at it.
        designation: The tolerance of the gap, in mm.

    Returns:
        The stored contact.

    >>> api.add_contact(plug_top, lid_bottom, "±0.02").Label
    'Closed gap (Plug, Lid)'
    """
    return save_contact(model_of(face_a), face_a, face_b, designation)


def _vector(direction: Vector | tuple[float, float, float]) -> Vector:
    try:
        x, y, z = coordinates(direction) if isinstance(direction, Vector) else direction
    except (TypeError, ValueError):
        raise ToleranceError(Message("A direction is three numbers, not {!r}", direction)) from None
    return Vector(*(float(exact(value, Message("A direction"))) for value in (x, y, z)))
