package org.trendsweep.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.trendsweep.kernel.KernelMode;

/** A vector that C2 boxes makes a kernel ten times slower and changes no result, so only this would notice. */
class AllocationTest {
    @Test
    void compiledKernelsAllocateNothing() {
        Kernel kernel = Kernels.select(KernelMode.AUTO);
        assumeTrue(kernel.info().vectorBits() >= 256, "narrower vectors lack some instructions");
        Pipeline job = new Pipeline(kernel, 2000, 300, true, Score.SHARPE, false);
        double[] a = new double[4 * 64];
        double[] b = new double[24 * 64];
        double[] c = new double[4 * 24];
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        // The bound only ends a failing run: a passing one stops as soon as the compiler is done.
        for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2); allocated > 0 && System.nanoTime() < end; ) {
            long before = thread.getCurrentThreadAllocatedBytes();
            job.run();
            kernel.multiply(a, 0, b, 0, 64, c, 0, 24);
            allocated = thread.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
