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

/** Facts about some of a panel's assets, by their names: a cost of their own, and a group. */
public final class AssetInfo implements Serializable {
    private static final long serialVersionUID = 1;

    /** No facts. */
    public static final AssetInfo NONE = new AssetInfo(new TreeMap<>());

    /** The cost is NaN, or the group empty, where there is none. */
    private record Facts(double cost, String group) implements Serializable {}

    private final SortedMap<String, Facts> facts;

    private AssetInfo(SortedMap<String, Facts> facts) {
        this.facts = facts;
    }

    /**
     * Takes costs, one way and as decimals, and the names of groups. An asset may be in either map or in both, and an empty name
     * is no group.
     */
    public static AssetInfo of(Map<String, Double> costs, Map<String, String> groups) {
        SortedMap<String, Facts> facts = new TreeMap<>();
        groups.forEach((asset, group) -> facts.put(asset, new Facts(Double.NaN, group)));
        costs.forEach((asset, cost) -> {
            if (!(cost >= 0 && cost < 1)) {
                throw new BadInputException(mention("assetInfo") + ": the cost of " + asset
                        + " must be at least 0 and below 1, not " + cost);
            }
            facts.put(asset, new Facts(cost, groups.getOrDefault(asset, "")));
        });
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
