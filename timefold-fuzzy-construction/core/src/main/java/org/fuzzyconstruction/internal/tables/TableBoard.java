package org.fuzzyconstruction.internal.tables;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A board on primitive arrays. For each item and slot it keeps the weight shared with the neighbours placed there:
 * zero means no clash, and an item's row gives its cost in any slot. Placing or removing an item is O(degree).
 */
public final class TableBoard implements Board {
    private final Tables tables;
    private final ConflictGraph graph;
    private final RoomPlan plan;
    private final boolean hasRooms;
    private final @Nullable Restrictions restrictions;
    private final int[] slotOf;
    private final int[][] shared;
    private final int[] openSlotCount;
    private final int[] placedNeighbourCount;
    private final Placement start;
    private final int[] emptyOpenSlotCount;
    private long cost;
    private @Nullable Watcher watcher;

    /** Starts from the problem's own assignment, less the unpinned items that do not fit where they stand. */
    public TableBoard(Tables tables) {
        this.tables = tables;
        graph = tables.graph();
        plan = new RoomPlan(tables.rooms());
        hasRooms = tables.rooms().exist();
        slotOf = new int[itemCount()];
        restrictions = tables.isRestricted() ? new Restrictions(tables, slotOf, plan, this::onClosed) : null;
        shared = new int[itemCount()][slotCount()];
        placedNeighbourCount = new int[itemCount()];
        Arrays.fill(slotOf, NONE);
        emptyOpenSlotCount = new int[itemCount()];
        Arrays.setAll(emptyOpenSlotCount, this::countAdmittingSlots);
        openSlotCount = emptyOpenSlotCount.clone();
        placeStart();
        start = placement();
    }

    private int countAdmittingSlots(int item) {
        return restrictions == null
                ? slotCount()
                : (int) IntStream.range(0, slotCount())
                        .filter(slot -> admits(item, slot))
                        .count();
    }

    private void placeStart() {
        int[] slots = tables.start();
        IntStream.range(0, itemCount())
                .filter(item -> slots[item] != NONE)
                .boxed()
                // Of two that clash, the one with fewer neighbours is the easier to place again.
                .sorted(Comparator.comparingInt(
                        item -> tables.pinned().get(item) ? Integer.MIN_VALUE : -graph.neighbours(item).length))
                .forEachOrdered(item -> {
                    boolean isPinned = tables.pinned().get(item);
                    if ((isPinned || isOpen(item, slots[item])) && plan.seatAsBefore(item, slots[item], isPinned)) {
                        enter(item, slots[item]);
                    }
                });
    }

    @Override
    public int itemCount() {
        return tables.itemCount();
    }

    @Override
    public int slotCount() {
        return tables.slotCount();
    }

    @Override
    public void reset() {
        restore(start);
    }

    @Override
    public void restore(Placement placement) {
        watcher = null;
        cost = 0;
        plan.clear();
        if (restrictions != null) {
            restrictions.clear();
        }
        Arrays.fill(slotOf, NONE);
        for (int[] row : shared) {
            Arrays.fill(row, 0);
        }
        System.arraycopy(emptyOpenSlotCount, 0, openSlotCount, 0, itemCount());
        Arrays.fill(placedNeighbourCount, 0);
        for (int item = 0; item < itemCount(); item++) {
            if (placement.slots()[item] != NONE) {
                plan.seatItem(item, placement.slots()[item], placement.combinations());
                enter(item, placement.slots()[item]);
                countAsNeighbour(item, 1);
            }
        }
    }

    @Override
    public Placement placement() {
        return new Placement(slotOf.clone(), plan.roomsTaken());
    }

    @Override
    public int slotOf(int item) {
        return slotOf[item];
    }

