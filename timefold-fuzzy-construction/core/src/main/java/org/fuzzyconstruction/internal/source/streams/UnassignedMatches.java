package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.Replica;

/**
 * To the tables, an entity that lacks a value that it needs costs nothing. That is right for a {@code forEach}. Any other source lets
 * such an entity through, so the filters that follow it must keep it out.
 */
record UnassignedMatches(
        Coordinates coordinates, Replica replica, Planner planner, Effort effort, RandomGenerator random) {
    /** So many rows are tried with the other entity at each of its values, and the rest at one. */
    private static final int SCANNED_ROWS = 300;

    void checkAreNone(Node node) {
        var source = node.source();
        if (source instanceof Node.Precomputed || (source instanceof Node.Each each && !each.skipsUnassigned())) {
            planner.byPairs(node).forEach(this::checkAreNone);
        } else {
            source.parents().forEach(this::checkAreNone);
        }
    }

    private void checkAreNone(Plan plan) {
        int stride = 1 + plan.rows().size() / SCANNED_ROWS;
        for (int i = 0; i < plan.rows().size(); i++) {
            var row = plan.rows().get(i);
            if (passesWithout(row.first(), row.second(), row, plan, i % stride == 0)
                    || passesWithout(row.second(), row.first(), row, plan, i % stride == 0)) {
                throw Refusal.untilComplete("it counts entities that are not yet assigned");
            }
        }
    }

    private boolean passesWithout(int unassigned, int other, Row row, Plan plan, boolean scans) {
        if (unassigned == NONE || !coordinates.needsAValue(unassigned)) {
            return false;
        }
        var nowhere = new int[coordinates.axisCount()];
        Arrays.fill(nowhere, NONE);
        replica.place(unassigned, nowhere);
        if (other == NONE) {
            return passes(row, plan);
        }
        replica.place(other, coordinates.randomPosition(other, random));
        return passes(row, plan) || (scans && passesAnywhere(other, row, plan));
    }

    private boolean passesAnywhere(int entity, Row row, Plan plan) {
        return coordinates.of(entity).stream().anyMatch(own -> {
            int[] position = coordinates.randomPosition(entity, random);
            return IntStream.concat(Arrays.stream(own.range()), IntStream.of(NONE))
                    .anyMatch(value -> {
                        position[own.axis()] = value;
                        replica.place(entity, position);
                        return passes(row, plan);
                    });
        });
    }

    /** A filter that throws on null is that of a model which always comes assigned. */
    private boolean passes(Row row, Plan plan) {
        effort.spend(1);
        try {
            return plan.passes(row.tuple());
        } catch (RuntimeException e) {
            return true;
        }
    }
}
