package org.trendsweep.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.apache.commons.io.input.ProxyInputStream;
import org.trendsweep.io.internal.Limits;

/**
 * Limits the bytes that one compressed file may unpack to. They are counted as they are read, since the sizes that it
 * declares may be false.
 */
public final class UnpackLimit {
    private final String name;
    private long left;

    public UnpackLimit(Source source) throws IOException {
        name = source.name();
        left = Limits.unpackedBytes(Files.size(source.path()));
    }

    public InputStream guard(InputStream unpacked) {
        return new ProxyInputStream(unpacked) {
            @Override
            protected void afterRead(int bytes) {
                left -= Math.max(bytes, 0);
                if (left < 0) {
                    throw Limits.unpacksTooFar(name);
                }
            }
        };
    }
}
