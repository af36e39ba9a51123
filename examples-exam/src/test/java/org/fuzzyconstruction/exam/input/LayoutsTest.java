package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Term;

/** One known term, written in many ways. */
class LayoutsTest {

    private static final List<String> SUBJECTS = List.of("ART", "BIO", "CHE", "ECON", "MATH");
    private static final List<String> STUDENT_HEADINGS = List.of(
            "student", "Student ID", "stu_no", "ID#", "Matr.-Nr.", "Candidate Number", "Alumno", "Roll No", "Zork");
    private static final List<String> EXAM_HEADINGS = List.of(
            "exam", "Course Code", "# Module", "Paper Ref.", "UNIT_CD", "Asignatura", "Ders Kodu", "Subject", "Blip");

    private static final Pattern FIRST_ADVICE = Pattern.compile("--student-column (\\S+) --exam-column ([\\d+,-]*\\d)");

    /** Student, subject, number. */
    private static final List<List<String>> ENROLMENTS = enrolments();

    private record Column(String heading, Function<List<String>, String> cell) {}

    private static List<List<String>> enrolments() {
        var random = new Random(1);
        return IntStream.range(0, 150)
                .boxed()
                .flatMap(student -> random.ints(1 + random.nextInt(5), 0, 20)
                        .distinct()
                        .mapToObj(exam ->
                                List.of("27" + (10_000 + 7 * student), SUBJECTS.get(exam % 5), "10" + exam / 5)))
                .toList();
    }

    private static String code(List<String> enrolment) {
        return enrolment.get(1) + enrolment.get(2);
    }

