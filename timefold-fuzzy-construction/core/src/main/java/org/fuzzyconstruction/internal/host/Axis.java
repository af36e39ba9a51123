package org.fuzzyconstruction.internal.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that some variables share, numbered from zero in the order in which they first come. */
public final class Axis {
    /** The number of unassigned. It also stands for no entity, no item and no axis. */
    public static final int NONE = -1;

    private static final int ORDER_CHECKS = 8;

    private final int number;

    /** A range that is too large to be read. Its values go by their places in it, and come before those that are added. */
    private final List<Object> vast;

    private final boolean isAscending;
    private final List<Object> added = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    Axis(int number, List<Object> vast) {
        this.number = number;
        this.vast = vast;
        isAscending = vast.size() > ORDER_CHECKS && looksAscending(vast);
    }

    /** A vast range is one of numbers or times, and can be searched without reading it all. */
    private static boolean looksAscending(List<Object> values) {
        int stride = (values.size() - 1) / ORDER_CHECKS;
        return IntStream.range(0, ORDER_CHECKS)
                .allMatch(i -> compare(values.get(i * stride), values.get((i + 1) * stride)) < 0);
    }

    /** By the natural order. Without one, the first is the greater. */
    @SuppressWarnings("unchecked") // A class that is comparable is so to itself.
    public static int compare(Object a, Object b) {
        return a.getClass() == b.getClass() && a instanceof Comparable<?> ? ((Comparable<Object>) a).compareTo(b) : 1;
    }

    /** {@code NONE} for the axis of a vast range, on which no table is made. */
    public int number() {
        return number;
    }

    public int size() {
        return vast.size() + added.size();
    }

    public Object value(int valueNumber) {
        return valueNumber < vast.size() ? vast.get(valueNumber) : added.get(valueNumber - vast.size());
    }

    public @Nullable Object valueOrNull(int valueNumber) {
        return valueNumber == NONE ? null : value(valueNumber);
    }

    /** {@code NONE} for null, and for what is not on this axis. */
    public int numberOf(@Nullable Object value) {
        Integer known = numbers.get(value);
        if (known != null || value == null) {
            return known == null ? NONE : known;
        }
        int found = isAscending ? Collections.binarySearch(vast, value, Axis::compare) : vast.indexOf(value);
        return found >= 0 && vast.get(found).equals(value) ? found : NONE;
    }

    /** Returns its number, which it may have had already. */
    int add(Object value) {
        int known = numberOf(value);
        if (known != NONE) {
            return known;
        }
        numbers.put(value, size());
        added.add(value);
        return size() - 1;
    }
}
