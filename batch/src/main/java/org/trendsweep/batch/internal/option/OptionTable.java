package org.trendsweep.batch.internal.option;

import static org.trendsweep.batch.JobKind.BACKTEST;
import static org.trendsweep.batch.JobKind.GRID;
import static org.trendsweep.batch.JobKind.LAGS;
import static org.trendsweep.batch.JobKind.RUN;
import static org.trendsweep.batch.JobKind.SNOOP;
import static org.trendsweep.batch.JobOption.Syntax.DAY;
import static org.trendsweep.batch.JobOption.Syntax.LIST;
import static org.trendsweep.batch.JobOption.Syntax.PLAIN;
import static org.trendsweep.batch.JobOption.Syntax.RATE;
import static org.trendsweep.batch.JobOption.Topic.PERIOD;
import static org.trendsweep.batch.JobOption.Topic.PORTFOLIOS;
import static org.trendsweep.batch.JobOption.Topic.READING;
import static org.trendsweep.batch.JobOption.Topic.RESULTS;
import static org.trendsweep.batch.JobOption.Topic.SELECTION;
import static org.trendsweep.batch.JobOption.Topic.SNOOPING;
import static org.trendsweep.batch.JobOption.Topic.STRATEGIES;
import static org.trendsweep.batch.JobOption.Topic.TRADING;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobOption.Syntax;
import org.trendsweep.batch.JobOption.Topic;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.batch.internal.backtest.Variants;
import org.trendsweep.batch.internal.option.OptionEntry.Draft;
import org.trendsweep.batch.internal.option.OptionEntry.Recorder;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.AssetInfoFiles;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.OutsideFiles;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.HoldTop;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.rule.Lookbacks;
import org.trendsweep.sweep.internal.rule.RuleParser;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Every option that says what a job reads or computes. An entry gives the flag with its help, the conversion of Python's keyword, and
 * what {@code run.json} records and a resumed run compares.
 *
 * <p>Checkpoints store the record, so record a new option only when it differs from its default. An older checkpoint then still matches.
 */
public final class OptionTable {
    /** How the snooping tests compare a strategy with its benchmark. */
    public enum Comparison {
        RISK,
        MEAN
    }

