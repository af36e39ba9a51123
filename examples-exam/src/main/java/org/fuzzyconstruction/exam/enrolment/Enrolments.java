package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Student;

/** Gathers who sits what, in little memory and within the limits. */
public final class Enrolments {
    private final Spellings examCodes;
    private final Spellings studentIds;
    private final List<Exam> exams = new ArrayList<>();
    private final List<Enrolled> students = new ArrayList<>();
    private final Map<Integer, Map<String, ExtraTime>> extraTimes = new HashMap<>();

    private long count;

    /** A student, whose exams are kept sorted. */
    private static final class Enrolled {
        private String name = "";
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

    /** @param keepsCodesApart whether codes that differ only in case, spaces or leading zeros stay different */
    public Enrolments(boolean keepsCodesApart) {
        examCodes = new Spellings(keepsCodesApart);
        studentIds = new Spellings(keepsCodesApart);
    }

    long count() {
        return count;
    }

    /** How codes were spelled in several ways. */
    Stream<String> spellings() {
        return Stream.concat(examCodes.describe("exam").stream(), studentIds.describe("student").stream());
    }

    /** The exam's index, which is new if the code is. */
    public int exam(String code, Row place) {
        int index = examCodes.indexOf(code);
        if (index == exams.size()) {
            exams.add(Exam.plain(code));
            Limit.EXAMS.check(exams.size(), place);
        }
        return index;
    }

    void describe(int exam, UnaryOperator<Exam> change) {
        exams.set(exam, change.apply(exams.get(exam)));
    }

    /** False if the student already has the exam. */
    public boolean add(String student, int exam, Row place) {
        int index = studentIds.indexOf(student);
        if (index == students.size()) {
            students.add(new Enrolled());
            Limit.STUDENTS.check(students.size(), place);
        }
        var own = students.get(index);
        if (!own.add(exam)) {
            return false;
        }
        if (own.size > Limit.EXAMS_PER_STUDENT.most()) {
            throw place.fault(
                    "over the limit of %d exams for one student (%s).", Limit.EXAMS_PER_STUDENT.most(), student);
        }
        Limit.ENROLMENTS.check(++count, place);
        return true;
    }

    void grant(String student, int exam, ExtraTime extra, Row place) {
        String id = studentIds.all().get(studentIds.indexOf(student));
        var earlier = extraTimesOf(exam).put(id, extra);
        if (earlier != null && !earlier.equals(extra)) {
            throw place.fault("student %s has another extra time (%s) for this exam above. Keep one row.", id, earlier);
        }
    }

    /** For a student who has been added. */
    int indexOf(String student) {
        return studentIds.indexOf(student);
    }

    /** Of several, the earliest that is not empty stays. */
    void name(int student, String name) {
        if (students.get(student).name.isEmpty()) {
            students.get(student).name = name;
        }
    }

    /** False if the student has another extra time in some exam, which then stays. */
    boolean grantForAll(int student, ExtraTime extra) {
        var own = students.get(student);
        boolean agrees = true;
        for (int exam : Arrays.copyOf(own.exams, own.size)) {
            agrees &= extraTimesOf(exam)
                    .computeIfAbsent(studentIds().get(student), id -> extra)
                    .equals(extra);
        }
        return agrees;
    }

    private Map<String, ExtraTime> extraTimesOf(int exam) {
        return extraTimes.computeIfAbsent(exam, key -> new HashMap<>());
    }

    public List<String> studentIds() {
        return studentIds.all();
    }

    public List<String> examCodes() {
        return examCodes.all();
    }

    /** With any titles, lengths and extra time that the enrolments gave. */
    public List<Exam> exams() {
        return IntStream.range(0, exams.size())
                .mapToObj(exam -> exams.get(exam).with(extraTimes.getOrDefault(exam, Map.of())))
                .toList();
    }

    public List<Student> students() {
        return IntStream.range(0, students.size())
                .mapToObj(index -> new Student(
                        studentIds.all().get(index),
                        students.get(index).name,
                        Arrays.copyOf(students.get(index).exams, students.get(index).size)))
                .toList();
    }
}
