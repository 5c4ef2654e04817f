"""Sequential forward selection of bands."""

from __future__ import annotations

from typing import Any

from ..core.reduction import Method, Reduction
from ..core.text import tr
from . import parameters as p
from .run import Run
from .transform import TransformAlgorithm


class SelectBands(TransformAlgorithm):
    ID = "selectbands"

    def displayName(self) -> str:
        return tr("Select bands")

    def shortHelpString(self) -> str:
        return tr(
            "Adds one band at a time, each the one that separates the training classes best by the "
            "Bhattacharyya criterion. The output holds them in that order."
        )

    def keywords(self) -> str:
        return tr("feature selection, band selection, dimensionality reduction, SFS")

    def own_parameters(self) -> list[Any]:
        return [
            p.integer("COUNT", tr("Number of bands"), tr("Empty is chosen by cross-validation."))
        ]

    def reduction(self, run: Run) -> Reduction:
        return Reduction(Method.SFS, run.optional("Int", "COUNT"))
