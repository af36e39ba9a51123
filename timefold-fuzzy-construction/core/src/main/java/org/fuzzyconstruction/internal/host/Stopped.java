package org.fuzzyconstruction.internal.host;

/**
 * Unwinds slow work once its budget is spent, so that no loop on the way has to watch for that. Whoever
 * holds a result worth keeping catches it.
 */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
        super(null, null, false, false);
    }
}
