package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.source.fitting.Numbering;
import org.jspecify.annotations.Nullable;

/** Moves entities without telling Timefold, so that the user's functions can be asked about any position. */
final class UntrackedSolution implements AutoCloseable {
    private final Numbering numbering;
    private final Numbering.Coordinate[][] coordinates;
    private final int[][] shown;
    private final Set<Object> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Runnable> restorers = new ArrayList<>();

    UntrackedSolution(Numbering numbering) {
        this.numbering = numbering;
        coordinates = new Numbering.Coordinate[numbering.entityCount()][];
        shown = new int[numbering.entityCount()][numbering.axisCount()];
        for (int number = 0; number < coordinates.length; number++) {
            Object entity = numbering.entity(number);
            coordinates[number] = numbering.coordinatesOf(number).toArray(Numbering.Coordinate[]::new);
            Arrays.fill(shown[number], Placement.NONE);
            for (var own : coordinates[number]) {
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
        for (var own : coordinates[entity]) {
            int value = position[own.axis()];
            if (shown[entity][own.axis()] != value) {
                boolean wasNull = shown[entity][own.axis()] == 0;
                shown[entity][own.axis()] = value;
                own.property().setQuietly(numbering.entity(entity), numbering.value(own.axis(), value));
                if (value == 0 || wasNull) {
                    noteWhetherLeftOut(entity);
                }
            }
        }
    }

    private void noteWhetherLeftOut(int entity) {
        if (Arrays.stream(coordinates[entity]).anyMatch(own -> !own.isCopy() && shown[entity][own.axis()] == 0)) {
            leftOut.add(numbering.entity(entity));
        } else {
            leftOut.remove(numbering.entity(entity));
        }
    }

    /** Puts all back. */
    @Override
    public void close() {
        restorers.forEach(Runnable::run);
    }
}
