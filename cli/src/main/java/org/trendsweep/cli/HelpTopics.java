package org.trendsweep.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help}: the options by topic, and then a command's footer as its examples. */
final class HelpTopics {
    /** The topics in their order. A command's own options, which are not here, come before them. */
    private static final List<Topic> TOPICS = List.of(
            new Topic("Strategies", "rules lookbacks"),
            new Topic("Trading", "cost delay short"),
            new Topic("Choosing lookbacks", "windows objective refit across-rules"),
            new Topic(
                    "Sizing and portfolios", "target-vol vol-bars max-leverage select portfolio asset-info benchmark"),
            new Topic("Luck or skill", "snoop resamples seed block-length compare level"),
            new Topic("Period, bars and rates", "from to frequency periods-per-year risk-free risk-free-units"),
            new Topic(
                    "Reading files, where detection needs help",
                    "date-column asset-column price-column return-column values units date-order decimal separator encoding sheet"),
            new Topic("Results", "out format top stats paths no-report resume json html"),
            new Topic("Others", "threads kernel help version"));

    private record Topic(String heading, String flags) {
        boolean holds(OptionSpec option) {
            return List.of(flags.split(" ", -1)).contains(option.longestName().substring(2));
        }
    }

    private HelpTopics() {}

    static CommandLine install(CommandLine command) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = new LinkedHashMap<>(command.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpTopics::options);
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpTopics::examples);
        return command.setHelpSectionMap(sections);
    }

    private static String options(CommandLine.Help help) {
        List<OptionSpec> all = help.commandSpec().options();
        List<OptionSpec> own = all.stream()
                .filter(option -> TOPICS.stream().noneMatch(topic -> topic.holds(option)))
                .toList();
        StringBuilder text = new StringBuilder(help.optionListExcludingGroups(own));
        for (Topic topic : TOPICS) {
            List<OptionSpec> options = all.stream().filter(topic::holds).toList();
            if (!options.isEmpty()) {
                // A short list needs no headings.
                text.append(all.size() < 12 ? "" : help.createHeading("%n" + topic.heading + ":%n"))
                        .append(help.optionListExcludingGroups(options));
            }
        }
        return text.toString();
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
