package org.fuzzyconstruction.exam.domain;

import java.util.Arrays;
import java.util.Comparator;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;

/** A period as a planning value, with what the constraints ask of it worked out in advance. */
public final class Slot {
    private final Period period;
    private final Term term;
    private final long seats;
    private final boolean hasChoosyExams;
    private final int[] costs;

    Slot(Period period, Term term) {
        this.period = period;
        this.term = term;
        seats = term.seatsIn(period);
        hasChoosyExams = term.hasChoosyExams();
        costs = term.periods().stream()
                .mapToInt(other -> Proximity.totalCost(period, other, term))
                .toArray();
    }

    /** See {@link Term#hasChoosyExams}. */
    boolean hasChoosyExams() {
        return hasChoosyExams;
    }

    Term term() {
        return term;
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
