import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from hyperbayes import HyperBayesError, MaximumLikelihood, RegularisedDiscriminantAnalysis
from hyperbayes.core.discriminant import train_discriminant
from hyperbayes.core.features import plain_features
from hyperbayes.core.feedback import Feedback
from hyperbayes.core.folds import make_folds
from hyperbayes.core.image import ArrayImage
from hyperbayes.core.priors import PriorKind, Priors
from hyperbayes.core.rejection import Rejection
from hyperbayes.core.samples import touching_groups
from hyperbayes.core.task import Task
from hyperbayes.core.tuning import tune
from tests.synthetic import codes_of, friedman_scores, gaussian_table, said, samples_of

SEEDS = st.integers(0, 10_000)


def test_quadratic_matches_scipy_densities():
    values, labels = gaussian_table()
    densities = np.column_stack(
        [
            stats.multivariate_normal(
                values[labels == c].mean(0), np.cov(values[labels == c].T)
            ).pdf(values)
            for c in range(3)
        ]
    )
    found = MaximumLikelihood().fit(values, labels).predict_proba(values)
    np.testing.assert_allclose(found, densities / densities.sum(axis=1, keepdims=True), atol=1e-4)


def test_pooled_matches_scikit_learn():
    values, labels = gaussian_table(gap=0.5)
    expected = LinearDiscriminantAnalysis().fit(values, labels).predict(values)
    np.testing.assert_array_equal(
        MaximumLikelihood(pooled=True).fit(values, labels).predict(values), expected
    )


@given(SEEDS)
def test_maximum_likelihood_does_not_depend_on_units(seed):
    values, labels = gaussian_table(seed)
    random = np.random.default_rng(seed)
    other = (values + random.uniform(-50, 50, 5)) * 10 ** random.uniform(-6, 6, 5)
    first, second = (MaximumLikelihood().fit(x, labels).predict_proba(x) for x in (values, other))
    np.testing.assert_allclose(first, second, atol=2e-3)


@given(SEEDS)
def test_tuning_does_not_depend_on_sample_order_or_class_numbering(seed):
    values, labels = gaussian_table(seed, count=8, features=10)
    random = np.random.default_rng(seed)
    order, names = random.permutation(len(labels)), random.permutation([40, 7, 19])
    first = RegularisedDiscriminantAnalysis().fit(values, labels)
    second = RegularisedDiscriminantAnalysis().fit(values[order], names[labels[order]])
    assert (first.pooling_, first.shrinkage_) == (second.pooling_, second.shrinkage_)
    np.testing.assert_array_equal(names[first.predict(values)], second.predict(values))


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("classes", [2, 5])
def test_rda_works_with_far_fewer_samples_than_bands(count, classes):
    values, labels = gaussian_table(4, classes, 80, 100)
    few = np.arange(len(labels)) % 100 < count
    assert (
        RegularisedDiscriminantAnalysis().fit(values[few], labels[few]).score(values, labels) > 0.9
    )


def test_one_sample_a_class_gives_the_minimum_distance_rule():
    values, labels = gaussian_table()
    nearest = ((values[:, None] - values[::40]) ** 2).sum(axis=2).argmin(axis=1)
    fitted = RegularisedDiscriminantAnalysis().fit(values[::40], labels[::40])
    np.testing.assert_array_equal(fitted.predict(values), nearest)
    assert "cautious" in fitted.messages_[0].text


def test_tuning_finds_classes_that_differ_only_in_covariance():
    random = np.random.default_rng(0)
    values = random.normal(size=(400, 4)) * np.repeat([[1, 4, 1, 4], [4, 1, 4, 1]], 200, axis=0)
    labels = np.repeat([0, 1], 200)
    fitted = RegularisedDiscriminantAnalysis().fit(values, labels)
    assert fitted.pooling_ <= 0.2
    assert fitted.score(values, labels) > 0.9


def test_the_grid_matches_plain_cross_validation():
    values, labels = gaussian_table(5, count=25, gap=0.5)
    samples = samples_of(values, labels)
    features = plain_features(samples)
    tuning = tune(features.trials, samples, Feedback(), (0, 0.4, 1), (0, 0.1))
    for (row, column), found in np.ndenumerate(tuning.accuracies):
        pair = tuning.poolings[row], tuning.shrinkages[column]
        hits = [
            friedman_scores(values[f.train], labels[f.train], values[f.test], *pair).argmax(1)
            == labels[f.test]
            for f in features.folds
        ]
        assert found == pytest.approx(np.mean(hits))


