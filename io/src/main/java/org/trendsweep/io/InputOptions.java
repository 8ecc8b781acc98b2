package org.trendsweep.io;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.BadInputException;

/** Immutable settings for reading. Whatever is not set is detected. */
public final class InputOptions implements Serializable {
    private static final long serialVersionUID = 1;

    /** Detects everything. */
    public static final InputOptions DETECT = new InputOptions(new EnumMap<>(InputOption.class));

    private final EnumMap<InputOption, String> values;

    private InputOptions(EnumMap<InputOption, String> values) {
        this.values = values;
    }

    /** These settings with one more; null leaves them as they are. */
    public InputOptions with(InputOption option, @Nullable String value) {
        if (value == null) {
            return this;
        }
        String text = option.choices.isEmpty() ? value : value.toLowerCase(Locale.ROOT);
        if (!option.choices.isEmpty() && !option.choices.contains(text)) {
            throw new BadInputException(
                    mention(option) + " must be one of " + String.join(", ", option.choices) + ", not '" + value + "'");
        }
        EnumMap<InputOption, String> more = new EnumMap<>(values);
        more.put(option, text);
        return new InputOptions(more);
    }

    /** These settings with one left to be detected. */
    public InputOptions without(InputOption option) {
        EnumMap<InputOption, String> fewer = new EnumMap<>(values);
        fewer.remove(option);
        return new InputOptions(fewer);
    }

    /** A setting, if it was given. */
    public Optional<String> get(InputOption option) {
        return Optional.ofNullable(values.get(option));
    }
}
