package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.rule.Lookbacks;
import org.trendsweep.sweep.internal.rule.RuleParser;
import org.trendsweep.sweep.internal.support.Times;

/** What to test and how. Immutable; one study serves any number of assets and threads. */
public final class Study implements Serializable {
    private static final long serialVersionUID = 1;

    /** The name under which the choice across all rules is reported. */
    public static final String ALL_RULES = "all";

    private static final double DEFAULT_CAP = 2;
    private static final List<Window> DEFAULT_WINDOWS = Window.parse("rolling:10y,expanding:10y");

    static {
        Plan.readFromStudiesWith(Study::plan);
    }

    private final Builder options;
    private transient volatile @Nullable Plan plan;

    private Study(Builder options) {
        this.options = options;
    }

    /** Starts from the defaults: the paper's rules, lookbacks 1 to 24, ten-year windows and a cost of 0.25%. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts another study from this one's options. */
    public Builder toBuilder() {
        return options.copy();
    }

    /** Runs the study on one asset with every core. For many assets, share an {@link Engine}. */
    public AssetResult run(Series series) {
        try (Engine engine = Engine.create()) {
            return engine.run(this, series);
        }
    }

    Plan plan() {
        Plan known = plan;
        if (known == null) {
            known = options.plan();
            plan = known;
        }
        return known;
    }

    /** The rules that admit at least one of the lookbacks. */
    public List<Rule> rules() {
        return plan().rules();
    }

    /** The rules that were left out because they admit none of the lookbacks. */
    public List<Rule> omittedRules() {
        return options.rules.stream()
                .filter(rule -> rule.admitted(options.lookbacks).length == 0)
                .toList();
    }

    /** Whether the lookbacks were left at their default, which is meant for monthly bars. */
    public boolean hasDefaultLookbacks() {
        return !options.lookbacksGiven;
    }

    /** Whether the cost was left at its default. */
    public boolean hasDefaultCost() {
        return !options.costGiven;
    }

    /** Every strategy, by rule and then by lookback. */
    public List<Strategy> strategies() {
        return plan().strategies();
    }

    /** The distinct strategies that {@link Builder#strategy} gave, in order and each with its share; empty in a study of rules. */
    public Map<Strategy, Double> blend() {
        Map<String, Strategy> distinct = new HashMap<>();
        Map<Strategy, Double> shares = new LinkedHashMap<>();
        double total = options.weights.length == 0
                ? options.blend.size()
                : Arrays.stream(options.weights).sum();
        for (int at = 0; at < options.blend.size(); at++) {
            Strategy strategy = options.blend.get(at);
            shares.merge(
                    distinct.computeIfAbsent(strategy.text(), text -> strategy),
                    (options.weights.length == 0 ? 1 : options.weights[at]) / total,
                    Double::sum);
        }
        return shares;
    }

    /** The names that results come under: each rule's text, then {@link #ALL_RULES} if it was asked for. A backtest has just its own name. */
    public List<String> ruleNames() {
        if (options.blend.isEmpty()) {
            return plan().choices().stream().map(Candidates::name).toList();
        }
        return List.of(
                options.name.isEmpty()
                        ? options.blend.stream().map(Strategy::text).collect(Collectors.joining(","))
                        : options.name);
    }

    /** The windows; the default ones if none were given, or {@link Window#NONE} if nothing is chosen. */
    public List<Window> windows() {
        if (select() == Select.AVERAGE) {
            return List.of(Window.NONE);
        }
        return options.windows.isEmpty() ? DEFAULT_WINDOWS : options.windows;
    }

    /**
     * This study with its windows settled for a set of assets. Default windows shrink to a third of the longest asset's
     * scored bars where that is shorter; given windows stay.
     */
    public Study fittedTo(int scoredBars, Frequency frequency) {
        if (!options.windows.isEmpty() || select() == Select.AVERAGE) {
            return this;
        }
        int third = Math.max(2, scoredBars / 3);
        Builder fitted = options.copy();
        fitted.windows = third < DEFAULT_WINDOWS.get(0).bars(frequency)
                ? List.of(new Window(true, third, false), new Window(false, third, false))
                : DEFAULT_WINDOWS;
        Study study = new Study(fitted);
        study.plan = plan();
        return study;
    }

    /** The first bar that is scored, given how many bars come before {@link #from}. */
    public int firstScoredBar(int barsBeforeFrom) {
        return Math.max(plan().history() + 1 + options.delay, barsBeforeFrom);
    }

    /** The longest lag whose autocorrelation is measured; 0 in a study that trades. */
    public int lags() {
        return options.lags;
    }

