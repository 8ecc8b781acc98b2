package org.trendsweep.batch.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.rule.Filters;

/**
 * Rules that differ in one parameter only.
 *
 * @param rules for each of its values, ascending, the index of the rule in the study
 */
record SweptParameter(String name, SortedMap<BigDecimal, Integer> rules) {
    private static final Pattern NUMERIC =
            Pattern.compile(":([a-z-]+)=((?:\\d+\\.?\\d*|\\.\\d+)(?:e-\\d+)?)(?=[:@+]|$)");

    /** Above every stop, since having none is like having the widest. */
    private static final BigDecimal NO_STOP = BigDecimal.valueOf(2);

    /** One rule's numeric parameters. Without a filter it has the value that changes nothing, such as a band of 0. */
    private record Settings(int rule, List<String> names, List<BigDecimal> values) {
        static Settings of(int index, Rule rule) {
            Settings own = new Settings(index, new ArrayList<>(), new ArrayList<>());
            for (Matcher match = NUMERIC.matcher(Filters.baseOf(rule).text()); match.find(); ) {
                own.add(match.group(1), new BigDecimal(match.group(2)));
            }
            Filters filters = Filters.of(rule);
            own.add("band", BigDecimal.valueOf(filters.band()));
            own.add("confirm", BigDecimal.valueOf(filters.confirm()));
            own.add("hold", BigDecimal.valueOf(filters.hold()));
            own.add("stop", filters.stop() == 0 ? NO_STOP : BigDecimal.valueOf(filters.stop()));
            return own;
        }

        private void add(String name, BigDecimal value) {
            names.add(name);
            values.add(value.stripTrailingZeros());
        }
    }

    /** Its values as a map shows them. */
    List<String> labels() {
        return rules.keySet().stream()
                .map(value -> name.equals("stop") && value.compareTo(NO_STOP) == 0 ? "none" : value.toPlainString())
                .toList();
    }

    /**
     * Every swept parameter of every kind of rule, the kind with the best strategy first. Where other parameters are swept too,
     * they are set so as to take in the best strategy that there is.
     *
     * @param best each rule's highest score, or minus infinity if it has none
     */
    static List<SweptParameter> find(List<Rule> rules, double[] best) {
        Map<String, List<Settings>> kinds = new LinkedHashMap<>();
        for (int rule : TopScores.best(best.length, best.length, at -> best[at])) {
            String kind =
                    NUMERIC.matcher(Filters.baseOf(rules.get(rule)).text()).replaceAll(":$1=");
            kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(Settings.of(rule, rules.get(rule)));
        }
        List<SweptParameter> swept = new ArrayList<>();
        for (List<Settings> kind : kinds.values()) {
            for (int parameter = 0;
                    kind.size() > 1 && parameter < kind.get(0).names.size();
                    parameter++) {
                along(parameter, kind)
                        .filter(line -> line.rules.values().stream().anyMatch(rule -> Double.isFinite(best[rule])))
                        .ifPresent(swept::add);
            }
        }
        return swept;
    }

    /** Takes the rules of one kind, the best first. */
    private static Optional<SweptParameter> along(int parameter, List<Settings> kind) {
        Map<List<BigDecimal>, SortedMap<BigDecimal, Integer>> byOthers = new LinkedHashMap<>();
        for (Settings rule : kind) {
            List<BigDecimal> others = new ArrayList<>(rule.values);
            BigDecimal value = others.remove(parameter);
            byOthers.computeIfAbsent(others, unused -> new TreeMap<>()).putIfAbsent(value, rule.rule);
        }
        return byOthers.values().stream()
                .filter(line -> line.size() > 1)
                .findFirst()
                .map(line -> new SweptParameter(kind.get(0).names.get(parameter), line));
    }
}
