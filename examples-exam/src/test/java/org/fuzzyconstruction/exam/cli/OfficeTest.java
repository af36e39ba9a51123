package org.fuzzyconstruction.exam.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OfficeTest {
    private static final String HOSTILE =
            "student,exam\n@me,=1+1\n@me,</script><script>document.title='run'</script>\n@me,'=kept\n@me,Français\n";

    @TempDir
    Path folder;

    @Test
    void theSampleGetsATimetableInWhichEveryoneHasASeat() throws IOException {
        assertThat(Run.of("solve", Fixtures.SAMPLE, "--passes", 20, "--improve", "0s", "--out", folder)
                        .expect(0)
                        .out()
                        .strip())
                .endsWith("report.html");
        Run.of("evaluate", Fixtures.SAMPLE, folder.resolve("timetable.csv")).expect(0);
        var seats = rows(Fixtures.SAMPLE.resolve("rooms.csv")).stream()
                .collect(toMap(room -> room.get("room"), room -> Long.valueOf(room.get("seats"))));
        var seated = rows(folder.resolve("timetable-students.csv"));
        assertThat(seated).hasSameSizeAs(rows(Fixtures.SAMPLE.resolve("enrolments.csv")));
        seated.stream()
                .filter(row -> !row.get("exam").equals("ECO121"))
                .collect(groupingBy(row -> List.of(row.get("room"), row.get("period")), counting()))
                .forEach((place, students) -> assertThat(students).isLessThanOrEqualTo(seats.get(place.get(0))));
    }

    @Test
    void evaluateFindsEachRuleThatAnEditBreaks() throws IOException {
        String allInOne = rows(Fixtures.SAMPLE.resolve("exams.csv")).stream()
                .map(exam -> exam.get("exam") + (exam.get("exam").equals("ECO123") ? ",3\n" : ",2\n"))
                .collect(joining("", "exam,period\n", ""));
        var json = Run.of(
                        "evaluate",
                        Fixtures.SAMPLE,
                        Fixtures.write(folder, "edited.csv", allInOne),
                        "--max-per-day",
                        2,
                        "--json")
                .expect(3)
                .json();
        assertThat(json.get("violations").toString())
                .contains(
                        "clash in",
                        "is longer than",
                        "is fixed to",
                        "is forbidden",
                        "seats",
                        "is split over",
                        "over the limit of 2");
    }

    @Test
    void aUniversityIsTimetabledAndRevisedAfterLateEnrolments() throws IOException {
        Path uwi = Fixtures.shared("data/office/uwi");
        Path periods = Fixtures.write(folder, "periods.csv", Fixtures.csv(Fixtures.weekdays(13)));
        Path published = folder.resolve("first/timetable.csv");
        Run.solve(uwi, published.getParent(), "--periods", periods, "--max-per-day", 2)
                .expect(0);
        Run.of("evaluate", uwi, published, "--periods", periods, "--max-per-day", 2)
                .expect(0);

        var byPeriod = rows(published).stream()
                .collect(groupingBy(
                        row -> row.get("period"), Collectors.mapping(row -> row.get("exam"), Collectors.toList())));
        // Ten new students, each with two exams that now share a period.
        String late = byPeriod.values().stream()
                .limit(10)
                .map(exams -> "late-%1$s,%1$s\nlate-%1$s,%2$s\n".formatted(exams.get(0), exams.get(1)))
                .collect(joining());
        String enrolments = Files.readString(uwi.resolve("enrollments.csv")).strip() + "\n";
        for (String added : List.of("", late)) {
            Path input = Fixtures.write(folder, "enrolments.csv", enrolments + added);
            var json = Run.solve(
                            input,
                            folder.resolve("second"),
                            "--periods",
                            periods,
                            "--rooms",
                            uwi.resolve("venues.csv"),
                            "--from",
                            published)
                    .expect(0)
                    .json();
            assertThat(json.get("moved").asInt()).isBetween(added.isEmpty() ? 0 : 10, added.isEmpty() ? 0 : 14);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.csv", "timetable.xml"})
    void examsKeepTheirTimesWhenPeriodsAreAddedOrRemoved(String published) throws IOException {
        Path input = Fixtures.write(folder, "in.csv", "student,exam\n1,A\n1,B\n1,C\n1,D\n1,E\n");
        var periods = Fixtures.weekdays(3);
        Function<List<Period>, Path> table = some -> Fixtures.write(folder, "periods.csv", Fixtures.csv(some));
        Run.solve(input, folder.resolve("first"), "--periods", table.apply(periods.subList(1, 6)))
                .expect(0);
        var before = timesIn(folder.resolve("first"));
        Path from = folder.resolve("first").resolve(published);

        Run.solve(input, folder.resolve("more"), "--periods", table.apply(periods), "--from", from)
                .expect(0);
        assertThat(timesIn(folder.resolve("more"))).isEqualTo(before);

        var withoutOne = periods.stream().filter(period -> period.index() != 2).toList();
        assertThat(Run.solve(input, folder.resolve("less"), "--periods", table.apply(withoutOne), "--from", from)
                        .expect(0)
                        .err())
                .contains("placed anew");
        assertThat(timesIn(folder.resolve("less"))).filteredOn(before::contains).hasSize(4);
    }

    private static List<String> timesIn(Path out) throws IOException {
        return rows(out.resolve("timetable.csv")).stream()
                .map(row -> row.get("exam") + row.get("date") + row.get("start"))
                .toList();
    }

    @Test
    void aSolverConfigThatCannotRunIsBadInput() {
        Path config = Fixtures.write(folder, "solver.xml", "<solver><localSearch/></solver>");
        assertThat(Run.of("solve", Fixtures.SAMPLE, "--solver-config", config, "--out", folder)
                        .expect(2)
                        .err())
                .contains("solver.xml", "initialized");
    }

    private Path solveHostile() {
        Path out = folder.resolve("out");
        Run.solve(Fixtures.write(folder, "in.csv", HOSTILE), out, "--periods", 4)
                .expect(0);
        return out;
    }

    @Test
    void namesStayTextInSpreadsheetsAndComeBackUnchanged() throws IOException {
        Path out = solveHostile();
        assertThat(out.resolve("timetable-students.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("'@me,'=1+1,")
                .doesNotContainPattern("(?m)(^|,)\"?[=@]");
        try (var workbook = new XSSFWorkbook(Files.newInputStream(out.resolve("timetable.xlsx")))) {
            var cells = IntStream.rangeClosed(1, 4)
                    .mapToObj(row -> workbook.getSheet("Timetable").getRow(row).getCell(0))
                    .toList();
            assertThat(cells)
                    .allMatch(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(Object::toString)
                    .contains("=1+1", "'=kept");
        }
        for (String name : List.of("timetable.csv", "timetable.xlsx", "timetable.xml")) {
            var run = Run.solve(
                            folder.resolve("in.csv"),
                            folder.resolve("again"),
                            "--periods",
                            4,
                            "--from",
                            out.resolve(name))
                    .expect(0);
            assertThat(run.err()).doesNotContain("left out");
            assertThat(folder.resolve("again/timetable.csv")).hasSameBinaryContentAs(out.resolve("timetable.csv"));
        }
    }

    @Test
    void theReportSearchesInABrowserAndRunsNoName() throws Exception {
        String page = Chromium.domOf(solveHostile().resolve("report.html"), "#q=@me", folder);
        assertThat(page)
                .contains(
                        "<title>Exam timetable: in</title>",
                        "<td>@me</td><td>=1+1</td>",
                        "<td>&lt;/script&gt;&lt;script&gt;")
                .doesNotContain("http");
    }

    @Test
    void theReportShowsAStudentsRoom() throws Exception {
        Run.solve(Fixtures.SAMPLE, folder).expect(0);
        var row = rows(folder.resolve("timetable-students.csv")).get(2500);
        assertThat(Chromium.domOf(folder.resolve("report.html"), "#q=" + row.get("student"), folder))
                .contains("<td>%s</td><td>%s".formatted(row.get("title"), row.get("room")));
    }

    @Test
    void refusesToOverwriteAnInputOrToWriteIntoAFile() {
        Path out = solveHostile();
        assertThat(Run.solve(folder.resolve("in.csv"), out, "--periods", 4, "--from", out.resolve("timetable.csv"))
                        .expect(2)
                        .err())
                .contains("would be overwritten");
        assertThat(Run.solve(Fixtures.SAMPLE, folder.resolve("in.csv"))
                        .expect(2)
                        .err())
                .contains("is a file");
        assertThat(Run.solve(Fixtures.SAMPLE, folder.resolve("in.csv/below"))
                        .expect(2)
                        .err())
                .contains("cannot be written");
    }
}
