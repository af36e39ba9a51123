package org.fuzzyconstruction.internal.source.fitting;

import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;

/** What learning may take, in time and in memory. Beyond it, a constraint is refused. */
public final class Effort {
    /** Numbers of eight bytes, in all tables together. */
    private static final long MOST_NUMBERS = 16_000_000;

    private static final int WORK_BETWEEN_LOOKS = 2048;

    private final Scorer scorer;
    private final Stopwatch watch;
    private final double seconds;
    private final double lastProbe;
    private double lastSecond;
    private long workLeft;
    private long nextLook;
    private long numbersLeft = MOST_NUMBERS;

    public Effort(Scorer scorer, Limits limits, Stopwatch watch) {
        this.watch = watch;
        this.scorer = scorer;
        seconds = limits.secondsToPlanFor();
        lastProbe = (double) scorer.probes() + limits.calculations();
    }

    /**
     * Starts on a constraint. One that is slow must not take the time of all that follow.
     *
     * @param work how many of the user's tuples it may evaluate
     */
    public void start(long work, boolean isLast) {
        lastSecond = isLast ? seconds : (watch.seconds() + seconds) / 2;
        workLeft = work;
        nextLook = work;
    }

    public void spend(long work) {
        workLeft -= work;
        if (workLeft < nextLook) {
            nextLook = workLeft - WORK_BETWEEN_LOOKS;
            scorer.throwIfStopped();
            expect(0);
            if (watch.seconds() > lastSecond || (double) scorer.probes() > lastProbe) {
                throw Refusal.forLackOfTime();
            }
        }
    }

    /** For a score calculation, which takes long enough to be worth a look at the clock. */
    public void spendProbe() {
        nextLook = workLeft;
        spend(1);
    }

    /** Gives up now, if so much more work would be too much. */
    public void expect(double work) {
        if (work > (double) workLeft) {
            throw new Refusal("learning it would take too long");
        }
    }

    /** Before a table is made. */
    public void checkRoomFor(double numbers) {
        if (numbers > (double) numbersLeft) {
            throw new Refusal("its table would take too much memory");
        }
    }

    public void keep(long numbers) {
        checkRoomFor((double) numbers);
        numbersLeft -= numbers;
    }
}
