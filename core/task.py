"""What every method is given, what it gives back, and the steps with which they all end."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .classifier import Classifier
from .errors import HyperBayesError
from .features import Features, plain_features
from .feedback import Feedback
from .heldout import HeldOut
from .image import Image
from .limits import check_size
from .priors import PriorKind, Priors, estimate_priors
from .reduction import Reduction, reduce_features
from .rejection import Rejection, with_rejection
from .samples import Samples
from .text import tr
from .units import balance_units


@dataclass(frozen=True, eq=False)
class Task:
    image: Image
    samples: Samples
    priors: Priors = Priors()
    rejection: Rejection | None = None
    reduction: Reduction | None = None
    balances_units: bool = True

    def __post_init__(self) -> None:
        check_classes(self.samples)
        self.priors.initial(self.samples)  # a mismatch should not wait for the training

    def features(
        self,
        pooling: float | None,
        shrinkage: float | None,
        feedback: Feedback,
        start: Features | None = None,
    ) -> tuple[Features, tuple[object, ...]]:
        """The features for a classifier with this λ and γ, and what there is to report of them."""
        features = start or plain_features(self.samples)
        if self.balances_units and (shrinkage != 0 or self.reduction):
            features = balance_units(features, feedback)
        if not self.reduction:
            return features, ()
        features, search = reduce_features(
            features, self.reduction, self.image, pooling, shrinkage, feedback
        )
        return features, (search,)


@dataclass(frozen=True, eq=False)
class Fit:
    classifier: Classifier
    held_out: HeldOut | None
    details: tuple[object, ...] = ()  # plain result objects, each with a section in the report
    is_plain: bool = False  # quadratic, unregularised and from labelled samples alone


def check_classes(samples: Samples) -> None:
    if samples.class_count < 2:
        raise HyperBayesError(
            tr(
                "The training samples hold only one class, '{name}'. Draw samples of at least "
                "two classes, and check the class field.",
                name="".join(samples.names),
            )
        )
    check_size(samples.class_count, samples.feature_count)


def finish(task: Task, fit: Fit, feedback: Feedback) -> Fit:
    """Add rejection, and then the priors, whose estimate leaves rejected pixels out."""
    fit = add_rejection(task, fit, feedback)
    if task.priors.kind is not PriorKind.ESTIMATED:
        return fit
    priors = estimate_priors(fit.classifier, task.image, task.samples, feedback)
    return replace(fit, classifier=replace(fit.classifier, priors=np.asarray(priors)))


def add_rejection(task: Task, fit: Fit, feedback: Feedback) -> Fit:
    if not task.rejection:
        return fit
    classifier = with_rejection(
        fit.classifier, task.rejection, task.samples.labels, fit.held_out, fit.is_plain, feedback
    )
    return replace(fit, classifier=classifier)
