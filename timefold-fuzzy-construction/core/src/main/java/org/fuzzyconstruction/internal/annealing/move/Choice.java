package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Range;
import org.jspecify.annotations.Nullable;

/** A decision, or several that must have the same value. */
public final class Choice {
    private final List<Decision> decisions;
    final Range range;
    private final boolean isOptional;
    private final boolean isMovable;

    Choice(List<Decision> decisions, Range range) {
        this.decisions = decisions;
        this.range = range;
        isOptional = decisions.stream().allMatch(Decision::isOptional);
        isMovable = !decisions.isEmpty()
                && decisions.stream().noneMatch(Decision::isFixed)
                && (isOptional || size() > 1 || (size() == 1 && numberAt(0) != presentNumber()));
    }

    public List<Decision> decisions() {
        return decisions;
    }

    boolean isMovable() {
        return isMovable;
    }

    boolean isOptional() {
        return isOptional;
    }

    int size() {
        return range.size();
    }

    int numberAt(int position) {
        return range.numberAt(position);
    }

    int positionOf(int number) {
        return range.positionOf(number);
    }

    /** Unassigned is as likely as any value. */
    int draw(RandomGenerator random) {
        int position = random.nextInt(size() + (isOptional ? 1 : 0));
        return position == size() ? NONE : numberAt(position);
    }

    public @Nullable Object value(int number) {
        return range.axis().valueOrNull(number);
    }

    public int presentNumber() {
        return decisions.isEmpty()
                ? NONE
                : range.axis().numberOf(decisions.get(0).get());
    }

    boolean sharesNumbersWith(Choice other) {
        return range.axis() == other.range.axis();
    }
}
