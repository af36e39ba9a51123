package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fuzzyconstruction.exam.domain.Sitting;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** Finds proof that one student's exams cannot all be timetabled. */
final class Overloads {
    private final Term term;
    private final Sitting[] sittingOf;
    private final Map<DayLimit, Integer> mostExams = new LinkedHashMap<>();

    Overloads(Timetable timetable) {
        term = timetable.term();
        sittingOf = new Sitting[term.exams().size()];
        timetable
                .allBookings()
                .forEach(booking -> booking.sitting().exams().forEach(exam -> sittingOf[exam] = booking.sitting()));
        term.rules().dayLimits().forEach(limit -> mostExams.put(limit, mostExamsUnder(limit)));
    }

    /** Taking each period as soon as the limit allows gives the most. */
    private int mostExamsUnder(DayLimit limit) {
        var days = new ArrayList<Long>();
        for (var period : term.periods()) {
            if (days.size() < limit.exams() || !limit.spans(days.get(days.size() - limit.exams()), period.day())) {
                days.add(period.day());
            }
        }
        return days.size();
    }

    Optional<String> of(Student student) {
        var sittings = new TreeSet<Sitting>(
                Comparator.comparingInt((Sitting sitting) -> sitting.allowed().cardinality())
                        .thenComparingInt(Sitting::id));
        Arrays.stream(student.exams()).forEach(exam -> sittings.add(sittingOf[exam]));
        int exams = sittings.size();
        if (exams > term.periods().size()) {
            return Optional.of("Student %s has more exams (%d) than there are periods (%d)."
                    .formatted(student.id(), exams, term.periods().size()));
        }
        return mostExams.entrySet().stream()
                .filter(most -> exams > most.getValue())
                .map(most -> "Student %s has %d exams, but at %s there is room for %d."
                        .formatted(student.id(), exams, most.getKey().phrase(), most.getValue()))
                .findFirst()
                .or(() -> tooFewSuitablePeriods(student, sittings));
    }

    /** An exam that no period suits has a message of its own. */
    private Optional<String> tooFewSuitablePeriods(Student student, SortedSet<Sitting> choosiestFirst) {
        var suitable = new BitSet();
        var exams = new ArrayList<Exam>();
        for (var sitting : choosiestFirst) {
            if (!sitting.allowed().isEmpty()) {
                suitable.or(sitting.allowed());
                exams.add(term.exams().get(sitting.exams().get(0)));
            }
            if (exams.size() > suitable.cardinality()) {
                return Optional.of(
                        "Student %s has %d exams (%s), but they have only %s that %s long enough and allowed."
                                .formatted(
                                        student.id(),
                                        exams.size(),
                                        Phrases.some(
                                                exams.stream()
                                                        .map(Overloads::withLength)
                                                        .toList(),
                                                10),
                                        Phrases.count(suitable.cardinality(), "period"),
                                        suitable.cardinality() == 1 ? "is" : "are"));
            }
        }
        return Optional.empty();
    }

    private static String withLength(Exam exam) {
        return exam.longestMinutes() > exam.minutes()
                ? "%s of %d minutes with extra time".formatted(exam.code(), exam.longestMinutes())
                : exam.code();
    }
}
