"""The automatic classifier."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.automatic import train_automatic
from ..core.context import Context
from ..core.feedback import Feedback
from ..core.priors import PriorKind, Priors
from ..core.suggestions import suggest_places
from ..core.task import Fit, Task
from ..core.text import tr
from ..rasters.training_set import TrainingSet
from . import parameters as p
from .base import Group
from .classifier import (
    ClassifierAlgorithm,
)
from .run import Run
from .vector_output import write_points


class AutoClassify(ClassifierAlgorithm):
    ID = "autoclassify"
    GROUP = Group.START
    CHOOSES_FOR_ITSELF = True

    def displayName(self) -> str:
        return tr("Classify automatically")

    def shortHelpString(self) -> str:
        return tr(
            "Give it an image and a few samples. It chooses features, regularisation, spatial "
            "context, semi-labelling and priors from the training data alone, and its report says "
            "what it chose and why. Its confidence is calibrated, and it can suggest where to "
            "label next."
        )

    def keywords(self) -> str:
        return tr(
            "classification, automatic, land cover, few samples, spatial, active learning, "
            "hyperspectral"
        )

    def own_parameters(self) -> list[Any]:
        return [
            p.choice(
                "CONTEXT",
                tr("Spatial context"),
                tr(
                    "How far neighbours have a say. Large fields gain much from it, and a "
                    "fine-grained town loses."
                ),
                [tr("Automatic"), tr("None"), tr("Light"), tr("Strong")],
            ),
            *p.advanced(
                p.integer(
                    "SUGGESTION_COUNT",
                    tr("Number of places to suggest"),
                    tr("How many points Where to label next holds."),
                    20,
                    most=1000,
                )
            ),
            p.vector_output(
                "OUTPUT_SUGGESTIONS",
                tr("Where to label next"),
                tr("The most useful places to visit, best first, each with its reason."),
                optional=True,
            ),
        ]

    def train(self, run: Run, task: Task, training: TrainingSet, feedback: Feedback) -> Fit:
        shares = Priors(PriorKind.TRAINING_SHARES, training.class_sizes.tolist())
        context = Context(run.get("Enum", "CONTEXT"))
        return train_automatic(task, context, None if run.is_given("PRIORS") else shares, feedback)

    def write_extras(self, run: Run, fit: Fit, training: TrainingSet, crs: Any) -> None:
        if not run.is_given("OUTPUT_SUGGESTIONS"):
            return
        count, feedback = run.get("Int", "SUGGESTION_COUNT"), run.feedback.quiet()
        places = suggest_places(
            training.stack, training.samples, fit.classifier, fit.held_out, count, feedback
        )
        positions = np.array([place.position for place in places]).reshape(-1, 2)
        columns: dict[str, tuple[type, Any]] = {
            "rank": (int, range(1, len(places) + 1)),
            "map_class": (str, [training.legend[place.label].name for place in places]),
            "confidence": (float, [round(place.confidence, 3) for place in places]),
            "reason": (str, [place.reason for place in places]),
        }
        write_points(run, "OUTPUT_SUGGESTIONS", training.stack.grid, crs, positions, columns)
