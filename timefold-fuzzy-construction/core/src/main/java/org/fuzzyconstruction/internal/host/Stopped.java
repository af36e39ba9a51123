package org.fuzzyconstruction.internal.host;

import java.util.function.BooleanSupplier;

/**
 * Unwinds slow work once the solver wants the phase to end, so that no loop on the way has to watch for that. Whoever
 * holds a result worth keeping catches it.
 */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
        super(null, null, false, false);
    }

    public static void throwIf(BooleanSupplier isStopped) {
        if (isStopped.getAsBoolean()) {
            throw new Stopped();
        }
    }
}
