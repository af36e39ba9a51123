package org.fuzzyconstruction.exam.domain;

import java.util.Arrays;
import java.util.Comparator;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;

/** A period as a planning value, with what the constraints ask of it worked out in advance. */
public final class Slot {
    /** The cost of Carter, Laporte and Lee (1996) for exams 0 to 5 periods apart; 0 apart is a clash instead. */
    private static final int[] CARTER_COSTS = {0, 16, 8, 4, 2, 1};

    private final Period period;
    private final long seats;
    private final int[] costs;

    Slot(Period period, Term term) {
        this.period = period;
        seats = term.seats();
        costs = term.periods().stream()
                .mapToInt(other -> proximity(period, other, term))
                .toArray();
    }

    private static int proximity(Period a, Period b, Term term) {
        int periodsApart = Math.abs(a.index() - b.index());
        if (!term.hasDays() || periodsApart == 0) {
            return periodsApart < CARTER_COSTS.length ? CARTER_COSTS[periodsApart] : 0;
        }
        long daysApart = Math.abs(a.day() - b.day());
        if (daysApart == 0) {
            return periodsApart == 1 ? term.rules().inARow() : term.rules().sameDay();
        }
        return daysApart == 1 ? term.rules().nextDay() : 0;
    }

    public Period period() {
        return period;
    }

    public int index() {
        return period.index();
    }

    public long seats() {
        return seats;
    }

    /** What it costs one student to have exams in both slots. */
    public int costTo(Slot other) {
        return costs[other.index()];
    }

    @Override
    public String toString() {
        return period.toString();
    }

    /** For WEAKEST_FIT and STRONGEST_FIT: a slot is the stronger the less it costs to stand beside all the others. */
    public static final class Strength implements Comparator<Slot> {
        @Override
        public int compare(Slot a, Slot b) {
            int byCost = Long.compare(b.exposure(), a.exposure());
            return byCost != 0 ? byCost : Integer.compare(a.index(), b.index());
        }
    }

    private long exposure() {
        return Arrays.stream(costs).asLongStream().sum();
    }
}
