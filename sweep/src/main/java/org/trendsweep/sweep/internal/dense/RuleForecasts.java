package org.trendsweep.sweep.internal.dense;

import org.trendsweep.kernel.internal.tile.Columns;

/** The forecasts of one rule's strategies on one asset, for all scored bars and the one after the data ends. */
public interface RuleForecasts {
    /** Takes a vector of strategies, each with its index in the plan. The columns last only until it returns. */
    interface Task {
        /** {@code trades} says for each lane how often its forecast changes sides over the scored bars. */
        void run(Columns forecasts, int[] trades);
    }

    /** Passes all the strategies to the task, in order. It may be called again. */
    void forEach(Task task);
}
