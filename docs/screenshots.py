# SPDX-License-Identifier: LGPL-2.1-or-later
"""Work through the tutorial and the steps of each task page, and take their screenshots.

.ci/with-freecad 1.1 ./run test --gui docs/screenshots.py

``-k`` selects some of them. Other versions of FreeCAD do the steps and check the figures, but save
no picture.
"""

import os
import subprocess
from collections import Counter
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
import pytest

from support.bearings import mounted
from support.cones import cone_face, seated
from support.dimensioning import HOLES, circle_at, draw, drilled
from support.gui import (
    Button,
    check,
    choose,
    click,
    double_click,
    press,
    pump,
    refusals,
    run,
    select,
    type_into,
)
from support.pages import END_ON, page_with
from support.parts import end_play, face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import api, chains
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.results import results_dock
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets

IMAGES = Path(__file__).resolve().parent / "images"
CHECKOUT = IMAGES.parents[1]
TUTORIAL = " ".join((CHECKOUT / "docs/tutorial.md").read_text(encoding="utf-8").split())
FROM_HEAD, FROM_BRACKET = (-1, 1, -1), (1, 2, -0.8)
TAKES_PICTURES = FreeCAD.Version()[:2] == ["1", "1"]
Qt = QtCore.Qt


def settle():
    for _ in range(6):
        pump()
        QtCore.QThread.msleep(50)


def show_few_toolbars(window):
    for toolbar in window.findChildren(QtWidgets.QToolBar):
        toolbar.setVisible(toolbar.objectName() in ("File", "Edit", "Workbench", "Tolerance"))


def arrange(window):
    """Leaves the tree on the left, the tasks on the right and few toolbars.

    It comes last: FreeCAD cannot close a panel once its task view is in another dock.
    """
    show_few_toolbars(window)
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    for name, dock in docks.items():
        dock.setVisible(name in ("Model", "Tasks", "Combo View"))
    if "Tasks" in docks and docks["Tasks"].parent() is not window:  # it floats over the 3D view
        FreeCADGui.runCommand("Std_DockOverlayToggleRight")
        tasks = QtWidgets.QDockWidget("Tasks", window)
        tasks.setWidget(docks["Tasks"].widget())
        window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, tasks)
        docks["Tasks"] = tasks
        settle()
    shown = [dock for dock in docks.values() if dock.isVisible()]
    window.resizeDocks(shown, [380] * len(shown), Qt.Orientation.Horizontal)
    for splitter in shown[0].findChildren(QtWidgets.QSplitter):
        splitter.setSizes([1, 0])
    settle()


def save(picture, name):
    if TAKES_PICTURES:
        assert picture.save(str(IMAGES / f"{name}.png"), quality=0)


def reduced(picture):
    """Returns the picture in at most 256 colours, which halves its file."""
    if not TAKES_PICTURES:  # PySide2 cannot take a list of colours
        return picture
    image = picture.toImage().convertToFormat(QtGui.QImage.Format.Format_RGB32)
    counts = Counter(memoryview(image.constBits()).cast("I"))
    colours = [colour for colour, _ in counts.most_common(256)]
    return image.convertToFormat(QtGui.QImage.Format.Format_Indexed8, colours)


def shoot(panel, name, height=None):
    settle()
    picture = panel.form.parentWidget().grab()
    save(reduced(picture.copy(0, 0, picture.width(), height or picture.height())), name)


def shoot_window(window, name):
    settle()
    for widget in window.findChildren(QtWidgets.QTabWidget):
        if widget.objectName() == "OverlayRight" and widget.isVisible():  # an empty task view
            widget.hide()
    pump()
    picture = QtGui.QPixmap(window.size())
    picture.fill(window.palette().window().color())
    window.render(picture)  # without the 3D view, which is only on the screen
    screen = QtWidgets.QApplication.primaryScreen().grabWindow(window.winId())
    middle = window.centralWidget().geometry()
    painter = QtGui.QPainter(picture)
    painter.drawPixmap(middle, screen, middle)
    painter.end()
    save(picture, name)


