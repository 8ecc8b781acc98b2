package org.trendsweep.sweep.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;

/** A user's own candidates, numbered from 1, with the data on which any of them were fitted. */
public record GivenWeights(String text, List<double[]> candidates, boolean logarithmic, List<Fit> fits)
        implements Rule {
    public GivenWeights(String text, List<double[]> candidates, boolean logarithmic) {
        this(text, candidates, logarithmic, List.of());
    }

    public GivenWeights {
        List<double[]> trimmed = new ArrayList<>();
        for (double[] weights : candidates) {
            int length = weights.length;
            while (length > 0 && weights[length - 1] == 0) {
                length--;
            }
            if (length == 0) {
                throw new BadInputException(
                        text + ": candidate " + (trimmed.size() + 1) + " has no weight other than zero");
            }
            trimmed.add(Arrays.copyOf(weights, length));
        }
        candidates = List.copyOf(trimmed);
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        return IntStream.rangeClosed(1, candidates.size()).toArray();
    }

    @Override
    public double[] weights(int lookback) {
        return candidates.get(lookback - 1).clone();
    }
}
