package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.pass.Board;

/**
 * All but conflicts that keeps items out of a board's slots: ranges, capacities, side rules and rooms. For each item
 * and slot it counts the reasons. Of rooms it counts only that none has space enough, so the plan has the last word.
 */
final class Restrictions {
    private final Tables tables;
    private final int[] slotOf;
    private final int[][] reasons;
    private final int[][] reasonsWhenEmpty;
    private final SlotLoads loads;
    private final SpaceWatch roomSpace;
    private final RoomPlan plan;
    private final RoomClearing clearing;
    private final double largestSize;
    private Term.Closures listener = (item, slot, change) -> {};

    /** The slots and the plan are the board's own. The listener hears when the first reason arises or the last ends. */
    Restrictions(Tables tables, int[] slotOf, RoomPlan plan, Term.Closures listener) {
        this.tables = tables;
        this.slotOf = slotOf;
        this.plan = plan;
        var rooms = tables.rooms();
        reasons = new int[tables.itemCount()][tables.slotCount()];
        for (int item = 0; item < reasons.length; item++) {
            var allowed = tables.allowed()[item];
            Arrays.setAll(reasons[item], slot -> allowed.get(slot) ? 0 : 1);
        }
        loads = new SlotLoads(tables, this::count);
        roomSpace = new SpaceWatch(
                IntStream.range(0, rooms.exist() ? reasons.length : 0)
                        .map(rooms::largestSize)
                        .toArray(),
                IntStream.range(0, tables.slotCount())
                        .mapToLong(plan::largestSpace)
                        .toArray(),
                this::count);
        clearing = new RoomClearing(rooms, plan, slotOf);
        reasonsWhenEmpty = Arrays.stream(reasons).map(int[]::clone).toArray(int[][]::new);
        largestSize = tables.hasCapacities() || rooms.exist()
                ? Arrays.stream(tables.sizes()).reduce(1, Math::max)
                : Double.POSITIVE_INFINITY;
        this.listener = listener;
    }

    /** Tells nobody. */
    void clear() {
        for (int item = 0; item < reasons.length; item++) {
            System.arraycopy(reasonsWhenEmpty[item], 0, reasons[item], 0, reasons[item].length);
        }
        loads.clear();
        roomSpace.clear();
    }

    boolean admit(int item, int slot) {
        return reasons[item][slot] == 0;
    }

    /** Its share of the largest size; zero where sizes do not count against anything. */
    double bulk(int item) {
        return tables.sizes()[item] / largestSize;
    }

    /** An item has entered its slot and rooms (sign 1), or has left its rooms and is about to leave its slot (-1). */
    void change(int item, int sign) {
        int slot = slotOf[item];
        loads.change(item, slot, sign);
        if (tables.rooms().exist()) {
            roomSpace.set(slot, plan.largestSpace(slot));
        }
        if (tables.sideRules().bind(item)) {
            tables.sideRules().closedBy(item, slotOf, tables.slotCount(), (other, from, to) -> {
                for (int closed = from; closed < to; closed++) {
                    count(other, closed, sign);
                }
            });
        }
    }

    private void count(int item, int slot, int change) {
        reasons[item][slot] += change;
        if (reasons[item][slot] == Math.max(0, change)) {
            listener.change(item, slot, change);
        }
    }

    /** Who must leave besides the clashing neighbours. Empty if the item can never have the slot. */
    Optional<Board.Opening> opening(int item, int slot, int[] clashing, RandomGenerator random) {
        if (reasonsWhenEmpty[item][slot] > 0) {
            return Optional.empty();
        }
        var blockers = new Blockers(tables.pinned());
        Arrays.stream(clashing).forEach(blockers::add);
        if (!admit(item, slot)) {
            tables.sideRules().addBlockers(item, slot, slotOf, blockers, random);
            loads.addBlockers(item, slot, blockers, random);
        }
        if (tables.rooms().exist() && !blockers.isHopeless()) {
            clearing.addBlockers(item, slot, blockers, random);
        }
        return blockers.opening(slot);
    }
}