def printed(pdf):
    """Returns the first page, 3000 pixels long."""
    raster = ["pdftoppm", "-gray", "-singlefile", "-scale-to", "3000", pdf.name, "sheet"]
    subprocess.run(raster, cwd=pdf.parent, check=True)
    return QtGui.QImage(str(pdf.with_name("sheet.pgm")))


def save_sheet(image, width, name):
    """Sixteen greys keep the file small."""
    if not TAKES_PICTURES:  # PySide2 cannot take a list of colours
        return
    greys = [QtGui.qRgb(level, level, level) for level in range(0, 256, 17)]
    sheet = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
    sheet = sheet.convertToFormat(QtGui.QImage.Format.Format_RGB32)
    save(sheet.convertToFormat(QtGui.QImage.Format.Format_Indexed8, greys), name)


def click_at(widget, point):
    left, kinds = Qt.MouseButton.LeftButton, QtCore.QEvent.Type
    local, on_screen = QtCore.QPointF(point), QtCore.QPointF(widget.mapToGlobal(point))
    for kind, down in ((kinds.MouseButtonPress, left), (kinds.MouseButtonRelease, Qt.NoButton)):
        event = QtGui.QMouseEvent(kind, local, on_screen, left, down, Qt.NoModifier)
        QtWidgets.QApplication.sendEvent(widget, event)
    settle()


def look(direction):
    view, back = FreeCADGui.ActiveDocument.ActiveView, -FreeCAD.Vector(direction)
    view.setAnimationEnabled(False)
    up = FreeCAD.Vector(0, 0, 1)
    view.setCameraOrientation(FreeCAD.Rotation(FreeCAD.Vector(), up, back, "ZYX").Q)
    view.fitAll()
    settle()
    return view


def click_model(direction, *point):
    """Turns the 3D view, and clicks the pixel at which a point of the model is drawn."""
    x, y = look(direction).getPointOnScreen(FreeCAD.Vector(point))
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    canvas = area.activeSubWindow().findChild(QtWidgets.QGraphicsView).viewport()
    ratio = canvas.devicePixelRatioF()
    click_at(canvas, QtCore.QPoint(round(x / ratio), canvas.height() - round(y / ratio)))


def click_tool(text):
    """Presses the toolbar's button, and returns the panel that it opened."""
    FreeCADGui.updateGui()
    settle()
    toolbar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "Tolerance")
    (action,) = (each for each in toolbar.actions() if each.text() == quoted(text))
    assert action.isEnabled()
    action.trigger()
    settle()
    return Panel.current


def quoted(text):
    assert text in TUTORIAL
    return text


def shows(widget, *texts):
    """The tutorial quotes these, and a label, a button or a row in the widget has them."""
    labels = [*widget.findChildren(QtWidgets.QLabel), *widget.findChildren(QtWidgets.QPushButton)]
    seen = [label.text() for label in labels if label.isVisible()]
    for tree in widget.findChildren(QtWidgets.QTreeWidget):
        rows = tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
        seen += [row.text(column) for row in rows for column in range(tree.columnCount())]
    for rows in widget.findChildren(QtWidgets.QListWidget):
        seen += [rows.item(number).text() for number in range(rows.count())]
    for text in texts:
        assert any(quoted(text) in line for line in seen), (text, seen)


def tutorial_fits():
    click_model(FROM_BRACKET, -18, -4.8, 3.6)
    panel = click_tool("Attach fit")
    type_into(panel.designation, quoted("H7/s6"))
    shoot(panel, "tutorial-fit")
    shows(panel.form, "Interference 0.010 … 0.039 mm")
    press(Button.Ok)

    panel = click_tool("Find fits")
    (group,) = panel.pairs.findItems(quoted("⌀20 (2×)"), Qt.MatchFlag.MatchRecursive)
    click_at(panel.pairs.viewport(), panel.pairs.visualItemRect(group).center())
    type_into(panel.designation, quoted("H8/f7"))
    type_into(panel.required.minimum, quoted("0.015"))
    shows(panel.form, "Clearance 0.020 … 0.074 mm", "Assign to 2 pairs")
    click(panel.assign_button)
    shoot(panel, "tutorial-find-fits")
    press(Button.Close)


