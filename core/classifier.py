"""The one kind of classifier that every method yields, and its decision rule."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from .arrays import Array
from .gaussians import Gaussians
from .steps import EdgeFilter, Project, Steps, margin_of


class Rule(Enum):
    """How members share the prior. With one member of weight 1, both are maximum likelihood."""

    MGMF = "MGMF"
    GMF = "GMF"


@dataclass(frozen=True, eq=False)
class Member:
    """Class Gaussians over one set of features: a sensor in fusion, a voice in an average."""

    steps: Steps
    gaussians: Gaussians
    weights: Array  # (classes,), the influence controllers
    limits: Array | None = None  # (classes,), this member's part of the rejection threshold on D²
    tail: float | None = None  # the degrees of freedom of a Student t in place of the Gaussian

    @property
    def feature_count(self) -> int:
        return self.gaussians.means.shape[1]

    def log_likelihoods(self, distances: Array) -> Array:
        """From D² (classes, n), up to a constant."""
        if self.tail:
            distances = np.log1p(np.maximum(distances, 0) / np.float32(self.tail))
            distances *= np.float32(self.tail + self.feature_count)
        determinants = self.gaussians.log_determinants
        scores = distances + (determinants - determinants.min()).astype(np.float32)[:, None]
        scores *= np.float32(-0.5)
        return scores


@dataclass(frozen=True, eq=False)
class Smoothing:
    """An edge-preserving filter of the posteriors, and the projection that guides it."""

    guide: Project
    filter: EdgeFilter


@dataclass(frozen=True, eq=False)
class Calibration:
    """p ∝ p^power, then mixed with an even `doubt`. The winner stays the winner."""

    power: float
    doubt: float

    def apply(self, posteriors: Array) -> Array:
        logs = np.log(np.maximum(posteriors / posteriors.max(axis=0), 1e-30)) * self.power
        sharpened = np.exp(np.maximum(logs, -60))
        sharpened *= (1 - self.doubt) / sharpened.sum(axis=0)
        return sharpened + self.doubt / len(posteriors)


@dataclass(frozen=True, eq=False)
class Classifier:
    members: tuple[Member, ...]
    priors: Array
    rule: Rule = Rule.MGMF
    smoothing: Smoothing | None = None
    calibration: Calibration | None = None

    @property
    def class_count(self) -> int:
        return len(self.priors)

    @property
    def margin(self) -> int:
        smoothing = self.smoothing.filter.margin if self.smoothing else 0
        return max(margin_of(member.steps) for member in self.members) + smoothing

    @property
    def rejects(self) -> bool:
        return any(member.limits is not None for member in self.members)

    def scores(self, likelihoods: Sequence[Array]) -> Array:
        weights = [member.weights for member in self.members]
        return fuse(likelihoods, weights, self.priors, self.rule)

    def rejected(self, distances: Sequence[Array], winners: Array) -> Array:
        """Whether D² to the winner, summed over the members with data, passes their limits."""
        excess = np.zeros(len(winners), np.float32)
        for member, distance in zip(self.members, distances):
            if member.limits is not None:
                own = np.take_along_axis(distance, winners[None], axis=0)[0]
                excess += np.where(np.isfinite(own), own - member.limits[winners], 0)
        return excess > 0


def fuse(
    likelihoods: Sequence[Array], weights: Sequence[Array], priors: Array, rule: Rule
) -> Array:
    """Log membership (classes, n) from each member's log likelihoods (classes, n).

    MGMF: ln P + Σ α ln(p(j|x) / P). GMF: (1 − n) ln P + Σ α ln p(j|x). Members without data at a
    pixel drop out there, and where only members of weight 0 remain, they count in full.
    """
    log_priors = np.log(priors).astype(np.float32)[:, None]
    if len(likelihoods) == 1 and (weights[0] == 1).all():
        return likelihoods[0] + log_priors
    with np.errstate(invalid="ignore"):
        best = [likelihood.max(axis=0) for likelihood in likelihoods]
        present = [np.isfinite(top) for top in best]
        heard = np.any([p & bool(w.any()) for p, w in zip(present, weights)], axis=0)
        total = np.zeros_like(likelihoods[0]) + log_priors
        for likelihood, top, has_data, weight in zip(likelihoods, best, present, weights):
            term = likelihood - top
            if np.ptp(weight):  # else the evidence p(x) is the same for all classes, and cancels
                term -= np.log(np.exp(np.maximum(term + log_priors, -60)).sum(axis=0))
            alpha = weight.astype(np.float32)[:, None]
            if not weight.any():
                alpha = alpha + ~heard
            term *= alpha
            if rule is Rule.GMF:
                term += (alpha - 1) * log_priors
            term[:, ~has_data] = 0
            total += term
    total[:, ~np.any(present, axis=0)] = np.nan
    return total