    /** In the order of the flags. */
    public static final List<OptionEntry> OPTIONS = List.of(
            option(STRATEGIES, "rules", String.class, "RULES")
                    .help("""
                            Rules, with commas between. Default: paper, Zakamulin's six.
                            mom, p-sma, d-ema:lambda=0.8, dcm:ma=sma:s=2, trend:m=5, skip:m=2,
                            macd:fast=12:signal=9, A+B, file:PATH
                            Filters on any rule: p-sma:band=1%:confirm=2:hold=10:stop=10%
                            Ranges and lists: s=1..50, lambda=0.5..0.9/0.1, hold=5,10,25""")
                    .written(LIST)
                    .byDefault("paper")
                    .onlyFor(RUN, GRID, SNOOP)
                    .sets((to, texts) -> to.study.rules(RuleFiles.rules(texts)))
                    .records(Map.of("rules", OptionTable::rules, "weights-sha256", OptionTable::withOwnWeights)),
            option(STRATEGIES, "lookbacks", String.class, "BARS")
                    .help("Like 1-24, 10-250/10 or 3,6,12. Default: 1-24.")
                    .written(LIST)
                    .byDefault("1-24")
                    .onlyFor(RUN, GRID, SNOOP)
                    .sets((to, text) -> to.study.lookbacks(text))
                    .records(OptionTable::lookbacks),
            option(STRATEGIES, "lags", Integer.class, "N")
                    .help("Required. The longest lag, in bars.")
                    .onlyFor(LAGS)
                    .sets((to, longest) -> to.study.lags(longest))
                    .records(job -> unless(0, job.study().lags())),
            option(STRATEGIES, "strategy", String.class, "STRATEGIES")
                    .help(
                            "RULE@LOOKBACK like mom@12, or sma200, ema12, sma50/200, ewmac16/64, with commas between. backtest needs one, and blends several; lags lays each over its plot.")
                    .written(LIST)
                    .onlyFor(BACKTEST, LAGS)
                    .sets((to, texts) -> to.study.strategy(RuleFiles.strategies(texts)))
                    .records(job -> unless("", Variants.text(job.study()))),
            option(STRATEGIES, "weights", String.class, "SHARES")
                    .help("Each strategy's share, like 2,1 or 60%,40%. Default: equal.")
                    .written(LIST)
                    .onlyFor(BACKTEST)
                    .sets((to, texts) -> to.study.weights(shares(texts)))
                    .records(job -> job.study().blend().isEmpty()
                            ? null
                            : job.study().blend().values().stream()
                                    .map(Figures::plain)
                                    .collect(Collectors.joining(","))),
            option(STRATEGIES, "name", String.class, "NAME")
                    .help("What the tables and the report call the strategy. Default: its text.")
                    .onlyFor(BACKTEST)
                    .sets((to, name) -> to.study.name(name))
                    .records(job -> job.study().blend().isEmpty()
                            ? null
                            : job.study().ruleNames().get(0)),
            option(TRADING, "cost", Double.class, "RATE")
                    .help("Of a trade, one way: 0.0025 (the default), 0.25% or 25bp.")
                    .written(RATE)
                    .byDefault("0.0025")
                    .setsFromAny((to, value) -> to.study.cost(rate(mention("cost"), value, "0.0025, 0.25% or 25bp")))
                    .records(job -> job.study().cost()),
            bars(TRADING, "delay")
                    .help("Extra bars before a signal or a choice of lookback is traded. Default: 0.")
                    .byDefault(0)
                    .sets((to, bars) -> to.study.delay(bars))
                    .records(job -> job.study().delay()),
            flag(TRADING, "short")
                    .help("Go short on Sell instead of holding cash.")
                    .sets((to, on) -> to.study.shortSelling(on))
                    .records(job -> job.study().shortSelling()),
            option(TRADING, "position", Position.class, "HOW")
                    .help(
                            "signal (the default): all or nothing. scaled: in proportion to the indicator, with a mean size of about 1.")
                    .byDefault(Position.SIGNAL)
                    .sets((to, how) -> to.study.position(how))
                    .records(job -> unless(Position.SIGNAL, job.study().position())),
            option(TRADING, "cap", Double.class, "SIZE")
                    .help("The largest scaled forecast. Default: 2.")
                    .sets((to, size) -> to.study.cap(size))
                    .records(job -> job.study().position() == Position.SCALED
                            ? job.study().cap()
                            : null),
            option(TRADING, "buffer", Double.class, "SHARE")
                    .help(
                            "Keep a position that is within this share of the size from its target, like 0.1 or 10%. Default: 0.")
                    .written(RATE)
                    .byDefault("0")
                    .setsFromAny((to, value) -> to.study.buffer(rate(mention("buffer"), value, "0.1 or 10%")))
                    .records(job -> unless(0.0, job.study().buffer())),
            option(TRADING, "execute", Execute.class, "WHEN")
                    .help("close (the default): trade at the close that gave the signal. open: at the next bar's open.")
                    .byDefault(Execute.CLOSE)
                    .sets((to, when) -> {
                        to.study.execute(when);
                        to.input = when == Execute.OPEN
                                ? to.input.with(InputOption.EXECUTE, "open")
                                : to.input.without(InputOption.EXECUTE);
                    })
                    .records(job -> unless(Execute.CLOSE, job.study().execute())),
            option(TRADING, "borrow-cost", Double.class, "RATE")
                    .help("The yearly fee on short positions, like 0.01 or 1%. Default: 0.")
                    .written(RATE)
                    .byDefault("0")
                    .setsFromAny(
                            (to, value) -> to.study.borrowCost(rate(mention("borrowCost"), value, "0.01, 1% or 100bp")))
                    .records(job -> unless(0.0, job.study().borrowCost())),
            option(PORTFOLIOS, "target-vol", Double.class, "RATE")
                    .help(
                            "Size each asset to this yearly volatility, like 0.4 or 40%. Their portfolio has less. Default: no sizing.")
                    .written(RATE)
                    .setsFromAny((to, value) -> to.study.targetVol(rate(mention("targetVol"), value, "0.4 or 40%")))
                    .records(job -> unless(0.0, job.study().targetVol().orElse(0))),
            bars(PORTFOLIOS, "vol-bars")
                    .help(
                            "The centre of mass of the volatility estimate, in the input's own bars. Default: 60 days or as long a time, but at least 12 bars.")
                    .forAll()
                    .sets((to, bars) -> to.study.volBars(bars))
                    .records(job -> unless(0, job.study().volBars().orElse(0))),
            option(PORTFOLIOS, "max-leverage", Double.class, "SIZE")
                    .help("The largest size. Default: no limit.")
                    .sets((to, size) -> to.study.maxLeverage(size))
                    .records(job -> unless(Double.POSITIVE_INFINITY, job.study().maxLeverage())),
            option(PORTFOLIOS, "select", Select.class, "WHO")
                    .help("asset (the default): each chooses its lookback. portfolio (the default with "
                            + mention("holdTop")
                            + "): one lookback for all. average: all lookbacks at once, with no choice.")
                    .byDefault(Select.ASSET)
                    .onlyFor(RUN, GRID, SNOOP)
                    .sets((to, who) -> to.study.select(who))
                    .records(job -> job.study().portfolio() ? job.study().select() : null),
            flag(PORTFOLIOS, "portfolio")
                    .help("Also write every strategy's portfolio, and the portfolios' returns. On with "
                            + mention("select") + " portfolio or average.")
                    .onlyFor(RUN, GRID, SNOOP)
                    .sets((to, on) -> to.study.portfolio(on))
                    .records(job -> unless(false, job.study().portfolio())),
            option(PORTFOLIOS, "hold-top", String.class, "N")
                    .help(
                            "Rank the assets by each strategy's indicator, and hold only the strongest: a count like 3, or a percentage like 10%. With "
                                    + mention("short") + ", also short as many of the weakest.")
                    .sets((to, text) -> to.study.holdTop(text))
                    .records(job -> job.study().holdTop().map(HoldTop::text).orElse(null)),
            flag(PORTFOLIOS, "relative")
                    .help("With " + mention("holdTop")
                            + ": go by rank alone. Otherwise a leader is held only while its own signal says Buy.")
                    .sets((to, on) -> to.study.relative(on))
                    .records(job -> unless(false, job.study().relative())),
            option(PORTFOLIOS, "asset-info", Path.class, "FILE")
                    .help("A table with the column asset, and any of cost, group and weight.")
                    .setsFromAny((to, source) -> to.study.assetInfo(
                            source instanceof DataTable table
                                    ? AssetInfoFiles.read(table, to.warnings)
                                    : AssetInfoFiles.read((Path) source, to.warnings)))
                    .records(Map.of("asset-info-sha256", OptionTable::assetInfo)),
            option(PORTFOLIOS, "weighting", Weighting.class, "HOW")
                    .help("equal (the default). group: each group of " + mention("assetInfo")
                            + " has the same share. column: by its column weight.")
                    .byDefault(Weighting.EQUAL)
                    .sets((to, how) -> to.study.weighting(how))
                    .records(job -> unless(Weighting.EQUAL, job.study().weighting())),
            option(PORTFOLIOS, "portfolio-vol", Double.class, "RATE")
                    .help(
                            "Scale each out-of-sample portfolio as a whole to this yearly volatility, like 0.1 or 10%. Default: no scaling.")
                    .written(RATE)
                    .setsFromAny(
                            (to, value) -> to.study.portfolioVol(rate(mention("portfolioVol"), value, "0.1 or 10%")))
                    .records(job -> unless(0.0, job.study().portfolioVol().orElse(0))),
            option(PORTFOLIOS, "benchmark", Benchmark.class, "NAME")
                    .help("What the snooping tests and the verdict compare with: hold (the default) or cash.")
                    .byDefault(Benchmark.HOLD)
                    .sets((to, benchmark) -> to.study.benchmark(benchmark))
                    .records(job -> unless(Benchmark.HOLD, job.study().benchmark())),
            option(PERIOD, "from", String.class, "DATE")
                    .help("First year, month or day to score. Earlier rows still feed the indicators.")
                    .written(DAY)
                    .forAll()
                    .sets((to, day) -> {
                        to.study.from(Quantities.firstDay(day));
                        to.input = to.input.with(InputOption.FROM, day);
                    })
                    .records(job -> job.study().from() == Long.MIN_VALUE
                            ? null
                            : Times.format(job.study().from())),
            input(PERIOD, "to", DAY, "DATE", "Last year, month or day to read."),
            input(
                    PERIOD,
                    "risk-free",
                    "RATE",
                    "A file, a column or a yearly rate such as 3%. Default: the input's, else 0."),
            input(
                    PERIOD,
                    "risk-free-units",
                    "UNITS",
                    "What that file or column holds: yield, percent-yield, return or percent-return."),
            input(
                    PERIOD,
                    "frequency",
                    "BARS",
                    "Resample to daily, weekly, monthly, quarterly, yearly, or like 15min or 4h."),
            input(PERIOD, "periods-per-year", "N", "Annualise by this, not by what the dates show."),
            input(READING, "date-column", "COLUMN", "The column of dates, by name or number."),
            input(READING, "asset-column", "COLUMN", "The column that names the asset in a long table."),
            input(
                    READING,
                    "price-column",
                    LIST,
                    "COLUMN",
                    "The column of prices; in a wide table, several with commas between."),
            input(READING, "return-column", LIST, "COLUMN", "The column of total returns."),
            input(READING, "open-column", "COLUMN", "The column of opens, for " + mention("execute") + " open."),
            input(READING, "values", "KIND", "What the columns hold: prices or returns."),
            input(READING, "units", "UNITS", "The units of returns: decimal, percent, log or percent-log."),
            input(READING, "date-order", "ORDER", "For dates like 01/02/03: dmy, mdy or ymd."),
            input(READING, "decimal", "MARK", "The decimal mark: point or comma."),
            input(READING, "separator", "CHAR", "The field separator: one character, or tab."),
            input(READING, "encoding", "NAME", "The character set of text files."),
            input(READING, "sheet", "SHEET", "The workbook's sheet, by name or number."),
            option(RESULTS, "top", Integer.class, "N")
                    .help("Keep only each asset's N highest Sharpe ratios.")
                    .onlyFor(GRID)
                    .sets((to, count) -> to.top = OptionValues.checkedTop(count))
                    .records(job -> unless(0, job.extent().top())),
            option(SELECTION, "windows", String.class, "WINDOWS")
                    .help(
                            "In bars or years, like rolling:120,expanding:10y. Default: ten years of each (five in the demo), or a third of the data if that is less.")
                    .written(LIST)
                    .onlyFor(RUN)
                    .sets((to, texts) -> to.study.windows(texts))
                    .records(job -> job.walks() ? givenWindows(job.study()) : null),
            option(SELECTION, "objective", Objective.class, "NAME")
                    .help("What the choice maximises: sharpe (the default), sortino or mean.")
                    .byDefault(Objective.SHARPE)
                    .onlyFor(RUN)
                    .sets((to, objective) -> to.study.objective(objective))
                    .records(job -> job.walks() ? job.study().objective() : null),
            bars(SELECTION, "refit")
                    .help("Bars between choices. Default: 1.")
                    .byDefault(1)
                    .onlyFor(RUN)
                    .sets((to, bars) -> to.study.refit(bars))
                    .records(job -> job.walks() ? job.study().refit() : null),
            flag(SELECTION, "across-rules")
                    .help("Also choose across all rules and lookbacks, reported as the rule 'all'.")
                    .onlyFor(RUN)
                    .sets((to, on) -> to.study.acrossRules(on))
                    .records(job -> job.walks()
                            ? job.study().ruleNames().size()
                                    > job.study().rules().size()
                            : null),
            flag(RESULTS, "paths")
                    .help("Also write every bar of each asset's paths.")
                    .onlyFor(RUN, BACKTEST)
                    .sets((to, on) -> to.paths = on)
                    .records(job -> job.walks() ? job.extent().paths() : null),
            flag(RESULTS, "trades")
                    .help("Also write every trade, and their statistics. A backtest always does.")
                    .onlyFor(RUN)
                    .sets((to, on) -> to.trades = on)
                    .records(job -> unless(false, job.extent().trades() && !job.isBacktest())),
            option(RESULTS, "title", String.class, "TEXT")
                    .help("The report's title.")
                    .onlyFor(BACKTEST)
                    .sets((to, text) -> to.title = text)
                    .records(job -> unless("", job.presentation().title())),
            option(RESULTS, "versus", Path.class, "FILE")
                    .help("Prices or returns of an index or a fund, to compare with on the same dates.")
                    .onlyFor(BACKTEST)
                    .setsFromAny((to, source) -> to.versus = OutsideSeries.of(
                            source instanceof DataTable table
                                    ? OutsideFiles.read(table, to.warnings)
                                    : OutsideFiles.read((Path) source, to.warnings)))
                    .records(Map.of(
                            "versus-sha256",
                            job -> job.presentation().versus().isEmpty()
                                    ? null
                                    : job.presentation().versus().toArray(OutsideSeries[]::new))),
            flag(RESULTS, "no-portfolio-paths")
                    .help("Write no portfolio_paths.csv, which has a row for every rule, window and date.")
                    .onlyFor(RUN)
                    .sets((to, off) -> to.portfolioPaths = !off)
                    .records(job -> unless(false, job.walks() && !job.extent().portfolioPaths())),
            flag(RESULTS, "stats")
                    .help("Give every strategy in grid.csv the statistics of summary.csv.")
                    .onlyFor(RUN, GRID)
                    .sets((to, on) -> to.study.stats(on))
                    .records(job -> unless(false, job.study().stats() && job.kind() != SNOOP)),
            flag(SNOOPING, "snoop")
                    .help("Also run the data-snooping tests.")
                    .onlyFor(RUN)
                    .sets((to, on) -> to.snoop = on)
                    .records(job -> unless(false, job.snoop() != null)),
            flag(SNOOPING, "portfolio-only")
                    .help("Test only the portfolio, and not each asset. Turns on " + mention("portfolio") + ".")
                    .onlyFor(RUN, SNOOP)
                    .sets((to, on) -> to.portfolioOnly = on)
                    .records(job -> unless(false, job.snoop() != null && !job.snoopsAssets())),
            snooping("resamples", Integer.class, "N")
                    .help("Bootstrap resamples of the snooping tests. Default: 1000.")
                    .byDefault(1000)
                    .sets((to, count) -> to.resamples = count)
                    .records(ofTests(SnoopOptions::resamples)),
            snooping("seed", Long.class, "N")
                    .help("Fixes the resamples. Default: 1.")
                    .byDefault(1L)
                    .sets((to, seed) -> to.seed = seed)
                    .records(ofTests(SnoopOptions::seed)),
            snooping("block-length", Double.class, "BARS")
                    .help("The bootstrap's mean block length. Default: estimated.")
                    .byDefault(0.0)
                    .sets((to, bars) -> to.blockLength = bars)
                    .records(ofTests(SnoopOptions::blockLength)),
            snooping("compare", Comparison.class, "HOW")
                    .help(
                            "risk (the default) compares with buy-and-hold at equal risk; mean compares plain mean returns.")
                    .byDefault(Comparison.RISK)
                    .sets((to, how) -> to.equalRisk = how == Comparison.RISK)
                    .records(ofTests(tests -> tests.equalRisk() ? Comparison.RISK : Comparison.MEAN)),
            snooping("level", Double.class, "P")
                    .help("The error rate at which a strategy counts as better. Default: 0.05.")
                    .byDefault(0.05)
                    .sets((to, level) -> to.level = level)
                    .records(ofTests(SnoopOptions::level)));

