package org.trendsweep.sweep;

/** Data or options that cannot be used. The message names the cause and is written for the end user. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public BadInputException(String message) {
        super(message);
    }
}
