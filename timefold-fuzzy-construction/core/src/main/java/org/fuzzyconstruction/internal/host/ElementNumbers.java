package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A number for each element of a list variable that is free to move. */
final class ElementNumbers {
    private final List<Object> elements = new ArrayList<>();
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final Map<Object, Integer> byEquality = new HashMap<>();

    void addAll(ListVariable variable, Predicate<Object> isMovable) {
        Set<Object> pinned = Collections.newSetFromMap(new IdentityHashMap<>());
        var assigned = new ArrayList<>();
        for (Object owner : variable.owners()) {
            var list = variable.get(owner);
            int pinnedCount = isMovable.test(owner) ? Math.min(list.size(), variable.pinnedCount(owner)) : list.size();
            pinned.addAll(list.subList(0, pinnedCount));
            assigned.addAll(list);
        }
        for (Object element : asAssigned(variable.elements(), assigned)) {
            if (!pinned.contains(element) && numbers.putIfAbsent(element, elements.size()) == null) {
                elements.add(element);
            }
        }
    }

    /** A range of numbers boxes its values anew, so a list may hold an equal of one in its place. One that it lacks goes last. */
    private static List<Object> asAssigned(List<Object> range, List<Object> assigned) {
        Set<Object> inRange = Collections.newSetFromMap(new IdentityHashMap<>());
        inRange.addAll(range);
        var strangers = new LinkedHashMap<Object, Object>();
        assigned.stream()
                .filter(element -> !inRange.contains(element))
                .forEach(element -> strangers.put(element, element));
        return strangers.isEmpty()
                ? range
                : Stream.concat(range.stream().map(value -> strangers.getOrDefault(value, value)), assigned.stream())
                        .toList();
    }

    /** By their numbers. */
    List<Object> elements() {
        return elements;
    }

    int of(Object element) {
        return requireNonNull(numbers.get(element));
    }

    /** Each list's range may hold an instance of its own of an element, as with strings. */
    BitSet in(List<Object> range) {
        if (byEquality.isEmpty()) {
            byEquality.putAll(numbers);
        }
        var accepted = new BitSet();
        range.stream()
                .map(value -> numbers.getOrDefault(value, byEquality.get(value)))
                .filter(Objects::nonNull)
                .forEach(accepted::set);
        return accepted;
    }
}
