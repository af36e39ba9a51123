package org.fuzzyconstruction.internal.moves;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.improvement.Proposals;
import org.fuzzyconstruction.internal.tables.TableMapping;

/** A move in terms that both Timefold lines can wrap: these decisions take these values. */
public record Exchange(List<Decision> decisions, List<Object> values) {

    /** What is proposed on the colouring, in the solution's terms. */
    static Exchange of(Proposals proposals, Colouring colouring, TableMapping graph) {
        var decisions = new ArrayList<Decision>();
        var values = new ArrayList<Object>();
        for (int item : proposals.items()) {
            for (int entity : graph.entitiesOf()[item]) {
                decisions.add(graph.placeableOf(entity).period());
                values.add(graph.layout().value(proposals.newSlotOf(item)));
                graph.rooms().of(entity).filter(room -> !room.isFixed()).ifPresent(room -> {
                    decisions.add(room);
                    values.add(graph.rooms().value(colouring.roomOf(entity)));
                });
            }
        }
        return new Exchange(decisions, values);
    }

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