def tutorial_stack_up(doc):
    click_model(FROM_HEAD, 35, -16, 16)
    panel = click_tool("New stack-up")
    FreeCADGui.runCommand("Std_ToggleVisibility")
    assert not doc.Roller.Visibility
    click_model(FROM_BRACKET, 35.5, -12, 6)
    type_into(panel.name, quoted("End play"))
    type_into(panel.required.minimum, "0.1")
    type_into(panel.required.maximum, "0.9")
    shoot(panel, "tutorial-stack-up")
    shows(panel.form, "35.5 ±0.3", "30 ±0.2", "5 ±0.1", "Worst case -0.100 … 1.100 mm")
    shows(panel.form, "Axle at 35.5 ±0.1 would pass")
    click(panel.suggestions.buttons[0])
    shows(panel.form, "Worst case 0.100 … 0.900 mm", "Passes")
    press(Button.Ok)


def tutorial_frame(doc):
    click_model(FROM_BRACKET, -18, -4.8, 3.6)
    panel = click_tool("Geometric tolerance")
    panel.tabs.setCurrentIndex(panel.pages.index(panel.datum))
    press(Button.Ok)
    click_model(FROM_BRACKET, 22, -8, 6)
    panel = click_tool("Geometric tolerance")
    choose(panel.frame.characteristic, quoted("Circular run-out"))
    type_into(panel.frame.value, quoted("0.02"))
    shoot(panel, "tutorial-frame")
    assert panel.frame.datums[0].letters.currentText() == "A"
    press(Button.Ok)
    select((doc.Roller, ""))
    FreeCADGui.runCommand("Std_ToggleVisibility")
    FreeCADGui.Selection.clearSelection()


def tutorial_papers(doc, folder):
    panel = click_tool("Annotate")
    shows(panel.form, "Enlarge deviations")
    click(panel.enlarge)
    (diagram,) = panel.chains.values()
    quoted(diagram.text())
    click(diagram)
    press(Button.Ok)
    settle()
    assert "no clear place" not in Panel.current.notices.text()
    press(Button.Close)
    pages = doc.findObjects("TechDraw::DrawPage")
    assert len([page for page in pages if not hasattr(page, "Continues")]) == 5
    (page,) = doc.getObjectsByLabel(quoted("Axle drawing"))
    sheet = printed(api.export_page(page, folder / "page.pdf"))
    save_sheet(sheet.copy(900, 370, 2100, 1750), 1000, "tutorial-drawing")

    settle()  # TechDraw is still busy with the page that was opened
    doc.saveAs(str(folder / "Idler.FCStd"))
    FreeCADGui.runCommand("Std_Save")
    click_tool("Export report")
    press(Button.Ok)
    assert api.check(doc).source.unsaved is False
    report = printed(folder / quoted("Idler-tolerances.pdf"))
    save_sheet(report.copy(0, 100, report.width(), 975), 900, "tutorial-report")


@pytest.mark.gui
@pytest.mark.painted
def test_tutorial(tmp_path):
    window = FreeCADGui.getMainWindow()
    window.showNormal()
    window.setGeometry(0, 0, 1200, 700)
    quoted("Open tutorial model")
    run("OpenTutorial")
    doc = FreeCAD.ActiveDocument
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    show_few_toolbars(window)
    for name in ("Report view", "Python console"):
        window.findChild(QtWidgets.QDockWidget, name).hide()
    settle()
    shoot_window(window, "tutorial-model")
    tutorial_fits()
    tutorial_stack_up(doc)
    tutorial_frame(doc)
    click_tool("Check")
    dock = results_dock()
    look((0.4, 2, -0.5))
    shoot_window(window, "tutorial-check")
    shows(dock, "Passes", "Assumes ISO 2768-m for Roller, Spacer")
    dock.close()
    tutorial_papers(doc, tmp_path)
    assert api.check(doc).passed
    FreeCAD.closeDocument(doc.Name)
    settle()


