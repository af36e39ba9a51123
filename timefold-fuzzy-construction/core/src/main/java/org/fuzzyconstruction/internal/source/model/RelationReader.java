package org.fuzzyconstruction.internal.source.model;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.conflicts.RelationsDraft;
import org.fuzzyconstruction.internal.host.Axis;

/** Takes down the relations that a conflict model reports. */
final class RelationReader implements ConflictModel.Relations<Object, Object> {
    private final RelationsDraft draft;
    private final Axis periods;
    private final ModelCalls calls;

    /** A model gives the same sets, such as the days, for many groups of entities in a row. */
    private List<Collection<Object>> lastValueSets = List.of();

    private List<BitSet> lastWindows = List.of();

    RelationReader(RelationsDraft draft, Axis periods, ModelCalls calls) {
        this.draft = draft;
        this.periods = periods;
        this.calls = calls;
    }

    @Override
    public void together(Object a, Object b) {
        draft.together(calls.numberOf(a), calls.numberOf(b));
    }

    @Override
    public void apart(Object a, Object b) {
        draft.apart(calls.numberOf(a), calls.numberOf(b));
    }

    @Override
    public void after(Object later, Object earlier) {
        draft.after(calls.numberOf(later), calls.numberOf(earlier));
    }

    @Override
    public void atMost(int count, Collection<Object> entities, List<? extends Collection<Object>> valueSets) {
        var copies = valueSets.stream().<Collection<Object>>map(List::copyOf).toList();
        if (!copies.equals(lastValueSets)) {
            lastValueSets = copies;
            lastWindows = copies.stream().map(this::window).toList();
        }
        draft.atMost(
                calls.notNegative(count, "count", entities),
                entities.stream().mapToInt(calls::numberOf).toArray(),
                lastWindows);
    }

    /** A value that is in no range cannot be taken, so it does not count. */
    private BitSet window(Collection<Object> values) {
        var window = new BitSet();
        values.stream().mapToInt(periods::numberOf).filter(slot -> slot != NONE).forEach(window::set);
        return window;
    }
}
