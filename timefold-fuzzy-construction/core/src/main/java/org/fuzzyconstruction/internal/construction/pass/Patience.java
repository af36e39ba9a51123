package org.fuzzyconstruction.internal.construction.pass;

/** How long rescheduling may go on without a gain, where its iterations are too dear to go by their number. */
public interface Patience {
    Patience ENDLESS = () -> false;

    boolean hasRunOut();

    default void begin(int unplaced) {}

    /** Fewer items are unplaced than ever. */
    default void renew(int unplaced) {}
}
