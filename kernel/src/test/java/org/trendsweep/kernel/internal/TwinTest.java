package org.trendsweep.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.matrix.MatrixProduct;
import org.trendsweep.kernel.internal.rank.RankPipeline;
import org.trendsweep.kernel.internal.returns.PathSums;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.kernel.internal.tile.Jvm;

/** The build runs this at 128, 256 and the processor's own number of bits. */
class TwinTest {
    private static final Kernel SCALAR = Kernels.select(KernelMode.SCALAR);
    private final Kernel best = vectorIfItRuns();

    /** Forced, since on x86 the narrowest width is not chosen. It is the one that ARM runs at. */
    private static Kernel vectorIfItRuns() {
        try {
            return Kernels.select(KernelMode.VECTOR);
        } catch (UnsupportedOperationException e) {
            return Kernels.select(KernelMode.AUTO);
        }
    }

    @BeforeEach
    void needsVectors() {
        assumeTrue(best.info().isVector(), best.info().reason());
    }

    @Test
    void runsAtTheWidthAskedFor() {
        int bits = Math.min(512, 8 * Integer.parseInt(Jvm.flag("MaxVectorSize")));
        assertThat(best.info().vectorBits())
                .isEqualTo(bits)
                .isLessThanOrEqualTo(Integer.getInteger("expected.bits", 512));
        assertThat(SCALAR.info()).isEqualTo(new KernelInfo("scalar", 0, "it was asked for"));
    }

    @ParameterizedTest
    @CsvSource({
        "5, 2, true, SHARPE, false",
        "63, 7, true, SORTINO, true",
        "64, 63, true, SHARPE, true",
        "511, 64, true, MEAN, false",
        "512, 65, true, SHARPE, false",
        "513, 128, true, SORTINO, false",
        "1500, 700, true, SHARPE, true",
        "1100, 3, false, SHARPE, false",
        "1025, 600, false, MEAN, true"
    })
    void twinsAgreeToTheBit(int bars, int window, boolean rolling, Score score, boolean shortSelling) {
        for (boolean uneven : new boolean[] {false, true}) {
            assertAgree(
                    new Pipeline(best, bars, window, rolling, score, shortSelling, uneven),
                    new Pipeline(SCALAR, bars, window, rolling, score, shortSelling, uneven),
                    bars,
                    window);
            Criterion criterion = new Criterion(score, window, rolling);
            DensePipeline dense = new DensePipeline(best, bars, criterion, uneven);
            DensePipeline twin = new DensePipeline(SCALAR, bars, criterion, uneven);
            assertThat(dense.totals).isDeepEqualTo(twin.totals);
            assertThat(dense.choices).usingRecursiveComparison().isEqualTo(twin.choices);
        }
    }

