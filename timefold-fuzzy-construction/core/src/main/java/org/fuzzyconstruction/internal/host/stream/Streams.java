package org.fuzzyconstruction.internal.host.stream;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** The constraints of a model that is scored by constraint streams. */
public interface Streams {
    /** Those that are not switched off by a weight of zero. */
    List<StreamConstraint> constraints();

    /** All that a stream can start from: the entities and the problem facts. */
    List<Object> instances();

    /** The same of a new planning clone, in the same order. It shares most facts with the working solution. */
    List<Object> clonedInstances();

    /**
     * Scores the working solution on only some constraints, by their numbers. From such a score until the next of the whole,
     * the other constraints do no work. The change from one to the other takes as long as a score from scratch.
     */
    Supplier<ScoreLevels> part(BitSet constraints);

    /** Until the next score, no constraint hears of a change. */
    void mute();
}