def run_demo(folder):
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("DISPLAY", "PYTHON"))}
    subprocess.run([CHECKOUT / "run", "demo", folder], env=kept, check=True)


def shoot_reattach():
    doc = FreeCAD.newDocument()
    bush = solid(doc, "Bush", tube(40, 20, 10))
    api.attach(round_face(bush, 20), "H7")
    api.attach(round_face(bush, 40), "p6")
    doc.removeObject(bush.Name)
    revision = solid(doc, "Revision", tube(40, 22, 10))
    shoot(run("Reattach", round_face(revision, 22)), "re-attach")
    press(Button.Cancel)
    FreeCAD.closeDocument(doc.Name)
    settle()


def shoot_geometric():
    doc = FreeCAD.newDocument()
    holes = [rod(6.6, 8, 0, x, y) for x in (-25, 25) for y in (-25, 25)]
    flange = solid(doc, "Flange", tube(90, 40, 8).cut(holes))
    api.attach_datum(flat_face(flange, 0), "A")
    api.attach_datum(round_face(flange, 40), "B")
    panel = run("AttachTolerance", round_face(flange, 6.6))
    click(panel.same)
    type_into(panel.designation, "H13")
    shoot(panel, "hole-pattern")
    press(Button.Ok)
    panel = run("Geometric", round_face(flange, 6.6))
    click(panel.same)
    type_into(panel.frame.value, "0.3")
    choose(panel.frame.modifier, "MMR")
    for cell, letter in zip(panel.frame.datums, "AB", strict=False):
        choose(cell.letters, letter)
    shoot(panel, "geometric")
    press(Button.Cancel)
    FreeCAD.closeDocument(doc.Name)
    settle()


def shoot_typed_chain():
    doc = FreeCAD.newDocument()
    links = [chains.link("X", "30 ±0.05"), chains.link("Y", "40 ±0.05")]
    centres = chains.chain(links, 49.95, 50.05, "Centres", method="ppm", formula="sqrt(X^2 + Y^2)")
    panel = double_click(api.add_typed_chain(doc, centres))
    panel.tabs.setCurrentIndex(1)
    choose(panel.details.link, "Y")
    shoot(panel, "typed-stack-up")
    press(Button.Cancel)
    FreeCAD.closeDocument(doc.Name)
    settle()


@pytest.fixture
def doc():
    made = FreeCAD.newDocument()
    yield made
    FreeCAD.closeDocument(made.Name)
    settle()


@pytest.fixture
def task(doc):
    """Returns a function that saves the open panel's picture and closes the panel."""
    FreeCADGui.getMainWindow().showNormal()
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1400, 1000)

    def finish(name, height=None):
        shoot(Panel.current, name, height)
        assert not refusals(Panel.current)
        Panel.close_current()

    yield finish
    Panel.close_current()


def hub_on_shaft(doc, size):
    hub, shaft = solid(doc, "Hub", tube(2 * size, size, 60)), solid(doc, "Shaft", rod(size, 90))
    return round_face(hub, size), round_face(shaft, size)


def fill_topic(topic, *faces, **fields):
    """Opens a topic of Choose fit, and types into its fields."""
    panel = run("ChooseFit", *faces)
    choose(panel.topics, topic)
    for key, text in fields.items():
        type_into(panel.page.entries[key].editor, text)
    return panel.page


@pytest.mark.gui
def test_fit_finder(doc, task):
    fill_topic("Fit finder", *hub_on_shaft(doc, 52), least="0.01", most="0.06")
    task("fit-finder")


@pytest.mark.gui
def test_matched_fit(doc, task):
    faces = hub_on_shaft(doc, 3000)
    fill_topic("Matched fit", *faces, fit="H6/f6 MF", first_class="H8", measured="3000.195")
    task("matched-fit")


@pytest.mark.gui
def test_cone_fit(doc, task):
    page = run("ChooseFit", *map(cone_face, seated(doc))).page
    type_into(page.tolerance.editor, "H8/f7")
    task("cone-fit")


