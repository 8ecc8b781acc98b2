package org.trendsweep.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.findings.JobWarnings;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.Asset;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** Figures, tables and users' text as the result tables and the report write them, for a front end's own output. */
public final class Formats {
    private Formats() {}

    /** A number to so many decimal places, or a dash if it is not finite. */
    public static String fixed(double value, int places) {
        return Figures.fixed(value, places);
    }

    /** A decimal as a percent, or a dash. */
    public static String percent(double value, int places) {
        return Figures.percent(value, places);
    }

    /** A p-value to three places, or {@code <0.001}. */
    public static String probability(double value) {
        return Figures.probability(value);
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        return Words.count(count, noun);
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items, int most) {
        return Words.list(items, most);
    }

    /** The text with each control character replaced, so that a file cannot drive a terminal. */
    public static String printable(String text) {
        return Words.printable(text);
    }

    /** Printable lines of up to 100 characters, broken between words. */
    public static String paragraph(String text) {
        return AlignedTable.paragraph(text);
    }

    /** Printable lines of aligned cells, the headings first. So many first columns go left, and the rest right. */
    public static String table(int textColumns, List<? extends List<?>> rows) {
        AlignedTable table = new AlignedTable(textColumns);
        rows.forEach(row -> table.add(row.toArray()));
        return table.toString();
    }

    /** A line of CSV from texts and numbers. NaN is an empty cell, and a spreadsheet will run no text as a formula. */
    public static String csv(Object... cells) {
        if (cells.length == 0) {
            return "\n";
        }
        CsvRows row = new CsvRows(true);
        for (Object cell : cells) {
            if (cell instanceof Number number) {
                row.real(number.doubleValue());
            } else {
                row.text(cell.toString());
            }
        }
        row.end();
        return row.drain();
    }

    /** Indented JSON from texts, numbers, booleans, arrays of doubles, lists and maps. A number that is not finite is null. */
    public static String json(Map<String, ?> members) {
        return Json.pretty(Json.of(members));
    }

    /**
     * Warnings in few lines, the most serious first, with those that repeat as one.
     *
     * @param input the panel's own warnings
     * @param byAsset each asset's, by its name
     * @param place where the user finds them all
     */
    public static List<String> warnings(List<String> input, Map<String, List<String>> byAsset, String place) {
        List<Warning> all = new ArrayList<>(Warnings.behind(input));
        byAsset.forEach((name, own) -> Warnings.behind(own).forEach(warning -> all.add(warning.about(name))));
        return new JobWarnings(all).grouped(place);
    }

    /**
     * The same for all of a panel's assets, with a warning for each that cannot be read. Throws {@link BadInputException}
     * if none can.
     */
    public static List<String> warnings(Panel panel, String place) {
        List<Warning> all = new ArrayList<>(Warnings.behind(panel.warnings()));
        int invalid = 0;
        for (int index = 0; index < panel.size(); index++) {
            Asset asset = panel.asset(index);
            Warnings.behind(asset.warnings()).forEach(warning -> all.add(warning.about(asset.name())));
            if (asset.series().isEmpty()) {
                all.add(new Warning(Concern.SKIPPED, asset.name(), "skipped: " + asset.problem()));
                invalid++;
            }
        }
        if (invalid > 0 && invalid == panel.size()) {
            throw Inspection.unreadable(panel);
        }
        return new JobWarnings(all).grouped(place);
    }
}
