package org.trendsweep.sweep;

import java.io.Serializable;

/** Spells the options that messages mention, so that a front end can show its own flags or keywords. */
@FunctionalInterface
public interface OptionNames extends Serializable {
    /** The library's own names, in backticks. */
    OptionNames JAVA = name -> "`" + name + "`";

    /** Takes an option's name in the library: a method's such as {@code blockLength}, or a constant's such as {@code DATE_ORDER}. */
    String spell(String name);
}
