# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest

from support.chains import chain_of, links, notes
from support.parts import at, face_where, flat_face, link, rod, solid, tube
from tolerancewb import api
from tolerancewb.model.storage.files import opened

JointObject = pytest.importorskip("JointObject", reason="0.20 has no Assembly workbench")


def rim(obj, diameter, z):
    return next(
        f"Edge{n}"
        for n, edge in enumerate(obj.Shape.Edges, 1)
        if isinstance(edge.Curve, Part.Circle)
        and abs(2 * edge.Curve.Radius - diameter) + abs(edge.Curve.Center.z - z) < 1e-6
    )


def is_flat(face):
    return isinstance(face.Surface, Part.Plane)


def joined(doc, kind, first=None, second=None):
    """A wheel 2 above its base, where nothing but a joint holds it."""
    base, wheel = solid(doc, "B", tube(50, 10, 8)), solid(doc, "W", rod(30, 12))
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    group = assembly.newObject("Assembly::JointGroup", "Joints")
    ends = [
        (link(doc, "Base", base, parent=assembly), first or rim(base, 10, 8)),
        (link(doc, "Wheel", wheel, at(z=10), assembly), second or rim(wheel, 30, 0)),
    ]
    joint = group.newObject("App::FeaturePython", "Pivot")
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    old = FreeCAD.Version()[:2] == ["1", "0"]
    joint.Reference1, joint.Reference2 = (
        (assembly, [f"{obj.Name}.{name}"] * 2) if old else (obj, [name] * 2) for obj, name in ends
    )
    return assembly, joint


def overall(assembly):
    return flat_face(assembly, 0, "Base."), flat_face(assembly, 22, "Wheel.")


def links_now(doc):
    return links(api.check(doc).to_dict()["chains"][0])  # a recompute would solve the assembly


@pytest.mark.parametrize("kind", ["Revolute", "Fixed"])
def test_a_joint_closes_a_chain_and_stays_visible(doc, kind):
    assembly, _ = joined(doc, kind)
    api.add_chain(*overall(assembly))
    assert links_now(doc) == [("Base", 8, True), ("Joint Pivot", 2, True), ("Wheel", 12, True)]
    assert "Assumes no variation for Joint Pivot" in notes(doc)


def test_a_distance_joint_between_flat_faces(doc):
    assembly, _ = joined(doc, "Distance", "Face2", "Face3")
    assert (flat_face(doc.B, 8)[1], flat_face(doc.W, 0)[1]) == ("Face2", "Face3")
    api.add_chain(*overall(assembly))
    assert ("Joint Pivot", 2, True) in links_now(doc)


def test_a_joint_that_slides_holds_nothing_along_its_axis(doc):
    assembly, _ = joined(doc, "Cylindrical")
    with pytest.raises(api.NoPathError):
        api.add_chain(*overall(assembly))


def test_a_joint_that_is_switched_off_holds_nothing(doc):
    assembly, joint = joined(doc, "Revolute")
    name, value = ("Suppressed", True) if hasattr(joint, "Suppressed") else ("Activated", False)
    setattr(joint, name, value)
    with pytest.raises(api.NoPathError):
        api.add_chain(*overall(assembly))


def test_a_joint_of_a_linked_assembly(doc):
    assembly, _ = joined(doc, "Revolute")
    top = doc.addObject("App::Part", "Top")
    link(doc, "Copy", assembly, at(x=100), top)
    heights = [Part.getShape(top, f"Copy.{name}.").BoundBox for name in ("Base", "Wheel")]
    api.add_chain(
        flat_face(top, heights[0].ZMin, "Copy.Base."),
        flat_face(top, heights[1].ZMax, "Copy.Wheel."),
    )
    assert "Joint Pivot" in [name for name, *_ in links(chain_of(doc))]


def test_the_side_play_of_an_excavators_bucket(public_model):
    with opened(public_model("AssemblyExample.FCStd")) as doc:
        ends = [
            face_where(
                doc.Assembly, lambda face: face.normalAt(0, 0).x > 0.999 and is_flat(face), path
            )
            for path in ("Boom.", "Bucket.")
        ]
        boom, bucket = (Part.getShape(*end, needSubElement=True) for end in ends)
        distance = abs((bucket.CenterOfMass - boom.CenterOfMass).dot(boom.normalAt(0, 0)))
        api.add_chain(*ends)
        found = links_now(doc)
    assert sum(nominal for _, nominal, _ in found) == pytest.approx(distance, abs=1e-3)
