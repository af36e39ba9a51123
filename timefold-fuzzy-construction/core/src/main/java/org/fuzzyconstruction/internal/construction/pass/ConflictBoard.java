package org.fuzzyconstruction.internal.construction.pass;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** A board on the conflict model. For each item and slot it counts the reasons that the terms give for keeping it out. */
public final class ConflictBoard implements Board {
    private static final int LEAST_PATIENCE = 5000;

    private final CompiledModel model;
    private final ConflictState state;
    private final int[][] reasons;
    private final int[][] reasonsWhenEmpty;
    private final int[] openSlotCount;
    private final int[] openWhenEmpty;
    private final int[] placedNeighbourCount;
    private final double largestSize;
    private final Placement start;
    private @Nullable Watcher watcher;

    /** Starts from this placement, less the unpinned items that do not fit where they stand. */
    public ConflictBoard(CompiledModel model, Placement from) {
        this.model = model;
        reasons = new int[itemCount()][slotCount()];
        openSlotCount = new int[itemCount()];
        Arrays.fill(openSlotCount, slotCount());
        placedNeighbourCount = new int[itemCount()];
        state = new ConflictState(model, this::countReason);
        reasonsWhenEmpty = Arrays.stream(reasons).map(int[]::clone).toArray(int[][]::new);
        openWhenEmpty = openSlotCount.clone();
        largestSize = model.terms().stream().anyMatch(Term::limitsSizes)
                ? Arrays.stream(model.sizes()).reduce(1, Math::max)
                : Double.POSITIVE_INFINITY;
        IntStream.range(0, itemCount())
                .filter(item -> from.slots()[item] != NONE)
                .boxed()
                // Of two that clash, the one with fewer neighbours is the easier to place again.
                .sorted(Comparator.comparingInt(item -> model.pinned().get(item)
                        ? Integer.MIN_VALUE
                        : -model.graph().neighbours(item).length))
                .forEachOrdered(item -> placeAsBefore(item, from));
        start = placement();
    }

    private void placeAsBefore(int item, Placement from) {
        int slot = from.slots()[item];
        state.setRooms(item, entity -> from.combinations()[entity]);
        if ((state.seating().chooseRooms(item, slot) && isOpen(item, slot))
                || model.pinned().get(item)) {
            state.shift(item, slot);
        } else {
            state.setRooms(item, entity -> NONE);
        }
    }

    private void countReason(int item, int slot, int sign) {
        int count = reasons[item][slot] += sign;
        if (count == Math.max(0, sign)) {
            openSlotCount[item] -= sign;
            tellWatcher(item);
        }
    }

    @Override
    public int itemCount() {
        return model.itemCount();
    }

    @Override
    public int slotCount() {
        return model.slotCount();
    }

    @Override
    public void reset() {
        restore(start);
    }

    @Override
    public void restore(Placement placement) {
        watcher = null;
        for (int item = 0; item < itemCount(); item++) {
            System.arraycopy(reasonsWhenEmpty[item], 0, reasons[item], 0, slotCount());
        }
        System.arraycopy(openWhenEmpty, 0, openSlotCount, 0, itemCount());
        state.restore(placement);
        Arrays.fill(placedNeighbourCount, 0);
        for (int item = 0; item < itemCount(); item++) {
            if (slotOf(item) != NONE) {
                countAsNeighbour(item, 1);
            }
        }
    }

    @Override
    public Placement placement() {
        return state.placement();
    }

    @Override
    public int slotOf(int item) {
        return state.slotOf(item);
    }

    @Override
    public int[] unplacedItems() {
        var unplaced = new int[itemCount()];
        int count = 0;
        for (int item = 0; item < unplaced.length; item++) {
            if (slotOf(item) == NONE && !model.pinned().get(item)) {
                unplaced[count++] = item;
            }
        }
        return Arrays.copyOf(unplaced, count);
    }

    @Override
    public int openSlotCount(int item) {
        return openSlotCount[item];
    }

    @Override
    public int placedNeighbourCount(int item) {
        return placedNeighbourCount[item];
    }

