package org.trendsweep.batch.internal.pass;

import java.util.List;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;

/**
 * One pass over a panel's assets. Each asset is prepared on its own, on any thread. The prepared assets are then added in their
 * order, a batch at a time, so no result depends on the threads or on where a batch ends.
 *
 * @param <P> a prepared asset
 */
public interface PanelPass<P> {
    BatchLimit limit();

    /** Any thread may call this, even while an earlier batch is being added. */
    P prepare(Asset asset);

    /** The steps that add a batch. They may run side by side, but must all end before those of the next batch start. */
    List<Runnable> steps(List<P> batch);

    /** Runs a batch's steps, and waits for them. */
    default void add(List<P> batch, Engine engine) {
        List<Runnable> steps = steps(batch);
        engine.forEach(steps.size(), step -> steps.get(step).run());
    }
}
