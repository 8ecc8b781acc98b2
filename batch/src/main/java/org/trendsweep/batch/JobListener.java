package org.trendsweep.batch;

/** Hears how a job is going, on the thread that runs it. An exception from any method ends the job. */
@FunctionalInterface
public interface JobListener {
    /** The parts of a job, in their order. A job leaves out those that it does not need. */
    enum Phase {
        /** Reading the input. */
        READING("reading"),
        /** Building and checking each asset, and collecting the panel's dates. */
        SURVEYING("surveying"),
        /** Regrouping the assets' prices by date, for a ranking. */
        ARRANGING("arranging the assets by date"),

        /** Ranking the assets against each other. It counts dates, not assets. */
        RANKING("ranking"),

        /** Summing every strategy's returns, or every lag's products, over the assets. */
        POOLING("pooling"),
        /** Measuring the strategies' portfolios, choosing among them and testing them. */
        MEASURING("measuring the portfolios"),
        /** Running a backtest and its variants. It goes through the assets several times, and ranks them again where it must. */
        VARYING("testing robustness"),

        /** Studying each asset. */
        STUDYING("studying"),
        /** Computing what needs the results of all assets. */
        FINISHING("finishing"),
        /** Writing the output folder's tables and report. */
        WRITING("writing");

        private final String text;

        Phase(String text) {
            this.text = text;
        }

        /** What the job is doing, in a word or a few. */
        public String text() {
            return text;
        }

        /** What {@link JobListener#phase} counts in it: {@code assets} or {@code dates}. */
        public String unit() {
            return this == RANKING ? "dates" : "assets";
        }
    }

    /** The first {@code done} of the panel's assets are finished. */
    void progress(int done, int total);

    /** This many of the bytes of the input files have been read. It is an estimate, and comes before any {@link #progress}. */
    default void reading(long done, long total) {}

    /**
     * A phase has begun, or has done another batch of assets. One asset may take long, so a front end that wants to show life
     * repeats the last phase from a timer.
     *
     * @param done the assets, or other {@linkplain Phase#unit units}, that the phase has done, with those of a checkpoint
     * @param total those of the panel, or 0 if the phase does not go through any
     */
    default void phase(Phase phase, int done, int total) {}

    /** Something that the user should know, such as where earlier results were moved. */
    default void note(String text) {}

    /** Something that the user should check, or a group of such things. {@link JobResult#warnings} has all. */
    default void warning(String text) {}
}
