package org.trendsweep.sweep.internal.support;

import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;

/**
 * Marks the options in a message, so that each front end can spell them its own way. The marks are code points that
 * Unicode reserves for a program's internal use, so a user's text is never mistaken for an option.
 */
public final class Mentions {
    private static final char OPEN = '\ufdd0';
    private static final char CLOSE = '\ufdd1';

    private Mentions() {}

    /**
     * Marks an option's name in the library, for use in a message. {@link #spell} later replaces it with a front end's
     * spelling.
     */
    public static String mention(String name) {
        return OPEN + name + CLOSE;
    }

    public static String mention(Enum<?> option) {
        return mention(option.name());
    }

    /** An error's message with its marks still in it, to be put in another message. */
    public static String marked(BadInputException error) {
        return error.message(Mentions::mention);
    }

    public static String spell(String message, OptionNames names) {
        StringBuilder spelled = new StringBuilder();
        int from = 0;
        for (int close = message.indexOf(CLOSE); close >= 0; close = message.indexOf(CLOSE, close + 1)) {
            int open = message.lastIndexOf(OPEN, close);
            if (open >= from) {
                spelled.append(message, from, open).append(names.spell(message.substring(open + 1, close)));
                from = close + 1;
            }
        }
        return from == 0
                ? message
                : spelled.append(message, from, message.length()).toString();
    }
}
