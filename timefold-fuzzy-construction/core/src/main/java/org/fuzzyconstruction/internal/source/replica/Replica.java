package org.fuzzyconstruction.internal.source.replica;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.Display;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A planning clone that Timefold knows nothing of. Its entities can be shown at any position, so that the user's functions can be
 * asked about it, and nothing that those do or throw reaches the working solution.
 */
public final class Replica implements Display {
    private static final int NOT_YET = NONE - 1;

    private final List<Object> instances;
    private final Object[] entities;
    private final Map<Object, Integer> entityNumbers = new IdentityHashMap<>();
    /** An object with no equal, for each entity and fact. */
    private final Map<@Nullable Object, Object> tokens = new IdentityHashMap<>();

    private final @Nullable OwnShadows ownShadows;
    private final List<Inverse> inverses;
    private final List<ForeignShadow> foreignShadows;
    private final Dial[][] dials;
    private final int[][] shown;
    private final Set<Object> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());

    private @Nullable Object user;

    /**
     * Sets one coordinate of an entity.
     *
     * @param values those of the axis, after null
     */
    private record Dial(
            int axis,
            Property property,
            boolean isCopy,
            @Nullable Object[] values) {}

    Replica(
            Coordinates coordinates,
            Clones clones,
            @Nullable OwnShadows ownShadows,
            List<Inverse> inverses,
            List<ForeignShadow> foreignShadows) {
        this.ownShadows = ownShadows;
        this.inverses = inverses;
        this.foreignShadows = foreignShadows;
        instances = clones.instances;
        var values = IntStream.range(0, coordinates.axisCount())
                .mapToObj(axis -> IntStream.range(NONE, coordinates.sizeOf(axis))
                        .mapToObj(number -> coordinates.value(axis, number))
                        .map(clones::ofValue)
                        .toArray())
                .toList();
        instances.forEach(instance -> tokens.put(instance, new Object()));
        entities = new Object[coordinates.entityCount()];
        dials = new Dial[entities.length][];
        shown = new int[entities.length][coordinates.axisCount()];
        for (int number = 0; number < entities.length; number++) {
            Object clone = clones.ofEntity(coordinates.entity(number));
            entities[number] = clone;
            entityNumbers.put(clone, number);
            dials[number] = coordinates.of(number).stream()
                    .map(own -> new Dial(own.axis(), own.property(), own.isCopy(), values.get(own.axis())))
                    .toArray(Dial[]::new);
            Arrays.fill(shown[number], NOT_YET);
        }
        var decisions = coordinates.decisions();
        decisions.entities().stream()
                .filter(entity -> decisions.of(entity).stream().anyMatch(decision -> decision.get() == null))
                .forEach(entity -> leftOut.add(clones.ofEntity(entity)));
    }

    public List<Inverse> inverses() {
        return inverses;
    }

    public List<ForeignShadow> foreignShadows() {
        return foreignShadows;
    }

    /** All that a stream can start from. */
    public List<Object> instances() {
        return instances;
    }

    /** {@code NONE} for a fact, and for an entity that is pinned. */
    public int numberOf(@Nullable Object instance) {
        return entityNumbers.getOrDefault(instance, NONE);
    }

    /** Whether it is an entity that lacks a value. */
    public boolean isLeftOut(@Nullable Object instance) {
        return !leftOut.isEmpty() && leftOut.contains(instance);
    }

    /** The same for values that the user's code cannot tell apart. Entities and facts go by identity, and lists are copied. */
    public Object asKey(List<?> values) {
        var key = new Object[values.size()];
        for (int i = 0; i < key.length; i++) {
            Object value = values.get(i);
            key[i] = value instanceof List<?> inner ? asKey(inner) : tokens.getOrDefault(value, value);
        }
        return Arrays.asList(key);
    }

    /** Whether an entity that moves can be reached from the value, other than through a fact. */
    public boolean holdsEntity(@Nullable Object value) {
        return Reach.any(value, reached -> numberOf(reached) != NONE, tokens::containsKey);
    }

    @Override
    public boolean claim(Object claimant) {
        boolean wasOwn = user == claimant;
        user = claimant;
        return wasOwn;
    }

    @Override
    public void show(int entity, int[] position) {
        place(entity, position);
        for (int i = 0; i < inverses.size(); i++) {
            inverses.get(i).attach(entity);
        }
    }

    /** The same, but it is then in no inverse relation, which saves time where none is read. */
    public void place(int entity, int[] position) {
        for (int i = 0; i < inverses.size(); i++) {
            inverses.get(i).detach(entity);
        }
        boolean hasMoved = false;
        for (var dial : dials[entity]) {
            int former = shown[entity][dial.axis];
            int value = position[dial.axis];
            if (former != value) {
                hasMoved = true;
                shown[entity][dial.axis] = value;
                dial.property.setQuietly(entities[entity], dial.values[value + 1]);
                if (value == NONE || former <= NONE) {
                    noteWhetherLeftOut(entity);
                }
            }
        }
        if (hasMoved && ownShadows != null) {
            ownShadows.show(entities[entity], entity, position);
        }
    }

    private void noteWhetherLeftOut(int entity) {
        if (Arrays.stream(dials[entity]).anyMatch(dial -> !dial.isCopy && shown[entity][dial.axis] == NONE)) {
            leftOut.add(entities[entity]);
        } else {
            leftOut.remove(entities[entity]);
        }
    }
}
