package org.fuzzyconstruction.internal.source.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.TooLargeException;

/** Copies what a {@link RoomModel} says of rooms into a draft. */
final class RoomReader {
    private static final long MOST_CELLS = 25_000_000;

    private final RoomModel<Object, Object, Object, Object> model;
    private final Numbering numbering;
    private final Axis periods;
    private final Object solution;
    private final List<PeriodEntity> periodEntities;
    private final ModelCalls calls;
    private final List<Optional<Decision>> variables;
    private final List<Object> rooms;
    private final Map<Object, Integer> kinds = new HashMap<>();

    RoomReader(
            RoomModel<Object, Object, Object, Object> model,
            Layout layout,
            List<PeriodEntity> periodEntities,
            ModelCalls calls) {
        this.model = model;
        numbering = layout.numbering();
        periods = layout.periodAxis();
        this.periodEntities = periodEntities;
        this.calls = calls;
        solution = layout.working().solution();
        variables = periodEntities.stream()
                .map(own -> layout.periods().roomOf(own.entity()))
                .toList();
        var axis = variables.stream()
                .flatMap(Optional::stream)
                .map(numbering::axisOf)
                .max(Comparator.comparingInt(Axis::size));
        checkProportion(axis.map(Axis::size).orElse(0));
        rooms = axis.stream()
                .flatMap(known -> IntStream.range(0, known.size()).mapToObj(known::value))
                .toList();
    }

    private void checkProportion(long roomCount) {
        if (roomCount * Math.max(periodEntities.size(), periods.size()) > MOST_CELLS) {
            throw new TooLargeException(
                    "The variable (%s) has %d values, too many for a room model. Maybe use a plain conflict model?"
                            .formatted(model.roomVariableName(), roomCount));
        }
    }

    List<Optional<Decision>> variables() {
        return variables;
    }

    RoomsDraft read() {
        var capacities = new long[periods.size()][rooms.size()];
        for (int slot = 0; slot < capacities.length; slot++) {
            for (int room = 0; room < rooms.size(); room++) {
                calls.watchForStop();
                capacities[slot][room] = model.roomCapacity(solution, periods.value(slot), rooms.get(room));
            }
        }
        return new RoomsDraft(
                capacities,
                IntStream.range(0, periodEntities.size()).mapToObj(this::wish).toList(),
                calls.notNegative(model.mixingCost(solution), "mixing cost", "the solution"));
    }

    private RoomsDraft.Wish wish(int number) {
        var variable = variables.get(number).orElse(null);
        if (variable == null) {
            return RoomsDraft.Wish.NO_ROOM;
        }
        Object entity = periodEntities.get(number).entity();

        var allowed = new BitSet();
        var costs = new int[rooms.size()];
        for (int room : numbering.allowedFor(variable)) {
            allowed.set(room, variable.isFixed() || model.allowsRoom(entity, rooms.get(room)));
            costs[room] = calls.notNegative(model.roomCost(solution, entity, rooms.get(room)), "room cost", entity);
        }
        int kind = kinds.computeIfAbsent(model.kind(entity), key -> kinds.size());
        return new RoomsDraft.Wish(true, allowed, costs, model.isExclusive(entity), kind);
    }
}
