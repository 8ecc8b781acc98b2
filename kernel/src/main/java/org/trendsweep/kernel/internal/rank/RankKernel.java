package org.trendsweep.kernel.internal.rank;

/** The loops over {@linkplain Row rows}. An array with no index of its own beside it is a row, and each count is padded. */
public interface RankKernel {
    /** Sets {@code sums} to {@code keep × sums + gain × (first - second)}. */
    void accumulate(
            double[] sums,
            double keep,
            double gain,
            double[] first,
            int firstAt,
            double[] second,
            int secondAt,
            int count);

    /** Writes a row of scores, and returns their {@link #countAbove}. */
    int scoreAndCount(Factors factors, double[] scores, double level);

    /** How many of the scores exceed a level. NaN does not. */
    int countAbove(double[] scores, double level, int count);

    /** Writes so many words, with a bit for each score that is set if it exceeds its own cut. No score may be NaN. */
    void markAbove(Factors factors, double[] cuts, int cutsAt, long[] words, int wordsAt, int count);
}
