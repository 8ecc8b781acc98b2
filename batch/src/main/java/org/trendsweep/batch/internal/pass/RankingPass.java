package org.trendsweep.batch.internal.pass;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.List;
import org.trendsweep.batch.internal.backtest.Scope;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.internal.rank.AssetSlice;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.rank.Ranker;
import org.trendsweep.sweep.internal.rank.Ranking;

/** The pass that ranks the assets against each other. A host cuts each asset into slices, regroups them by block of dates, and has the {@link Ranker} rank each block. */
public record RankingPass(JobSpec spec, PanelSurvey survey, Ranker ranker, Scope scope) implements Serializable {

    /** Refuses a panel that cannot be ranked, as far as the survey can tell. */
    public static RankingPass of(JobSpec spec, PanelSurvey survey, List<String> names) {
        return of(spec, survey, names, Scope.ALL);
    }

    /** The same for a part of the panel. */
    static RankingPass of(JobSpec spec, PanelSurvey survey, List<String> names, Scope scope) {
        requireAssets(spec, survey.assets(), survey.assets());
        survey.requireOneFrequency(mention("holdTop"));
        return new RankingPass(
                spec, survey, new Ranker(spec.study(), names, survey.calendar().size()), scope);
    }

    /** Refuses a finished ranking that had too few assets, now that those too short to study are known. */
    void requireAssets(Ranking ranking) {
        requireAssets(spec, ranking.assets(), ranking.mostAtOnce());
    }

    /** With no asset at all it passes, since the study pass then says what is wrong with each. */
    private static void requireAssets(JobSpec spec, int assets, int atOnce) {
        int slots = spec.study().holdTop().orElseThrow().count();
        if (assets == 1) {
            throw new BadInputException(mention("holdTop")
                    + " ranks assets against each other, but only one can be studied; give a panel of several");
        } else if (assets > 0 && slots > assets) {
            throw new BadInputException(mention("holdTop") + " asks for " + slots + " slots, but only " + assets
                    + " assets can be studied; ask for fewer, or for a percentage");
        } else if (atOnce == 1) {
            throw new BadInputException(mention("holdTop")
                    + " ranks assets against each other, but no two of these have enough history on the same date");
        }
    }

    /** None for an asset that the study will skip. Any thread may call this. */
    public List<AssetSlice> slices(Asset asset) {
        return scope.of(asset, spec.study().assetInfo())
                .map(series -> ranker.slices(series, survey.calendar().membership(series)))
                .orElse(List.of());
    }
}