    private OptionTable() {}

    private static <T> Draft<T> option(Topic topic, String name, Class<T> type, String label) {
        return new Draft<>(topic, name, type, label);
    }

    private static Draft<Boolean> flag(Topic topic, String name) {
        return option(topic, name, Boolean.class, "").byDefault(false);
    }

    private static Draft<Integer> bars(Topic topic, String name) {
        return option(topic, name, Integer.class, "BARS");
    }

    private static <T> Draft<T> snooping(String name, Class<T> type, String label) {
        return option(SNOOPING, name, type, label).onlyFor(RUN, SNOOP);
    }

    private static OptionEntry input(Topic topic, String name, String label, String help) {
        return input(topic, name, PLAIN, label, help);
    }

    /** The {@link InputOption} of this name. It needs no recorder, since every one that a job has is recorded. */
    private static OptionEntry input(Topic topic, String name, Syntax syntax, String label, String help) {
        InputOption option = InputOption.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        return option(topic, name, String.class, label)
                .help(help)
                .written(syntax)
                .forAll()
                .sets((to, text) -> to.input = to.input.with(option, text))
                .records(Map.of());
    }

    private static double rate(String option, Object value, String examples) {
        return value instanceof Double number
                ? number
                : Quantities.rate((String) value)
                        .orElseThrow(() -> new BadInputException(
                                option + ": cannot read '" + value + "'; write it like " + examples));
    }

