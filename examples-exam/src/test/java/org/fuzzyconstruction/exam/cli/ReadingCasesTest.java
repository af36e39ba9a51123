package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.sharedCase;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs of kinds that real offices' files have, from the command line. */
class ReadingCasesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "subject-plus-course, 3, 2, 4, 3, 0",
        "id-case-clash, 2, 3, 4, 1, 0",
        "programme-taken-for-exam, 3, 2, 4, 3, 0",
        "exam-per-row, 3, 3, 5, 3, 0",
        "header-as-student, 3, 3, 4, 3, 0",
        "exams-table-matches-nothing, 3, 3, 5, 3, 0",
        "same-room-number, 3, 3, 5, 3, 2",
        "am-pm-labels, 3, 3, 5, 4, 0",
        "room-headings, 4, 12, 24, 6, 2",
        "banner-export, 4, 30, 60, 0, 0",
        "code-line-then-list, 8, 241, 320, 0, 0",
        "awkward-names, 8, 10, 30, 8, 3",
        "matrix, 3, 3, 5, 3, 0",
        "no-extension, 3, 3, 5, 3, 0",
        "two-enrolment-files, 4, 4, 7, 3, 0",
        "sectioned-course-list, 3, 3, 5, 3, 0"
    })
    void checkCountsWhatIsThere(String name, int exams, int students, int enrolments, int periods, int rooms) {
        var json = Run.of("check", sharedCase(name), "--json").expect(0).json();

        assertThat(Stream.of("exams", "students", "enrolments", "periods", "rooms")
                        .map(key -> json.get(key).asInt()))
                .containsExactly(exams, students, enrolments, periods, rooms);
    }

    @Test
    void columnsGivenByNumberLeaveTheHeaderOut() {
        assertThat(Run.of("check", sharedCase("header-as-student"), "--student-column", 1, "--exam-column", 2)
                        .out())
                .contains("3 exams, 3 students");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duration-heading-dropped", "duration-in-enrolments", "exams-table-matches-nothing"})
    void theLongExamGetsTheLongPeriod(String name) {
        Run.solve(sharedCase(name), out).expect(0);

        assertThat(out.resolve("timetable.csv")).content().contains("BBB1,3,2027-05-12");
    }

    @ParameterizedTest
    @CsvSource({
        "id-case-clash, Student AB100 has more exams",
        "too-long-no-figures, 270 minutes against at most 180",
        "group-shares-student, 1 student takes two of them: S1"
    })
    void aRefusalGivesTheFiguresAndTheNames(String name, String reason) {
        assertThat(Run.solve(sharedCase(name), out)
                        .expect(3)
                        .json()
                        .get("reasons")
                        .toString())
                .contains(reason);
    }

    @Test
    void checkShowsColumnsWithValuesAndTheLargestAndBusiest() {
        Path file = Fixtures.write(out, "in.csv", "Candidate,Module\n1,A1\n2,A1\n2,B2\n");

        assertThat(Run.of("check", file).expect(0).out())
                .containsPattern("exam +\"Module\" +A1 \\| B2")
                .containsOnlyOnce("Module")
                .containsOnlyOnce("in.csv")
                .containsOnlyOnce("3 enrolments")
                .contains(
                        "Largest exams: A1 (2 students), B2 (1 student)",
                        "Busiest students: 2 (2 exams)",
                        "WARNING in: the periods are not known");
    }

    @Test
    void aWarningComesOnceBeforeSolvingAndIsInTheReportAndInJson() {
        Path term = out.resolve("term");
        term.toFile().mkdir();
        Fixtures.write(term, "enrolments.csv", "student,exam,status\n1,A1,\n1,B2,Withdrawn\n");
        Fixtures.write(term, "periods.csv", "day,session\nMonday,AM\nMonday,PM\nTuesday,AM\n");

        var run = Run.solve(term, out.resolve("out"), "--max-per-day", 1).expect(0);

        assertThat(run.err())
                .containsSubsequence("WARNING", "Withdrawn", "Feasible", "1 warning above")
                .containsOnlyOnce("Withdrawn");
        assertThat(run.json().get("warnings")).hasSize(1);
        assertThat(run.json().get("penalty").asInt()).isEqualTo(2);
        assertThat(out.resolve("out/report.html")).content().contains("Check these before you publish", "Withdrawn");
        assertThat(Run.of("evaluate", out.resolve("out/timetable.xml"), out.resolve("out/timetable.csv"))
                        .out())
                .contains("Drawbacks: 2 points");
    }

    @Test
    void awkwardNamesAreSolvedRevisedAndFoldedInTheCalendar() throws IOException {
        var term = sharedCase("awkward-names");
        assertThat(Run.solve(term, out).expect(0).err()).contains("taken as one student: a;b");
        assertThat(Files.readAllLines(out.resolve("timetable.ics")))
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        var json = Run.solve(term, out.resolve("again"), "--from", out.resolve("timetable.csv"))
                .expect(0)
                .json();
        assertThat(List.of(json.get("movedExams"), json.get("roomChanges"))).allMatch(JsonNode::isEmpty);
    }

    @ParameterizedTest
    @CsvSource({"requests-beside-enrolments, exams_2027.xlsx", "old-timetable-sheet, sheet in_timetable"})
    void anotherTableIsPassedOverWithAWarning(String name, String other) {
        var run = Run.of("check", sharedCase(name), "--periods", 8, "--json").expect(0);
        assertThat(run.err()).contains("4 exams, 12 students, 24 enrolments");
        assertThat(run.json().get("warnings")).singleElement().asString().contains(other, "not used");
        assertThat(Run.solve(sharedCase(name), out).expect(2).err()).contains("Give --periods");
    }

    @Test
    void aStrayMarkInAGridIsNamedAndChangesNothingElse() {
        var json = Run.of("check", sharedCase("grid-stray-mark/middle-column.csv"), "--periods", 8, "--json")
                .expect(0)
                .json();

        assertThat(Stream.of("exams", "students").map(key -> json.get(key).asInt()))
                .containsExactly(6, 40);
        assertThat(json.get("warnings").toString()).contains("(`) under \\\"Orchards\\\" in line 19");
    }

    @ParameterizedTest
    @CsvSource({"1, ?", "3, maybe later", "6, 2"})
    void anOddCellMayBeInAnyColumnOfAGrid(int column, String mark) throws IOException {
        var lines = Files.readAllLines(sharedCase("grid-stray-mark/middle-column.csv"));
        lines.replaceAll(line -> line.replace('`', '1'));
        var cells = lines.get(5).split(",", -1);
        cells[column] = mark;
        lines.set(5, String.join(",", cells));

        var json = Run.of("check", Files.write(out.resolve("grid.csv"), lines), "--periods", 8, "--json")
                .expect(0)
                .json();

        assertThat(Stream.of("exams", "students").map(key -> json.get(key).asInt()))
                .containsExactly(6, 40);
        assertThat(json.get("warnings").toString()).contains("(%s) under".formatted(mark), "in line 6");
    }

    @Test
    void codesThatRunTogetherGetAWarning() {
        assertThat(Run.of("check", sharedCase("fused-codes"), "--periods", 8)
                        .expect(0)
                        .out())
                .contains("known codes joined: ART101GEO101 (ART101 + GEO101)");
        Path file = Fixtures.write(out, "in.csv", "student,exam\nS1,1\nS2,2\nS3,12\nS1,2\nS1S2S3,1\n");
        assertThat(Run.of("check", file, "--periods", 8, "--json")
                        .expect(0)
                        .json()
                        .get("warnings"))
                .singleElement()
                .asString()
                .contains("one student", "S1S2S3 (S1 + S2 + S3)");
    }

    @Test
    void aSheetOrFileForEachExamIsNamed() {
        Path files = Office.term(
                out,
                "Knots",
                "Student No,Name,Signature\n1,Aa,\n2,Bb,\n",
                "Tides",
                "Student No,Name,Signature\n1,Aa,\n3,Cc,\n");

        for (var input : List.of(sharedCase("sheet-per-exam/lists.xlsx"), files)) {
            assertThat(Run.of("check", input, "--periods", 8).expect(2).err())
                    .contains("a sheet or file for each exam (Knots, Tides", "student and exam");
        }
    }
}
