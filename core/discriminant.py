"""Gaussian maximum likelihood and regularised discriminant analysis (Friedman 1989)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array
from .classifier import Classifier, Member
from .errors import HyperBayesError, SingularCovarianceError
from .features import Features
from .feedback import Feedback
from .gaussians import Gaussians, is_singular
from .heldout import hold_out
from .samples import Samples
from .task import Fit, Task, finish
from .text import quoted, tr
from .tuning import POOLINGS, SHRINKAGES, Tuning, tune

COMFORTABLE_SAMPLES_PER_FEATURE = 3


@dataclass(frozen=True, eq=False)
class Regularisation:
    pooling: float
    shrinkage: float
    tuning: Tuning | None = None  # None where both were given


def train_discriminant(
    task: Task, pooling: float | None, shrinkage: float | None, feedback: Feedback
) -> Fit:
    """λ = `pooling`, γ = `shrinkage`; None is chosen by cross-validation.

    (0, 0) is quadratic maximum likelihood, and (1, 0) the linear classifier.
    """
    middle = 0.6 if task.reduction else 0.05
    features, details = task.features(pooling, shrinkage, feedback.part(0, middle))
    fit, _ = fit_discriminant(
        features, task.priors.initial(task.samples), pooling, shrinkage, feedback.part(middle, 0.9)
    )
    return finish(task, replace(fit, details=details + fit.details), feedback.part(0.9, 1))


def fit_discriminant(
    features: Features,
    priors: Array,
    pooling: float | None,
    shrinkage: float | None,
    feedback: Feedback,
) -> tuple[Fit, Regularisation]:
    for name, value in (("λ", pooling), ("γ", shrinkage)):
        if value is not None and not 0 <= value <= 1:
            raise HyperBayesError(
                tr("{name} is {value}, and must lie between 0 and 1.", name=name, value=value)
            )
    if pooling is None or shrinkage is None:
        tuning = tune(
            features.trials,
            features.samples,
            feedback,
            POOLINGS if pooling is None else (pooling,),
            SHRINKAGES if shrinkage is None else (shrinkage,),
        )
        if tuning.loss == np.inf:
            feedback.warn(
                tr("The samples are too few to cross-validate, so cautious settings are used.")
            )
        chosen = Regularisation(tuning.pooling, tuning.shrinkage, tuning)
    else:
        chosen = Regularisation(pooling, shrinkage)
    pooling, shrinkage, samples = chosen.pooling, chosen.shrinkage, features.transformed
    if shrinkage == 0:
        _check_counts(samples, pooling, feedback)
    gaussians = features.moments.regularised(pooling, shrinkage)
    check_invertible(gaussians, samples)
    if len(single := np.flatnonzero(samples.counts == 1)):
        feedback.warn(
            tr(
                "Only one training pixel for {names}. Such a class borrows its spread from the "
                "others and cannot be validated. Draw more.",
                names=quoted(samples.names[i] for i in single),
            )
        )
    member = Member(features.steps, gaussians, np.ones(len(priors)))
    held_out = hold_out(member, features.trials, pooling, shrinkage, len(features.samples))
    fit = Fit(Classifier((member,), priors), held_out, (chosen,), pooling == shrinkage == 0)
    return fit, chosen


def check_invertible(gaussians: Gaussians, samples: Samples) -> None:
    for index, covariance in enumerate(gaussians.covariances):
        if is_singular(covariance):
            names = samples.names if len(gaussians.covariances) == 1 else [samples.names[index]]
            if not np.trace(covariance):
                cause = tr(
                    "The covariance of {names} is singular, because the training pixels do not "
                    "vary within the class. Draw more, and more varied, samples."
                )
            else:
                cause = tr(
                    "The covariance of {names} is singular: a band is constant there, or a "
                    "combination of other bands. Leave such bands out, draw more varied samples, "
                    "or use Regularised discriminant analysis with γ above 0."
                )
            raise SingularCovarianceError(cause.format(names=quoted(names)))


def _check_counts(samples: Samples, pooling: float, feedback: Feedback) -> None:
    counts, size = samples.counts, samples.feature_count
    present = np.flatnonzero(counts)
    if pooling > 0:
        if len(samples) < size + len(present):
            raise HyperBayesError(
                tr(
                    "The classes have {count} training pixels together, and a pooled covariance "
                    "on {bands} bands needs at least {needed}. Draw more, choose fewer bands, or "
                    "use Regularised discriminant analysis.",
                    count=len(samples),
                    bands=size,
                    needed=size + len(present),
                )
            )
        return
    smallest, *others = present[np.argsort(counts[present], kind="stable")]
    if counts[smallest] <= size:
        message = tr(
            "Class '{name}' has {count} training pixels, and maximum likelihood on {bands} bands "
            "needs at least {needed}. Draw more, choose fewer bands, or use Regularised "
            "discriminant analysis.",
            name=samples.names[smallest],
            count=counts[smallest],
            bands=size,
            needed=size + 1,
        )
        if short := [samples.names[i] for i in others if counts[i] <= size]:
            message += " " + tr("Also too small: {names}.", names=quoted(short))
        raise HyperBayesError(message)
    if len(thin := present[counts[present] < COMFORTABLE_SAMPLES_PER_FEATURE * size]):
        feedback.warn(
            tr(
                "Fewer than {ratio} training pixels a band for {names}: the covariances are "
                "unreliable (the Hughes phenomenon). Regularised discriminant analysis is likely "
                "to give a better map.",
                ratio=COMFORTABLE_SAMPLES_PER_FEATURE,
                names=quoted(samples.names[i] for i in thin),
            )
        )
