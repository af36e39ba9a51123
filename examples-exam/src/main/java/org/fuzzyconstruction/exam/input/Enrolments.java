package org.fuzzyconstruction.exam.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Student;

/** Gathers who sits what, in little memory and within the limits. */
final class Enrolments {
    private final Map<String, Integer> examIndices = new LinkedHashMap<>();
    private final Map<String, ExamSet> students = new LinkedHashMap<>();
    private long count;

    /** Kept sorted. */
    private static final class ExamSet {
        private int[] exams = new int[4];
        private int size;

        boolean add(int exam) {
            int at = -Arrays.binarySearch(exams, 0, size, exam) - 1;
            if (at < 0) {
                return false;
            }
            if (size == exams.length) {
                exams = Arrays.copyOf(exams, 2 * size);
            }
            System.arraycopy(exams, at, exams, at + 1, size++ - at);
            exams[at] = exam;
            return true;
        }
    }

    /** The exam's index, which is new if the code is. */
    int exam(String code, Row place) {
        int index = examIndices.computeIfAbsent(code, key -> examIndices.size());
        Limit.EXAMS.check(examIndices.size(), place);
        return index;
    }

    /** False if the student already has the exam. */
    boolean add(String student, int exam, Row place) {
        var own = students.computeIfAbsent(student, key -> new ExamSet());
        if (!own.add(exam)) {
            return false;
        }
        Limit.STUDENTS.check(students.size(), place);
        Limit.EXAMS_PER_STUDENT.check(own.size, place);
        Limit.ENROLMENTS.check(++count, place);
        return true;
    }

    List<String> examCodes() {
        return List.copyOf(examIndices.keySet());
    }

    List<Student> students() {
        return students.entrySet().stream()
                .map(entry -> new Student(entry.getKey(), Arrays.copyOf(entry.getValue().exams, entry.getValue().size)))
                .toList();
    }
}
