import itertools
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

from scripts.headless import start_qgis
from tests import files


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Result(dict):
    @property
    def map(self):
        return files.read(self["OUTPUT"])

    @property
    def report(self):
        return Path(self["OUTPUT_REPORT"]).read_text(encoding="utf-8")


class Runner:
    """Runs algorithms on the clean scene and samples, except for the parameters that are given."""

    def __init__(self, folder):
        start_qgis()
        self.folder, self.outputs, self._numbers = folder, folder / "outputs", itertools.count()
        self.outputs.mkdir()
        self.image = files.write_raster(folder / "clean.tif")
        self.training = files.write_vector(folder / "clean.gpkg")

    def path(self, suffix):
        return str(self.outputs / f"{next(self._numbers)}.{suffix}")

    def attempt(self, name, log=None, **given):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hyperbayes:{name}")
        parameters = {"INPUT": self.image, "TRAINING": self.training, "CLASS_FIELD": "class"}
        parameters |= {"OUTPUT": self.path("gpkg" if name == "samplepoints" else "tif")} | given
        if name == "fusion":
            parameters.setdefault("INPUTS", [parameters["INPUT"]])
        parameters = {
            k: v
            for k, v in parameters.items()
            if algorithm.parameterDefinition(k) and v is not None
        }
        result, context = Result(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        result.log, result.context = log or Log(), context
        result.ok, problem = algorithm.checkParameterValues(parameters, context)
        if result.ok:
            found, result.ok = algorithm.run(parameters, context, result.log)
            result.update(found)
        result.error = problem + " ".join(result.log.errors)
        result.warnings = " ".join(result.log.warnings)
        result.messages = " ".join(result.log.notes + result.log.warnings)
        return result

    def __call__(self, name, **given):
        result = self.attempt(name, **given)
        assert result.ok, result.error
        return result

    def error(self, name, **given):
        """The message of a run that must fail cleanly."""
        before = sorted(self.outputs.iterdir())
        result = self.attempt(name, **given)
        assert not result.ok
        assert "Traceback" not in result.error
        assert sorted(self.outputs.iterdir()) == before
        return result.error


@pytest.fixture
def run(tmp_path):
    yield Runner(tmp_path)
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def clean(tmp_path_factory):
    """Each algorithm's output raster on the clean inputs."""
    runner, found = Runner(tmp_path_factory.mktemp("clean")), {}
    return lambda name: found[name] if name in found else found.setdefault(name, runner(name).map)


@pytest.fixture
def log():
    return Log()
