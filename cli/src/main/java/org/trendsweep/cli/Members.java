package org.trendsweep.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trendsweep.batch.Formats;

/** The members of a JSON object, in the order in which they are added. */
final class Members {
    final Map<String, Object> map = new LinkedHashMap<>();

    Members with(String name, Object value) {
        map.put(name, value);
        return this;
    }

    String json() {
        return Formats.json(map);
    }
}
