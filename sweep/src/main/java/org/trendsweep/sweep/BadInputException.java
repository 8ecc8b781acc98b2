package org.trendsweep.sweep;

import org.trendsweep.sweep.internal.support.Mentions;

/** Data or options that cannot be used. The message names the cause and is written for the end user. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public BadInputException(String message) {
        super(message);
    }

    /** The message, with options under their names in the library. */
    @Override
    public String getMessage() {
        return message(OptionNames.JAVA);
    }

    /** The message, with options as a front end spells them. */
    public String message(OptionNames names) {
        return Mentions.spell(String.valueOf(super.getMessage()), names);
    }
}
