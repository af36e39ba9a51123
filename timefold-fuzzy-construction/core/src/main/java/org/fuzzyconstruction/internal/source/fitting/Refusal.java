package org.fuzzyconstruction.internal.source.fitting;

/** Why a constraint stays with Timefold. The message completes "because", for a user who would like to change that. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean isFinal;

    public Refusal(String reason) {
        this(reason, true);
    }

    private Refusal(String reason, boolean isFinal) {
        super(reason, null, false, false);
        this.isFinal = isFinal;
    }

    static Refusal forLackOfTime() {
        return new Refusal("there was no time left to learn it", false);
    }

    /** False if another try may end otherwise. */
    public boolean isFinal() {
        return isFinal;
    }
}
