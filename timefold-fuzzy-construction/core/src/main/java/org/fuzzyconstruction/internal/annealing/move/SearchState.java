package org.fuzzyconstruction.internal.annealing.move;

import org.fuzzyconstruction.internal.tables.Move;

/** Where one walk stands: the number of each choice's value. */
public final class SearchState {
    final SearchSpace space;
    final int[] values;
    /** The one that is being proposed. */
    final Move move;

    public SearchState(SearchSpace space) {
        this.space = space;
        values = space.start();
        move = new Move(0, values.length);
    }

    public SearchSpace space() {
        return space;
    }

    /** A copy. */
    public int[] values() {
        return values.clone();
    }

    public int valueOf(int choice) {
        return values[choice];
    }

    public void apply(Move taken) {
        for (int i = 0; i < taken.size(); i++) {
            values[taken.choice(i)] = taken.value(i);
        }
    }

    /** Adds to the move, unless the choice has that value already. */
    void propose(int choice, int value) {
        if (values[choice] != value) {
            move.add(choice, value);
        }
    }

    /** Adds to the move that one choice takes another's value. False if it may not. */
    boolean proposeCopy(int choice, int source) {
        int value = space.choice(choice).numberOf(space.choice(source), values[source]);
        propose(choice, value);
        return value != Choice.AS_FOUND;
    }
}
