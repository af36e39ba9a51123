package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.rows;
import static org.fuzzyconstruction.exam.cli.Office.sharedCase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Revisions of what release 1.2.0 published for a term with a split exam. */
class RevisionCasesTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Run revise(String name, String file) {
        return Run.solve(sharedCase(name + "/after"), out(), "--from", sharedCase(name + "/published/" + file))
                .expect(0);
    }

    private List<String> told(String... columns) {
        return rows(out().resolve("timetable-changes.csv")).stream()
                .map(row -> Stream.concat(Stream.of("student", "exam", "change"), Stream.of(columns))
                        .map(row::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static List<String> seats(Path folder) {
        return rows(folder.resolve("timetable-students.csv")).stream()
                .map(row -> String.join(" ", row.get("student"), row.get("exam"), row.get("room"), row.get("seat")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.csv", "timetable.xml"})
    void enrolmentsInAnotherOrderChangeNoRow(String file) {
        var run = revise("split-resorted", file);

        assertThat(seats(out())).hasSameElementsAs(seats(sharedCase("split-resorted/published")));
        assertThat(told()).isEmpty();
        assertThat(run.json().get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.csv", "timetable.xml"})
    void aNewcomerTakesTheSeatOfOneWhoLeft(String file) {
        revise("split-one-out-one-in", file);

        assertThat(told("old room", "old seat", "new room", "new seat"))
                .containsExactly("S2 GEO1 withdrawn Elm 2", "S9 GEO1 added   Elm 2");
        assertThat(seats(sharedCase("split-one-out-one-in/published")))
                .filteredOn(seat -> !seats(out()).contains(seat))
                .containsExactly("S2 GEO1 Elm 2");
    }

    @ParameterizedTest
    @CsvSource({
        "withdrawn-from-xml, timetable.xml", "withdrawn-from-xml, timetable.csv",
        "withdrawn-still-listed, timetable.xml", "withdrawn-still-listed, timetable.csv"
    })
    void aWithdrawnExamIsCancelledAndItsStudentsAreListed(String name, String file) {
        assertThat(revise(name, file).err()).contains("1 exam withdrawn: LAW1.");

        assertThat(told()).containsExactly("S2 LAW1 withdrawn", "S3 LAW1 withdrawn");
        assertThat(out().resolve("timetable-public.html"))
                .content()
                .contains("GEO1")
                .doesNotContain("LAW1");
        assertThat(out().resolve("timetable.ics")).content().contains("SUMMARY:LAW1 (cancelled)");
    }

    @Test
    void evaluateTakesTheRowOfAWithdrawnExamForAWithdrawalAndItsDeletionHidesNobody() throws IOException {
        var after = sharedCase("withdrawn-row-deleted/after");
        var published = sharedCase("withdrawn-row-deleted/published");
        assertThat(Run.of("evaluate", after, published.resolve("timetable.csv"))
                        .expect(0)
                        .out())
                .contains("1 exam withdrawn: LAW1.")
                .doesNotContain("remove");

        Files.copy(published.resolve("timetable-students.csv"), folder.resolve("timetable-students.csv"));
        Run.solve(
                        after,
                        out(),
                        "--from",
                        Files.copy(sharedCase("withdrawn-row-deleted/edited.csv"), folder.resolve("edited.csv")))
                .expect(0);

        assertThat(told()).containsExactly("S2 LAW1 withdrawn", "S3 LAW1 withdrawn");
        assertThat(out().resolve("timetable.ics")).content().contains("SUMMARY:LAW1 (cancelled)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.csv", "timetable.xml"})
    void aLongerExamAndNewExtraTimeAreListed(String file) {
        revise("end-changed", file);

        assertThat(told()).containsExactly("S1 ART1 new end", "S1 GEO1 new end", "S2 LAW1 new end", "S3 LAW1 new end");
    }

    @Test
    void anEditOnTheRoomsSheetGetsAWarningThatSaysWhichSheetCounts() {
        var term = sharedCase("other-sheet-edited/before");
        var edited = sharedCase("other-sheet-edited/edited.xlsx");

        for (var run : List.of(Run.solve(term, out(), "--from", edited), Run.of("evaluate", term, edited, "--json"))) {
            assertThat(run.expect(0).json().get("warnings"))
                    .singleElement()
                    .asString()
                    .contains("sheet Rooms", "Only edits on the Timetable sheet count");
        }
        assertThat(told()).isEmpty();
    }

    @Test
    void anEditOnTheStudentsSheetIsNotTakenForWhatWasPublished() throws IOException {
        var term = sharedCase("split-resorted/before");
        Run.solve(term, out()).expect(0);
        Path edited = folder.resolve("edited.xlsx");
        try (var in = Files.newInputStream(out().resolve("timetable.xlsx"));
                var workbook = new XSSFWorkbook(in);
                var file = Files.newOutputStream(edited)) {
            var row = workbook.getSheet("Students").getRow(1);
            String room = row.getCell(6).getStringCellValue();
            row.createCell(6).setCellValue(room.equals("Elm") ? "Oak" : "Elm");
            workbook.write(file);
        }

        assertThat(Run.solve(term, out(), "--from", edited).expect(0).json().get("warnings"))
                .singleElement()
                .asString()
                .contains("sheet Students", "Timetable sheet");
        assertThat(told()).anyMatch(row -> row.endsWith("new room"));
    }

    @Test
    void damagedFilesBesideTheTimetableGetWarningsAndEveryoneIsListed() throws IOException {
        var published = sharedCase("split-resorted/published");
        Files.writeString(
                folder.resolve("timetable-students.csv"),
                Files.readString(published.resolve("timetable-students.csv")).replace("2027-05-12", "soon"));
        Files.writeString(folder.resolve("timetable.ics"), "BEGIN:VCALENDAR\nnonsense");

        var run = Run.solve(
                        sharedCase("split-resorted/after"),
                        out(),
                        "--from",
                        Files.copy(published.resolve("timetable.csv"), folder.resolve("timetable.csv")))
                .expect(0);

        assertThat(run.json().get("warnings").toString())
                .contains("timetable-students.csv, line 3: the date (soon)", "timetable.ics: it cannot be read");
        assertThat(told()).hasSize(12).allMatch(row -> row.endsWith("unconfirmed"));
    }

    @Test
    void theReportPrintsJustTheSlipsAndDoorListsThatChanged() throws Exception {
        revise("split-one-out-one-in", "timetable.csv");

        assertThat(shown("#view=slips&batch=changed", "slip-list"))
                .containsSubsequence("|S2|", "GEO1: withdrawn", "|LAW1|", "|S9|", "GEO1: added", "|Elm, East|2|")
                .doesNotContain("S1", "S3", "S4");
        assertThat(shown("#view=doors&period=changed", "door-list"))
                .contains("Elm, East|Wed 12 May 2027", "|2|S9|")
                .containsOnlyOnce("Print this list");
    }

    private String shown(String address, String id) throws IOException, InterruptedException {
        return Chromium.textOf(Chromium.domOf(out().resolve("report.html"), address, folder), id);
    }

    @Test
    void theRowsOfAnotherTermBesideTheTimetableDoNotCount() throws IOException {
        Files.writeString(
                folder.resolve("timetable-students.csv"),
                "student,exam,period,date,start\nS1,OLD1,1,2026-05-10,09:00\n");
        Path timetable =
                Files.copy(sharedCase("split-resorted/published/timetable.csv"), folder.resolve("timetable.csv"));

        assertThat(Run.solve(sharedCase("split-resorted/after"), out(), "--from", timetable)
                        .expect(0)
                        .err())
                .contains("rows are not with it")
                .doesNotContain("OLD1");
    }

    @Test
    void anExamWhoseRowWasDeletedStaysAndReplacingThePublishedFilesIsSaid() throws IOException {
        var published = sharedCase("split-resorted/published");
        Files.copy(
                published.resolve("timetable-students.csv"),
                Files.createDirectory(out()).resolve("timetable-students.csv"));
        Path edited = Files.writeString(
                out().resolve("edited.csv"),
                Files.readString(published.resolve("timetable.csv")).replaceFirst("GEO1.*\n", ""));

        var run = Run.solve(sharedCase("split-resorted/after"), out(), "--from", edited)
                .expect(0);

        assertThat(told()).isEmpty();
        assertThat(run.err()).contains("Make further edits in a copy of the new timetable");
    }
}
