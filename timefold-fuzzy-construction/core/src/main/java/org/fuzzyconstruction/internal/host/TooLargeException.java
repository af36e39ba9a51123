package org.fuzzyconstruction.internal.host;

/** The tables of a method would be out of all proportion to the problem. */
public final class TooLargeException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
