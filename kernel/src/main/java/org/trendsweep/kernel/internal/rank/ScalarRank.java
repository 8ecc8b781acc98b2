package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Jvm.fma;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

/** The twin of {@link VectorRank}. */
public final class ScalarRank implements RankKernel {
    @Override
    public void accumulate(
            double[] sums,
            double keep,
            double gain,
            double[] first,
            int firstAt,
            double[] second,
            int secondAt,
            int count) {
        for (int at = 0; at < count; at++) {
            sums[ORIGIN + at] = fma(keep, sums[ORIGIN + at], gain * (first[firstAt + at] - second[secondAt + at]));
        }
    }

    @Override
    public int scoreAndCount(Factors factors, double[] scores, double level) {
        for (int at = 0; at < factors.count; at++) {
            scores[ORIGIN + at] = factors.score(at);
        }
        return countAbove(scores, level, factors.count);
    }

    @Override
    public int countAbove(double[] scores, double level, int count) {
        int above = 0;
        for (int at = ORIGIN; at < ORIGIN + count; at++) {
            above += scores[at] > level ? 1 : 0;
        }
        return above;
    }

    @Override
    public void markAbove(Factors factors, double[] cuts, int cutsAt, long[] words, int wordsAt, int count) {
        for (int word = 0; word < count; word++) {
            long bits = 0;
            for (int at = word * ROWS; at < (word + 1) * ROWS; at++) {
                bits |= (factors.score(at) > cuts[cutsAt + at] ? 1L : 0) << at;
            }
            words[wordsAt + word] = bits;
        }
    }
}