    /** The earliest time that is scored. */
    public long from() {
        return options.from;
    }

    /** The cost of a trade, one way, as a decimal. */
    public double cost() {
        return options.cost;
    }

    /** The cost for one asset: its own, or else the study's. */
    public double cost(String asset) {
        return options.assetInfo.cost(asset).orElse(options.cost);
    }

    /** The assets' own costs, groups and weights. */
    public AssetInfo assetInfo() {
        return options.assetInfo;
    }

    /** The yearly volatility to which each position is sized; empty if positions have no sizes. */
    public OptionalDouble targetVol() {
        return options.targetVol == 0 ? OptionalDouble.empty() : OptionalDouble.of(options.targetVol);
    }

    /** The centre of mass of the volatility estimate; empty for 60 daily bars or as long a time, but at least 12 bars. */
    public OptionalInt volBars() {
        return options.volBars == 0 ? OptionalInt.empty() : OptionalInt.of(options.volBars);
    }

    /** The largest size; infinite if there is no limit. */
    public double maxLeverage() {
        return options.maxLeverage;
    }

    /** Who chooses the lookback. */
    public Select select() {
        if (options.select != null) {
            return options.select;
        } else if (!options.blend.isEmpty() && options.lags == 0) {
            return Select.AVERAGE;
        }
        return options.holdTop == null ? Select.ASSET : Select.PORTFOLIO;
    }

    /** How many of the strongest assets are held; empty if the assets are not ranked. */
    public Optional<HoldTop> holdTop() {
        return Optional.ofNullable(options.holdTop);
    }

    /** Whether an asset's rank alone decides its position, whatever its own signal says. */
    public boolean relative() {
        return options.relative;
    }

    /** Whether a job also measures every strategy's portfolio, and writes the portfolios' returns. */
    public boolean portfolio() {
        return options.portfolio || select() != Select.ASSET;
    }

    /** How portfolios share their capital. */
    public Weighting weighting() {
        return options.weighting;
    }

    /** The yearly volatility to which each out-of-sample portfolio is scaled as a whole; empty if it is not scaled. */
    public OptionalDouble portfolioVol() {
        return options.portfolioVol == 0 ? OptionalDouble.empty() : OptionalDouble.of(options.portfolioVol);
    }

    /** What the snooping tests and the verdict compare with. */
    public Benchmark benchmark() {
        return options.benchmark;
    }

    /** Whether the grid has every statistic for every strategy. */
    public boolean stats() {
        return options.stats;
    }

    /** What the selection maximises. */
    public Objective objective() {
        return options.objective;
    }

    /** Bars between choices. */
    public int refit() {
        return options.refit;
    }

    /** Extra bars before a signal, its size and the choice of its lookback are traded. */
    public int delay() {
        return options.delay;
    }

    /** Whether Sell means short rather than cash. */
    public boolean shortSelling() {
        return options.shortSelling;
    }

    /** How an indicator becomes a forecast. */
    public Position position() {
        return options.position;
    }

    /** The largest scaled forecast. */
    public double cap() {
        return options.cap == 0 ? DEFAULT_CAP : options.cap;
    }

    /** How far a position may be from its target before it is traded, as a share of the size. */
    public double buffer() {
        return options.buffer;
    }

    /** When positions are traded. */
    public Execute execute() {
        return options.execute;
    }

    /** The yearly fee on short positions, as a decimal. */
    public double borrowCost() {
        return options.borrowCost;
    }

    /** Collects a study's options. Each method checks its value and throws {@link BadInputException}. */
    public static final class Builder implements Serializable, Cloneable {
        private static final long serialVersionUID = 1;

        private List<Rule> rules = Rules.parse("paper");
        private List<Strategy> blend = List.of();
        private double[] weights = {};
        private String name = "";
        private int[] lookbacks = Lookbacks.parse("1-24");
        private boolean lookbacksGiven;
        private List<Window> windows = List.of();
        private double cost = 0.0025;
        private boolean costGiven;
        private Objective objective = Objective.SHARPE;
        private int refit = 1;
        private int delay;
        private int lags;
        private boolean shortSelling;
        private Position position = Position.SIGNAL;
        private double cap;
        private double buffer;
        private Execute execute = Execute.CLOSE;
        private double borrowCost;
        private boolean acrossRules;
        private long from = Long.MIN_VALUE;
        private double targetVol;
        private int volBars;
        private double maxLeverage = Double.POSITIVE_INFINITY;
        private @Nullable Select select;
        private @Nullable HoldTop holdTop;
        private boolean relative;
        private boolean portfolio;
        private double portfolioVol;
        private Weighting weighting = Weighting.EQUAL;
        private boolean stats;
        private Benchmark benchmark = Benchmark.HOLD;
        private AssetInfo assetInfo = AssetInfo.NONE;

