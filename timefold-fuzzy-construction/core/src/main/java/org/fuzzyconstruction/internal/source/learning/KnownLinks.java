package org.fuzzyconstruction.internal.source.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which entities a score calculator has shown to be linked. That is the dearest part of learning it, so it is kept across a
 * problem change, even one that cuts learning short. It holds identities, and nothing of a solution.
 */
final class KnownLinks {
    /** Each has been tried beside all that are listed before it. */
    private final Map<Object, Set<Object>> earlierPartners = new LinkedHashMap<>();

    boolean isEmpty() {
        return earlierPartners.isEmpty();
    }

    void clear() {
        earlierPartners.clear();
    }

    /**
     * Asks only about the pairs that it does not know.
     *
     * @return each link as two numbers of entities, in order
     */
    List<int[]> among(List<Object> identities, BiPredicate<Integer, Integer> areLinked) {
        var numbers = new HashMap<Object, Integer>();
        identities.forEach(identity -> numbers.put(identity, numbers.size()));
        earlierPartners.keySet().retainAll(numbers.keySet());
        for (Object entity : identities) {
            if (!earlierPartners.containsKey(entity)) {
                earlierPartners.put(
                        entity,
                        earlierPartners.keySet().stream()
                                .filter(other -> areLinked.test(numbers.get(entity), numbers.get(other)))
                                .collect(Collectors.toSet()));
            }
        }
        var links = new ArrayList<int[]>();
        earlierPartners.forEach((entity, partners) -> partners.stream()
                .filter(numbers::containsKey)
                .forEach(other -> links.add(
                        Stream.of(entity, other).mapToInt(numbers::get).sorted().toArray())));
        links.sort(Arrays::compare);
        return links;
    }
}
