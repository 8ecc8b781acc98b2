package org.trendsweep.bench;

/** A benchmark that computes the wrong thing fails instead of reporting a time. */
final class Checks {
    private Checks() {}

    static void close(double found, double expected, String what) {
        if (!(Math.abs(found - expected) <= 1e-9 * Math.max(1, Math.abs(expected)))) {
            throw new IllegalStateException(what + " is " + found + ", not " + expected);
        }
    }
}
