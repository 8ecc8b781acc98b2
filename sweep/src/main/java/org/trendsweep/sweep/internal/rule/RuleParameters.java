package org.trendsweep.sweep.internal.rule;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trendsweep.sweep.BadInputException;

/** The parameters of one rule text. Asking for them in order builds the rule's canonical text. */
final class RuleParameters {
    private final String source;
    private final Map<String, String> unread;
    private final StringBuilder text;

    RuleParameters(String source, String name, Map<String, String> values) {
        this.source = source;
        this.unread = new LinkedHashMap<>(values);
        this.text = new StringBuilder(name);
    }

    boolean has(String key) {
        return unread.containsKey(key);
    }

    String take(String key, String example) {
        String value = unread.remove(key);
        if (value == null) {
            throw bad("it needs " + key + ", as in :" + key + "=" + example);
        }
        text.append(':').append(key).append('=').append(value);
        return value;
    }

    int whole(String key, int least, int example) {
        String value = take(key, Integer.toString(example));
        if (!value.matches("\\d{1,9}") || Integer.parseInt(value) < least || Integer.parseInt(value) > Lookbacks.MAX) {
            throw bad(key + " must be a whole number from " + least + " to " + Lookbacks.MAX + ", not " + value);
        }
        return Integer.parseInt(value);
    }

    /** An average of the named kind, with its lambda under {@code lambdaKey} if it takes one. */
    Average average(String name, String lambdaKey) {
        for (Average.Kind kind : Average.Kind.values()) {
            if (kind.text().equals(name)) {
                return new Average(kind, kind.takesLambda() ? lambda(lambdaKey) : 1);
            }
        }
        throw bad("unknown average '" + name + "'; use " + RuleParser.AVERAGES);
    }

    private double lambda(String key) {
        String value = take(key, "0.8");
        double lambda = value.matches("(\\d+\\.?\\d*|\\.\\d+)(e-\\d{1,3})?") ? Double.parseDouble(value) : Double.NaN;
        if (!(lambda > 0 && lambda <= 1)) {
            throw bad(key + " must be above 0 and at most 1, not " + value);
        }
        return lambda;
    }

    /** The canonical text, once every parameter has been taken. */
    String text() {
        if (!unread.isEmpty()) {
            throw bad("it takes no parameter '" + unread.keySet().iterator().next() + "'");
        }
        return text.toString();
    }

    BadInputException bad(String cause) {
        return new BadInputException("rule '" + source + "': " + cause);
    }
}
