package org.trendsweep.batch.internal.folder;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.sweep.Study;

/** The text of {@code run.json}, for one machine or a cluster. */
public final class RunRecord {
    /** The version of the output folder's format. */
    private static final int FORMAT_VERSION = 1;

    private final JsonObject json = new JsonObject();

    /** Takes each input's SHA-256 by its name; the empty text where it is not known. */
    public RunRecord(Overview overview, CommandRecord command, Map<String, String> hashes, KernelInfo kernel) {
        List<JsonObject> inputs = new ArrayList<>();
        hashes.forEach((path, hash) -> inputs.add(Json.object("path", path, "sha256", hash)));
        put("product", Manifest.PRODUCT);
        put("format_version", FORMAT_VERSION);
        put("version", Json.VERSION);
        put("command", overview.spec().command());
        put("command_line", command.line());
        put("options", command.options());
        put("windows", overview.windows());
        put("inputs", inputs);
        put("assets", overview.studied());
        put("skipped", overview.skipped());
        Study study = overview.spec().study();
        put(
                "strategies",
                study.lags() > 0 ? study.blend().size() : study.strategies().size());
        put("readings", overview.readings());
        put("assumptions", overview.assumptions());
        put("warnings", overview.warnings().texts());
        describe(kernel).forEach(this::put);
    }

    private void put(String name, @Nullable Object value) {
        json.add(name, Json.of(value));
    }

    public static Map<String, Object> describe(KernelInfo kernel) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("kernel", kernel.name());
        members.put("kernel_reason", kernel.reason());
        members.put("vector_bits", kernel.vectorBits());
        return members;
    }

    /** The options as the user wrote them, and the hash of any weights or facts about assets that those only name. */
    public static Map<String, String> options(CommandRecord command, Map<String, String> canonical) {
        Map<String, String> options = new LinkedHashMap<>(command.options());
        canonical.keySet().stream()
                .filter(key -> key.endsWith("-sha256"))
                .forEach(key -> options.put(key, canonical.get(key)));
        return options;
    }

    /** Adds what only one way of running has. */
    public RunRecord with(String name, Object value) {
        put(name, value);
        return this;
    }

    /** Ends the record with the results' names and sizes. */
    public String text(Timings timings, Map<String, Long> files) {
        put("java", System.getProperty("java.version"));
        put("timings", timings.seconds);
        put("files", files);
        return Json.pretty(json);
    }
}
