package org.trendsweep.batch.internal.folder;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.table.Manifest;
import org.trendsweep.sweep.Engine;

/** The text of {@code run.json}. */
public final class RunRecord {
    /** The version of the output folder's format. */
    public static final int FORMAT_VERSION = 1;

    private RunRecord() {}

    public static String of(
            Findings findings,
            Fingerprint fingerprint,
            Engine engine,
            Map<String, Double> timings,
            Path ready,
            List<String> files)
            throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("product", Manifest.PRODUCT);
        json.addProperty("format_version", FORMAT_VERSION);
        json.addProperty("version", Json.VERSION);
        json.addProperty("command", findings.spec().command());
        json.addProperty("command_line", findings.commandLine());
        JsonObject options = new JsonObject();
        fingerprint.options().forEach(options::addProperty);
        json.add("options", options);
        json.add(
                "windows",
                Json.of(findings.paths().stream()
                        .map(ReturnPath::window)
                        .distinct()
                        .toList()));
        JsonArray inputs = new JsonArray();
        fingerprint.hashes().forEach((path, hash) -> inputs.add(Json.object("path", path, "sha256", hash)));
        json.add("inputs", inputs);
        json.addProperty("assets", findings.totals().studied().size());
        json.addProperty(
                "skipped",
                findings.totals().summaries().size()
                        - findings.totals().studied().size());
        json.addProperty("strategies", findings.spec().study().strategies().size());
        json.add("readings", Json.of(findings.readings()));
        json.add("assumptions", Json.of(findings.assumptions()));
        json.add("warnings", Json.of(findings.warnings()));
        json.addProperty("kernel", engine.kernel().name());
        json.addProperty("kernel_reason", engine.kernel().reason());
        json.addProperty("vector_bits", engine.kernel().vectorBits());
        json.addProperty("threads", engine.threads());
        json.addProperty("java", System.getProperty("java.version"));
        JsonObject seconds = new JsonObject();
        timings.forEach(seconds::addProperty);
        json.add("timings", seconds);
        JsonObject sizes = new JsonObject();
        for (String file : files) {
            sizes.addProperty(file, Files.size(ready.resolve(file)));
        }
        json.add("files", sizes);
        return Json.pretty(json);
    }
}
