package org.trendsweep.batch.internal.findings;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.rule.Filters;

/** Names each option of a study that was given but changes nothing, since its user expects it to. */
final class UnusedOptions {
    private UnusedOptions() {}

    static void warn(JobSpec spec, List<AssetSummary> studied, int assets, Warnings warnings) {
        Study study = spec.study();
        if (spec.measuresLags()) {
            ofLags(study, warnings);
            return;
        }
        AssetInfo info = study.assetInfo();
        if (!study.hasDefaultLookbacks()
                && study.omittedRules().isEmpty()
                && study.rules().stream().allMatch(UnusedOptions::hasOwnLookbacks)) {
            unused(mention("lookbacks"), "every rule names its own", warnings);
        }
        if (!study.hasDefaultCost()
                && studied.stream().allMatch(asset -> info.cost(asset.name()).isPresent())) {
            unused(mention("cost"), "every asset has its own cost in " + mention("assetInfo"), warnings);
        }
        boolean hasPortfolio = study.portfolio() || (spec.walks() && spec.isPanel(assets));
        if (study.weighting() != Weighting.EQUAL && !hasPortfolio) {
            unused(
                    mention("weighting"),
                    "there is no portfolio; give several assets and " + mention("portfolio"),
                    warnings);
        }
        if (study.weighting() != Weighting.COLUMN
                && info.assets().stream().anyMatch(asset -> info.weight(asset).isPresent())) {
            unused(
                    "the column of weights in " + mention("assetInfo"),
                    mention("weighting") + " is not column",
                    warnings);
        }
        if (!info.groups().isEmpty()
                && study.weighting() != Weighting.GROUP
                && !(spec.walks() && spec.isPanel(assets))) {
            unused(
                    "the column of groups in " + mention("assetInfo"),
                    "only a run on several assets measures groups",
                    warnings);
        }
        if (study.relative() && study.position() == Position.SCALED) {
            unused(mention("position") + " scaled", "the rank alone decides with " + mention("relative"), warnings);
        }
        if (study.relative()
                && study.rules().stream().anyMatch(rule -> Filters.of(rule).act())) {
            unused("a rule's filter", "the rank alone decides with " + mention("relative"), warnings);
        }
        if (study.portfolioVol().isPresent() && !spec.walks()) {
            unused(mention("portfolioVol"), "only a run or a backtest has portfolios to scale", warnings);
        }
        if (study.benchmark() != Benchmark.HOLD && !spec.walks() && spec.snoop() == null) {
            unused(mention("benchmark"), "a grid has no verdict and no tests", warnings);
        }
        if (study.stats() && (spec.kind() == JobKind.SNOOP || spec.isBacktest())) {
            unused(
                    mention("stats"),
                    spec.isBacktest() ? "a backtest writes no grid" : "the snooping tests write no grid",
                    warnings);
        }
        if (!spec.extent().portfolioPaths() && spec.walks() && !study.portfolio()) {
            unused(
                    mention("noPortfolioPaths"),
                    "only a study with " + mention("portfolio") + " writes that table",
                    warnings);
        }
        if (!spec.chooses()) {
            ofSelection(spec, warnings);
        }
    }

    private static void ofLags(Study study, Warnings warnings) {
        if (study.blend().keySet().stream()
                .anyMatch(strategy -> Filters.of(strategy.rule()).act())) {
            unused("a strategy's filter", "gains by lag go by its weights alone", warnings);
        }
    }

    /** Whether a rule has lookbacks although none are asked for, as {@code mom@12} and a file of weights do. */
    static boolean hasOwnLookbacks(Rule rule) {
        return rule.admitted(new int[0]).length > 0;
    }

    private static void ofSelection(JobSpec spec, Warnings warnings) {
        Study study = spec.study();
        String reason = !spec.walks()
                ? spec.command() + " chooses no lookback"
                : spec.averages()
                        ? (spec.isBacktest() ? "a backtest" : mention("select") + " average") + " chooses nothing"
                        : "each rule has only one lookback";
        if (study.objective() != Objective.SHARPE) {
            unused(mention("objective"), reason, warnings);
        }
        if (study.refit() != 1) {
            unused(mention("refit"), reason, warnings);
        }
        // A ranking sets the selection by itself, and has portfolios anyway.
        boolean selects = study.select() != (study.holdTop().isPresent() ? Select.PORTFOLIO : Select.ASSET);
        if (!spec.walks() && selects) {
            warnings.warn(
                    Concern.UNUSED,
                    mention("select") + " only turns on " + mention("portfolio") + " here, since " + reason);
        } else if (spec.walks() && !spec.averages()) {
            warnings.warn(
                    Concern.UNUSED,
                    reason + ", so there is nothing to choose, yet the test waits until the window is full; "
                            + mention("select") + " average, with no " + mention("windows")
                            + ", tests the whole history");
        }
    }

    private static void unused(String option, String reason, Warnings warnings) {
        warnings.warn(Concern.UNUSED, option + " has no effect, since " + reason);
    }
}
