# SPDX-License-Identifier: LGPL-2.1-or-later
import random
import sys
import zipfile
from itertools import combinations

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Vector
from pivy import coin  # noqa: F401 - 26.3 gives out no camera until it is loaded

from support.gui import Button, catch_up, check, click, press, pump, run, select
from support.parts import at, bushing, end_play, flat_face, link, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui import preferences
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets
from tolerancewb.gui.results.monitor import monitor
from tolerancewb.gui.scene.faces import MOST_LABELLED_INSTANCES
from tolerancewb.gui.scene.layout import LabelAnchor, arrange
from tolerancewb.gui.scene.marks import SceneMarks, State
from tolerancewb.gui.scene.views import can_draw

pytestmark = pytest.mark.gui


@pytest.fixture(autouse=True)
def workbench():
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    yield
    preferences.set_show_labels(True)
    preferences.set_colour_faces(True)
    preferences.set_show_chains(True)


@pytest.fixture
def bush(doc):
    part = solid(doc, "Bush", tube(40, 20, 10))
    api.attach(round_face(part, 20), "H7")
    return part


def marks():
    monitor().catch_up()
    overlays = monitor().views.overlays
    return overlays[0].marks if overlays else SceneMarks()


def texts():
    return sorted(" ".join(line.text for line in label.lines) for label in marks().labels)


def top_view():
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    catch_up()
    return view


def picture_of(view, folder):
    """26.3 leaves the marks out of a saved image, so there the screen is read."""
    if int(FreeCAD.Version()[0]) < 26:
        view.saveImage(str(folder / "view.png"), 200, 200, "White")
        return QtGui.QImage(str(folder / "view.png"))
    pump()
    window = FreeCADGui.getMainWindow()
    area = window.findChild(QtWidgets.QMdiArea)
    return window.grab(QtCore.QRect(area.mapTo(window, QtCore.QPoint()), area.size())).toImage()


def overlays_in(view):
    names = [child.getName().getString() for child in view.getSceneGraph().getChildren()]
    return names.count("ToleranceOverlay")


def test_a_face_has_one_label_and_follows_moves_undo_and_hiding(doc, bush):
    api.attach_datum(round_face(bush, 20), "A")
    api.attach_geometric(round_face(bush, 20), "roundness", 0.01)
    assert texts() == ["⌀20 H7 Datum A 0.01"]
    assert marks().labels[0].lines[2].symbol == "roundness"
    doc.undo()
    assert texts() == ["⌀20 H7 Datum A"]
    bush.Placement = at(x=100)
    assert not monitor().views.overlays
    for point in marks().labels[0].targets[0]:
        assert (point - Vector(100, 0, point.z)).Length == pytest.approx(10, abs=0.3)
    bush.ViewObject.hide()
    assert marks() == SceneMarks()
    bush.ViewObject.show()
    assert len(marks().patches) == 1


def test_instances_have_labels_up_to_a_limit_and_hide_with_their_container(doc, bush):
    frame = doc.addObject("App::Part", "Frame")
    links = [link(doc, "Copy", bush, at(x=50 * n), frame) for n in range(12)]
    doc.recompute()
    assert (len(marks().labels), len(marks().patches)) == (MOST_LABELLED_INSTANCES, 12)
    links[0].ViewObject.hide()
    assert len(marks().patches) == 11
    frame.Visibility = False
    assert marks() == SceneMarks()


def test_colours_follow_the_state_and_a_lost_face_keeps_a_label(doc):
    housing, bore, shaft = bushing(doc)
    fit = api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "52H7/g6")
    assert [patch.state for patch in marks().patches] == [State.PASS] * 2
    assert texts() == ["⌀52 H7/g6", "⌀52 g6"]
    fit.UseMinimum, fit.RequiredMinimum = True, 0.02
    doc.recompute()
    assert [patch.state for patch in marks().patches] == [State.FAIL] * 2
    check().results.setCurrentRow(1)
    assert len(marks().chosen) == 2
    select()
    bore.Placement = at(z=100)
    doc.recompute()
    assert [patch.state for patch in marks().patches] == [State.BROKEN]
    assert {label.on.root: label.state for label in marks().labels}["Housing"] is State.BROKEN


