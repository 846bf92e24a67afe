# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every text can be translated, and is. `./run translations` updates the files."""

import ast
import re

import pytest

from tolerancewb.engine.catalogue import placeholders_agree
from tools import translations
from tools.extraction import PACKAGE, Key, extract
from tools.message_rules import called, faults, report
from tools.translations import Translation, catalogues, read

each_language = pytest.mark.parametrize("path", catalogues(), ids=lambda path: path.stem)

SHOWS_TEXT = re.compile(
    r"set(Text|ToolTip|WindowTitle|Title|PlaceholderText|LabelText|HeaderLabels)|showMessage"
    r"|add(Items?|Row|Tab|Action|_row)|say|judge|Text|Table|\w+Error"
    r"|Q(Label|\w+Button|CheckBox|GroupBox|\w+WidgetItem)"
)


@each_language
def test_every_text_is_translated_and_none_is_obsolete(path):
    found = read(path)
    assert set(found) ^ set(extract()) == set()
    assert [key for key, each in found.items() if not each.finished] == []


@each_language
def test_placeholders_agree(path):
    for key, each in read(path).items():
        if each.finished:
            assert placeholders_agree(key.source, each.text), key


def test_placeholders_may_only_change_their_order():
    assert placeholders_agree("{} of {} {unit}", "{1} {unit} {0}")
    for wrong in ("{0}", "{0} {0}", "{} {1}", "{} {} {}", "{} {", "{} {:g}"):
        assert not placeholders_agree("{} of {}", wrong)


def test_an_update_keeps_translations_and_drops_obsolete_ones(tmp_path, monkeypatch):
    path = tmp_path / "Tolerance_fr.ts"
    path.touch()
    kept = {
        Key("Tolerance", "Passes"): Translation("<&>\nOui", True),
        Key("Messages", "fit"): Translation("Non ?"),
        Key("Messages", "fit", "verb"): Translation("convenir", True),
    }
    monkeypatch.setattr(translations, "extract", lambda: kept)
    gone = {Key("Tolerance", "Gone"): Translation("x", True)}
    translations.write(path, {**read(path), **kept, **gone})
    assert read(path) == kept


def test_only_marked_literals_are_collected(tmp_path):
    (tmp_path / "module.py").write_text(
        'a = Message("The {} is lost", Message("key", sense="part")), "Not this one"\n'
        'b = translate("Panel", "Close"), QT_TRANSLATE_NOOP("Command", "Run"), a.translate("x")'
    )
    assert set(extract(tmp_path)) == {
        ("Messages", "The {} is lost", ""),
        ("Messages", "key", "part"),
        ("Panel", "Close", ""),
        ("Command", "Run", ""),
    }


@pytest.mark.parametrize("layer", ["engine", "model", "drawing", "report", "gui", "api"])
def test_every_text_is_a_message_with_typed_values(layer):
    assert (PACKAGE / layer).exists()
    assert report(PACKAGE / layer) == []


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("Message(text)", "not a literal"),
        ('Message(f"{x}")', "not a literal"),
        ('translate("Tolerance", text)', "not a literal"),
        ('Message("{} of {}", a)', "1 values"),
        ('Message("{0} of {0}", a, b)', "2 values"),
        ('Message("over {:g} mm", a)', "'mm' in a template"),
        ('x = f"{a} mm"', "'mm' outside a Length"),
        ('x = f"The {a} is lost"', "English outside"),
        ('x = " or ".join(a)', "English outside"),
        ('Message("The {}", "hole" if a else b)', "bare word"),
        ('x = Message("hole").capitalize()', "string operation"),
        ('x = "; ".join(Message("{} fails", a) for a in b)', "string operation"),
    ],
)
def test_the_rules_find_a_fault(source, fault):
    [(_, found)] = faults(source)
    assert fault in found


@pytest.mark.parametrize(
    "source",
    [
        """Message("{:g} N/mm², such as '3 mm' for {}", a, "H7" if b == "hole" else c)""",
        'raise TypeError("no such thing")',
        'x = {"worst case": a["mean shift"]}',
        '_SIDE_VOCABULARY = "inner, inside"',
        'x = [("Status", "String", RESULT, "The last verdict")]',
    ],
)
def test_the_rules_leave_alone_what_people_do_not_read(source):
    assert faults(source) == []


def bare_words(node):
    """The literals of an argument that have words and are not marked."""
    if isinstance(node, ast.Constant):
        if isinstance(node.value, str) and re.search("[A-Za-z][a-z]{3}", node.value):
            yield node.value
    elif not isinstance(node, ast.Call | ast.Subscript | ast.Compare):
        for child in ast.iter_child_nodes(node):
            yield from bare_words(child)


def test_no_single_word_reaches_a_widget_untranslated():
    found = []
    for file in (PACKAGE / "gui").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if SHOWS_TEXT.fullmatch(called(node)):
                shown = node.args[:1] if called(node) == "addItem" else node.args
                found += [(file, text) for arg in shown for text in bare_words(arg)]
    assert [each for each in found if "<" not in each[1]] == []


@each_language
def test_no_translation_adds_a_unit_to_a_value(path):
    def units(text):
        return len(re.findall(r"\} ?(?:mm|毫米)", text))

    assert [key for key, each in read(path).items() if units(each.text) > units(key.source)] == []
