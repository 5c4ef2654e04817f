"""Reducing many bands to a few features, and choosing how many."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache

from .arrays import Array
from .chips import chips_anywhere
from .components import Components, noise_fraction, principal_components
from .criterion import Criterion
from .errors import HyperBayesError
from .features import Features
from .feedback import Feedback
from .image import FeatureImage, Image
from .samples import Samples
from .segments import SHORTEST, equal_edges, search_edges
from .selection import select_bands
from .steps import STATISTICS, Segments, Select, Step, Steps, apply_to_rows
from .text import tr
from .threads import tracked_map
from .tuning import Tuning, tune
from .units import standardising

CANDIDATE_COUNTS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)
MOST_AUTOMATIC_FEATURES = 40
COARSE_POOLINGS = (0, 0.03, 0.2, 0.7, 1)
COARSE_SHRINKAGES = (0, 1e-5, 1e-4, 1e-3, 0.01, 0.1)
LOSS_TOLERANCE = 0.005  # fewer features win where they lose no more than this

Ladder = dict[int, Step]  # a method's step for each count


class Method(Enum):
    SCV_OT = "SCV-OT"
    SCV_OC = "SCV-OC"
    SCC = "SCC"
    SFS = "SFS"
    PCT = "PCT"
    MNF = "MNF"
    IMAGE_PCT = "PCT (image)"

    @property
    def is_segments(self) -> bool:
        return self in (Method.SCV_OT, Method.SCV_OC, Method.SCC)

    @property
    def uses_criterion(self) -> bool:
        return self in (Method.SCV_OT, Method.SCV_OC, Method.SFS)


@dataclass(frozen=True)
class Reduction:
    method: Method
    count: int | None = None  # of segments, bands or components; None is chosen from the data
    statistics: tuple[str, ...] = STATISTICS[:2]

    @property
    def features_each(self) -> int:
        return len(self.statistics) if self.method.is_segments else 1


@dataclass(frozen=True, eq=False)
class Search:
    """How a reduction came about. Each curve maps a count to its figure."""

    method: Method
    count: int
    step: Step
    accuracies: dict[int, float]  # held-out mean of the classes, where the count was chosen so
    criteria: dict[int, float]
    explained: dict[int, float]  # the share of the variance


def reduce_features(
    features: Features,
    reduction: Reduction,
    image: Image,
    pooling: float | None,
    shrinkage: float | None,
    feedback: Feedback,
    strict: bool = False,
) -> tuple[Features, Search]:
    """Fit the reduction on all samples, and again in each fold, for a classifier with this λ, γ.

    With `strict`, and for the quadratic classifier, the smallest class must carry the features.
    """
    samples = features.transformed
    counts = _counts(reduction, samples.feature_count)
    if strict or pooling == shrinkage == 0:
        counts = _carried(counts, reduction, samples, feedback)
    rungs, ladder, components = climb(features, reduction, counts, image, feedback.part(0, 0.7))
    if not rungs:
        raise _too_many(reduction, max(ladder))
    tunings: dict[int, Tuning] = {}
    count = max(rungs)
    if reduction.count is None:
        for candidate in feedback.part(0.7, 1).each(rungs):
            tunings[candidate] = tune(
                replace(rungs[candidate]).trials,  # on a copy, whose cached arrays are let go
                features.samples,
                feedback.quiet(),
                COARSE_POOLINGS if pooling is None else (pooling,),
                COARSE_SHRINKAGES if shrinkage is None else (shrinkage,),
            )
        best = min(tuning.loss for tuning in tunings.values())
        count = min(k for k, tuning in tunings.items() if tuning.loss <= best + LOSS_TOLERANCE)
    criteria = {}
    if not components:
        criterion = Criterion(samples, max(rungs) * reduction.features_each)
        rows = criterion.samples.values
        criteria = {k: criterion.of(apply_to_rows((step,), rows).T) for k, step in ladder.items()}
    accuracies = {k: float(tuning.accuracies[tuning.cell]) for k, tuning in tunings.items()}
    explained = _explained(components, max(rungs))
    return rungs[count], Search(
        reduction.method, count, ladder[count], accuracies, criteria, explained
    )


def reduce_unlabelled(values: Array, reduction: Reduction) -> Search:
    """SCC or components of (bands, …). An empty count is the least that explains the variance."""
    counts = _counts(reduction, len(values))
    components = _image_components(values, reduction.method)
    count = reduction.count or components.count_explaining()
    step: Step = components.projection.leading(count)
    explained = _explained(components, max(count, max(counts)))
    if reduction.method is Method.SCC:
        count = reduction.count or min(count, len(values) // SHORTEST)
        step, explained = Segments(equal_edges(len(values), count), reduction.statistics), {}
    return Search(reduction.method, count, step, {}, {}, explained)


def climb(
    features: Features,
    reduction: Reduction,
    counts: Sequence[int],
    image: Image,
    feedback: Feedback,
) -> tuple[dict[int, Features], Ladder, Components | None]:
    """The features at each count that the method reaches, and the ladder fitted on all samples."""
    from_image = reduction.method in (Method.MNF, Method.IMAGE_PCT)

    @cache  # the folds share the image's components, unless their earlier steps differ
    def image_components(steps: Steps) -> Components:
        chips = chips_anywhere(image, feedback.quiet())
        values = chips.read(FeatureImage(image, steps), feedback.quiet())
        return _image_components(values, reduction.method)

    def fit(side: tuple[Samples, Steps]) -> tuple[Ladder, dict[int, Steps], Components | None]:
        samples, steps = side
        components = None
        if from_image:
            components = image_components(steps)
        elif reduction.method is Method.PCT:
            components = principal_components(samples.values)
        ladder = _ladder(samples, reduction, max(counts), components, feedback.quiet())
        chains = {k: _chain(ladder[min(k, max(ladder))], samples) for k in counts}
        return ladder, chains, components

    sides = [(features.transformed, features.steps)]
    sides += zip(features.training_sides(), features.fold_steps)
    (ladder, chains, components), *folds = tracked_map(fit, sides, feedback)
    rungs = {k: features.then(chains[k], [f[1][k] for f in folds]) for k in counts if k in ladder}
    return rungs, ladder, components


def _ladder(
    samples: Samples,
    reduction: Reduction,
    most: int,
    components: Components | None,
    feedback: Feedback,
) -> Ladder:
    counts = range(1, most + 1)
    if components:
        return {k: components.projection.leading(k) for k in counts}
    if reduction.method is Method.SFS:
        chosen = select_bands(samples, most, feedback)
        return {k: Select(tuple(chosen[:k])) for k in counts}
    if reduction.method is Method.SCC:
        edges = [equal_edges(samples.feature_count, k) for k in counts]
    else:
        edges = search_edges(samples, most, reduction.method is Method.SCV_OC, feedback)
    return {k: Segments(cuts, reduction.statistics) for k, cuts in zip(counts, edges)}


def _chain(step: Step, samples: Samples) -> Steps:
    """Means and variances differ in units, so a classifier gets them standardised."""
    if not isinstance(step, Segments):
        return (step,)
    return step, standardising(samples.with_values(apply_to_rows((step,), samples.values)))


def _image_components(values: Array, method: Method) -> Components:
    if method is Method.MNF:
        return noise_fraction(values)
    return principal_components(values.reshape(len(values), -1).T)


def _explained(components: Components | None, most: int) -> dict[int, float]:
    if not components or not components.variances.any():
        return {}
    shares = components.variances.cumsum() / components.variances.sum()
    return dict(enumerate(shares[:most].tolist(), 1))


def _counts(reduction: Reduction, band_count: int) -> list[int]:
    most = band_count // SHORTEST if reduction.method.is_segments else band_count
    if not most:
        raise HyperBayesError(
            tr(
                "A segment needs at least 3 bands, and only {count} are usable. "
                "Choose more bands, or another method.",
                count=band_count,
            )
        )
    if reduction.count is None:
        most = min(most, MOST_AUTOMATIC_FEATURES // reduction.features_each)
        return [*(k for k in CANDIDATE_COUNTS if k < most), most]
    if not 1 <= reduction.count <= most:
        raise _too_many(reduction, most)
    return [reduction.count]


def _too_many(reduction: Reduction, most: int) -> HyperBayesError:
    if reduction.method.is_segments:
        text = tr(
            "{method} cannot cut the usable bands into {count} segments of at least 3 bands. "
            "Choose from 1 to {most}."
        )
    else:
        text = tr(
            "{method} cannot make {count} features of the usable bands. Choose from 1 to {most}."
        )
    return HyperBayesError(
        text.format(method=reduction.method.value, count=reduction.count, most=most)
    )


def _carried(
    counts: list[int], reduction: Reduction, samples: Samples, feedback: Feedback
) -> list[int]:
    smallest = int(samples.counts.argmin())
    size = int(samples.counts[smallest])
    most = (size - 1) // reduction.features_each
    if most >= counts[-1]:
        return counts
    if most >= 1 and reduction.count is None:
        feedback.note(
            tr(
                "Class '{name}' has {count} training pixels, so no number above {most} was tried.",
                name=samples.names[smallest],
                count=size,
                most=most,
            )
        )
        return [*(k for k in counts if k < most), most]
    values = {"name": samples.names[smallest], "count": size, "most": most}
    if most < 1:
        text = tr("Class '{name}' has {count} training pixels, too few for any feature. Draw more.")
    elif reduction.method.is_segments:
        text = tr(
            "Class '{name}' has {count} training pixels, which carry at most {most} segments. "
            "Choose {most} or fewer, or draw more."
        )
    else:
        text = tr(
            "Class '{name}' has {count} training pixels, which carry at most {most} features. "
            "Choose {most} or fewer, or draw more."
        )
    raise HyperBayesError(text.format(**values))
