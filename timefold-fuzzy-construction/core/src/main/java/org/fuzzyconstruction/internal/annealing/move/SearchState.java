package org.fuzzyconstruction.internal.annealing.move;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** Where one walk stands: the number of each choice's value. */
public final class SearchState {
    final SearchSpace space;
    final int[] values;
    /** The one that is being proposed. */
    final ItemMove move;

    private final @Nullable ConflictState conflicts;

    public SearchState(SearchSpace space, int[] start) {
        this.space = space;
        values = start.clone();
        move = new ItemMove(space.model().map(CompiledModel::itemCount).orElse(0), values.length);
        conflicts = space.model().map(known -> new ConflictState(known, null)).orElse(null);
        if (conflicts != null) {
            int itemCount = conflicts.model().itemCount();
            conflicts.restore(new Placement(
                    Arrays.copyOf(values, itemCount), Arrays.copyOfRange(values, itemCount, values.length)));
        }
    }

    public Optional<ConflictState> conflicts() {
        return Optional.ofNullable(conflicts);
    }

    /** Takes the slots and rooms of a placement on the conflict model, without a move being judged. */
    public void jumpTo(Placement placement) {
        move.start(ItemMove.Rooms.UNCHANGED);
        int itemCount = placement.slots().length;
        IntStream.range(0, itemCount).forEach(item -> propose(item, placement.slots()[item]));
        IntStream.range(0, requireNonNull(conflicts).model().rooms().needs().length)
                .forEach(entity -> propose(itemCount + entity, placement.combinations()[entity]));
        apply(move);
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

    public void apply(ItemMove taken) {
        for (int i = 0; i < taken.size(); i++) {
            values[taken.choice(i)] = taken.value(i);
        }
        if (conflicts != null) {
            conflicts.apply(taken);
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
        var own = space.choice(choice);
        var other = space.choice(source);
        int value =
                own.sharesNumbersWith(other) ? values[source] : own.range.axis().numberOf(other.value(values[source]));
        propose(choice, value);
        return values[source] == NONE ? own.isOptional() : own.range.contains(value);
    }
}