    private static double[] shares(String texts) {
        List<String> shares = List.of(texts.split(",", -1));
        if (texts.contains("%") && !shares.stream().allMatch(share -> share.contains("%"))) {
            throw new BadInputException(mention("weights") + ": give every share its %, or none, not '" + texts + "'");
        }
        return shares.stream()
                .mapToDouble(share -> rate(mention("weights"), share.strip(), "2,1 or 60%,40%"))
                .toArray();
    }

    private static @Nullable Object unless(Object usual, Object value) {
        return value.equals(usual) ? null : value;
    }

    private static Recorder ofTests(Function<SnoopOptions, Object> part) {
        return job -> job.snoop() == null ? null : part.apply(job.snoop());
    }

    private static String rules(JobSpec job) {
        return job.study().rules().stream().map(Rule::text).collect(Collectors.joining(","));
    }

    /** The strategies whose rule's text does not determine their weights, as when those come from a file. */
    private static Strategy @Nullable [] withOwnWeights(JobSpec job) {
        Strategy[] own = job.study().strategies().stream()
                .filter(strategy -> !RuleParser.isBuiltIn(strategy.rule()))
                .toArray(Strategy[]::new);
        return own.length == 0 ? null : own;
    }

    private static String lookbacks(JobSpec job) {
        BitSet lookbacks = new BitSet();
        job.study().strategies().forEach(strategy -> lookbacks.set(strategy.lookback()));
        return Lookbacks.text(lookbacks);
    }

    private static @Nullable AssetInfo assetInfo(JobSpec job) {
        return job.study().assetInfo().assets().isEmpty() ? null : job.study().assetInfo();
    }

    /** Null for the default windows, which are the ones that would shrink to fit a short series. */
    private static @Nullable String givenWindows(Study study) {
        return study.fittedTo(0, Frequency.DAILY).windows().equals(study.windows())
                ? study.windows().stream().map(Window::text).collect(Collectors.joining(","))
                : null;
    }
}