        private Builder() {}

        /** Sets the rules from texts, as {@link Rules#parse} reads them. */
        public Builder rules(String texts) {
            return rules(Rules.parse(texts));
        }

        /** Sets the rules. */
        public Builder rules(List<Rule> values) {
            rules = List.copyOf(values);
            blend = List.of();
            return this;
        }

        /** Sets the strategies of a backtest from texts with commas between, such as {@code sma200,mom@250}. */
        public Builder strategy(String texts) {
            return strategy(RuleParser.BUILT_IN.strategies(texts));
        }

        /** Makes the study a backtest. In place of rules it has one path, which holds the weighted mean of these strategies' forecasts on every scored bar. */
        public Builder strategy(List<Strategy> values) {
            if (values.isEmpty()) {
                throw new BadInputException(mention("strategy") + " needs at least one, such as sma200");
            }
            rules = values.stream().map(RuleParser::fixed).toList();
            blend = List.copyOf(values);
            return this;
        }

        /** Sets the share of each strategy of a backtest, on any scale. By default they are equal. */
        public Builder weights(double... values) {
            double total = Arrays.stream(values).sum();
            if (Arrays.stream(values).anyMatch(value -> value < 0) || !(total > 0 && Double.isFinite(total))) {
                throw new BadInputException(
                        mention("weights") + " must be 0 or more, and not all 0, not " + Arrays.toString(values));
            }
            weights = values.clone();
            return this;
        }

        /** Makes it a study of the autocorrelations from lag 1 to this one, which takes a job and trades nothing. Any {@link #strategy} is laid over them. */
        public Builder lags(int longest) {
            if (longest < 1 || longest > Lookbacks.MAX) {
                throw new BadInputException(
                        mention("lags") + " must be from 1 to " + Lookbacks.MAX + ", not " + longest);
            }
            lags = longest;
            return this;
        }

        /** Sets the name that a backtest's results come under. By default it is the strategies' text. */
        public Builder name(String value) {
            if (value.isBlank()) {
                throw new BadInputException(mention("name") + " must not be blank");
            }
            name = value;
            return this;
        }

        /** Sets the lookbacks in bars, such as {@code 1-24}, {@code 10-250/10} or {@code 3,6,12}. */
        public Builder lookbacks(String text) {
            lookbacks = Lookbacks.parse(text);
            lookbacksGiven = true;
            return this;
        }

        /** Sets the windows, as {@link Window#parse} reads them. */
        public Builder windows(String texts) {
            windows = Window.parse(texts);
            return this;
        }

        /** Sets the cost of a trade, one way, as a decimal. */
        public Builder cost(double value) {
            if (!(value >= 0 && value < 1)) {
                throw new BadInputException(mention("cost") + " must be at least 0 and below 1, not " + value
                        + "; write 0.0025, 0.25% or 25bp");
            }
            cost = value;
            costGiven = true;
            return this;
        }

        /** Sets what the selection maximises. */
        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        /** Sets the bars between choices. */
        public Builder refit(int bars) {
            refit = inRange(mention("refit"), bars, 1);
            return this;
        }

        /** Sets the extra bars before a signal is traded. */
        public Builder delay(int bars) {
            delay = inRange(mention("delay"), bars, 0);
            return this;
        }

        /** Goes short on Sell instead of holding cash. */
        public Builder shortSelling(boolean value) {
            shortSelling = value;
            return this;
        }

        /** Sets how an indicator becomes a forecast. */
        public Builder position(Position value) {
            position = value;
            return this;
        }

        /** Sets the largest scaled forecast, long or short. The default is 2, and before the cap the mean size is about 1. */
        public Builder cap(double value) {
            if (!(value > 0 && value <= 1000)) {
                throw new BadInputException(mention("cap") + " must be above 0 and at most 1000, not " + value
                        + "; a usual forecast has the size 1");
            }
            cap = value;
            return this;
        }

        /** Keeps a position that is within this share of the size from its target, and otherwise trades to the edge of that range. */
        public Builder buffer(double value) {
            if (!(value >= 0 && value < 1)) {
                throw new BadInputException(
                        mention("buffer") + " must be at least 0 and below 1, not " + value + "; write 0.1 or 10%");
            }
            buffer = value;
            return this;
        }

        /** Sets when positions are traded. {@link Execute#OPEN} needs a series {@linkplain Series#withOpens with opens}. */
        public Builder execute(Execute value) {
            execute = value;
            return this;
        }

