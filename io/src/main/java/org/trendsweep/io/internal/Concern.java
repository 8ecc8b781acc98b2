package org.trendsweep.io.internal;

import java.util.Locale;

/** The kinds of warning, the most serious first. The table of warnings has their names, so none may be renamed. */
public enum Concern {
    LOOKBACKS("lookbacks meant for months"),
    FITTED("weights tested where they were fitted"),
    SKIPPED("skipped"),
    QUIET("assets too quiet to size"),
    UNSIZED("sizes that start late or never"),
    COLUMNS("columns chosen by their values"),
    UNITS("assumed units"),
    NO_OPENS("assets with no opens"),
    SUSPECT_OPENS("opens that may not have been traded"),
    CLOCK("times that may be a day early"),
    LEVERAGE("losses of all wealth"),
    DELISTED("prices that end in zeros"),
    SPIKE("spikes that reverse"),
    JUMP("jumps in price"),
    ROLL("unadjusted rolls"),
    SMOOTHED("averaged or stale prices"),
    CALENDAR("years with an unusual number of bars"),
    SPACING("a change of spacing"),
    RESAMPLES("too few resamples"),
    LATE("late prices"),
    STALE("a price that stands still"),
    GAP("a long stretch missing"),
    OPENS("missing or impossible opens"),
    MIDNIGHT("local midnights written in UTC"),
    DROPPED("rows left out"),
    SPLIT("splits applied"),
    FILLED("missing values filled in"),
    RISK_FREE("the risk-free rate's dates"),
    PARTIAL("a partial last bar"),
    SHORT_LIVED("too few bars for some tables"),
    UNUSED("options that have no effect"),
    ENCODING("a guessed character set"),
    OTHER("other matters");

    private final String title;

    Concern(String title) {
        this.title = title;
    }

    /** What heads a group of these warnings. */
    public String title() {
        return title;
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
