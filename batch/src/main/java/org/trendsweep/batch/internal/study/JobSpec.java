package org.trendsweep.batch.internal.study;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.backtest.Presentation;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.support.Times;
import org.trendsweep.sweep.internal.walk.Schedule;

/**
 * What to compute for each asset.
 *
 * @param snoop null for no snooping tests
 * @param extent how much of the tables and tests is wanted
 * @param presentation only a backtest has any
 * @param names spells the options in messages
 */
public record JobSpec(
        JobKind kind,
        Study study,
        @Nullable SnoopOptions snoop,
        Extent extent,
        Presentation presentation,
        OptionNames names)
        implements Serializable {
    /** A job with the usual tables and no snooping tests. */
    public JobSpec(JobKind kind, Study study) {
        this(kind, study, null, Extent.USUAL, Presentation.PLAIN, OptionNames.JAVA);
    }

    /** Refuses a job whose kind does not go with its other parts. */
    public JobSpec checked() {
        if (isBacktest() && study.blend().isEmpty()) {
            throw new BadInputException("a backtest needs " + mention("strategy") + ", such as sma200 or mom@12");
        } else if (measuresLags() != (study.lags() > 0)) {
            throw new BadInputException(
                    measuresLags()
                            ? "give " + mention("lags") + ", the longest lag to measure, such as 24"
                            : mention("lags") + " is for a job of that kind, not for " + command());
        } else if (!isBacktest() && !measuresLags() && !study.blend().isEmpty()) {
            throw new BadInputException(
                    mention("strategy") + " is for a backtest; " + command() + " takes " + mention("rules"));
        } else if (!isBacktest() && !presentation.equals(Presentation.PLAIN)) {
            throw new BadInputException(
                    mention("title") + " and " + mention("versus") + " are for a backtest, not for " + command());
        } else if ((isBacktest() || measuresLags()) && snoop != null) {
            throw new BadInputException(command() + " has no search to test; give " + mention("snoop")
                    + " to the sweep that the strategy came from");
        } else if (!walks() && (extent.paths() || extent.trades())) {
            throw new BadInputException(
                    (extent.paths() ? mention("paths") : mention("trades")) + " needs a job that walks forward");
        }
        return this;
    }

    /** Whether the job makes paths, as a run and a backtest do. */
    public boolean walks() {
        return kind == JobKind.RUN || isBacktest();
    }

    public boolean isBacktest() {
        return kind == JobKind.BACKTEST;
    }

    public boolean measuresLags() {
        return kind == JobKind.LAGS;
    }

    public boolean listsTrades() {
        return extent.trades() || isBacktest();
    }

    /** Whether the job measures the portfolio of every single strategy. */
    public boolean pools() {
        return study.portfolio() && !isBacktest() && !measuresLags();
    }

    /** Whether each asset gets snooping tests of its own. */
    public boolean snoopsAssets() {
        return snoop != null && !extent.portfolioOnly();
    }

    public boolean hasReport() {
        return kind != JobKind.SNOOP;
    }

    /** The kind, as {@code run.json} names it. */
    public String command() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The options for reading this job's input, which must know where scoring starts and whether opens are needed. */
    public InputOptions reading(InputOptions given) {
        InputOptions options = study.execute() == Execute.OPEN
                ? given.with(InputOption.EXECUTE, "open")
                : given.without(InputOption.EXECUTE);
        return study.from() == Long.MIN_VALUE
                ? options
                : options.with(InputOption.FROM, Times.date(study.from()).toString());
    }

    public JobSpec with(Study other) {
        return new JobSpec(kind, other, snoop, extent, presentation, names);
    }

    int scoredBars(Series series) {
        return Sample.scoredBars(study, series);
    }

    /** The out-of-sample paths of one asset: one for each rule and window. */
    public int pathCount() {
        return walks() ? study.ruleNames().size() * study.windows().size() : 0;
    }

    /** Those of {@link Study#ruleNames} that have nothing to choose: they have one lookback, or average them all. */
    public Set<String> fixedRules() {
        if (averages()) {
            return new LinkedHashSet<>(study.ruleNames());
        }
        return Plan.of(study).choices().stream()
                .filter(candidates -> candidates.strategies().size() == 1)
                .map(Candidates::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether the job walks forward, and each asset follows its own best lookback. */
    boolean assetsChoose() {
        return walks() && study.select() == Select.ASSET;
    }

    /** Whether the job walks forward, and every asset follows the lookback whose portfolio did best. */
    public boolean portfolioChooses() {
        return walks() && study.select() == Select.PORTFOLIO;
    }

    /** Whether each rule holds the mean of its positions at all lookbacks, in place of choosing one. */
    public boolean averages() {
        return study.select() == Select.AVERAGE;
    }

    /** Whether the job walks forward and chooses the lookback of some rule. */
    public boolean chooses() {
        return walks() && fixedRules().size() < study.ruleNames().size();
    }

    /** Whether the job has the tables of a panel. One asset alone has them only if the study asks for portfolios, or scales them. */
    public boolean isPanel(int assets) {
        return assets != 1
                || study.portfolio()
                || (walks() && study.portfolioVol().isPresent());
    }

    /** Whether the job will study the series and not skip it for its length. */
    public boolean isLongEnough(Series series) {
        return scoredBars(series) >= (assetsChoose() ? Schedule.barsNeeded(study, series.frequency()) : 2);
    }
}
