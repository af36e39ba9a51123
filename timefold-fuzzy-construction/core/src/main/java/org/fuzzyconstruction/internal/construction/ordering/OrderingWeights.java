package org.fuzzyconstruction.internal.construction.ordering;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.fuzzyconstruction.internal.construction.fuzzy.Mamdani;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Difficulty;

/** An ordering applied to a board. Fuzzy weights are memoised, since many items share their inputs. */
final class OrderingWeights implements Difficulty {
    private static final int MOST_MEMO_ENTRIES = 1 << 16;

    private final Board board;
    private final boolean countsSlots;
    private final boolean countsNeighbours;
    private final IntToDoubleFunction weigh;

    OrderingWeights(Ordering ordering, Traits traits, Board board) {
        this.board = board;
        countsSlots = ordering.measures().contains(Measure.SD);
        countsNeighbours = ordering.measures().contains(Measure.LCD);
        var inputs = ordering.measures().stream()
                .map(measure -> input(measure, traits))
                .toArray(IntToDoubleFunction[]::new);
        if (ordering.isFuzzy()) {
            weigh = memoised(fuzzy(ordering, inputs), traits.kinds(ordering.measures()));
        } else {
            weigh = countsSlots ? item -> 1 - inputs[0].applyAsDouble(item) : inputs[0];
        }
    }

    @Override
    public double of(int item) {
        return weigh.applyAsDouble(item);
    }

    @Override
    public boolean isDynamic() {
        return countsSlots || countsNeighbours;
    }

    @Override
    public boolean countsNeighbours() {
        return countsNeighbours;
    }

    private IntToDoubleFunction input(Measure measure, Traits traits) {
        if (measure.equals(Measure.SD)) {
            return item -> board.openSlotCount(item) / (double) Math.max(1, board.slotCount());
        }
        if (measure.equals(Measure.LCD)) {
            double largestDegree = Math.max(1, traits.of(Measure.LD).largest());
            return item -> Math.min(1, board.placedNeighbourCount(item) / largestDegree);
        }
        return traits.normalised(measure);
    }

    private static IntToDoubleFunction fuzzy(Ordering ordering, IntToDoubleFunction[] inputs) {
        var system = new Mamdani(ordering.cutPoints(), ordering.rules());
        var values = new double[inputs.length];
        return item -> {
            for (int i = 0; i < inputs.length; i++) {
                values[i] = inputs[i].applyAsDouble(item);
            }
            return system.infer(values);
        };
    }

    /** A direct-mapped cache: on a collision the weight is simply inferred again. */
    private IntToDoubleFunction memoised(IntToDoubleFunction weight, int[] kinds) {
        long kindCount = Arrays.stream(kinds).max().orElse(0) + 1L;
        long slotStates = countsSlots ? board.slotCount() + 1L : 1;
        long wanted = countsNeighbours ? MOST_MEMO_ENTRIES : Math.min(MOST_MEMO_ENTRIES, kindCount * slotStates);
        int size = Integer.highestOneBit((int) wanted * 2 - 1);
        var keys = new long[size];
        var weights = new double[size];
        return item -> {
            long state = (countsNeighbours ? board.placedNeighbourCount(item) * slotStates : 0)
                    + (countsSlots ? board.openSlotCount(item) : 0);
            long key = 1 + state * kindCount + kinds[item];
            int entry = (int) (key & (size - 1));
            if (keys[entry] != key) {
                keys[entry] = key;
                weights[entry] = weight.applyAsDouble(item);
            }
            return weights[entry];
        };
    }
}
