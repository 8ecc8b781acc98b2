package org.trendsweep.batch.internal.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Words;

/** Every warning of a job, the most serious kind first, and the same in few enough lines to be read. */
public final class JobWarnings {
    /** More findings of one kind than this, about one subject or about several, become one line. */
    private static final int OF_ONE_SUBJECT = 4;

    private static final int OF_SEVERAL_SUBJECTS = 2;

    private final List<Warning> all;

    public JobWarnings(List<Warning> found) {
        List<Warning> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing(Warning::concern));
        all = List.copyOf(sorted);
    }

    public List<Warning> all() {
        return all;
    }

    public List<String> texts() {
        return all.stream().map(Warning::text).toList();
    }

    public List<Warning> of(Concern concern) {
        return all.stream().filter(warning -> warning.concern() == concern).toList();
    }

    /** The assets or files that have a warning of this kind. In a job on one asset, the subject is the empty text. */
    public List<String> subjects(Concern concern) {
        return of(concern).stream().map(Warning::subject).distinct().toList();
    }

    /** A line for each finding, or for each kind that repeats. Takes the name of the place that lists them all. */
    public List<String> grouped(String place) {
        List<String> lines = new ArrayList<>();
        for (int from = 0, to; from < all.size(); from = to) {
            List<Warning> kind = of(all.get(from).concern());
            to = from + kind.size();
            List<String> subjects = subjects(kind.get(0).concern());
            // Warnings of the kind OTHER are unrelated, so more of them are shown before they are folded.
            int most = subjects.size() == 1 || kind.get(0).concern() == Concern.OTHER
                    ? OF_ONE_SUBJECT
                    : OF_SEVERAL_SUBJECTS;
            // Each unused option must be named.
            if (kind.size() <= most || kind.get(0).concern() == Concern.UNUSED) {
                kind.forEach(warning -> lines.add(warning.text()));
            } else {
                lines.add(kind.get(0).concern().title() + ", " + Words.count(kind.size(), "time")
                        + (subjects.size() > 1 ? " (" + Words.list(subjects, 5) + ")" : "")
                        + "; " + place + " has all. The first: " + kind.get(0).text());
            }
        }
        return lines;
    }
}
