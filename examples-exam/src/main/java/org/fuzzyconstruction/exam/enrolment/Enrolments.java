package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Student;

/** Gathers who sits what, in little memory and within the limits. */
public final class Enrolments {
    /** With this many students, a term in which nobody has two exams is more likely misread than true. */
    private static final int MANY_STUDENTS = 20;

    private static final Pattern LIKE_A_LIST = Pattern.compile("[;|]|\\d,");

    private final Spellings examCodes;
    private final Spellings studentIds;
    private final List<Exam> exams = new ArrayList<>();
    private final List<ExamSet> students = new ArrayList<>();
    private final Map<Integer, Map<String, ExtraTime>> extraTimes = new HashMap<>();
    private List<HeadedTable> sources = List.of();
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

    /** @param keepsCodesApart whether codes that differ only in case, spaces or leading zeros stay different */
    public Enrolments(boolean keepsCodesApart) {
        examCodes = new Spellings(keepsCodesApart);
        studentIds = new Spellings(keepsCodesApart);
    }

    /** Reads the tables into one list of enrolments, but for any that prove to hold none. */
    public static Enrolments of(List<HeadedTable> candidates, EnrolmentOptions options, boolean keepsCodesApart) {
        var tables = withEnrolments(candidates.stream()
                .map(source -> new EnrolmentTable(source, options))
                .toList());
        var sources = tables.stream().map(EnrolmentTable::source).toList();
        var enrolments = new Enrolments(keepsCodesApart);
        for (var table : tables) {
            long before = enrolments.count;
            table.readInto(enrolments);
            if (tables.size() > 1) {
                table.source().note(Phrases.count(enrolments.count - before, "enrolment"));
            }
        }
        enrolments.sources = sources;
        var first = sources.get(0);
        if (sources.size() > 1) {
            first.warn("its enrolments were added to those of %s. If one is out of date, take it out"
                    .formatted(Phrases.some(
                            sources.stream().skip(1).map(HeadedTable::name).toList(), 10)));
        }
        if (enrolments.count == enrolments.students.size() && enrolments.count > 1) {
            if (enrolments.count >= MANY_STUDENTS
                    && !tables.get(0).isAsGiven()
                    && !tables.get(0).isUnmistakable()) {
                throw tables.get(0).oneExamEach();
            }
            first.warn("no student has two exams. If a cell lists several, give --exam-separator");
        }
        enrolments.examCodes.describe("exam").ifPresent(first::note);
        enrolments.studentIds.describe("student").ifPresent(first::note);
        var known = Set.copyOf(enrolments.examCodes());
        possibleLists(
                        Heading.EXAM,
                        enrolments.examCodes(),
                        code -> code.matches(".*[\\s;|,].*")
                                && known.containsAll(Arrays.asList(code.split("[\\s;|,]+"))))
                .ifPresent(first::warn);
        possibleLists(
                        Heading.STUDENT,
                        enrolments.studentIds.all(),
                        id -> LIKE_A_LIST.matcher(id).find())
                .filter(text -> !options.separators().containsKey(Heading.STUDENT))
                .ifPresent(first::warn);
        return enrolments;
    }

    /** A list of students and their programmes would pass for further enrolments. */
    private static List<EnrolmentTable> withEnrolments(List<EnrolmentTable> tables) {
        var strangers = tables.stream()
                .filter(table -> tables.size() > 1
                        && table.hasOneExamEach()
                        && !table.isAsGiven()
                        && tables.stream().noneMatch(other -> other != table && table.sharesExamsWith(other)))
                .toList();
        if (!strangers.isEmpty() && tables.stream().allMatch(EnrolmentTable::hasOneExamEach)) {
            throw strangers.get(0).oneExamEach();
        }
        return tables.stream().filter(table -> !strangers.contains(table)).toList();
    }

    /** The tables that it was read from. */
    public List<HeadedTable> sources() {
        return sources;
    }

    /** The layout is judged from the first rows, and from most cells, so a rare list would pass for one code. */
    private static Optional<String> possibleLists(Heading role, List<String> codes, Predicate<String> mayBeList) {
        var lists = codes.stream().filter(mayBeList).toList();
        return Optional.of("each of these was taken as one %1$s: %2$s. If they are lists, give --%1$s-separator"
                        .formatted(role, Phrases.some(lists, 5)))
                .filter(text -> !lists.isEmpty());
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
            students.add(new ExamSet());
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
        var earlier = extraTimes.computeIfAbsent(exam, key -> new HashMap<>()).put(id, extra);
        if (earlier != null && !earlier.equals(extra)) {
            throw place.fault("student %s has another extra time (%s) for this exam above. Keep one row.", id, earlier);
        }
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
                        Arrays.copyOf(students.get(index).exams, students.get(index).size)))
                .toList();
    }
}
