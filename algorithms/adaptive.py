"""The adaptive classifier with semi-labelled samples."""

from __future__ import annotations

from typing import Any

from ..core.adaptive import AdaptiveSettings, Strategy, train_adaptive
from ..core.feedback import Feedback
from ..core.rounds import History
from ..core.task import Fit, Task
from ..core.text import tr
from ..rasters.mapping import write_label_raster
from ..rasters.training_set import TrainingSet
from . import parameters as p
from . import shared_parameters as shared
from .classifier import (
    ClassifierAlgorithm,
    given_regularisation,
    publish_regularisation,
    regularisation_numbers,
)
from .run import Run


class Adaptive(ClassifierAlgorithm):
    ID = "adaptive"

    def displayName(self) -> str:
        return tr("Adaptive classifier (semi-labelled)")

    def shortHelpString(self) -> str:
        return tr(
            "Makes up for scarce samples with unlabelled pixels. In each round some pixels get a "
            "provisional class, and the statistics are estimated again. The guarded strategy takes "
            "them only where spectrum and neighbourhood agree, and keeps a round only if held-out "
            "samples improve. The two published strategies have no such guard, and take an empty "
            "λ or γ as 0."
        )

    def keywords(self) -> str:
        return tr("classification, semi-supervised, self-training, unlabelled, priors, EM")

    def own_parameters(self) -> list[Any]:
        return [
            p.choice(
                "STRATEGY",
                tr("Strategy"),
                tr(
                    "Guarded is the safe choice. The others follow Lemos and Haertel, and "
                    "Liczbinski and Haertel."
                ),
                [tr("Guarded"), tr("Discriminant ratio"), tr("Posterior")],
            ),
            *p.advanced(
                p.share(
                    "SEMI_SHARE",
                    tr("Share of semi-labels"),
                    tr(
                        "For the discriminant ratio: the share of each class's pixels with the "
                        "highest weights."
                    ),
                    AdaptiveSettings.share,
                ),
                p.integer(
                    "SEMI_COUNT",
                    tr("Semi-labels a class"),
                    tr(
                        "For the posterior strategy: how many of each class's surest pixels are "
                        "taken."
                    ),
                    AdaptiveSettings.count,
                ),
                p.integer(
                    "MAX_ROUNDS",
                    tr("Most rounds"),
                    tr(
                        "Empty is 3 for guarded, 6 for the discriminant ratio and 10 for the "
                        "posterior strategy."
                    ),
                    least=0,
                    most=1000,
                ),
                p.share(
                    "STOP_CHANGE",
                    tr("Share of changes to stop at"),
                    tr("The rounds stop when a smaller share of the pixels changes class."),
                    AdaptiveSettings.stop_change,
                ),
                *shared.regularisation(),
            ),
            p.raster_output(
                "OUTPUT_SEMI_LABELS",
                tr("Semi-labels"),
                tr("The pixels that had a provisional class in the round that was kept."),
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return super().numbers() | regularisation_numbers()

    def train(self, run: Run, task: Task, training: TrainingSet, feedback: Feedback) -> Fit:
        settings = AdaptiveSettings(
            Strategy(run.get("Enum", "STRATEGY")),
            run.get("Double", "SEMI_SHARE"),
            run.get("Int", "SEMI_COUNT"),
            run.optional("Int", "MAX_ROUNDS"),
            run.get("Double", "STOP_CHANGE"),
            *given_regularisation(run),
        )
        return publish_regularisation(run, train_adaptive(task, settings, feedback))

    def write_extras(self, run: Run, fit: Fit, training: TrainingSet, crs: Any) -> None:
        if path := run.output("OUTPUT_SEMI_LABELS"):
            history = next(detail for detail in fit.details if isinstance(detail, History))
            kept = history.rounds[history.kept]
            write_label_raster(
                path, training.stack.grid, training.legend, kept.positions, kept.labels
            )
