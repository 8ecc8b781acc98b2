package org.trendsweep.sweep.internal.rule;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;

/** Reads rule texts, with their ranges, lists, averages and filters. */
public final class RuleParser {
    /** Refuses rules that name a file, since this module reads none. */
    public static final RuleParser BUILT_IN = new RuleParser((path, logarithmic) -> {
        throw new BadInputException("cannot read the weights file " + path + " here; load it and use Rules.of");
    });

    static final String AVERAGES = "sma, lma, ema, rema, tma, ewma, dema or tema";

    private static final String PAPER = "mom,p-rema:lambda=0.8,p-sma,p-lma,d-rema:lambda=0.9,dcm:ma=ema:lambda=0.8:s=2";

    /** No rule's name is a number or a kind of average, so a comma before one of those goes on with a parameter's list. */
    private static final Pattern BETWEEN_RULES = Pattern.compile(
            "(?i),(?!\\s*(?:-?[\\d.]|(?:" + AVERAGES.replace(" or ", "|").replace(", ", "|") + ")\\b))");

    private final BiFunction<String, Boolean, Rule> files;

    /** A parser that gets {@code file:PATH} and {@code log-file:PATH} from a function of the path and the flag. */
    public RuleParser(BiFunction<String, Boolean, Rule> files) {
        this.files = files;
    }

    public List<Rule> rules(String texts) {
        List<Rule> rules = new ArrayList<>();
        for (String part : BETWEEN_RULES.split(texts, -1)) {
            String text = part.strip();
            FilterText filters = new FilterText(text);
            rules.addAll(filtered(unfiltered(filters.rest), filters.expand(), text));
            ParameterValues.requireFew(rules.size(), text);
        }
        return rules;
    }

    private List<Rule> unfiltered(String text) {
        if (text.equalsIgnoreCase("paper")) {
            return rules(PAPER);
        }
        return text.contains("@") || isAverage(text) || TradersSpelling.matches(text)
                ? List.of(new Blend(members(text)))
                : expand(text);
    }

    /** See {@link org.trendsweep.sweep.Rules#filtered}. */
    public static List<Rule> filtered(Rule rule, String text) {
        FilterText filters = new FilterText(text.startsWith(":") ? text : ":" + text);
        if (!filters.rest.isEmpty()) {
            throw new BadInputException("cannot read the filters '" + text
                    + "'; write them like band=0.01:confirm=2..5:hold=5,10:stop=0.1");
        }
        return filtered(List.of(rule), filters.expand(), text);
    }

    private static List<Rule> filtered(List<Rule> bases, List<Filters> combinations, String text) {
        ParameterValues.requireFew((long) bases.size() * combinations.size(), text);
        List<Rule> rules = new ArrayList<>();
        for (Rule base : bases) {
            for (Filters filters : combinations) {
                rules.add(Filtered.of(base, filters));
            }
        }
        return rules;
    }

    public Strategy strategy(String text) {
        if (text.equalsIgnoreCase("paper")) {
            throw new BadInputException(
                    "paper stands for six rules; a strategy is one rule at one lookback, as in p-sma@9");
        }
        FilterText filters = new FilterText(text);
        List<Strategy> members =
                members(filters.rest).stream().map(RuleParser::withOnlyColumn).toList();
        List<Filters> combinations = filters.expand();
        if (members.stream().anyMatch(member -> member.lookback() == 0)) {
            throw new BadInputException("strategy '" + text + "' needs a lookback: write RULE@LOOKBACK, as in p-sma@9");
        } else if (combinations.size() > 1) {
            throw new BadInputException("'" + text + "': a strategy is one rule, not a range");
        }
        Blend blend = new Blend(members);
        Rule rule = members.size() == 1 ? members.get(0).rule() : blend;
        return new Strategy(Filtered.of(rule, combinations.get(0)), blend.admitted(new int[0])[0]);
    }

    /** A file with one column of weights needs no lookback. */
    private static Strategy withOnlyColumn(Strategy member) {
        return member.rule() instanceof GivenWeights given && given.candidates().size() == 1
                ? new Strategy(given, 1)
                : member;
    }

    /** Strategies with commas between. */
    public List<Strategy> strategies(String texts) {
        return Arrays.stream(BETWEEN_RULES.split(texts, -1))
                .map(text -> strategy(text.strip()))
                .toList();
    }

    /** The rule whose only candidate is this strategy. */
    public static Rule fixed(Strategy strategy) {
        Rule rule = strategy.rule();
        return Arrays.equals(rule.admitted(new int[0]), new int[] {strategy.lookback()})
                ? rule
                : Filtered.of(
                        new Blend(List.of(new Strategy(Filters.baseOf(rule), strategy.lookback()))), Filters.of(rule));
    }

    /** A file's name may have a plus of its own. */
    static boolean isAverage(String text) {
        return text.contains("+") && (text.contains("@") || !isFile(text));
    }

