package org.trendsweep.kernel;

/** Which kernel a study asks for. */
public enum KernelMode {
    /** The vector kernel where it can run, otherwise its scalar twin. */
    AUTO,
    /** The vector kernel, or an error. */
    VECTOR,
    /** The scalar twin. */
    SCALAR
}
