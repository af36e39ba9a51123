package org.fuzzyconstruction.internal.host;

/** The user's score code, variable listener or comparator has thrown. That may be an error, such as a failed assertion. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Throwable original;

    public ModelFailure(Throwable original) {
        super(original);
        this.original = original;
    }

    public Throwable original() {
        return original;
    }

    /** Throws what the user's code threw, as Timefold would have. The return type lets a caller write {@code throw}. */
    @SuppressWarnings("unchecked") // Kotlin throws checked exceptions without declaring them.
    public <T extends Throwable> RuntimeException rethrow() throws T {
        throw (T) original;
    }
}
