package org.fuzzyconstruction.internal.source.fitting;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;

/**
 * A shadow variable that always has the value of some planning variable, as a follower has its leader's period. It goes by
 * numbers, so that it holds for a clone of the solution too.
 *
 * @param shadowIndex its place among the shadows of the following entity
 * @param source the variable that it copies
 */
public record Copy(int follower, int shadowIndex, int source) {
    /** Random solutions in all of which the two must agree. */
    private static final int TRIALS = 12;

    /** Leaves the working solution at a random one, if the entities have shadow variables at all. */
    public static List<Copy> findAll(Coordinates coordinates, Budget budget) {
        var random = new SplittableRandom(0);
        var decisions = coordinates.decisions();
        if (!decisions.working().hasShadows()) {
            return List.of();
        }
        var sources = new LinkedHashMap<Integer, History>();
        var shadows = new LinkedHashMap<Copy, History>();
        for (int number = 0; number < coordinates.entityCount(); number++) {
            Object entity = coordinates.entity(number);
            decisions
                    .of(entity)
                    .forEach(own -> sources.put(
                            own.number(), new History(entity, own.variable().property())));
            var properties = decisions.working().shadowsOf(entity);
            for (int index = 0; index < properties.size(); index++) {
                shadows.put(new Copy(number, index, NONE), new History(entity, properties.get(index)));
            }
        }
        for (int trial = 0; trial < TRIALS && !shadows.isEmpty(); trial++) {
            coordinates.assign(coordinates.randomSolution(random), budget);
            Stream.concat(sources.values().stream(), shadows.values().stream()).forEach(History::note);
        }
        var byValues = new HashMap<List<Integer>, Integer>();
        sources.forEach((variable, history) -> byValues.putIfAbsent(history.values, variable));
        byValues.keySet().removeIf(values -> Set.copyOf(values).size() < 2);
        var copies = new ArrayList<Copy>();
        shadows.forEach((shadow, history) -> Optional.ofNullable(byValues.get(history.values))
                .ifPresent(source -> copies.add(new Copy(shadow.follower, shadow.shadowIndex, source))));
        return copies;
    }

    private record History(Object entity, Property property, List<Integer> values) {
        History(Object entity, Property property) {
            this(entity, property, new ArrayList<>());
        }

        void note() {
            values.add(System.identityHashCode(property.get(entity)));
        }
    }

    Property shadow(Decisions decisions) {
        return decisions.working().shadowsOf(decisions.unpinned().get(follower)).get(shadowIndex);
    }
}