    @Override
    public int[] unplacedItems() {
        var unplaced = new int[itemCount()];
        int count = 0;
        for (int item = 0; item < unplaced.length; item++) {
            if (slotOf[item] == NONE && !tables.pinned().get(item)) {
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
        long leastCost = RoomPlan.IMPOSSIBLE;
        for (int i = 0; i < tieOrder.length && leastCost > 0; i++) {
            int slot = tieOrder[i];
            if (isOpen(item, slot)) {
                long slotCost = tables.costAt(item, slot, shared[item]);
                slotCost += hasRooms && slotCost < leastCost ? plan.priceOfItem(item, slot) : 0;
                if (slotCost < leastCost) {
                    leastCost = slotCost;
                    cheapest = slot;
                }
            }
        }
        return cheapest;
    }

    @Override
    public boolean canMove(int item) {
        return openSlotCount[item] > (isOpen(item, slotOf[item]) ? 1 : 0);
    }

    @Override
    public double bulk(int item) {
        return restrictions == null ? 0 : restrictions.bulk(item);
    }

    @Override
    public List<Opening> openings(int item, RandomGenerator random) {
        int[][] clashing = placedNeighboursBySlot(item);
        var openings = new ArrayList<Opening>(slotCount());
        for (int slot = 0; slot < slotCount(); slot++) {
            if (restrictions == null) {
                openings.add(new Opening(slot, clashing[slot]));
            } else {
                restrictions.opening(item, slot, clashing[slot], random).ifPresent(openings::add);
            }
        }
        return openings;
    }

    private int[][] placedNeighboursBySlot(int item) {
        var counts = new int[slotCount()];
        for (int neighbour : graph.neighbours(item)) {
            if (slotOf[neighbour] != NONE) {
                counts[slotOf[neighbour]]++;
            }
        }
        var bySlot = new int[slotCount()][];
        Arrays.setAll(bySlot, slot -> new int[counts[slot]]);
        for (int neighbour : graph.neighbours(item)) {
            int slot = slotOf[neighbour];
            if (slot != NONE) {
                bySlot[slot][--counts[slot]] = neighbour;
            }
        }
        return bySlot;
    }

    @Override
    public void place(int item, int slot) {
        if (hasRooms) {
            plan.seatItem(item, slot);
        }
        enter(item, slot);
    }

    /** The rooms that an item of one entity could take in the slot. Where there are no rooms, {@code NONE} stands for one. */
    public int[] openRooms(int item, int slot) {
        if (!isOpen(item, slot)) {
            return new int[0];
        }
        return hasRooms ? plan.openRooms(tables.rooms().entitiesOf()[item][0], slot) : new int[] {NONE};
    }

    /** In one of its {@link #openRooms}. */
    public void place(int item, int slot, int room) {
        Arrays.stream(tables.rooms().entitiesOf()[item]).forEach(entity -> plan.seat(entity, slot, room));
        enter(item, slot);
    }

    private void enter(int item, int slot) {
        slotOf[item] = slot;
        cost += tables.costAt(item, slot, shared[item]);
        share(item, slot, 1);
    }

    @Override
    public void remove(int item) {
        int slot = slotOf[item];
        plan.unseatItem(item);
        cost -= tables.costAt(item, slot, shared[item]);
        share(item, slot, -1);
        slotOf[item] = NONE;
    }

    private void share(int item, int slot, int sign) {
        int[] neighbours = graph.neighbours(item);
        int[] weights = graph.weights(item);
        for (int i = 0; i < neighbours.length; i++) {
            int[] row = shared[neighbours[i]];
            int before = row[slot];
            row[slot] += sign * weights[i];
            if ((before == 0 || row[slot] == 0) && admits(neighbours[i], slot)) {
                changeOpenSlotCount(neighbours[i], -sign);
            }
        }
        if (restrictions != null) {
            restrictions.change(item, sign);
        }
        if (watcher != null && watcher.followsNeighbours()) {
            countAsNeighbour(item, sign);
        }
    }

    private void countAsNeighbour(int item, int sign) {
        for (int neighbour : graph.neighbours(item)) {
            placedNeighbourCount[neighbour] += sign;
            tellWatcher(neighbour);
        }
    }

    private void onClosed(int item, int slot, int change) {
        if (shared[item][slot] == 0) {
            changeOpenSlotCount(item, -change);
        }
    }

    private void changeOpenSlotCount(int item, int change) {
        openSlotCount[item] += change;
        tellWatcher(item);
    }

    private void tellWatcher(int item) {
        if (watcher != null) {
            watcher.changed(item);
        }
    }

    private boolean isOpen(int item, int slot) {
        return shared[item][slot] == 0 && admits(item, slot);
    }

    private boolean admits(int item, int slot) {
        return restrictions == null || restrictions.admit(item, slot);
    }

    @Override
    public double[] cost() {
        return new double[] {costFloor()};
    }

    @Override
    public double costFloor() {
        return (double) (cost + plan.cost());
    }

    @Override
    public double costOf(int item) {
        return (double) (tables.costAt(item, slotOf[item], shared[item]) + plan.mostSavingOfItem(item));
    }
}
