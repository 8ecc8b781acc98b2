package org.trendsweep.batch.internal.findings;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.CalendarChecks;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.rule.Filters;
import org.trendsweep.sweep.internal.rule.Fit;
import org.trendsweep.sweep.internal.rule.RuleParser;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/** Warnings about a job's options, given its assets. */
final class StudyChecks {
    /** How the warning about lookbacks ends where monthly bars would suit the study. */
    static final String MONTHLY_ADVICE = " monthly for the paper's study";

    /** The data that a monthly study needs: two years to warm up, and two more to choose and to test in. */
    private static final int LEAST_YEARS_OF_MONTHS = 4;

    private static final double DOUBTFUL_COST = 0.02;

    private StudyChecks() {}

    static Warnings of(JobSpec asked, PanelSurvey survey, List<AssetSummary> studied, int assets) {
        Warnings warnings = new Warnings();
        checkLookbacks(asked.study(), survey, warnings);
        if (asked.snoop() != null) {
            // The portfolio alone is one test.
            long tests = asked.snoopsAssets()
                    ? studied.stream().filter(AssetSummary::snooped).count()
                    : 1;
            checkResamples(asked.snoop(), tests, warnings);
        }
        List<Rule> omitted = asked.study().omittedRules();
        if (!omitted.isEmpty()) {
            warnings.warn(
                    Concern.OTHER,
                    "left out, as they admit none of the lookbacks: "
                            + Words.list(omitted.stream().map(Rule::text).toList(), 3));
        }
        checkFits(asked.study(), survey, warnings);
        checkBands(asked.study(), warnings);
        checkStops(asked.study(), warnings);
        checkCosts(asked.study(), studied, warnings);
        CalendarChecks.ofPortfolio(survey.fit(asked), survey, warnings);
        UnusedOptions.warn(asked, studied, assets, warnings);
        survey.warning().ifPresent(warning -> warnings.warn(Concern.OTHER, warning));
        return warnings.spell(asked.names());
    }

    private static void checkLookbacks(Study study, PanelSurvey survey, Warnings warnings) {
        Frequency frequency = survey.frequency();
        if (study.hasDefaultLookbacks()
                && BarsAYear.isDailyOrShorter(frequency)
                && study.rules().stream()
                        .anyMatch(rule -> RuleParser.isBuiltIn(rule) && !UnusedOptions.hasOwnLookbacks(rule))) {
            warnings.warn(
                    Concern.LOOKBACKS,
                    "the default lookbacks, 1 to 24, are meant for monthly bars. Here they are 1 to 24 "
                            + (frequency.isIntraday() ? frequency.name() + " bars" : "days")
                            + ", so the rules trade often. Choose others with " + mention("lookbacks")
                            + (suitsMonths(study, survey)
                                    ? ", or give " + mention(InputOption.FREQUENCY) + MONTHLY_ADVICE
                                    : ""));
        }
    }

    /** Whether to advise monthly bars: the data are long enough, and no option counted in bars would change its meaning. */
    private static boolean suitsMonths(Study study, PanelSurvey survey) {
        return survey.scoredYears() >= LEAST_YEARS_OF_MONTHS
                && study.delay() == 0
                && study.refit() == 1
                && study.windows().stream().allMatch(window -> window.inYears() || window.isNone())
                && study.rules().stream()
                        .noneMatch(rule -> Filters.of(rule).act() || UnusedOptions.hasOwnLookbacks(rule));
    }

    /** The least p-value is 1 / (resamples + 1), and the false-discovery correction multiplies it by the number of assets. */
    private static void checkResamples(SnoopOptions snoop, long assets, Warnings warnings) {
        if (assets / (snoop.resamples() + 1.0) > snoop.level()) {
            warnings.warn(
                    Concern.RESAMPLES,
                    "with " + Words.count(snoop.resamples(), "resample") + ", "
                            + (assets == 1
                                    ? "no effect can pass"
                                    : "one real effect among " + Words.count(assets, "asset")
                                            + " can never pass the false-discovery correction")
                            + " at the " + Figures.plain(100 * snoop.level()) + "% level; give " + mention("resamples")
                            + " " + (long) Math.ceil(assets / snoop.level() - 1e-9) + " or more");
        }
    }

    /** A cost of 0.1 is 10% a trade, where its user nearly always means 0.1%. */
    private static void checkCosts(Study study, List<AssetSummary> studied, Warnings warnings) {
        for (AssetSummary asset : studied) {
            OptionalDouble own = study.assetInfo().cost(asset.name());
            double cost = own.orElse(study.cost());
            if (cost >= DOUBTFUL_COST) {
                warnings.warn(
                        Concern.UNITS,
                        (own.isPresent()
                                        ? "the cost of " + asset.name() + " in " + mention("assetInfo")
                                        : mention("cost"))
                                + " is " + Figures.plain(100 * cost)
                                + "% of every trade, which few rules could earn back; write "
                                + Figures.plain(cost) + "% if that was meant");
                return;
            }
        }
    }

    /** Fitted weights look good on their own dates whether or not they are, and mean something else on other bars. */
    private static void checkFits(Study study, PanelSurvey survey, Warnings warnings) {
        long[] dates = survey.calendar().dates();
        List<Rule> rules = study.lags() > 0
                ? study.blend().keySet().stream().map(Strategy::rule).toList()
                : study.rules();
        for (Fit fit : rules.stream().flatMap(Fit::behind).distinct().toList()) {
            LocalDate first = Times.date(dates[
                    Math.min(
                            dates.length - 1,
                            study.firstScoredBar(survey.calendar().datesBefore(study.from())))]);
            if (!first.isAfter(fit.last())
                    && !Times.date(dates[dates.length - 1]).isBefore(fit.first())) {
                warnings.warn(
                        Concern.FITTED,
                        "the weights were " + fit.heading()
                                + ", which this study overlaps, so it flatters them; test them with " + mention("from")
                                + " " + fit.last().plusDays(1));
            }
            if (!fit.frequency().equals(survey.frequency().name())) {
                warnings.warn(
                        Concern.UNITS,
                        "the weights were fitted on " + fit.frequency() + " bars, but these are "
                                + survey.frequency().name() + ", so each lag means another time; see "
                                + mention(InputOption.FREQUENCY));
            }
        }
    }

    /** A band of 1 is 100%, where 1% was likely meant. Rules from a file are exempt, as their weights may have any scale. */
    private static void checkBands(Study study, Warnings warnings) {
        for (Rule rule : study.rules()) {
            double band = Filters.of(rule).band();
            if (band >= 1 && RuleParser.isBuiltIn(rule)) {
                warnings.warn(
                        Concern.UNITS,
                        "the band of " + rule.text() + " is " + Figures.plain(100 * band)
                                + "% of the price, so it will hardly trade; write band=" + Figures.plain(band)
                                + "% if that was meant");
                return;
            }
        }
    }

    private static void checkStops(Study study, Warnings warnings) {
        study.rules().stream()
                .filter(rule -> Filters.of(rule).stop() == 1)
                .findFirst()
                .ifPresent(
                        rule -> warnings.warn(
                                Concern.UNITS,
                                "the stop of " + rule.text()
                                        + " is a loss of 100%, which no long position reaches; write stop=1% if that was meant"));
    }
}
