package org.trendsweep.batch;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.anatomy.Trace;

/** For a front end: makes a {@link Trace} from a user's options, and follows it on one asset of a panel. */
public final class Tracer {
    /** How an indicator becomes a position. */
    public enum Position {
        /** 1 on Buy. On Sell 0, or -1 with short selling or a neutral zone. */
        SIGNAL,
        /** The same, but never short. */
        LONG,
        /** The indicator itself. */
        SCORE,
        /** As {@link org.trendsweep.sweep.Position#SCALED} in a study. */
        SCALED
    }

    private final Trace trace;
    private final Position position;
    private final boolean shortSelling;
    private final boolean warmUp;
    private final Study sizing;
    private final InputOptions reading;

    private Tracer(Builder given, JobOptions options) {
        position = given.position;
        shortSelling = given.shortSelling;
        warmUp = given.warmUp;
        Trace.Bet bet = position == Position.SCORE
                ? Trace.Bet.SCORE
                : position != Position.LONG && (shortSelling || given.neutral > 0) ? Trace.Bet.SIGN : Trace.Bet.LONG;
        trace = new Trace(given.strategy, given.zscore, bet, given.neutral, given.cost, given.delay);
        options.set("short", bet != Trace.Bet.LONG);
        if (position == Position.SCALED) {
            options.set("position", org.trendsweep.sweep.Position.SCALED);
        }
        sizing = options.study();
        reading = options.input();
    }

    /** Starts from a signal that is long or out, and is traded at once and for free. */
    public static Builder builder(Strategy strategy) {
        return new Builder(strategy);
    }

    /** A note for the user if an option has no effect. */
    public Optional<String> note(OptionNames names) {
        return shortSelling && trace.bet() != Trace.Bet.SIGN
                ? Optional.of(names.spell("short") + " has no effect, since " + names.spell("position") + " "
                        + position.name().toLowerCase(Locale.ROOT) + " decides whether to go short")
                : Optional.empty();
    }

    /** Follows the asset of this name; with null, the panel's only one. */
    public TraceTable follow(Panel panel, @Nullable String name) {
        List<String> names = panel.names();
        int index = name != null ? names.indexOf(name) : names.size() == 1 ? 0 : -1;
        if (index < 0) {
            throw new BadInputException(
                    "trace follows one asset; give " + mention("asset") + " with one of " + Formats.list(names, 8));
        }
        Asset asset = panel.asset(index);
        Series series = asset.require();
        List<Trace.Step> steps = trace.steps(series, FirstBar.of(series, reading), sizing);
        Stream<Trace.Step> earlier = IntStream.range(1, warmUp ? steps.get(0).bar() : 1)
                .mapToObj(bar -> new Trace.Step(bar, Double.NaN, Double.NaN, Double.NaN));
        return new TraceTable(
                series,
                Stream.concat(earlier, steps.stream()).toList(),
                Stream.of(panel.warnings(), asset.warnings())
                        .flatMap(own -> InputWarning.behind(own).stream())
                        .toList());
    }

    /** The options that only a trace has, or that mean something else in a study. */
    public static final class Builder {
        private final Strategy strategy;
        private Position position = Position.SIGNAL;
        private int zscore;
        private double neutral;
        private boolean shortSelling;
        private double cost;
        private int delay;
        private boolean warmUp;

        private Builder(Strategy strategy) {
            this.strategy = strategy;
        }

        /** Sets how an indicator becomes a position. */
        public Builder position(Position value) {
            position = value;
            return this;
        }

        /** Standardises the indicator over a trailing window; 0 leaves it as it is. */
        public Builder zscore(int bars) {
            zscore = bars;
            return this;
        }

        /** Stays out while the indicator is smaller than this in size. */
        public Builder neutral(double size) {
            neutral = size;
            return this;
        }

        /** Goes short on Sell. */
        public Builder shortSelling(boolean value) {
            shortSelling = value;
            return this;
        }

        /** Sets the cost of a trade, one way, as a decimal. */
        public Builder cost(double rate) {
            cost = rate;
            return this;
        }

        /** Sets the extra bars before a signal is traded. */
        public Builder delay(int bars) {
            delay = bars;
            return this;
        }

        /** Also gives the bars before the first position. */
        public Builder warmUp(boolean value) {
            warmUp = value;
            return this;
        }

        /**
         * Checks the options.
         *
         * @param options the first day, and those that {@link Trace#steps(Series, int, Study)} takes from a study. This
         *     sets their {@code short} and {@code position}
         */
        public Tracer build(JobOptions options) {
            return new Tracer(this, options);
        }
    }
}