    @Property(tries = 200, seed = "10", shrinking = ShrinkingMode.OFF)
    void isReadAsThatTermOrRefusedWithAdviceThatWorksAndNineInTenAreRead(@ForAll("seeds") long seed)
            throws IOException {
        String text = write(new Random(seed));
        Path file = Files.writeString(Files.createTempFile("enrolments", ".txt"), text);
        var options = new ReadOptions("9", null, null, Map.of(), null, null, null);
        var expected = ENROLMENTS.stream().map(it -> it.get(0) + ":" + code(it)).collect(toSet());
        boolean isRead = false;
        try {
            var term = new TermReader(options, Notes.silent()).read(file);
            assertThat(pairs(term).equals(expected)).as(text.substring(0, 400)).isTrue();
            isRead = true;
        } catch (BadInputException e) {
            assertThat(e).as(text.substring(0, 400)).hasMessageContaining("--");
            var advice = FIRST_ADVICE.matcher(e.getMessage());
            if (advice.find()) {
                var advised = new ReadOptions(
                        "9",
                        null,
                        null,
                        Map.of("enrolments.student", advice.group(1), "enrolments.exam", advice.group(2)),
                        null,
                        null,
                        null);
                var term = new TermReader(advised, Notes.silent()).read(file);
                assertThat(List.of(term.students().size(), term.exams().size()))
                        .as(e.getMessage())
                        .containsExactly(150, 20);
            }
        } finally {
            Files.delete(file);
        }
        Statistics.collect(isRead);
        Statistics.coverage(checker -> checker.check(true).percentage(percent -> percent >= 90));
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static Set<String> pairs(Term term) {
        return term.students().stream()
                .flatMap(student -> Arrays.stream(student.exams())
                        .mapToObj(exam ->
                                student.id() + ":" + term.exams().get(exam).code()))
                .collect(toSet());
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String write(Random random) {
        var student = new Column(any(STUDENT_HEADINGS, random), it -> it.get(0));
        var exam = new Column(any(EXAM_HEADINGS, random), LayoutsTest::code);
        var rows = switch (random.nextInt(8)) {
            case 0 -> table(List.of(List.of(student), splitCode(random)), ENROLMENTS, distractions(random, 7), random);
            case 1 -> rowEach(student, List.of(listing(exam, student, random)), distractions(random, 3), random);
            case 2 -> rowEach(exam, List.of(listing(student, exam, random)), List.of(), random);
            case 3 -> rowEach(student, series(exam, student), distractions(random, 3), random);
            case 4 -> rowEach(student, grid(exam, student, random), distractions(random, 3), random);
            default -> table(List.of(List.of(student), List.of(exam)), ENROLMENTS, distractions(random, 8), random);
        };
        boolean needsHeader = rows.get(0).stream().anyMatch(heading -> heading.startsWith("ART"));
        return text(needsHeader || random.nextInt(8) > 0 ? rows : rows.subList(1, rows.size()), random);
    }

    private static List<Column> splitCode(Random random) {
        var headings = any(
                        List.of("SUBJ/COURSE", "Subject/Catalog Nbr", "Dept/Course No", "Prefix/Number", "Foo/Bar"),
                        random)
                .split("/");
        return List.of(new Column(headings[0], it -> it.get(1)), new Column(headings[1], it -> it.get(2)));
    }

    /** The first three belong to the student, so they suit a row for each student too. */
    private static List<Column> distractions(Random random, int among) {
        var all = new ArrayList<>(List.of(
                        new Column("Name", it -> "Aa Bb" + (char) ('a' + Integer.parseInt(it.get(0)) % 23)),
                        new Column(
                                any(List.of("Programme", "Course", "Course Code"), random),
                                it -> "PRG" + Integer.parseInt(it.get(0)) % 4),
                        new Column("Year", it -> "" + (1 + Integer.parseInt(it.get(0)) % 3)),
                        new Column(
                                "Course Title",
                                it -> "Studies in " + it.get(1) + " "
                                        + "abcd".charAt(it.get(2).charAt(2) - '0')),
                        new Column(
                                any(List.of("Section", "Class"), random),
                                it -> "" + (1 + Math.floorMod(it.hashCode(), 3))),
                        new Column("Grade", it -> "" + "ABC".charAt(Math.floorMod(it.hashCode() / 7, 3))),
                        new Column("No", it -> "" + (1 + ENROLMENTS.indexOf(it))),
                        new Column("Dept", it -> it.get(1)))
                .subList(0, among));
        Collections.shuffle(all, random);
        return all.subList(0, random.nextInt(4));
    }

    private static List<String> valuesOf(Column listed, Column key, List<String> enrolment) {
        return ENROLMENTS.stream()
                .filter(other -> key.cell.apply(other).equals(key.cell.apply(enrolment)))
                .map(listed.cell)
                .toList();
    }

    private static Column listing(Column listed, Column key, Random random) {
        String separator = any(List.of(";", ", ", " ", "|"), random);
        return new Column(listed.heading, it -> String.join(separator, valuesOf(listed, key, it)));
    }

    private static List<Column> series(Column exam, Column student) {
        return IntStream.range(0, 5)
                .mapToObj(place -> new Column(
                        exam.heading + " " + (place + 1),
                        it -> valuesOf(exam, student, it).stream()
                                .skip(place)
                                .findFirst()
                                .orElse("")))
                .toList();
    }

    private static List<Column> grid(Column exam, Column student, Random random) {
        var marks = any(List.of(List.of("1", "0"), List.of("x", ""), List.of("Yes", "No")), random);
        return ENROLMENTS.stream()
                .map(exam.cell)
                .distinct()
                .map(code -> new Column(
                        code, it -> marks.get(valuesOf(exam, student, it).contains(code) ? 0 : 1)))
                .toList();
    }

    private static List<List<String>> rowEach(Column key, List<Column> listed, List<Column> extra, Random random) {
        var seen = new HashSet<String>();
        return table(
                List.of(List.of(key), listed),
                ENROLMENTS.stream().filter(it -> seen.add(key.cell.apply(it))).toList(),
                extra,
                random);
    }

    private static List<List<String>> table(
            List<List<Column>> blocks, List<List<String>> sources, List<Column> extra, Random random) {
        var shuffled = new ArrayList<>(blocks);
        extra.stream()
                .filter(column ->
                        blocks.stream().flatMap(List::stream).noneMatch(own -> own.heading.equals(column.heading)))
                .forEach(column -> shuffled.add(List.of(column)));
        Collections.shuffle(shuffled, random);
        var columns = shuffled.stream().flatMap(List::stream).toList();
        var rows = new ArrayList<List<String>>();
        sources.forEach(source -> rows.add(
                columns.stream().map(column -> column.cell.apply(source)).toList()));
        Collections.shuffle(rows, random);
        rows.add(0, columns.stream().map(Column::heading).toList());
        return rows;
    }

    private static String text(List<List<String>> rows, Random random) {
        String separator = any(List.of(",", ",", ";", "\t", "fixed"), random);
        int width = 2
                + rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(String::length)
                        .max()
                        .orElseThrow();
        boolean isFixed = separator.equals("fixed") && width < 30;
        String joint = isFixed ? "" : separator.replace("fixed", ",");
        UnaryOperator<String> cell = text ->
                isFixed ? text + " ".repeat(width - text.length()) : text.contains(joint) ? '"' + text + '"' : text;
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(joining(joint)))
                .collect(joining(
                        "\n",
                        any(List.of("", "", "Enrolments in May\n\n", "# exported by the registry\n"), random),
                        "\n"));
    }
}
