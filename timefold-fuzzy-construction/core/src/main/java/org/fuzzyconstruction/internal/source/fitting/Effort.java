package org.fuzzyconstruction.internal.source.fitting;

import org.fuzzyconstruction.internal.host.Budget;

/** What learning may take. Beyond a constraint's work or the tables' memory it is refused, and beyond the budget it is put off. */
public final class Effort {
    /** Numbers of eight bytes, in all tables together. */
    private static final long MOST_NUMBERS = 16_000_000;

    /** The user's tuples that one constraint may evaluate, even with no limit on time: so many for each entity, or else a second or two. */
    private static final long WORK_PER_ENTITY = 4000;

    private static final long LEAST_WORK = 25_000_000;
    private static final int WORK_BETWEEN_CHECKS = 128;

    private final Budget budget;
    private final long mostWork;
    private long workLeft;
    private long nextCheck;
    private long numbersLeft = MOST_NUMBERS;

    public Effort(Budget budget, int entityCount) {
        this.budget = budget;
        mostWork = Math.max(LEAST_WORK, WORK_PER_ENTITY * entityCount);
    }

    public Budget budget() {
        return budget;
    }

    public void startConstraint() {
        workLeft = mostWork;
        nextCheck = mostWork;
    }

    public void spend(long work) {
        workLeft -= work;
        if (workLeft < nextCheck) {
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
            throw new Refusal("its table would take too much memory");
        }
    }

    public void keep(long numbers) {
        checkRoomFor((double) numbers);
        numbersLeft -= numbers;
    }
}
