"""Guarded semi-labelling: labels spread only where spectrum and neighbourhood agree, and a round
is kept only if held-out samples say that it helped."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array, softmax, thinned
from .chips import Chips, chips_around
from .classifier import Classifier
from .discriminant import Regularisation, fit_discriminant
from .features import Features
from .feedback import Feedback
from .gaussians import Moments
from .guide import Blur, Guide, fit_guide
from .heldout import HeldOut, hold_out
from .prediction import winning_codes
from .rejection import held_out_limits
from .rounds import (
    NO_SEMI_LABELS,
    History,
    Learner,
    Round,
    SemiLabels,
    changed_share,
    make_learners,
    refitted,
    with_moments,
)
from .steps import EdgeFilter
from .task import Fit, Task, finish
from .text import percent, tr
from .threads import ordered_map
from .tuning import SHRINKAGES, balanced_weights, polygon_standard_error, tempered_losses, tune

DEFAULT_ROUNDS = 3
STRIDES = (1, 2, 4, 8, 16)  # round r spreads labels over the first r + 1 of these
STRENGTH = 1.6
NEIGHBOURHOOD = Blur((1, 2, 4), 2)  # over which the posterior is smoothed
MOST_PER_CLASS = 600
POOLINGS = (0.01, 0.1, 0.4, 0.7, 1)
TYPICAL_LEVEL = 0.99
SCEPTICISM = 0.5  # standard errors by which a round must lower the held-out loss
FAINTEST_REACH = 0.01  # of a label's weight, in the first round
PUREST_REACH = 0.8  # the share of the labels that reach a pixel that must be of one class
AGREEMENT = 0.5  # the class's smoothed posterior, as a share of the largest


@dataclass(frozen=True, eq=False)
class Stage:
    """Where things stand after a round."""

    fit: Fit
    chosen: Regularisation
    moments: list[Moments]  # of each learner
    losses: Array  # of each held-out sample
    temperature: float
    limits: Array  # on D², beyond which a pixel is no longer typical of a class


def train_guarded(
    task: Task,
    pooling: float | None,
    shrinkage: float | None,
    most_rounds: int,
    stop_change: float,
    feedback: Feedback,
) -> Fit:
    features, details = task.features(pooling, shrinkage, feedback.part(0, 0.1))
    priors = task.priors.initial(task.samples)
    fit, chosen = fit_discriminant(features, priors, pooling, shrinkage, feedback.part(0.1, 0.3))
    chips = chips_around(task.image, task.samples)
    values = chips.read(task.image, feedback.part(0.3, 0.35))
    rounds = GuardedRounds(features, chips, values, pooling, shrinkage)
    stage, history = rounds.run(fit, chosen, most_rounds, stop_change, feedback.part(0.35, 0.95))
    fit = replace(stage.fit, details=(*details, history, stage.chosen))
    return finish(task, fit, feedback.part(0.95, 1))


class GuardedRounds:
    def __init__(
        self,
        features: Features,
        chips: Chips,
        values: Array,
        pooling: float | None = None,
        shrinkage: float | None = None,
    ) -> None:
        self._features, self._chips, self._values = features, chips, values
        self._learners = make_learners(features, chips, values)
        self._poolings = POOLINGS if pooling is None else (pooling,)
        self._shrinkages = SHRINKAGES if shrinkage is None else (shrinkage,)

    def run(
        self,
        start: Fit,
        chosen: Regularisation,
        most_rounds: int,
        stop_change: float,
        feedback: Feedback,
    ) -> tuple[Stage, History]:
        """The best round, which may be `start`."""
        moments = [learner.moments(NO_SEMI_LABELS) for learner in self._learners]
        rounds = [self._record(start, NO_SEMI_LABELS, np.nan)]
        guide = fit_guide(self._values)
        if not start.held_out or not guide:
            why = tr("The samples are too few to judge a round, so none was run.")
            feedback.warn(why)
            return Stage(start, chosen, moments, np.zeros(0), 1, np.zeros(0)), History(
                rounds, 0, why
            )
        best = stage = self._stage(start, start.held_out, chosen, moments)
        kept, codes = 0, self._codes(start.classifier)
        why = tr("It reached the limit of {count} rounds.", count=most_rounds)
        for number in feedback.each(range(1, most_rounds + 1)):
            following, semi = self._advance(stage, number, guide, feedback.quiet())
            if not following:
                why = tr("No unlabelled pixel qualified in round {number}.", number=number)
                break
            stage, before, codes = following, codes, self._codes(following.fit.classifier)
            rounds.append(self._record(stage.fit, semi, changed_share(before, codes)))
            if self._is_better(stage, best):
                best, kept = stage, number
            elif number - kept >= 2:
                why = tr("Two rounds in a row did no better on held-out samples.")
                break
            if rounds[-1].changed < stop_change:
                why = tr(
                    "Only {share} of the pixels changed class.", share=percent(rounds[-1].changed)
                )
                break
        feedback.note(why + " " + tr("Round {number} is kept.", number=kept))
        return best, History(rounds, kept, why)

    def _advance(
        self, stage: Stage, number: int, guide: Guide, feedback: Feedback
    ) -> tuple[Stage | None, SemiLabels]:
        filters = guide.filter(NEIGHBOURHOOD), guide.filter(Blur(STRIDES[: number + 1], STRENGTH))

        def semi_labels(index: int) -> SemiLabels:
            feedback.check()
            chosen = stage.chosen
            moments = stage.moments[index].weighed_like(stage.moments[0])
            classifier = refitted(stage.fit.classifier, moments, chosen.pooling, chosen.shrinkage)
            return _agreeing(
                self._learners[index], classifier, stage, number, filters, guide.planes
            )

        semis = list(ordered_map(semi_labels, range(len(self._learners))))
        moments = [learner.moments(semi) for learner, semi in zip(self._learners, semis)]
        trials, samples = with_moments(self._features.trials, moments), self._features.samples
        tuning = tune(trials, samples, feedback, self._poolings, self._shrinkages)
        chosen = Regularisation(tuning.pooling, tuning.shrinkage, tuning)
        classifier = refitted(stage.fit.classifier, moments[0], chosen.pooling, chosen.shrinkage)
        member = classifier.members[0]
        held_out = hold_out(member, trials, chosen.pooling, chosen.shrinkage, len(samples))
        if not held_out or not len(semis[0].pixels):
            return None, NO_SEMI_LABELS
        return self._stage(Fit(classifier, held_out), held_out, chosen, moments), semis[0]

    def _stage(
        self, fit: Fit, held_out: HeldOut, chosen: Regularisation, moments: list[Moments]
    ) -> Stage:
        tested = self._tested
        labels, classes = self._features.samples.labels[tested], fit.classifier.class_count
        losses, temperatures = tempered_losses(
            held_out.likelihoods[..., tested], labels, balanced_weights(labels)
        )
        limits = held_out_limits(
            TYPICAL_LEVEL, held_out.distances[0, labels, tested], labels, classes
        )
        return Stage(fit, chosen, moments, losses[0], float(temperatures[0]), limits)

    @property
    def _tested(self) -> Array:
        return np.concatenate([fold.test for fold in self._features.folds])

    def _is_better(self, stage: Stage, best: Stage) -> bool:
        samples = self._features.samples.subset(self._tested)
        gains, weights = best.losses - stage.losses, balanced_weights(samples.labels)
        doubt = polygon_standard_error(gains, weights, samples.groups)
        return bool((gains * weights).sum() > SCEPTICISM * doubt)

    def _codes(self, classifier: Classifier) -> Array:
        likelihoods = classifier.members[0].log_likelihoods(self._learners[0].distances(classifier))
        return winning_codes(classifier.scores([likelihoods]))

    def _record(self, fit: Fit, semi: SemiLabels, changed: float) -> Round:
        labels = self._features.samples.labels
        accuracy = fit.held_out.accuracy(fit.classifier, labels) if fit.held_out else np.nan
        positions = self._chips.positions[semi.pixels]
        return Round(positions, semi.labels, changed, fit.classifier.priors, accuracy)


def _agreeing(
    learner: Learner,
    classifier: Classifier,
    stage: Stage,
    number: int,
    filters: tuple[EdgeFilter, EdgeFilter],
    planes: Array,
) -> SemiLabels:
    """Pixels that labels of one class reach without crossing an edge, where the smoothed
    posterior supports that class too, and whose spectrum is typical of it."""
    classes = classifier.class_count
    shape = (classes, *planes.shape[1:])
    distances = learner.distances(classifier)
    posteriors = softmax(classifier.members[0].log_likelihoods(distances) / stage.temperature)
    posteriors = filters[0].apply_guided(posteriors.reshape(shape), planes)
    seeds = (learner.known == np.arange(classes)[:, None]).reshape(shape).astype(np.float32)
    reach = filters[1].apply_guided(seeds, planes)
    free = np.flatnonzero(learner.free)
    reach, posteriors = (p.reshape(classes, -1)[:, free] for p in (reach, posteriors))
    labels, each = reach.argmax(axis=0), np.arange(len(free))
    agrees = (
        (
            reach[labels, each]
            > np.maximum(FAINTEST_REACH / number**2, PUREST_REACH * reach.sum(axis=0))
        )
        & (posteriors[labels, each] >= AGREEMENT * posteriors.max(axis=0))
        & (distances[labels, free] <= stage.limits[labels])
    )
    pixels, labels = free[agrees], labels[agrees]
    kept = thinned(labels, classes, MOST_PER_CLASS)
    return SemiLabels(pixels[kept], labels[kept], np.ones(len(kept)))
