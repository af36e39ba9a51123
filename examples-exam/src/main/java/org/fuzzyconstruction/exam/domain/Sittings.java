package org.fuzzyconstruction.exam.domain;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Term;

/** Joins a term's exams into sittings, and finds which of them share students. */
final class Sittings {
    private final Term term;
    private final List<List<Integer>> examsOf = new ArrayList<>();
    private final int[] sittingOf;
    private final int[][] studentsByExam;
    private final int[] seats;
    private final List<Conflict> conflicts = new ArrayList<>();
    private final int[] conflictStarts;
    private final int[] degrees;
    private final BitSet clashesWithItself = new BitSet();

    private final BitSet largeExams = new BitSet();

    Sittings(Term term) {
        this.term = term;
        sittingOf = new int[term.exams().size()];
        studentsByExam = term.studentsByExam();
        seats = term.seatsNeeded();
        joinGroups();
        degrees = new int[examsOf.size()];
        conflictStarts = new int[examsOf.size() + 1];
        findConflicts();
        findLargeExams();
    }

    List<SittingRelation> relations() {
        return term.relations().stream()
                .map(relation ->
                        new SittingRelation(sittingOf[relation.exam()], relation.kind(), sittingOf[relation.other()]))
                .filter(relation -> relation.left() != relation.right())
                .distinct()
                .toList();
    }

    List<Conflict> conflicts() {
        return conflicts;
    }

    List<Sitting> all() {
        return IntStream.range(0, examsOf.size()).mapToObj(this::sitting).toList();
    }

    List<Attendance> attendances() {
        int limit = term.rules().dayLimits().stream()
                .mapToInt(DayLimit::exams)
                .min()
                .orElse(0);
        return IntStream.range(0, term.rules().limitsDays() ? term.students().size() : 0)
                .filter(student -> term.students().get(student).exams().length > limit)
                .boxed()
                .flatMap(student -> Arrays.stream(term.students().get(student).exams())
                        .map(exam -> sittingOf[exam])
                        .distinct()
                        .mapToObj(sitting -> new Attendance(student, sitting, limit)))
                .toList();
    }

    /** The parts of a split exam share its code, and count as the first. Of two of one size, the first is the larger. */
    private void findLargeExams() {
        var firstParts = new HashMap<String, Integer>();
        var sizes = new int[sittingOf.length];
        for (int exam = 0; exam < sizes.length; exam++) {
            sizes[firstParts.merge(term.exams().get(exam).code(), exam, Math::min)] += studentsByExam[exam].length;
        }
        firstParts.values().stream()
                .sorted(Comparator.comparingInt((Integer exam) -> -sizes[exam]).thenComparingInt(exam -> exam))
                .limit(term.rules().frontLoad().exams())
                .forEach(largeExams::set);
    }

    private void joinGroups() {
        var sittingOfGroup = new HashMap<String, Integer>();
        for (int exam = 0; exam < sittingOf.length; exam++) {
            String group = term.exams().get(exam).group();
            sittingOf[exam] =
                    group.isEmpty() ? examsOf.size() : sittingOfGroup.computeIfAbsent(group, key -> examsOf.size());
            if (sittingOf[exam] == examsOf.size()) {
                examsOf.add(new ArrayList<>());
            }
            examsOf.get(sittingOf[exam]).add(exam);
        }
    }

    /** One sitting at a time, so that the only table is a row of counts. */
    private void findConflicts() {
        var shared = new int[examsOf.size()];
        for (int left = 0; left < examsOf.size(); left++) {
            for (int right : countShared(left, shared)) {
                conflicts.add(new Conflict(left, right, shared[right]));
                degrees[left]++;
                degrees[right]++;
                shared[right] = 0;
            }
            conflictStarts[left + 1] = conflicts.size();
            Limit.CONFLICTS.check(conflicts.size(), term.name());
        }
    }

    /** Counts the students shared with each later sitting, and returns those sittings. */
    private int[] countShared(int left, int[] shared) {
        var found = IntStream.builder();
        for (int exam : examsOf.get(left)) {
            for (int student : studentsByExam[exam]) {
                for (int other : term.students().get(student).exams()) {
                    int right = sittingOf[other];
                    if (right > left && shared[right]++ == 0) {
                        found.add(right);
                    } else if (right == left && other != exam && !term.rules().hasSpecialArrangements()) {
                        clashesWithItself.set(left);
                    }
                }
            }
        }
        return found.build().sorted().toArray();
    }

    private Sitting sitting(int id) {
        var exams = examsOf.get(id).stream().map(term.exams()::get).toList();
        var allowed = new BitSet();
        for (var period : term.periods()) {
            allowed.set(
                    period.index(),
                    !clashesWithItself.get(id)
                            && examsOf.get(id).stream()
                                    .allMatch(exam -> term.objectionTo(period, exam, studentsByExam[exam].length)
                                            .isEmpty()));
        }
        int size = examsOf.get(id).stream().mapToInt(exam -> seats[exam]).sum();
        String name = exams.stream().map(Exam::code).collect(joining(" + "));
        return new Sitting(
                id,
                name,
                List.copyOf(examsOf.get(id)),
                size,
                degrees[id],
                allowed,
                exams.stream().mapToInt(Exam::minutes).max().orElse(0),
                exams.stream().anyMatch(Exam::isAlone),
                exams.get(0).rooms().stream()
                        .filter(room -> exams.get(0).needsRoom())
                        .map(term.rooms()::get)
                        .collect(toSet()),
                examsOf.get(id).stream().collect(toMap(exam -> exam, exam -> seats[exam])),
                (int) examsOf.get(id).stream().filter(largeExams::get).count(),
                List.copyOf(conflicts.subList(conflictStarts[id], conflictStarts[id + 1])));
    }
}
