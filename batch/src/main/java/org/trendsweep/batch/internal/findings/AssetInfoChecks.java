package org.trendsweep.batch.internal.findings;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;

/** Checks the table of assets' costs and groups against the assets of the input. */
public final class AssetInfoChecks {
    private AssetInfoChecks() {}

    /** A table may list more assets than the input has, but only if it lists all of those. Otherwise a name may be misspelt. */
    public static void requireKnown(AssetInfo info, List<String> names) {
        Set<String> known = Set.copyOf(names);
        List<String> unknown =
                info.assets().stream().filter(name -> !known.contains(name)).toList();
        List<String> unlisted =
                names.stream().filter(name -> !info.assets().contains(name)).toList();
        if (!unknown.isEmpty() && !unlisted.isEmpty()) {
            throw new BadInputException(mention("assetInfo") + " lists " + Words.count(unknown.size(), "unknown asset")
                    + ": " + Words.list(unknown.stream().map(Words::quote).toList(), 5) + "; the input has "
                    + unlisted.stream()
                            .filter(unknown.get(0)::equalsIgnoreCase)
                            .findFirst()
                            .map(Words::quote)
                            .orElse(Words.list(
                                    unlisted.stream().map(Words::quote).toList(), 5))
                    + ", which it does not list. Correct the names, or list every asset");
        }
    }

    static Warnings of(AssetInfo info, List<AssetSummary> studied) {
        Warnings warnings = new Warnings();
        List<String> unlisted = studied.stream()
                .map(AssetSummary::name)
                .filter(name -> !info.assets().contains(name))
                .toList();
        if (!info.assets().isEmpty() && !unlisted.isEmpty()) {
            warnings.warn(
                    Concern.OTHER,
                    mention("assetInfo") + " does not list " + Words.list(unlisted, 3)
                            + "; such an asset has the common cost and no group");
        }
        Map<String, String> spellings = new HashMap<>();
        for (String group : info.groups()) {
            String letters = Normalizer.normalize(group, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\s.,_]", "");
            String twin = spellings.putIfAbsent(letters, group);
            if (twin != null) {
                warnings.warn(
                        Concern.OTHER,
                        mention("assetInfo") + " has the groups " + Words.quote(twin) + " and " + Words.quote(group)
                                + ", which look alike but are kept apart");
            }
        }
        return warnings;
    }
}
