package org.trendsweep.kernel.internal.tile;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this virtual machine says of itself and of the processor. */
public final class Jvm {
    /** Without the instruction, {@link Math#fma} goes through BigDecimal and is thousands of times slower. */
    public static final boolean HAS_FMA = !flag("UseFMA").equals("false");

    private Jvm() {}

    /** A HotSpot flag's value, or the empty text on a JVM that has no such flag. */
    public static String flag(String name) {
        try {
            HotSpotDiagnosticMXBean bean = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return bean == null ? "" : bean.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError e) {
            return "";
        }
    }

    /** {@code a × b + c}, rounded once as the vector kernel does it, if the processor has the instruction. */
    public static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }
}
