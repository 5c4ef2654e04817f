"""Gaussian maximum likelihood."""

from __future__ import annotations

from typing import Any

from ..core.discriminant import train_discriminant
from ..core.feedback import Feedback
from ..core.task import Fit, Task
from ..core.text import tr
from ..rasters.training_set import TrainingSet
from . import parameters as p
from .classifier import (
    ClassifierAlgorithm,
)
from .run import Run


class MaximumLikelihood(ClassifierAlgorithm):
    ID = "maximumlikelihood"

    def displayName(self) -> str:
        return tr("Maximum likelihood")

    def shortHelpString(self) -> str:
        return tr(
            "The classical Gaussian classifier. It needs more training pixels than bands in every "
            "class, and does well only with several times as many. With fewer, use Regularised "
            "discriminant analysis."
        )

    def keywords(self) -> str:
        return tr("classification, supervised, gaussian, quadratic, linear, MLC, QDA, LDA")

    def own_parameters(self) -> list[Any]:
        return [
            p.choice(
                "COVARIANCE",
                tr("Covariance"),
                tr(
                    "Per class gives the quadratic classifier. Pooled gives the linear one, which "
                    "needs fewer samples."
                ),
                [tr("Per class"), tr("Pooled")],
            )
        ]

    def train(self, run: Run, task: Task, training: TrainingSet, feedback: Feedback) -> Fit:
        is_pooled = run.get("Enum", "COVARIANCE") == 1
        return train_discriminant(task, 1 if is_pooled else 0, 0, feedback)
