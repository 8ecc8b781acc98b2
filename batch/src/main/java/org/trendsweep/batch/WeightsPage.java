package org.trendsweep.batch;

import static org.trendsweep.sweep.internal.Mentions.mention;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.report.Page;
import org.trendsweep.batch.internal.report.Thinning;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** A page with one chart of weights by lag, as in Beekhuizen and Hallerbach's exhibits. */
public final class WeightsPage {
    private WeightsPage() {}

    /** Writes the curves, by name, under some lines of text. Only an earlier page of trendsweep's is replaced. */
    public static void write(String title, List<String> lines, Map<String, double[]> curves, Path html) {
        try {
            Page.requireReplaceable(html, mention("html") + ": ");
            JsonObject data = Json.object(
                    "curves",
                    curves.entrySet().stream()
                            .map(curve ->
                                    Json.object("name", curve.getKey(), "points", Thinning.weights(curve.getValue())))
                            .toList());
            try (OutputStream out = Files.newOutputStream(html)) {
                Page.write("weights", Map.of("title", title, "lines", lines), data, out);
            }
        } catch (IOException e) {
            throw new BadInputException(mention("html") + ": cannot write " + Words.cause(e));
        }
    }
}
