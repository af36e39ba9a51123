package org.fuzzyconstruction.exam.enrolment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.enrolment.Flaw.Weight;
import org.fuzzyconstruction.exam.term.Phrases;

/**
 * The signs that what a reading takes for one exam is several. Rows of different kinds, such as a course's lecture and
 * its lab, have their own titles and numbers, so those show nothing.
 */
final class MergedExams {
    /** Fewer than one row in so many that repeat an exam are taken for slips. */
    private static final int ROWS_PER_SLIP = 200;

    private static final int EXAMS_PER_RETITLING = 5;

    private final Evidence evidence;
    private final HeadedTable table;
    private final Sampled students;
    private final Sampled exams;
    private final List<Integer> unused;
    private final List<Integer> kinds;

    MergedExams(Evidence evidence) {
        this.evidence = evidence;
        table = evidence.table();
        students = evidence.reading().students();
        exams = evidence.reading().exams();
        unused = evidence.unused();
        kinds = unused.stream()
                .filter(column -> Heading.KIND.names(table.heading(column)))
                .toList();
    }

    List<Flaw> find() {
        return exams.side().isSingle()
                ? Stream.concat(repeatedExams().stream(), severalNames()).toList()
                : List.of();
    }

    /** A student has one exam in two rows that differ elsewhere: that column may be a part of the exam, or the exam. */
    private Optional<Flaw> repeatedExams() {
        int[] repeats = IntStream.range(
                        0, students.side().isSingle() ? table.sample().size() : 0)
                .filter(row -> evidence.earlierTwin(row) < row)
                .toArray();
        return unused.stream()
                .filter(column -> repeats.length > 0
                        && (isAboutExams(column)
                                || table.values(column).distinct().size()
                                        < table.sample().size()))
                .sorted(Comparator.comparing(column -> !isCode(column) && !kinds.contains(column)))
                .flatMap(column -> repeatsUnder(column, repeats).stream())
                .max(Comparator.comparing(Flaw::weight));
    }

    private Optional<Flaw> repeatsUnder(int column, int[] repeats) {
        int[] differing = Arrays.stream(repeats)
                .filter(row -> !same(row, evidence.earlierTwin(row), column))
                .toArray();
        if (differing.length == 0) {
            return Optional.empty();
        }
        long unexplained = Arrays.stream(differing)
                .filter(row -> kinds.stream().allMatch(kind -> same(row, evidence.earlierTwin(row), kind)))
                .count();
        boolean isGrave = isCode(column)
                || (isAboutExams(column) && unexplained > 0)
                || (!Heading.isKnown(table.heading(column))
                        && unexplained * ROWS_PER_SLIP >= table.sample().size());
        int row = differing[0];
        return Optional.of(new Flaw(
                isGrave ? Weight.GRAVE : Weight.SLIGHT,
                "in %s a student has an exam again, with another value under %s: student %s has %s on lines %d and %d"
                        .formatted(
                                Phrases.count(differing.length, "row"),
                                table.label(column),
                                students.names().get(students.byRow()[row][0]),
                                exams.names().get(exams.byRow()[row][0]),
                                table.sample().get(evidence.earlierTwin(row)).line(),
                                table.sample().get(row).line()),
                "If those are two exams, give --exam-column " + finerExams(column)));
    }

    /** The column alone if it is a code that tells all these exams apart too, and otherwise both. */
    private String finerExams(int column) {
        if (!Candidates.isWordy(table.values(column)) && exams.followsFrom(column)) {
            return String.valueOf(column + 1);
        }
        boolean isPrefix = column < exams.side().columns().get(0) && !kinds.contains(column);
        return isPrefix
                ? (column + 1) + "+" + exams.side().option()
                : exams.side().option() + "+" + (column + 1);
    }

    private boolean same(int row, int other, int column) {
        String a = table.sample().get(row).cell(column);
        String b = table.sample().get(other).cell(column);
        return a.equals(b) || a.isEmpty() || b.isEmpty() || Codes.loosely(a).equals(Codes.loosely(b));
    }

    private boolean isCode(int column) {
        return Stream.of(Heading.EXAM, Heading.SUBJECT, Heading.NUMBER)
                .anyMatch(part -> part.rank(table.heading(column)) >= Heading.USUAL);
    }

    private boolean isTitle(int column) {
        return Heading.TITLE.rank(table.heading(column)) == Heading.USUAL;
    }

    private boolean isAboutExams(int column) {
        return isCode(column) || isTitle(column);
    }

    /** One code with several titles, or one title with several codes, is several exams. */
    private Stream<Flaw> severalNames() {
        boolean areTitles = Candidates.isWordy(exams.values());
        return unused.stream()
                .filter(column -> isTitle(column)
                        || (areTitles
                                && Heading.EXAM.names(table.heading(column))
                                && !Candidates.isWordy(table.values(column))
                                && (evidence.hasOneExamEach()
                                        || !disagreements(students, column).isEmpty())))
                .flatMap(column -> severalNamesIn(column, areTitles).stream());
    }

    private Optional<Flaw> severalNamesIn(int column, boolean areTitles) {
        var clashes = disagreements(exams, column);
        return clashes.entrySet().stream()
                .findFirst()
                .map(first -> new Flaw(
                        areTitles || clashes.size() * EXAMS_PER_RETITLING > exams.count()
                                ? Weight.GRAVE
                                : Weight.SLIGHT,
                        "%s several values under %s: %s has %s"
                                .formatted(
                                        clashes.size() == 1 ? "1 exam has" : clashes.size() + " exams have",
                                        table.label(column),
                                        exams.names().get(first.getKey()),
                                        first.getValue()),
                        "If those are different exams, give --exam-column " + finerExams(column)));
    }

    /** For each student or exam that has two values in the column, in rows of one kind, those values. */
    private Map<Integer, String> disagreements(Sampled side, int column) {
        var firstRow = new HashMap<Map.Entry<Integer, String>, Integer>();
        var disagreements = new LinkedHashMap<Integer, String>();
        for (int row = 0; row < table.sample().size(); row++) {
            var cells = table.sample().get(row);
            Integer earlier =
                    side.byRow()[row].length == 1 && !cells.cell(column).isEmpty()
                            ? firstRow.putIfAbsent(Map.entry(side.byRow()[row][0], cells.joined(kinds)), row)
                            : null;
            if (earlier != null && !same(row, earlier, column)) {
                disagreements.putIfAbsent(
                        side.byRow()[row][0],
                        "(%s) and (%s)".formatted(table.sample().get(earlier).cell(column), cells.cell(column)));
            }
        }
        return disagreements;
    }
}
