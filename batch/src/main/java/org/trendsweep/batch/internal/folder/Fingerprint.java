package org.trendsweep.batch.internal.folder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a study's results depend on: its options and the hash of every file that it reads. */
public record Fingerprint(Map<String, String> options, Map<String, String> hashes) {
    /** How this differs from an earlier one, if it does. */
    Optional<String> differenceFrom(Fingerprint earlier) {
        Set<String> names = new LinkedHashSet<>(options.keySet());
        names.addAll(earlier.options.keySet());
        for (String name : names) {
            if (!Objects.equals(options.get(name), earlier.options.get(name))) {
                return Optional.of("the option " + name + " has changed from "
                        + earlier.options.getOrDefault(name, "none") + " to " + options.getOrDefault(name, "none"));
            }
        }
        if (!List.copyOf(hashes.keySet()).equals(List.copyOf(earlier.hashes.keySet()))) {
            return Optional.of("the list of input files has changed");
        }
        return hashes.keySet().stream()
                .filter(file -> !Objects.equals(hashes.get(file), earlier.hashes.get(file))
                        || Sha256.UNKNOWN.equals(hashes.get(file)))
                .findFirst()
                .map(file -> "the input " + file + " has changed, or is a pipe");
    }

    public void write(DataOutput out) throws IOException {
        for (Map<String, String> map : List.of(options, hashes)) {
            out.writeInt(map.size());
            for (Map.Entry<String, String> entry : map.entrySet()) {
                for (String text : List.of(entry.getKey(), entry.getValue())) {
                    out.writeInt(text.length());
                    out.writeChars(text);
                }
            }
        }
    }

    public static Fingerprint read(DataInput in) throws IOException {
        return new Fingerprint(readMap(in), readMap(in));
    }

    private static Map<String, String> readMap(DataInput in) throws IOException {
        Map<String, String> map = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(readText(in), readText(in));
        }
        return map;
    }

    private static String readText(DataInput in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = in.readInt(); left > 0; left--) {
            text.append(in.readChar());
        }
        return text.toString();
    }
}
