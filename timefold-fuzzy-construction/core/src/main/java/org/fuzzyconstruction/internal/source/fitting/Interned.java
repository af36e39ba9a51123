package org.fuzzyconstruction.internal.source.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers things in the order in which they first come. */
public final class Interned<T extends @Nullable Object> {

    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> things = new ArrayList<>();

    public int numberOf(@Nullable T thing) {
        Integer number = numbers.get(thing);
        if (number == null) {
            number = things.size();
            numbers.put(thing, number);
            things.add(thing);
        }
        return number;
    }

    /** The first that was equal to it. */
    public T shared(T thing) {
        return things.get(numberOf(thing));
    }

    /** Not a copy. */
    public List<T> all() {
        return things;
    }
}
