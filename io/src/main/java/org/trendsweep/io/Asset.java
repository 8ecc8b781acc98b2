package org.trendsweep.io;

import java.util.List;
import java.util.Optional;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;

/**
 * One asset of the input, and how it was read.
 *
 * @param name its name, which no other asset of the panel has
 * @param file where it came from; empty for a series in memory
 * @param column the column of its values
 * @param kind {@code price}, {@code return} or {@code yield}
 * @param series its bars, unless it is invalid
 * @param problem why it is invalid, or the empty text
 * @param values the number of rows with a value
 * @param firstDate of those rows, in ISO form
 * @param lastDate of those rows
 * @param firstValue as read; returns and yields are decimals
 * @param lastValue as read
 * @param gaps the number of places at which rows are missing
 * @param warnings what the user should check
 */
public record Asset(
        String name,
        String file,
        String column,
        String kind,
        Optional<Series> series,
        String problem,
        int values,
        String firstDate,
        String lastDate,
        double firstValue,
        double lastValue,
        int gaps,
        List<String> warnings) {
    /** The series; throws {@link BadInputException} with the problem if there is none. */
    public Series require() {
        return series.orElseThrow(() -> new BadInputException(problem));
    }
}
