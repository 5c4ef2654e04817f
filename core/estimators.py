"""The public Python interface: estimators by scikit-learn's conventions, without needing it."""

from __future__ import annotations

import inspect
from collections.abc import Sequence
from typing import Any

import numpy as np

from .adaptive import AdaptiveSettings, Strategy, train_adaptive
from .arrays import Array
from .automatic import train_automatic
from .context import Context
from .discriminant import Regularisation, train_discriminant
from .errors import HyperBayesError, NotFittedError
from .features import plain_features
from .feedback import Feedback
from .image import ArrayImage
from .prediction import Prediction, Predictor
from .priors import PriorKind, Priors
from .reduction import Method, Reduction, reduce_features, reduce_unlabelled
from .samples import Samples, touching_groups
from .steps import apply_to_rows
from .task import Fit, Task, check_classes
from .text import quoted, tr
from .threads import single_threaded_blas

_PRIORS = {
    "equal": PriorKind.EQUAL,
    "shares": PriorKind.TRAINING_SHARES,
    "estimated": PriorKind.ESTIMATED,
}


class _Estimator:
    """After `fit`, `messages_` holds the notes and warnings that QGIS would show in its log."""

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        return {name: getattr(self, name) for name in inspect.signature(type(self)).parameters}

    def set_params(self, **parameters: Any) -> Any:
        for name, value in parameters.items():
            _option(name, self.get_params())
            setattr(self, name, value)
        return self

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name}={value!r}" for name, value in self.get_params().items())
        return f"{type(self).__name__}({arguments})"

    def __sklearn_tags__(self) -> Any:
        # Only scikit-learn calls this, so it is there.
        from sklearn.utils import ClassifierTags, Tags, TargetTags, TransformerTags

        if isinstance(self, _Classifier):
            return Tags("classifier", TargetTags(True), classifier_tags=ClassifierTags())
        return Tags(None, TargetTags(False), transformer_tags=TransformerTags())

    def _begin(self, values: Array) -> Feedback:
        feedback = Feedback()
        self.n_features_in_, self.messages_ = values.shape[-1], feedback.messages
        return feedback

    def _checked(self, X: Any, dimensions: int) -> Array:
        if not hasattr(self, "n_features_in_"):
            raise NotFittedError(tr("Call fit first."))
        values = _array(X, dimensions)
        if values.shape[-1] != self.n_features_in_:
            raise HyperBayesError(
                tr(
                    "X has {count} features, and the estimator was fitted on {fitted}.",
                    count=values.shape[-1],
                    fitted=self.n_features_in_,
                )
            )
        return values


class _Classifier(_Estimator):
    _estimator_type = "classifier"
    _DIMENSIONS = 2
    classes_: Array

    def predict_proba(self, X: Any) -> Array:
        """Posteriors, with the classes along the last axis."""
        posteriors = np.moveaxis(np.asarray(self._predict(X, True).posteriors, float), 0, -1)
        return posteriors / posteriors.sum(axis=-1, keepdims=True)

    def _keep(self, fit: Fit) -> Any:
        self._classifier, self.priors_ = fit.classifier, fit.classifier.priors
        for detail in fit.details:
            if isinstance(detail, Regularisation):
                self.pooling_, self.shrinkage_ = detail.pooling, detail.shrinkage
        return self

    def _predict(self, X: Any, posteriors: bool) -> Prediction:
        values = np.moveaxis(self._checked(X, self._DIMENSIONS), -1, 0)
        if any(member.steps for member in self._classifier.members):
            values = values.astype(np.result_type(values.dtype, np.float32), copy=False)
        with single_threaded_blas():
            prediction = Predictor(self._classifier).predict(values, posteriors)
        if self._DIMENSIONS == 2 and not prediction.codes.all():
            raise _not_finite()
        return prediction


class _TableClassifier(_Classifier):
    priors: str | Sequence[float]

    def fit(self, X: Any, y: Any, groups: Any = None) -> Any:
        """X is (n, features). Samples of equal `groups`, as of one polygon, stay in one fold."""
        samples, self.classes_ = _table_samples(_array(X, 2), y, groups)
        task = Task(
            ArrayImage(samples.values.T[:, None]),
            samples,
            _priors(self.priors, ("equal", "shares")),
        )
        with single_threaded_blas():
            return self._keep(
                train_discriminant(task, *self._regularisation(), self._begin(samples.values))
            )

    def predict(self, X: Any) -> Array:
        codes = self._predict(X, False).codes
        codes -= 1
        return self.classes_.take(codes)

    def score(self, X: Any, y: Any) -> float:
        return float((self.predict(X) == np.ravel(y)).mean())

    def _regularisation(self) -> tuple[float | None, float | None]:
        raise NotImplementedError


class MaximumLikelihood(_TableClassifier):
    """The largest −ln|Σᵢ| − (x − μᵢ)ᵀ Σᵢ⁻¹ (x − μᵢ) + 2 ln Pᵢ wins.

    `priors` is "equal", "shares", or one number for each of the sorted classes.
    """

    def __init__(self, pooled: bool = False, priors: str | Sequence[float] = "equal") -> None:
        self.pooled, self.priors = pooled, priors

    def _regularisation(self) -> tuple[float | None, float | None]:
        return 1 if self.pooled else 0, 0


class RegularisedDiscriminantAnalysis(_TableClassifier):
    """Friedman's classifier with λ = `pooling` and γ = `shrinkage`.

    None is chosen by cross-validation, and then found in `pooling_` and `shrinkage_`.
    """

    def __init__(
        self,
        pooling: float | None = None,
        shrinkage: float | None = None,
        priors: str | Sequence[float] = "equal",
    ) -> None:
        self.pooling, self.shrinkage, self.priors = pooling, shrinkage, priors

    def _regularisation(self) -> tuple[float | None, float | None]:
        return self.pooling, self.shrinkage


