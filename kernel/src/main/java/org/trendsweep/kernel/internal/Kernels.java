package org.trendsweep.kernel.internal;

import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.dense.ScalarDense;
import org.trendsweep.kernel.internal.dense.VectorDense;
import org.trendsweep.kernel.internal.indicator.ScalarIndicators;
import org.trendsweep.kernel.internal.indicator.VectorIndicators;
import org.trendsweep.kernel.internal.matrix.ScalarMultiply;
import org.trendsweep.kernel.internal.matrix.VectorMultiply;
import org.trendsweep.kernel.internal.rank.ScalarRank;
import org.trendsweep.kernel.internal.rank.VectorRank;
import org.trendsweep.kernel.internal.returns.ScalarReturns;
import org.trendsweep.kernel.internal.returns.VectorReturns;
import org.trendsweep.kernel.internal.select.ScalarSelect;
import org.trendsweep.kernel.internal.select.VectorSelect;
import org.trendsweep.kernel.internal.tile.Jvm;
import org.trendsweep.kernel.internal.tile.Species;

/** Decides once whether the vector kernel can run, and whether it would be the faster one. */
public final class Kernels {
    private Kernels() {}

    /** Returns the kernel; throws {@link UnsupportedOperationException} if a forced vector kernel cannot run. */
    public static Kernel select(KernelMode mode) {
        if (mode == KernelMode.SCALAR) {
            return scalar("it was asked for");
        }
        if (!Probe.OBSTACLE.isEmpty()) {
            if (mode == KernelMode.VECTOR) {
                throw new UnsupportedOperationException("the vector kernel cannot run: " + Probe.OBSTACLE);
            }
            return scalar(Probe.OBSTACLE);
        }
        return mode == KernelMode.VECTOR || Probe.SLOWNESS.isEmpty() ? vector() : scalar(Probe.SLOWNESS);
    }

    private static Kernel scalar(String reason) {
        return new Kernel(
                new KernelInfo("scalar", 0, reason),
                new ScalarIndicators(),
                new ScalarReturns(),
                new ScalarSelect(),
                new ScalarDense(),
                new ScalarRank(),
                new ScalarMultiply());
    }

    private static Kernel vector() {
        return new Kernel(
                new KernelInfo("vector", Species.LANES * Double.SIZE, "the processor and the JVM support it"),
                new VectorIndicators(),
                new VectorReturns(),
                new VectorSelect(),
                new VectorDense(),
                new VectorRank(),
                new VectorMultiply());
    }

    private static final class Probe {
        static final String OBSTACLE = obstacle();
        static final String SLOWNESS = OBSTACLE.isEmpty()
                ? new Platform(
                                System.getProperty("java.vm.name", ""),
                                Runtime.version().feature(),
                                System.getProperty("os.arch", ""),
                                64 * Species.LANES,
                                Jvm::flag)
                        .slowness()
                : "";

        private static String obstacle() {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
                return "Java was started without --add-modules jdk.incubator.vector";
            }
            if (!Jvm.HAS_FMA) {
                return "the processor has no fused multiply-add";
            }
            if (Jvm.flag("TieredStopAtLevel").matches("[0-3]")
                    || System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")) {
                return "the optimising compiler (C2) is turned off";
            }
            return Species.LANES < 2 || Jvm.flag("MaxVectorSize").matches("[048]")
                    ? "the processor has no vectors of 128 bits or more"
                    : "";
        }
    }
}
