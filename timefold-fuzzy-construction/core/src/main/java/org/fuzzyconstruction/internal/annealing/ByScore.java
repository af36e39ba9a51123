package org.fuzzyconstruction.internal.annealing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.jspecify.annotations.Nullable;

/** Walks that know the whole score, from the cost tables and from Timefold, and make every kind of move. */
final class ByScore implements ParallelWalks.Method {
    private final Scorer scorer;
    private final Cycle cycle;
    private final Set<Object> misfits;
    private final ScoreLevels start;
    private final SplitScore.Rest rest;
    private final @Nullable ChoicesOnLedger onLedger;

    ByScore(Scorer scorer, Optional<SplitScore> split, SearchSpace space, Cycle cycle, Set<Object> misfits) {
        this.misfits = misfits;
        this.scorer = scorer;
        this.cycle = cycle;
        start = scorer.score();
        var all = new BitSet();
        all.set(0, start.count());
        rest = split.map(SplitScore::rest).orElse(new SplitScore.Rest(scorer::score, all, all));
        onLedger = split.map(known -> new ChoicesOnLedger(known, space)).orElse(null);
    }

    @Override
    public Pricing pricing(SearchState state, RandomGenerator random, BooleanSupplier isStopped) {
        var ledger = onLedger == null ? null : new LedgerAccount(onLedger, start.count());
        return new ScorePricing(
                state, cycle, start, ledger, asksTimefold() ? new RestAccount(scorer, rest, state) : null);
    }

    @Override
    public List<MoveKind> kinds(SearchState state) {
        var kinds = MoveKind.allFor(state);
        if (cycle.level() < start.hardCount() && !start.isFeasible()) {
            kinds.addAll(MoveKind.aimedAt(misfits, state));
        }
        return kinds;
    }

    @Override
    public boolean asksTimefold() {
        int firstOfRest = rest.levels().nextSetBit(0);
        // A broken rule is mended far sooner without a look at what that does to the soft score.
        boolean canWait = cycle.endsOnceSettled() && cycle.level() < start.hardCount() && firstOfRest > cycle.level();
        return !rest.isEmpty() && !canWait;
    }
}
