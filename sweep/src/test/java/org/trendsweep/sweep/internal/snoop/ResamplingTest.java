package org.trendsweep.sweep.internal.snoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.internal.parallel.Workers;

class ResamplingTest {
    private static final StationaryBootstrap BOOTSTRAP = new StationaryBootstrap(4, 7);

    /** Whole gains add exactly, so a plain sum in any order is the answer to the bit. */
    @ParameterizedTest
    @CsvSource({
        "130, 250, 21, 21, 1, AUTO",
        "130, 250, 21, 8, 3, SCALAR",
        "8300, 3, 70, 70, 3, AUTO",
        "8300, 49, 9, 4, 2, SCALAR"
    })
    void turnsAndTasksChangeNoMean(int bars, int strategies, int resamples, int turn, int threads, KernelMode mode) {
        Random random = new Random(bars);
        double[][] gains = Stream.generate(
                        () -> random.ints(bars, -9, 9).asDoubleStream().toArray())
                .limit(strategies)
                .toArray(double[][]::new);
        double[] means = random.doubles(strategies).toArray();
        float[][] expected = new float[strategies][resamples];
        byte[] counts = new byte[bars];
        for (int resample = 0; resample < resamples; resample++) {
            BOOTSTRAP.counts(resample, counts);
            for (int strategy = 0; strategy < strategies; strategy++) {
                double sum = 0;
                for (int bar = 0; bar < bars; bar++) {
                    sum += counts[bar] * gains[strategy][bar];
                }
                expected[strategy][resample] = (float) (sum * (1.0 / bars) - means[strategy]);
            }
        }
        try (Workers workers = new Workers(threads, Kernels.select(mode))) {
            Spa.Gains slices =
                    (strategy, from, count, target) -> System.arraycopy(gains[strategy], from, target, 0, count);
            assertThat(new Resampling(bars, slices, means, workers).deviations(BOOTSTRAP, resamples, turn))
                    .isDeepEqualTo(expected);
        }
    }

    @Test
    void theGainsOfALongSeriesAreWrittenOnceForManyResamples() {
        int bars = 300_000;
        AtomicLong written = new AtomicLong();
        try (Workers workers = new Workers(1, Kernels.select(KernelMode.SCALAR))) {
            new Resampling(bars, (strategy, from, count, target) -> written.addAndGet(count), new double[1], workers)
                    .deviations(BOOTSTRAP, 32);
        }
        assertThat(written).hasValue(bars);
    }
}
