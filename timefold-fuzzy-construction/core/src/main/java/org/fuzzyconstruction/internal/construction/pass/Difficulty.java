package org.fuzzyconstruction.internal.construction.pass;

/** Weighs items on one board. The heaviest goes next. */
public interface Difficulty {
    double of(int item);

    /** Whether weights change as other items are placed. */
    boolean isDynamic();

    /** Whether weights depend on the number of placed neighbours. */
    boolean countsNeighbours();

    /** Whether equal weights are common, so that the order among them has to be kept. */
    default boolean hasTies() {
        return true;
    }
}
