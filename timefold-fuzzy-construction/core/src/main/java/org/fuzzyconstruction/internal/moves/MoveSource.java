package org.fuzzyconstruction.internal.moves;

import java.util.Collections;
import java.util.Iterator;
import java.util.random.RandomGenerator;

/** What a move factory draws on in one phase of local search. */
public interface MoveSource {
    MoveSource EMPTY = new MoveSource() {
        @Override
        public long size() {
            return 0;
        }

        @Override
        public Iterator<Exchange> inOrder() {
            return Collections.emptyIterator();
        }

        @Override
        public Iterator<Exchange> atRandom(RandomGenerator random) {
            return Collections.emptyIterator();
        }
    };

    /** At most this many different moves. */
    long size();

    /** Every allowed move once, unscreened. */
    Iterator<Exchange> inOrder();

    /** Ends only when no allowed move can be found at all. */
    Iterator<Exchange> atRandom(RandomGenerator random);
}
