package org.fuzzyconstruction.internal.source.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;

/**
 * A shadow variable that always has the value of some planning variable, as a follower has its leader's period. All four
 * are places in lists, so that it holds for a clone of the solution too.
 */
public record Copy(int entityIndex, int shadowIndex, int sourceIndex, int variableIndex) {
    /** Random solutions in all of which the two must agree. */
    private static final int TRIALS = 12;

    /** Leaves the working solution at a random one, if the entities have shadow variables at all. */
    public static List<Copy> findAll(Numbering numbering, RandomGenerator random) {
        var decisions = numbering.decisions();
        var entities = decisions.entities();
        if (!decisions.working().hasShadows()) {
            return List.of();
        }
        var sources = new ArrayList<History>();
        var shadows = new ArrayList<History>();
        for (int index = 0; index < entities.size(); index++) {
            Object entity = entities.get(index);
            if (numbering.numberOf(entity) != Placement.NONE) {
                History.addAll(
                        index,
                        decisions.of(entity).stream().map(Decision::variable).toList(),
                        sources);
            }
            History.addAll(index, decisions.working().shadowsOf(entity), shadows);
        }
        for (int trial = 0; trial < TRIALS; trial++) {
            numbering.assign(numbering.randomSolution(random));
            Stream.concat(sources.stream(), shadows.stream()).forEach(history -> history.note(entities));
        }
        var byValues = new HashMap<List<Integer>, History>();
        sources.stream()
                .filter(source -> Set.copyOf(source.values).size() > 1)
                .forEach(source -> byValues.putIfAbsent(source.values, source));
        return shadows.stream()
                .flatMap(shadow -> Stream.ofNullable(byValues.get(shadow.values))
                        .map(source -> new Copy(shadow.entity, shadow.index, source.entity, source.index)))
                .toList();
    }

    private record History(int entity, int index, Property property, List<Integer> values) {
        static void addAll(int entity, List<? extends Property> properties, List<History> histories) {
            IntStream.range(0, properties.size())
                    .forEach(index ->
                            histories.add(new History(entity, index, properties.get(index), new ArrayList<>())));
        }

        void note(List<Object> entities) {
            values.add(System.identityHashCode(property.get(entities.get(entity))));
        }
    }

    Object follower(Decisions decisions) {
        return decisions.entities().get(entityIndex);
    }

    Property shadow(Decisions decisions) {
        return decisions.working().shadowsOf(follower(decisions)).get(shadowIndex);
    }

    Decision source(Decisions decisions) {
        return decisions.of(decisions.entities().get(sourceIndex)).get(variableIndex);
    }
}
