package org.trendsweep.batch.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.Mentions;

/** What is said of a finished job in words and counts, on one machine and on a cluster alike. */
public final class Overview {
    private static final int WARNINGS_SHOWN = 5;

    private final JobSpec spec;
    private final List<String> windows;
    private final int studied;
    private final int skipped;
    private final List<String> readings;
    private final List<String> assumptions;
    private final List<String> warnings;

    /**
     * Sums up a job.
     *
     * @param assets every asset, skipped or not
     * @param inputWarnings those about whole files
     * @param only the asset of an input that has just one, whose warnings are then all listed
     */
    public Overview(
            JobSpec asked,
            PanelScan scan,
            List<AssetSummary> assets,
            List<String> readings,
            List<String> inputWarnings,
            @Nullable Asset only) {
        spec = scan.fit(asked);
        List<AssetSummary> valid = assets.stream().filter(AssetSummary::ok).toList();
        windows = spec.walks() ? scan.windows(spec.study()).stream().distinct().toList() : List.of();
        studied = valid.size();
        skipped = assets.size() - studied;
        this.readings = List.copyOf(readings);
        assumptions = Assumptions.of(asked, spec, scan.frequency(), valid);
        List<String> all = new ArrayList<>(inputWarnings);
        List<Rule> omitted = asked.study().omittedRules();
        if (!omitted.isEmpty()) {
            all.add("left out, as they admit none of the lookbacks: "
                    + Words.list(omitted.stream().map(Rule::text).toList(), 3));
        }
        scan.warning().ifPresent(warning -> all.add(Mentions.spell(warning, asked.names())));
        if (only != null) {
            all.addAll(only.warnings());
        } else {
            valid.stream()
                    .filter(asset -> !asset.warning().isEmpty())
                    .forEach(asset -> all.add(asset.name() + ": " + asset.warning()));
        }
        warnings = List.copyOf(all);
    }

    /** Refuses a job in which every asset was skipped. */
    public static void requireSomeAsset(List<AssetSummary> assets) {
        if (assets.stream().noneMatch(AssetSummary::ok)) {
            throw new BadInputException((assets.size() == 1
                            ? ""
                            : "none of the " + assets.size() + " assets can be studied; the first: ")
                    + (assets.isEmpty() ? "there are no rows" : assets.get(0).problem()));
        }
    }

    /** The first few warnings, and a line that says how many more the run's record has. */
    public List<String> firstWarnings(String record) {
        List<String> first = new ArrayList<>(warnings.subList(0, Math.min(warnings.size(), WARNINGS_SHOWN)));
        if (warnings.size() > WARNINGS_SHOWN) {
            first.add(Words.count(warnings.size() - WARNINGS_SHOWN, "more warning") + " in " + record);
        }
        return first;
    }

    /** The job, with its default windows settled. */
    public JobSpec spec() {
        return spec;
    }

    /** In bars. */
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

    public List<String> warnings() {
        return warnings;
    }
}