@pytest.mark.gui
def test_press_fit(doc, task):
    faces = hub_on_shaft(doc, 50)
    fill_topic("Interference fit", *faces, torque="800", hub_strength="400", shaft_strength="320")
    Panel.current.working.hide()  # too long for a picture
    task("press-fit")


@pytest.mark.gui
def test_bearing_seat(doc, task):
    _, shaft, _ = mounted(doc)
    fill_topic("Bearing seat", round_face(shaft, 25), load="1500", rating="14000")
    Panel.current.working.hide()
    task("bearing-seat")


@pytest.mark.gui
def test_general_tolerance(doc, task):
    page = fill_topic("General tolerances", hub_on_shaft(doc, 40)[1])
    choose(page.target.editor, "The document")
    choose(page.geometric.editor, "K")
    task("general-tolerance")


@pytest.mark.gui
def test_inspection(doc, task):
    hole, shaft = hub_on_shaft(doc, 85)
    api.attach_fit(hole, shaft, "H8/f7")
    fill_topic("Inspection and gauges", shaft, measured="84.95 84.961")
    task("inspection")


@pytest.mark.gui
def test_bolt_pattern(doc, task):
    cover, base = solid(doc, "Cover", tube(30, 6.6, 5)), solid(doc, "Base", tube(30, 5, 9, -9))
    holes = round_face(cover, 6.6), round_face(base, 5)
    api.attach(holes[0], "H13")
    for hole in holes:
        api.attach_geometric(hole, "position", 0.3, modifier="M")
    type_into(run("ChooseFit", *holes).page.fastener.editor, "M6")
    task("bolt-pattern")


@pytest.mark.gui
def test_temperatures(doc, task):
    (hub, _), _ = hub_on_shaft(doc, 50)
    hub.addProperty("App::PropertyMap", "Material")
    hub.Material = {"Name": "AlMgSi1", "ThermalExpansionCoefficient": "23 µm/m/K"}
    doc.recompute()
    panel = run("Temperatures")
    type_into(panel.temperatures, "-20; 80")
    type_into(panel.parts[1].fields.expansion, "11.5")
    type_into(panel.parts[1].fields.rise, "15")
    task("temperatures")


@pytest.mark.gui
def test_allocation(doc, task):
    _, _, upper, lid = end_play(doc)
    panel = double_click(api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40), 0.2, 0.6, "Gap"))
    panel.tabs.setCurrentIndex(2)
    choose(panel.design.method, "Allocate an equal ISO grade")
    task("stack-up-design")


@pytest.mark.gui
def test_import(doc, task):
    click(run("NewStackup").type_links)
    panel = Panel.current
    panel.load(str(CHECKOUT / "examples/gear_play.csv"))
    type_into(panel.required.minimum, "0")
    type_into(panel.required.maximum, "0.5")
    task("stack-up-import")


@pytest.mark.gui
def test_adopt(doc, task):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    draw(page, view, "Diameter", circle_at(view, *HOLES[0]), text="4× ⌀%.2w H7", label="Holes")
    bore = circle_at(view, 0, 0)
    draw(page, view, "Diameter", bore, text="⌀%.2w H7", deviations=(0.05, 0), label="Bore")
    run("Adopt")
    task("adopt", height=150)


@pytest.mark.gui
def test_balloons(doc, tmp_path):
    shaft = solid(doc, "Shaft", rod(30, 50).fuse(rod(20, 80)).removeSplitter())
    api.attach(round_face(shaft, 30), "k6")
    api.attach(round_face(shaft, 20), "g6")
    api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 50), "±0.1")
    api.attach_datum(round_face(shaft, 30), "A")
    api.attach_geometric(round_face(shaft, 20), "circular run-out", 0.02, datums=["A"])
    api.attach_roughness(round_face(shaft, 30), 0.8)
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
    preferences.SetFloat("TolSizeAdjust", 0.8)
    (page,) = api.make_drawing(doc)
    assert len(api.add_balloons(page)) == 5
    sheet = printed(api.export_page(page, tmp_path / "page.pdf"))
    preferences.RemFloat("TolSizeAdjust")
    save_sheet(sheet.copy(870, 300, 1350, 950), 675, "balloons")


