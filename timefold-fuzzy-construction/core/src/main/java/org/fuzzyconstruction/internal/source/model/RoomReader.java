package org.fuzzyconstruction.internal.source.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.internal.conflicts.RoomVariable;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.TooLargeException;

/** Copies what a {@link RoomModel} says of rooms into a draft. */
final class RoomReader {
    private static final long MOST_CELLS = 25_000_000;

    private final RoomModel<Object, Object, Object, Object> model;
    private final Layout layout;
    private final Object solution;
    private final List<PeriodEntity> periodEntities;
    private final ModelCalls calls;
    private final RoomVariable variable;
    private final Map<Object, Integer> kinds = new HashMap<>();

    RoomReader(
            RoomModel<Object, Object, Object, Object> model,
            Decisions decisions,
            Layout layout,
            List<PeriodEntity> periodEntities,
            ModelCalls calls) {
        this.model = model;
        this.layout = layout;
        this.periodEntities = periodEntities;
        this.calls = calls;
        solution = layout.working().solution();
        var rooms = periodEntities.stream()
                .map(periodEntity -> decisions.of(periodEntity.entity()).stream()
                        .filter(decision -> decision != periodEntity.period()
                                && decision.variable().name().equals(model.roomVariableName()))
                        .findFirst())
                .toList();
        checkProportion(rooms.stream()
                .flatMap(Optional::stream)
                .mapToLong(room -> room.variable().range(room.entity()).size())
                .max()
                .orElse(0));
        variable = new RoomVariable(rooms);
        checkProportion(variable.roomCount());
    }

    private void checkProportion(long roomCount) {
        if (roomCount * Math.max(periodEntities.size(), layout.slotCount()) > MOST_CELLS) {
            throw new TooLargeException(
                    "The variable (%s) has %d values, too many for the tables of a room model. Maybe use a plain conflict model?"
                            .formatted(model.roomVariableName(), roomCount));
        }
    }

    RoomVariable variable() {
        return variable;
    }

    RoomsDraft read() {
        var capacities = new long[layout.slotCount()][variable.roomCount()];
        for (int slot = 0; slot < capacities.length; slot++) {
            for (int room = 0; room < variable.roomCount(); room++) {
                calls.watchForStop();
                capacities[slot][room] = model.roomCapacity(solution, layout.value(slot), variable.value(room));
            }
        }
        return new RoomsDraft(
                capacities,
                IntStream.range(0, periodEntities.size()).mapToObj(this::wish).toList(),
                calls.notNegative(model.mixingCost(solution), "mixing cost", "the solution"));
    }

    private RoomsDraft.Wish wish(int number) {
        if (variable.of(number).isEmpty()) {
            return RoomsDraft.Wish.NO_ROOM;
        }
        Object entity = periodEntities.get(number).entity();
        boolean isFixed = variable.of(number).orElseThrow().isFixed();
        var allowed = new BitSet();
        var costs = new int[variable.roomCount()];
        variable.range(number).forEach(room -> {
            allowed.set(room, isFixed || model.allowsRoom(entity, variable.value(room)));
            costs[room] =
                    calls.notNegative(model.roomCost(solution, entity, variable.value(room)), "room cost", entity);
        });
        int kind = kinds.computeIfAbsent(model.kind(entity), key -> kinds.size());
        return new RoomsDraft.Wish(true, allowed, costs, model.isExclusive(entity), kind);
    }
}
