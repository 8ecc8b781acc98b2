package org.trendsweep.batch.internal.report;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.support.Times;

/** Packs the lines of one chart over time, on dates that they share, for {@code timeLines} in time.js. */
final class TimeLines {
    /** Base 64. The first 32 digits end a number, and the others say that more follow. */
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private static final char GAP = ' ';

    private final long[] times;
    private final Frequency frequency;
    private final int most;

    /** For charts of at most so many dates. A value takes about three bytes. */
    TimeLines(long[] times, Frequency frequency, int most) {
        this.times = times;
        this.frequency = frequency;
        this.most = most;
    }

    /**
     * One chart. A line has a value for each time, or NaN where it has none. Lines are asked for one at a time, and perhaps
     * twice, so that long ones need not all be in memory.
     *
     * @param resolution what values are rounded to, such as 1e-5
     * @param marked bars that are kept besides, such as those of trades
     */
    JsonObject pack(List<Supplier<double[]>> lines, double resolution, int... marked) {
        int[] bars = IntStream.concat(Arrays.stream(Thinning.keep(times.length, lines, most)), Arrays.stream(marked))
                .sorted()
                .distinct()
                .toArray();
        boolean undated = frequency.spacing() == Spacing.UNDATED;
        long tick = tick(bars);
        StringBuilder dates = new StringBuilder();
        long before = 0;
        for (int bar : bars) {
            append(dates, times[bar] / tick - before);
            before = times[bar] / tick;
        }
        return Json.object(
                "clock",
                undated ? "row" : frequency.isIntraday() ? "time" : "date",
                "tick",
                undated ? (double) tick / Times.DAY : tick,
                "dates",
                dates.toString(),
                "resolution",
                resolution,
                "lines",
                lines.stream().map(line -> steps(line.get(), bars, resolution)).toList());
    }

    /** The longest of a day, a minute, a second and a millisecond that counts every time exactly. */
    private long tick(int[] bars) {
        for (long tick : new long[] {Times.DAY, 60_000, 1000}) {
            if (Arrays.stream(bars).allMatch(bar -> times[bar] % tick == 0)) {
                return tick;
            }
        }
        return 1;
    }

    private static String steps(double[] values, int[] bars, double resolution) {
        StringBuilder text = new StringBuilder();
        long before = 0;
        for (int bar : bars) {
            // A script counts exactly only up to 2^53.
            if (Math.abs(values[bar] / resolution) < 0x1p50) {
                long now = Math.round(values[bar] / resolution);
                append(text, now - before);
                before = now;
            } else {
                text.append(GAP);
            }
        }
        return text.toString();
    }

    /** Five bits to a digit, the lowest first, with the sign in the lowest bit. That is half as long as decimals. */
    private static void append(StringBuilder text, long number) {
        long rest = 2 * Math.abs(number) + (number < 0 ? 1 : 0);
        for (; rest >= 32; rest /= 32) {
            text.append(DIGITS.charAt(32 + (int) (rest % 32)));
        }
        text.append(DIGITS.charAt((int) rest));
    }
}
