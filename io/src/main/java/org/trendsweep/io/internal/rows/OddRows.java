package org.trendsweep.io.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.sweep.BadInputException;

/** Judges the rows that are not data, in the file's order: footers, comments, further tables and damage. */
final class OddRows {
    private final Layout layout;
    private final List<BlockParser.Event> sinceData = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private final List<String> undated = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private int shortRows;
    private int firstShortLine;
    private int untradedRows;
    private boolean ended;

    OddRows(Layout layout) {
        this.layout = layout;
    }

    /** Whether another table has begun. */
    boolean ended() {
        return ended;
    }

    /** Takes the next block's events, and tells whether its rows belong to the first table. */
    boolean accept(BlockParser block) {
        boolean anyData = false;
        for (BlockParser.Event event : block.events) {
            switch (event.kind()) {
                case DATA -> {
                    resume();
                    anyData = true;
                }
                case NO_DATE -> undated.add(Integer.toString(event.line()));
                case REPEATED_HEADER -> ended = !sinceData.isEmpty();
                default -> sinceData.add(event);
            }
            if (ended) {
                warnings.warn(
                        Concern.DROPPED,
                        "only the first table was read; another starts at line "
                                + sinceData.get(sinceData.size() - 1).line() + " with "
                                + Words.quote(
                                        sinceData.get(sinceData.size() - 1).text()));
                break;
            }
        }
        firstShortLine = shortRows == 0 ? block.firstShortLine : firstShortLine;
        shortRows += block.shortRows;
        untradedRows += block.untradedRows;
        return anyData || !ended;
    }

    private void resume() {
        for (BlockParser.Event event : sinceData) {
            if (event.kind() == BlockParser.RowKind.LABELLED) {
                throw BlockParser.notADate(layout, event.line(), event.text());
            } else if (event.kind() == BlockParser.RowKind.OTHER_HEADER) {
                throw new BadInputException("line " + event.line() + ": " + Words.quote(event.text())
                        + " has no date and no number, and may head another table; keep one table in a file");
            }
            comments.add(Integer.toString(event.line()));
        }
        sinceData.clear();
    }

    List<String> warnings() {
        Warnings all = new Warnings().include(warnings);
        sinceData.stream()
                .filter(event -> event.kind() == BlockParser.RowKind.LABELLED)
                .forEach(event -> undated.add(Integer.toString(event.line())));
        if (!undated.isEmpty()) {
            all.warn(
                    Concern.DROPPED,
                    "dropped " + Words.count(undated.size(), "row") + " with no date: line " + Words.list(undated, 3));
        }
        if (!comments.isEmpty()) {
            all.warn(
                    Concern.DROPPED,
                    "passed over " + Words.count(comments.size(), "row") + " of text among the data: line "
                            + Words.list(comments, 3));
        }
        if (untradedRows > 0) {
            all.warn(
                    Concern.DROPPED,
                    "left out " + Words.count(untradedRows, "row")
                            + " whose close and high are zero, as days without a trade");
        }
        if (shortRows > 0) {
            all.warn(
                    Concern.DROPPED,
                    Words.count(shortRows, "row") + " had fewer cells than the header, the first on line "
                            + firstShortLine + "; the file may be cut off");
        }
        return all;
    }
}
