package org.fuzzyconstruction.internal.annealing;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * Holds light items off the conflict model while it is hot. At such temperatures they would stand anywhere, and only lengthen
 * the chains of the heavy items that are finding their places. Each returns as it starts to matter.
 */
final class HeldOutItems {
    /** An item is due back when the temperature falls under this share of what it costs in an average slot. */
    private static final double DUE = 0.15;
    /** Under this share of its due temperature, an item pushes its way in. */
    private static final double OVERDUE = 0.7;
    /** Even an item without neighbours comes back with time to settle. */
    private static final double ALL_DUE = 0.6;

    private static final double ALL_OVERDUE = 0.65;
    /** An item with more neighbours than this for each slot would be hard to bring back. */
    private static final double MOST_NEIGHBOURS_PER_SLOT = 3;

    private static final int TURNS_BETWEEN_RETURNS = 32;

    private final ConflictEvaluator evaluator;
    private final ConflictState placed;
    private final CompiledModel model;
    private final RandomGenerator random;
    private final BooleanSupplier isStopped;
    private final double[] dueTemperature;
    private final BitSet held = new BitSet();
    private @Nullable Placement complete;
    private int turns;

    HeldOutItems(ConflictEvaluator evaluator, RandomGenerator random, BooleanSupplier isStopped) {
        this.evaluator = evaluator;
        this.random = random;
        this.isStopped = isStopped;
        placed = evaluator.conflicts();
        model = placed.model();
        double due = DUE * model.conflicts().costs().mean();
        dueTemperature = IntStream.range(0, model.itemCount())
                .mapToDouble(item -> due * model.graph().weightedDegree(item))
                .toArray();
    }

    boolean isEmpty() {
        return held.isEmpty();
    }

    void follow(double temperature, double progress) {
        if (complete == null && temperature > 0 && progress < ALL_DUE) {
            hold(temperature);
        } else if (!held.isEmpty() && turns++ % TURNS_BETWEEN_RETURNS == 0) {
            bringBack(heldAbove(progress < ALL_DUE ? temperature : 0));
            reschedule(heldAbove(progress < ALL_OVERDUE ? temperature / OVERDUE : 0));
        }
    }

    private void hold(double temperature) {
        complete = placed.placement();
        var without = placed.placement();
        for (int item = 0; item < model.itemCount(); item++) {
            if (placed.slotOf(item) != NONE && dueTemperature[item] < temperature && isEasy(item)) {
                held.set(item);
                without.slots()[item] = NONE;
            }
        }
        evaluator.jumpTo(without);
    }

    private boolean isEasy(int item) {
        return model.terms().stream().noneMatch(term -> term.binds(item))
                && model.graph().neighbours(item).length < MOST_NEIGHBOURS_PER_SLOT * model.slotCount();
    }

    private int[] heldAbove(double temperature) {
        return held.stream().filter(item -> dueTemperature[item] >= temperature).toArray();
    }

    /** Each takes any slot that is open to it. */
    private void bringBack(int[] items) {
        var move = placed.proposal();
        for (int item : items) {
            int offset = random.nextInt(model.slotCount());
            for (int i = 0; i < model.slotCount() && held.get(item); i++) {
                move.start(ItemMove.Rooms.UNCHANGED);
                move.add(item, (offset + i) % model.slotCount());
                if (placed.price(move, Term.FORBIDDEN) < Term.FORBIDDEN) {
                    evaluator.force(move);
                    held.clear(item);
                }
            }
        }
    }

    /** Where even rescheduling finds no room, the walk goes back to where it last had all its items. */
    private void reschedule(int[] items) {
        if (items.length == 0) {
            return;
        }
        var leftAlone = (BitSet) model.pinned().clone();
        IntStream.range(0, model.itemCount())
                .filter(item -> placed.slotOf(item) == NONE)
                .forEach(leftAlone::set);
        Arrays.stream(items).forEach(leftAlone::clear);
        var board = new ConflictBoard(model.withPinned(leftAlone), placed.placement());
        var bySaturation = Ordering.of(List.of(Measure.SD), null, null).on(board, Traits.of(model));
        var result = new Pass(board, bySaturation, isStopped).construct(random.nextLong());
        if (result.unplaced() == 0) {
            evaluator.jumpTo(result.placement());
            Arrays.stream(items).forEach(held::clear);
        } else {
            evaluator.jumpTo(requireNonNull(complete));
            held.clear();
        }
    }
}
