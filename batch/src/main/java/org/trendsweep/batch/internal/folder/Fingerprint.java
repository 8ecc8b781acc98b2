package org.trendsweep.batch.internal.folder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a job's results depend on: its {@link CanonicalOptions}, and the hash of every file by its path as the user wrote it. */
public record Fingerprint(Map<String, String> options, Map<String, String> hashes) {
    /**
     * Refuses to go on from a checkpoint unless it has the same options, and files of the same names and content in the same
     * order. Their paths may be written differently, so this returns each path as it was written then.
     */
    public Map<String, String> requireSameAs(Fingerprint earlier) {
        Set<String> names = new LinkedHashSet<>(options.keySet());
        names.addAll(earlier.options.keySet());
        for (String name : names) {
            if (!Objects.equals(options.get(name), earlier.options.get(name))) {
                throw Checkpoint.refusal(
                        "the option " + name + " has changed from " + earlier.show(name) + " to " + show(name));
            }
        }
        if (!fileNames().equals(earlier.fileNames())) {
            throw Checkpoint.refusal("the list of input files has changed");
        }
        Map<String, String> aliases = new HashMap<>();
        Iterator<Map.Entry<String, String>> before = earlier.hashes.entrySet().iterator();
        hashes.forEach((path, hash) -> {
            Map.Entry<String, String> same = before.next();
            if (!hash.equals(same.getValue()) || hash.equals(Sha256.UNKNOWN)) {
                throw Checkpoint.refusal("the input " + path + " has changed, or is a pipe");
            }
            aliases.put(path, same.getKey());
        });
        return aliases;
    }

    private String show(String option) {
        String value = options.getOrDefault(option, "none");
        return value.length() > 200 ? value.substring(0, 200) + "..." : value;
    }

    private List<String> fileNames() {
        return hashes.keySet().stream().map(path -> new File(path).getName()).toList();
    }

    void write(DataOutput out) throws IOException {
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

    static Fingerprint read(DataInput in) throws IOException {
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