@pytest.mark.gui
def test_angles_and_radii(doc, tmp_path):
    knee = 100 - 30 * 3**0.5
    corners = (0, 0), (100, 0), (100, 15), (knee, 45), (30, 45), (30, 70), (10, 70), (0, 60), (0, 0)
    outline = Part.makePolygon([FreeCAD.Vector(x, 0, z) for x, z in corners])
    shape = Part.Face(outline).extrude(FreeCAD.Vector(0, 30, 0))
    for radius, middle in ((6, (30, 15, 45)), (8, (0, 15, 0))):
        edges = [e for e in shape.Edges if e.CenterOfMass.isEqual(FreeCAD.Vector(middle), 1e-6)]
        shape = shape.makeFillet(radius, edges)
    bracket = solid(doc, "Bracket", shape)

    def at(x, z):
        point = Part.Vertex(x, 15, z)
        return face_where(bracket, lambda face: face.distToShape(point)[0] < 0.01)

    for faces, text in (
        ((at(5, 65), at(20, 70)), "45° ±0.5°"),
        ((at((100 + knee) / 2, 30), at(50, 0)), "30° ±20'"),
        ((at(31.757, 46.757),), "R6 ±0.1"),
        ((at(2.343, 2.343),), "R8 max"),
    ):
        panel = run("AttachTolerance", *faces)
        type_into(panel.designation, text)
        assert not refusals(panel)
        press(Button.Ok)
    page, _ = page_with(doc, [bracket], ((0, -1, 0), (1, 0, 0)))
    assert len(api.annotate(page)) == 4
    sheet = printed(api.export_page(page, tmp_path / "page.pdf"))
    save_sheet(sheet.copy(780, 180, 1350, 1150), 675, "angles-and-radii")


@pytest.mark.gui
def test_annotate_and_report_panels(doc, task):
    _, _, upper, lid = end_play(doc)
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40), 0.1, name="End play")
    page_with(doc, [upper], END_ON)
    run("Annotate")
    task("annotate")
    type_into(run("ExportReport").path, "/tmp/Gearbox-tolerances.pdf")
    task("export-report")


@pytest.mark.gui
@pytest.mark.painted
def test_drawing(tmp_path):
    """The sheet as ``./run demo`` prints it."""
    run_demo(tmp_path)
    whole = printed(tmp_path / "gearbox.pdf")
    save_sheet(whole, 2000, "drawing")
    save_sheet(whole.copy(1480, 80, 1440, 710), 1440, "drawing-frames")


@pytest.mark.gui
@pytest.mark.painted
def test_screenshots():
    window = FreeCADGui.getMainWindow()
    run("OpenExample")
    doc = FreeCAD.ActiveDocument
    shown = FreeCADGui.getDocument(doc.Name)
    shown.toggleTreeItem(doc.Tolerances, 2)
    window.showNormal()
    window.setGeometry(0, 0, 1400, 800)
    shoot(run("AttachTolerance", round_face(doc.Stage, 22, "Shaft.")), "tolerance")
    press(Button.Cancel)
    doc.openTransaction("Leave one link assumed")
    doc.removeObject(next(o.Name for o in doc.Tolerances.Group if o.Label == "10 ±0.02 (Spacer)"))
    doc.recompute()
    doc.commitTransaction()
    panel = double_click(doc.Chain)
    shoot(panel, "stack-up")
    press(Button.Cancel)
    dock = check()
    settle()
    save(reduced(dock.grab()), "check")
    dock.close()
    doc.undo()
    doc.recompute()
    shoot_reattach()
    shoot_geometric()
    shoot_typed_chain()
    FreeCAD.setActiveDocument(doc.Name)
    run("AttachFit", *(round_face(doc.Stage, 52, part) for part in ("Housing.", "Cover.")))
    arrange(window)
    view = shown.mdiViewsOfType("Gui::View3DInventor")[0]
    view.setAnimationEnabled(False)
    view.fitAll()
    FreeCADGui.Selection.clearSelection()
    shoot_window(window, "workbench")
