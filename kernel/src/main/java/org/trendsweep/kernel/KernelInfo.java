package org.trendsweep.kernel;

import org.trendsweep.kernel.internal.Kernels;

/**
 * The kernel that runs.
 *
 * @param name {@code vector} or {@code scalar}
 * @param vectorBits the width of a vector, or 0 for the scalar twin
 * @param reason why this kernel was taken
 */
public record KernelInfo(String name, int vectorBits, String reason) {
    /** The kernel that {@link KernelMode#AUTO} takes in this JVM. */
    public static KernelInfo detect() {
        return Kernels.select(KernelMode.AUTO).info();
    }

    /** Whether this is the vector kernel. */
    public boolean isVector() {
        return vectorBits > 0;
    }
}
