package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.lists.Plan;
import org.jspecify.annotations.Nullable;

/** Where one walk stands: for each variable, the number of its value. Every evaluator follows it. */
public final class SearchState {
    final SearchSpace space;
    final int[] values;

    /** The one that is being proposed. */
    final Move move;

    private final @Nullable Plan plan;

    /** @param lists empty if the walk leaves them alone */
    public record Mark(int[] values, List<int[]> lists) {}

    public SearchState(SearchSpace space, int[] start) {
        this(space, start, null);
    }

    /** @param plan if the walk moves the elements of lists too */
    public SearchState(SearchSpace space, int[] start, @Nullable Plan plan) {
        this.plan = plan;
        this.space = space;
        values = start.clone();
        move = new Move(values.length);
    }

    public SearchSpace space() {
        return space;
    }

    /** A copy. */
    public int[] values() {
        return values.clone();
    }

    public Mark mark() {
        return new Mark(values(), plan == null ? List.of() : plan.snapshot());
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    public int valueOf(int variable) {
        return values[variable];
    }

    /** See {@link Move#of}. */
    public Move moveOf(ItemMove drawn) {
        return move.of(drawn);
    }

    public void apply(Move taken) {
        for (int i = 0; i < taken.size(); i++) {
            values[taken.variable(i)] = taken.value(i);
        }
    }

    /** Adds it to the move with those that are tied to it, unless it has that value already. */
    void propose(int leader, int value) {
        if (values[leader] != value) {
            for (int variable = leader; variable != NONE; variable = space.nextTiedTo(variable)) {
                move.add(variable, value);
            }
        }
    }

    /** Adds to the move that one variable takes another's value. False if it may not. */
    boolean proposeCopy(int variable, int source) {
        var range = space.rangeOf(variable);
        var axis = space.rangeOf(source).axis();
        int value = axis == range.axis() ? values[source] : range.axis().numberOf(axis.valueOrNull(values[source]));
        propose(variable, value);
        return values[source] == NONE ? space.isOptional(variable) : range.contains(value);
    }
}
