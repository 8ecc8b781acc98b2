package org.trendsweep.batch;

import static org.trendsweep.batch.Formats.fixed;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.sweep.anatomy.ImpliedWeights;

/** A {@link WeightsPage} of estimated weights beside those of the closest named strategy. */
public final class ImpliedWeightsPage {
    private ImpliedWeightsPage() {}

    /** Writes the chart under the {@link #summary}. Only an earlier page of trendsweep's is replaced. */
    public static void write(ImpliedWeights found, Path html) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        curves.put("estimated", found.weights());
        curves.put(found.closest().text(), found.closest().normalisedWeights());
        WeightsPage.write("The weights behind the returns", summary(found), curves, html);
    }

    /** How well the regression fits and what it found, in two lines. */
    public static List<String> summary(ImpliedWeights found) {
        return List.of(
                "R-squared " + fixed(found.rSquared(), 3) + " on " + Formats.count(found.observations(), "bar")
                        + "; left out " + found.leftOut() + " on which the market barely moved.",
                "The weights peak at lag " + found.peakLag() + ". The closest named strategy is "
                        + found.closest().text() + " (similarity " + fixed(found.similarity(), 3) + ").");
    }
}
