package org.trendsweep.batch;

import java.util.List;
import org.trendsweep.io.internal.Warnings;

/**
 * Something to check in the input, as a row of a job's table of warnings has it.
 *
 * @param kind such as {@code spike}
 * @param subject the asset or file that it is about, or the empty text
 * @param message what was found
 */
public record InputWarning(String kind, String subject, String message) {
    /** From a panel's or an asset's warnings. */
    static List<InputWarning> behind(List<String> texts) {
        return Warnings.behind(texts).stream()
                .map(warning -> new InputWarning(warning.concern().text(), warning.subject(), warning.message()))
                .toList();
    }

    /** The subject and the message in one line. */
    public String text() {
        return subject.isEmpty() ? message : subject + ": " + message;
    }
}
