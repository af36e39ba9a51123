package org.fuzzyconstruction.exam.domain;

import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;

/** The ways in which two exams of a student can be close. Their costs add up. */
enum Proximity {
    IN_A_ROW,
    SAME_DAY,
    NEXT_DAY,
    SPREAD;

    /** The cost of Carter, Laporte and Lee (1996) for exams 0 to 5 periods apart; 0 apart is a clash instead. */
    private static final int[] CARTER_COSTS = {0, 16, 8, 4, 2, 1};

    static int totalCost(Period a, Period b, Term term) {
        int total = 0;
        for (var proximity : values()) {
            total += proximity.cost(a, b, term);
        }
        return total;
    }

    int cost(Period a, Period b, Term term) {
        int apart = Math.abs(a.index() - b.index());
        if (!term.hasDays() || apart == 0) {
            return this == SPREAD && apart < CARTER_COSTS.length ? CARTER_COSTS[apart] : 0;
        }
        var rules = term.rules();
        return switch (this) {
            case IN_A_ROW -> apart == 1 && a.day() == b.day() ? rules.inARow() : 0;
            case SAME_DAY -> apart > 1 && a.day() == b.day() ? rules.sameDay() : 0;
            case NEXT_DAY -> Math.abs(a.day() - b.day()) == 1 ? rules.nextDay() : 0;
            case SPREAD -> apart <= rules.spread() ? 1 : 0;
        };
    }
}