def test_shrinkage_does_not_erase_bands_in_small_units():
    values, labels = gaussian_table(6, gap=2)
    mixed = np.column_stack([values * 1e-3, np.random.default_rng(0).normal(500, 100, len(values))])
    assert RegularisedDiscriminantAnalysis(1, 0.01).fit(mixed, labels).score(mixed, labels) > 0.95


@given(SEEDS)
def test_folds_keep_polygons_whole_and_every_class_in_training(seed):
    groups = np.sort(np.random.default_rng(seed).integers(0, 12, 90))
    samples = samples_of(np.zeros((90, 1)), np.minimum(groups // 4, 2), groups)
    folds = make_folds(samples)
    assert sorted(np.concatenate([fold.test for fold in folds])) == list(range(90))
    for fold in folds:
        assert not set(groups[fold.train]) & set(groups[fold.test])
        assert set(samples.labels[fold.train]) == {0, 1, 2}


def test_a_lone_polygon_is_cut_into_contiguous_parts_with_a_margin():
    labels = np.repeat([0, 1], 30)
    samples = samples_of(np.zeros((60, 1)), labels, labels)
    for fold in make_folds(samples, margin=3):
        for label in np.unique(labels[fold.test]):
            test, train = (side[labels[side] == label] for side in (fold.test, fold.train))
            assert np.ptp(test) == len(test) - 1
            assert np.abs(test[:, None] - train).min() == 4


def test_touching_pixels_of_one_class_are_one_group():
    positions = np.array([[0, 0], [1, 1], [1, 2], [5, 0], [4, 1]])
    assert touching_groups(positions, np.array([0, 0, 1, 0, 0])).tolist() == [0, 0, 1, 2, 2]


@pytest.mark.parametrize(
    ("regularisation", "calibrated", "low", "high"),
    [
        ((0, 0), True, 0.035, 0.065),
        ((0, 0), False, 0.3, 1),
        ((0.3, 0.01), True, 0.01, 0.08),
        ((1, 0), True, 0.01, 0.08),
    ],
)
def test_share_of_new_pixels_rejected_at_95_percent(regularisation, calibrated, low, high):
    values, labels = gaussian_table(7, 12, 20, 560, gap=10)
    trains = np.arange(len(labels)) % 560 < 60
    task = Task(
        None, samples_of(values[trains], labels[trains]), rejection=Rejection(0.95, calibrated)
    )
    codes = codes_of(train_discriminant(task, *regularisation, Feedback()), values[~trains].T)
    assert low < (codes == 13).mean() < high


def estimated(pixels, values, labels, **options):
    image = ArrayImage(np.concatenate([values, pixels]).T[:, None])
    task, feedback = (
        Task(image, samples_of(values, labels), Priors(PriorKind.ESTIMATED), **options),
        Feedback(),
    )
    return train_discriminant(task, 0, 0, feedback).classifier.priors, said(feedback)


def test_estimated_priors_find_the_true_shares_unless_strangers_stay_in():
    values, labels = gaussian_table(8, count=9000, gap=0.8)
    rank = np.arange(len(labels)) % 9000
    pixels = values[(rank >= 200) & (rank < np.array([7000, 2000, 1000])[labels])]
    training = values[rank < 200], labels[rank < 200]
    np.testing.assert_allclose(estimated(pixels, *training)[0], [0.7, 0.2, 0.1], atol=0.03)
    pixels = np.concatenate([pixels, np.random.default_rng(0).normal(30, 1, (9000, 5))])
    assert np.abs(estimated(pixels, *training)[0] - [0.7, 0.2, 0.1]).max() > 0.1
    np.testing.assert_allclose(
        estimated(pixels, *training, rejection=Rejection(0.99))[0], [0.7, 0.2, 0.1], atol=0.03
    )


def test_a_vanishing_prior_is_reported():
    values, labels = gaussian_table(9, 2, 2, 20_000, gap=20)
    rank = np.arange(len(labels)) % 20_000
    priors, messages = estimated(values[labels == 0], values[rank < 20], labels[rank < 20])
    assert priors[1] > 0
    assert "close to zero for 'class 1'" in messages


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda x, y: (x[:84], y[:84]), "Class '2' has 4 training pixels.*needs at least 6"),
        (lambda x, y: (x[:40], y[:40]), "only one class"),
        (
            lambda x, y: (np.column_stack([x, x[:, 0] + x[:, 1]]), y),
            "covariance of '0' is singular",
        ),
        (lambda x, y: (np.where(y[:, None] == 1, 0.1, x), y), "'1' is singular.*do not vary"),
    ],
)
def test_bad_samples_name_the_class_and_the_cause(change, message):
    with pytest.raises(HyperBayesError, match=message):
        MaximumLikelihood().fit(*change(*gaussian_table()))