@pytest.mark.painted
def test_it_is_drawn_but_not_picked_fitted_or_saved(doc, tmp_path):
    part = solid(doc, "Disc", rod(40, 10))
    api.attach_distance(flat_face(part, 0), flat_face(part, 10), "±0.1")
    colours = part.ViewObject.DiffuseColor
    preferences.set_show_labels(False)
    preferences.set_colour_faces(False)
    view = top_view()
    height, middle = view.getCameraNode().height.getValue(), view.getPointOnScreen(5, 5, 10)
    doc.saveAs(str(tmp_path / "disc.FCStd"))
    modified, undos = FreeCADGui.ActiveDocument.Modified, doc.UndoCount
    preferences.set_show_labels(True)
    preferences.set_colour_faces(True)
    top_view()
    assert overlays_in(view) == 1
    assert view.getCameraNode().height.getValue() == pytest.approx(height)
    assert view.getObjectInfo(middle)["Component"] == flat_face(part, 10)[1]
    picture = picture_of(view, tmp_path)
    colour = picture.pixelColor(picture.width() // 2, picture.height() * 27 // 40)
    assert colour.green() > colour.red() + 40
    assert (FreeCADGui.ActiveDocument.Modified, doc.UndoCount) == (modified, undos)
    assert part.ViewObject.DiffuseColor == colours
    doc.save()
    with zipfile.ZipFile(doc.FileName) as file:
        assert not any(b"Overlay" in file.read(name) for name in file.namelist())


def test_leaders_end_where_freecad_draws_the_point(bush):
    from tolerancewb.gui.scene.overlay import Camera

    view = top_view()
    for kind in ("Orthographic", "Perspective"):
        view.setCameraType(kind)
        view.viewIsometric()
        view.fitAll()
        camera, point = Camera.of(view, 1), Vector(12, -7, 10)
        (pixel,) = camera.seen((point,))
        hit = view.getObjectInfo((round(pixel.x), round(pixel.y)))
        assert (Vector(hit["x"], hit["y"], hit["z"]) - point).Length < 1.5
        assert (camera.point(*pixel) - point).Length < 1e-6


def test_switches_workbenches_and_closing_take_it_away(doc, bush):
    view, dock = top_view(), check()
    click(dock.labels)
    assert not marks().labels
    click(dock.colours)
    catch_up()
    assert overlays_in(view) == 0
    preferences.set_show_labels(True)
    assert marks().labels
    assert dock.labels.isChecked()
    dock.close()
    FreeCADGui.activateWorkbench("PartWorkbench")
    catch_up()
    assert overlays_in(view) == 0
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    assert marks().labels
    FreeCAD.closeDocument(doc.Name)
    assert marks() == SceneMarks()


def test_a_chain_is_drawn_while_it_is_edited_or_selected(doc):
    cup, lower, upper, lid = end_play(doc)
    api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "+0.1/0")
    api.attach_distance(flat_face(lower, 0), flat_face(lower, 25), "0/-0.1")
    run("NewStackup", flat_face(upper, 39.6), flat_face(lid, 40))
    expected = [(39.6, 25), (25, 0), (0, 40), (39.6, 40)]
    arrows = marks().arrows
    assert [(round(a.start.z, 6), round(a.end.z, 6)) for a in arrows] == expected
    assert [a.state for a in arrows[:3]] == [State.ASSUMED, State.LINK, State.LINK]
    assert arrows[0].text == "− Upper  14.6 ±0.2 assumed"
    press(Button.Ok)
    select()
    assert not marks().arrows
    assumed = {patch.on.root for patch in marks().patches if patch.state is State.ASSUMED}
    assert assumed == {"Upper"}
    select((doc.Chain, ""))
    assert len(marks().arrows) == 4
    select()
    dock = check()
    dock.results.setCurrentRow(1)
    assert len(marks().arrows) == 4
    click(dock.arrows)
    assert not marks().arrows


def test_without_pivy_the_panel_still_works(bush, monkeypatch):
    monkeypatch.setitem(sys.modules, "pivy", None)
    can_draw.cache_clear()
    try:
        assert check().verdict.text() == "Passes"
        assert marks() == SceneMarks()
    finally:
        can_draw.cache_clear()


def test_labels_stay_in_the_view_and_never_overlap():
    rng = random.Random(1)
    for _ in range(200):
        width, height = rng.uniform(50, 1400), rng.uniform(50, 800)
        wishes = [
            LabelAnchor(*(rng.uniform(15, most) for most in (250, 70, width, height)))
            for _ in range(rng.randint(1, 40))
        ]
        xs = [wish.x for wish in wishes]
        places = arrange(wishes, (min(xs), max(xs)), width, height)
        boxes = [
            (x, y, x + wishes[n].width, y + wishes[n].height) for n, (x, y, _) in places.items()
        ]
        assert all(min(box) >= 0 and box[2] <= width and box[3] <= height for box in boxes)
        for a, b in combinations(boxes, 2):
            assert min(a[2], b[2]) <= max(a[0], b[0]) + 1e-9 or min(a[3], b[3]) <= max(a[1], b[1])
        if len(wishes) < 6 and width > 520 and height > 450:
            assert len(places) == len(wishes)
