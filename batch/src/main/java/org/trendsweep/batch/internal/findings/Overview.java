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

/** A finished job's counts, readings, assumptions and warnings, on one machine and on a cluster alike. */
public final class Overview {

    private final JobSpec spec;
    private final List<String> windows;
    private final int studied;
    private final int skipped;
    private final List<String> readings;
    private final List<String> assumptions;
    private final JobWarnings warnings;

    /**
     * Sums up a job.
     *
     * @param assets every asset, skipped or not
     * @param inputWarnings those about whole files
     */
    public Overview(
            JobSpec asked,
            PanelSurvey survey,
            List<AssetSummary> assets,
            List<String> readings,
            List<String> inputWarnings) {
        spec = survey.fit(asked);
        List<AssetSummary> valid = assets.stream().filter(AssetSummary::ok).toList();
        windows = spec.walks() ? survey.windows(spec).stream().distinct().toList() : List.of();
        studied = valid.size();
        skipped = assets.size() - studied;
        this.readings = List.copyOf(readings);
        assumptions = Stream.concat(
                        Assumptions.of(asked, spec, survey.frequency(), valid).stream(),
                        (spec.walks() || spec.study().portfolio()) && studied > 1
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
        warnings = new JobWarnings(all);
    }

    /** The job, with its default windows settled. */
    public JobSpec spec() {
        return spec;
    }

    /** The job's windows as text, in bars; empty if it does not walk forward. */
    public List<String> windows() {
        return windows;
    }

    public int studied() {
        return studied;
    }

    public int skipped() {
        return skipped;
    }

    public List<String> readings() {
        return readings;
    }

    /** What the results rest on, a phrase each. */
    public List<String> assumptions() {
        return assumptions;
    }

    public JobWarnings warnings() {
        return warnings;
    }
}
