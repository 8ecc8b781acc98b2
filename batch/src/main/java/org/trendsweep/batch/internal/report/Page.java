package org.trendsweep.batch.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.samskivert.mustache.Mustache;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.BadInputException;

/** Writes one HTML file with its style, data and scripts inside. Users' text reaches it only escaped or as JSON. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    /** The scripts by name, kept because unpacking them again takes a tenth of a report's time. */
    private static final Map<String, byte[]> SCRIPTS = new ConcurrentHashMap<>();

    private Page() {}

    /** Fills the named template from the model; its script of the same name gets the data. */
    public static void write(String name, Map<String, Object> model, JsonObject data, OutputStream target)
            throws IOException {
        String body = Mustache.compiler()
                .withLoader(part -> new StringReader(text(part + ".html")))
                .compile(text(name + ".html"))
                .execute(model);
        String head = Mustache.compiler()
                .compile(text("head.html"))
                .execute(Map.of(
                        "title",
                        requireNonNull(model.get("title")),
                        "style",
                        text("page.css"),
                        "version",
                        Json.VERSION));
        OutputStream out = new BufferedOutputStream(target, 1 << 16);

        // Joined, one character beyond Latin-1 in any part would make the whole page slow to encode.
        for (String part : List.of(
                head, body, "<script id=\"data\" type=\"application/json\">", Json.forHtml(data), "</script>\n")) {
            out.write(part.getBytes(UTF_8));
        }
        for (String script : List.of(
                ECHARTS,
                "charts.js",
                "readout.js",
                "zoom.js",
                "time.js",
                "tables.js",
                "sweep.js",
                "today.js",
                name + ".js")) {
            out.write("<script>\n".getBytes(UTF_8));
            out.write(SCRIPTS.computeIfAbsent(script, Page::bytes));
            out.write("\n</script>\n".getBytes(UTF_8));
        }
        out.write("</body>\n</html>\n".getBytes(UTF_8));
        out.flush();
    }

    /** Refuses a file that is there and is no page of trendsweep's. The error begins with {@code place}. */
    public static void requireReplaceable(Path html, String place) throws IOException {
        if (Files.exists(html) && !isOurs(html)) {
            throw new BadInputException(
                    place + html + " was not written by trendsweep and would be replaced; choose another name");
        }
    }

    private static boolean isOurs(Path html) throws IOException {
        try (InputStream in = Files.newInputStream(html)) {
            return new String(in.readNBytes(512), UTF_8).contains("<meta name=\"generator\" content=\"trendsweep");
        }
    }

    private static byte[] bytes(String resource) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(String resource) {
        return new String(bytes(resource), UTF_8);
    }
}
