package org.trendsweep.io.internal.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What pandas notes in a Parquet file, under the key {@code pandas}. */
public final class PandasMetadata {
    private static final Pattern ZONE = Pattern.compile("\"timezone\": *\"([^\"]+)\"");

    private PandasMetadata() {}

    /** Parquet holds instants in UTC. This is the clock that they were on, or UTC if the note does not say. */
    public static ZoneId zone(String note) {
        Matcher named = ZONE.matcher(note);
        try {
            return named.find() ? ZoneId.of(named.group(1)) : ZoneOffset.UTC;
        } catch (DateTimeException e) {
            return ZoneOffset.UTC;
        }
    }
}
