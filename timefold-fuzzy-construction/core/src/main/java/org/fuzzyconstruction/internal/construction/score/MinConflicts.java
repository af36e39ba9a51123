package org.fuzzyconstruction.internal.construction.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;

/**
 * Repairs a complete solution, after Minton, Johnston, Philips and Laird (1992): an item that breaks a hard constraint
 * takes the values that break least. It sees what a pass cannot, such as a budget over all entities or a least spread.
 * The hard score never falls, so a stop loses nothing.
 */
public final class MinConflicts {
    private static final long LEAST_PLATEAU_PROBES = 5000;
    private static final int SIDESTEP_SLOTS = 100;

    /** For each offender, before they are counted again. */
    private static final int TURNS = 2;

    private static final int BRIEF_PARTS_OF_A_SWEEP = 8;

    private final Prober prober;
    private final Scorer scorer;
    private final RandomGenerator random;

    public MinConflicts(Prober prober, long seed) {
        this.prober = prober;
        scorer = prober.scorer();
        random = new SplittableRandom(seed);
    }

    /** Goes on while it gains, and tries the cheap kinds of move before the dear ones. */
    public void repair() {
        boolean gains = true;
        while (gains && !isFeasible()) {
            int[] offenders = Offenders.worstFirst(prober);
            gains = sweep(offenders, this::moveWithinSlot)
                    || sweep(offenders, this::moveIfOffending)
                    || wander(Math.max(LEAST_PLATEAU_PROBES, prober.sweepProbes() / 2))
                    // A rule that asks for something to be present has no offenders.
                    || sweep(others(offenders), this::move);
        }
    }

    /** At a fraction of the cost of a first fit. */
    public void repairBriefly() {
        wander(prober.sweepProbes() / BRIEF_PARTS_OF_A_SWEEP);
    }

    private int[] others(int[] offenders) {
        var isOffender = new BitSet();
        Arrays.stream(offenders).forEach(isOffender::set);
        return prober.movableItems().filter(item -> !isOffender.get(item)).toArray();
    }

    /** Moves offenders at random where that breaks no more, to cross a plateau. What follows the last gain is undone. */
    private boolean wander(long probes) {
        long limit = scorer.probes() + probes;
        ScoreLevels start = scorer.score();
        ScoreLevels level = start;
        var lastGain = prober.placement();
        try {
            int[] offenders = Offenders.worstFirst(prober);
            while (offenders.length > 0 && scorer.probes() < limit) {
                for (int i = 0; i < TURNS * offenders.length && scorer.probes() < limit && !isFeasible(); i++) {
                    int item = offenders[random.nextInt(offenders.length)];
                    if (Offenders.harm(prober, item).isPresent()) {
                        sidestep(item);
                    }
                    if (scorer.score().compareHard(level) > 0) {
                        level = scorer.score();
                        lastGain = prober.placement();
                    }
                }
                offenders = Offenders.worstFirst(prober);
            }
        } finally {
            prober.restore(lastGain);
        }
        return level.compareHard(start) > 0;
    }

    /** Other values at random, and the best period for them. */
    private void sidestep(int item) {
        int[] slots = prober.periodEntity(item).slots();
        int home = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        ScoreLevels best = null;
        int bestSlot = home;
        ScoreLevels with = scorer.score();
        prober.putBlindly(item, home, random.nextInt(Integer.MAX_VALUE));
        int drawn = prober.combinationOf(item);
        int stride = 1 + slots.length / SIDESTEP_SLOTS;
        for (int i = random.nextInt(stride) - stride; i < slots.length; i += stride) {
            int slot = i < 0 ? home : slots[i];
            prober.put(item, slot, drawn);
            if ((slot != home || drawn != combination)
                    && (best == null || scorer.score().beats(best))) {
                best = scorer.score();
                bestSlot = slot;
            }
        }
        boolean isTaken = best != null && best.compareHard(with) >= 0;
        prober.put(item, isTaken ? bestSlot : home, isTaken ? drawn : combination);
    }

    private boolean sweep(int[] items, IntConsumer move) {
        ScoreLevels before = scorer.score();
        for (int i = 0; i < items.length && !isFeasible(); i++) {
            move.accept(items[i]);
        }
        return scorer.score().compareHard(before) > 0;
    }

    private void moveWithinSlot(int item) {
        moveAmong(item, new int[] {prober.slotOf(item)});
    }

    private void moveIfOffending(int item) {
        if (Offenders.harm(prober, item).isPresent()) {
            move(item);
        }
    }

    private void move(int item) {
        moveAmong(item, prober.periodEntity(item).slots());
    }

    private void moveAmong(int item, int[] slots) {
        int slot = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        ScoreLevels with = scorer.score();
        Optional<Prober.Option> better = Optional.empty();
        try {
            prober.lift(item);
            better = Optional.of(prober.leastBad(item, slots, scorer.score()))
                    .filter(choice -> choice.score().compareHard(with) > 0);
        } finally {
            better.ifPresentOrElse(choice -> prober.put(item, choice), () -> prober.put(item, slot, combination));
        }
    }

    private boolean isFeasible() {
        return scorer.score().isFeasible();
    }
}
