package org.trendsweep.io.internal.bars;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.support.Times;

/** Makes longer bars. Each takes the date and price of its period's last bar and the open of its first, and compounds the returns within. */
public final class Resampler implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern CLOCK = Pattern.compile("([1-9]\\d{0,3})(min|h)");

    private final Frequency target;

    /** The length of a bar of a day or less; otherwise 0. */
    private final long step;

    public Resampler(String text) {
        String name = nameOf(text);
        Matcher clock = CLOCK.matcher(name);
        step = clock.matches()
                ? Long.parseLong(clock.group(1)) * (clock.group(2).equals("h") ? 3_600_000 : 60_000)
                : name.equals("daily") ? Times.DAY : 0;
        target = step > 0
                ? new Frequency(name, (double) Times.DAY / step * 252)
                : switch (name) {
                    case "weekly" -> new Frequency(name, 52);
                    case "monthly" -> Frequency.MONTHLY;
                    case "quarterly" -> new Frequency(name, 4);
                    case "yearly" -> new Frequency(name, 1);
                    default ->
                        throw new BadInputException(mention(InputOption.FREQUENCY)
                                + " must be daily, weekly, monthly, quarterly, yearly, or like 15min or 4h, not "
                                + Words.quote(text));
                };
    }

    /** One name for all the spellings of a frequency. */
    public static String nameOf(String text) {
        return text.toLowerCase(Locale.ROOT).replace("annual", "yearly").replace("hourly", "1h");
    }

    public Frequency target() {
        return target;
    }

    public boolean makesIntradayBars() {
        return step > 0 && step < Times.DAY;
    }

    private long key(long time) {
        return step > 0 ? Math.floorDiv(time, step) : Periods.key(time, target);
    }

    public Bars apply(Bars bars, String name, Warnings warnings) {
        Frequency source = bars.frequency;
        if (source.spacing() == Spacing.UNDATED
                || (source.periodsPerYear() < target.periodsPerYear() && !(source.isIntraday() && step > 0))) {
            throw new BadInputException(name + " has " + source.name() + " bars, which "
                    + mention(InputOption.FREQUENCY) + " cannot make " + target.name());
        }
        boolean weekly = target.spacing() == Spacing.WEEK;
        long[] keys = weekly
                ? TradingWeeks.of(bars.times)
                : Arrays.stream(bars.times).map(this::key).toArray();
        int[] ends = IntStream.range(0, bars.times.length)
                .filter(bar -> bar + 1 == bars.times.length || keys[bar] != keys[bar + 1])
                .toArray();
        if (ends.length == bars.times.length) {
            return bars;
        }
        boolean intraday = makesIntradayBars();
        long[] times = Arrays.stream(ends)
                .mapToLong(bar -> intraday ? bars.times[bar] : Times.day(bars.times[bar]) * Times.DAY)
                .toArray();
        Bars longer = new Bars(
                times,
                Arrays.stream(ends).mapToDouble(bar -> bars.prices[bar]).toArray(),
                step > 0 ? Frequency.of(times) : target);
        longer.totals = compound(bars.totals, ends);
        longer.riskFree = compound(bars.riskFree, ends);
        longer.opens = opens(bars, ends);
        long last = bars.times[bars.times.length - 1];
        if (weekly
                ? TradingWeeks.endsEarly(bars.times, keys)
                : step == 0 && key(Periods.after(last, source)) == key(last)) {
            String period = target.name().replace("ly", "");
            warnings.warn(
                    Concern.PARTIAL,
                    "the last " + period
                            + (target.spacing() == Spacing.MONTH ? ", " + YearMonth.from(Times.date(last)) + "," : "")
                            + " is partial: the data ends on " + Times.date(last));
        }
        return longer;
    }

    /** A buyer at a period's open earns all of its later bars, dividends included. So total returns, if given, scale the open. */
    private static double @Nullable [] opens(Bars bars, int[] ends) {
        double[] own = bars.opens;
        double[] totals = bars.totals;
        if (own == null) {
            return null;
        }
        double[] opens = new double[ends.length];
        for (int bar = 0, first = 0; bar < ends.length; first = ends[bar++] + 1) {
            opens[bar] = own[first];
            if (totals != null) {
                double growth = 1;
                for (int part = first + 1; part <= ends[bar]; part++) {
                    growth *= 1 + totals[part];
                }
                opens[bar] *= bars.prices[ends[bar]] / bars.prices[first] / Math.max(growth, BarBuilder.REMNANT);
            }
        }
        return opens;
    }

    private static double @Nullable [] compound(double @Nullable [] returns, int[] ends) {
        if (returns == null) {
            return null;
        }
        double[] compounded = new double[ends.length];
        for (int bar = 1; bar < ends.length; bar++) {
            for (int part = ends[bar - 1] + 1; part <= ends[bar]; part++) {
                compounded[bar] = Math.max(-1, Bars.compound(compounded[bar], returns[part]));
            }
        }
        return compounded;
    }
}
