"""Fusion of several sources with influence controllers (Máximo and Fernandes)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .chips import chips_anywhere
from .classifier import Classifier, Rule
from .controllers import STEPS, ControllerSearch, entropy_controllers
from .discriminant import Regularisation, fit_discriminant
from .errors import HyperBayesError
from .features import bounded_folds, plain_features
from .feedback import Feedback
from .folds import Fold
from .gaussians import is_singular
from .heldout import joined
from .image import FeatureImage, read_pixels
from .limits import MOST_WINDOW
from .separability import Distance, pairwise_distances
from .steps import Decibels, MeanFilter, Select, Steps
from .task import Fit, Task, finish
from .text import quoted, tr

PLENTY_PER_FEATURE = 10  # with this many samples a band in each class, a source needs no λ or γ
SURFACE_STEPS = STEPS[::5]


class Controllers(Enum):
    ENTROPY = 0
    CASCADE = 1
    CROSS_VALIDATED = 2
    EXHAUSTIVE = 3
    GIVEN = 4


class Source(NamedTuple):
    name: str
    columns: tuple[int, ...]
    to_decibels: bool = False


@dataclass(frozen=True)
class FusionSettings:
    controllers: Controllers = Controllers.ENTROPY
    rule: Rule = Rule.MGMF
    window: int = 1
    alphas: Sequence[float] = ()
    per_class: bool = False
    distance: Distance = Distance.BHATTACHARYYA
    pooling: float | None = None
    shrinkage: float | None = None

    def __post_init__(self) -> None:
        if self.window % 2 == 0 or not 1 <= self.window <= MOST_WINDOW:
            raise HyperBayesError(
                tr(
                    "The window of {size} pixels must be an odd number from 1 to {most}, so that "
                    "it has a centre. Use 1 for no filter, or 3, 5, 7 and so on.",
                    size=self.window,
                    most=MOST_WINDOW,
                )
            )
        if wrong := [alpha for alpha in self.alphas if not 0 <= alpha <= 1]:
            raise HyperBayesError(
                tr("The controller {value} must lie between 0 and 1.", value=f"{wrong[0]:g}")
            )


@dataclass(frozen=True, eq=False)
class FusionDetails:
    sources: Sequence[Source]
    regularisations: list[Regularisation]
    distances: list[Array]  # between classes, in each source
    alone: list[Fit]  # each source's own classifier
    cascade: Fit
    surface: Array | None  # held-out accuracy over SURFACE_STEPS, for two sources


def train_fusion(
    task: Task, sources: Sequence[Source], settings: FusionSettings, feedback: Feedback
) -> Fit:
    samples, folds = task.samples, bounded_folds(task.samples)
    classes, priors = samples.class_count, task.priors.initial(samples)
    weights = np.ones((len(sources), classes))
    if settings.controllers is Controllers.GIVEN:
        weights = _given(settings.alphas, len(sources), classes)
    alone, chosen, distances = [], [], []
    for index, source in enumerate(sources):
        part = feedback.part(0.7 * index / len(sources), 0.7 * (index + 1) / len(sources))
        try:
            fit, regularisation = _fit_source(task, source, settings, folds, part)
        except HyperBayesError as error:
            raise HyperBayesError(
                tr("Source '{name}': {cause}", name=source.name, cause=str(error))
            ) from error
        alone.append(fit)
        chosen.append(regularisation)
        gaussians = fit.classifier.members[0].gaussians
        distances.append(pairwise_distances(gaussians, settings.distance, feedback.quiet()))
    members = tuple(fit.classifier.members[0] for fit in alone)
    held_out, search = joined([fit.held_out for fit in alone]), None
    cascade = Fit(Classifier(members, priors, settings.rule), held_out)
    if held_out and (tested := held_out.codes(cascade.classifier) > 0).any():
        likelihoods = np.ascontiguousarray(held_out.likelihoods[..., tested])
        search = ControllerSearch(likelihoods, samples.labels[tested], priors, settings.rule)
    if settings.controllers is Controllers.ENTROPY:
        weights = np.stack([entropy_controllers(d, settings.per_class) for d in distances])
        if classes == 2:
            feedback.note(tr("With two classes the entropy is undefined, so each controller is 1."))
    elif settings.controllers in (Controllers.CROSS_VALIDATED, Controllers.EXHAUSTIVE):
        weights = _searched(search, settings, feedback.part(0.7, 0.9))
    surface = (
        search.surface(SURFACE_STEPS, feedback.quiet()) if search and len(sources) == 2 else None
    )
    members = tuple(replace(member, weights=row) for member, row in zip(members, weights))
    details = FusionDetails(sources, chosen, distances, alone, cascade, surface)
    fit = Fit(replace(cascade.classifier, members=members), held_out, (details,))
    return finish(task, fit, feedback.part(0.9, 1))


def _given(alphas: Sequence[float], sources: int, classes: int) -> Array:
    if len(alphas) not in (sources, sources * classes):
        raise HyperBayesError(
            tr(
                "{given} controllers were given for {sources} sources. Give one for each source, "
                "or {both}: one for each class of the first source, then of the next.",
                given=len(alphas),
                sources=sources,
                both=sources * classes,
            )
        )
    if not any(alphas):
        raise HyperBayesError(tr("All controllers are 0. Give at least one above 0."))
    return np.reshape(alphas, (sources, -1)) * np.ones(classes)


def _searched(
    search: ControllerSearch | None, settings: FusionSettings, feedback: Feedback
) -> Array:
    if not search:
        raise HyperBayesError(
            tr("The samples are too few to search for controllers. Draw more, or use entropy.")
        )
    if settings.controllers is Controllers.CROSS_VALIDATED:
        return search.cross_validated(settings.per_class, feedback)
    if len(search.likelihoods) > 2 or settings.per_class:
        feedback.note(
            tr(
                "There are too many controllers to try all together, so the search goes coordinate "
                "by coordinate."
            )
        )
    return search.exhaustive(settings.per_class, feedback)


def _fit_source(
    task: Task, source: Source, settings: FusionSettings, folds: list[Fold], feedback: Feedback
) -> tuple[Fit, Regularisation]:
    steps: Steps = (Select(source.columns),)
    if source.to_decibels:  # fails here, with the source's name, rather than in mid-map
        converted = FeatureImage(task.image, (*steps, Decibels()))
        chips_anywhere(converted, feedback.quiet()).read(converted, feedback.quiet())
    if settings.window > 1:
        steps += (MeanFilter(settings.window),)
    if source.to_decibels:
        steps += (Decibels(),)
    image = FeatureImage(task.image, steps)
    samples = task.samples.with_values(
        read_pixels(image, task.samples.positions, feedback.part(0, 0.2))
    )
    features = plain_features(samples, folds)
    counts = features.transformed.counts
    if not counts.any():
        raise HyperBayesError(
            tr("No training pixel has data in all its bands. Draw samples there.")
        )
    if not counts.all():
        feedback.warn(
            tr(
                "Source '{name}' has no data at the samples of {names}, and speaks neither for "
                "nor against these classes.",
                name=source.name,
                names=quoted(samples.names[i] for i in np.flatnonzero(counts == 0)),
            )
        )
    pooling, shrinkage = settings.pooling, settings.shrinkage
    plenty = counts.min() >= PLENTY_PER_FEATURE * samples.feature_count and not task.reduction
    if pooling is None and shrinkage is None and plenty:
        everywhere = [features.moments, *(trial.moments for trial in features.trials)]
        if not any(is_singular(c) for moments in everywhere for c in moments.covariances):
            pooling = shrinkage = 0
    own = replace(task, image=image, samples=samples)
    features, _ = own.features(pooling, shrinkage, feedback.part(0.2, 0.5), features)
    priors = task.priors.initial(samples)
    fit, chosen = fit_discriminant(features, priors, pooling, shrinkage, feedback.part(0.5, 1))
    member = replace(fit.classifier.members[0], steps=steps + features.steps)
    return replace(fit, classifier=Classifier((member,), priors)), chosen