    private List<Strategy> members(String text) {
        List<Strategy> members = new ArrayList<>();
        for (String written : text.split("\\+", -1)) {
            String member = TradersSpelling.spelledOut(written.strip());
            int at = member.lastIndexOf('@');
            List<Rule> rules = expand((at < 0 ? member : member.substring(0, at)).strip());
            if (rules.size() != 1) {
                throw new BadInputException("'" + member + "': a strategy is one rule, not a range");
            }
            members.add(new Strategy(
                    rules.get(0),
                    at < 0 ? 0 : lookback(rules.get(0), member.substring(at + 1).strip())));
        }
        return members;
    }

    private static int lookback(Rule rule, String text) {
        int lookback = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (lookback < 1 || lookback > Lookbacks.MAX) {
            throw new BadInputException("the lookback of " + rule.text() + " must be a whole number from 1 to "
                    + Lookbacks.MAX + ", not '" + text + "'");
        }
        if (Arrays.binarySearch(rule.admitted(new int[] {lookback}), lookback) < 0) {
            throw new BadInputException(rule.text() + " does not admit the lookback " + lookback
                    + (rule instanceof GivenWeights ? ": it has fewer columns" : ": it must exceed the fast span"));
        }
        return lookback;
    }

    private static boolean isFile(String text) {
        return text.startsWith("file:") || text.startsWith("log-file:");
    }

    private List<Rule> expand(String text) {
        if (isFile(text)) {
            return List.of(files.apply(text.substring(text.indexOf(':') + 1), text.startsWith("log-")));
        }
        String[] parts = text.toLowerCase(Locale.ROOT).split(":", -1);
        List<Map<String, String>> combinations = List.of(Map.of());
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", -1);
            if (pair.length != 2 || combinations.get(0).containsKey(pair[0].strip())) {
                throw new BadInputException("rule '" + text + "': write each parameter once, as :name=value");
            }
            List<String> values = ParameterValues.of(pair[1].strip(), text);
            ParameterValues.requireFew((long) combinations.size() * values.size(), text);
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> combination : combinations) {
                for (String value : values) {
                    Map<String, String> next = new LinkedHashMap<>(combination);
                    next.put(pair[0].strip(), value);
                    longer.add(next);
                }
            }
            combinations = longer;
        }
        List<Rule> rules = new ArrayList<>();
        for (Map<String, String> combination : combinations) {
            rules.add(create(parts[0], new RuleParameters(text, parts[0], combination)));
        }
        return rules;
    }

    private static Rule create(String name, RuleParameters parameters) {
        if (name.startsWith("p-") || name.startsWith("d-")) {
            Average average = parameters.average(name.substring(2), "lambda");
            return name.startsWith("p-")
                    ? new PriceMinusAverage(parameters.text(), average)
                    : new ChangeOfAverage(parameters.text(), average);
        }
        return switch (name) {
            case "mom" -> new Momentum(parameters.text());
            case "dcm" -> crossover(parameters);
            case "trend", "skip" -> {
                int m = parameters.whole("m", 1, 5);
                yield new Trend(parameters.text(), m, name.equals("skip"));
            }
            case "macd" -> macd(parameters);
            default ->
                throw new BadInputException("unknown rule '" + name
                        + "'; " + mention("rules")
                        + " takes paper, mom, p-AVERAGE, d-AVERAGE, dcm, trend, skip, macd or file:PATH, where AVERAGE is "
                        + AVERAGES + "; or a strategy like sma200 or ema12/26");
        };
    }

    private static Rule crossover(RuleParameters parameters) {
        Average slow = parameters.average(parameters.take("ma", "sma"), "lambda");
        int s = parameters.whole("s", 0, 2);
        Average fast =
                parameters.has("fast-ma") ? parameters.average(parameters.take("fast-ma", "lma"), "fast-lambda") : slow;
        return new Crossover(parameters.text(), fast, s, slow);
    }

    private static Rule macd(RuleParameters parameters) {
        int fast = parameters.whole("fast", 1, 12);
        int signal = parameters.whole("signal", 2, 9);
        Macd.Part part = !parameters.has("part")
                ? Macd.Part.WHOLE
                : switch (parameters.take("part", "trend")) {
                    case "trend", "positive" -> Macd.Part.TREND;
                    case "reversion", "negative" -> Macd.Part.REVERSION;
                    default -> throw parameters.bad("part must be trend or reversion");
                };
        return new Macd(parameters.text(), fast, signal, part);
    }

    /** Whether the rule's text determines its weights. That of a file or of a user's own rule does not. */
    public static boolean isBuiltIn(Rule filtered) {
        Rule rule = Filters.baseOf(filtered);
        if (rule instanceof Blend blend) {
            return blend.members().stream().allMatch(member -> isBuiltIn(member.rule()));
        } else if (rule instanceof FixedLookback fixed) {
            return isBuiltIn(fixed.strategy().rule());
        }

        return rule.getClass().getPackageName().equals(RuleParser.class.getPackageName())
                && !(rule instanceof GivenWeights);
    }
}
