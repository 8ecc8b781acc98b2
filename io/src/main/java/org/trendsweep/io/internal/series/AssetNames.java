package org.trendsweep.io.internal.series;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.TableReader;
import org.trendsweep.io.internal.source.Source;

/** Names the assets of many files. Rows under the same ticker are one asset, in whichever files they are. An asset
 * without a ticker takes its file's name, with as much of the path as makes that unique. */
public final class AssetNames {
    private AssetNames() {}

    public static List<List<AssetRows>> group(List<TableReader> readers) {
        Map<String, List<AssetRows>> named = new HashMap<>();
        ObjectIntHashMap<String> stems = new ObjectIntHashMap<>();
        for (TableReader reader : readers) {
            for (AssetRows part : reader.assets()) {
                if (part.name.isEmpty()) {
                    stems.addTo(reader.source().stem(), 1);
                    stems.addTo("/" + reader.source().nameWithoutExtension(), 1);
                } else {
                    named.computeIfAbsent(part.name, name -> new ArrayList<>(1)).add(part);
                }
            }
        }
        List<List<AssetRows>> assets = new ArrayList<>();
        for (TableReader reader : readers) {
            Source source = reader.source();
            for (AssetRows part : reader.assets()) {
                List<AssetRows> same = named.get(part.name);
                if (same == null) {
                    boolean unique = stems.get(source.stem()) == 1 && !named.containsKey(source.stem());
                    part.name = unique
                            ? source.stem()
                            : stems.get("/" + source.nameWithoutExtension()) == 1
                                            && !named.containsKey(source.nameWithoutExtension())
                                    ? source.nameWithoutExtension()
                                    : source.name();
                    assets.add(List.of(part));
                } else if (same.get(0).equals(part)) {
                    assets.add(same);
                }
            }
        }
        return assets;
    }

    /** Names that differ only in case, accents' encoding or a final stop are kept apart, but may be one asset. */
    public static Optional<String> nearTwins(List<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String plain = (name.chars().allMatch(c -> c < 128)
                            ? name
                            : Normalizer.normalize(name, Normalizer.Form.NFKC))
                    .toLowerCase(Locale.ROOT);
            String twin = seen.put(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, name);
            if (twin != null) {
                return Optional.of(Words.quote(twin) + " and " + Words.quote(name)
                        + " are read as two assets; spell them alike if they are one");
            }
        }
        return Optional.empty();
    }
}
