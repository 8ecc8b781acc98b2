package org.trendsweep.batch.internal.backtest;

import java.io.Serializable;
import java.util.Locale;
import org.trendsweep.sweep.Study;

/**
 * A backtest with one thing changed.
 *
 * @param value by how much, or which decade or group
 */
public record Variant(Test test, String value, Study study, Scope scope) implements Serializable {
    /** What is changed. */
    public enum Test {
        BASE("as given"),
        COST("costs times"),
        DELAY("delay plus"),
        SPANS("spans times"),
        DECADE("only the"),
        WITHOUT("without");

        private final String title;

        Test(String title) {
            this.title = title;
        }

        /** The words before a variant's value. */
        public String title() {
            return title;
        }

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Variant base(Study study) {
        return new Variant(Test.BASE, "", study, Scope.ALL);
    }
}
