package org.trendsweep.io.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.layout.Feed;

/** All rows that one file has for one asset, in the file's order: first those on disk, then those in memory. */
public final class Track {
    final String file;
    final Feed feed;
    final boolean dated;
    String name;

    /** The first thing that was wrong with it, or the empty text. */
    String problem;

    private final List<Spill.Extent> spilled = new ArrayList<>(0);
    private final List<Piece> pieces = new ArrayList<>(0);
    private long rows;

    public Track(String name, String file, Feed feed, boolean dated) {
        this.name = name;
        this.file = file;
        this.feed = feed;
        this.dated = dated;
        problem = feed.problem().isEmpty() ? "" : file + ": " + feed.problem();
    }

    /** Adds rows, or records their fault unless an earlier one is known. */
    public void add(Piece piece, @Nullable String fault) {
        if (fault != null && problem.isEmpty()) {
            problem = file + ": " + fault;
            pieces.clear();
        } else if (problem.isEmpty() && piece.count > 0) {
            pieces.add(piece);
            rows += piece.count;
        }
    }

    public long rows() {
        return rows;
    }

    void spill(Spill spill) {
        if (!pieces.isEmpty()) {
            spilled.add(spill.write(Piece.join(pieces, feed.columns().size())));
            pieces.clear();
        }
    }

    List<Piece> load(Spill spill) {
        List<Piece> all = new ArrayList<>();
        for (Spill.Extent extent : spilled) {
            all.add(spill.read(extent, feed.columns().size()));
        }
        all.addAll(pieces);
        return all;
    }
}
