package org.fuzzyconstruction.internal.source.streams;

import java.util.List;

/** A step that sorts tuples into groups, and makes other tuples of each group: a {@code groupBy}, or a join by its equal keys. */
record Layer(List<Input> inputs, Folding folding) {
    /** @param side of a join, 0 for the left */
    record Input(Plan source, int side) {}

    static Layer of(List<Plan> sources, Folding folding) {
        return new Layer(sources.stream().map(source -> new Input(source, 0)).toList(), folding);
    }
}
