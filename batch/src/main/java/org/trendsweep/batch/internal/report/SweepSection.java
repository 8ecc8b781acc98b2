package org.trendsweep.batch.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.study.InSample;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.Study;

/** The part of a report that is about fixed lookbacks, in sample: the heat map, the parameters' maps and the two halves. */
final class SweepSection {
    private final JsonObject data;
    private final boolean mapped;
    private final List<String> persistence;

    /** Takes the rules that the page can hide. Rows and dots carry their index among those as a key, or -1. */
    SweepSection(Study study, InSample scores, List<String> keyed, List<String> omissions) {
        List<JsonObject> maps = ParameterMap.of(study, scores.sharpe(), keyed, omissions);
        Persistence halves = new Persistence(scores, study.strategies());
        mapped = !maps.isEmpty();
        persistence = halves.sentences();
        data = Json.object(
                "heat",
                HeatMap.of(study, scores.sharpe(), keyed, omissions),
                "maps",
                maps,
                "halves",
                halves.points(keyed, omissions));
    }

    void addTo(Map<String, Object> model, JsonObject pageData) {
        model.put("mapped", mapped);
        model.put("halved", !persistence.isEmpty());
        model.put("persistence", persistence);
        data.entrySet().forEach(member -> pageData.add(member.getKey(), member.getValue()));
    }
}
