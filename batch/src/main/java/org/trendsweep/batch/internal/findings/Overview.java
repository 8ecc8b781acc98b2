package org.trendsweep.batch.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Warnings;

/**
 * A finished job's counts, readings, assumptions and warnings, on one machine and on a cluster alike.
 *
 * @param spec the job, with its default windows settled
 * @param windows as text, in bars; empty if the job does not walk forward
 * @param assumptions what the results rest on, a phrase each
 */
public record Overview(
        JobSpec spec,
        List<String> windows,
        int studied,
        int skipped,
        List<String> readings,
        List<String> assumptions,
        JobWarnings warnings) {
    /**
     * Sums up a job.
     *
     * @param assets every asset, skipped or not
     * @param inputWarnings those about whole files
     */
    public static Overview of(
            JobSpec asked,
            PanelSurvey survey,
            List<AssetSummary> assets,
            List<String> readings,
            List<String> inputWarnings) {
        JobSpec spec = survey.fit(asked);
        List<AssetSummary> valid = assets.stream().filter(AssetSummary::ok).toList();
        List<String> windows =
                spec.walks() ? survey.windows(spec).stream().distinct().toList() : List.of();
        List<String> assumptions = Stream.concat(
                        Assumptions.of(asked, spec, survey.frequency(), valid).stream(),
                        (spec.walks() || spec.study().portfolio()) && valid.size() > 1
                                ? survey.calendar().assumption().stream()
                                : Stream.empty())
                .toList();
        List<Warning> all = new ArrayList<>(Warnings.behind(inputWarnings));
        all.addAll(Warnings.behind(StudyChecks.of(asked, survey, valid, assets.size())));
        all.addAll(Warnings.behind(
                AssetInfoChecks.of(spec.study().assetInfo(), valid).spell(asked.names())));
        for (AssetSummary asset : assets) {
            if (!asset.ok()) {
                all.add(new Warning(Concern.SKIPPED, asset.name(), "skipped: " + asset.problem()));
            } else {
                asset.warnings()
                        .forEach(warning -> all.add(assets.size() == 1 ? warning : warning.about(asset.name())));
            }
        }
        return new Overview(
                spec,
                windows,
                valid.size(),
                assets.size() - valid.size(),
                List.copyOf(readings),
                assumptions,
                new JobWarnings(all));
    }
}
