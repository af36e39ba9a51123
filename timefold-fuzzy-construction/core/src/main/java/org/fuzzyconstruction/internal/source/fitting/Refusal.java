package org.fuzzyconstruction.internal.source.fitting;

/** Why a constraint stays with Timefold. The message completes "because", for a user who would like to change that. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
        super(reason, null, false, false);
    }
}
