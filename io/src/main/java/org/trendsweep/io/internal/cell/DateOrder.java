package org.trendsweep.io.internal.cell;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Times;

/** Settles whether dates such as 01/02/03 have the day, the month or the year first, from all of a column. */
public final class DateOrder {
    /** How many distinct dates are kept to judge whether an order gives evenly spaced dates. */
    private static final int ENOUGH = 400;

    private final Map<DateSpelling, LongArrayList> readings = new EnumMap<>(DateSpelling.class);

    private String example = "";
    private String last = "";
    private int seen;

    private DateOrder() {
        for (DateSpelling order : List.of(DateSpelling.YMD, DateSpelling.DMY, DateSpelling.MDY)) {
            readings.put(order, new LongArrayList());
        }
    }

    public static DateSpelling of(Table table, int firstLine, int column) throws IOException {
        DateOrder order = new DateOrder();
        table.scan(row -> row.line() < firstLine || order.see(row, column));
        return order.decide();
    }

    private boolean see(Row row, int column) {
        String text = row.text(column);
        DateText date = new DateText(text);
        if (text.equals(last)
                || !date.dependsOnOrder()
                || readings.keySet().stream().allMatch(order -> date.time(order) == DateSpelling.INVALID)) {
            // A date that fits none of the remaining orders is reported later, with its line, when the rows are read.
            return true;
        }
        last = text;
        String place = Words.quote(text) + " on line " + row.line();
        example = example.isEmpty() ? place : example;
        for (DateSpelling order : List.copyOf(readings.keySet())) {
            long time = date.time(order);
            LongArrayList days = requireNonNull(readings.get(order));
            if (time == DateSpelling.INVALID) {
                readings.remove(order);
            } else if (days.size() < ENOUGH && (days.isEmpty() || days.get(days.size() - 1) != Times.day(time))) {
                days.add(Times.day(time));
                seen = days.size();
            }
        }
        return readings.size() > 1
                && (seen < ENOUGH
                        || (readings.containsKey(DateSpelling.DMY) && readings.containsKey(DateSpelling.MDY)));
    }

    private DateSpelling decide() {
        // A real series is evenly spaced; read in the wrong order it jumps by months or years.
        List<DateSpelling> even =
                readings.keySet().stream().filter(this::isEven).toList();
        if (readings.size() == 1) {
            return readings.keySet().iterator().next();
        } else if (even.size() == 1 && seen > 12) {
            return even.get(0);
        } else if (readings.size() == 2 && readings.containsKey(DateSpelling.YMD) && !even.contains(DateSpelling.YMD)) {
            return readings.containsKey(DateSpelling.DMY) ? DateSpelling.DMY : DateSpelling.MDY;
        }
        throw new BadInputException("dates such as " + example + " could have the day or the month"
                + (readings.containsKey(DateSpelling.YMD) ? " or the year" : "") + " first; give "
                + readings.keySet().stream()
                        .map(order -> mention(InputOption.DATE_ORDER) + " "
                                + order.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" or ")));
    }

    private boolean isEven(DateSpelling order) {
        long[] days = Arrays.stream(requireNonNull(readings.get(order)).toArray())
                .sorted()
                .distinct()
                .toArray();
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int at = 1; at < days.length; at++) {
            least = Math.min(least, days[at] - days[at - 1]);
            most = Math.max(most, days[at] - days[at - 1]);
        }
        return days.length > 1 && most < 360 && most <= 2 * least + 12;
    }
}
