package org.fuzzyconstruction.internal.host;

/** The user's score code, variable listener or comparator has thrown. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final RuntimeException original;

    public ModelFailure(RuntimeException original) {
        super(original);
        this.original = original;
    }

    public RuntimeException original() {
        return original;
    }
}