class _ImageClassifier(_Classifier):
    _DIMENSIONS = 3

    def fit(self, X: Any, y: Any) -> Any:
        """X is (rows, columns, bands) with NaN for no data; y is (rows, columns), 0 unlabelled."""
        cube, ids = _array(X, 3), np.asarray(y)
        if ids.shape != cube.shape[:2] or ids.dtype.kind not in "iu" or not ids.any():
            raise _unmatched()
        positions = np.argwhere((ids != 0) & np.isfinite(cube).all(axis=-1))
        self.classes_ = np.unique(ids[ids != 0])
        labels = np.searchsorted(self.classes_, ids[tuple(positions.T)])
        if len(np.unique(labels)) < len(self.classes_):
            raise _not_finite()
        values, names = cube[tuple(positions.T)].astype(float), tuple(map(str, self.classes_))
        samples = Samples(values, labels, touching_groups(positions, labels), positions, names)
        image = ArrayImage(np.ascontiguousarray(np.moveaxis(cube, -1, 0)))
        with single_threaded_blas():
            return self._keep(self._train(image, samples, self._begin(cube)))

    def predict(self, X: Any) -> Array:
        """A map (rows, columns), with 0 for no data."""
        codes = self._predict(X, False).codes
        return np.insert(self.classes_, 0, 0)[codes]

    def _train(self, image: ArrayImage, samples: Samples, feedback: Feedback) -> Fit:
        raise NotImplementedError


class AdaptiveClassifier(_ImageClassifier):
    """`strategy` is "guarded", "discriminant_ratio" or "posterior". `priors` may also be
    "estimated" from the image."""

    def __init__(self, strategy: str = "guarded", priors: str | Sequence[float] = "equal") -> None:
        self.strategy, self.priors = strategy, priors

    def _train(self, image: ArrayImage, samples: Samples, feedback: Feedback) -> Fit:
        strategy = _option(self.strategy, {each.name.lower(): each for each in Strategy})
        return train_adaptive(
            Task(image, samples, _priors(self.priors, _PRIORS)),
            AdaptiveSettings(strategy),
            feedback,
        )


class AutoClassifier(_ImageClassifier):
    """`context` is "automatic", "none", "light" or "strong"."""

    def __init__(self, context: str = "automatic") -> None:
        self.context = context

    def _train(self, image: ArrayImage, samples: Samples, feedback: Feedback) -> Fit:
        context = _option(self.context, {each.name.lower(): each for each in Context})
        return train_automatic(
            Task(image, samples), context, Priors(PriorKind.TRAINING_SHARES), feedback
        )


class _Transformer(_Estimator):
    def fit(self, X: Any, y: Any = None, groups: Any = None) -> Any:
        """An empty count is chosen by cross-validation, or without y by the explained variance."""
        values, reduction = _array(X, 2), self._reduction()
        feedback = self._begin(values)
        image, strict = ArrayImage(values.T[:, None]), reduction.method.uses_criterion
        with single_threaded_blas():
            if y is None and not strict:
                search = reduce_unlabelled(_finite(values).T.astype(float), reduction)
            else:
                samples, _ = _table_samples(values, y, groups)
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
            _option(self.method, {m.value: m for m in Method if m.is_segments}), self.segments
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


def _array(X: Any, dimensions: int) -> Array:
    values = np.asarray(X)
    if values.dtype.kind == "O" and values.ndim:
        values = values.astype(float)
    if values.ndim != dimensions or values.dtype.kind not in "biuf" or not values.size:
        raise HyperBayesError(
            tr(
                "X must be an array of numbers with {count} dimensions, the features last.",
                count=dimensions,
            )
        )
    return values


def _finite(values: Array) -> Array:
    if not np.isfinite(values).all():
        raise _not_finite()
    return values


def _table_samples(values: Array, y: Any, groups: Any) -> tuple[Samples, Array]:
    if (
        y is None
        or np.size(y) != len(values)
        or (groups is not None and np.size(groups) != len(values))
    ):
        raise _unmatched()
    # Sorted by value, so that the folds do not depend on the order of the rows.
    order = np.lexsort(_finite(values).T)
    classes, labels = np.unique(np.ravel(y)[order], return_inverse=True)
    places = np.arange(len(values))
    together = (
        places if groups is None else np.unique(np.ravel(groups)[order], return_inverse=True)[1]
    )
    positions = np.column_stack([np.zeros_like(places), places])
    return Samples(
        values[order].astype(float), labels, together, positions, tuple(map(str, classes))
    ), classes


def _priors(priors: str | Sequence[float], names: Any) -> Priors:
    if isinstance(priors, str):
        return Priors(_option(priors, {name: _PRIORS[name] for name in names}))
    return Priors(PriorKind.GIVEN, priors)


def _option(name: str, options: dict[str, Any]) -> Any:
    if name not in options:
        raise HyperBayesError(
            tr("'{name}' is unknown.", name=name)
            + " "
            + tr("Choose one of: {fields}.", fields=quoted(options))
        )
    return options[name]


def _unmatched() -> HyperBayesError:
    return HyperBayesError(
        tr("The labels do not match X. Give one for each row, or a whole number for each pixel.")
    )


def _not_finite() -> HyperBayesError:
    return HyperBayesError(
        tr("X holds NaN or infinity where values are needed. Remove those samples.")
    )
