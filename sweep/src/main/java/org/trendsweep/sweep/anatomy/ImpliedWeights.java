package org.trendsweep.sweep.anatomy;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * The weights behind a strategy's returns (Beekhuizen and Hallerbach, eq. 17): its position, read off as its excess return
 * over the market's, regressed on the market's earlier log returns.
 */
public final class ImpliedWeights {
    private static final int MAX_LAGS = 2000;

    private final double[] weights;
    private final double[] standardErrors;
    private final double rSquared;
    private final int observations;
    private final int leftOut;
    private final Strategy closest;

    private ImpliedWeights(double[] positions, double[][] lagged, int leftOut) {
        this.leftOut = leftOut;
        observations = positions.length;
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-8 * Math.sqrt(observations));
        double[] slopes;
        double[] errors;
        try {
            regression.newSampleData(positions, lagged);
            slopes = regression.estimateRegressionParameters();
            errors = regression.estimateRegressionParametersStandardErrors();
        } catch (MathIllegalArgumentException e) {
            throw new BadInputException(
                    "the lagged market returns are collinear, as when they repeat in a cycle, so their weights cannot be told apart; take fewer "
                            + mention("lags"));
        }
        rSquared = regression.calculateRSquared();
        double sum = Math.abs(Arrays.stream(slopes).skip(1).sum());
        double positive =
                Arrays.stream(slopes).skip(1).filter(slope -> slope > 0).sum();
        // MACD's weights sum to zero, but an estimate of them only nearly does, so a small sum counts as zero.
        double scale = sum > 0.2 * positive ? sum : positive;
        weights = Arrays.stream(slopes).skip(1).map(slope -> slope / scale).toArray();
        standardErrors =
                Arrays.stream(errors).skip(1).map(error -> error / scale).toArray();
        closest = Catalogue.closest(weights);
    }

    /**
     * Runs the regression on total returns in time order. A bar whose strategy return is NaN only supplies lags.
     *
     * @param minMove bars whose market excess return is smaller in size are left out, since dividing by it would blow up
     *     any noise; NaN takes a hundredth of the market's standard deviation
     */
    public static ImpliedWeights of(double[] strategy, double[] market, double[] riskFree, int lags, double minMove) {
        if (lags < 1 || lags > MAX_LAGS) {
            throw new BadInputException(mention("lags") + " must be from 1 to " + MAX_LAGS + ", not " + lags);
        }
        double[] logs = Arrays.stream(market).map(Math::log1p).toArray();
        if (!Arrays.stream(logs).allMatch(Double::isFinite)) {
            throw new BadInputException(
                    "a market return is missing, or is -1 or less; returns must be decimals, with one in every row");
        }
        double spread = Moments.of(logs, 0, logs.length).stdev();
        // A bar with no move at all tells no position, however low the limit.
        double least = Double.isNaN(minMove) ? spread / 100 : Math.max(0, minMove);
        int[] known = IntStream.range(lags, market.length)
                .filter(bar -> !Double.isNaN(strategy[bar]))
                .toArray();
        int[] bars = Arrays.stream(known)
                .filter(bar -> Math.abs(market[bar] - riskFree[bar]) > least)
                .toArray();
        if (bars.length < lags + 3) {
            throw new BadInputException("too few rows: " + lags + " lags need " + (2 * lags + 3)
                    + " in which the market moves, but there are " + Math.min(market.length, bars.length + lags)
                    + "; take fewer " + mention("lags"));
        }
        double[] positions = Arrays.stream(bars)
                .mapToDouble(bar -> (strategy[bar] - riskFree[bar]) / (market[bar] - riskFree[bar]))
                .toArray();
        if (Moments.of(positions, 0, positions.length).stdev() < 1e-9) {
            throw new BadInputException("the strategy's position never changes, so there are no weights to uncover");
        }
        // In units of their own spread, so that one threshold finds collinearity at any frequency.
        double unit = spread > 1e-14 ? spread : Double.POSITIVE_INFINITY;
        double[][] lagged = Arrays.stream(bars)
                .mapToObj(bar -> IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> logs[bar - lag] / unit)
                        .toArray())
                .toArray(double[][]::new);
        return new ImpliedWeights(positions, lagged, known.length - bars.length);
    }

    /** The slopes from lag 1 on, scaled like {@link Strategy#normalisedWeights}. */
    public double[] weights() {
        return weights.clone();
    }

    /** Their ordinary least-squares standard errors, on the same scale. */
    public double[] standardErrors() {
        return standardErrors.clone();
    }

    /** The share of the position's variance that the lags explain. */
    public double rSquared() {
        return rSquared;
    }

    /** The bars in the regression. */
    public int observations() {
        return observations;
    }

    /** The bars left out because the market barely moved. */
    public int leftOut() {
        return leftOut;
    }

    /** The lag with the greatest weight. */
    public int peakLag() {
        return Catalogue.peakLag(weights);
    }

    /** The named strategy with the most similar weights. */
    public Strategy closest() {
        return closest;
    }

    /** The cosine similarity with {@link #closest}: 1 for the same shape. */
    public double similarity() {
        return Catalogue.similarity(weights, closest.weights());
    }
}
