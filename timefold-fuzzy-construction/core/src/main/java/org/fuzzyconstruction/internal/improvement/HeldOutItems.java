package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.tables.TableBoard;
import org.fuzzyconstruction.internal.tables.Tables;

/**
 * Holds light items out of a colouring while it is hot. At such temperatures they would stand anywhere, and only
 * lengthen the chains of the heavy items that are finding their places. Each returns as it starts to matter.
 */
final class HeldOutItems {
    /** An item is due back when the temperature falls under this share of what it costs in an average slot. */
    private static final double DUE = 0.15;

    /** Past this multiple of its due temperature, an item pushes its way in. */
    private static final double OVERDUE = 0.7;

    /** An item with more neighbours than this for each slot would be hard to bring back. */
    private static final double MOST_NEIGHBOURS_PER_SLOT = 3;

    private final Colouring colouring;
    private final Tables problem;
    private final double[] dueTemperature;
    private final List<Integer> held = new ArrayList<>();

    HeldOutItems(Colouring colouring, ChainCooling cooling) {
        this.colouring = colouring;
        problem = colouring.problem;
        double due = DUE * problem.costs().mean();
        // Even an item without neighbours comes back with time to settle.
        double latest = cooling.temperature(0.6);
        dueTemperature = Arrays.stream(problem.measure(Measure.LWD))
                .map(weight -> Math.max(latest, due * weight))
                .toArray();
        for (int item = 0; item < problem.itemCount(); item++) {
            if (colouring.slotOf(item) != NONE && dueTemperature[item] < cooling.temperature(0) && isEasy(item)) {
                hold(item);
            }
        }
    }

    private boolean isEasy(int item) {
        return !problem.pinned().get(item)
                && !problem.sideRules().bind(item)
                && !problem.rooms().exist()
                && problem.allowed()[item].cardinality() == problem.slotCount()
                && problem.graph().neighbours(item).length < MOST_NEIGHBOURS_PER_SLOT * problem.slotCount();
    }

    private void hold(int item) {
        colouring.move(item, NONE);
        held.add(item);
    }

    boolean isEmpty() {
        return held.isEmpty();
    }

    /** Brings back the items that are due and have an open slot. */
    void release(double temperature, RandomGenerator random) {
        held.removeIf(item -> temperature <= dueTemperature[item] && bringBack(item, random));
    }

    private boolean bringBack(int item, RandomGenerator random) {
        int offset = random.nextInt(problem.slotCount());
        for (int i = 0; i < problem.slotCount(); i++) {
            int slot = (offset + i) % problem.slotCount();
            if (colouring.shared[item][slot] == 0 && hasCapacityFor(item, slot)) {
                colouring.move(item, slot);
                return true;
            }
        }
        return false;
    }

    /** Makes room by rescheduling for the items that are overdue. False if that fails. */
    boolean rescheduleOverdue(double temperature, RandomGenerator random, BooleanSupplier isStopped) {
        var overdue = new BitSet();
        held.stream()
                .filter(item -> temperature < OVERDUE * dueTemperature[item])
                .forEach(overdue::set);
        if (overdue.isEmpty()) {
            return true;
        }
        var board = new TableBoard(problem.resumed(colouring.placement(), overdue));
        var bySaturation = Ordering.of(List.of(Measure.SD), null, null)
                .on(board, new Traits(problem.itemCount(), problem::measure));
        var result = new Pass(board, bySaturation, isStopped).construct(random.nextLong());
        if (result.unplaced() == 0) {
            colouring.copy(result.placement());
            held.removeIf(overdue::get);
        }
        return result.unplaced() == 0;
    }

    /** Gives up holding items, and returns to a colouring that has them all. */
    void abandon(Placement complete) {
        colouring.copy(complete);
        held.clear();
    }

    private boolean hasCapacityFor(int item, int slot) {
        return colouring.loads[slot] + problem.sizes()[item] <= problem.capacities()[slot];
    }
}