    @Test
    void rankingTwinsAgreeToTheBit() {
        RankPipeline vector = new RankPipeline(best.rank());
        RankPipeline scalar = new RankPipeline(SCALAR.rank());
        assertThat(vector.scores).isEqualTo(scalar.scores);
        assertThat(vector.counts).doesNotContain(0).isEqualTo(scalar.counts);
        assertThat(vector.marks).doesNotContain(0, -1).isEqualTo(scalar.marks);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachBarPaysWhatItsTwoSignalsSelect(boolean shortSelling) {
        Pipeline job = new Pipeline(best, 700, 100, true, Score.SHARPE, shortSelling, true);
        for (int strategy = 0; strategy < 17; strategy++) {
            double sum = 0;
            boolean before = shortSelling && !job.buys(strategy, 0);
            for (int bar = 0; bar < 700; bar++) {
                sum += job.paid[bar][(job.buys(strategy, bar) ? 2 : 0) + (before ? 1 : 0)];
                before = job.buys(strategy, bar);
            }
            assertThat(job.whole.sum(strategy)).isCloseTo(sum, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 63, 64, 200, 512, 1000, 1100, -1, -64, -449, -1023})
    void aShiftedTableHasEachPayoffThatManyBarsLater(int shift) {
        for (Kernel kernel : List.of(best, SCALAR)) {
            Payoffs source = new Payoffs();
            source.reset(16, kernel.lanes());
            IntStream.range(0, 1024).forEach(bar -> source.set(bar, 1 + bar, 2, 3, -1 - bar));
            Payoffs shifted = new Payoffs();
            shifted.reset(16, kernel.lanes());
            shifted.shift(kernel.returns(), source, shift, 0, 16);

            for (int bar = 0; bar < 1024; bar++) {
                int at = shifted.index(bar / 64) + bar % 64 * Payoffs.COLUMNS * kernel.lanes();
                int from = bar - shift;
                assertThat(new double[] {
                            shifted.pays(at, 0, 0),
                            shifted.pays(at, -1, 0),
                            shifted.pays(at, 0, -1),
                            shifted.pays(at, -1, -1)
                        })
                        .isEqualTo(from < 0 || from >= 1024 ? new double[4] : new double[] {1 + from, 2, 3, -1 - from});
            }
        }
    }

    private static void assertAgree(Pipeline vector, Pipeline scalar, int bars, int window) {
        assertThat(vector.checksum).isEqualTo(scalar.checksum);
        assertThat(vector.gridGrowth).isEqualTo(scalar.path.get(PathSums.Kind.GROWTH, 0));
        for (int strategy = 0; strategy < 17; strategy++) {
            assertThat(vector.totals.sum(strategy)).isEqualTo(scalar.whole.sum(strategy));
            assertThat(vector.totals.sumOfSquares(strategy)).isEqualTo(scalar.totals.sumOfSquares(strategy));
            assertThat(vector.totals.trades(strategy)).isEqualTo(scalar.signals.trades(strategy, bars));
            assertThat(scalar.totals.trades(strategy)).isEqualTo(scalar.signals.trades(strategy, bars));
            assertThat(vector.whole.sum(strategy)).isEqualTo(scalar.whole.sum(strategy));
            assertThat(vector.whole.sumOfSquares(strategy)).isEqualTo(scalar.whole.sumOfSquares(strategy));
        }
        assertThat(IntStream.rangeClosed(window, bars).map(vector.choices::at).toArray())
                .isEqualTo(IntStream.rangeClosed(window, bars)
                        .map(scalar.choices::at)
                        .toArray());
        for (PathSums.Kind kind : PathSums.Kind.values()) {
            for (int word = 0; word <= bars / 64; word++) {
                assertThat(vector.path.get(kind, word))
                        .as("%s of word %d", kind, word)
                        .isEqualTo(scalar.path.get(kind, word));
            }
        }
    }

    @Test
    void eachDateGetsWhatItsTwoSignalsPay() {
        for (Kernel kernel : List.of(best, SCALAR)) {
            Pipeline job = new Pipeline(kernel, 700, 100, true, Score.SHARPE, false, false);
            job.pooled.finish(0, 128);
            for (int strategy = 0; strategy < 17; strategy++) {
                for (int row = 0; row < 64; row++) {
                    boolean before = job.buys(strategy, 63 + row);
                    assertThat(job.pooled.row(strategy)[2 * row])
                            .isEqualTo(job.buys(strategy, 64 + row) ? (before ? 7L << 40 : 5) : before ? -3L * row : 0);
                    assertThat(job.pooled.row(strategy)[2 * row + 1]).isZero();
                    int[] pairs = new int[17];
                    job.changes.pairsAt(64 + row, pairs);
                    assertThat(pairs[strategy]).isEqualTo((before ? 1 : 0) + (job.buys(strategy, 64 + row) ? 2 : 0));
                }
            }
        }
    }

    @Test
    void signalsAreTheSignOfTheWeightedChanges() {
        for (Kernel kernel : List.of(best, SCALAR)) {
            Pipeline job = new Pipeline(kernel, 700, 100, true, Score.SHARPE, false, false);
            for (int strategy = 0; strategy < 17; strategy++) {
                double[] weights = job.weights.get(strategy);
                for (int bar = 0; bar <= 700; bar++) {
                    int now = Pipeline.FIRST_SIGNAL + bar;
                    double sum = IntStream.range(0, weights.length)
                            .mapToDouble(lag -> weights[lag] * (job.prices[now - lag] - job.prices[now - lag - 1]))
                            .sum();
                    assertThat(job.buys(strategy, bar)).isEqualTo(sum > 1e-9);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "5, 129, 25", "13, 300, 7"})
    void multipliesMatrices(int rows, int depth, int columns) {
        Random random = new Random(depth);
        double[][] a = Stream.generate(
                        () -> random.ints(depth, 0, 256).asDoubleStream().toArray())
                .limit(rows)
                .toArray(double[][]::new);
        double[][] b = Stream.generate(
                        () -> random.ints(depth, -9, 9).asDoubleStream().toArray())
                .limit(columns)
                .toArray(double[][]::new);
        byte[][] counts = new byte[rows][depth];
        for (int cell = 0; cell < rows * depth; cell++) {
            counts[cell / depth][cell % depth] = (byte) a[cell / depth][cell % depth];
        }
        for (Kernel kernel : List.of(best, SCALAR)) {
            MatrixProduct sliced = new MatrixProduct(kernel.matrix(), rows, columns);
            for (int from = 0; from < depth; from += MatrixProduct.DEPTH) {
                double[][] slice = new double[columns][];
                for (int column = 0; column < columns; column++) {
                    slice[column] = Arrays.copyOfRange(b[column], from, depth);
                }
                sliced.add(counts, 0, from, Math.min(MatrixProduct.DEPTH, depth - from), slice);
            }
            double[] product = sliced.sums();
            for (int cell = 0; cell < rows * columns; cell++) {
                int row = cell / columns;
                int column = cell % columns;
                assertThat(product[row * MatrixProduct.stride(columns) + column])
                        .isEqualTo(IntStream.range(0, depth)
                                .mapToDouble(step -> a[row][step] * b[column][step])
                                .sum());
            }
        }
    }
}
