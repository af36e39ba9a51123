package org.fuzzyconstruction.internal.annealing;

import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Patience;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.source.KnownStructure;

/**
 * Mends a complete solution by walks on its broken hard level. It sees what a pass cannot, such as
 * a budget over all entities or a least spread. It counts moves on one thread, so its result is the same on any machine.
 */
public final class Repair {
    private static final int FIRST_WALK = 1000;

    /** Walks double up to a try of every value, or this many moves. Longer ones would go on gaining on a hopeless problem. */
    private static final int LEAST_FULL_WALK = 10_000;

    private final Budget budget;
    private final CycleRunner runner;

    public Repair(Scorer scorer, Numbering numbering, KnownStructure found, ListTables lists, long seed) {
        budget = scorer.budget();
        runner = new CycleRunner(scorer, numbering, seed, false, () -> 1, new CycleRunner.Listener() {});
        runner.use(found);
        runner.use(lists);
    }

    /** Leaves the solution at the best that it has found, however it ends. */
    public void run() {
        var start = runner.bestScore();
        long fullWalk = Math.max(LEAST_FULL_WALK, runner.space().valueCount());
        var patience = new Patience(2 * fullWalk, 1);
        while (!runner.bestScore().isFeasible() && runner.space().hasMoves() && !patience.hasRunOut(runner.moves())) {
            budget.check();
            var before = runner.bestScore();
            int broken = IntStream.range(0, before.hardCount())
                    .filter(level -> before.at(level) < 0)
                    .findFirst()
                    .orElseThrow();
            runner.run(new Cycle(broken, after(Math.min(fullWalk, runner.moves() + FIRST_WALK)), true));
            if (runner.bestScore().compareHard(before) > 0) {
                patience.noteGain(runner.moves());
            }
        }
        var mended = runner.bestScore();
        if (mended.compareHard(start) > 0 && mended.hardCount() < mended.count()) {
            // A move that mends a rule is taken at any soft cost, and a descent wins most of that back.
            runner.run(new Cycle(mended.hardCount(), after(fullWalk), false, 0, true));
        }
    }

    private long after(long moves) {
        return runner.now()
                + (long) Math.min((double) moves, Math.ceil(budget.left().steps()));
    }
}
