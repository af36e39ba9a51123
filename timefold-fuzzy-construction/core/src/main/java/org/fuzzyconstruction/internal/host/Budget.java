package org.fuzzyconstruction.internal.host;

import java.util.function.BooleanSupplier;

/**
 * What a phase may still spend. Every long loop draws on it, by {@link #check}. Work is limited by
 * running it {@link #within} a part, and three rules size those parts:
 *
 * <ol>
 *   <li>The first fit is owed, unless it cannot end in time anyway.
 *   <li>The search is owed half of what the first fit leaves.
 *   <li>A search ends when its {@link Patience} does.
 * </ol>
 */
public final class Budget {
    /** As long as a user will hardly notice. */
    public static final Amount MOMENT = new Amount(0.1, 1000);

    /** Stands in for a limit where there is none. */
    public static final Amount BY_DEFAULT = new Amount(10, 500_000);

    /** What is done after a stop may take this long. */
    private static final Amount GRACE = Amount.ofSeconds(0.01);

    private final Stopwatch watch;
    private final BooleanSupplier isTerminated;
    private final Unit unit;
    private Amount end;
    private long steps;

    /** What it plans with. A count makes a run repeat on any machine. */
    public enum Unit {
        NANOSECONDS,
        /** A move or a score is a step. */
        CALCULATIONS,
        /** Only a move is. */
        MOVES
    }

    /** @param total counts from the start of the watch */
    public Budget(Stopwatch watch, BooleanSupplier isTerminated, Amount total, Unit unit) {
        this.watch = watch;
        this.isTerminated = isTerminated;
        this.unit = unit;
        end = total;
    }

    /** One of its own, for saving a result after a stop. */
    public Budget grace() {
        return new Budget(watch.lap(), () -> false, GRACE, Unit.NANOSECONDS);
    }

    public Stopwatch watch() {
        return watch;
    }

    public boolean isTimed() {
        return unit == Unit.NANOSECONDS;
    }

    public long steps() {
        return steps;
    }

    public void countMoves(long moves) {
        steps += moves;
    }

    public void countScore() {
        steps += unit == Unit.MOVES ? 0 : 1;
    }

    public Amount spent() {
        return new Amount(watch.seconds(), (double) steps);
    }

    /** Of the present part. */
    public Amount left() {
        return end.minus(spent());
    }

    /** What is spent, in its unit. */
    public long now() {
        return isTimed() ? watch.nanos() : steps;
    }

    /** {@link Long#MAX_VALUE} for infinite. */
    public long inUnits(Amount amount) {
        return (long) (isTimed() ? 1e9 * amount.seconds() : amount.steps());
    }

    public Amount amountOf(double units) {
        return isTimed() ? Amount.ofSeconds(units / 1e9) : Amount.ofSteps(units);
    }

    /** Whether the solver wants the phase to end. Only its own thread may ask, here and in all that follows. */
    public boolean isTerminated() {
        return isTerminated.getAsBoolean();
    }

    /** That, or the present part has run out. */
    public boolean isSpent() {
        return (double) steps >= end.steps()
                || isTerminated()
                || (Double.isFinite(end.seconds()) && watch.seconds() >= end.seconds());
    }

    /** Throws {@link Stopped} once it is spent. */
    public void check() {
        if (isSpent()) {
            throw new Stopped();
        }
    }

    /** Returns false if that was too little for the work. If it is the part around it that has run out, the stop goes on. */
    public boolean within(Amount amount, Runnable work) {
        var outer = end;
        end = outer.min(spent().plus(amount));
        try {
            check();
            work.run();
            return true;
        } catch (Stopped e) {
            end = outer;
            check();
            return false;
        } finally {
            end = outer;
        }
    }
}
