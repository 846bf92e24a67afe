# SPDX-License-Identifier: LGPL-2.1-or-later
"""The scripting interface inside FreeCAD.

A face is FreeCAD's usual pair: ``(obj, "Face3")``, or ``(assembly, "Shaft.Face3")`` for one
occurrence of a part. Lengths are millimetres. Every refusal is a ``ToleranceError`` and leaves the
document as it was; every change is one undo step.

The example of each function starts from this model: a plug in a cup, 0.5 mm under the lid.

>>> import Part
>>> from FreeCAD import Vector, newDocument
>>> from tolerancewb import api, chains
>>> doc = newDocument()
>>> def rod(diameter, length, z=0):
...     return Part.makeCylinder(diameter / 2, length, Vector(0, 0, z))
>>> def solid(name, shape):
...     part = doc.addObject("Part::Feature", name)
...     part.Shape = shape
...     doc.recompute()
...     return part
>>> cup = solid("Cup", rod(70, 45, z=-5).cut(rod(52, 40)))
>>> plug, lid = solid("Plug", rod(52, 39.5)), solid("Lid", rod(70, 4, z=40))
>>> rim, bore, floor = (cup, "Face2"), (cup, "Face4"), (cup, "Face5")
>>> plug_side, plug_top, lid_bottom = (plug, "Face1"), (plug, "Face2"), (lid, "Face3")
"""

from tolerancewb import watch
from tolerancewb.api.documents import (
    check,
    export_report,
    reattach,
    set_expansion,
    set_general_tolerance,
    set_temperatures,
    transfer,
    treat_as_one_part,
)
from tolerancewb.api.drawings import (
    add_balloons,
    add_chain_diagram,
    add_fit_table,
    adopt,
    annotate,
    export_page,
    make_drawing,
    remove_balloons,
    set_style,
)
from tolerancewb.api.geometric import (
    add_bolt_pattern,
    attach_datum,
    attach_exact,
    attach_geometric,
    attach_roughness,
)
from tolerancewb.api.sizes import (
    attach,
    attach_angle,
    attach_bearing_seat,
    attach_cone,
    attach_cone_fit,
    attach_distance,
    attach_fit,
    attach_fits,
    attach_matched_fit,
    attach_press_fit,
    attach_radius,
    find_fits,
)
from tolerancewb.api.stack_ups import (
    add_chain,
    add_contact,
    add_link,
    add_typed_chain,
    apply_suggestion,
    declare_link,
    get_chain,
    pin_path,
    remove_link,
    set_criterion,
    set_distribution,
)
from tolerancewb.model.kinds.stack_up.tracing.no_path import NoPathError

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

watch.start()
