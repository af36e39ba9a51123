package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.internal.source.fitting.Coordinate;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.jspecify.annotations.Nullable;

/** Moves entities without telling Timefold, so that the user's functions can be asked about any position. */
final class UntrackedSolution implements AutoCloseable {
    private static final int NOT_YET = NONE - 1;

    private final Coordinates coordinates;
    private final Coordinate[][] byEntity;
    private final int[][] shown;
    private final Set<Object> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Runnable> restorers = new ArrayList<>();

    UntrackedSolution(Coordinates coordinates) {
        this.coordinates = coordinates;
        byEntity = new Coordinate[coordinates.entityCount()][];
        shown = new int[coordinates.entityCount()][coordinates.axisCount()];
        for (int number = 0; number < byEntity.length; number++) {
            Object entity = coordinates.entity(number);
            byEntity[number] = coordinates.of(number).toArray(Coordinate[]::new);
            Arrays.fill(shown[number], NOT_YET);
            for (var own : byEntity[number]) {
                Object value = own.property().get(entity);
                restorers.add(() -> own.property().setQuietly(entity, value));
            }
        }
    }

    /** Whether it is an entity that lacks a value. */
    boolean isLeftOut(@Nullable Object instance) {
        return !leftOut.isEmpty() && leftOut.contains(instance);
    }

    void show(int entity, int[] position) {
        for (var own : byEntity[entity]) {
            int value = position[own.axis()];
            if (shown[entity][own.axis()] != value) {
                boolean wasNull = shown[entity][own.axis()] == NONE;
                shown[entity][own.axis()] = value;
                own.property().setQuietly(coordinates.entity(entity), coordinates.value(own.axis(), value));
                if (value == NONE || wasNull) {
                    noteWhetherLeftOut(entity);
                }
            }
        }
    }

    private void noteWhetherLeftOut(int entity) {
        if (Arrays.stream(byEntity[entity]).anyMatch(own -> !own.isCopy() && shown[entity][own.axis()] == NONE)) {
            leftOut.add(coordinates.entity(entity));
        } else {
            leftOut.remove(coordinates.entity(entity));
        }
    }

    /** Puts all back. */
    @Override
    public void close() {
        restorers.forEach(Runnable::run);
    }
}
