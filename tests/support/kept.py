# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write the file that is kept of the current stored format, and judge a kept one."""

import io
import json
import re
import tempfile
import zipfile
from collections import Counter
from pathlib import Path

import FreeCAD

from support import every_kind
from tolerancewb import api
from tolerancewb.drawing.techdraw import pages
from tolerancewb.model.storage import store

STORED = Path(__file__).resolve().parents[1] / "stored"
CURRENT = STORED / f"format-{store.FORMAT_VERSION}"
MACHINE_PATH = re.compile(rb'["> ](/(home|Users|root|tmp|usr|opt|var)/|[A-Z]:[\\/])')


def expected_in(folder):
    return json.loads((folder / "expected.json").read_text(encoding="utf-8"))


def assert_whole(doc, expected):
    kinds = Counter(obj.ToleranceKind for obj in store.stored(doc, *store.Kind))
    assert kinds == expected["kinds"], kinds
    assert store.general_note(doc) == expected["general"]
    assert_holds(api.check(doc).to_dict(), expected["check"], "check")


def assert_drawn(doc, expected):
    pages.settle(doc)
    dimensions = doc.findObjects("TechDraw::DrawViewDimension")
    values = sorted(round(dimension.getRawValue(), 6) for dimension in dimensions)
    assert values == expected["dimensions"], values


def assert_holds(found, expected, where):
    """Later releases may add keys to a result, but no item to a list."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(found[key], value, f"{where}.{key}")
    elif isinstance(expected, list):
        assert len(found) == len(expected), f"{where} is {found}"
        for index, pair in enumerate(zip(found, expected, strict=True)):
            assert_holds(*pair, f"{where}[{index}]")
    else:
        assert found == expected, f"{where} is {found!r}, not {expected!r}"


def write():
    """Build the document in this FreeCAD, and keep it if it says what is expected."""
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("SaveThumbnail", False)
    doc = FreeCAD.newDocument("Kept")
    every_kind.build(doc)
    missing = [kind.value for kind in store.Kind if not store.stored(doc, kind)]
    assert not missing, f"every_kind.build makes no {', '.join(missing)}"
    assert_whole(doc, expected_in(CURRENT))
    assert_drawn(doc, expected_in(CURRENT))
    target = CURRENT / "freecad-{}.{}.FCStd".format(*FreeCAD.Version())
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder, target.name)
        doc.saveAs(str(saved))
        target.write_bytes(_without_paths(saved))
    return str(target)


def _without_paths(file):
    """TechDraw notes where its template and hatches came from. It draws the embedded copies."""
    packed = io.BytesIO()
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = re.sub(rb'value="/[^"]*/(?=Mod/TechDraw/)', b'value="', old.read(name))
            assert not MACHINE_PATH.search(content), f"{name} holds a path of this machine"
            new.writestr(name, content)
    return packed.getvalue()
