package org.fuzzyconstruction.internal.moves;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Item;

/** A move in terms that both Timefold lines can wrap: these entities take these periods. */
public record Exchange(List<Item> items, List<Object> values) {
    public List<Object> entities() {
        return items.stream().map(Item::entity).toList();
    }

    @Override
    public String toString() {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).entity() + " -> " + values.get(i))
                .collect(joining(", ", "{", "}"));
    }
}