    @Override
    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    @Override
    public int cheapestOpenSlot(int item, int[] tieOrder) {
        int cheapest = NONE;
        double leastCost = Term.FORBIDDEN;
        for (int i = 0; i < tieOrder.length && leastCost > 0; i++) {
            if (isOpen(item, tieOrder[i])) {
                double cost = state.costIn(item, tieOrder[i], leastCost);
                if (cost < leastCost) {
                    leastCost = cost;
                    cheapest = tieOrder[i];
                }
            }
        }
        return cheapest;
    }

    @Override
    public boolean canMove(int item) {
        boolean hasOtherSlot = openSlotCount[item] > (isOpen(item, slotOf(item)) ? 1 : 0);
        if (!hasOtherSlot || model.rooms().entitiesOf()[item].length == 0) {
            return hasOtherSlot;
        }
        // An open slot has space enough in some room, which may not be one that suits the item.
        for (int slot = 0; slot < slotCount(); slot++) {
            if (slot != slotOf(item) && isOpen(item, slot) && state.seating().hasRoomFor(item, slot)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double bulk(int item) {
        return model.sizes()[item] / largestSize;
    }

    @Override
    public List<Opening> openings(int item, RandomGenerator random) {
        int[][] clashing = placedNeighboursBySlot(item);
        var openings = new ArrayList<Opening>(slotCount());
        for (int slot = 0; slot < slotCount(); slot++) {
            var blockers = reasonsWhenEmpty[item][slot] > 0
                    ? Optional.<int[]>empty()
                    : state.blockers(item, slot, clashing[slot], random);
            if (blockers.isPresent()) {
                openings.add(new Opening(slot, blockers.get()));
            }
        }
        return openings;
    }

    private int[][] placedNeighboursBySlot(int item) {
        var counts = new int[slotCount()];
        for (int neighbour : model.graph().neighbours(item)) {
            if (slotOf(neighbour) != NONE) {
                counts[slotOf(neighbour)]++;
            }
        }
        var bySlot = new int[slotCount()][];
        Arrays.setAll(bySlot, slot -> new int[counts[slot]]);
        for (int neighbour : model.graph().neighbours(item)) {
            int slot = slotOf(neighbour);
            if (slot != NONE) {
                bySlot[slot][--counts[slot]] = neighbour;
            }
        }
        return bySlot;
    }

    @Override
    public int leastPatience() {
        return LEAST_PATIENCE;
    }

    @Override
    public void place(int item, int slot) {
        state.findRooms(item, slot);
        shift(item, slot);
    }

    /** The rooms that an item of one entity could take in the slot. Where there are no rooms, {@code NONE} stands for one. */
    public int[] openRooms(int item, int slot) {
        if (!isOpen(item, slot)) {
            return new int[0];
        }
        int[] entities = model.rooms().entitiesOf()[item];
        return entities.length == 0 ? new int[] {NONE} : state.seating().plan().openRooms(entities[0], slot);
    }

    /** In one of its {@link #openRooms}. */
    public void place(int item, int slot, int room) {
        state.setRooms(item, entity -> room);
        shift(item, slot);
    }

    @Override
    public void remove(int item) {
        place(item, NONE, NONE);
    }

    private void shift(int item, int slot) {
        state.shift(item, slot);
        if (watcher != null && watcher.followsNeighbours()) {
            countAsNeighbour(item, slot == NONE ? -1 : 1);
        }
    }

    private void countAsNeighbour(int item, int sign) {
        for (int neighbour : model.graph().neighbours(item)) {
            placedNeighbourCount[neighbour] += sign;
            tellWatcher(neighbour);
        }
    }

    private void tellWatcher(int item) {
        if (watcher != null) {
            watcher.changed(item);
        }
    }

    private boolean isOpen(int item, int slot) {
        return reasons[item][slot] == 0;
    }

    @Override
    public double[] cost() {
        return new double[] {state.cost()};
    }

    @Override
    public double costFloor() {
        return state.cost();
    }

    @Override
    public double costOf(int item) {
        return state.costOf(item);
    }
}
