"""Regularised discriminant analysis."""

from __future__ import annotations

from typing import Any

from ..core.discriminant import train_discriminant
from ..core.feedback import Feedback
from ..core.task import Fit, Task
from ..core.text import tr
from ..rasters.training_set import TrainingSet
from . import shared_parameters as shared
from .classifier import (
    ClassifierAlgorithm,
    given_regularisation,
    publish_regularisation,
    regularisation_numbers,
)
from .run import Run


class Rda(ClassifierAlgorithm):
    ID = "rda"

    def displayName(self) -> str:
        return tr("Regularised discriminant analysis")

    def shortHelpString(self) -> str:
        return tr(
            "Maximum likelihood for many bands and few samples (Friedman 1989). Each class's "
            "covariance is drawn towards the pooled one (λ) and towards a sphere (γ). Left empty, "
            "both are chosen by cross-validation that keeps polygons whole. It works from two or "
            "three pixels a class."
        )

    def keywords(self) -> str:
        return tr("classification, supervised, hyperspectral, regularized, shrinkage, RDA, Hughes")

    def own_parameters(self) -> list[Any]:
        return shared.regularisation()

    def numbers(self) -> dict[str, str]:
        return super().numbers() | regularisation_numbers()

    def train(self, run: Run, task: Task, training: TrainingSet, feedback: Feedback) -> Fit:
        return publish_regularisation(
            run, train_discriminant(task, *given_regularisation(run), feedback)
        )
