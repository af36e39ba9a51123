package org.fuzzyconstruction.internal.moves;

import java.util.Collections;
import org.fuzzyconstruction.internal.host.Decision;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import java.util.List;
import static java.util.stream.Collectors.joining;

/** A move in terms that both Timefold lines can wrap: these decisions take these values. */
public record Exchange(List<Decision> decisions, List<Object> values) {

    public List<Object> entities() {
        var seen = Collections.newSetFromMap(new IdentityHashMap<Object, Boolean>());
        return decisions.stream().map(Decision::entity).filter(seen::add).toList();
    }

    @Override
    public String toString() {
        return IntStream.range(0, decisions.size())
                .mapToObj(i -> decisions.get(i).entity() + " -> " + values.get(i))
                .collect(joining(", ", "{", "}"));
    }
}
