package org.trendsweep.batch.internal.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.backtest.Variant.Test;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.rule.Spans;
import org.trendsweep.sweep.internal.support.Mentions;
import org.trendsweep.sweep.internal.support.Times;

/** The variants that test a backtest's robustness. */
public final class Variants {
    private final Study study;
    private final List<Variant> variants = new ArrayList<>();
    private final List<String> omitted = new ArrayList<>();

    /** The same study, held to the backtest's first day. A faster strategy would otherwise start earlier. */
    private final Study aligned;

    /**
     * Lists them.
     *
     * @param firstScored the time of the first bar that any asset scores. A scaled portfolio starts later
     * @param groups those that have an asset in the backtest
     */
    public Variants(Study study, ReturnPath base, long firstScored, List<String> groups) {
        this.study = study;
        aligned = study.toBuilder().from(Times.date(firstScored)).build();
        AssetInfo info = study.assetInfo();
        if (study.borrowCost() > 0
                || study.cost() > 0
                || info.assets().stream().anyMatch(asset -> info.cost(asset).orElse(0) > 0)) {
            IntStream.of(0, 2, 4).forEach(factor -> add(Test.COST, Integer.toString(factor), () -> withCosts(factor)));
        }
        IntStream.of(1, 2, 5)
                .forEach(bars -> add(
                        Test.DELAY,
                        Integer.toString(bars),
                        () -> aligned.toBuilder().delay(study.delay() + bars).build()));
        DoubleStream.of(0.5, 0.75, 1.5, 2)
                .forEach(factor -> add(Test.SPANS, Figures.plain(factor), () -> withSpans(factor)));
        if (base.market().frequency.spacing() != Frequency.Spacing.UNDATED) {
            addDecades(Times.date(firstScored), Times.date(base.market().times[base.bars() - 1]));
        }
        for (String group : groups.size() > 1 ? groups : List.<String>of()) {
            variants.add(new Variant(Test.WITHOUT, group, study, new Scope(Long.MAX_VALUE, group)));
        }
    }

    private void add(Test test, String value, Supplier<Study> changed) {
        try {
            variants.add(new Variant(test, value, changed.get(), Scope.ALL));
        } catch (BadInputException e) {
            omit(test, value, Mentions.marked(e));
        }
    }

    /** Notes that a variant has no result. */
    public void omit(Test test, String value, String reason) {
        omitted.add(test.title() + " " + value + " (" + reason + ")");
    }

    private Study withCosts(int factor) {
        AssetInfo info = study.assetInfo();
        Map<String, Double> costs = new HashMap<>();
        Map<String, String> groups = new HashMap<>();
        Map<String, Double> weights = new HashMap<>();
        for (String asset : info.assets()) {
            info.cost(asset).ifPresent(cost -> costs.put(asset, factor * cost));
            info.group(asset).ifPresent(group -> groups.put(asset, group));
            info.weight(asset).ifPresent(weight -> weights.put(asset, weight));
        }
        return study.toBuilder()
                .cost(factor * study.cost())
                .borrowCost(factor * study.borrowCost())
                .assetInfo(AssetInfo.of(costs, groups, weights))
                .build();
    }

    private Study withSpans(double factor) {
        Map<Strategy, Double> blend = study.blend();
        Study changed = aligned.toBuilder()
                .strategy(blend.keySet().stream()
                        .map(strategy -> Spans.times(factor, strategy))
                        .toList())
                .weights(blend.values().stream().mapToDouble(share -> share).toArray())
                .build();
        if (text(changed).equals(text(study))) {
            throw new BadInputException("the spans round to what they were");
        }
        return changed;
    }

    private void addDecades(LocalDate first, LocalDate last) {
        int firstDecade = Math.floorDiv(first.getYear(), 10) * 10;
        for (int decade = firstDecade; decade <= last.getYear() && last.getYear() >= firstDecade + 10; decade += 10) {
            variants.add(new Variant(
                    Test.DECADE,
                    decade + "s",
                    decade == firstDecade
                            ? study
                            : study.toBuilder().from(LocalDate.of(decade, 1, 1)).build(),
                    new Scope(Times.of(LocalDate.of(decade + 10, 1, 1)), "")));
        }
    }

    /** A backtest's strategies, with commas between. */
    public static String text(Study study) {
        return study.blend().keySet().stream().map(Strategy::text).collect(Collectors.joining(","));
    }

    public List<Variant> all() {
        return variants;
    }

    public List<String> omitted() {
        return omitted;
    }
}
