package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Sizes and capacities, in units of hard score. A capacity belongs to a room, or to a slot if there are no rooms. Once
 * that is overfull, each further entity costs its size, and what was put in without cost is its capacity.
 */
final class Capacities {
    private static final int LARGEST_CROWD = 256;

    private final boolean isByRoom;
    private final double[] sizes;
    private final double[] capacities;
    private final BitSet measured = new BitSet();

    private Capacities(Subproblem subproblem) {
        isByRoom = subproblem.hasRooms();
        sizes = new double[subproblem.entityCount()];
        capacities = new double[isByRoom ? subproblem.roomCount() : subproblem.slotCount()];
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
    }

    static Capacities none(Subproblem subproblem) {
        return new Capacities(subproblem);
    }

    /** From the residual of a forecast that knows all else. Leaves the board empty. */
    static Capacities learn(Forecast forecast, SingleCosts singles) {
        var subproblem = forecast.subproblem();
        var learnt = new Capacities(subproblem);
        var spots = IntStream.range(0, learnt.capacities.length)
                .mapToObj(index -> learnt.isByRoom ? new Spot(subproblem.home(0).slot(), index) : new Spot(index, 0))
                .toList();
        var takers = spots.stream().map(spot -> takers(forecast, singles, spot)).toList();
        int widest = IntStream.range(0, spots.size())
                .boxed()
                .max(Comparator.comparingInt(index -> takers.get(index).length))
                .orElseThrow();
        if (learnt.measureSizes(forecast, spots.get(widest), takers.get(widest))) {
            // What filled one spot is measured in the next, as is what may not take it.
            for (int turn = 0; turn < 2 * spots.size(); turn++) {
                int index = (widest + turn) % spots.size();
                learnt.measureSizes(forecast, spots.get(index), takers.get(index));
            }
            Arrays.setAll(
                    learnt.capacities, index -> learnt.measureCapacity(forecast, spots.get(index), takers.get(index)));
        }
        return learnt;
    }

    /** Those with few clashes come first: they tend to be small, and two large ones may have passed for a clash. */
    private static int[] takers(Forecast forecast, SingleCosts singles, Spot spot) {
        var subproblem = forecast.subproblem();
        return subproblem
                .entities()
                .filter(entity -> subproblem.mayTake(entity, spot.slot())
                        && singles.byRoom(entity).allowed().get(spot.room()))
                .boxed()
                .sorted(Comparator.comparingInt(forecast::degree))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Fills the spot with measured entities as far as it can, and measures the others. Returns whether it did any. */
    private boolean measureSizes(Forecast forecast, Spot spot, int[] takers) {
        int[] known = Arrays.stream(takers).filter(measured::get).toArray();
        int[] inTurn = IntStream.concat(
                        Arrays.stream(known), Arrays.stream(takers).filter(entity -> !measured.get(entity)))
                .toArray();
        int crowd = known.length == takers.length ? 0 : overfill(forecast, spot, inTurn);
        if (crowd > 0) {
            measureEach(forecast, spot, Arrays.copyOfRange(inTurn, Math.max(crowd, known.length), inTurn.length));
        }
        forecast.clear();
        return crowd > 0;
    }

    private void measureEach(Forecast forecast, Spot spot, int[] entities) {
        double without = forecast.residual().hard();
        for (int entity : entities) {
            forecast.put(entity, spot);
            sizes[entity] = Math.max(0, forecast.residual().hard() - without);
            forecast.put(entity, null);
            measured.set(entity);
        }
    }

    private double measureCapacity(Forecast forecast, Spot spot, int[] takers) {
        int crowd = overfill(forecast, spot, takers);
        double capacity =
                Arrays.stream(takers, 0, crowd).mapToDouble(this::size).sum()
                        - forecast.residual().hard();
        forecast.clear();
        return crowd == 0 ? Double.POSITIVE_INFINITY : Math.max(0, capacity);
    }

    /** Returns how many it took, or zero if they do not suffice. */
    private static int overfill(Forecast forecast, Spot spot, int[] entities) {
        for (int count = 1; count <= Math.min(entities.length, LARGEST_CROWD); count++) {
            forecast.put(entities[count - 1], spot);
            if (Cost.isPositive(forecast.residual().hard())) {
                return count;
            }
        }
        return 0;
    }

    boolean exist() {
        return Arrays.stream(capacities).anyMatch(Double::isFinite);
    }

    double size(int entity) {
        return sizes[entity];
    }

    /** Infinite for none. */
    double of(Spot spot) {
        return capacities[isByRoom ? spot.room() : spot.slot()];
    }

    double excess(Spot spot, double load) {
        return Math.max(0, load - of(spot));
    }
}
