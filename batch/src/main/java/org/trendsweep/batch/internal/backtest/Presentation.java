package org.trendsweep.batch.internal.backtest;

import java.io.Serializable;
import java.util.List;

/**
 * How a backtest is shown.
 *
 * @param title of the report, or the empty text
 * @param versus the outside series to compare with
 */
public record Presentation(String title, List<OutsideSeries> versus) implements Serializable {
    public static final Presentation PLAIN = new Presentation("", List.of());
}
