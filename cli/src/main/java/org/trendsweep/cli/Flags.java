package org.trendsweep.cli;

import java.util.Locale;
import org.trendsweep.sweep.OptionNames;

/** Spells the library's options as flags: {@code blockLength} as {@code --block-length}, {@code DATE_ORDER} as {@code --date-order}. */
public enum Flags implements OptionNames {
    NAMES;

    @Override
    public String spell(String name) {
        return "--" + name.replaceAll("(?<=[a-z])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }
}
