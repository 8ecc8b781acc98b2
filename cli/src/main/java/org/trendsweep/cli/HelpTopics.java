package org.trendsweep.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trendsweep.batch.JobOption;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help}: the options by topic, and then a command's footer as its examples. */
final class HelpTopics {
    /** The flags that are not in the library's table of options, but belong with its results. */
    private static final List<String> RESULTS =
            List.of("--out", "--format", "--no-report", "--resume", "--replace", "--json", "--html");

    private static final List<String> OTHERS = List.of("--threads", "--kernel", "--help", "--version");

    private HelpTopics() {}

    static CommandLine install(CommandLine command) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = new LinkedHashMap<>(command.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpTopics::options);
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpTopics::examples);
        return command.setHelpSectionMap(sections);
    }

    /** A command's own options, which have no topic, come first. */
    private static String options(CommandLine.Help help) {
        List<OptionSpec> all = help.commandSpec().options();
        Map<String, List<String>> topics = flagsByHeading();
        List<OptionSpec> own = all.stream()
                .filter(option -> topics.values().stream().noneMatch(flags -> flags.contains(option.longestName())))
                .toList();
        StringBuilder text = new StringBuilder(help.optionListExcludingGroups(own));
        topics.forEach((heading, flags) -> {
            List<OptionSpec> options = all.stream()
                    .filter(option -> flags.contains(option.longestName()))
                    .sorted(Comparator.comparingInt(option -> flags.indexOf(option.longestName())))
                    .toList();
            if (!options.isEmpty()) {
                // A short list needs no headings.
                text.append(all.size() < 12 ? "" : help.createHeading("%n" + heading + ":%n"))
                        .append(help.optionListExcludingGroups(options));
            }
        });
        return text.toString();
    }

    private static Map<String, List<String>> flagsByHeading() {
        Map<String, List<String>> topics = new LinkedHashMap<>();
        for (JobOption.Topic topic : JobOption.Topic.values()) {
            List<String> flags = new ArrayList<>(topic == JobOption.Topic.RESULTS ? RESULTS : List.of());
            for (JobOption option : JobFlags.OPTIONS) {
                if (option.topic() == topic) {
                    flags.add("--" + option.name());
                }
            }
            topics.put(heading(topic), flags);
        }
        topics.put("Others", OTHERS);
        return topics;
    }

    private static String heading(JobOption.Topic topic) {
        return switch (topic) {
            case STRATEGIES -> "Strategies";
            case TRADING -> "Trading";
            case SELECTION -> "Choosing lookbacks";
            case PORTFOLIOS -> "Sizing and portfolios";
            case SNOOPING -> "Luck or skill";
            case PERIOD -> "Period, bars and rates";
            case READING -> "Reading files, where detection needs help";
            case RESULTS -> "Results";
        };
    }

    /** Not wrapped, so that each can be copied. */
    private static String examples(CommandLine.Help help) {
        String[] examples = help.commandSpec().usageMessage().footer();
        return examples.length == 0
                ? ""
                : Arrays.stream(examples)
                        .map(example -> "  " + example + System.lineSeparator())
                        .collect(Collectors.joining("", help.createHeading("%nExamples:%n"), ""));
    }
}
