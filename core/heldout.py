"""What a classifier says of training samples that it did not see."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array
from .classifier import Classifier, Member
from .distances import Distances
from .errors import SingularCovarianceError
from .features import Trial
from .prediction import winning_codes


@dataclass(frozen=True, eq=False)
class HeldOut:
    """Arrays are (members, classes, samples), NaN for samples that were not held out."""

    distances: Array
    likelihoods: Array
    posteriors: Array | None = None  # (classes, samples), where neighbours shape the decision

    def codes(self, classifier: Classifier) -> Array:
        """1 + the predicted class before any rejection, or 0 where not held out."""
        if self.posteriors is not None:
            return winning_codes(self.posteriors)
        return winning_codes(classifier.scores(list(self.likelihoods)))

    def accuracy(self, classifier: Classifier, labels: Array) -> float:
        codes = self.codes(classifier)
        return float((codes == labels + 1).sum() / (codes > 0).sum()) if codes.any() else np.nan


def hold_out(
    member: Member, trials: Sequence[Trial], pooling: float, shrinkage: float, sample_count: int
) -> HeldOut | None:
    """Refit `member` in each fold. None where a fold has too few samples for that."""
    distances = np.full((len(member.weights), sample_count), np.nan, np.float32)
    likelihoods = distances.copy()
    for trial in trials:
        refitted = replace(member, gaussians=trial.moments.regularised(pooling, shrinkage))
        try:
            found = Distances(refitted.gaussians)(trial.values.T)
        except SingularCovarianceError:
            return None
        distances[:, trial.test] = found
        likelihoods[:, trial.test] = refitted.log_likelihoods(found)
    return HeldOut(distances[None], likelihoods[None]) if trials else None


def joined(parts: Sequence[HeldOut | None]) -> HeldOut | None:
    """The members of several classifiers as those of one."""
    present = [part for part in parts if part]
    if len(present) < len(parts):
        return None
    return HeldOut(
        np.concatenate([part.distances for part in present]),
        np.concatenate([part.likelihoods for part in present]),
    )
