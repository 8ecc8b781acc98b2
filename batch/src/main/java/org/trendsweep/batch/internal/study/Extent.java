package org.trendsweep.batch.internal.study;

import java.io.Serializable;

/**
 * How much of a job's tables and tests is wanted. None of this changes a figure.
 *
 * @param top how many strategies of each asset the grid keeps, or 0 for all
 * @param paths whether every out-of-sample bar of each asset is written
 * @param portfolioPaths whether every bar of the portfolios is written, in a study that asks for portfolios
 * @param portfolioOnly whether the snooping tests leave out the single assets
 * @param trades whether each asset's trades are written
 */
public record Extent(int top, boolean paths, boolean portfolioPaths, boolean portfolioOnly, boolean trades)
        implements Serializable {
    public static final Extent USUAL = new Extent(0, false, true, false, false);
}