        /** Sets the yearly fee on short positions, as a decimal. */
        public Builder borrowCost(double value) {
            if (!(value >= 0 && value < 1)) {
                throw new BadInputException(mention("borrowCost") + " must be at least 0 and below 1, not " + value
                        + "; write 0.01, 1% or 100bp");
            }
            borrowCost = value;
            return this;
        }

        /** Also chooses across all rules and lookbacks together, reported as {@link #ALL_RULES}. */
        public Builder acrossRules(boolean value) {
            acrossRules = value;
            return this;
        }

        /** Scores no bar before this day. Earlier bars still feed the indicators. */
        public Builder from(LocalDate day) {
            from = Times.of(day);
            return this;
        }

        /** Sizes each position so that holding the asset would have this yearly volatility, as a decimal. */
        public Builder targetVol(double value) {
            targetVol = volatility(mention("targetVol"), value, "0.4 or 40%");
            return this;
        }

        /** Sets the centre of mass of the volatility estimate, in the input's own bars. */
        public Builder volBars(int bars) {
            volBars = inRange(mention("volBars"), bars, 1);
            return this;
        }

        /** Sets the largest size. */
        public Builder maxLeverage(double value) {
            if (!(value > 0)) {
                throw new BadInputException(mention("maxLeverage") + " must be above 0, not " + value);
            }
            maxLeverage = value;
            return this;
        }

        /** Sets who chooses the lookback. Any but {@link Select#ASSET} turns {@link #portfolio} on. */
        public Builder select(Select value) {
            select = value;
            return this;
        }

        /**
         * Ranks the assets against each other, and holds only the strongest: a count such as {@code 3}, or a percentage such as {@code
         * 10%}. That takes a job on a panel, and makes {@link Select#PORTFOLIO} the default of {@link #select}.
         */
        public Builder holdTop(String text) {
            holdTop = HoldTop.parse(text);
            return this;
        }

        /** Lets an asset's rank alone decide its position. Otherwise a leader is held only while its own signal says Buy. */
        public Builder relative(boolean value) {
            relative = value;
            return this;
        }

        /** Makes a job also measure every strategy's portfolio, and write the portfolios' returns. */
        public Builder portfolio(boolean value) {
            portfolio = value;
            return this;
        }

        /** Sets how portfolios share their capital. Any but {@link Weighting#EQUAL} needs {@link #assetInfo}. */
        public Builder weighting(Weighting value) {
            weighting = value;
            return this;
        }

        /** Scales each out-of-sample portfolio to this yearly volatility, as a decimal. No asset's results, choice or grid change. */
        public Builder portfolioVol(double value) {
            portfolioVol = volatility(mention("portfolioVol"), value, "0.1 or 10%");
            return this;
        }

        /** Measures every statistic for every strategy: in {@link AssetResult#statistics}, and in a job's table {@code grid}. */
        public Builder stats(boolean value) {
            stats = value;
            return this;
        }

        /** Sets what the snooping tests and the verdict compare with. */
        public Builder benchmark(Benchmark value) {
            benchmark = value;
            return this;
        }

        /** Sets the assets' own costs, groups and weights. A job refuses an asset here that its input lacks. */
        public Builder assetInfo(AssetInfo value) {
            assetInfo = value;
            return this;
        }

        /** Checks that the options go together, and builds the study and its weight matrix. */
        public Study build() {
            Study study = new Study(copy());
            OptionConflicts.checkBlend(
                    study, blend.size(), weights.length, !name.isEmpty(), acrossRules || !windows.isEmpty());
            OptionConflicts.check(study, rules, !windows.isEmpty(), cap > 0);
            study.plan = plan();
            return study;
        }

        private Plan plan() {
            // A study of lags waits for no rule to warm up, so its plan is the shortest that there is.
            return Plan.compile(lags > 0 ? Rules.parse("mom@1") : rules, lookbacks, acrossRules);
        }

        private Builder copy() {
            try {
                // A shallow copy is enough, since no field's value is ever changed in place.
                return (Builder) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        private static double volatility(String option, double value, String examples) {
            // Nobody aims at 500% a year, so such a number is a percent without its sign.
            if (!(value > 0 && value < 5)) {
                throw new BadInputException(
                        option + " must be above 0 and below 5, not " + value + "; write " + examples);
            }
            return value;
        }

        private static int inRange(String option, int value, int least) {
            if (value < least || value > 1_000_000_000) {
                throw new BadInputException(option + " must be from " + least + " to 1000000000 bars, not " + value);
            }
            return value;
        }
    }
}
