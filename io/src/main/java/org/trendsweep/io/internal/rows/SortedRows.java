package org.trendsweep.io.internal.rows;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Times;

/** One asset's rows in date order, without repeats, and where each came from. */
public final class SortedRows {
    public final String name;
    public final AssetColumns columns;
    public final boolean dated;
    public final long[] times;
    public final Warnings warnings = new Warnings();

    private final RowChunk rows;
    private final List<AssetRows> parts;
    private final List<Field> fields;

    /** Each row's place in the files' own order, or null if none has moved. */
    private final int @Nullable [] origins;

    /**
     * Sorts the rows by time, and drops repeats.
     *
     * @param start the first scored time. Before it, two values for one time only mark the row as invalid
     * @param inUtc whether times with an offset become UTC, or stay on the file's clock
     */
    public SortedRows(List<AssetRows> parts, SpillFile spill, long start, boolean inUtc) {
        this.parts = parts;
        AssetRows first = parts.get(0);
        name = first.name;
        columns = first.columns;
        dated = first.dated;
        Set<Field> known = EnumSet.noneOf(Field.class);
        for (AssetRows part : parts) {
            known.addAll(part.columns.byField().keySet());
        }
        fields = List.copyOf(known);
        List<RowChunk> chunks = new ArrayList<>();
        for (AssetRows part : parts) {
            if (!part.problem.isEmpty()) {
                throw new BadInputException(part.problem);
            } else if (part != first
                    && (part.columns.kind() != columns.kind()
                            || !required(part).equals(required(first))
                            || !part.columns.conventions().equals(columns.conventions())
                            || !dated
                            || !part.dated)) {
                throw new BadInputException(first.file + " and " + part.file + " both hold " + Words.quote(name)
                        + " but with different columns; rename one");
            }
            List<Field> own = List.copyOf(part.columns.byField().keySet());
            RowChunk chunk = part.load(spill);
            chunks.add(own.size() == fields.size() ? chunk : chunk.widen(own, fields));
        }
        RowChunk all = chunks.size() == 1 ? chunks.get(0) : RowChunk.join(chunks, fields.size());
        for (int row = 0; !dated && row < all.count; row++) {
            all.times[row] = (row + 1) * Times.DAY;
        }
        if (inUtc) {
            System.arraycopy(instants(all), 0, all.times, 0, all.count);
        }
        origins = rises(all.times) ? null : order(all, inUtc ? all.times : instants(all), start);
        rows = origins == null ? all : all.pick(origins);
        times = rows.times;
        // When clocks go back, an hour repeats. Its bars are placed a millisecond apart after the first hour's last
        // bar, so that times still rise.
        for (int row = 1; origins != null && row < times.length; row++) {
            times[row] = Math.max(times[row], times[row - 1] + 1);
        }
    }

    private static List<Field> required(AssetRows part) {
        return part.columns.byField().keySet().stream()
                .filter(field -> !field.isOptional())
                .toList();
    }

    /** The rows' times in UTC if every row has an offset, and otherwise on the file's clock. */
    private long[] instants(RowChunk all) {
        int field = fields.indexOf(Field.UTC_OFFSET);
        if (field < 0 || Arrays.stream(all.values[field]).anyMatch(Double::isNaN)) {
            return all.times;
        }
        return IntStream.range(0, all.count)
                .mapToLong(row -> all.times[row] - (long) all.values[field][row])
                .toArray();
    }

