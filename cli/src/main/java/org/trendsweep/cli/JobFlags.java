package org.trendsweep.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobOption;
import org.trendsweep.batch.JobOption.Topic;
import org.trendsweep.batch.JobOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes flags from the library's table of options, as mixins for picocli, and hands their values back to the library. */
public final class JobFlags {
    static final List<JobOption> OPTIONS = JobOption.all(Flags.NAMES);

    private JobFlags() {}

    /** The flags that every kind of job takes. */
    public static CommandSpec shared() {
        return of(JobFlags::isShared);
    }

    /** The other flags that this kind of job takes. */
    public static CommandSpec own(JobKind kind) {
        return of(option -> !isShared(option) && (option.kinds().contains(kind) || isAlwaysOn(option, kind)));
    }

    /** Such a flag is accepted, and changes nothing. */
    private static boolean isAlwaysOn(JobOption option, JobKind kind) {
        return option.name().equals("trades") && (kind == JobKind.BACKTEST);
    }

    /** The flags that say how to read the input. */
    static CommandSpec input() {
        return of(option -> option.topic() == Topic.PERIOD || option.topic() == Topic.READING);
    }

    static CommandSpec of(Predicate<JobOption> wanted) {
        CommandSpec flags = CommandSpec.create();
        for (JobOption option : OPTIONS) {
            if (wanted.test(option)) {
                flags.addOption(flag(option));
            }
        }
        return flags;
    }

    private static boolean isShared(JobOption option) {
        return option.kinds().size() == JobKind.values().length;
    }

    private static OptionSpec flag(JobOption option) {
        // A rate stays a text, so that run.json shows it as it was typed.
        Class<?> type = option.syntax() == JobOption.Syntax.RATE ? String.class : option.type();
        return OptionSpec.builder("--" + option.name())
                .type(type)
                .paramLabel(option.label())
                .description(option.help().replace("%", "%%").split("\n", -1))
                .initialValue(option.defaultValue())
                .userObject(option)
                .build();
    }

    /** The values of some mixins' flags, for a command that runs no job. */
    static JobOptions values(CommandSpec command, CommandSpec... mixins) {
        JobOptions values = new JobOptions(new Console(command)::warning);
        for (CommandSpec flags : mixins) {
            flags.options().forEach(flag -> apply(command, flag, values::set));
        }
        return values;
    }

    /** Gives the setter the name and value of each option of a job. Those that the job would not use get a note instead. */
    public static void apply(CommandSpec command, JobKind kind, BiConsumer<String, Object> setter) {
        boolean snoops = kind != JobKind.RUN || command.findOption("--snoop").<Boolean>getValue();
        List<OptionSpec> used = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (OptionSpec flag : command.options()) {
            if (flag.userObject() instanceof JobOption option) {
                if (option.kinds().contains(kind) && (snoops || option.topic() != Topic.SNOOPING)) {
                    used.add(flag);
                } else if (isTyped(command, flag) && !option.name().equals("snoop") && !isAlwaysOn(option, kind)) {
                    unused.add(flag.longestName());
                }
            }
        }
        if (!unused.isEmpty()) {
            String names = String.join(", ", unused);
            new Console(command)
                    .note(
                            kind == JobKind.SNOOP
                                    ? "snoop tests fixed lookbacks, so it does not use " + names
                                            + "; run --snoop does both"
                                    : "without --snoop there are no snooping tests, so the run does not use " + names);
        }
        for (OptionSpec flag : used) {
            apply(command, flag, setter);
        }
    }

    /** A default is not passed on, since some warnings depend on whether the user chose the value. The demo's own values are. */
    private static void apply(CommandSpec command, OptionSpec flag, BiConsumer<String, Object> setter) {
        JobOption option = (JobOption) flag.userObject();
        Object value = flag.getValue();
        if (isTyped(command, flag) || !Objects.equals(value, option.defaultValue())) {
            setter.accept(option.name(), value);
        }
    }

    private static boolean isTyped(CommandSpec command, OptionSpec flag) {
        return command.commandLine().getParseResult().hasMatchedOption(flag.longestName());
    }
}
