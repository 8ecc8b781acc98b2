package org.trendsweep.batch.internal.folder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trendsweep.batch.internal.job.Request;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.table.Sources;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/** What a study's results depend on: its options and the hash of every file that it reads. */
public record Fingerprint(Map<String, String> options, Map<String, String> hashes) {
    /** Stands for the hash of a pipe, which can be read only once. */
    static final String UNREADABLE = "";

    public static Fingerprint of(Request request, Engine engine) {
        List<Path> files = new ArrayList<>(Sources.onDisk(request.inputs()));
        RiskFree.file(request.input()).ifPresent(files::add);
        String[] hashes = new String[files.size()];
        engine.forEach(hashes.length, file -> hashes[file] = hash(files.get(file)));
        Map<String, String> byName = new LinkedHashMap<>();
        for (int file = 0; file < hashes.length; file++) {
            byName.put(files.get(file).toString(), hashes[file]);
        }
        Map<String, String> options = new LinkedHashMap<>(request.options());
        if (request.spec().study().rules().stream().anyMatch(rule -> rule.text().contains("file:"))) {
            options.put("weights-sha256", hash(request.spec().study()));
        }
        return new Fingerprint(options, byName);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String hash(Path file) {
        if (!Files.isRegularFile(file)) {
            return UNREADABLE;
        }
        MessageDigest digest = sha256();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = in.read(buffer)) > 0; ) {
                digest.update(buffer, 0, length);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            // The reader reports it, as that file's problem.
            return "unreadable";
        }
    }

    private static String hash(Study study) {
        MessageDigest digest = sha256();
        study.strategies().stream()
                .filter(strategy -> strategy.rule().text().contains("file:"))
                .forEach(strategy -> {
                    double[] weights = strategy.weights();
                    ByteBuffer bytes = ByteBuffer.allocate((weights.length + 1) * Double.BYTES);
                    bytes.asDoubleBuffer().put(weights).put(Double.NaN);
                    digest.update(bytes);
                });
        return HexFormat.of().formatHex(digest.digest());
    }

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
                        || UNREADABLE.equals(hashes.get(file)))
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
