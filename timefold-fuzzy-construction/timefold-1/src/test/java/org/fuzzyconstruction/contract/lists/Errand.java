package org.fuzzyconstruction.contract.lists;

/**
 * A plain fact. Errands are equal only if they are the same.
 */
public final class Errand {
    public final int id;
    int load;
    int due;
    int prize;

    /** Null unless it picks up for that one. */
    Errand delivery;

    Errand pickup;

    /** One way, to each errand and then to each home. */
    int[] distances;

    Errand(int id) {
        this.id = id;
    }

    @Override
    public String toString() {
        return "Errand " + id;
    }
}
