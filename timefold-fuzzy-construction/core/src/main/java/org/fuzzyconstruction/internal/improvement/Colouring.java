package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.tables.RoomPlan;
import org.fuzzyconstruction.internal.tables.Tables;

/** An assignment of items to slots and rooms, with the tables that price a move without making it. */
public final class Colouring {
    final Tables problem;
    final int[] slotOf;
    /** For each item and slot, the weight shared with the neighbours there. */
    final int[][] shared;
    /** For each slot, its items as a bit set. */
    final long[][] members;

    final long[] loads;
    final RoomPlan plan;
    private long cost;

    public Colouring(Tables problem, Placement placement) {
        plan = new RoomPlan(problem.rooms());
        this.problem = problem;
        slotOf = new int[problem.itemCount()];
        shared = new int[problem.itemCount()][problem.slotCount()];
        members = new long[problem.slotCount()][(problem.itemCount() + Long.SIZE - 1) / Long.SIZE];
        loads = new long[problem.slotCount()];
        Arrays.fill(slotOf, NONE);
        copy(placement);
    }

    public long cost() {
        return cost + plan.cost();
    }

    public int roomOf(int entity) {
        return plan.roomOf(entity);
    }

    public int slotOf(int item) {
        return slotOf[item];
    }

    public Placement placement() {
        return new Placement(slotOf.clone(), plan.roomsTaken());
    }

    public void copy(Placement placement) {
        plan.clear();
        for (int item = 0; item < slotOf.length; item++) {
            move(item, placement.slots()[item]);
            plan.seatItem(item, slotOf[item], placement.combinations());
        }
    }

    /** Either slot may be {@code NONE}. The item's rooms are the caller's to change. */
    public void move(int item, int to) {
        int from = slotOf[item];
        if (from == to) {
            return;
        }
        slotOf[item] = to;
        if (from == NONE || to == NONE) {
            share(item, Math.max(from, to), from == NONE ? 1 : -1);
            return;
        }
        account(item, from, -1);
        account(item, to, 1);
        int[] neighbours = problem.graph().neighbours(item);
        int[] weights = problem.graph().weights(item);
        for (int i = 0; i < neighbours.length; i++) {
            int[] row = shared[neighbours[i]];
            row[from] -= weights[i];
            row[to] += weights[i];
        }
    }

    private void share(int item, int slot, int sign) {
        account(item, slot, sign);
        int[] neighbours = problem.graph().neighbours(item);
        for (int i = 0; i < neighbours.length; i++) {
            shared[neighbours[i]][slot] += sign * problem.graph().weights(item)[i];
        }
    }

    private void account(int item, int slot, int sign) {
        members[slot][item / Long.SIZE] ^= 1L << item;
        loads[slot] += (long) sign * problem.sizes()[item];
        cost += sign * problem.costAt(item, slot, shared[item]);
    }
}
