package org.trendsweep.batch.internal.lags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.rule.Fit;

/** Writes fitted weights as a file for the rule {@code log-file:}. */
public final class FittedWeights {
    private static final String START = "lag,weight";

    private FittedWeights() {}

    /** Refuses a path that a rule cannot name, and a file that is there and holds anything but fitted weights. */
    private static void requireWritable(Path file) {
        if (file.toString().matches("(?s).*[,@+].*")) {
            throw new BadInputException(mention("save") + ": a strategy cannot name a path with a comma, @ or +, as "
                    + file + " is; choose another");
        }
        try {
            if (Files.exists(file) && !isOurs(file)) {
                throw new BadInputException(mention("save") + ": " + file
                        + " holds no fitted weights and would be replaced; choose another name");
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static boolean isOurs(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), UTF_8).startsWith(START + " fitted on ");
        }
    }

    public static void write(Autocorrelations found, Path file) {
        requireWritable(file);
        StringBuilder text =
                new StringBuilder(START + " " + found.fit().map(Fit::heading).orElse("fitted on undated bars") + "\n");
        double[] weights = found.fittedWeights();
        for (int lag = 1; lag <= weights.length; lag++) {
            text.append(lag)
                    .append(',')
                    .append(Words.number(weights[lag - 1], 15))
                    .append('\n');
        }
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(file, text);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static BadInputException cannotWrite(IOException cause) {
        return new BadInputException(mention("save") + ": cannot write " + Words.cause(cause));
    }
}
