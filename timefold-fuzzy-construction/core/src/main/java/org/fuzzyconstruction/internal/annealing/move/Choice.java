package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.host.Decision;
import org.jspecify.annotations.Nullable;

/** A decision whose values are numbered, or several that must have the same value. */
public final class Choice {
    /** The number of a starting value that is not in the range. A choice on the conflict model never has it. */
    public static final int AS_FOUND = ItemMove.ANY_ROOM - 1;

    private static final int MOST_SCANNED = 32;
    private static final int ORDER_CHECKS = 8;

    private final List<Decision> decisions;
    private final List<Object> values;
    private final int @Nullable [] range;
    private final @Nullable Object found;
    private final boolean isOptional;
    private final boolean isMovable;
    private final boolean isAscending;

    /** @param range the numbers that it may take, ascending; null for all */
    Choice(List<Decision> decisions, List<Object> values, int @Nullable [] range) {
        this.decisions = decisions;
        this.values = values;
        this.range = range;
        found = decisions.isEmpty() ? null : decisions.get(0).get();
        isOptional = decisions.stream().allMatch(Decision::isOptional);
        isMovable = !decisions.isEmpty()
                && decisions.stream().noneMatch(Decision::isFixed)
                && (isOptional || hasOtherValue());
        isAscending = values.size() > MOST_SCANNED && looksAscending(values);
    }

    private boolean hasOtherValue() {
        return size() > 1 || (size() == 1 && !values.get(numberAt(0)).equals(found));
    }

    /** A vast range is one of numbers or times, and can be searched without reading it all. */
    private static boolean looksAscending(List<Object> values) {
        int stride = (values.size() - 1) / ORDER_CHECKS;
        return values.get(0) instanceof Comparable<?>
                && IntStream.range(0, ORDER_CHECKS)
                        .allMatch(i -> compare(values.get(i * stride), values.get((i + 1) * stride)) < 0);
    }

    @SuppressWarnings("unchecked") // A class that is comparable is so to itself.
    static int compare(Object a, Object b) {
        return a.getClass() == b.getClass() && a instanceof Comparable<?> ? ((Comparable<Object>) a).compareTo(b) : 1;
    }

    public List<Decision> decisions() {
        return decisions;
    }

    /** By number. Choices with the same values share the list. */
    public List<Object> values() {
        return values;
    }

    boolean isMovable() {
        return isMovable;
    }

    boolean isOptional() {
        return isOptional;
    }

    /** Without unassigned. */
    int size() {
        return range == null ? values.size() : range.length;
    }

    int numberAt(int position) {
        return range == null ? position : range[position];
    }

    /** Less than zero if it is not in the range. */
    int positionOf(int number) {
        return range == null ? number : Arrays.binarySearch(range, number);
    }

    /** Unassigned is as likely as any value. */
    int draw(RandomGenerator random) {
        int position = random.nextInt(size() + (isOptional ? 1 : 0));
        return position == size() ? NONE : numberAt(position);
    }

    public @Nullable Object value(int number) {
        return number == NONE ? null : number == AS_FOUND ? found : values.get(number);
    }

    public int presentNumber() {
        Object value = decisions.isEmpty() ? null : decisions.get(0).get();
        return value == null ? NONE : range == null ? numberOf(value) : values.indexOf(value);
    }

    boolean sharesNumbersWith(Choice other) {
        return values == other.values;
    }

    /** Its own number for another choice's value, or {@link #AS_FOUND} if it may not take that. */
    int numberOf(Choice other, int number) {
        if (number < 0) {
            return number == NONE && isOptional ? NONE : AS_FOUND;
        }
        int own = sharesNumbersWith(other) ? number : numberOf(other.values.get(number));
        return positionOf(own) < 0 ? AS_FOUND : own;
    }

    private int numberOf(Object value) {
        int number = isAscending ? Collections.binarySearch(values, value, Choice::compare) : values.indexOf(value);
        return number >= 0 && values.get(number).equals(value) ? number : AS_FOUND;
    }
}
