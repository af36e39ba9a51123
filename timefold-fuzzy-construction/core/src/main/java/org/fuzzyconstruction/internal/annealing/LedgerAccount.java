package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.costs.Ledger;

/** One walk's running cost on the cost tables, in points of the score. */
final class LedgerAccount {
    private final ChoicesOnLedger choices;
    private final Ledger ledger;
    private final long[] start;
    private final long[] best;

    LedgerAccount(ChoicesOnLedger choices, int levelCount) {
        this.choices = choices;
        ledger = choices.newLedger();
        start = IntStream.range(0, levelCount).mapToLong(ledger::cost).toArray();
        best = start.clone();
    }

    void propose(ItemMove move) {
        choices.propose(move, ledger);
    }

    double loss(int level) {
        return (double) ledger.change(level) / choices.unitsPerPoint;
    }

    void accept() {
        ledger.accept();
    }

    void reject() {
        ledger.reject();
    }

    double lossSinceStart(int level) {
        return (double) (ledger.cost(level) - start[level]) / choices.unitsPerPoint;
    }

    double lossSinceBest(int level) {
        return (double) (ledger.cost(level) - best[level]) / choices.unitsPerPoint;
    }

    void noteBest() {
        Arrays.setAll(best, ledger::cost);
    }
}
