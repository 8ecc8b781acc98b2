package org.trendsweep.io.internal;

import java.io.Serializable;

/**
 * Something that the user should check.
 *
 * @param subject the asset or file that it is about, or the empty text
 */
public record Warning(Concern concern, String subject, String message) implements Serializable {
    public Warning about(String other) {
        return new Warning(concern, other, message);
    }

    public String text() {
        return subject.isEmpty() ? message : subject + ": " + message;
    }
}
