package org.fuzzyconstruction.internal.annealing;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.source.fitting.Coordinate;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** A part of the cost tables as an evaluator. */
final class TableEvaluator implements Evaluator {
    private static final int MOVES_PER_TURN = 32;

    /** For each variable: its entity, and those that copy it. */
    private final int[][] entities;

    private final int[] axes;
    private final boolean[] isNeeded;
    private final double unitsPerPoint;
    private final Ledger ledger;
    private final boolean isSlow;
    private final ExpectedGains expected;
    private final long[] start;
    private final long[] best;
    private int moveSize;
    /** The levels below this have been priced for the move. */
    private int notedLevels;

    TableEvaluator(SearchState state, SplitScore split, CostTables.Part part, Executor solverThread) {
        isSlow = part == CostTables.Part.WITH_MEMBERS;
        var tables = split.tables();
        var coordinates = split.coordinates();
        var byVariable = IntStream.range(0, coordinates.numbering().variableCount())
                .mapToObj(coordinates::ofVariable)
                .toList();
        entities = byVariable.stream()
                .map(all -> Arrays.stream(all).mapToInt(Coordinate::entity).toArray())
                .toArray(int[][]::new);
        axes = byVariable.stream().mapToInt(all -> all[0].axis()).toArray();
        isNeeded = new boolean[axes.length];
        IntStream.range(0, axes.length)
                .forEach(variable -> isNeeded[variable] =
                        !byVariable.get(variable)[0].decision().isOptional());
        unitsPerPoint = split.unitsPerPoint();
        ledger = new Ledger(tables, part, solverThread).moveTo(coordinates.positions(state.values()));
        start = IntStream.range(0, tables.levelCount()).mapToLong(ledger::cost).toArray();
        best = start.clone();
        expected = new ExpectedGains(
                start.length, coordinates.decisions().working().hardLevelCount());
    }

    @Override
    public double mostGain(int level, Move move) {
        return isSlow
                ? expected.of(level, move.size(), (double) ledger.mostGain(level) / unitsPerPoint)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean propose(Move move, Cooling cooling) {
        expected.noteAsked();
        moveSize = move.size();
        notedLevels = 0;
        for (int i = 0; i < move.size(); i++) {
            int variable = move.variable(i);
            for (int entity : entities[variable]) {
                if (move.value(i) == NONE && isNeeded[variable]) {
                    ledger.proposeUnassigned(entity);
                } else {
                    ledger.propose(entity, axes[variable], move.value(i));
                }
            }
        }
        return true;
    }

    @Override
    public double loss(int level, double limit) {
        double loss = (double) ledger.change(level, (long) Math.ceil(limit * unitsPerPoint)) / unitsPerPoint;
        if (isSlow && level >= notedLevels) {
            expected.noteLoss(level, moveSize, loss);
            notedLevels = level + 1;
        }
        return loss;
    }

    @Override
    public void accept(Move move) {
        ledger.accept();
    }

    @Override
    public void reject(Move move) {
        ledger.reject();
    }

    @Override
    public double cost(int level) {
        return (double) (ledger.cost(level) - start[level]) / unitsPerPoint;
    }

    @Override
    public double lossSinceBest(int level) {
        return (double) (ledger.cost(level) - best[level]) / unitsPerPoint;
    }

    @Override
    public void noteBest() {
        Arrays.setAll(best, ledger::cost);
    }

    @Override
    public int movesPerTurn() {
        return MOVES_PER_TURN;
    }
}
