package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What each entity costs alone on the board: a part for its slot, a part for its room, and a hard part for a room that
 * is closed in a slot. That takes a probe for each slot and each room, not for each combination.
 */
final class SingleCosts {
    private final double[][] closures;
    private final Row[] bySlot;
    private final Row[] byRoom;
    private final double[] leastHard;

    /** One entity's costs at the values of one variable. The hard cost is infinite outside its range. */
    record Row(double[] hard, double[] soft) {

        Row(int length) {
            this(new double[length], new double[length]);
            Arrays.fill(hard, Double.POSITIVE_INFINITY);
        }

        private void set(int value, Cost cost) {
            hard[value] = cost.hard();
            soft[value] = cost.soft();
        }

        private Cost at(int value) {
            return new Cost(hard[value], soft[value]);
        }

        double leastHard() {
            return Arrays.stream(hard).min().orElseThrow();
        }

        /** The values at which it does best on the hard score. */
        BitSet allowed() {
            double least = leastHard();
            var allowed = new BitSet();
            IntStream.range(0, hard.length)
                    .filter(value -> Cost.isZero(hard[value] - least))
                    .forEach(allowed::set);
            return allowed;
        }

        /** Beyond that of the cheapest allowed value, and zero where it is not allowed. */
        double[] extraSoft() {
            var allowed = allowed();
            double least =
                    allowed.stream().mapToDouble(value -> soft[value]).min().orElse(0);
            return IntStream.range(0, soft.length)
                    .mapToDouble(value -> allowed.get(value) ? soft[value] - least : 0)
                    .toArray();
        }
    }

    SingleCosts(LearningBoard board) {
        var subproblem = board.subproblem();
        closures = new double[subproblem.slotCount()][subproblem.roomCount()];
        if (subproblem.hasRooms()) {
            findClosures(board);
        }
        bySlot = new Row[subproblem.entityCount()];
        byRoom = new Row[subproblem.entityCount()];
        subproblem.entities().forEach(entity -> measure(board, entity));
        leastHard = subproblem
                .entities()
                .mapToDouble(entity -> bySlot[entity].leastHard() + byRoom[entity].leastHard())
                .toArray();
    }

    /** One entity tries every slot and room. What neither its slot nor its room explains, holds for all. */
    private void findClosures(LearningBoard board) {
        var subproblem = board.subproblem();
        int witness = subproblem
                .entities()
                .boxed()
                .max(Comparator.comparingLong(entity ->
                        (long) subproblem.slotRange(entity).cardinality() * subproblem.roomRange(entity).length))
                .orElseThrow();
        int[] slots = subproblem.slotRange(witness).stream().toArray();
        int[] rooms = subproblem.roomRange(witness);
        for (int slot : slots) {
            Arrays.stream(rooms)
                    .forEach(room -> closures[slot][room] =
                            board.costWith(witness, new Spot(slot, room)).hard());
            double least = Arrays.stream(rooms)
                    .mapToDouble(room -> closures[slot][room])
                    .min()
                    .orElseThrow();
            Arrays.stream(rooms).forEach(room -> closures[slot][room] -= least);
        }
        for (int room : rooms) {
            double least = Arrays.stream(slots)
                    .mapToDouble(slot -> closures[slot][room])
                    .min()
                    .orElseThrow();
            Arrays.stream(slots).forEach(slot -> closures[slot][room] -= least);
        }
        board.lift(witness);
    }

    private void measure(LearningBoard board, int entity) {
        var subproblem = board.subproblem();
        var home = subproblem.home(entity);
        Function<Spot, Cost> own = spot -> board.costWith(entity, spot).minus(closure(spot));
        bySlot[entity] = new Row(subproblem.slotCount());
        subproblem.slotRange(entity).stream()
                .forEach(slot -> bySlot[entity].set(slot, own.apply(new Spot(slot, home.room()))));
        byRoom[entity] = new Row(subproblem.roomCount());
        for (int room : subproblem.roomRange(entity)) {
            byRoom[entity].set(
                    room,
                    room == home.room()
                            ? Cost.ZERO
                            : own.apply(new Spot(home.slot(), room)).minus(bySlot[entity].at(home.slot())));
        }
        board.lift(entity);
    }

    private Cost closure(Spot spot) {
        return new Cost(closures[spot.slot()][spot.room()], 0);
    }

    boolean isClosed(Spot spot) {
        return Cost.isPositive(closure(spot).hard());
    }

    Cost at(int entity, Spot spot) {
        return bySlot[entity]
                .at(spot.slot())
                .plus(byRoom[entity].at(spot.room()))
                .plus(closure(spot));
    }

    /** The hard cost of the entity where it does best: not zero if being unassigned is penalised. */
    double leastHard(int entity) {
        return leastHard[entity];
    }

    Row bySlot(int entity) {
        return bySlot[entity];
    }

    Row byRoom(int entity) {
        return byRoom[entity];
    }
}
