package org.trendsweep.batch.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.findings.JobWarnings;
import org.trendsweep.io.internal.Words;

/** What every report says besides its results: warnings, how the input was read, assumptions and the command. */
final class ReportNotes {
    private static final int MAX_READINGS = 30;
    private static final int MAX_WARNINGS = 2000;

    private ReportNotes() {}

    /** The start of a page's model. Takes what the page's data has left out, and adds to that. */
    static Map<String, Object> of(Findings findings, List<String> omissions) {
        Map<String, Object> model = new HashMap<>();
        model.put("caveats", Caveats.of(findings));
        model.put("panel", findings.single() == null);
        model.put("assetsSnooped", findings.spec().snoopsAssets());
        model.put("pooled", findings.portfolioGrid() != null);
        model.put("readings", bounded(findings.overview().readings(), MAX_READINGS, "readings", omissions));
        model.put("assumptions", findings.overview().assumptions());
        JobWarnings warnings = findings.overview().warnings();
        List<String> grouped = findings.warningLines("the list below");
        model.put("warned", !grouped.isEmpty());
        model.put(
                "warnings",
                grouped.stream().map(line -> StudyReport.shorten(line, 700)).toList());
        model.put("grouped", grouped.size() < warnings.all().size());
        model.put("findingCount", Words.count(warnings.all().size(), "finding"));
        model.put("findings", bounded(warnings.texts(), MAX_WARNINGS, "warnings", omissions));
        model.put("omissions", omissions);
        model.put("omitted", !omissions.isEmpty());
        model.put("commanded", !findings.commandLine().isEmpty());
        model.put("command", StudyReport.shorten(findings.commandLine(), 20_000));
        return model;
    }

    private static List<String> bounded(List<String> notes, int most, String what, List<String> omissions) {
        if (notes.size() > most) {
            omissions.add("Only " + most + " of " + notes.size() + " " + what + " are listed; run.json has all.");
        }
        return notes.stream()
                .limit(most)
                .map(note -> StudyReport.shorten(note, 400))
                .toList();
    }
}
