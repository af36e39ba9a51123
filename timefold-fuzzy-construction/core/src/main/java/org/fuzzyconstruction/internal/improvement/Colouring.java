package org.fuzzyconstruction.internal.improvement;

import java.util.Arrays;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.graph.GraphProblem;

/** An assignment of items to slots, with the tables that price a move without making it. */
public final class Colouring {
    final GraphProblem problem;
    final int[] slotOf;
    /** For each item and slot, the weight shared with the neighbours there. */
    final int[][] shared;
    /** For each slot, its items as a bit set. */
    final long[][] members;

    final long[] loads;
    private long cost;

    public Colouring(GraphProblem problem, int[] slots) {
        this.problem = problem;
        slotOf = new int[problem.itemCount()];
        shared = new int[problem.itemCount()][problem.slotCount()];
        members = new long[problem.slotCount()][(problem.itemCount() + Long.SIZE - 1) / Long.SIZE];
        loads = new long[problem.slotCount()];
        Arrays.fill(slotOf, Board.NONE);
        copy(slots);
    }

    public long cost() {
        return cost;
    }

    public int slotOf(int item) {
        return slotOf[item];
    }

    public int[] slots() {
        return slotOf.clone();
    }

    public void copy(int[] slots) {
        for (int item = 0; item < slots.length; item++) {
            move(item, slots[item]);
        }
    }

    /** Either slot may be {@link Board#NONE}. */
    public void move(int item, int to) {
        int from = slotOf[item];
        if (from == to) {
            return;
        }
        slotOf[item] = to;
        if (from == Board.NONE || to == Board.NONE) {
            share(item, Math.max(from, to), from == Board.NONE ? 1 : -1);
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
        cost += sign * problem.costs().at(slot, shared[item]);
    }
}
