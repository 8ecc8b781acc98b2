package org.trendsweep.io.internal.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.table.MappedTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;

/** Folders such as ticker=AAPL/year=2020, which hold what would otherwise be columns of the files inside. */
public final class Partitions {
    private static final Pattern PARTITION = Pattern.compile("([^=]+)=(.+)");

    /** What Spark, DuckDB and Arrow call a partition's files. */
    private static final Pattern PART = Pattern.compile(
            "(?i)(part|data|chunk)?[-_.]?(\\d{1,3}|0\\d{0,4}|\\d{5}-.*|\\p{XDigit}{32}.*|\\p{XDigit}{8}-.*)?(\\.snappy|\\.gz|\\.zstd)?");

    private static final List<String> TIMES = List.of("year", "yr", "quarter", "month", "week", "day", "hour");

    private final Source source;
    private final Map<String, String> values = new LinkedHashMap<>();

    /** The folder above the first partition. */
    private String root = "";

    public Partitions(Source source) {
        this.source = source;
        String[] folders = source.name().indexOf('=') < 0
                ? new String[0]
                : source.name().replace(File.separatorChar, '/').split("/", -1);
        for (int at = 0; at < folders.length - 1; at++) {
            Matcher partition = PARTITION.matcher(folders[at]);
            if (partition.matches()) {
                values.put(partition.group(1), decoded(partition.group(2)));
            } else if (values.isEmpty()) {
                root = folders[at];
            }
        }
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return value;
        }
    }

    private static boolean isTime(String name) {
        return TIMES.contains(Vocabulary.key(name)) || Vocabulary.DATE.contains(Vocabulary.key(name));
    }

    /** Adds a column for each partition that supplies an asset or a date that the table lacks. */
    public TableHead addTo(TableHead head) throws IOException {
        if (values.isEmpty() || head.rows().size() < 2) {
            return head;
        }
        Row header = head.rows().get(0);
        List<String> keys = header.texts().stream().map(Vocabulary::key).toList();
        boolean dated = TableHead.holdsDate(head.rows().get(1))
                || keys.stream()
                        .anyMatch(key -> Vocabulary.DATE.contains(key)
                                && !TIMES.contains(key)
                                && !key.startsWith("index")
                                && !key.equals("time"))
                || (keys.contains("time") && Outline.isDate(head.rows().get(1), keys.indexOf("time"), true));
        boolean named = keys.stream().anyMatch(Vocabulary.ASSET::contains);
        List<String> asked = Stream.of(InputOption.ASSET_COLUMN, InputOption.DATE_COLUMN)
                .flatMap(option -> head.options().get(option).stream())
                .map(Vocabulary::key)
                .toList();
        List<String> added = values.keySet().stream()
                .filter(name -> !keys.contains(Vocabulary.key(name)))
                .filter(name -> asked.contains(Vocabulary.key(name))
                        || (isTime(name) ? !dated : !named && Vocabulary.ASSET.contains(Vocabulary.key(name))))
                .toList();
        if (added.isEmpty() || TableHead.holdsDate(header)) {
            return head;
        }
        Table wider = new MappedTable(
                head.table(), String.join(" and ", added) + " from the folders' names", 1, (in, out, visitor) -> {
                    out.start(in.line());
                    for (int cell = 0; cell < header.size(); cell++) {
                        out.add(in, cell);
                    }
                    added.forEach(
                            name -> out.add(in.line() == header.line() ? name : requireNonNull(values.get(name))));
                    // Keeps any surplus cells, so that a row that is too wide is still reported.
                    for (int cell = header.size(); cell < in.size(); cell++) {
                        out.add(in, cell);
                    }
                    return visitor.test(out);
                });
        return TableHead.of(wider, head.options());
    }

    /**
     * A name for an asset without a ticker, which is the same for its files in all periods, so that they are joined.
     * Empty if the file's own name will do.
     */
    public String assetName() {
        boolean part = PART.matcher(source.stem()).matches();
        if (values.isEmpty() || (!part && values.keySet().stream().noneMatch(Partitions::isTime))) {
            return "";
        }
        List<String> names = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!isTime(name)) {
                names.add(value);
            }
        });
        if (!part || names.isEmpty()) {
            names.add(part && !root.isEmpty() ? root : part ? "data" : source.stem());
        }
        return String.join("/", names);
    }
}
