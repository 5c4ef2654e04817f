"""The public feature transformers."""

from __future__ import annotations

from typing import Any

from .arrays import Array
from .estimator_base import (
    Estimator,
    all_finite,
    number_array,
    option,
    table_samples,
)
from .features import plain_features
from .image import ArrayImage
from .reduction import Method, Reduction, reduce_features, reduce_unlabelled
from .steps import apply_to_rows
from .task import check_classes
from .threads import single_threaded_blas


class _Transformer(Estimator):
    def fit(self, X: Any, y: Any = None, groups: Any = None) -> Any:
        """An empty count is chosen by cross-validation, or without y by the explained variance."""
        values, reduction = number_array(X, 2), self._reduction()
        feedback = self._begin(values)
        image, strict = ArrayImage(values.T[:, None]), reduction.method.uses_criterion
        with single_threaded_blas():
            if y is None and not strict:
                search = reduce_unlabelled(all_finite(values).T.astype(float), reduction)
            else:
                samples, _ = table_samples(values, y, groups)
                check_classes(samples)
                features = plain_features(samples, None if reduction.count is None else [])
                _, search = reduce_features(
                    features, reduction, image, None, None, feedback, strict
                )
        self._step, self.count_ = search.step, search.count
        return self

    def transform(self, X: Any) -> Array:
        values = self._checked(X, 2).astype(float, copy=False)
        return apply_to_rows((self._step,), values)

    def fit_transform(self, X: Any, y: Any = None, groups: Any = None) -> Array:
        return self.fit(X, y, groups).transform(X)

    def _reduction(self) -> Reduction:
        raise NotImplementedError


class SegmentFeatures(_Transformer):
    """The mean and variance of each segment. `method` is "SCV-OT", "SCV-OC" or "SCC"."""

    def __init__(self, segments: int | None = None, method: str = "SCV-OT") -> None:
        self.segments, self.method = segments, method

    def _reduction(self) -> Reduction:
        return Reduction(
            option(self.method, {m.value: m for m in Method if m.is_segments}), self.segments
        )


class BandSelection(_Transformer):
    """Sequential forward selection by the Bhattacharyya criterion."""

    def __init__(self, count: int | None = None) -> None:
        self.count = count

    def _reduction(self) -> Reduction:
        return Reduction(Method.SFS, self.count)


class PrincipalComponents(_Transformer):
    def __init__(self, count: int | None = None) -> None:
        self.count = count

    def _reduction(self) -> Reduction:
        return Reduction(Method.PCT, self.count)
