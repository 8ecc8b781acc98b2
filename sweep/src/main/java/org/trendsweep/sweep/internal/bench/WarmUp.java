package org.trendsweep.sweep.internal.bench;

import java.util.concurrent.CancellationException;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/**
 * Gets the vector kernel compiled while a command is still parsing its options and reading. Until C2 has compiled it,
 * vector code is hundreds of times slower.
 */
public final class WarmUp extends Thread {
    private static volatile boolean overtaken;

    private WarmUp() {
        super("trendsweep-warm-up");
        setDaemon(true);
    }

    /** Starts on a thread of its own, unless there is no core to spare. */
    public static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            overtaken = false;
            new WarmUp().start();
        }
    }

    /** Called as a study starts. A real one gets the kernel compiled just as well, so the warm-up then leaves it the cores. */
    public static void giveWay() {
        if (!overtaken && !(currentThread() instanceof WarmUp)) {
            overtaken = true;
        }
    }

    /** A small study that takes the branches of a usual one, so that the compiled code will not be thrown away. */
    @Override
    public void run() {
        try (Engine engine = Engine.create(1, KernelMode.AUTO)) {
            Study study = Study.builder()
                    .rules("dcm:ma=sma:s=1,p-lma")
                    .lookbacks("1-12")
                    .windows("rolling:100,expanding:100")
                    .build();
            // A series too short to start any compilation goes first, so that every branch has been seen by then.
            for (int bars : new int[] {250, 1000}) {
                if (engine.kernel().isVector()) {
                    engine.cancelledWhen(() -> overtaken).run(study, RandomWalks.one(0, bars));
                }
            }
        } catch (CancellationException e) {
            // A real study has taken over.
        } catch (OutOfMemoryError e) {
            // The command itself has filled the heap, and reports that.
        }
    }
}
