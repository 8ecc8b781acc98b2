package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Facts about some of a panel's assets, by their names: a cost of their own, a group, and a weight in portfolios. */
public final class AssetInfo implements Serializable {
    private static final long serialVersionUID = 1;

    /** No facts. */
    public static final AssetInfo NONE = new AssetInfo(new TreeMap<>());

    /** The cost or the weight is NaN, or the group empty, where there is none. */
    private record Facts(double cost, String group, double weight) implements Serializable {}

    private final SortedMap<String, Facts> facts;

    private AssetInfo(SortedMap<String, Facts> facts) {
        this.facts = facts;
    }

    /**
     * Takes costs, one way and as decimals, and the names of groups. An asset may be in either map or in both, and an empty name
     * is no group.
     */
    public static AssetInfo of(Map<String, Double> costs, Map<String, String> groups) {
        return of(costs, groups, Map.of());
    }

    /** The same with weights on any scale. They are checked only by a study that uses them, with {@link Weighting#COLUMN}. */
    public static AssetInfo of(Map<String, Double> costs, Map<String, String> groups, Map<String, Double> weights) {
        SortedMap<String, Facts> facts = new TreeMap<>();

        costs.forEach((asset, cost) -> {
            if (!(cost >= 0 && cost < 1)) {
                throw new BadInputException(mention("assetInfo") + ": the cost of " + asset
                        + " must be at least 0 and below 1, not " + cost);
            }
        });
        for (Set<String> assets : List.of(costs.keySet(), groups.keySet(), weights.keySet())) {
            for (String asset : assets) {
                facts.put(
                        asset,
                        new Facts(
                                costs.getOrDefault(asset, Double.NaN),
                                groups.getOrDefault(asset, ""),
                                weights.getOrDefault(asset, Double.NaN)));
            }
        }
        return new AssetInfo(facts);
    }

    /** The assets that are listed, in alphabetical order. */
    public Set<String> assets() {
        return Collections.unmodifiableSet(facts.keySet());
    }

    /** The asset's own cost, if it has one. */
    public OptionalDouble cost(String asset) {
        Facts own = facts.get(asset);
        return own == null || Double.isNaN(own.cost) ? OptionalDouble.empty() : OptionalDouble.of(own.cost);
    }

    /** The asset's group, if it is in one. */
    public Optional<String> group(String asset) {
        return Optional.ofNullable(facts.get(asset)).map(Facts::group).filter(group -> !group.isEmpty());
    }

    /** The asset's own weight, if it has one. */
    public OptionalDouble weight(String asset) {
        Facts own = facts.get(asset);
        return own == null || Double.isNaN(own.weight) ? OptionalDouble.empty() : OptionalDouble.of(own.weight);
    }

    /** Every group, in alphabetical order. */
    public List<String> groups() {
        return facts.values().stream()
                .map(Facts::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }
}
