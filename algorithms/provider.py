"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider

from ..requirements import metadata
from .accuracy import Accuracy
from .adaptive import Adaptive
from .apply_model import ApplyModel
from .autoclassify import AutoClassify
from .base import icon_path, load_icon
from .components import Components
from .fusion import Fusion
from .hughes_curve import HughesCurve
from .maximum_likelihood import MaximumLikelihood
from .rda import Rda
from .sample_points import SamplePoints
from .segment_features import SegmentFeatures
from .select_bands import SelectBands
from .separability import Separability
from .split_samples import SplitSamples

ALGORITHMS = (
    AutoClassify,
    MaximumLikelihood,
    Rda,
    Adaptive,
    Fusion,
    ApplyModel,
    SegmentFeatures,
    SelectBands,
    Components,
    Separability,
    HughesCurve,
    Accuracy,
    SamplePoints,
    SplitSamples,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "hyperbayes"

    def name(self) -> str:
        return metadata("name")

    def versionInfo(self) -> str:
        return metadata("version")

    def icon(self) -> Any:
        return load_icon("hyperbayes")

    def svgIconPath(self) -> str:
        return icon_path("hyperbayes")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