    private static boolean rises(long[] times) {
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                return false;
            }
        }
        return true;
    }

    private int[] order(RowChunk all, long[] instants, long start) {
        long[] sorted = instants.clone();
        Arrays.sort(sorted);
        // The search finds the same slot for equal times, so a slot that is taken means a repeated date.
        int[] slots = new int[all.count];
        Arrays.fill(slots, -1);
        int repeats = 0;
        int firstRepeat = 0;
        for (int row = 0; row < all.count; row++) {
            int slot = Arrays.binarySearch(sorted, instants[row]);
            int twin = slots[slot];
            if (twin < 0 || Double.isNaN(all.values[0][twin])) {
                slots[slot] = row;
            } else if (!Double.isNaN(all.values[0][row])) {
                int field = firstDifference(all, twin, row);
                if (field < 0) {
                    firstRepeat = repeats++ == 0 ? row : firstRepeat;
                    mergeOpens(all, twin, row);
                } else if (all.times[row] < start) {
                    all.values[0][twin] = NumberSpelling.INVALID;
                } else {
                    throw conflict(all, field, twin, row);
                }
            }
        }
        if (repeats > 0) {
            warnings.warn(
                    Concern.DROPPED,
                    "dropped " + Words.count(repeats, "repeated row") + ", the first on line "
                            + all.lines[firstRepeat]);
        }
        return Arrays.stream(slots).filter(row -> row >= 0).toArray();
    }

    /** Gives the kept row the open that only its repeat has. Two different opens make it invalid, so that neither is used. */
    private void mergeOpens(RowChunk all, int kept, int repeat) {
        int open = fields.indexOf(Field.OPEN);
        if (open < 0 || Double.isNaN(all.values[open][repeat])) {
            return;
        }
        if (Double.isNaN(all.values[open][kept])) {
            // The fields after the open go with it.
            for (int field = open; field < fields.size(); field++) {
                all.values[field][kept] = all.values[field][repeat];
            }
        } else if (all.values[open][kept] != all.values[open][repeat]) {
            all.values[open][kept] = NumberSpelling.INVALID;
        }
    }

    /** The first field in which two rows differ, or -1. */
    private int firstDifference(RowChunk all, int first, int second) {
        for (int field = 0; field < fields.size(); field++) {
            double[] values = all.values[field];
            if (!fields.get(field).isOptional() && Double.compare(values[first], values[second]) != 0) {
                return field;
            }
        }
        return -1;
    }

    private BadInputException conflict(RowChunk all, int field, int first, int second) {
        double[] values = all.values[field];
        String other = file(first).equals(file(second)) ? "" : " of " + file(first);
        return new BadInputException(file(second) + ": line " + all.lines[second] + ", column "
                + label(fields.get(field)) + ": two different values for " + Times.format(all.times[second])
                + ", " + values[second] + " here and " + values[first] + " on line " + all.lines[first] + other
                + "; remove one, or give " + mention(InputOption.ASSET_COLUMN)
                + " if they belong to different assets");
    }

    private String file(int origin) {
        long seen = 0;
        for (AssetRows part : parts) {
            seen += part.rows();
            if (origin < seen) {
                return part.file;
            }
        }
        return parts.get(0).file;
    }

    public String label(Field field) {
        return Words.quote(parts.stream()
                .flatMap(part -> Stream.ofNullable(part.columns.byField().get(field)))
                .findFirst()
                .orElseThrow()
                .label());
    }

    public double[] values() {
        return rows.values[0];
    }

    public double @Nullable [] field(Field field) {
        return fields.contains(field) ? rows.values[fields.indexOf(field)] : null;
    }

    /** An error about one cell. */
    public BadInputException bad(int row, Field field, String cause) {
        return new BadInputException(file(origins == null ? row : origins[row]) + ": line " + rows.lines[row]
                + ", column " + label(field) + ": " + cause);
    }

    /** The times of some rows, in ascending order. Not a copy where they are all the rows. */
    public long[] timesOf(int[] some) {
        if (some.length == times.length) {
            return times;
        }
        long[] picked = new long[some.length];
        for (int at = 0; at < picked.length; at++) {
            picked[at] = times[some[at]];
        }
        return picked;
    }

    /** The rows that have a value. */
    public int[] filled() {
        double[] values = values();
        int[] filled = new int[values.length];
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            filled[count] = row;
            count += Double.isNaN(values[row]) ? 0 : 1;
        }
        return count == filled.length ? filled : Arrays.copyOf(filled, count);
    }
}
