package org.fuzzyconstruction.exam.check;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** How near in time two of a student's exams are, and what that costs. */
public record Closeness(int rank, String label, int cost, PenaltyPart part) {
    private static final int FARTHEST_PENALISED = 5;

    /** The kinds that are no clash, nearest first. A kind's rank is its place here, from 1. */
    public static List<Closeness> all(Term term) {
        if (term.hasDays()) {
            return List.of(
                    new Closeness(1, "Two in a row", term.rules().inARow(), PenaltyPart.TWO_IN_A_ROW),
                    new Closeness(2, "Two on one day", term.rules().sameDay(), PenaltyPart.TWO_IN_A_DAY),
                    new Closeness(3, "On successive days", term.rules().nextDay(), PenaltyPart.SUCCESSIVE_DAYS),
                    new Closeness(4, "A free day or more between", 0, PenaltyPart.SUCCESSIVE_DAYS));
        }
        return IntStream.rangeClosed(1, FARTHEST_PENALISED + 1)
                .mapToObj(apart -> apart > FARTHEST_PENALISED
                        ? new Closeness(apart, "More than 5 periods apart", 0, PenaltyPart.PERIOD_SPREAD)
                        : new Closeness(
                                apart,
                                Phrases.count(apart, "period") + " apart",
                                1 << (FARTHEST_PENALISED - apart),
                                PenaltyPart.PERIOD_SPREAD))
                .toList();
    }

    /** For two of a student's exams that have periods. Zero where they clash. */
    static int rank(int exam, int other, Student student, Schedule schedule) {
        var a = schedule.periodOf(exam).orElseThrow();
        var b = schedule.periodOf(other).orElseThrow();
        var term = schedule.term();
        if (a.index() > b.index()) {
            return rank(other, exam, student, schedule);
        }
        // Only the periods of a timetable that is checked by itself overlap. ITC2007 goes by their order alone.
        boolean overlap = a.start() != null
                && b.start() != null
                && !term.rules().isOneRoomEach()
                && a.start()
                        .plusMinutes(
                                Math.min(a.minutes(), term.exams().get(exam).minutesOf(student.id())))
                        .isAfter(b.start());
        return overlap ? 0 : rank(a, b, term);
    }

    private static int rank(Period a, Period b, Term term) {
        int apart = Math.abs(a.index() - b.index());
        if (apart == 0 || !term.hasDays()) {
            return Math.min(apart, FARTHEST_PENALISED + 1);
        }
        long days = Math.abs(a.day() - b.day());
        return days == 0 ? Math.min(apart, 2) : days == 1 ? 3 : 4;
    }
}
