package org.fuzzyconstruction.internal.source.fitting;

import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Heap;
import org.jspecify.annotations.Nullable;

/** What learning may take. Beyond a constraint's work or the tables' memory it is refused, and beyond the budget it is put off. */
public final class Effort {

    /** The user's tuples that one constraint may evaluate, even with no limit on time: so many for each entity, or else a second or two. */
    private static final long WORK_PER_ENTITY = 4000;

    private static final long LEAST_WORK = 25_000_000;
    private static final int WORK_BETWEEN_CHECKS = 128;

    private final long mostWork;
    private @Nullable Budget budget;
    private long workLeft;
    private long nextCheck;
    private long numbersLeft = Heap.numbers();

    public Effort(Budget budget, int entityCount) {
        this.budget = budget;
        mostWork = Math.max(LEAST_WORK, WORK_PER_ENTITY * entityCount);
    }

    /** With the round. The stages of a stream that a term goes on using then keep nothing of the solve alive. */
    public void end() {
        budget = null;
    }

    public void startConstraint() {
        workLeft = mostWork;
        nextCheck = mostWork;
    }

    public void spend(long work) {
        workLeft -= work;
        if (workLeft < nextCheck && budget != null) {
            nextCheck = workLeft - WORK_BETWEEN_CHECKS;
            budget.check();
            expect(0);
        }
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
            throw Refusal.tooLarge();
        }
    }

    public void keep(long numbers) {
        checkRoomFor((double) numbers);
        numbersLeft -= numbers;
    }
}
