package org.trendsweep.cli;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What the user typed, without what changes no result. */
public final class Invocation {
    private static final Set<String> NEUTRAL =
            Set.of("--threads", "--kernel", "--out", "--resume", "--replace", "--help", "--version");

    private Invocation() {}

    /** Every option that has a value, given or default. */
    public static Map<String, String> options(CommandSpec command) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("command", command.name());
        for (CommandLine.Model.OptionSpec option : command.options()) {
            Object value = option.getValue();
            if (value != null
                    && !NEUTRAL.contains(option.longestName())
                    && !option.longestName().equals("--no-report")) {
                options.put(
                        option.longestName().substring(2),
                        value instanceof Enum<?> named ? named.name().toLowerCase(Locale.ROOT) : value.toString());
            }
        }
        if (options.containsKey("hold-top")
                && options.containsKey("select")
                && !command.commandLine().getParseResult().hasMatchedOption("--select")) {
            // This is the one default that depends on another option.
            options.put("select", "portfolio");
        }
        return options;
    }

    /** The command line for a POSIX shell. */
    public static String line(CommandSpec command) {
        StringJoiner line =
                new StringJoiner(" ", command.qualifiedName() + " ", "").setEmptyValue(command.qualifiedName());
        CommandLine.ParseResult parsed = command.commandLine().getParseResult();
        new LinkedHashSet<>(parsed.matchedPositionals())
                .forEach(positional -> positional.originalStringValues().forEach(value -> line.add(quoted(value))));
        for (CommandLine.Model.OptionSpec option : new LinkedHashSet<>(parsed.matchedOptions())) {
            if (!NEUTRAL.contains(option.longestName())) {
                List<String> values = option.originalStringValues();
                line.add(option.longestName()
                        + (option.typeInfo().isBoolean() ? "" : " " + quoted(values.get(values.size() - 1))));
            }
        }
        return line.toString();
    }

    static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
