package org.trendsweep.io.internal.shape;

import java.io.Serializable;
import java.util.List;

/**
 * Where a table's data lies.
 *
 * @param firstLine the line at which data begins
 * @param header the header row; where it appears again, another table may begin
 * @param width the number of columns
 * @param high the column of highs beside the one column of prices, or -1
 */
public record TableShape(int firstLine, List<String> header, int width, int high) implements Serializable {}
