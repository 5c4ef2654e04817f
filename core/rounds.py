"""What the semi-labelling strategies share: learners, and the record of their rounds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .chips import Chips
from .classifier import Classifier
from .distances import Distances
from .features import Features, Trial, transform
from .gaussians import Moments, weighted_moments
from .priors import known_labels
from .samples import Samples
from .steps import Steps, apply_steps


class SemiLabels(NamedTuple):
    pixels: Array  # their numbers in the chips
    labels: Array
    weights: Array


NO_SEMI_LABELS = SemiLabels(np.zeros(0, int), np.zeros(0, int), np.zeros(0))


@dataclass(frozen=True, eq=False)
class Round:
    positions: Array  # of the semi-labels
    labels: Array
    changed: float  # the share of pixels whose class differs from the round before
    priors: Array
    accuracy: float  # on held-out samples; NaN where the folds are too small


@dataclass(frozen=True, eq=False)
class History:
    rounds: list[Round]  # the first is the classifier of labelled samples alone
    kept: int
    why_stopped: str


@dataclass(frozen=True, eq=False)
class Learner:
    """Runs the rounds from one set of labelled samples: all of them, or one fold's."""

    labelled: Samples  # in features
    steps: Steps
    values: Array  # the chips' bands (bands, pixels)
    known: Array  # each pixel's label among `labelled`, or −1
    free: Array  # the pixels that may take a semi-label: no sample, held out or not

    def distances(self, classifier: Classifier) -> Array:
        return Distances(classifier.members[0].gaussians)(apply_steps(self.steps, self.values))

    def moments(self, semi: SemiLabels) -> Moments:
        """Labelled samples weigh 1. A class without semi-labels keeps its labelled estimate."""
        rows = self.labelled.values
        if len(semi.pixels):
            rows = np.concatenate([rows, apply_steps(self.steps, self.values[:, semi.pixels]).T])
        return weighted_moments(
            rows,
            np.concatenate([self.labelled.labels, semi.labels]),
            np.concatenate([np.ones(len(self.labelled)), semi.weights]),
            self.labelled.class_count,
        )


def make_learners(features: Features, chips: Chips, values: Array) -> list[Learner]:
    """The learner of all samples, then one for each fold."""
    samples, pixels = features.samples, values.reshape(len(values), -1)
    places = chips.locate(samples.positions)
    unlabelled = known_labels(places, samples.labels, pixels.shape[1]) < 0
    free = unlabelled & chips.is_first & np.isfinite(pixels).all(axis=0)
    sides = [np.arange(len(samples)), *(fold.train for fold in features.folds)]
    return [
        Learner(
            transform(samples.subset(side), steps),
            steps,
            pixels,
            known_labels(places[side], samples.labels[side], pixels.shape[1]),
            free,
        )
        for side, steps in zip(sides, [features.steps, *features.fold_steps])
    ]


def with_moments(trials: list[Trial], moments: list[Moments]) -> list[Trial]:
    """The trials with the moments of their folds' learners; `moments` starts with that of all."""
    return [t._replace(moments=m.weighed_like(moments[0])) for t, m in zip(trials, moments[1:])]


def refitted(
    classifier: Classifier, moments: Moments, pooling: float, shrinkage: float
) -> Classifier:
    member = replace(classifier.members[0], gaussians=moments.regularised(pooling, shrinkage))
    return replace(classifier, members=(member,))


def changed_share(before: Array, after: Array) -> float:
    """Of the pixels with data, from their codes."""
    return float((before != after).sum() / max((after > 0).sum(), 1))
