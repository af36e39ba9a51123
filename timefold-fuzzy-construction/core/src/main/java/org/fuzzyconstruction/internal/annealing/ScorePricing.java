package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.jspecify.annotations.Nullable;

/** Prices a move on the cost tables, and asks Timefold about the rest only if the move can still be accepted. */
final class ScorePricing implements Pricing {
    private static final int MOVES_PER_TURN_ON_TABLES = 32;
    private static final int MOVES_PER_TURN_IF_SCREENED = 4;

    private final @Nullable ConflictState conflictModel;
    private final Cycle cycle;
    private final ScoreLevels start;
    private final @Nullable LedgerAccount ledger;
    private final @Nullable RestAccount rest;
    private double[] bestCost;
    private boolean isMade;
    private int level;

    /** The solution must stand as the state does. Either account is null if it would be empty. */
    ScorePricing(
            SearchState state,
            Cycle cycle,
            ScoreLevels start,
            @Nullable LedgerAccount ledger,
            @Nullable RestAccount rest) {
        conflictModel = state.conflicts().orElse(null);
        this.cycle = cycle;
        this.start = start;
        this.ledger = ledger;
        this.rest = rest;
        bestCost = cost();
    }

    @Override
    public double price(ItemMove move, Cooling cooling) {
        isMade = false;
        if (breaksConflictModel(move)) {
            level = cycle.level();
            return Term.FORBIDDEN;
        }
        if (ledger != null) {
            ledger.propose(move);
        }
        if (rest != null) {
            if (ledger != null && isRuledOut(move, cooling, ledger, rest)) {
                return ledger.loss(level);
            }
            isMade = true;
            rest.make(move);
        }
        level = 0;
        double loss = loss();
        while (loss == 0 && level + 1 < start.count()) {
            level++;
            loss = loss();
        }
        return loss;
    }

    private double loss() {
        return (ledger == null ? 0 : ledger.loss(level)) + (rest == null ? 0 : rest.loss(level));
    }

    /** Only the conflict model can choose a move's rooms. It judges no other move where one broken rule may be worth another. */
    private boolean breaksConflictModel(ItemMove move) {
        boolean screensAll = ledger == null && cycle.level() >= start.hardCount() && start.isFeasible();
        return conflictModel != null
                && (screensAll || move.rooms() != ItemMove.Rooms.UNCHANGED)
                && conflictModel.price(move, Double.MAX_VALUE) == Term.FORBIDDEN;
    }

    /** Leaves the level at the one that rules it out. */
    private boolean isRuledOut(ItemMove move, Cooling cooling, LedgerAccount onTables, RestAccount others) {
        for (level = 0; level < start.count(); level++) {
            double loss = onTables.loss(level);
            double gain = others.mostGain(level, move);
            if (loss != 0 || gain > 0) {
                return loss - gain > cooling.tolerance(level);
            }
        }
        return false;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public void accept() {
        if (ledger != null) {
            ledger.accept();
        }
        if (rest != null) {
            rest.accept();
        }
    }

    @Override
    public void reject(ItemMove move) {
        if (ledger != null) {
            ledger.reject();
        }
        if (rest != null && isMade) {
            rest.takeBack(move);
        }
    }

    @Override
    public double[] cost() {
        return IntStream.range(0, start.count())
                .mapToDouble(this::lossSinceStart)
                .toArray();
    }

    private double lossSinceStart(int own) {
        return (ledger == null ? 0 : ledger.lossSinceStart(own)) + (rest == null ? 0 : rest.lossSinceStart(own));
    }

    @Override
    public double[] bestCost() {
        return bestCost;
    }

    @Override
    public boolean isNewBest() {
        double loss = 0;
        for (int own = 0; own < start.count() && loss == 0; own++) {
            loss = (ledger == null ? 0 : ledger.lossSinceBest(own)) + (rest == null ? 0 : rest.lossSinceBest(own));
        }
        if (loss < 0) {
            bestCost = cost();
            Optional.ofNullable(ledger).ifPresent(LedgerAccount::noteBest);
            Optional.ofNullable(rest).ifPresent(RestAccount::noteBest);
        }
        return loss < 0;
    }

    @Override
    public boolean isDone() {
        int own = cycle.level();
        return cycle.endsOnceSettled() && (isSettled(lossSinceStart(own)) || isSettled(bestCost[own]));
    }

    private boolean isSettled(double loss) {
        return Schedule.isSettled(start.at(cycle.level()) - loss, cycle.level() < start.hardCount());
    }

    @Override
    public int movesPerTurn() {
        return rest == null ? MOVES_PER_TURN_ON_TABLES : ledger == null ? 1 : MOVES_PER_TURN_IF_SCREENED;
    }
}
