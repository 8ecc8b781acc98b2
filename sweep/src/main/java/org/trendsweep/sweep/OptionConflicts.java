package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import org.trendsweep.sweep.internal.portfolio.AssetWeights;
import org.trendsweep.sweep.internal.rule.Filters;

/** Refuses options of a study that do not go together. */
final class OptionConflicts {
    private OptionConflicts() {}

    /** Takes what the study's own methods do not tell: every rule that was asked for, and which defaults were replaced. */
    static void check(Study study, List<Rule> rules, boolean windowsGiven, boolean capGiven) {
        if (study.select() == Select.AVERAGE && windowsGiven) {
            throw new BadInputException(mention("select") + " average chooses nothing, so it has no windows; leave out "
                    + mention("windows"));
        } else if (study.targetVol().isEmpty() && Double.isFinite(study.maxLeverage())) {
            throw new BadInputException(
                    mention("maxLeverage") + " applies to sized positions; give " + mention("targetVol") + " too");
        } else if (study.borrowCost() > 0 && !study.shortSelling()) {
            throw new BadInputException(mention("borrowCost") + " is paid on short positions, and there are none; give "
                    + mention("short") + " too");
        } else if (study.position() == Position.SCALED) {
            checkScaled(study, rules);
        } else {
            checkSignals(study, capGiven);
        }
        checkRanking(study);
        AssetWeights.check(study);
    }

    /** Takes how many strategies and weights were given, and whether a name or a way to choose was. */
    static void checkBlend(Study study, int strategies, int weights, boolean named, boolean chooses) {
        if (strategies == 0 && (weights > 0 || named)) {
            throw new BadInputException((named ? mention("name") : mention("weights")) + " belongs to a backtest; give "
                    + mention("strategy") + " too");
        } else if (weights > 0 && weights != strategies) {
            throw new BadInputException(
                    mention("weights") + " needs one for each strategy, but has " + weights + " for " + strategies);
        } else if (strategies > 0 && study.lags() == 0 && (chooses || study.select() != Select.AVERAGE)) {
            throw new BadInputException(mention("strategy") + " is fixed, so nothing is chosen; leave out "
                    + mention("select") + ", " + mention("windows") + " and " + mention("acrossRules"));
        }
    }

    private static void checkRanking(Study study) {
        if (study.holdTop().isEmpty()) {
            if (study.relative()) {
                throw new BadInputException(
                        mention("relative") + " goes by the assets' ranks; give " + mention("holdTop") + " too");
            }
        } else if (study.select() == Select.ASSET) {
            throw new BadInputException(
                    mention("holdTop") + " ranks all assets at one lookback, so each cannot choose its own; give "
                            + mention("select") + " portfolio or average");
        } else if (study.weighting() != Weighting.EQUAL) {
            throw new BadInputException(mention("holdTop") + " gives each slot the same capital, so it takes no "
                    + mention("weighting") + "; " + mention("targetVol") + " gives each the same risk");
        }
    }

    private static void checkScaled(Study study, List<Rule> rules) {
        for (Rule rule : rules) {
            if (Filters.of(rule).act()) {
                throw new BadInputException(
                        "the filters of " + rule.text() + " act on Buy and Sell, which " + mention("position")
                                + " scaled does not use; leave them out, and trade less with " + mention("buffer"));
            }
        }
        if (study.buffer() >= study.cap()) {
            throw new BadInputException(
                    mention("buffer") + " must be below " + mention("cap") + ", or no position would ever be opened");
        }
    }

    private static void checkSignals(Study study, boolean capGiven) {
        boolean sized = study.targetVol().isPresent();
        if (capGiven) {
            throw new BadInputException(
                    mention("cap") + " limits scaled forecasts; give " + mention("position") + " scaled too");
        } else if (!sized && study.lags() == 0 && study.volBars().isPresent()) {
            throw new BadInputException(mention("volBars") + " applies to sized positions and to scaled ones; give "
                    + mention("targetVol") + " or " + mention("position") + " scaled too");
        } else if (!sized && study.buffer() > 0) {
            throw new BadInputException(
                    mention("buffer") + " skips small trades, and all-or-nothing positions have none; give "
                            + mention("targetVol") + " or " + mention("position") + " scaled too");
        }
    }
}
