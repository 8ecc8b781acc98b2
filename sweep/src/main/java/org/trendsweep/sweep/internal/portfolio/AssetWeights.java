package org.trendsweep.sweep.internal.portfolio;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;

/** Each asset's weight in a study's portfolios. The largest is 1, so that no weighted return overflows the fixed-point sums. */
public final class AssetWeights {
    private final Weighting weighting;

    /** Empty if the weights are equal. */
    private final Map<String, Double> weights = new HashMap<>();

    public AssetWeights(Study study) {
        weighting = study.weighting();
        AssetInfo info = study.assetInfo();
        if (weighting == Weighting.COLUMN) {
            info.assets().forEach(asset -> info.weight(asset).ifPresent(weight -> weights.put(asset, weight)));
        } else if (weighting == Weighting.GROUP) {
            Map<String, Integer> sizes = new HashMap<>();
            info.assets().forEach(asset -> info.group(asset).ifPresent(group -> sizes.merge(group, 1, Integer::sum)));
            info.assets()
                    .forEach(asset -> info.group(asset)
                            .ifPresent(group -> weights.put(asset, 1.0 / requireNonNull(sizes.get(group)))));
        }
        double largest = weights.values().stream().reduce(Double.MIN_NORMAL, Math::max);
        weights.replaceAll((asset, weight) -> weight / largest);
    }

    /** Refuses a study whose table of assets cannot give its weights. */
    public static void check(Study study) {
        AssetInfo info = study.assetInfo();
        for (String asset : study.weighting() == Weighting.COLUMN ? info.assets() : Set.<String>of()) {
            double weight = info.weight(asset).orElse(0);
            if (weight < 0 || Double.isInfinite(weight)) {
                throw new BadInputException(mention("assetInfo") + ": the weight of " + asset + " is " + weight
                        + ", but a share of the capital must be " + (weight < 0 ? "0 or more" : "finite"));
            }
        }
        AssetWeights all = new AssetWeights(study);
        if (all.weighting != Weighting.EQUAL && all.weights.isEmpty()) {
            throw new BadInputException(all.option() + " needs " + mention("assetInfo") + " with a column '"
                    + (all.weighting == Weighting.GROUP ? "group'" : "weight' of numbers"));
        }
    }

    /** Refuses a panel of these assets if one has no weight, or none has any capital. */
    public void requireFor(List<String> assets) {
        List<String> missing = assets.stream()
                .filter(asset -> weighting != Weighting.EQUAL && !weights.containsKey(asset))
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(option() + " needs a " + (weighting == Weighting.GROUP ? "group" : "weight")
                    + " for every asset, but " + mention("assetInfo") + " has none for " + missing.get(0)
                    + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "")
                    + (weighting == Weighting.GROUP ? "" : "; write each as a number, and 0 to leave an asset out"));
        } else if (!assets.isEmpty() && assets.stream().allMatch(asset -> of(asset) == 0)) {
            throw new BadInputException(
                    option() + ": every asset of the input has the weight 0, so the portfolio would hold nothing");
        }
    }

    private String option() {
        return mention("weighting") + " " + weighting.name().toLowerCase(Locale.ROOT);
    }

    /** The weight of an asset of a panel that {@link #requireFor} has passed. */
    public double of(String asset) {
        return weighting == Weighting.EQUAL ? 1 : requireNonNull(weights.get(asset));
    }
}
