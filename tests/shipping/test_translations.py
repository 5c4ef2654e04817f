import re

import pytest
from qgis.PyQt.QtCore import QTranslator

from scripts import ROOT
from scripts.translations import read_translations, source_texts


@pytest.mark.parametrize("path", sorted((ROOT / "i18n").glob("*.ts")), ids=lambda path: path.stem)
def test_a_translation_is_complete_compiled_and_keeps_its_placeholders(path):
    """If this fails, run `make translations`, translate what is new, and run it again."""
    known, compiled = read_translations(path), QTranslator()
    assert compiled.load(str(path.with_suffix(".qm")))
    assert [text for text in source_texts() if not known.get(text)] == []
    assert set(known) == set(source_texts())
    for text, translation in known.items():
        assert sorted(re.findall("{.*?}", translation)) == sorted(re.findall("{.*?}", text))
        assert compiled.translate("HyperBayes", text.encode()) == translation
